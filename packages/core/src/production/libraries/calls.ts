import { libraryNamed } from "../../options/libraries/address";
import { calledName, isExported } from "./origin";
import { lengthOf, Libraries, type Shape } from "./recognise";
import type { Library } from "../../options/libraries/table";
import type { Composer } from "../../plan/composer";
import type { AnyPipeline } from "../../plan/pipeline";
import type { AnyStage } from "../../plan/rule";
import { isInReactFunction } from "../../scope/react";
import type { Binding } from "../../scope/scopes";
import { isMember, unwrap, wrapped, type Node, type NodeOf, type Range } from "../../syntax/nodes";
import { contains } from "../../syntax/walk";
import { valueFirst } from "../calls/calls";
import type { Erasure } from "../erasure";
import type { StageReader } from "../calls/stage-reader";

type Call = NodeOf<"CallExpression">;

/** What a composed function must reproduce, or why it cannot. */
type Signature = Pick<Composer, "arity" | "receivers"> & { readonly refusal?: string };

function isCalledBare(node: Node): boolean {
  const { parent } = wrapped(node);
  const isCallee = parent.type === "CallExpression" && parent.callee === wrapped(node);
  // `x |> flow(f(%), g)` gives the function; `x |> name` calls it.
  return isCallee || (parent.type === "PipelineStage" && node.type === "Identifier");
}

/** An arrow can stand neither after `new` nor after `extends`. */
function isConstructed(use: Node): boolean {
  const node = wrapped(use);
  const { parent } = node;
  return parent.type === "NewExpression"
    ? parent.callee === node
    : "superClass" in parent && parent.superClass === node;
}

/** Whether code would mean something else inside a `function` than outside. */
function needsItsPlace(root: Node): boolean {
  return contains(
    root,
    (node) =>
      /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
      (node.type === "Identifier" && node.name === "arguments"),
  );
}

/** Erases the calls of the libraries that the option `libraries` names. */
export class LibraryCalls {
  private readonly libraries: Libraries;
  private readonly chosen: ReadonlySet<Library | undefined>;

  constructor(private readonly erasure: Erasure) {
    const { unit } = erasure.plan;
    this.libraries = new Libraries(unit);
    this.chosen = new Set(unit.options.libraries.map(libraryNamed));
  }

  /** `flow(f, g)` where it is applied to one value, so that it need never be a function. */
  stage(reader: StageReader, node: Call, gap: Range | undefined): AnyStage | undefined {
    const shape = this.shapeOf(node);
    if (!shape || shape.input) return undefined;
    // As the first stage of another `flow`, it would have to drop that one's further arguments.
    const isListed = /^(Call|Array)Expression$/.test(wrapped(node).parent.type);
    if (shape.row.passesOne && isListed && !isCalledBare(node)) return undefined;
    if (!this.take(node, shape, undefined)) return undefined;
    const stages = reader.list(shape.stages, shape.row.shape === "backward");
    return { kind: "composed", node, gap, stages };
  }

  /** What a call becomes, if it is a library's and can be erased. */
  read(reader: StageReader, node: Call): AnyPipeline | Composer | undefined {
    const shape = this.shapeOf(node);
    if (!shape) return undefined;
    const { row, input, stages } = shape;
    if (input || (row.returnsLoneStage && stages.length === 1)) {
      if (!this.take(node, shape, undefined)) return undefined;
      return input
        ? valueFirst(node, input, reader.list(stages, false, input))
        : valueFirst(node, stages[0]!, []);
    }
    const isBackward = row.shape === "backward";
    const ordered = isBackward ? stages.toReversed() : stages;
    const { refusal, ...signature } = this.signatureOf(node, shape, ordered);
    if (!this.take(node, shape, refusal)) return undefined;
    // A `flow` among the stages must stay a function, to be given `this` and pass it on.
    const listed = reader.list(stages, isBackward, undefined, signature.receivers);
    return { kind: "composer", node, stages: listed, isAsync: false, ...signature };
  }

  /** Gives a reason for each use of a library's function that is left and has none yet. */
  reportLeftUses(): void {
    if (this.chosen.size === 0) return;
    const { erasure, libraries } = this;
    const { scopes } = erasure.plan.unit;
    const references = [...scopes.allBindings()]
      .filter(({ identifier }) => libraries.origins.addressOf(identifier))
      .flatMap((binding) => scopes.referencesTo(binding));
    const requires = scopes.globalReferences("require").map(({ parent }) => parent);
    for (let use of [...references, ...requires] as Node[]) {
      while (!libraries.named(use) && isMember(wrapped(use).parent)) use = wrapped(use).parent;
      const named = libraries.named(use);
      if (!named || !this.chosen.has(named.row.library) || erasure.deadCode.isDropped(use))
        continue;
      if (/^(VariableDeclarator|TSTypeQuery|TSQualifiedName)$/.test(wrapped(use).parent.type))
        continue;
      const reason = erasure.isAllowedAt(use) ? "it is used as a value" : 'it is under "no pipe"';
      erasure.refuse(use, named.name, reason);
    }
  }

  private shapeOf(node: Call): Shape | undefined {
    const call = this.chosen.size > 0 ? this.libraries.recognise(node) : undefined;
    if (!call || !this.chosen.has(call.row.library)) return undefined;
    if (call.refusal === undefined) return call;
    this.erasure.refuse(calledName(node.callee), call.name, call.refusal);
    return undefined;
  }

  private take(node: Call, { name, lists }: Shape, refusal: string | undefined): boolean {
    if (!this.erasure.take(node, calledName(node.callee), name, refusal)) return false;
    for (const list of lists) this.erasure.plan.claim(list);
    return true;
  }

  private variableOf(node: Node): Binding | undefined {
    const { parent } = wrapped(node);
    const { scopes } = this.erasure.plan.unit;
    return parent.type === "VariableDeclarator" ? scopes.bindingOf(parent.id) : undefined;
  }

  /** Where this file uses the composed function. */
  private usesOf(node: Node): readonly Node[] {
    const binding = this.variableOf(node);
    return binding ? this.erasure.plan.unit.scopes.referencesTo(binding) : [node];
  }

  /** Whether nobody can give the composed function a `this`, or read its `length`. */
  private isOnlyCalled(node: Node): boolean {
    const binding = this.variableOf(node);
    return !(binding && isExported(binding)) && this.usesOf(node).every(isCalledBare);
  }

  /** `ordered` are the stages in the order in which they run. */
  private signatureOf(node: Node, { row }: Shape, ordered: readonly Node[]): Signature {
    if (this.usesOf(node).some(isConstructed)) return { refusal: "it is used as a constructor" };
    if (row.passesOne) return { arity: 1 };
    if (this.isOnlyCalled(node)) return {};
    const { origins } = this.libraries;
    const given = row.passesThisTo
      ? ordered.slice(0, row.passesThisTo === "first" ? 1 : undefined)
      : [];
    const receivers = new Set(
      given.filter((stage) => !/^(written|plain)$/.test(origins.of(stage).kind)),
    );
    const isInline = (stage: Node) => /^(ArrowFunction|This)Expression$/.test(unwrap(stage).type);
    if (receivers.size > 0 && ordered.some((stage) => isInline(stage) && needsItsPlace(stage))) {
      return { refusal: "it passes on its this, and a stage uses the this or arguments around it" };
    }
    if (receivers.size > 0 && isInReactFunction(node))
      return {
        refusal: "it passes on its this, and React Compiler would skip the component or hook",
      };
    if (row.copiesLengthUpTo === undefined) return { receivers };
    const first = origins.of(ordered[0]!);
    const refusal = "it has the length of its first stage, which cannot be reproduced here";
    if (first.kind !== "written") return { refusal };
    const arity = lengthOf(first.node);
    if (arity === 0) return { receivers };
    const seesMore =
      arity < first.node.params.length ||
      contains(first.node, (each) => each.type === "Identifier" && each.name === "arguments");
    return seesMore ? { refusal } : { receivers, arity };
  }
}
