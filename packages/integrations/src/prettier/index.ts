import type { Plugin } from "prettier";
import { createParsers } from "./parse";
import { createPrinter } from "./print";

export const parsers: NonNullable<Plugin["parsers"]> = createParsers();

// Prettier calls a function in this place when it first needs the printer. Its types do not say so.
export const printers: NonNullable<Plugin["printers"]> = { estree: createPrinter as never };

/** Lets Prettier format files that hold pipelines, and leaves all others to it. */
const plugin: Plugin = { parsers, printers };

export default plugin;
