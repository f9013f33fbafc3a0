import { isDeepStrictEqual } from "node:util";
import { parse } from "smol-toml";
import { EditedText } from "../config/text";
import { Unsafe } from "../config/unsafe";
import type { Project } from "../project";

const OURS = "pipewright/bun";
const LINE = `preload = ["${OURS}"]`;
const PURPOSE = { summary: `preloads ${OURS}`, lines: [LINE, "", "[test]", LINE] };

interface Table {
  preload?: string | string[];
  test?: Table;
}

function read(text: string): Table {
  try {
    return JSON.parse(JSON.stringify(parse(text))) as Table;
  } catch {
    throw new Unsafe("it does not parse");
  }
}

/** Adds ours to the table that starts at `start`, in `text` and in `table` alike. */
function addPreload(text: EditedText, start: number, table: Table): void {
  const before = [table.preload ?? []].flat();
  if (before.includes(OURS)) return;
  table.preload = [OURS, ...before];
  const [body = ""] = text.source.slice(start).split(/^[ \t]*\[/m);
  const found = /^([ \t]*preload[ \t]*=[ \t]*)(\[|"[^"]*"|'[^']*')/m.exec(body);
  if (!found && start > 0) text.insertLineAfter(start, LINE);
  else if (!found) text.insert(0, `${LINE}\n\n`);
  else {
    const at = start + found.index + found[1]!.length;
    const rest = found[2] !== "[" ? `, ${found[2]}]` : before.length > 0 ? ", " : "";
    text.replace({ start: at, end: at + found[2]!.length }, `["${OURS}"${rest}`);
  }
}

/** Splices text, and holds the result to what the parser makes of it. */
function withPreloads(source: string): string {
  const [text, wanted] = [new EditedText(source), read(source)];
  const header = /^[ \t]*\[test\].*/m.exec(source);
  addPreload(text, 0, wanted);
  if (header) addPreload(text, header.index + header[0].length, wanted.test!);
  else if (![wanted.test?.preload].flat().includes(OURS)) {
    wanted.test = { ...wanted.test, preload: [OURS] };
    text.insert(source.length, `${source.endsWith("\n") ? "" : "\n"}\n[test]\n${LINE}\n`);
  }
  if (!isDeepStrictEqual(read(text.toString()), wanted)) throw new Unsafe("its layout is unusual");
  return text.toString();
}

export function setUpBun(project: Project): void {
  const runsCode = project
    .stepsRunning("bun")
    .some(
      ({ args }) =>
        args[0]?.text === "test" || args.some(({ text }) => /\.[cm]?[jt]sx?$/.test(text)),
    );
  // Bun may be only the package manager.
  if (!runsCode && !project.has("@types/bun") && !project.has("bun-types")) return;
  if (project.changes.exists(project.at("bunfig.toml")))
    project.rewrite("bunfig.toml", PURPOSE, withPreloads);
  else project.create("bunfig.toml", PURPOSE.lines, `is new, and preloads ${OURS}`);
}
