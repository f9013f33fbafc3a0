import type { Binding } from "../scope/scopes";
import {
  isMember,
  isShift,
  memberName,
  unwrap,
  wrapped,
  type Node,
  type ShiftNode,
} from "../syntax/nodes";
import type { Evidence } from "./evident";
import type { Unit } from "./unit";

const CAPITALS = /^[^a-z]*[A-Z][^a-z]*$/;
const BIT_OPERATOR = /^([&|^]=?|~|>>>=?|>>=|<<=)$/;
const ARITHMETIC = /^([-+*/%<>]=?|\*\*=?)$/;

/** A name, and the way from it to an operand: `bits.width(a)` is `bits` and `".width()"`. */
interface Path {
  readonly root: Node;
  readonly steps: string;
}

function stepOf(node: Node): { from: Node; text: string } | undefined {
  if (isMember(node)) return { from: node.object, text: `.${memberName(node) ?? "?"}` };
  return node.type === "CallExpression" ? { from: node.callee, text: "()" } : undefined;
}

export function pathOf(operand: Node): Path {
  let [root, steps] = [unwrap(operand), ""];
  for (let step = stepOf(root); step; step = stepOf(root)) {
    [root, steps] = [unwrap(step.from), step.text + steps];
  }
  return { root, steps };
}

/** What suggests, without proving it, that the would-be function of a shift is a number. */
export class NumericSigns {
  private readonly feeding = new Map<Node, boolean>();
  private readonly inArithmetic = new Map<Binding, ReadonlySet<string>>();

  constructor(
    private readonly unit: Unit,
    private readonly evidence: Evidence,
    private readonly isRealShift: (shift: Node) => boolean,
  ) {}

  /** Of a would-be function itself: it is in capitals, or the file does arithmetic with it. */
  areIn(operand: Node): boolean {
    const { root, steps } = pathOf(operand);
    if (root.type !== "Identifier") return false;
    if (CAPITALS.test((root.name + steps).split(".").at(-1)!)) return true;
    const binding = this.unit.scopes.bindingOf(root);
    return binding !== undefined && this.pathsInArithmetic(binding).has(steps);
  }

  /** Whether a shift's result goes, perhaps through further shifts, into a bit operator. */
  feedsBits(shift: ShiftNode): boolean {
    const run: Node[] = [];
    let node: Node = shift;
    let feeds = this.feeding.get(node);
    while (feeds === undefined) {
      run.push(node);
      node = wrapped(node).parent;
      feeds = this.isBitOperator(node) || (isShift(node) && this.feeding.get(node));
    }
    for (const each of run) this.feeding.set(each, feeds);
    return feeds;
  }

  /** Evidently a number, and not one of the other primitives that cannot be called. */
  isNumeric(operand: Node): boolean {
    const node = unwrap(operand);
    const isOther = /^(String|Template|Boolean|Null)Literal$/.test(node.type);
    return !isOther && this.evidence.isNumber(operand);
  }

  private isBitOperator(node: Node): boolean {
    if (isShift(node)) return this.isRealShift(node);
    return "operator" in node && BIT_OPERATOR.test(node.operator);
  }

  private pathsInArithmetic(binding: Binding): ReadonlySet<string> {
    const known = this.inArithmetic.get(binding);
    if (known) return known;
    const paths = new Set<string>();
    for (const reference of this.unit.scopes.referencesTo(binding)) {
      let node = wrapped(reference);
      while (stepOf(node.parent)?.from === node) node = wrapped(node.parent);
      const { parent } = node;
      const computes = "operator" in parent && ARITHMETIC.test(parent.operator);
      if (computes || this.isBitOperator(parent)) paths.add(pathOf(node).steps);
    }
    this.inArithmetic.set(binding, paths);
    return paths;
  }
}
