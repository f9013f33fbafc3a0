// The options, and the files and sizes that the compiler takes.
export { LIMITS } from "../limits";
export {
  DEFAULT_OPTIONS,
  OPTION_VALUES,
  type InlineOptions,
  type Options,
} from "../options/options";
export { validateOptions } from "../options/validate";
export { SOURCE_FILE } from "../parse/dialect";
export { libraryNamed } from "../options/libraries/address";
