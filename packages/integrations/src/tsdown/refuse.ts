import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import { isUserSource, TYPESCRIPT_FILE } from "../shared/host-file";
import { hasPipelineSyntax } from "../shared/pipeline-syntax";
import { refusal } from "../shared/refusal";

const ADVICE =
  "Use tsdown 0.23 or later with a tsconfig.json, and start it again. Or set dts: false, and run pipewright check --emit --declaration --emitDeclarationOnly.";

/** The message for the first of a build's modules that TypeScript would misread. */
export function refusalAmong(ids: Iterable<string>, options: InlineOptions): string | undefined {
  const file = [...ids]
    .filter((id) => isUserSource(id) && TYPESCRIPT_FILE.test(id) && existsSync(id))
    .find((id) => hasPipelineSyntax(readFileSync(id, "utf8"), id, options));
  return (
    file && refusal("unreadDeclarations", file, { tool: "This build", advice: ADVICE }).message
  );
}

/** An old tsdown shows no plugin its config, so only the files tell that it wrote declarations. */
export function failIfDeclared(folder: string, message: string): void {
  const isNew = (name: string) => statSync(join(folder, name)).mtimeMs >= performance.timeOrigin;
  process.once("exit", () => {
    const names = existsSync(folder)
      ? readdirSync(folder, { recursive: true, encoding: "utf8" })
      : [];
    if (!names.some((name) => /\.d\.c?ts$/.test(name) && isNew(name))) return;
    console.error(message);
    process.exitCode = 1;
  });
}
