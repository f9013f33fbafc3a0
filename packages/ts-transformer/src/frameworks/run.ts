import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Declarations } from "../check/declarations";
import type { Order, Receipt } from "./served";
import { reportsIn, type Report, type Tool } from "./tools";

export interface Request {
  readonly tool: Tool;
  readonly config: string;
  /** That of the project's package.json. */
  readonly folder: string;
  readonly inline: object;
  readonly upstream: Declarations;
  /** Compiler options, given a folder that lasts for the run. */
  flagsFor(scratch: string): string[];
  readonly divertsOutput: boolean;
}

export interface Result extends Omit<Receipt, "outputs"> {
  readonly reports: Report[];
  /** The text of each by its path, if they were diverted. */
  readonly outputs: ReadonlyMap<string, string>;
}

/** Not by `require.resolve`, which a package's `exports` may forbid. */
export function packageFolder(name: string, from: string): string | undefined {
  return createRequire(from)
    .resolve.paths(name)!
    .map((modules) => join(modules, name))
    .find((folder) => fs.existsSync(join(folder, "package.json")));
}

function scriptOf(name: string, command: string, from: string): string {
  const folder = packageFolder(name, from)!;
  const { bin } = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8")) as {
    bin: string | Record<string, string>;
  };
  return fs.realpathSync(join(folder, typeof bin === "string" ? bin : bin[command]!));
}

/** The output goes through a file: a process that calls `exit` may leave a pipe unflushed. */
function runNode(args: string[], cwd: string, scratch: string) {
  const log = join(scratch, "output");
  const descriptor = fs.openSync(log, "w");
  const stdio = ["ignore" as const, descriptor, descriptor];
  const { status } = spawnSync(process.execPath, args, { cwd, stdio });
  fs.closeSync(descriptor);
  return { hasFailed: status !== 0, output: fs.readFileSync(log, "utf8") };
}

function failure(command: string, output: string): Report {
  return { severity: "error", code: "TS99077", message: `${command} failed.\n${output.trim()}` };
}

function runIn(scratch: string, request: Request): Result {
  const { tool, config, folder, inline, upstream, divertsOutput } = request;
  const { framework, preparation, command } = tool;
  const nothing = { inputs: [], diagnosed: [], outputs: {} };
  if (preparation) {
    const script = scriptOf(framework, framework, config);
    const { hasFailed, output } = runNode([script, ...preparation], folder, scratch);
    const reports = [failure([framework, ...preparation].join(" "), output)];
    if (hasFailed) return { ...nothing, outputs: new Map(), reports };
  }
  const order: Order = {
    script: scriptOf(tool.package, command, config),
    args: [...tool.argumentsFor(config), ...request.flagsFor(scratch)],
    inline,
    upstream: Object.fromEntries(upstream.files),
    upstreamFolders: [...upstream.folders],
    links: upstream.links,
    divertsOutput,
  };
  const file = join(scratch, "order.json");
  fs.writeFileSync(file, JSON.stringify(order));
  const server = fileURLToPath(new URL("./serve-views.cjs", import.meta.url));
  const { hasFailed, output } = runNode([server, file], folder, scratch);
  const reports = reportsIn(output, tool);
  if (hasFailed && !reports.some(({ severity }) => severity === "error"))
    reports.push(failure(command, output));
  // A process that was killed leaves no receipt.
  const left = JSON.parse(fs.readFileSync(file, "utf8")) as Order | Receipt;
  const receipt: Receipt = "inputs" in left ? left : nothing;
  const outputs = Object.entries(receipt.outputs).map(
    ([path, copy]) => [path, fs.readFileSync(copy, "utf8")] as const,
  );
  return { ...receipt, reports, outputs: new Map(outputs) };
}

/** Runs a framework's checker on the type views of a project. */
export function runTool(request: Request): Result {
  const scratch = fs.mkdtempSync(join(tmpdir(), "pipewright-"));
  try {
    return runIn(scratch, request);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
