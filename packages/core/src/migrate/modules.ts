// A project's own modules, as far as they pass on a `pipe`.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { analyse } from "../analyse";
import { Reporter } from "../diagnostics/reporter";
import type { Unit } from "../find/unit";
import { addressOf, rowAt } from "../options/libraries/address";
import { resolveOptions } from "../options/resolve";
import { SOURCE_FILE } from "../parse/dialect";
import { Effect, effectOf } from "../plan/effects";
import { Origins, type Export } from "../production/libraries/origin";
import { importOf } from "../scope/imports";
import type { Node } from "../syntax/nodes";

const RUNTIME = "pipewright/runtime";
const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];

const isRelative = (specifier: string) => /^\.\.?(\/|$)/.test(specifier);

const nameOf = (node: Node) =>
  node.type === "Identifier" ? node.name : node.type === "StringLiteral" ? node.value : undefined;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The source file that a path names in an import: `a.js` may be a.ts, and `a` a/index.ts. */
function fileAt(path: string): string | undefined {
  const found = [
    ...["ts", "tsx"].map((extension) => path.replace(/(?<=\.[cm]?)jsx?$/, extension)),
    path,
    ...[path, `${path}/index`].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
  ].find((each) => SOURCE_FILE.test(each) && isFile(each));
  return found && realpathSync(found);
}

const fileOf = (specifier: string, importer: string) =>
  isRelative(specifier) ? fileAt(resolve(dirname(importer), specifier)) : undefined;

/** Whether a name is a package's for certain, so that it may be taken from an `export *`. */
function isKnown({ from, path }: Export): boolean {
  const address = addressOf(from, path);
  if (address) return rowAt(address) !== undefined;
  return from.replace(/^@/, "") === RUNTIME && /^(pipe|pipeAsync|flow)$/.test(path.join());
}

/** A function that the user vouches for: `pipe(x, f, g)` gives `g(f(x))`. */
interface OwnPipe {
  /** A file, or else a specifier as imports write it. */
  readonly module: string;
  readonly name: string;
}

export class Modules {
  private readonly units = new Map<string, Unit | undefined>();
  private readonly followed = new Map<string, Export | undefined>();
  private readonly ownPipes: readonly OwnPipe[];

  /** Each of `ownPipes` is `module` or `module:name`. */
  constructor(ownPipes: readonly string[] = []) {
    this.ownPipes = ownPipes.map((text) => {
      const [, module, name = "pipe"] = /^(.*?)(?::([\w$]+))?$/s.exec(text)!;
      return { module: fileAt(resolve(module!)) ?? module!, name };
    });
  }

  /** Whether a text may import something that `follow` would find. */
  mayServe(source: string): boolean {
    return (
      /["']\.\.?[/"']/.test(source) || this.ownPipes.some(({ module }) => source.includes(module))
    );
  }

  /** The package's export that an import of `importer` comes to, if the project's modules lead to one. */
  follow({ from, path }: Export, importer: string): Export | undefined {
    const file = fileOf(from, importer);
    const isOwn = ({ module, name }: OwnPipe) =>
      (module === file || module === from) && name === path.join();
    if (this.ownPipes.some(isOwn)) return { from: RUNTIME, path: ["pipe"] };
    if (!isRelative(from)) return { from, path };
    if (!file || path.length === 0) return undefined;
    const key = [file, ...path].join("\0");
    if (!this.followed.has(key)) {
      // Modules may export from one another in a circle.
      this.followed.set(key, undefined);
      this.followed.set(key, this.exportOf(file, path));
    }
    return this.followed.get(key);
  }

  /** Whether to load a module may do more than to define its exports. Known packages do not. */
  hasEffects(specifier: string, importer: string, seen: Set<string> = new Set()): boolean {
    if (addressOf(specifier) || specifier.replace(/^@/, "") === RUNTIME) return false;
    const file = fileOf(specifier, importer);
    const unit = file && this.unitOf(file);
    if (!file || !unit) return true;
    if (seen.has(file)) return false;
    seen.add(file);
    const isQuiet = (node: Node | null | undefined): boolean => {
      if (!node) return true;
      if ("importKind" in node && node.importKind === "type") return true;
      if ("exportKind" in node && node.exportKind === "type") return true;
      if ("source" in node && node.source?.type === "StringLiteral") {
        return !this.hasEffects(node.source.value, file, seen);
      }
      if ("declaration" in node) return isQuiet(node.declaration);
      if (node.type === "VariableDeclaration") {
        return node.declarations.every(({ init }) => isQuiet(init));
      }
      if (/^(Function|TSInterface|TSTypeAlias)Declaration$|^TSDeclareFunction$/.test(node.type)) {
        return true;
      }
      return (
        /Expression$|Literal$|^Identifier$/.test(node.type) && effectOf(unit, node) <= Effect.Reads
      );
    };
    return !unit.program.body.every(isQuiet);
  }

  private exportOf(file: string, [name, ...rest]: readonly string[]): Export | undefined {
    const unit = this.unitOf(file);
    if (!unit) return undefined;
    const onward = (from: string, path: readonly string[]) =>
      this.follow({ from, path: [...path, ...rest] }, file);
    const valueOf = (node: Node) => {
      const imported = importOf(node, unit.scopes);
      const isChanged = imported?.binding && new Origins(unit).isExtended(imported.binding);
      return imported && !isChanged ? onward(imported.from, imported.path) : undefined;
    };
    const stars: string[] = [];
    for (const node of unit.program.body) {
      if ("exportKind" in node && node.exportKind === "type") continue;
      if (node.type === "ExportAllDeclaration") stars.push(node.source.value);
      if (node.type === "ExportDefaultDeclaration" && name === "default") {
        return valueOf(node.declaration);
      }
      if (node.type !== "ExportNamedDeclaration") continue;
      const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
      if (specifier) {
        if (specifier.type !== "ExportSpecifier") return onward(node.source!.value, []);
        if (node.source) return onward(node.source.value, [nameOf(specifier.local)!]);
        return valueOf(specifier.local);
      }
      const declared = unit.scopes.lookup(name!, node)?.identifier;
      if (declared && node.start < declared.start && declared.end <= node.end) {
        return valueOf(declared);
      }
    }
    if (name === "default") return undefined;
    return stars.map((from) => onward(from, [name!])).find((found) => found && isKnown(found));
  }

  private unitOf(file: string): Unit | undefined {
    if (!this.units.has(file)) this.units.set(file, read(file));
    return this.units.get(file);
  }
}

/** A module that cannot be read only leads nowhere. It is reported if it is to be migrated itself. */
function read(file: string): Unit | undefined {
  try {
    const source = readFileSync(file, "utf8");
    return analyse(source, resolveOptions(file).options, new Reporter(file, source))?.unit;
  } catch {
    return undefined;
  }
}
