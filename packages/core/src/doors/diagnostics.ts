// Raising, formatting and throwing diagnostics.
export type { Details, DiagnosticName } from "../diagnostics/catalogue";
export { CompileError, throwOnErrors } from "../diagnostics/compile-error";
export { isError, type Diagnostic } from "../diagnostics/diagnostic";
export { codeFrame, formatDiagnostic, headline } from "../diagnostics/format";
export { Reporter } from "../diagnostics/reporter";
