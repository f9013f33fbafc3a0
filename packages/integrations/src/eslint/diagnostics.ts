import { headline, type Diagnostic } from "@pipewright/core/diagnostics";
import type { Rule } from "eslint";
import { partsOfLinted } from "./reading";

/** A fault in package.json is shown at the top of the file that it holds up. */
export function describe(
  diagnostic: Diagnostic,
  file: string | undefined,
): Pick<Diagnostic, "message" | "line" | "column" | "start" | "end"> {
  return file === undefined || diagnostic.file === file
    ? { ...diagnostic, message: `${diagnostic.code} ${diagnostic.message}` }
    : { message: headline(diagnostic), line: 1, column: 1, start: 0, end: 0 };
}

export function diagnosticsRule(severity: Diagnostic["severity"]): Rule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: `Report the ${severity}s of the Pipewright compiler` },
      schema: [],
    },
    create: (context) => ({
      Program() {
        const { sourceCode, filename } = context;
        // The parser has accepted this file, so what the compiler cannot read is not a pipeline.
        const shown = partsOfLinted(sourceCode.text, filename).flatMap(({ reading }) =>
          reading.diagnostics.filter(({ code }) => reading.analysis || code !== "PW001"),
        );
        for (const diagnostic of shown.filter((each) => each.severity === severity)) {
          const { message, start, end } = describe(diagnostic, filename);
          const at = (offset: number) => sourceCode.getLocFromIndex(offset);
          context.report({ message, loc: { start: at(start), end: at(end) } });
        }
      },
    }),
  };
}
