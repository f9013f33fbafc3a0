import type * as t from "@babel/types";
import { EditedText } from "./text";
import { calleeName, isData, keyOf, listOf, nodesIn, parseConfig, rangeOf, stringOf } from "./tree";
import { Unsafe } from "./unsafe";
import { exportedBy, valuesOf } from "./values";

export type Place = "first" | "last";

const requiredBy = (node: t.Node | null | undefined): string | undefined =>
  node?.type === "CallExpression" && calleeName(node) === "require"
    ? stringOf(node.arguments[0])
    : undefined;

/**
 * A config in JavaScript, TypeScript or JSON. Babel's parser finds the places and text is spliced in,
 * since printing a tree again would lay out anew each list that it changed. Methods throw `Unsafe`.
 */
export class Config {
  readonly text: EditedText;
  readonly nodes: readonly t.Node[];
  private readonly root: t.Program | t.Expression;

  constructor(
    private readonly file: string,
    source: string,
  ) {
    this.text = new EditedText(source);
    this.root = parseConfig(file, source);
    this.nodes = [...nodesIn(this.root)];
  }

  get exported(): t.Node {
    return this.root.type === "Program" ? exportedBy(this.root, this.text.source) : this.root;
  }

  /** A string, in the file's own quotes. */
  quoted(value: string): string {
    const sample = this.nodes.find((node) => node.type === "StringLiteral");
    const json = JSON.stringify(value);
    return sample && this.text.source[sample.start!] === "'"
      ? `'${json.slice(1, -1).replaceAll("'", "\\'")}'`
      : json;
  }

  /** A property's name, as this kind of file writes it. */
  key(name: string): string {
    return isData(this.file) ? JSON.stringify(name) : name;
  }

  nodesIn(node: t.Node): t.Node[] {
    return [...nodesIn(node)];
  }

  hasString(pattern: RegExp): boolean {
    return this.nodes.some((node) => pattern.test(stringOf(node) ?? "\n"));
  }

  valuesOf(node: t.Node, isWanted?: (node: t.Node) => boolean): t.Node[] {
    return valuesOf(node, this.root, isWanted);
  }

  /** The objects that `node` may come to, also as the items of an array. */
  objectsOf(node: t.Node = this.exported): t.ObjectExpression[] {
    return this.valuesOf(node).flatMap((value) => {
      if (value.type === "ObjectExpression") return [value];
      if (value.type !== "ArrayExpression")
        throw new Unsafe("its settings are not written out in it");
      return value.elements.flatMap((element) => (element ? this.objectsOf(element) : []));
    });
  }

  /** A tool's settings: the file's own, or in package.json those under the tool's name. */
  settingsOf(tool: string): t.ObjectExpression[] {
    const objects = this.objectsOf();
    return this.file === "package.json" ? this.objectsOf(this.written(objects[0]!, tool)) : objects;
  }

  /** A property's value as it is written, whatever a spread may do to it. */
  written(object: t.ObjectExpression, key: string): t.Node | undefined {
    const property = object.properties.findLast((each) => keyOf(each) === key);
    return property?.type === "ObjectProperty" ? property.value : property;
  }

  /** A property's value, or `undefined` if it surely has none. */
  get(object: t.ObjectExpression, key: string): t.Node | undefined {
    const last = object.properties.findLast((each) => [key, undefined].includes(keyOf(each)));
    const isAssigned = this.nodes.some(
      (node) =>
        node.type === "AssignmentExpression" &&
        this.text.slice(rangeOf(node.left)).endsWith(`.${key}`),
    );
    if (isAssigned || (last && !keyOf(last))) throw new Unsafe(`other code may set its "${key}"`);
    return this.written(object, key);
  }

  addItem(
    list: t.ArrayExpression | t.ObjectExpression | t.CallExpression,
    item: string,
    place: Place = "last",
  ): void {
    this.text[place === "first" ? "addFirst" : "addLast"](listOf(list, this.text.source), item);
  }

  /** Calls `change` with each value at the end of `path`, or writes `initial` there if it has none. */
  update(
    object: t.ObjectExpression,
    path: readonly string[],
    initial: string,
    change: (value: t.Node) => void,
  ): void {
    const [key, ...rest] = path as [string, ...string[]];
    const value = this.get(object, key);
    if (!value) {
      const nested = rest.reduceRight((inner, name) => `{ ${this.key(name)}: ${inner} }`, initial);
      this.addItem(object, `${this.key(key)}: ${nested}`);
    } else if (rest.length === 0) this.valuesOf(value).forEach(change);
    else for (const inner of this.objectsOf(value)) this.update(inner, rest, initial, change);
  }

  set(object: t.ObjectExpression, path: readonly string[], literal: string): void {
    this.update(object, path, literal, (value) => {
      if (!value.type.endsWith("Literal"))
        throw new Unsafe(`its "${path.at(-1)}" is not a plain value`);
      this.text.replace(rangeOf(value), literal);
    });
  }

  /** Adds `item` to the array at `path` in each of `objects`. Objects that share an array get it once. */
  addTo(
    objects: readonly t.ObjectExpression[],
    path: readonly string[],
    item: string,
    place: Place,
  ): void {
    const arrays = new Set<t.ArrayExpression>();
    for (const object of objects) {
      this.update(object, path, `[${item}]`, (value) => {
        if (value.type !== "ArrayExpression")
          throw new Unsafe(`its "${path.at(-1)}" is not written out as an array`);
        arrays.add(value);
      });
    }
    for (const array of arrays) this.addItem(array, item, place);
  }

  /** The names that hold a module's default export. */
  private namesOf(isIt: (specifier: string) => boolean): string[] {
    return this.nodes.flatMap((node) => {
      if (node.type === "ImportDeclaration" && isIt(node.source.value))
        return node.specifiers.flatMap(({ type, local }) =>
          type === "ImportDefaultSpecifier" ? local.name : [],
        );
      const isRequired = node.type === "VariableDeclarator" && isIt(requiredBy(node.init) ?? "");
      return isRequired && node.id.type === "Identifier" ? [node.id.name] : [];
    });
  }

  countOf(name: string): number {
    return this.nodes.filter((node) => node.type === "Identifier" && node.name === name).length;
  }

  /** Whether the config names a module, and does more than import it. */
  uses(module: RegExp): boolean {
    const names = this.namesOf((specifier) => module.test(specifier));
    return names.length > 0 ? names.some((name) => this.countOf(name) > 1) : this.hasString(module);
  }

  /** Imports a default export in the file's own manner, and gives its name. */
  import(specifier: string, wanted = "pipewright"): string {
    const [known] = this.namesOf((each) => each === specifier);
    if (known) return known;
    let name = wanted;
    for (let count = 2; this.countOf(name) > 0; count++) name = `${wanted}${count}`;
    const { body, directives, interpreter, sourceType } = this.root as t.Program;
    const isImport = (node: t.Statement) =>
      node.type === "ImportDeclaration" ||
      (node.type === "VariableDeclaration" &&
        node.declarations.some(({ init }) => requiredBy(init)));
    const firstOther = body.findIndex((node) => !isImport(node));
    const before =
      body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1) ??
      directives.at(-1) ??
      interpreter;
    const sample = body.find((node) => this.text.source[node.end! - 1] !== "}");
    const end = !sample || this.text.source[sample.end! - 1] === ";" ? ";" : "";
    const isModule = sourceType === "module" || /\.m[jt]s$/.test(this.file);
    const from = this.quoted(specifier);
    const line =
      (isModule ? `import ${name} from ${from}` : `const ${name} = require(${from})`) + end;
    // `// @ts-check` and its kin work only above all code.
    const head = /^(?:\s*\/\/[/ ]*(?:@ts-(?:no)?check|<reference).*)+/.exec(this.text.source)?.[0];
    if (before || head) this.text.insertLineAfter(before?.end ?? head!.length, line);
    else this.text.insert(0, `${line}\n\n`);
    return name;
  }
}
