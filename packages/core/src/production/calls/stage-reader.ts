import { between } from "../../find/pipeline";
import type { Composer } from "../../plan/composer";
import type { Plan } from "../../plan/plan";
import type { AnyStage, Parameter, Rule } from "../../plan/rule";
import { exportOf, isLoopRule, ruleOf, sourceRuleOf } from "../stages/rules";
import { WITH_ARGUMENTS } from "../stages/scalar";
import { runtimeExportOf } from "../../scope/imports";
import { isPrimitiveLiteral, unwrap, type Node, type NodeOf, type Range } from "../../syntax/nodes";
import { asyncRefusal, tryRefusal, type Erasure } from "../erasure";
import type { StoredStages } from "../loops/stored";

/** Past this many arguments, conditionals would nest too deeply. */
const MOST_ARGUMENTS = 60;

const WEAK_FOR_OF = "the target has no for…of that reads and closes every iterable";

/** Why the runtime would refuse an argument, if that is plain to see. */
function refusalOf(kind: Parameter, argument: Node): string | undefined {
  const node = unwrap(argument);
  if (node.type === "SpreadElement") return "an argument is spread";
  if (kind === "key" && node.type === "ObjectExpression") return undefined;
  if (kind === "stage" || kind === "callback" || kind === "key") {
    const isData = isPrimitiveLiteral(node) || /^(Array|Object)Expression$/.test(node.type);
    return isData || (node.type === "Identifier" && node.name === "undefined")
      ? "an argument is not a function"
      : undefined;
  }
  if (kind === "size" && node.type === "NumericLiteral" && node.value < 1)
    return "the size is less than 1";
  if (kind !== "cases") return undefined;
  const isPair = (pair: Node | null) =>
    pair?.type === "ArrayExpression" &&
    pair.elements.length === 2 &&
    pair.elements.every((each) => each && !refusalOf("stage", each));
  const isWrittenOut =
    node.type === "ArrayExpression" &&
    node.elements.length <= MOST_ARGUMENTS &&
    node.elements.every(isPair);
  return isWrittenOut ? undefined : "its cases are not written out as [test, stage] pairs";
}

export function listRefusal(nodes: readonly Node[]): string | undefined {
  return nodes.map((node) => refusalOf("stage", node)).find(Boolean);
}

/** A `check` or a `dbg` of which nothing is left. Code is planned as if it had not been written. */
export function isIdle(stage: AnyStage): boolean {
  return stage.kind === "erased" && /^(check|dbg)$/.test(stage.name) && stage.operands.length === 0;
}

/** Reads a stage that another library makes of further stages. */
interface OtherStages {
  stage(
    reader: StageReader,
    node: NodeOf<"CallExpression">,
    gap: Range | undefined,
  ): AnyStage | undefined;
}

/** Reads the expressions that stand as stages, and finds the runtime's own among them. */
export class StageReader {
  /** The runtime's stages that stand as callbacks, as in `map(prop("n"))`. Each becomes an arrow. */
  readonly callbacks: Composer[] = [];
  private readonly plan: Plan;

  constructor(
    private readonly erasure: Erasure,
    private readonly libraries: OtherStages,
    private readonly stored: StoredStages,
  ) {
    this.plan = erasure.plan;
  }

  /** The stage that `node` builds, if it can be erased. That erases it: the caller must use it. */
  erased(written: Node, gap: Range | undefined): AnyStage | undefined {
    const { scopes } = this.plan.unit;
    const node = unwrap(written);
    if (!this.erasure.isAllowedAt(node)) return undefined;
    const offered = this.erasure.offeredStages.get(node);
    if (offered && this.erasure.offeredStages.delete(node)) return { ...offered, gap };
    if (node.type !== "CallExpression") {
      const bare = ruleOf(node, scopes);
      if (!bare) return this.stored.use(node, gap);
      return bare.rule.parameters
        ? undefined
        : this.read(bare.name, bare.rule, node, node, [], gap);
    }
    const composed = this.libraries.stage(this, node, gap);
    if (composed) return composed;
    const maker = unwrap(node.callee);
    if (maker.type === "CallExpression") {
      const isAdapter =
        runtimeExportOf(maker.callee, scopes) === "stage" && maker.arguments.length === 1;
      const stage =
        isAdapter &&
        this.read(
          "stage",
          WITH_ARGUMENTS,
          node,
          maker.callee,
          [...maker.arguments, ...node.arguments],
          gap,
        );
      if (stage) this.plan.claim(maker);
      return stage || undefined;
    }
    const name = runtimeExportOf(maker, scopes) ?? "";
    if (name === "flow" || name === "compose") {
      if (!this.erasure.take(node, maker, name, listRefusal(node.arguments))) return undefined;
      return { kind: "composed", node, gap, stages: this.list(node.arguments, name === "compose") };
    }
    const made = ruleOf(maker, scopes);
    const isMaker = made?.rule.parameters || (made?.name === "unique" && !node.arguments.length);
    return isMaker ? this.read(made.name, made.rule, node, maker, node.arguments, gap) : undefined;
  }

  /** `range(…)` or `repeat(…)` as a loop's first stage, if it can be erased. */
  source(written: Node): AnyStage | undefined {
    const node = unwrap(written);
    if (node.type !== "CallExpression" || !this.erasure.isAllowedAt(node)) return undefined;
    const maker = unwrap(node.callee);
    const made = sourceRuleOf(maker, this.plan.unit.scopes);
    return made && this.read(made.name, made.rule, node, maker, node.arguments, undefined);
  }

  /** An argument that is a stage. A function that is not the runtime's is called with no receiver. */
  stage(node: Node, gap: Range | undefined): AnyStage {
    return this.erased(node, gap) ?? { kind: "call", node, gap, keepsReceiver: false };
  }

  /**
   * Arguments that are stages, in the order in which they run. `previous` stands just before them.
   * Those in `opaque` stay calls.
   */
  list(
    nodes: readonly Node[],
    runsBackward: boolean,
    previous?: Node,
    opaque?: ReadonlySet<Node>,
  ): AnyStage[] {
    const ordered = runsBackward ? nodes.toReversed() : nodes;
    const stages = ordered.map((node, index): AnyStage => {
      const neighbour = ordered[index - 1] ?? previous;
      const gap = neighbour && (runsBackward ? between(node, neighbour) : between(neighbour, node));
      return opaque?.has(node)
        ? { kind: "call", node, gap, keepsReceiver: false }
        : this.stage(node, gap);
    });
    // In `pipeAsync` even an idle stage has its turn, which is awaited.
    const call = nodes[0]?.parent;
    const runner =
      call?.type === "CallExpression" && runtimeExportOf(call.callee, this.plan.unit.scopes);
    if (runner && runner.endsWith("Async")) return stages;
    // `flow(check(…), f)` still gives `f` only one argument.
    return stages.filter((stage, index) => !isIdle(stage) || (index === 0 && !previous));
  }

  private read(
    name: string,
    rule: Rule,
    node: Node,
    maker: Node,
    given: readonly Node[],
    gap: Range | undefined,
  ): AnyStage | undefined {
    const kindAt = (index: number) => rule.parameters?.[index] ?? rule.rest;
    const shadowed = rule.globals?.find((global) => this.plan.unit.scopes.lookup(global, node));
    const fits =
      given.length >= (rule.required ?? rule.parameters?.length ?? 0) &&
      given.length <= MOST_ARGUMENTS &&
      given.every((_, index) => kindAt(index));
    const isAsync = isLoopRule(rule) && rule.isAsync;
    const hasOptions = isAsync && /^(map|forEach)$/.test(name) && given.length === 2;
    const refusal =
      (hasOptions ? "it has options, which the runtime carries out" : undefined) ??
      (isLoopRule(rule) && this.plan.unit.weakensForOf ? WEAK_FOR_OF : undefined) ??
      (isAsync ? asyncRefusal(this.plan.unit) : undefined) ??
      given.map((each, index) => refusalOf(kindAt(index) ?? "value", each)).find(Boolean) ??
      (fits ? undefined : "it has too few or too many arguments") ??
      (rule.holdsTry ? tryRefusal(node) : undefined) ??
      (shadowed && `its code needs the built-in ${shadowed}, which is shadowed here`);
    if (!this.erasure.take(node, maker, name, refusal)) return undefined;

    const stages: AnyStage[] = [];
    const operands: Node[] = [];
    for (const [index, argument] of given.entries()) {
      const kind = kindAt(index);
      if (kind === "cases") stages.push(...this.cases(unwrap(argument)));
      else if (kind === "stage") stages.push(this.stage(argument, undefined));
      else operands.push(kind === "key" ? this.withoutDesc(argument) : argument);
      if (kind === "callback" || kind === "key") this.readCallback(unwrap(operands.at(-1)!));
    }
    return { kind: "erased", name, rule, node, gap, stages, operands };
  }

  /** The `f` of `desc(f)`, or any other key as it is. */
  private withoutDesc(key: Node): Node {
    const node = unwrap(key);
    if (node.type !== "CallExpression" || node.arguments.length !== 1) return key;
    const [maker, callback] = [unwrap(node.callee), node.arguments[0]!];
    const isDesc = exportOf(maker, this.plan.unit.scopes) === "desc";
    return isDesc && this.erasure.take(node, maker, "desc", refusalOf("callback", callback))
      ? callback
      : key;
  }

  private readCallback(node: Node): void {
    const maker = node.type === "CallExpression" ? node.callee : node;
    // Unlike `flow(…)`, these ignore all arguments but the first.
    const isUnary = ruleOf(maker, this.plan.unit.scopes) !== undefined;
    const stage = isUnary && this.erased(node, undefined);
    if (stage)
      this.callbacks.push({ kind: "composer", node, stages: [stage], isAsync: false, arity: 1 });
  }

  private cases(node: Node): AnyStage[] {
    if (node.type !== "ArrayExpression") return [];
    this.plan.claim(node);
    return node.elements.flatMap((each) =>
      node.parent.type === "ArrayExpression" ? [this.stage(each!, undefined)] : this.cases(each!),
    );
  }
}
