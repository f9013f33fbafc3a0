import type { Range } from "./config/text";

export interface Word extends Range {
  /** Without its quotes. */
  readonly text: string;
}

/** One command of a script, less what only starts it, such as `npx` or `NODE_ENV=test`. */
export interface Step extends Range {
  readonly command: Word;
  readonly args: readonly Word[];
}

const TOKEN = /(?<![<>])[&|;()]+|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[<>]&|[^\s&|;()"'])+/g;
const STARTER = /^(?:\w+=.*|cross-env|env|npx|bunx|pnpm|yarn|exec|--no|--no-install|-y|--yes)$/s;

/** Commands whose quoted arguments are scripts. */
const RUNS_SCRIPTS = /^(?:concurrently|conc|nodemon|cross-env-shell)$/;

function stepsAmong(words: readonly Word[], script: string): Step[] {
  const [command, ...args] = words.slice(words.findIndex(({ text }) => !STARTER.test(text)) >>> 0);
  if (!command) return [];
  const quoted = RUNS_SCRIPTS.test(command.text)
    ? args.filter(({ start }) => /["']/.test(script[start]!))
    : [];
  return [
    { command, args, start: words[0]!.start, end: words.at(-1)!.end },
    ...quoted.flatMap(({ start, end }) => stepsOf(script, { start: start + 1, end: end - 1 })),
  ];
}

/** The commands of a package.json script, with their places in it. */
export function stepsOf(script: string, part: Range = { start: 0, end: script.length }): Step[] {
  const groups: Word[][] = [[]];
  for (const { 0: token, index } of script.slice(part.start, part.end).matchAll(TOKEN)) {
    const start = part.start + index;
    const text = token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");
    if (/^[&|;()]/.test(token)) groups.push([]);
    else groups.at(-1)!.push({ start, end: start + token.length, text });
  }
  return groups.flatMap((words) => stepsAmong(words, script));
}

export function hasFlag({ args }: Step, ...names: string[]): boolean {
  return args.some(({ text }) => names.includes(text.split("=")[0]!));
}

/** The value of `--name value` or `--name=value`. */
export function flagValue({ args }: Step, ...names: string[]): string | undefined {
  const index = args.findIndex(({ text }) => names.includes(text.split("=")[0]!));
  const value = index < 0 ? undefined : (args[index]!.text.split("=")[1] ?? args[index + 1]?.text);
  return value?.startsWith("-") ? undefined : value;
}
