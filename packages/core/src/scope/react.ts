// React Compiler silently skips a component that holds syntax it cannot read, such as a generator or a
// `finally`. The tests here are those by which it picks its functions, or a little wider.
import {
  isFunction,
  isMember,
  memberName,
  wrapped,
  type FunctionNode,
  type Node,
} from "../syntax/nodes";
import { contains } from "../syntax/walk";

const HOOK = /^use([A-Z\d]|$)/;

/** The `f` of `f` or `o.f`. */
function lastName(node: Node): string {
  if (isMember(node)) return memberName(node) ?? "";
  return node.type === "Identifier" ? node.name : "";
}

function isNamedForReact(fn: FunctionNode): boolean {
  const isReactName = (node: Node) => /^[A-Z]/.test(lastName(node)) || HOOK.test(lastName(node));
  if (fn.type === "FunctionDeclaration") return Boolean(fn.id && isReactName(fn.id));
  const { parent } = wrapped(fn);
  switch (parent.type) {
    case "VariableDeclarator":
      return isReactName(parent.id);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return isReactName(parent.left);
    case "ObjectProperty":
      return isReactName(parent.key);
    case "CallExpression":
      // Erasing `checked(fn, …)` puts `fn` in the place of the call.
      if (/^(memo|forwardRef|checked)$/.test(lastName(parent.callee))) return true;
  }
  // `((props) => <p />) |> memo`
  return parent.type === "PipelineExpression";
}

function usesReact(node: Node): boolean {
  return node.type.startsWith("JSX") || (node.type === "Identifier" && HOOK.test(node.name));
}

function isReactFunction(fn: FunctionNode): boolean {
  const { body } = fn;
  const asks = body.type === "BlockStatement" && body.directives;
  if (asks && asks.some(({ value }) => /^use (memo|forget)\b/.test(value.value))) return true;
  return isNamedForReact(fn) && contains(body, usesReact);
}

/** Whether a node stands, at any depth, in a React component or hook. */
export function isInReactFunction(node: Node): boolean {
  for (; node.type !== "Program"; node = node.parent) {
    if (isFunction(node) && isReactFunction(node)) return true;
  }
  return false;
}
