import type { Unit } from "../find/unit";
import { importOf } from "../scope/imports";
import type { Binding } from "../scope/scopes";
import { commentsIn } from "../syntax/comments";
import { isListedStatement, type Node, type NodeOf } from "../syntax/nodes";
import { walk } from "../syntax/walk";
import { offsetOf, type Edit } from "./edits";
import { itemRemovals, removal, statementRemoval } from "./removal";

/** The names that an expression mentions. */
export function namesIn(root: Node): string[] {
  const names: string[] = [];
  walk(root, (node) => void (node.type === "Identifier" && names.push(node.name)));
  return names;
}

function trimImport(unit: Unit, node: NodeOf<"ImportDeclaration">, gone: Set<Node>): Edit[] {
  const { specifiers, source } = node;
  const isGone = (specifier: (typeof specifiers)[number]) => gone.has(specifier.local);
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
  const [first, second] = specifiers;
  const edits: Edit[] = [];
  if (second && first!.type === "ImportDefaultSpecifier") {
    const comma = offsetOf(unit, { start: first!.end, end: second.start }, ",");
    const last = specifiers.at(-1)!;
    if (specifiers.slice(1).every(isGone)) {
      const brace = offsetOf(unit, { start: last.end, end: source.start }, "}");
      const rest = { start: comma, end: Math.max(last.end, brace + 1) };
      const isPlain = commentsIn(unit.comments, rest).length === 0;
      // In `import a,{b}from "c"`, only the braces keep two words apart.
      const text = unit.source[rest.end] === "f" ? " " : "";
      return [isPlain ? { ...rest, text } : removal(unit, rest)];
    }
    if (isGone(first!)) edits.push(removal(unit, { start: first!.start, end: comma + 1 }));
  }
  if (!named.some(isGone)) return edits;
  return [...edits, ...itemRemovals(unit, named, (index) => isGone(named[index]!), source.start)];
}

function isEmptied({ id }: NodeOf<"VariableDeclarator">, gone: Set<Node>): boolean {
  if (id.type !== "ObjectPattern") return gone.has(id);
  return id.properties.every((each) => each.type === "ObjectProperty" && gone.has(each.value));
}

function trimVariables(unit: Unit, node: NodeOf<"VariableDeclaration">, gone: Set<Node>): Edit[] {
  const { declarations } = node;
  const edits = declarations.flatMap((declarator) => {
    const { id } = declarator;
    if (id.type !== "ObjectPattern" || isEmptied(declarator, gone)) return [];
    const isGone = (index: number) => {
      const property = id.properties[index]!;
      return property.type === "ObjectProperty" && gone.has(property.value);
    };
    return itemRemovals(unit, id.properties, isGone, id.end);
  });
  const isGone = (index: number) => isEmptied(declarations[index]!, gone);
  return [...edits, ...itemRemovals(unit, declarations, isGone, node.end)];
}

/** The statement from which a binding can be taken without a trace. */
function statementOf({ node }: Binding): Node | undefined {
  if (node.type === "TSImportEqualsDeclaration") return node.isExport ? undefined : node;
  // In `const { pipe, ...rest } = R`, `rest` would gain a member.
  const pattern = node.type === "VariableDeclarator" && node.id.type === "ObjectPattern" && node.id;
  if (pattern && pattern.properties.at(-1)?.type === "RestElement") return undefined;
  return isListedStatement(node.parent) ? node.parent : undefined;
}

/** `{typeof pipe}`, `{@link pipe}` and `{R.Placeholder}` use a name. An `@example` does not. */
function isInJsDoc({ comments }: Unit, name: string): boolean {
  const word = String.raw`(?<![\w$.])${name.replaceAll("$", "\\$")}(?![\w$])`;
  const use = new RegExp(
    String.raw`(\{@link\w*|@see)\s+${word}|@(?!example)\w+\s*\{[^@]*?(typeof\s+${word}|${word}\.\w)`,
  );
  return comments.some(({ value }) => value.startsWith("*") && use.test(value));
}

/** Whether a module must still be loaded when nothing is taken from it. */
export type HasEffects = (specifier: string) => boolean;

export interface Sweep {
  readonly edits: readonly Edit[];
  /** The names that the removed code mentioned, which may be unused in turn. */
  readonly names: readonly string[];
}

/** Removes the imports, `require` calls and aliases of these names that nothing uses. */
export function sweepUnused(
  unit: Unit,
  names: ReadonlySet<string>,
  hasEffects: HasEffects = () => false,
): Sweep {
  const { scopes, program, reporter } = unit;
  const isRemovable = ({ identifier, node }: Binding) => {
    const imported = importOf(identifier, scopes);
    return imported && (node.parent.type === "ImportDeclaration" || !hasEffects(imported.from));
  };
  const unused = [...scopes.allBindings()].filter(
    (binding) =>
      names.has(binding.name) &&
      scopes.referencesTo(binding).length === 0 &&
      !isInJsDoc(unit, binding.name) &&
      isRemovable(binding) &&
      statementOf(binding),
  );
  const gone = new Set(unused.map(({ identifier }) => identifier));
  const goesWhole = (node: Node): boolean => {
    if (node.type === "ImportDeclaration")
      return node.specifiers.every((each) => gone.has(each.local));
    return (
      node.type !== "VariableDeclaration" ||
      node.declarations.every((each) => isEmptied(each, gone))
    );
  };
  const statements = new Set(unused.map((binding) => statementOf(binding)!));
  const staysBare = (node: Node) =>
    node.type === "ImportDeclaration" && goesWhole(node) && hasEffects(node.source.value);
  const removed = new Set([...statements].filter((node) => goesWhole(node) && !staysBare(node)));
  // With no import or export left, a module would be read as a script, and lose its strict mode.
  const marks = program.body.filter(({ type }) => /^(TS)?(Import|Export)/.test(type));
  const staysModule = /\.m[jt]s$/i.test(reporter.file) || marks.some((node) => !removed.has(node));
  const edits = [...statements].flatMap((node) => {
    if (removed.has(node)) {
      return statementRemoval(
        unit,
        node,
        removed,
        !staysModule && node === marks[0] ? "export {};" : undefined,
      );
    }
    if (node.type === "ImportDeclaration") {
      const clause = { start: node.start, end: node.source.start };
      return staysBare(node) ? removal(unit, clause, "import ") : trimImport(unit, node, gone);
    }
    return node.type === "VariableDeclaration" ? trimVariables(unit, node, gone) : [];
  });
  const values = unused.flatMap(
    ({ node }) => (node.type === "VariableDeclarator" && node.init) || [],
  );
  return { edits, names: values.flatMap(namesIn) };
}
