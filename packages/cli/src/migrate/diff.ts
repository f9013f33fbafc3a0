import { isAbsolute, relative, sep } from "node:path";
import { styleText } from "node:util";
import { structuredPatch } from "diff";

/** The search for the shortest diff takes time with the square of its length. */
const MOST_CHANGED_LINES = 4_000;

const COLOURS = { "@": "cyan", "+": "green", "-": "red" } as const;

function linesOf(sign: string, text: string): string[] {
  const lines = text.split("\n").map((line) => sign + line);
  return text.endsWith("\n") ? lines.slice(0, -1) : [...lines, "\\ No newline at end of file"];
}

function hunksOf(before: string | undefined, after: string): (readonly string[])[] {
  if (before === undefined) {
    const lines = linesOf("+", after);
    return [[`@@ -0,0 +1,${lines.filter(([mark]) => mark === "+").length} @@`, ...lines]];
  }
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch("", "", before, after, "", "", options);
  const hunks = patch?.hunks ?? [
    { oldStart: 1, newStart: 1, lines: [...linesOf("-", before), ...linesOf("+", after)] },
  ];
  return hunks.map(({ oldStart, newStart, lines }) => {
    const count = (sign: string) => lines.filter(([mark]) => mark === sign || mark === " ").length;
    return [`@@ -${oldStart},${count("-")} +${newStart},${count("+")} @@`, ...lines];
  });
}

function coloured(line: string): string {
  const colour = COLOURS[line[0] as keyof typeof COLOURS] as "red" | undefined;
  return colour ? styleText(colour, line) : line;
}

/** A unified diff that `git apply` and `patch -p1` take, in colour on a terminal. A new file has no `before`. */
export function diffOf(path: string, before: string | undefined, after: string): string {
  const below = relative(".", path);
  const name = (isAbsolute(below) ? path : below).replaceAll(sep, "/");
  // A tab tells where a name with spaces ends.
  const end = name.includes(" ") ? "\t" : "";
  const old = before === undefined ? "/dev/null" : `a/${name}${end}`;
  const lines = [`--- ${old}`, `+++ b/${name}${end}`, ...hunksOf(before, after).flat()];
  const hasColours = process.stdout.isTTY && process.stdout.hasColors();
  return `${(hasColours ? lines.map(coloured) : lines).join("\n")}\n`;
}
