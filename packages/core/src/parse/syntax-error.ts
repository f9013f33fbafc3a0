import type { Reporter } from "../diagnostics/reporter";
import type { ParseError } from "./babel-internals";
import { pluginName, type Dialect } from "./dialect";

export interface Failure {
  readonly error: ParseError;
  readonly dialect: Dialect;
}

/** Flow that only Flow's own parsers read, by the text before and after the place where Babel's stops. */
const NEWER_FLOW: readonly (readonly [name: string, before: RegExp, after: RegExp])[] = [
  ["an as cast", /\S$/, /^\s*as\s/],
  ["a component or hook declaration", /\b(component|hook)$/, /^\s*[\w$]+\s*[(<]/],
  ["a component or hook declaration", /\b(export|declare)$/, /^(component|hook)\s/],
  ["a component or hook type", /[:=]\s*(component|hook)$/, /^\s*[(<]/],
  ["a render type", /\brenders$/, /^\s*[?*(A-Z]/],
  ["a type guard", /\):\s*(implies|[\w$]+)$/, /^\s*([\w$]+\s+)?is\s/],
  ["a conditional type", /\S$/, /^\s*extends\s[^]*\?/],
  ["a mapped type", /\[\s*[\w$]+$/, /^\s*in\s/],
  ["a type operator", /\b(keyof|readonly)$/, /^\s*\S/],
  ["a match", /\bmatch\s*\([^]*\)$/, /^\s*\{/],
];

/** Names type syntax that the file's dialect lacks. Babel would only miss a semicolon there. */
function foreignSyntax({ error, dialect }: Failure, source: string) {
  const languages = dialect.plugins.map(pluginName);
  if (languages.includes("typescript")) return undefined;
  const before = source.slice(Math.max(0, error.pos - 200), error.pos).trimEnd();
  const after = source.slice(error.pos, error.pos + 200);
  const [name] = NEWER_FLOW.find((row) => row[1].test(before) && row[2].test(after)) ?? [];
  if (name && languages.includes("flow")) {
    return {
      problem: `This is ${name}, newer Flow syntax that Babel's parser does not read.`,
      advice: "Write it in Flow's older syntax, or keep pipelines in another file.",
    };
  }
  if (!/^\s*(as|satisfies)\s/.test(after)) return undefined;
  return {
    problem: "This is a type cast, and the file is read as JavaScript.",
    advice: "Name the file .ts or .tsx, or remove the cast.",
  };
}

function adviceFor(error: ParseError, source: string, topic: string): string {
  const before = source.slice(Math.max(0, error.pos - 200), error.pos).trimEnd();
  const after = source.slice(error.pos, error.pos + 200);
  if (error.reasonCode === "PipeTopicUnconfiguredToken") {
    return `Write ${topic}, or set the option topicToken to "${error.details?.token}".`;
  }
  if (before.endsWith("|") && after.startsWith(">")) return "Write |> without a space.";
  if (before.endsWith("|>") && /^\??\./.test(after)) return `Put the topic first: ${topic}.name.`;
  if (error.reasonCode.startsWith("Missing") && error.reasonCode.includes("Plugin")) {
    return after.startsWith("?")
      ? `Write ${topic} for the piped value.`
      : "Use standard syntax, or compile through Babel with that proposal's plugin.";
  }
  if (before.endsWith("|>")) return "Add a stage after |>, or remove it.";
  if (after.startsWith("|>")) return "Put an input before |>, in parentheses if it is an arrow.";
  if (/\(\s*await$/.test(before)) return "Write a lone await stage without parentheses.";
  if (/[{,]$/.test(before) && after.startsWith(topic)) return `Name it: { value: ${topic} }.`;
  if (/(>>|<<)\s*(\w+|\([^()]*\))$/.test(before) && /^\s*=>/.test(after)) {
    return "Put the arrow function in parentheses.";
  }
  if (error.pos >= source.trimEnd().length) return "Close what is still open, or finish the line.";
  return "Correct the code at the marked place, or just before it.";
}

export function reportSyntaxError(
  failure: Failure,
  source: string,
  topic: string,
  reporter: Reporter,
): void {
  const { error } = failure;
  const start = Math.min(error.pos, source.length);
  const upTo = (length: number) => ({ start, end: Math.min(start + length, source.length) });
  if (/^Await(StageNotAllowed|ExpressionFormalParameter)$/.test(error.reasonCode)) {
    reporter.report("awaitNotAllowed", upTo("await".length), {});
  } else if (error.reasonCode.startsWith("InvalidLhs") && source.startsWith(topic, start)) {
    reporter.report("topicWritten", upTo(topic.length), { topic });
  } else {
    const problem =
      error.reasonCode === "PipeTopicUnconfiguredToken"
        ? `${error.details?.token} is not the topic token.`
        : error.message
            .replace(/requires enabling .*: (.*?)\.? \(/, "is the proposal $1 (")
            .replace(/\.? \(\d+:\d+\)$/, ".")
            .replace(/\?\.$/, "?");
    const advice = adviceFor(error, source, topic);
    reporter.report("syntax", upTo(1), foreignSyntax(failure, source) ?? { problem, advice });
  }
}
