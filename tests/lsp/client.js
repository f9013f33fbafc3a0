// An editor for `pipewright lsp`, which names places by the text that stands there.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { createMessageConnection } = require("vscode-jsonrpc/node");
const { TextDocument } = require("vscode-languageserver-textdocument");
const { userEnvironment } = require("../support/project");
const { CLI } = require("../typescript/hosts");

const TOKEN_TYPES = ["variable", "function", "parameter", "property", "method"];

const CAPABILITIES = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  workspace: {
    configuration: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
  },
  textDocument: {
    diagnostic: { relatedInformation: true },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    completion: { completionList: { itemDefaults: ["editRange"] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    semanticTokens: {
      requests: { full: true, range: true },
      formats: ["relative"],
      tokenTypes: TOKEN_TYPES,
      tokenModifiers: [],
    },
  },
};

const linesOf = (text) => TextDocument.create("", "", 0, text);

function startServer(project, { capabilities = CAPABILITIES, settings = {}, command } = {}) {
  const [program, ...args] = command ?? [process.execPath, CLI, "lsp", "--stdio"];
  const child = spawn(program, args, { cwd: project.folder, env: userEnvironment() });
  const connection = createMessageConnection(child.stdout, child.stdin);
  /** What the server has said unasked, as `{ method, params }`. */
  const heard = [];
  const texts = new Map();
  let [version, stderr] = [0, ""];
  child.stderr.on("data", (data) => (stderr += data));
  connection.onNotification((method, params) => void heard.push({ method, params }));
  connection.onRequest((method, params) => {
    heard.push({ method, params });
    return method === "workspace/configuration" ? params.items.map(() => settings) : null;
  });
  connection.listen();

  const request = (...given) => connection.sendRequest(...given);
  const notify = (...given) => connection.sendNotification(...given);
  const uriOf = (name) => pathToFileURL(project.at(name)).href;
  const nameOf = (uri) => fileURLToPath(uri).slice(project.folder.length + 1);
  const textOf = (uri) =>
    texts.get(nameOf(uri)) ?? project.read(nameOf(uri)).replace(/^\uFEFF/, "");
  const ready = request("initialize", {
    processId: null,
    rootUri: pathToFileURL(project.folder).href,
    capabilities,
  }).then(async (result) => (await notify("initialized", {}), result));

  /** Opens a file with this text, or changes it to that. `¦` marks the cursor. */
  async function open(name, marked = project.read(name)) {
    await ready;
    const [uri, text] = [uriOf(name), marked.replace("¦", "")];
    const lines = linesOf(text);
    version++;
    const languageId = name.replace(/.*\.(.)s(x?)$/, (_, first, x) =>
      first === "j" ? `javascript${x && "react"}` : `typescript${x && "react"}`,
    );
    await (texts.has(name)
      ? notify("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        })
      : notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } }));
    texts.set(name, text);
    const ask = (method, more) =>
      request(`textDocument/${method}`, { textDocument: { uri }, ...more });
    /** The place of `¦` in a snippet of the text. */
    const place = (snippet) => {
      const index = text.indexOf(snippet.replace("¦", ""));
      if (index < 0) throw new Error(`The text has no ${snippet}`);
      return lines.positionAt(index + Math.max(0, snippet.indexOf("¦")));
    };
    const diagnostics = async () =>
      (await ask("diagnostic")).items.filter((each) => each.severity < 3);
    return {
      uri,
      text,
      version,
      ask,
      place,
      diagnostics,
      whole: { start: lines.positionAt(0), end: lines.positionAt(text.length) },
      textAt: (range) => lines.getText(range),
      before: (position) => text.slice(0, lines.offsetAt(position)),
      at: (method, snippet = marked, more) => ask(method, { position: place(snippet), ...more }),
      hover: async (snippet) => (await ask("hover", { position: place(snippet) }))?.contents.value,
      errors: async () =>
        (await diagnostics()).map((each) => [each.code, lines.getText(each.range)]),
      edited: (edits) => TextDocument.applyEdits(lines, edits),
      close: () => (texts.delete(name), notify("textDocument/didClose", { textDocument: { uri } })),
    };
  }

  return {
    child,
    ready,
    heard,
    open,
    request,
    notify,
    uriOf,
    ended: once(child, "close").then(([status]) => (connection.dispose(), { status, stderr })),
    /** A location as `file:line text`. */
    describe: ({ uri, range }) =>
      `${nameOf(uri)}:${range.start.line + 1} ${linesOf(textOf(uri)).getText(range)}`,
    /** The text of each file after a workspace edit. */
    applied: ({ changes = {}, documentChanges = [] }) =>
      Object.fromEntries(
        [
          ...Object.entries(changes),
          ...documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]),
        ].map(([uri, edits]) => [
          nameOf(uri),
          TextDocument.applyEdits(linesOf(textOf(uri)), edits),
        ]),
      ),
    stop: () => child.kill(),
  };
}

module.exports = { CAPABILITIES, startServer };
