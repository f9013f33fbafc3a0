import { isMember, memberName, unwrap, type Node } from "../syntax/nodes";
import type { Binding, Scopes } from "./scopes";

/** What an expression names in another module: `fp.pipe` may be `{ from: "lodash/fp", path: ["default", "pipe"] }`. */
export interface Imported {
  readonly from: string;
  /** Empty for the module itself. */
  readonly path: readonly string[];
  /** The local name through which it is reached, unless it is a bare `require(…)`. */
  readonly binding: Binding | undefined;
}

function requiredModule(node: Node, scopes: Scopes): string | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
  const {
    callee,
    arguments: [request],
  } = node;
  const isRequire = callee.type === "Identifier" && callee.name === "require";
  if (!isRequire || request?.type !== "StringLiteral") return undefined;
  return scopes.bindingOf(callee) ? undefined : request.value;
}

function importOfBinding(binding: Binding, scopes: Scopes, depth: number): Imported | undefined {
  const { node, identifier } = binding;
  if (node.type === "TSImportEqualsDeclaration") {
    const reference = node.moduleReference;
    if (reference.type !== "TSExternalModuleReference") return undefined;
    return { from: reference.expression.value, path: [], binding };
  }
  if (node.parent.type === "ImportDeclaration") {
    const from = node.parent.source.value;
    if (node.type === "ImportNamespaceSpecifier") return { from, path: [], binding };
    if (node.type !== "ImportSpecifier") return { from, path: ["default"], binding };
    const { imported } = node;
    return {
      from,
      path: [imported.type === "Identifier" ? imported.name : imported.value],
      binding,
    };
  }
  if (node.type !== "VariableDeclarator" || !node.init || scopes.isReassigned(binding)) {
    return undefined;
  }
  const whole = importOf(node.init, scopes, depth + 1);
  if (!whole || node.id === identifier) return whole && { ...whole, binding };
  const property = identifier.parent;
  if (property.type !== "ObjectProperty" || property.parent !== node.id) return undefined;
  if (property.computed || property.key.type !== "Identifier") return undefined;
  return { from: whole.from, path: [...whole.path, property.key.name], binding };
}

/** Follows renamed and namespace imports, `require`, destructuring and constant aliases. */
export function importOf(expression: Node, scopes: Scopes, depth = 0): Imported | undefined {
  // `const a = b, b = a` leads nowhere.
  if (depth > 8) return undefined;
  const node = unwrap(expression);
  if (isMember(node)) {
    const name = node.type === "MemberExpression" ? memberName(node) : undefined;
    const object = name === undefined ? undefined : importOf(node.object, scopes, depth + 1);
    return object && { from: object.from, path: [...object.path, name!], binding: object.binding };
  }
  const from = requiredModule(node, scopes);
  if (from !== undefined) return { from, path: [], binding: undefined };
  const binding = scopes.bindingOf(node);
  return binding && importOfBinding(binding, scopes, depth);
}

const RUNTIME = /^@?pipewright\/runtime$/;
const ASYNC_RUNTIME = /^(pipewright|@pipewright\/runtime)\/async$/;

/** Whether an expression is one of the runtime's two modules, or anything in it. */
export function isRuntime(expression: Node, scopes: Scopes): boolean {
  const from = importOf(expression, scopes)?.from ?? "";
  return RUNTIME.test(from) || ASYNC_RUNTIME.test(from);
}

function exportOf(entry: RegExp, expression: Node, scopes: Scopes): string | undefined {
  const imported = importOf(expression, scopes);
  const isOurs = imported && entry.test(imported.from);
  return isOurs && imported.path.length === 1 ? imported.path[0] : undefined;
}

/** The name of the export of `pipewright/async` that an expression stands for. */
export function asyncExportOf(expression: Node, scopes: Scopes): string | undefined {
  return exportOf(ASYNC_RUNTIME, expression, scopes);
}

/** The name of the runtime's export that an expression stands for. */
export function runtimeExportOf(expression: Node, scopes: Scopes): string | undefined {
  return exportOf(RUNTIME, expression, scopes);
}
