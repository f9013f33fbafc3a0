import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { FrameworkChecker } from "../frameworks/checker";
import { refuseNative } from "../frameworks/choice";
import type { TypeScript } from "../internals";
import { installCommand, versionProblem } from "../versions";
import { isPretty, Refusal, type Checker, type CheckSettings } from "./checker";
import { ClassicChecker } from "./classic";
import { NativeChecker } from "./native";
import { loadNative } from "./native-api";
import { configAt, nearestConfig, projectsOf } from "./projects";
import { runRound } from "./round";
import { watch } from "./watch";

/** The project's own TypeScript, not one that happens to be installed beside us. */
function typeScriptAt(config: string) {
  const require = createRequire(config);
  try {
    const manifest = require.resolve("typescript/package.json");
    const { version } = require(manifest) as { version: string };
    return { require, version, tsc: resolve(manifest, "../bin/tsc") };
  } catch (error) {
    // Node reads the project's own package.json on the way.
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "MODULE_NOT_FOUND") throw new Refusal(`TS99032: ${message}. Make it valid JSON.`);
    throw new Refusal(
      `TS99040: pipewright check found no TypeScript for ${config}. Run: ${installCommand("typescript")}`,
    );
  }
}

async function checkerFor(config: string, settings: CheckSettings): Promise<Checker> {
  const { require, version } = typeScriptAt(config);
  const problem = versionProblem(version, "check");
  if (problem) throw new Refusal(`TS99040: ${problem}`);
  if (parseInt(version) >= 7) {
    refuseNative(config);
    return new NativeChecker(await loadNative(require), settings);
  }
  const typescript = require("typescript") as TypeScript;
  return new FrameworkChecker(new ClassicChecker(typescript, settings), typescript, settings);
}

/** The tsconfig whose TypeScript is used. Only that can tell a build's projects from an option's value. */
function firstConfig({ project, build, args }: CheckSettings): string {
  if (!build) return project === undefined ? nearestConfig(process.cwd()) : configAt(project);
  const configs = args.map((each) => resolve(each, each.endsWith(".json") ? "" : "tsconfig.json"));
  return configs.find(existsSync) ?? resolve("tsconfig.json");
}

/** tsc's flags that read no source, and so need nothing of ours. */
const READS_NO_SOURCE = /^(--(init|showConfig|version|all)|-v)$/i;

function runTsc(settings: CheckSettings): number {
  const { project, build, args } = settings;
  const { tsc } = typeScriptAt(resolve(project ?? "", "tsconfig.json"));
  const flags = build ? ["--build", "--clean", ...(build.dry ? ["--dry"] : [])] : [];
  if (project !== undefined) flags.push("--project", project);
  return spawnSync(process.execPath, [tsc, ...flags, ...args], { stdio: "inherit" }).status ?? 1;
}

/** Runs `pipewright check`, and gives tsc's exit status. A watch goes on after that. */
export async function check(settings: CheckSettings): Promise<number> {
  let checker: Checker | undefined;
  try {
    const { build, args } = settings;
    if (build ? build.clean : args.some((each) => READS_NO_SOURCE.test(each)))
      return runTsc(settings);
    const config = firstConfig(settings);
    checker = await checkerFor(config, settings);
    const { operands } = checker;
    if (!build && operands.length > 0) {
      process.stderr.write(
        "error: check takes no files. It checks those of the nearest tsconfig.json, or of -p PATH.\n",
      );
      return 1;
    }
    const roots = build ? (operands.length > 0 ? operands : ["."]).map(configAt) : [config];
    const projects = projectsOf(roots, checker, build !== undefined);
    if (settings.watch) {
      const isAlone = !build && projects.length === 1 && projects[0]!.config === config;
      if (isAlone && checker.watchAlone) checker.watchAlone(config);
      else watch(roots, checker, settings);
      checker = undefined;
      return 0;
    }
    const { status, errors } = runRound(projects, checker, settings);
    if (isPretty(settings, projects.at(-1)?.outline.options.pretty))
      process.stdout.write(checker.summaryOf(errors));
    return status;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stdout.write(`error ${error.message}\n`);
    return 1;
  } finally {
    checker?.close();
  }
}
