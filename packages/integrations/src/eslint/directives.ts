// ESLint applies `eslint-disable` comments before a processor can move a message to its place.
import type { AST, Linter } from "eslint";

export interface Directive {
  readonly type: "disable" | "enable" | "disable-line" | "disable-next-line";
  readonly node: { readonly loc: AST.SourceLocation };
  /** The rules that it lists. */
  readonly value: string;
  readonly justification?: string;
}

type Message = Linter.LintMessage;

const rulesOf = ({ value }: Directive): string[] => value.match(/[^\s,"']+/g) ?? [];

const startsBy = ({ node: { loc } }: Directive, { line, column }: Message) =>
  (loc.start.line - line || loc.start.column + 1 - column) <= 0;

function directiveOver(message: Message, directives: readonly Directive[]): Directive | undefined {
  const own = directives.filter(
    (each) => !each.value.trim() || rulesOf(each).includes(message.ruleId!),
  );
  const block = own.findLast((each) => !each.type.endsWith("line") && startsBy(each, message));
  if (block?.type === "disable") return block;
  return own.find(({ type, node: { loc } }) =>
    type === "disable-line"
      ? loc.start.line === message.line
      : type === "disable-next-line" && loc.end.line + 1 === message.line,
  );
}

/** Adds `late` to `messages`, and takes back what those say of a directive being unused that is not. */
export function withDirectivesApplied(
  messages: readonly Message[],
  late: readonly Message[],
  directives: readonly Directive[],
): Message[] {
  const used = new Set<Directive>();
  const added = late.map((message) => {
    const directive = directiveOver(message, directives);
    if (!directive) return message;
    used.add(directive);
    const { justification = "" } = directive;
    return { ...message, suppressions: [{ kind: "directive", justification }] };
  });
  const corrected = (message: Message): Message | [] => {
    if (message.ruleId !== null || !message.message.startsWith("Unused eslint-")) return message;
    const about = directives.findLast((each) => startsBy(each, message));
    if (!about || !used.has(about)) return message;
    const named = message.message.match(/'[^']+'/g) ?? [];
    const unused = named.filter((name) => !late.some(({ ruleId }) => name === `'${ruleId}'`));
    if (unused.length === 0) return [];
    if (unused.length === named.length) return message;
    // Its fix would remove the whole comment.
    const kept = { ...message, message: message.message.replace(/'.*'/, unused.join(" or ")) };
    delete kept.fix;
    return kept;
  };
  return [...messages.flatMap(corrected), ...added];
}
