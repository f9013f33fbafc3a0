// Types into a file that a real tsserver has open, and times each key until its completions arrive.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";

export async function openEditor(folder, text, { line, offset }) {
  const tsserver = join(folder, "node_modules/typescript/lib/tsserver.js");
  const flags = [
    "--disableAutomaticTypingAcquisition",
    "--suppressDiagnosticEvents",
    "--pluginProbeLocations",
    folder,
  ];
  const child = spawn(process.execPath, [tsserver, ...flags], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  // Linux counts the time that the server's main thread has run, which other work does not disturb.
  const counter = `/proc/${child.pid}/schedstat`;
  const clock = existsSync(counter)
    ? () => parseInt(readFileSync(counter, "utf8")) / 1e6
    : () => performance.now();
  const pending = new Map();
  let seq = 0;
  createInterface({ input: child.stdout }).on("line", (each) => {
    const message = each.startsWith("{") ? JSON.parse(each) : {};
    if (message.type === "response") pending.get(message.request_seq)(message.body);
  });
  const request = (command, given) => {
    child.stdin.write(
      `${JSON.stringify({ seq: ++seq, type: "request", command, arguments: given })}\n`,
    );
    return new Promise((resolve) => pending.set(seq, resolve));
  };
  const file = join(folder, "long.ts");
  const change = (from, to, newText) => {
    const textChanges = [
      { start: { line, offset: offset + from }, end: { line, offset: offset + to }, newText },
    ];
    return request("updateOpen", { changedFiles: [{ fileName: file, textChanges }] });
  };
  await request("updateOpen", { openFiles: [{ file, fileContent: text }] });
  const errors = await request("semanticDiagnosticsSync", { file });
  if (errors.length > 0) throw new Error(errors[0].text);

  return {
    /** Puts `start` in the file, and types `keys` after it, before `end`. Gives the milliseconds of each key. */
    async type(start, keys, end, expected) {
      await change(0, 0, start + end);
      const times = [];
      for (const [index, key] of [...keys].entries()) {
        const at = start.length + index;
        const began = clock();
        void change(at, at, key);
        const found = await request("completionInfo", { file, line, offset: offset + at + 1 });
        times.push(clock() - began);
        if (!found?.entries.some(({ name }) => name === expected))
          throw new Error(`No ${expected} after ${start}${keys.slice(0, index + 1)}`);
      }
      await change(0, start.length + keys.length + end.length, "");
      return times;
    },
    async close() {
      child.kill();
      await once(child, "exit");
    },
  };
}
