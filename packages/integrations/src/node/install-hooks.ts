import { writeSync } from "node:fs";
import Module, {
  type LoadFnOutput,
  type ResolveFnOutput,
  type ResolveHookContext,
} from "node:module";
import { isMainThread, parentPort } from "node:worker_threads";
import type { InlineOptions } from "@pipewright/core/options";
import { installInBun } from "../bun/plugin";
import { loadInDeno } from "./deno";
import { loadImport, resolveImport } from "./import-hooks";
import { Files } from "./load";
import { hookRequire } from "./require-hooks";

type Hook<Result> = (
  name: string,
  context: ResolveHookContext,
  next: (name: string, context: ResolveHookContext) => Result,
) => Result;

interface InThreadHooks {
  registerHooks(hooks: { resolve: Hook<ResolveFnOutput>; load: Hook<LoadFnOutput> }): void;
}

const INSTALLED = Symbol.for("pipewright.register");

/** In earlier versions, `registerHooks` takes `require.cache` from every imported CommonJS package. */
function hasInThreadHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  return major > 25 || minor >= ({ 22: 23, 24: 12, 25: 2 }[major] ?? Infinity);
}

function isRequire({ conditions }: ResolveHookContext): boolean {
  return [...(conditions ?? [])].includes("require");
}

const resolve: Hook<ResolveFnOutput> = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  const resolving = resolveImport(specifier, context);
  let step = resolving.next();
  while (!step.done) {
    let answer: ResolveFnOutput;
    try {
      answer = next(step.value, context);
    } catch (error) {
      step = resolving.throw(error);
      continue;
    }
    step = resolving.next(answer);
  }
  return step.value;
};

/** Node would bury the code frame in a trace of its own loader. */
function endOnCompileError(error: unknown): void {
  const { code, loc, message } = Object(error) as Record<string, unknown>;
  const isOurs = typeof code === "string" && /^PW\d+$/.test(code) && loc !== undefined;
  if (!isOurs || process.listenerCount("uncaughtException") > 0) return;
  writeSync(2, `${String(message)}\n`);
  process.exit(1);
}

/** Makes `import` and `require` compile the user's files from now on. */
export function installHooks(options: InlineOptions): void {
  // `--require` also runs in the thread that Node starts for hooks.
  const isHookThread = !isMainThread && !parentPort;
  if (isHookThread || INSTALLED in globalThis) return;
  Object.defineProperty(globalThis, INSTALLED, { value: true });
  if (process.versions.bun) return installInBun(options);
  process.setSourceMapsEnabled(true);
  if (isMainThread) process.on("uncaughtExceptionMonitor", endOnCompileError);
  const inThread = hasInThreadHooks();
  const files = new Files(options);
  hookRequire(files, inThread);
  if (!inThread) {
    Module.register(new URL("./hook-thread.mjs", import.meta.url), { data: options });
    return;
  }
  const load = process.versions.deno ? loadInDeno : loadImport;
  (Module as unknown as InThreadHooks).registerHooks({
    resolve,
    load: (url, context, next) =>
      (isRequire(context) ? undefined : load(url, files)) ?? next(url, context),
  });
}
