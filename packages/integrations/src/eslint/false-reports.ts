import {
  isClass,
  isFunction,
  isMember,
  memberName,
  unparenthesized,
  unwrap,
  wrapped,
  type Node,
  type Range,
  type Stage,
} from "@pipewright/core/syntax";
import type { Chain } from "../shared/stand-in/chains";
import type { Reading } from "../shared/stand-in/read";
import type { Report } from "./fixes";

type Test = (report: Report, reading: Reading) => boolean;

const holds = (outer: Range, inner: Range) => outer.start <= inner.start && inner.end <= outer.end;
const isAt = (report: Range, node: Range) => holds(report, node) && holds(node, report);
const parentOf = ({ node }: Chain): Node => wrapped(node).parent;
const lastStageOf = ({ links }: Chain): Node => unparenthesized(links.at(-1)!.operand);
const isStatement = (chain: Chain) => parentOf(chain).type === "ExpressionStatement";

const someChain =
  (test: (chain: Chain, report: Report) => boolean): Test =>
  (report, { chains }) =>
    chains.some((chain) => test(chain, report));

const someFunctionStage =
  (test: (stage: Node, report: Report) => boolean): Test =>
  (report, { analysis }) =>
    analysis!.pipelines
      .flatMap(({ stages }) => stages)
      .flatMap((stage): readonly Stage[] => (stage.kind === "composed" ? stage.stages : [stage]))
      .some(({ kind, node }) => kind === "call" && test(unwrap(node), report));

/** `%.catch(f)`, `%.then(f, g)`, or either before `.finally(h)`. */
function handlesRejection(node: Node): boolean {
  if (node.type !== "CallExpression" || !isMember(node.callee)) return false;
  const method = memberName(node.callee);
  if (method === "finally") return handlesRejection(node.callee.object);
  return node.arguments.length === (method === "catch" ? 1 : method === "then" ? 2 : -1);
}

const isAroundChain = someChain((chain, report) => isAt(report, parentOf(chain)));

const isAtFunctionHead = someFunctionStage(
  (stage, { start }) => isFunction(stage) && stage.start <= start && start < stage.body.start,
);

const isAtTopic: Test = (report, { analysis }) =>
  analysis!.unit.scopes.nodesOf("TopicReference").some((topic) => isAt(report, topic));

/** Rules that take the worst view of a node they do not know, and where they are wrong to. */
const FALSE_REPORTS: Record<string, Test> = {
  // A pipeline may give an error or a class, as a call may.
  "no-throw-literal": isAroundChain,
  "prefer-promise-reject-errors": (report, reading) =>
    !report.message.ruleId!.includes("/") && isAroundChain(report, reading),
  "constructor-super": someChain((chain, report) => {
    const parent = parentOf(chain);
    return report.message.messageId === "badSuper" && isClass(parent) && holds(parent, report);
  }),

  // A function stage is called at once, with its receiver.
  "unbound-method": someFunctionStage((stage, report) => isAt(report, stage)),
  "no-loop-func": isAtFunctionHead,
  "explicit-function-return-type": isAtFunctionHead,

  // The last stage stands where the pipeline does.
  "no-confusing-void-expression": someChain(
    (chain, report) => isStatement(chain) && isAt(report, lastStageOf(chain)),
  ),
  "no-floating-promises": someChain(
    (chain, report) =>
      isAt(report, parentOf(chain)) &&
      chain.links.at(-1)!.kind === "topic" &&
      handlesRejection(lastStageOf(chain)),
  ),

  // Nobody chose the topic's name, and a lone await has no operand to keep a space from.
  "id-length": isAtTopic,
  "id-match": isAtTopic,
  "space-unary-ops": someChain(({ links }, report) =>
    links.some(({ kind, operand }) => kind === "await" && isAt(report, operand)),
  ),

  "no-lone-blocks": (report, { analysis }) =>
    analysis!.unit.directives.statements.some(({ node }) => isAt(report, node.parent)),
};

export function isFalseReport(report: Report, reading: Reading): boolean {
  // Plugins republish ESLint's rules under their own prefixes.
  const name = report.message.ruleId?.split("/").at(-1) ?? "";
  return Object.hasOwn(FALSE_REPORTS, name) && FALSE_REPORTS[name]!(report, reading);
}
