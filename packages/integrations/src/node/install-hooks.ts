import { writeSync } from "node:fs";
import Module, { type LoadFnOutput, type ResolveHookContext } from "node:module";
import { isMainThread, parentPort } from "node:worker_threads";
import type { InlineOptions } from "@pipewright/core/options";
import { loadImport, redirect, withAttributes } from "./import-hooks";
import { hookRequire } from "./require-hooks";

type Hook<Result> = (
  name: string,
  context: ResolveHookContext,
  next: (name: string, context: ResolveHookContext) => Result,
) => Result;

interface InThreadHooks {
  registerHooks(hooks: { resolve: Hook<{ url: string }>; load: Hook<LoadFnOutput> }): void;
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
  process.setSourceMapsEnabled(true);
  if (isMainThread) process.on("uncaughtExceptionMonitor", endOnCompileError);
  const inThread = hasInThreadHooks();
  hookRequire(options, inThread);
  if (!inThread) {
    Module.register(new URL("./hook-thread.mjs", import.meta.url), { data: options });
    return;
  }
  (Module as unknown as InThreadHooks).registerHooks({
    resolve: (specifier, context, next) =>
      isRequire(context)
        ? next(specifier, context)
        : withAttributes(next(redirect(specifier, context), context), context),
    load: (url, context, next) =>
      (isRequire(context) ? undefined : loadImport(url, options)) ?? next(url, context),
  });
}
