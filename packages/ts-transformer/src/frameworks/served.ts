// A framework's checker reads files in many places and has no hook for them all, so it runs in a
// process of its own, in which reading a file with pipelines gives the file's type view.
import fs from "node:fs";
import Module from "node:module";
import { dirname, join, resolve } from "node:path";
import { isInstalled, mayHaveView, servedView } from "./view";

/** What that process is told, in the file that its first argument names. */
export interface Order {
  readonly script: string;
  readonly args: readonly string[];
  readonly inline: object;
  /** The declarations of referenced projects by path, which stand in for those on disk. */
  readonly upstream: Readonly<Record<string, string>>;
  readonly upstreamFolders: readonly string[];
  /** Links that lead to them, and their targets. */
  readonly links: readonly (readonly [string, string])[];
  /** What the tool writes goes beside the order instead. */
  readonly divertsOutput: boolean;
}

/** What it leaves in that file when it ends. */
export interface Receipt {
  readonly inputs: string[];
  /** The inputs that have diagnostics of ours. */
  readonly diagnosed: string[];
  /** Where each output is, by where it was meant to go. */
  readonly outputs: Record<string, string>;
}

const slashed = (path: string) => resolve(path).replaceAll("\\", "/");

function serveViews({ inline }: Order, { inputs, diagnosed }: Receipt): void {
  const read = fs.readFileSync;
  fs.readFileSync = function (...given: Parameters<typeof read>) {
    const content = read(...given);
    if (typeof given[0] !== "string") return content;
    const file = slashed(given[0]);
    if (!isInstalled(file)) inputs.push(file);
    const view = mayHaveView(file) ? servedView(file, content.toString(), inline) : undefined;
    if (!view) return content;
    if (view.diagnostics.length > 0) diagnosed.push(file);
    return typeof content === "string" ? view.code : Buffer.from(view.code);
  } as typeof read;
}

function serveUpstream({ upstream, upstreamFolders, links }: Order, anyFile: string): void {
  const { readFileSync: read, statSync: stat } = fs;
  function targetOf(given: fs.PathOrFileDescriptor): string {
    const path = typeof given === "string" ? slashed(given) : "";
    const [link = "", target = ""] = links.find(([each]) => path.startsWith(`${each}/`)) ?? [];
    return target + path.slice(link.length);
  }
  fs.readFileSync = function (...given: Parameters<typeof read>) {
    const text = upstream[targetOf(given[0])];
    if (text === undefined) return read(...given);
    return given[1] ? text : Buffer.from(text);
  } as typeof read;
  const statSync = (path: fs.PathLike, options?: fs.StatSyncOptions) => {
    const target = targetOf(path);
    if (target in upstream) return stat(anyFile, options);
    const isMissing = upstreamFolders.includes(target) && !fs.existsSync(path);
    return stat(isMissing ? dirname(anyFile) : path, options);
  };
  Object.assign(fs, { statSync });
}

/** tsc opens each file that it writes. */
function divertOutput(folder: string, { outputs }: Receipt): void {
  const open = fs.openSync;
  let count = 0;
  fs.openSync = (path, flags, mode) => {
    if (flags !== "w" || String(path).startsWith(folder)) return open(path, flags, mode);
    return open((outputs[slashed(String(path))] = join(folder, String(count++))), flags, mode);
  };
}

export function runServed(): void {
  const file = process.argv[2]!;
  const order = JSON.parse(fs.readFileSync(file, "utf8")) as Order;
  const receipt: Receipt = { inputs: [], diagnosed: [], outputs: {} };
  serveViews(order, receipt);
  if (order.upstreamFolders.length > 0) serveUpstream(order, file);
  if (order.divertsOutput) divertOutput(dirname(file), receipt);
  Module.syncBuiltinESMExports();
  process.on("exit", () => fs.writeFileSync(file, JSON.stringify(receipt)));
  // So that `pipewright/vue` does not make a view of a view.
  process.env.PIPEWRIGHT_SERVED_VIEWS = "1";
  process.argv = [process.argv[0]!, order.script, ...order.args];
  Module.runMain();
}
