import type { EditedText } from "../config/text";
import type { Project } from "../project";
import { flagValue, hasFlag, type Step } from "../steps";
import { settingsIn, tsconfigFor } from "../tsconfig";
import { addCommand } from "../workspace";
import { isTscPatched } from "./ts-patch";

const CHECK = "pipewright check";

/** For a tool that checked types until `init` turned that off. A watch never ends, so it gets none. */
export function checkBefore(project: Project, commands: readonly string[]): void {
  project.editSteps(commands, (step, script) => {
    const isWatch = hasFlag(step, "serve", "dev", "watch", "--watch", "--watchAll");
    const isChecked = /\b(tsc|pipewright check)\b/.test(script.source);
    if (!isWatch && !isChecked) script.insert(step.start, `${CHECK} && `);
  });
}

/** Whether the step writes files, or `undefined` if its tsconfig cannot be read. */
function emits(project: Project, step: Step): boolean | undefined {
  if (hasFlag(step, "--noEmit")) return flagValue(step, "--noEmit") === "false";
  const settings = settingsIn(project, tsconfigFor(project, step));
  return (
    settings &&
    !settings.compilerOptions?.noEmit &&
    !(settings.files?.length === 0 && !settings.include)
  );
}

function leave(project: Project, step: Step, script: EditedText, reason: string): void {
  project.leave("package.json", `"${script.slice(step)}" ${reason}`, {
    lines: [`${CHECK} -p TSCONFIG, with --emit if it is to write files`],
  });
}

function replaceTsc(project: Project, step: Step, script: EditedText): void {
  if (hasFlag(step, "--init", "-v", "--version", "--showConfig", "--clean", "-h", "--help")) return;
  const isSource = ({ text }: { text: string }) =>
    /^[^-].*\.[cm]?[jt]sx?$/.test(text) && text !== flagValue(step, "--outFile");
  if (step.args.some(isSource))
    return leave(project, step, script, "names files, which check does not take");
  // A build writes what each of its tsconfigs asks for.
  const needsEmit = !hasFlag(step, "-b", "--build") && emits(project, step);
  if (needsEmit === undefined)
    return leave(project, step, script, "has a tsconfig that cannot be read");
  script.replace(step.command, needsEmit ? `${CHECK} --emit` : CHECK);
}

function replaceSvelteCheck(project: Project, step: Step, script: EditedText): void {
  const flags = step.args.filter(({ text }) => text.startsWith("-"));
  if (flags.some(({ text }) => !/^--(tsconfig|watch)(=|$)/.test(text))) {
    return leave(project, step, script, "has flags that check does not take");
  }
  script.replace(step.command, CHECK);
  for (const { start, text } of flags) {
    const name = /^--tsconfig=?/.exec(text)?.[0];
    if (name)
      script.replace({ start, end: start + name.length }, name.endsWith("=") ? "-p " : "-p");
  }
}

/** The frameworks' own commands that check types, and what takes the place of each. */
const FRAMEWORK_CHECKS: Readonly<Record<string, string>> = {
  "astro check": CHECK,
  "nuxt typecheck": `nuxt prepare && ${CHECK} -b`,
  "nuxi typecheck": `nuxi prepare && ${CHECK} -b`,
};

function replaceFrameworkCheck(project: Project, step: Step, script: EditedText): void {
  const { command, args } = step;
  const replacement = FRAMEWORK_CHECKS[`${command.text} ${args[0]?.text}`];
  if (!replacement) return;
  if (args.length > 1) return leave(project, step, script, "has flags that check does not take");
  script.replace({ start: command.start, end: step.end }, replacement);
}

export function setUpCheckers(project: Project): void {
  const likeTsc = isTscPatched(project) ? ["vue-tsc"] : ["tsc", "vue-tsc"];
  project.editSteps(likeTsc, (step, script) => replaceTsc(project, step, script));
  project.editSteps(["svelte-check"], (step, script) => replaceSvelteCheck(project, step, script));
  project.editSteps(["astro", "nuxt", "nuxi"], (step, script) =>
    replaceFrameworkCheck(project, step, script),
  );
  const version = project.has("typescript") ? project.versionOf("typescript") : undefined;
  if (!version || !/^([0-4]\.|7\.0)/.test(version)) return;
  const wanted = version.startsWith("7") ? "7.1" : "6";
  project.changes.notes.add(
    `TypeScript ${version} cannot read |>. ${CHECK} needs 5, 6, or 7.1 and later.`,
  );
  project.changes.commands.add(addCommand(project, `typescript@${wanted}`));
}
