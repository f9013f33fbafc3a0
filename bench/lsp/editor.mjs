// Plays an editor against a language server, and times its answers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { median } from "../measure.mjs";

const CAPABILITIES = {
  workspace: {
    didChangeWatchedFiles: { dynamicRegistration: true },
    diagnostics: { refreshSupport: true },
  },
  textDocument: { diagnostic: {}, completion: { completionList: { itemDefaults: ["editRange"] } } },
};

function expect(isRight, answer) {
  if (!isRight) throw new Error(`Wrong answer: ${JSON.stringify(answer)?.slice(0, 500)}`);
}

/** Milliseconds, for a file of bench/check/project.mjs. */
export async function playEditor(args, folder, name) {
  const text = readFileSync(join(folder, name), "utf8");
  const textDocument = { uri: pathToFileURL(join(folder, name)).href };
  const positionAfter = (snippet) => {
    const lines = text.slice(0, text.indexOf(snippet) + snippet.length).split("\n");
    return { line: lines.length - 1, character: lines.at(-1).length };
  };
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const server = createMessageConnection(child.stdout, child.stdin);
  server.onRequest(() => null);
  server.listen();
  const ask = (method, more) =>
    server.sendRequest(`textDocument/${method}`, { textDocument, ...more });
  const rootUri = pathToFileURL(folder).href;
  await server.sendRequest("initialize", { processId: null, rootUri, capabilities: CAPABILITIES });
  await server.sendNotification("initialized", {});
  await server.sendNotification("textDocument/didOpen", {
    textDocument: { ...textDocument, languageId: "typescript", version: 0, text },
  });
  const hover = await ask("hover", { position: positionAfter("function larg") });
  const firstHover = performance.now() - start;
  expect(/worth: number/.test(hover.contents.value), hover);

  const context = { includeDeclaration: true };
  await ask("references", { position: positionAfter("function reve"), context });
  const firstReferences = performance.now() - start;

  // Types `id + ` over and over before `order.id`, which leaves the file half-typed most of the time.
  const { line, character } = positionAfter("({ id: ");
  const keys = [..."order.id + ".repeat(6)];
  const [completions, diagnostics] = [[], []];
  for (const [index, key] of keys.entries()) {
    const [here, position] = [index, index + 1].map((n) => ({ line, character: character + n }));
    await sleep(20);
    const typed = performance.now();
    await server.sendNotification("textDocument/didChange", {
      textDocument: { ...textDocument, version: index + 1 },
      contentChanges: [{ range: { start: here, end: here }, text: key }],
    });
    const list = await ask("completion", { position });
    completions.push(performance.now() - typed);
    await ask("diagnostic");
    diagnostics.push(performance.now() - typed);
    if (key === ".")
      expect(
        list?.items.some(({ label }) => label === "region"),
        list,
      );
  }
  await server.sendRequest("shutdown");
  await server.sendNotification("exit");
  await once(child, "exit");
  server.dispose();
  return {
    firstHover,
    firstReferences,
    completion: median(completions),
    diagnostics: median(diagnostics),
  };
}
