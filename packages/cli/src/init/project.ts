import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, normalize, resolve } from "node:path";
import { CompileError } from "@pipewright/core/diagnostics";
import { problemOf, refusal } from "@pipewright/integrations/shared/refusal";
import type { Changes } from "./changes";
import { Config } from "./config/config";
import { EditedText } from "./config/text";
import { keyOf, parseConfig, rangeOf, stringOf } from "./config/tree";
import { Unsafe } from "./config/unsafe";
import { flagValue, stepsOf, type Step } from "./steps";

export interface Manifest {
  readonly type?: string;
  readonly packageManager?: string;
  readonly scripts?: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly workspaces?: string[] | { readonly packages?: string[] };
  readonly [key: string]: unknown;
}

/** What an edit is called, and the lines that a person would add to make it. */
export interface Purpose {
  readonly summary: string;
  readonly lines: readonly string[];
}

/** `folder` and those above it. */
export function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

/** One package: what it uses, and the ways to change its files. */
export class Project {
  readonly manifest: Manifest;
  /** The commands of all its scripts, before any change. */
  readonly steps: readonly Step[];

  constructor(
    readonly folder: string,
    readonly changes: Changes,
  ) {
    const path = join(folder, "package.json");
    const text = changes.read(path);
    try {
      this.manifest = Object(JSON.parse(text)) as Manifest;
    } catch (error) {
      throw refusal("unreadableManifest", path, { problem: problemOf(error) });
    }
    const scripts = Object.values(this.manifest.scripts ?? {});
    this.steps = scripts.flatMap((script) => (typeof script === "string" ? stepsOf(script) : []));
  }

  at(name: string): string {
    return resolve(this.folder, name);
  }

  has(name: string): boolean {
    return this.declared(name) !== undefined;
  }

  /** Whether it depends on the package, or runs the command, of this name. */
  uses(name: string): boolean {
    return this.has(name) || this.stepsRunning(name).length > 0;
  }

  /** The manifest of a package, as it is found from here. */
  installed(name: string): string | undefined {
    return foldersUp(this.folder)
      .map((folder) => join(folder, "node_modules", name, "package.json"))
      .find(existsSync);
  }

  /** The version that is installed, or else the lowest that package.json allows. */
  versionOf(name: string): string | undefined {
    const installed = this.installed(name);
    if (!installed) return /\d+(\.\d+)*/.exec(this.declared(name) ?? "")?.[0];
    return (JSON.parse(readFileSync(installed, "utf8")) as { version: string }).version;
  }

  stepsRunning(...commands: string[]): Step[] {
    return this.steps.filter(({ command }) => commands.includes(command.text));
  }

  /** The files at the package's top whose names match. */
  files(pattern: RegExp): string[] {
    return readdirSync(this.folder)
      .filter((name) => pattern.test(name))
      .sort();
  }

  /** Those of `names` that are files, each once. */
  existing(names: readonly string[]): string[] {
    const isFile = (name: string) => existsSync(this.at(name)) && statSync(this.at(name)).isFile();
    return [...new Set(names.map(normalize))].filter(isFile);
  }

  /** `TOOL.config.*`, and the configs that scripts give to the tool. */
  configsOf(tool: string): string[] {
    const usual = this.files(new RegExp(String.raw`^${tool}\.config\.([cm]?[jt]s|json)$`));
    const named = this.stepsRunning(tool).flatMap(
      (step) => flagValue(step, "-c", "--config") ?? [],
    );
    return this.existing([...usual, ...named]);
  }

  create(name: string, lines: readonly string[], summary: string): void {
    const { lineEnd } = new EditedText(this.changes.read(this.at("package.json")));
    this.changes.set(this.at(name), lines.map((line) => line + lineEnd).join(""), { summary });
  }

  /** Asks the person to make an edit. */
  leave(name: string, reason: string, { lines }: Pick<Purpose, "lines">): void {
    const { manuals } = this.changes;
    const path = this.at(name);
    if (!manuals.some((each) => each.path === path && each.lines === lines))
      manuals.push({ path, reason, lines });
  }

  /**
   * Gives a file the text that `rewrite` makes of it, and tells whether that is a change. If it is
   * unsafe, the file is left to the person.
   */
  rewrite(name: string, purpose: Purpose, rewrite: (text: string) => string): boolean {
    try {
      return this.changes.set(this.at(name), rewrite(this.changes.read(this.at(name))), {
        [purpose.summary]: purpose.summary,
      });
    } catch (error) {
      if (error instanceof Unsafe) this.leave(name, error.message, purpose);
      else if (error instanceof CompileError)
        this.leave(name, "it cannot be read as text", purpose);
      else throw error;
      return false;
    }
  }

  /** `rewrite`, for JavaScript, TypeScript and JSON. */
  edit(name: string, purpose: Purpose, edit: (config: Config) => void): boolean {
    return this.rewrite(name, purpose, (text) => {
      const config = new Config(name, text);
      edit(config);
      const edited = config.text.toString();
      parseConfig(name, edited);
      return edited;
    });
  }

  /** Lets `edit` change the text of each step that runs one of `commands`. */
  editSteps(
    commands: readonly string[],
    edit: (step: Step, script: EditedText) => void,
    file = "package.json",
    key = "scripts",
  ): void {
    const path = this.at(file);
    const config = new Config(path, this.changes.read(path));
    const scripts = config.written(config.objectsOf()[0]!, key);
    const summaries: Record<string, string> = {};
    for (const property of scripts?.type === "ObjectExpression" ? scripts.properties : []) {
      if (property.type !== "ObjectProperty") continue;
      const script = new EditedText(stringOf(property.value) ?? "");
      for (const step of stepsOf(script.source))
        if (commands.includes(step.command.text)) edit(step, script);
      if (script.toString() === script.source) continue;
      config.text.replace(rangeOf(property.value), JSON.stringify(script.toString()));
      const name = `"${keyOf(property)}"`;
      summaries[name] = `${name} runs ${script.toString()}`;
    }
    this.changes.set(path, config.text.toString(), summaries);
  }

  private declared(name: string): string | undefined {
    return this.manifest.dependencies?.[name] ?? this.manifest.devDependencies?.[name];
  }
}
