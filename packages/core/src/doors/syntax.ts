// A file's tree and pipelines, for formatters and linters.
export { analyse, type Analysis } from "../analyse";
export { outerFirst } from "../find/find";
export { undecidedIn, type Pipeline, type Stage } from "../find/pipeline";
export type { Unit } from "../find/unit";
export type { HostSyntax } from "../parse/dialect";
export { parse } from "../parse/parse";
export { neighboursOf } from "../print/neighbours";
export { commentsIn } from "../syntax/comments";
export { bisect, Lines } from "../syntax/lines";
export {
  isClass,
  isFunction,
  isMember,
  memberName,
  statementsOf,
  unparenthesized,
  unwrap,
  wrapped,
  type Node,
  type NodeOf,
  type Range,
} from "../syntax/nodes";
export { contains, walk } from "../syntax/walk";
