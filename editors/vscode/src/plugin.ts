// VS Code loads this into every project of every tsserver. It hands each to its own Pipewright.
import { dirname } from "node:path";
import { inlineOptionsIn, OUR_NAMES } from "@pipewright/ts-transformer/entry";
import type * as ts from "typescript";
import { installed, isInside } from "./installed";

type Methods = Record<string, (...parameters: unknown[]) => unknown>;

/** VS Code names a root only for a file in the workspace, which is all that the user has trusted. */
function workspaceOf({ projectService }: ts.server.Project): string[] {
  return [...projectService.openFiles.values()].flatMap((root) => root ?? []);
}

/** tsserver reads a tsconfig's options into the project only after it has enabled plugins. */
function optionsIn(typescript: typeof ts, config: string | undefined): object {
  const host = {
    ...typescript.sys,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic() {},
  };
  const parsed = config && typescript.getParsedCommandLineOfConfigFile(config, undefined, host);
  return inlineOptionsIn(parsed && parsed.options.plugins);
}

export default function plugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  function enable(info: ts.server.PluginCreateInfo, folder: string, config: string | undefined) {
    const isTrusted = (root: string) => isInside(folder, root) || isInside(root, folder);
    if (!workspaceOf(info.project).some(isTrusted)) return undefined;
    try {
      const pipewright = installed<ts.server.PluginModuleFactory>(folder, OUR_NAMES);
      return pipewright?.({ typescript }).create({
        ...info,
        config: optionsIn(typescript, config),
      });
    } catch (error) {
      info.project.projectService.logger.info(`Pipewright failed in ${folder}: ${String(error)}`);
      return undefined;
    }
  }

  /** A project with no tsconfig gets its files later. In a monorepo only some may have Pipewright. */
  function enableLater(info: ts.server.PluginCreateInfo): ts.LanguageService {
    const tried = new Set<string>();
    let enabled: ts.LanguageService | undefined;
    function current(): Methods {
      for (const file of enabled ? [] : info.project.getRootFiles()) {
        const folder = file.startsWith("^") ? info.project.getCurrentDirectory() : dirname(file);
        if (tried.has(folder)) continue;
        tried.add(folder);
        enabled ??= enable(
          info,
          folder,
          typescript.findConfigFile(folder, typescript.sys.fileExists),
        );
      }
      return (enabled ?? info.languageService) as object as Methods;
    }
    const methods = Object.keys(info.languageService).map((name) => [
      name,
      (...parameters: unknown[]) => current()[name]!(...parameters),
    ]);
    return Object.fromEntries(methods) as ts.LanguageService;
  }

  return {
    create(info) {
      const { project, languageService } = info;
      if (project.projectKind === typescript.server.ProjectKind.Inferred) return enableLater(info);
      const config = project.getProjectName();
      return enable(info, dirname(config), config) ?? languageService;
    },
  };
}
