// The `import` hooks, for the versions of Node that run them in a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import type { InlineOptions } from "@pipewright/core/options";
import { loadImport, redirect, withAttributes } from "./import-hooks";

let options: InlineOptions = {};

export const initialize: InitializeHook<InlineOptions> = (given) => {
  options = given;
};

export const resolve: ResolveHook = async (specifier, context, next) =>
  withAttributes(await next(redirect(specifier, context), context), context);

export const load: LoadHook = (url, context, next) =>
  loadImport(url, options) ?? next(url, context);
