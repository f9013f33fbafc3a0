// Bun does not tell a plugin that a file is imported `with { type: "text" }`, and would run as code
// what the plugin returned. So that is read from the importer, which is loaded first.
import { dirname } from "node:path";
import { Reporter } from "@pipewright/core/diagnostics";
import { DEFAULT_OPTIONS } from "@pipewright/core/options";
import { parse, type HostSyntax } from "@pipewright/core/syntax";

declare const Bun: { resolveSync(specifier: string, folder: string): string };

/** The files that compiled `code` imports as data. */
export function dataImportsOf(code: string, file: string, syntax: HostSyntax): string[] {
  if (!/\bwith\s*\{/.test(code)) return [];
  const statements = parse(code, DEFAULT_OPTIONS, new Reporter(file, code), syntax)?.program.body;
  return (statements ?? []).flatMap((node) => {
    if (!("attributes" in node) || !node.source) return [];
    if (!node.attributes?.some(({ value }) => /^(?:text|file|bytes)$/.test(value.value))) return [];
    try {
      return [Bun.resolveSync(node.source.value, dirname(file))];
    } catch {
      // Another plugin may find it. If none does, Bun says so.
      return [];
    }
  });
}
