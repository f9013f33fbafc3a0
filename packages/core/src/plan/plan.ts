import type { Unit } from "../find/unit";
import { bisect } from "../syntax/lines";
import { isListedStatement, statementsOf, type Node, type Range } from "../syntax/nodes";
import { annotationOf } from "./annotations";
import { sizeOf, type Code, type Rewrite } from "./code";
import type { Home } from "./home";

/** A call that production mode could not erase, for `pipewright compile --report`. */
export interface LeftCall {
  readonly node: Node;
  readonly name: string;
  readonly reason: string;
}

interface Prelude {
  readonly home: Home;
  readonly variables: string[];
  readonly statements: Code[];
}

/** All that will change in one file. Passes add to it, and the printer reads it. */
export class Plan {
  readonly leftCalls: LeftCall[] = [];
  /** Operands of a stored stage. Each is evaluated where it is written, and known by this text elsewhere. */
  readonly stored: Map<Node, { readonly code: string; readonly form: Node }> = new Map();
  private readonly sharedFunctions = new Map<string, string>();
  private readonly rewrites: Rewrite[] = [];
  /** Code that `size` has not counted yet. */
  private readonly uncounted: Code[] = [];
  private counted = { rewrites: 0, size: 0 };
  private readonly claimed = new Set<Node>();
  private readonly preludes = new Map<Node, Prelude>();
  private readonly issued = new Set<string>();
  private readonly counters = new Map<string, number>();
  private isModule: boolean | undefined;

  constructor(readonly unit: Unit) {}

  /** The pieces of code that are planned so far. */
  get size(): number {
    const added = this.rewrites.slice(this.counted.rewrites).map(({ code }) => code);
    const size = this.counted.size + sizeOf([added, this.uncounted.splice(0)]);
    this.counted = { rewrites: this.rewrites.length, size };
    return size;
  }

  textOf({ start, end }: Range): string {
    return this.unit.source.slice(start, end);
  }

  /** Announces that a node will be rewritten, so that nothing relies on its order of evaluation. */
  claim(node: Node): void {
    this.claimed.add(node);
  }

  isClaimed(node: Node): boolean {
    return this.claimed.has(node);
  }

  /** Whether a rewrite stands between `node` and its ancestor `root`, or is `root`. */
  isClaimedUpTo(node: Node, root: Node): boolean {
    while (node !== root) if (this.claimed.has((node = node.parent))) return true;
    return false;
  }

  /** `code` must be able to stand where `node` does: see `fitted`. */
  replace(node: Node, code: Code): void {
    this.claim(node);
    this.rewrites.push({ role: "expression", node, start: node.start, end: node.end, code });
  }

  /** Puts `code` in place of a topic or a name. */
  substitute(node: Node, code: Code): void {
    this.rewrites.push({ role: "name", node, start: node.start, end: node.end, code });
  }

  /** Announces that an arrow's body will be printed without the arrow. */
  claimInlined({ node, body }: { node: Node; body: Node }): void {
    this.claim(node);
    this.claim(body.parent);
  }

  /** Puts text around a node, outside any other rewrite of it. */
  wrap(node: Node, before: Code, after: Code): void {
    const { start, end } = node;
    this.rewrites.push({ role: "wrapper", node, start, end, code: [before, node, after] });
  }

  /** Removes `range`, by default all of `node`, or puts `code` that is no expression in its place. */
  remove(node: Node, range: Range = node, code: Code = ""): void {
    this.rewrites.push({ role: "removal", node, start: range.start, end: range.end, code });
  }

  /** Leaves a semicolon where the statements on either side would otherwise join or change meaning. */
  removeStatement(node: Node): void {
    const siblings = statementsOf(node.parent) ?? [];
    const next = siblings[bisect(siblings.length, (index) => siblings[index]!.start > node.start)];
    const isExposed = next && /[([`+\-/<"']/.test(this.unit.source[next.start]!);
    this.remove(node, node, isExposed || !isListedStatement(node) ? ";" : "");
  }

  leave(node: Node, name: string, reason: string): void {
    this.leftCalls.push({ node, name, reason });
  }

  /** A name that the file does not use: `_v`, `_v2`, … */
  freshName(stem = "v"): string {
    let count = this.counters.get(stem) ?? 0;
    let name: string;
    do name = ++count === 1 ? `_${stem}` : `_${stem}${count}`;
    while (this.unit.scopes.isSpelled(name) || this.issued.has(name));
    this.issued.add(name);
    this.counters.set(stem, count);
    return name;
  }

  /** Declares variables, which a branch may share with the statement around it. */
  declare(home: Home, names: readonly string[]): void {
    // They need no braces around a branch: they can stand before the whole `if`.
    while (home.kind === "branch" && !isListedStatement(home.node)) {
      home = { ...home, node: home.node.parent };
    }
    this.declareOwn(home.kind === "branch" ? { ...home, kind: "listed" } : home, names);
  }

  /** Declares variables that are new each time the home runs. */
  declareOwn(home: Home, names: readonly string[]): void {
    this.preludeOf(home).variables.push(...names);
  }

  /** Runs a statement just before the home's own code. */
  prepend(home: Home, statement: Code): void {
    this.preludeOf(home).statements.push(statement);
    this.uncounted.push(statement);
  }

  /** Declares a function at the top level, after the statement that holds `user`. It must hold no user's text. */
  addFunction(user: Node, declaration: Code): void {
    while (user.parent.type !== "Program") user = user.parent;
    const declared = ("declaration" in user && user.declaration) || user;
    const isClosed = this.isClosedAt(user.end) || declared.type === "FunctionDeclaration";
    this.wrap(user, "", [isClosed ? " " : "; ", declaration]);
  }

  /** The name of a function that is declared once for the whole file. `rest` follows its name. */
  sharedFunction(stem: string, user: Node, rest: string): string {
    let name = this.sharedFunctions.get(stem);
    if (!name) {
      this.sharedFunctions.set(stem, (name = this.freshName(stem)));
      this.addFunction(user, `function ${name}${rest}`);
    }
    return name;
  }

  finish(): readonly Rewrite[] {
    for (const { home, variables, statements } of this.preludes.values()) {
      const { kind, node } = home;
      const keyword = kind === "listed" && this.needsVar(node) ? "var" : "let";
      const declaration = variables.length > 0 ? `${keyword} ${variables.join(", ")};` : "";
      const prelude = [declaration && `${declaration} `, statements];
      const annotation = declaration && kind === "listed" && annotationOf(this.unit, node);
      if (kind === "branch") this.wrap(node, ["{ ", prelude], " }");
      else if (kind === "arrow") this.wrap(node, ["{ ", prelude, "return "], "; }");
      else if (!annotation) this.wrap(node, prelude, "");
      else if (keyword === "let") this.declareAbove(annotation, node, declaration, statements);
      // A file's first comment may have to stay first, and a `var` is hoisted.
      else this.wrap(node, statements, [this.isClosedAt(node.end) ? " " : "; ", declaration]);
    }
    return this.rewrites;
  }

  /** Elsewhere `let` is safer: React Compiler skips a `var`, and terser moves its value past an import. */
  private needsVar(statement: Node): boolean {
    const { program, comments, isReactive } = this.unit;
    // In Svelte a top-level `let` is state.
    if (statement.parent !== program || isReactive) return statement.parent === program;
    this.isModule ??= program.body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type));
    const isUnderFirstComment = statement === program.body[0] && comments.length > 0;
    // Two scripts may both have a `_v` at their top level.
    return (
      !this.isModule || (isUnderFirstComment && annotationOf(this.unit, statement) !== undefined)
    );
  }

  private declareAbove(comment: Range, node: Node, declaration: string, statements: Code): void {
    const { source } = this.unit;
    let from = comment.start;
    while (/[ \t]/.test(source[from - 1]!)) from--;
    const isApart = this.isClosedAt(from) || /[{\r\n]/.test(source[from - 1]!);
    const above = { start: comment.start, end: node.start };
    const code = [isApart ? "" : "; ", declaration, " ", above, statements, node];
    this.rewrites.push({ role: "wrapper", node, start: comment.start, end: node.end, code });
  }

  private isClosedAt(offset: number): boolean {
    return this.unit.source[offset - 1] === ";";
  }

  private preludeOf(home: Home): Prelude {
    let prelude = this.preludes.get(home.node);
    if (!prelude) this.preludes.set(home.node, (prelude = { home, variables: [], statements: [] }));
    return prelude;
  }
}
