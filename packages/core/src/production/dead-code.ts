import { join, type Code } from "../plan/code";
import type { Plan } from "../plan/plan";
import { importOf } from "../scope/imports";
import { isReference } from "../scope/references";
import type { Binding } from "../scope/scopes";
import { isListedStatement, type Node, type NodeOf } from "../syntax/nodes";
import { walk } from "../syntax/walk";
import { keepModule } from "./module-marker";

const JSX_PRAGMA = /(?<=@jsx(?:Frag)?\s+)[\w$]+/g;

/** Removes the imports, `require` calls and aliases that only erased code used. */
export class DeadCode {
  private readonly dropped = new Set<Node>();
  private readonly suspects = new Set<Binding>();
  /** The statements that lose all or some of their text. */
  private readonly statements = new Set<Node>();
  private jsxNames: string[] | undefined;

  constructor(private readonly plan: Plan) {}

  /** Notes that a node's text will not be printed. */
  drop(node: Node): void {
    this.dropped.add(node);
    walk(node, (each) => {
      const binding =
        each.type === "Identifier" && isReference(each) && this.plan.unit.scopes.bindingOf(each);
      if (binding) this.suspect(binding);
    });
  }

  /** Has `sweep` look at a binding, even one that it has looked at before. */
  suspect(binding: Binding): void {
    this.suspects.delete(binding);
    this.suspects.add(binding);
  }

  /** Removes a statement, or one variable of a declaration. */
  remove(node: Node): void {
    this.drop(node);
    this.statements.add(node.type === "VariableDeclarator" ? node.parent : node);
  }

  isDropped(node: Node): boolean {
    for (; node.type !== "Program"; node = node.parent) if (this.dropped.has(node)) return true;
    return false;
  }

  /** Call once, when nothing more will be dropped. */
  sweep(): void {
    const { statements } = this;
    for (const binding of this.suspects) {
      const statement = this.removableStatementOf(binding);
      if (!statement || !this.isUnused(binding.identifier) || this.isDropped(binding.node))
        continue;
      statements.add(statement);
      const { node } = binding;
      if (node.type !== "VariableDeclarator") continue;
      const isEmptied =
        node.id.type !== "ObjectPattern" ||
        node.id.properties.every((each) => this.isUnusedProperty(each));
      if (isEmptied) this.drop(node);
    }
    const removed = new Set([...statements].filter((each) => this.isEmptied(each)));
    const last = keepModule(this.plan, statements, removed);
    for (const statement of statements) {
      const marker = statement === last ? "export {};" : "";
      if (removed.has(statement) && marker) this.plan.remove(statement, statement, marker);
      else if (removed.has(statement)) this.plan.removeStatement(statement);
      else if (statement.type === "ImportDeclaration") this.trimImport(statement, marker);
      else if (statement.type === "VariableDeclaration") this.trimVariables(statement);
    }
  }

  private isEmptied(statement: Node): boolean {
    if (statement.type === "ImportDeclaration") {
      return statement.specifiers.every(({ local }) => this.isUnused(local));
    }
    return (
      statement.type !== "VariableDeclaration" ||
      statement.declarations.every((each) => this.dropped.has(each))
    );
  }

  private isUnused(identifier: Node): boolean {
    const { scopes } = this.plan.unit;
    const binding = scopes.bindingOf(identifier);
    if (scopes.isDynamic || (binding && this.mayServeJsx(binding))) return false;
    return (
      binding !== undefined && scopes.referencesTo(binding).every((use) => this.isDropped(use))
    );
  }

  /** `<a />` may compile to `React.createElement(…)`, with no mention of `React` in the source. */
  private mayServeJsx({ name }: Binding): boolean {
    const { comments, source } = this.plan.unit;
    this.jsxNames ??= !/<\/|\/>/.test(source)
      ? []
      : ["React", ...comments.flatMap(({ value }) => value.match(JSX_PRAGMA) ?? [])];
    return this.jsxNames.includes(name);
  }

  private isUnusedProperty(property: Node): boolean {
    return (
      property.type === "ObjectProperty" && !property.computed && this.isUnused(property.value)
    );
  }

  private removableStatementOf({ node, identifier }: Binding): Node | undefined {
    if (!importOf(identifier, this.plan.unit.scopes)) return undefined;
    if (node.type === "TSImportEqualsDeclaration") return node.isExport ? undefined : node;
    const hasRest =
      node.type === "VariableDeclarator" &&
      node.id.type === "ObjectPattern" &&
      node.id.properties.at(-1)?.type === "RestElement";
    return isListedStatement(node.parent) && !hasRest ? node.parent : undefined;
  }

  private trimImport(statement: NodeOf<"ImportDeclaration">, marker: string): void {
    const kept = statement.specifiers.filter(({ local }) => !this.isUnused(local));
    const named = kept.filter((each) => each.type === "ImportSpecifier");
    // Under `verbatimModuleSyntax`, `import { type A }` would still load the module.
    const leavesTypes =
      named.length === kept.length && named.every((each) => each.importKind === "type");
    const kind = leavesTypes ? "type" : (statement.importKind ?? "value");
    const names = named.map((each) =>
      leavesTypes ? { start: each.imported.start, end: each.end } : each,
    );
    const clauses: Code[] = kept.filter((each) => each.type !== "ImportSpecifier");
    if (names.length > 0) clauses.push(["{ ", join(names, ", "), " }"]);
    const from = { start: statement.source.start, end: statement.end };
    this.plan.remove(statement, statement, [
      marker && `${marker} `,
      kind === "value" ? "import " : `import ${kind} `,
      join(clauses, ", "),
      " from ",
      from,
    ]);
  }

  private trimVariables(statement: NodeOf<"VariableDeclaration">): void {
    const kept = statement.declarations.filter((each) => !this.dropped.has(each));
    const trimmed = kept.map((declarator): Code => {
      const { id, init } = declarator;
      if (id.type !== "ObjectPattern" || !init || !importOf(init, this.plan.unit.scopes))
        return declarator;
      const properties = id.properties.filter((each) => !this.isUnusedProperty(each));
      return id.properties.at(-1)?.type === "RestElement"
        ? declarator
        : ["{ ", join(properties, ", "), " } = ", init];
    });
    this.plan.remove(statement, statement, [`${statement.kind} `, join(trimmed, ", "), ";"]);
  }
}
