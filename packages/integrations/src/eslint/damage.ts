import { isError } from "@pipewright/core/diagnostics";
import { undecidedIn, type Range } from "@pipewright/core/syntax";
import type { Chain } from "../shared/stand-in/chains";
import type { Reading } from "../shared/stand-in/read";

/** A fix, and the range of the report that it answers. */
export interface Edit extends Range {
  readonly text: string;
  readonly about: Range;
}

/** The text of `range`, after `edits` that lie in it in order. */
export function edited(source: string, range: Range, edits: readonly Edit[]): string {
  let text = "";
  let from = range.start;
  for (const edit of edits) {
    text += source.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return text + source.slice(from, range.end);
}

const operandsOf = ({ head, links }: Chain) => [head, ...links.map(({ operand }) => operand)];
const shapeOf = ({ operator, links }: Chain) => operator + links.map(({ kind }) => kind).join();
const topicsOf = ({ analysis }: Reading) => analysis!.unit.scopes.nodesOf("TopicReference");
const undecidedCount = ({ analysis }: Reading) => analysis!.pipelines.flatMap(undecidedIn).length;

/** Text without what only separates and groups. */
export function essence(text: string): string {
  return text.replace(/[\s();]/g, "");
}

/** `void ` before `x |> f` lands on `x`, but only a report about `x` means it to. */
function isMeantFor(operand: Range, { node }: Chain, edit: Edit): boolean {
  if (edit.start < operand.start || edit.end > operand.end) return false;
  const isAtEdge = edit.start === node.start || edit.end === node.end;
  return !isAtEdge || (operand.start <= edit.about.start && edit.about.end <= operand.end);
}

/**
 * Rules do not know where a stage ends or what makes it a function. So the compiler reads the edited
 * text, and must find the same pipelines, each with the same stages but for the edits made inside them.
 */
export function isDamaged(before: Reading, after: Reading, edits: readonly Edit[]): boolean {
  const errorsIn = ({ diagnostics }: Reading) => diagnostics.filter(isError).length;
  if (!after.analysis || errorsIn(after) > errorsIn(before)) return true;
  if (after.directives.size !== before.directives.size) return true;
  if (after.chains.length !== before.chains.length) return true;
  // `x >>= f` would never call `f`.
  if (undecidedCount(after) !== undecidedCount(before)) return true;

  // Without the semicolon before it, a line's first topic may become a remainder.
  const { source: oldText, options } = before.analysis!.unit;
  const tokensIn = (text: string) => text.split(options.topicToken).length - 1;
  const removed = edits.reduce(
    (sum, { start, end, text }) =>
      sum + Math.max(0, tokensIn(oldText.slice(start, end)) - tokensIn(text)),
    0,
  );
  if (topicsOf(after).length < topicsOf(before).length - removed) return true;

  const newText = after.analysis.unit.source;
  return before.chains.some((chain, index) => {
    const successor = after.chains[index]!;
    if (shapeOf(successor) !== shapeOf(chain)) return true;
    const newOperands = operandsOf(successor);
    return operandsOf(chain).some((operand, at) => {
      const own = edits.filter((edit) => isMeantFor(operand, chain, edit));
      const { start, end } = newOperands[at]!;
      return essence(newText.slice(start, end)) !== essence(edited(oldText, operand, own));
    });
  });
}
