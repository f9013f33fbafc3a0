// `const paid = filter(test)` joins the loops that use it. Its arguments stay where they are written,
// as constants, so they are evaluated once. A loop calls them, or copies a short arrow's body.
import { flattened, operandsOf } from "../../plan/apply";
import { hoisted, type Code } from "../../plan/code";
import type { Composer } from "../../plan/composer";
import { homeOf } from "../../plan/home";
import type { Plan } from "../../plan/plan";
import type { AnyStage } from "../../plan/rule";
import { operand, unnamed, valueOf } from "../../plan/value";
import { runtimeExportOf } from "../../scope/imports";
import type { Binding } from "../../scope/scopes";
import {
  isListedStatement,
  isPrimitiveLiteral,
  unwrap,
  wrapped,
  type Node,
  type Range,
} from "../../syntax/nodes";
import { tryRefusal, type Erasure } from "../erasure";
import { isLoopRule, ruleOf } from "../stages/rules";

interface Stored {
  readonly init: Node;
  /** The declaration, with its `export` if it has one. */
  readonly statement: Node;
  readonly stage: AnyStage;
}

function globalsOf(stage: AnyStage): readonly string[] {
  const inner = "stages" in stage ? stage.stages.flatMap(globalsOf) : [];
  return stage.kind === "erased" ? [...(stage.rule.globals ?? []), ...inner] : inner;
}

function holdsTry(stage: AnyStage): boolean {
  if (stage.kind === "erased" && stage.rule.holdsTry) return true;
  return "stages" in stage && stage.stages.some(holdsTry);
}

/** Comments and line breaks stay at the declaration. */
function withoutGaps(stage: AnyStage): AnyStage {
  const inner = "stages" in stage ? { stages: stage.stages.map(withoutGaps) } : {};
  return { ...stage, ...inner, gap: undefined };
}

/** The constants of a file that hold collection stages, or a `flow` that starts or ends with one. */
export class StoredStages {
  private readonly plan: Plan;
  private readonly all = new Map<Binding, Stored>();

  constructor(private readonly erasure: Erasure) {
    this.plan = erasure.plan;
  }

  /** Erases each such constant's stage, if some pipeline of the file uses it. */
  find(read: (init: Node) => AnyStage | undefined): void {
    const { scopes } = this.plan.unit;
    for (const call of scopes.nodesOf("CallExpression")) {
      const declarator = wrapped(call).parent;
      if (declarator.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") continue;
      const declaration = declarator.parent;
      const isLone =
        declaration.type === "VariableDeclaration" &&
        declaration.kind === "const" &&
        declaration.declarations.length === 1;
      const isExported = declaration.parent.type === "ExportNamedDeclaration";
      const statement = isExported ? declaration.parent : declaration;
      const ends = isLone && isListedStatement(statement) ? this.endsOf(call) : [];
      if (!ends.some(Boolean) || this.erasure.deadCode.isDropped(call)) continue;
      // At the top of a component, the framework may run the value apart from what stands before it.
      if (!homeOf(this.plan, call)) continue;
      const binding = scopes.bindingOf(declarator.id)!;
      // A `flow` that has its finisher, and is only called, is best as it is: one function.
      const isCallJoined = ends.length === 1 || ends.at(-1) === "lazy";
      const isUsed = scopes
        .referencesTo(binding)
        .some((use) => this.isReachable(use, statement) && this.isApplied(use, isCallJoined));
      const stage = isUsed && read(call);
      if (stage) this.all.set(binding, { init: call, statement, stage });
    }
  }

  /** The stage that a name holds. That erases the name: the caller must use it. */
  use(name: Node, gap: Range | undefined): AnyStage | undefined {
    const { scopes } = this.plan.unit;
    const stored = this.storedIn(name);
    if (!stored || !this.isReachable(name, stored.statement)) return undefined;
    if (globalsOf(stored.stage).some((global) => scopes.lookup(global, name))) return undefined;
    if (holdsTry(stored.stage) && tryRefusal(name)) return undefined;
    this.erasure.deadCode.drop(name);
    return { kind: "composed", node: name, gap, stages: [withoutGaps(stored.stage)] };
  }

  /** Call once every use is read. It gives the functions for names that are still needed. */
  declare(): Composer[] {
    const { plan, erasure } = this;
    const composers: Composer[] = [];
    for (const [binding, { init, statement, stage }] of this.all) {
      const constants = this.constantsFor(binding, stage);
      const isNeeded =
        statement.type === "ExportNamedDeclaration" ||
        // A component's markup may use it.
        (plan.unit.isReactive && statement.parent.type === "Program") ||
        plan.unit.scopes.referencesTo(binding).some((use) => !erasure.deadCode.isDropped(use));
      if (isNeeded) {
        plan.prepend(homeOf(plan, init)!, hoisted(init, constants));
        const arity = stage.kind === "erased" ? { arity: 1 } : {};
        const stages = flattened([stage]);
        composers.push({ kind: "composer", node: init, stages, isAsync: false, ...arity });
      } else if (constants.length > 0) plan.remove(statement, statement, constants);
      else plan.removeStatement(statement);
    }
    return composers;
  }

  private constantsFor({ name, identifier }: Binding, stage: AnyStage): Code[] {
    const { plan } = this;
    const constants: Code[] = [];
    for (const { node, isOnlyCalled } of operandsOf([stage])) {
      if (plan.stored.has(node)) continue;
      const value = valueOf(plan, node);
      if (value.isRepeatable && isPrimitiveLiteral(value.form!)) {
        plan.stored.set(node, { code: plan.textOf(value.form!), form: value.form! });
        continue;
      }
      const code = plan.freshName(name);
      plan.stored.set(node, { code, form: identifier });
      constants.push([`const ${code} = `, operand(isOnlyCalled ? value : unnamed(value)), "; "]);
    }
    return constants;
  }

  private storedIn(name: Node): Stored | undefined {
    const binding = name.type === "Identifier" && this.plan.unit.scopes.bindingOf(name);
    return binding ? this.all.get(binding) : undefined;
  }

  /** The kind of a collection stage, or those of the first and the last stage of a `flow`. */
  private endsOf(written: Node): (string | undefined)[] {
    const { scopes } = this.plan.unit;
    const node = unwrap(written);
    const init = this.storedIn(node)?.init;
    if (init) return this.endsOf(init);
    const maker = node.type === "CallExpression" ? node.callee : node;
    const { rule } = ruleOf(maker, scopes) ?? {};
    // In `const total = sum(items)`, `sum` is applied and not made.
    const isApplied = node.type === "CallExpression" && node.arguments.length > 0;
    const isStage = rule?.parameters ? maker !== node : !isApplied;
    if (rule) return isLoopRule(rule) && isStage ? [rule.kind] : [];
    const name = runtimeExportOf(maker, scopes);
    if (node.type !== "CallExpression" || (name !== "flow" && name !== "compose")) return [];
    const stages = name === "flow" ? node.arguments : node.arguments.toReversed();
    return stages.length ? [this.endsOf(stages[0]!)[0], this.endsOf(stages.at(-1)!).at(-1)] : [];
  }

  /** Whether the constants of `statement` are in scope at `use`, and have been set. */
  private isReachable(use: Node, { parent }: Node): boolean {
    const isInside = parent.start <= use.start && use.end <= parent.end;
    return (
      isInside && use.type === "Identifier" && this.plan.unit.stability.ofName(use) === "stable"
    );
  }

  private isApplied(use: Node, countsCalls: boolean): boolean {
    const { parent } = wrapped(use);
    if (parent.type === "PipelineStage") return true;
    if (parent.type === "BinaryExpression") return this.plan.isClaimed(parent);
    if (parent.type !== "CallExpression") return false;
    if (parent.callee === wrapped(use)) return countsCalls;
    return /^(pipe|flow|compose)$/.test(
      runtimeExportOf(parent.callee, this.plan.unit.scopes) ?? "",
    );
  }
}
