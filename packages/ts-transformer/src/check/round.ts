import { relative } from "node:path";
import { Reporter } from "@pipewright/core/diagnostics";
import { lineOf } from "../own-diagnostics";
import { isPretty, Status, type Checker, type CheckSettings, type Outcome } from "./checker";
import { Declarations } from "./declarations";
import type { Project } from "./projects";
import { printStatus } from "./status-line";

export type Round = Omit<Outcome, "declarations">;

const shown = (path: string) => relative("", path).replaceAll("\\", "/");

function reportLeftovers(upstream: Declarations, inputs: readonly string[]): Round {
  const errors = upstream.leftoversAmong(inputs).map(({ file, config }) => {
    const reporter = new Reporter(file, "");
    reporter.report("leftoverDeclaration", { start: 0, end: 0 }, { project: shown(config) });
    process.stdout.write(lineOf(reporter.diagnostics[0]!));
    return { fileName: file, line: 1 };
  });
  return {
    status: errors.length > 0 ? Status.OutputsGenerated : Status.Success,
    errors,
    inputs: [],
  };
}

/** Runs each project once, in order. None is passed over for its files' times, which can mislead. */
export function runRound(
  projects: readonly Project[],
  checker: Checker,
  settings: CheckSettings,
): Round {
  const { verbose, dry, stopBuildOnErrors } = settings.build ?? {};
  const say = (text: string) => printStatus(text, isPretty(settings, undefined));
  const declarations = new Declarations(projects.map(({ config }) => config));
  const failed: string[] = [];
  const results: Round[] = [];
  if (verbose)
    say(
      `Projects in this build: ${projects.map((each) => `\n    * ${shown(each.config)}`).join("")}`,
    );
  for (const project of projects) {
    const { config, outline, upstream } = project;
    const blocker = stopBuildOnErrors && failed.find((each) => upstream.has(each));
    if (dry) {
      say(`A non-dry build would build project '${config}'`);
    } else if (blocker) {
      const reason = `its dependency '${shown(blocker)}' has errors`;
      if (verbose) say(`Skipping build of project '${shown(config)}' because ${reason}`);
    } else {
      if (verbose) say(`Building project '${shown(config)}'...`);
      const outcome = checker.run(project, declarations);
      results.push(outcome, reportLeftovers(declarations, outcome.inputs));
      if (outcome.errors.length > 0) failed.push(config);
      if (project.isReferenced) declarations.add(config, outline, outcome.declarations);
    }
  }
  return {
    status: Math.max(Status.Success, ...results.map(({ status }) => status)),
    errors: results.flatMap(({ errors }) => errors),
    inputs: results.flatMap(({ inputs }) => inputs),
  };
}
