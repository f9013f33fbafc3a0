// Compiling a file or a component by its name, with the options of its package.json.
export { compileFile, UNNAMED_FILE, type FileSettings } from "../compile-file";
export {
  compileComponentFile,
  componentExcerpts,
  COMPONENT_FILE,
  viewComponent,
} from "../component/component";
export type { VueCompiler } from "../component/vue";
export { nearestManifest, resolveOptions, type ResolvedOptions } from "../options/resolve";
export { viewFile } from "../view-file";
