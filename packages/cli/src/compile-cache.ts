// Imported first, so that from Node 22 on `check` loads the compiler and TypeScript from compiled
// code, as tsc does. Not for `run`, whose process is the user's program.
import Module from "node:module";

if (process.argv[2] === "check") (Module as { enableCompileCache?(): void }).enableCompileCache?.();
