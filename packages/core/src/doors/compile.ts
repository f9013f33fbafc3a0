// Text in, text out, for options that are resolved. It needs nothing of Node.
export { BUILD } from "../build";
export { compile, type Compiled, type LeftCallReport } from "../compile";
export { scan } from "../parse/scan";
export { printNodes } from "../print/nodes";
export { SpanMap, type Span } from "../print/spans";
export type { Printed } from "../print/text";
export type { SourceMap } from "../result";
