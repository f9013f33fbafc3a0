// The `import` hooks, for the versions of Node that run them in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import type { InlineOptions } from "@pipewright/core/options";
import { loadImport, resolveImport } from "./import-hooks";
import { Files } from "./load";

let files: Files;

export const initialize: InitializeHook<InlineOptions> = (options) => {
  files = new Files(options);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolving = resolveImport(specifier, context);
  let step = resolving.next();
  while (!step.done) {
    step = await Promise.resolve(next(step.value, context)).then(
      (answer) => resolving.next(answer),
      (error) => resolving.throw(error),
    );
  }
  return step.value;
};

export const load: LoadHook = (url, context, next) => loadImport(url, files) ?? next(url, context);
