// tsc and tsx give an import every property of a CommonJS module. Node gives only the names that
// it can find in the module's text. So such an import is led through a module that has its names.
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type { Files } from "./load";
import { requiredFile } from "./locate";
import type { Prepared } from "./prepare";
import { importsOf, type Import } from "./syntax";

export interface Bridge {
  readonly specifier: string;
  /** What `require` would load. */
  readonly file: string;
  readonly names: readonly string[];
}

/** Under `require`, Node takes no scheme of our own. */
const SCHEME = "data:pipewright/commonjs,";
const NAMESPACE = "*";
const quoted = JSON.stringify;

function namesOf(node: Import): string[] {
  if (node.type === "ExportAllDeclaration") return [];
  return node.specifiers.map((each) => {
    if (each.type.endsWith("NamespaceSpecifier")) return NAMESPACE;
    const name = "imported" in each ? each.imported : each.type === "ExportSpecifier" && each.local;
    return !name ? "default" : "name" in name ? name.name : (name as { value: string }).value;
  });
}

function targetOf(specifier: string, importer: string): string | undefined {
  try {
    const file = requiredFile(specifier, importer, createRequire(importer).resolve);
    return isAbsolute(file) ? file : undefined;
  } catch {
    // It may be a URL, or a package for `import` alone. If it is missing, Node says so.
    return undefined;
  }
}

/** Edits the imports of an ES module: of CommonJS, if it is written for tsc, and of names in JSON. */
export function bridgeImports({ file: importer, draft, isForTsc }: Prepared, files: Files): void {
  if (!isForTsc && !draft.code.includes(".json")) return;
  for (const node of importsOf(draft)) {
    const { value: specifier, start, end } = node.source;
    const names = [...new Set(namesOf(node))];
    if (names.length === 0 || node.attributes?.length) continue;
    const file =
      isForTsc || specifier.endsWith(".json") ? targetOf(specifier, importer) : undefined;
    if (!file || !files.isCommonJs(file)) continue;
    const bridge: Bridge = { specifier, file, names };
    draft.replace(start!, end!, quoted(SCHEME + Buffer.from(quoted(bridge)).toString("base64url")));
    const whole = "specifiers" in node ? node.specifiers.at(-1)! : undefined;
    if (!whole?.type.endsWith("NamespaceSpecifier")) continue;
    draft.replace(whole.start!, whole.start! + 1, `{ ${quoted(NAMESPACE)} `);
    draft.replace(whole.end!, whole.end!, " }");
  }
}

export function bridgeIn(specifier: string): Bridge | undefined {
  if (!specifier.startsWith(SCHEME)) return undefined;
  return JSON.parse(Buffer.from(specifier.slice(SCHEME.length), "base64url").toString()) as Bridge;
}

function overCommonJs({ file, names }: Bridge): string[] {
  const head = `import { createRequire } from "node:module";
    const exports = createRequire(${quoted(file)})(${quoted(file)}), object = Object(exports);
    const main = object.__esModule ? object.default : exports;`;
  const namespace = `object.__esModule ? object : Object.create(Object.getPrototypeOf(object), {
    ...Object.fromEntries(Object.getOwnPropertyNames(object).map((key) =>
      [key, { get: () => object[key], enumerable: {}.propertyIsEnumerable.call(object, key) }])),
    default: { value: main, enumerable: true } })`;
  const valueOf = (name: string) =>
    name === NAMESPACE ? namespace : name === "default" ? "main" : `object[${quoted(name)}]`;
  return [
    head,
    ...names.map(
      (name, n) => `const _${n} = ${valueOf(name)}; export { _${n} as ${quoted(name)} };`,
    ),
  ];
}

/** `imported` is what `import` finds. A package that has an entry of its own for that keeps it. */
export function bridgeUrl(bridge: Bridge, imported: string): string {
  const isSame = imported.split("?")[0] === pathToFileURL(bridge.file).href;
  if (!isSame && !bridge.names.includes(NAMESPACE)) return imported;
  const forward = (name: string) =>
    `export ${name === NAMESPACE ? `* as ${quoted(name)}` : `{ ${quoted(name)} }`} from ${quoted(imported)};`;
  const lines = isSame ? overCommonJs(bridge) : bridge.names.map(forward);
  return `data:text/javascript;base64,${Buffer.from(lines.join("\n")).toString("base64")}`;
}
