// Which projects belong to a framework's checker.
import { dirname } from "node:path";
import { Reporter, type Details, type Diagnostic } from "@pipewright/core/diagnostics";
import { nearestManifest } from "@pipewright/core/files";
import type * as ts from "typescript";
import { Refusal } from "../check/checker";
import { readSource } from "../check/read-source";
import type { TypeScript } from "../internals";
import { codeOf, textOf } from "../own-diagnostics";
import { installCommand } from "../versions";
import { packageFolder } from "./run";
import { TOOLS, type Tool } from "./tools";

export interface Choice {
  readonly tool: Tool;
  /** Those that the tsconfig lists. */
  readonly components: readonly string[];
}

function isDeclared(tool: Tool, config: string): boolean {
  const manifest = nearestManifest(dirname(config));
  const text = (manifest && readSource(manifest)) ?? "";
  return text.includes(`"${tool.package}":`) && packageFolder(tool.package, config) !== undefined;
}

function componentsOf(typescript: TypeScript, config: string, { framework }: Tool): string[] {
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const extra: ts.FileExtensionInfo[] = [
    { extension: framework, isMixedContent: true, scriptKind: typescript.ScriptKind.Deferred },
  ];
  const none = undefined;
  const parsed = typescript.getParsedCommandLineOfConfigFile(config, {}, host, none, none, extra);
  return parsed?.fileNames.filter((name) => name.endsWith(`.${framework}`)) ?? [];
}

/** vue-tsc also takes the projects that list no component, as tests do that only import one. */
export function choose(typescript: TypeScript, config: string): Choice | undefined {
  return TOOLS.filter(({ framework }) => packageFolder(framework, config))
    .map((tool) => ({ tool, components: componentsOf(typescript, config, tool) }))
    .find(
      ({ tool, components }) => components.length > 0 || (tool.isTsc && isDeclared(tool, config)),
    );
}

export function unchecked(config: string, details: Details<"uncheckedComponents">): Diagnostic {
  const reporter = new Reporter(config, "");
  reporter.report("uncheckedComponents", { start: 0, end: 0 }, details);
  return reporter.diagnostics[0]!;
}

export function refuse(diagnostic: Diagnostic): never {
  throw new Refusal(`TS${codeOf(diagnostic)}: ${textOf(diagnostic)}`);
}

/** TypeScript 7 reads files in a process that no view reaches. */
export function refuseNative(config: string): void {
  const tool = TOOLS.find((each) => isDeclared(each, config));
  if (!tool) return;
  const advice = `Run: ${installCommand("typescript@6")}`;
  refuse(unchecked(config, { tool: tool.command, when: "under TypeScript 7", advice }));
}
