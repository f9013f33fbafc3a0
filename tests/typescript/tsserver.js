// A client for a real tsserver process, which names places by the text that stands there.
const { spawn } = require("node:child_process");
const readline = require("node:readline");
const { userEnvironment } = require("../support/project");

function offsetOf(text, { line, offset }) {
  return text
    .split("\n")
    .slice(0, line - 1)
    .reduce((sum, each) => sum + each.length + 1, offset - 1);
}

function placeOf(text, index) {
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length, offset: lines.at(-1).length + 1 };
}

function startServer(project, args = []) {
  const server = project.at("node_modules/typescript/lib/tsserver.js");
  const flags = ["--disableAutomaticTypingAcquisition", "--suppressDiagnosticEvents", ...args];
  const child = spawn(process.execPath, [server, ...flags], {
    cwd: project.folder,
    env: userEnvironment(),
  });
  const pending = new Map();
  let seq = 0;
  readline.createInterface({ input: child.stdout }).on("line", (line) => {
    const message = line.startsWith("{") ? JSON.parse(line) : {};
    if (message.type === "response") pending.get(message.request_seq)(message);
  });

  async function request(command, given) {
    child.stdin.write(
      `${JSON.stringify({ seq: ++seq, type: "request", command, arguments: given })}\n`,
    );
    const { success, message, body } = await new Promise((resolve) => pending.set(seq, resolve));
    if (!success && !/^No content available/.test(message))
      throw new Error(`${command}: ${message}`);
    return body;
  }

  /** Opens a file of the project with this text. `¦` marks the cursor. */
  async function open(name, marked, more = {}) {
    const file = project.at(name);
    const text = marked.replace("¦", "");
    await request("updateOpen", { openFiles: [{ file, fileContent: text, ...more }] });
    const ask = (command, more) => request(command, { file, ...more });
    /** The place of `¦` in a snippet of the text. */
    const place = (snippet) => {
      const index = text.indexOf(snippet.replace("¦", ""));
      if (index < 0) throw new Error(`The text has no ${snippet}`);
      return placeOf(text, index + Math.max(0, snippet.indexOf("¦")));
    };
    const textOf = ({ start, end }) => text.slice(offsetOf(text, start), offsetOf(text, end));
    const rangeOf = ({ start, end }) => ({
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    });
    return {
      file,
      text,
      ask,
      place,
      placeAt: (index) => placeOf(text, index),
      textOf,
      rangeOf,
      at: (command, snippet = marked, more = {}) => ask(command, { ...place(snippet), ...more }),
      select: (snippet) => rangeOf({ start: place(snippet), end: place(`${snippet}¦`) }),
      errors: async () => [
        ...(await ask("syntacticDiagnosticsSync")),
        ...(await ask("semanticDiagnosticsSync")),
      ],
      /** The text after edits of the protocol's kind. */
      edited: (edits) =>
        edits
          .toReversed()
          .sort((a, b) => offsetOf(text, b.start) - offsetOf(text, a.start))
          .reduce(
            (result, { start, end, newText }) =>
              result.slice(0, offsetOf(text, start)) + newText + result.slice(offsetOf(text, end)),
            text,
          ),
    };
  }

  return { open, request, stop: () => child.kill() };
}

module.exports = { startServer };
