import { dirname, join } from "node:path";
import { isError } from "@pipewright/core/diagnostics";
import { nearestManifest, resolveOptions } from "@pipewright/core/files";
import type * as ts from "typescript";
import {
  isPretty,
  Status,
  type Checker,
  type CheckSettings,
  type Job,
  type Outcome,
  type Place,
} from "../check/checker";
import type { Declarations } from "../check/declarations";
import type { Outline } from "../check/outline";
import { Outputs } from "../check/outputs";
import { watch } from "../check/watch";
import { inlineOptionsIn } from "../entry";
import type { TypeScript } from "../internals";
import { lineOf } from "../own-diagnostics";
import { installCommand } from "../versions";
import { choose, refuse, unchecked, type Choice } from "./choice";
import { formatProblem, ownProblem, problemsOf } from "./problems";
import { packageFolder, runTool } from "./run";

type Project = Choice & { readonly options: ts.CompilerOptions };

/** A view must never be run, so a tool writes declarations at most, and all of them each time. */
function outputFlags({ options }: Project, declares: boolean, scratch: string): string[] {
  if (!declares) return ["--noEmit"];
  const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
  const isIncremental = options.incremental || options.composite;
  return isIncremental ? [...flags, "--tsBuildInfoFile", join(scratch, "state")] : flags;
}

/** Gives each project that has components to its framework's checker, and the rest to `plain`. */
export class FrameworkChecker implements Checker {
  readonly operands: readonly string[];
  private readonly projects = new Map<string, Project | undefined>();
  private readonly outputs = new Outputs();

  constructor(
    private readonly plain: Checker,
    private readonly typescript: TypeScript,
    private readonly settings: CheckSettings,
  ) {
    this.operands = plain.operands;
  }

  outline(config: string): Outline {
    const outline = this.plain.outline(config);
    const choice = choose(this.typescript, config);
    const options = outline.options as ts.CompilerOptions;
    this.projects.set(config, choice && { ...choice, options });
    return { ...outline, fileNames: [...outline.fileNames, ...(choice?.components ?? [])] };
  }

  run(job: Job, upstream: Declarations): Outcome {
    const { config, isChecked, isReferenced } = job;
    const project = this.projects.get(config);
    if (!project || (!isChecked && !project.tool.isTsc)) return this.plain.run(job, upstream);
    const obstacle = this.obstacleTo(project, job);
    if (!obstacle) {
      const outcome = this.runTool(project, job, upstream);
      if (project.tool.isTsc || !isReferenced) return outcome;
      const { declarations } = this.plain.run({ ...job, isChecked: false }, upstream);
      return { ...outcome, declarations };
    }
    if (project.components.length > 0) {
      const diagnostic = unchecked(config, { tool: project.tool.command, ...obstacle });
      process.stderr.write(lineOf({ ...diagnostic, severity: "warning" }));
    }
    return this.plain.run(job, upstream);
  }

  summaryOf(errors: readonly Place[]): string {
    return this.plain.summaryOf(errors);
  }

  isOutput(path: string): boolean {
    return this.outputs.has(path) || this.plain.isOutput(path);
  }

  watchAlone(config: string): void {
    if (this.projects.get(config)) watch([config], this, this.settings);
    else this.plain.watchAlone!(config);
  }

  close(): void {
    this.plain.close();
  }

  /** Why only the project's modules can be checked. */
  private obstacleTo({ tool, options }: Project, { config, isChecked }: Job) {
    if (!packageFolder(tool.package, config))
      return { when: "until it is installed", advice: `Run: ${installCommand(tool.package)}` };
    if (!isChecked || options.noEmit || (tool.isTsc && options.emitDeclarationOnly)) return;
    return {
      when: "in a run that writes JavaScript",
      advice: "Check them with pipewright check --noEmit.",
    };
  }

  private runTool(project: Project, job: Job, upstream: Declarations): Outcome {
    const { tool, options } = project;
    const { config, isChecked, isReferenced } = job;
    const args = this.settings.args.filter((each) => !this.operands.includes(each));
    if (!tool.isTsc && args.length > 0) {
      const advice = "Put compiler options in the tsconfig.";
      refuse(unchecked(config, { tool: tool.command, when: `with ${args.join(" ")}`, advice }));
    }
    const inline = { ...inlineOptionsIn(options.plugins), ...this.settings.inline };
    const folder = dirname(nearestManifest(dirname(config)) ?? config);
    const writes = isChecked && !options.noEmit;
    const declares = Boolean(tool.isTsc) && (writes || isReferenced);
    const flagsFor = (scratch: string) =>
      tool.isTsc
        ? [...args, ...outputFlags(project, declares, scratch), ...(isChecked ? [] : ["--noCheck"])]
        : [];
    const request = { tool, config, folder, inline, upstream, flagsFor, divertsOutput: declares };
    const result = runTool(request);

    const optionErrors = resolveOptions(config, inline).diagnostics.filter(isError);
    const problems = [...optionErrors.map(ownProblem), ...problemsOf(result, folder, inline)];
    const pretty = isPretty(this.settings, options.pretty);
    process.stdout.write(problems.map((each) => formatProblem(each, pretty)).join(""));
    const errors = problems
      .filter(({ severity }) => severity === "error")
      .map(({ place }) => place && { fileName: place.file, line: place.line });
    if (writes) for (const [path, text] of result.outputs) this.outputs.write(path, text);
    return {
      status: errors.length > 0 ? Status.OutputsGenerated : Status.Success,
      errors,
      inputs: result.inputs,
      declarations: new Map([...result.outputs].filter(([path]) => /\.d\.[cm]?ts$/.test(path))),
    };
  }
}
