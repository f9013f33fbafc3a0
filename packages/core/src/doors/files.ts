// Compiling a file by its name, with the options of its package.json.
export { compileFile, UNNAMED_FILE, type FileSettings } from "../compile-file";
export { nearestManifest, resolveOptions, type ResolvedOptions } from "../options/resolve";
export { viewFile } from "../view-file";
