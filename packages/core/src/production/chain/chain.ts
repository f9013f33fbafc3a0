import type { Composer } from "../../plan/composer";
import type { AnyPipeline } from "../../plan/pipeline";
import { calling, CATCH, CONTEXT, exitFlag, FINALLY, UNTIL } from "./steps";
import type { AnyStage, Rule } from "../../plan/rule";
import { SCALAR_RULES } from "../stages/scalar";
import { runtimeExportOf } from "../../scope/imports";
import { unwrap, type Node, type Range } from "../../syntax/nodes";
import { valueFirst } from "../calls/calls";
import type { ChainExtensions } from "./extension";
import { chainRefusal, readLinks, type Link, type WrittenChain } from "./links";
import type { Erasure } from "../erasure";
import type { StageReader } from "../calls/stage-reader";

function erased(
  rule: Rule,
  node: Node,
  stages: readonly AnyStage[],
  operands: readonly Node[] = [],
): AnyStage {
  return { kind: "erased", name: "chain", rule, node, gap: undefined, stages, operands };
}

function list(node: Node, stages: readonly AnyStage[], gap?: Range): AnyStage {
  return { kind: "composed", node, gap, stages };
}

/** Turns the steps of one chain into stages. docs/language/chain.md says what each step means. */
class StepReader {
  /** Stages that only prepare variables, and so go first. */
  readonly setUp: AnyStage[] = [];
  private context: Node | undefined;
  private isOptional = false;
  private flag: ReturnType<typeof exitFlag> | undefined;

  constructor(
    private readonly reader: StageReader,
    private readonly isAsync: boolean,
  ) {}

  /** A `catch` or a `finally` takes all that is before it as its first stage. */
  read(start: readonly AnyStage[], links: readonly Link[]): AnyStage[] {
    let stages = [...start];
    for (let rest = links; rest.length > 0;) {
      const end = rest.findIndex(({ method }) => method === "catch" || method === "finally");
      const { flag } = this;
      const run = this.run(end < 0 ? rest : rest.slice(0, end), end >= 0);
      const { node } = rest[0]!;
      stages.push(
        ...(flag && run.length > 0
          ? [erased(UNTIL, node, [erased(flag.read, node, []), list(node, run)])]
          : run),
      );
      if (end < 0) break;
      const guard = rest[end]!;
      const isCatch = guard.method === "catch";
      const handler = isCatch
        ? this.called(guard, 0)
        : this.awaited(erased(calling(false, this.context), guard.node, [], guard.given));
      stages = [erased(isCatch ? CATCH : FINALLY, guard.node, [list(guard.node, stages), handler])];
      rest = rest.slice(end + 1);
    }
    return stages;
  }

  awaited(stage: AnyStage): AnyStage {
    const { node } = stage;
    return this.isAsync
      ? list(node, [stage, { kind: "await", node, gap: undefined }], stage.gap)
      : stage;
  }

  /** Steps with no `catch` or `finally` among them. */
  private run(links: readonly Link[], isGuarded: boolean): AnyStage[] {
    const stages: AnyStage[] = [];
    for (const [index, link] of links.entries()) {
      const { method, node, given } = link;
      if (method === "optional") this.isOptional = true;
      else if (method === "with")
        this.setUp.push(erased(CONTEXT, node, [], [(this.context = given[0]!)]));
      else if (method === "until") {
        const test = [this.unlessNullish(this.called(link, 0))];
        if (isGuarded) test.push(erased(this.exitFlag(node).set, node, []));
        const later = this.run(links.slice(index + 1), isGuarded);
        return [...stages, erased(UNTIL, node, [list(node, test), list(node, later)])];
      } else {
        const stage = list(node, [this.step(link)], link.gap);
        stages.push(method === "defaultTo" ? stage : this.unlessNullish(stage));
      }
    }
    return stages;
  }

  private step(link: Link): AnyStage {
    const { method, node, given } = link;
    if (method === "tap") return erased(SCALAR_RULES.tap!, node, [this.called(link, 0)]);
    if (method === "when")
      return erased(SCALAR_RULES.when!, node, [this.called(link, 0), this.called(link, 1)]);
    if (method === "pipe") {
      return given.length === 1
        ? this.called(link, 0)
        : this.awaited(erased(calling(true, this.context), node, [], given));
    }
    const name = method === "call" ? "invoke" : method === "get" ? "prop" : method;
    return this.awaited(erased(SCALAR_RULES[name]!, node, [], given));
  }

  /** An argument that is called with the value. */
  private called({ given }: Link, index: number): AnyStage {
    const node = given[index]!;
    const seesContext = this.context && unwrap(node).type !== "ArrowFunctionExpression";
    const stage = seesContext
      ? (this.reader.erased(node, undefined) ??
        erased(calling(true, this.context), node, [], [node]))
      : this.reader.stage(node, undefined);
    return this.awaited(stage);
  }

  private unlessNullish(stage: AnyStage): AnyStage {
    return this.isOptional ? erased(SCALAR_RULES.maybe!, stage.node, [stage]) : stage;
  }

  private exitFlag(node: Node): ReturnType<typeof exitFlag> {
    if (!this.flag) this.setUp.push(erased((this.flag = exitFlag()).reset, node, []));
    return this.flag;
  }
}

function plainChainAt(erasure: Erasure, last: Node): WrittenChain | undefined {
  const { unit } = erasure.plan;
  const chain = readLinks(last, (root) => runtimeExportOf(root, unit.scopes) === "chain");
  return chain && erasure.take(last, chain.root, "chain", chainRefusal(unit, chain))
    ? chain
    : undefined;
}

/** What an unbroken `chain(x)….run()` becomes, if `node` is the end of one. */
export function readChain(
  erasure: Erasure,
  reader: StageReader,
  extensions: ChainExtensions,
  node: Node,
): AnyPipeline | Composer | undefined {
  const { plan } = erasure;
  const chain = plainChainAt(erasure, node) ?? extensions.chainAt(node);
  if (!chain) return undefined;
  const { start, steps, end } = chain;
  for (const link of [start, ...steps]) plan.claim(link.node);

  const isAsync = end.method === "runAsync";
  const stepReader = new StepReader(reader, isAsync);
  const isDeferred = start.method === "from";
  const first = isDeferred
    ? erased(calling(false, undefined), start.node, [], start.given)
    : list(start.node, []);
  const body = stepReader.read([stepReader.awaited(first)], steps);
  const stages = [...stepReader.setUp, ...body];

  const input = isDeferred ? undefined : (start.given[0] ?? end.given[0]);
  if (isAsync) return { kind: "composer", node, stages, isAsync, input, isChain: true };
  if (input && start.given.length > 0) return valueFirst(node, input, stages);
  return { kind: "pipeline", node, syntax: "<<", inputs: input ? [input] : [], stages };
}
