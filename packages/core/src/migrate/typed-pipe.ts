import type { Unit } from "../find/unit";
import type { Libraries } from "../production/libraries/recognise";
import { runtimeExportOf } from "../scope/imports";
import type { Node } from "../syntax/nodes";
import { hasLineBreak, indentAt, insertion, lineBreakOf, type Edit } from "./edits";

/** The fewest stages for which a library below has an overload. */
export const MOST_TYPED_STAGES: number = 19;

/** From a module that a file imports, to the module of the same package that has a well-typed `pipe`. */
const PIPE_MODULES: readonly (readonly [RegExp, string])[] = [
  [/^(effect|@?pipewright\/runtime)$/, "$1"],
  [/^effect\/.+$/, "effect/Function"],
  [/^(fp-ts\/(?:lib\/|es6\/)?)\w+(\.js)?$/, "$1function$2"],
];

export interface TypedPipe {
  readonly name: string;
  /** What imports or declares it. */
  readonly edits: readonly Edit[];
}

function declaration(name: string, counts: readonly number[]): string[] {
  const type = (index: number) => String.fromCharCode(65 + index);
  const overloads = counts.map((count) => {
    const types = Array.from({ length: count + 1 }, (_, index) => type(index));
    const stages = types
      .slice(1)
      .map((to, index) => `f${index + 1}: (value: ${type(index)}) => ${to}`);
    return `function ${name}<${types.join(", ")}>(input: A, ${stages.join(", ")}): ${type(count)};`;
  });
  return [
    ...overloads,
    `function ${name}(input: unknown, ...stages: ((value: never) => unknown)[]): unknown {`,
    "  return stages.reduce((value, stage) => stage(value as never), input);",
    "}",
  ];
}

/** The lines of a declaration in the file's style, to follow `code`. */
export function appended(
  { source, program }: Unit,
  code: string,
  lines: readonly string[],
): string {
  const lineBreak = lineBreakOf(source);
  const hasSemicolons = program.body.some(({ end }) => source[end - 1] === ";");
  const styled = lines.map((line) => (hasSemicolons ? line : line.replace(/;$/, "")));
  return (/[\r\n]$/.test(code) ? "" : lineBreak) + ["", ...styled, ""].join(lineBreak);
}

/**
 * A `pipe` that every one of `places` can call, and that adds no dependency: one that the file
 * imports, one from a package that it imports, or else a function of its own for `counts` stages.
 */
export function typedPipe(
  unit: Unit,
  libraries: Libraries,
  places: readonly Node[],
  counts: readonly number[],
): TypedPipe {
  const { scopes, source, program } = unit;
  for (const binding of scopes.bindingsIn(program)) {
    const { name, identifier, node } = binding;
    const library = libraries.named(identifier)?.row;
    const isPipe = library
      ? library.shape === "value" && /^(effect|fp-ts)$/.test(library.library)
      : runtimeExportOf(identifier, scopes) === "pipe";
    const isVisible = () => places.every((place) => scopes.lookup(name, place) === binding);
    if (isPipe && isValueImport(node) && isValueImport(node.parent) && isVisible()) {
      return { name, edits: [] };
    }
  }
  let name = "pipe";
  const isTaken = () =>
    scopes.globalReferences(name).length > 0 || places.some((place) => scopes.lookup(name, place));
  for (let count = 2; isTaken(); count++) name = `pipe${count}`;

  const lineBreak = lineBreakOf(source);
  const imports = program.body.filter((node) => node.type === "ImportDeclaration");
  const specifier = name === "pipe" ? name : `pipe as ${name}`;
  const offers = imports.filter(isValueImport).flatMap((node) => {
    const entry = PIPE_MODULES.find(([pattern]) => pattern.test(node.source.value));
    return entry ? { node, module: node.source.value.replace(...entry) } : [];
  });
  for (const { node, module } of offers) {
    const last = node.specifiers.at(-1);
    if (module !== node.source.value || last?.type !== "ImportSpecifier") continue;
    const isList = hasLineBreak(source.slice(node.start, last.start));
    const space = isList ? lineBreak + indentAt(source, last.start) : " ";
    return { name, edits: [insertion(last.start, `${specifier},${space}`)] };
  }
  for (const { node, module } of offers) {
    const quote = source[node.source.start]!;
    const from = quote + module + quote;
    const end = source[node.source.end] === ";" ? ";" : "";
    const text = `import { ${specifier} } from ${from}${end}`;
    // A comment before the import may be about its line, or the whole file's.
    const rest = /;?[ \t]*(\/\/.*)?(?=[\r\n])/y;
    rest.lastIndex = node.source.end;
    const edit = rest.test(source)
      ? insertion(rest.lastIndex, lineBreak + text)
      : insertion(node.start, `${text.replace(/;?$/, ";")} `);
    return { name, edits: [edit] };
  }
  const text = appended(unit, source, declaration(name, counts));
  return { name, edits: [insertion(source.length, text)] };
}

function isValueImport(node: Node): boolean {
  return "importKind" in node && node.importKind !== "type";
}
