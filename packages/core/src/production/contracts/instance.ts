// Follows a `new Closet()` to every place where it is used.
import type { Scopes } from "../../scope/scopes";
import { memberName, wrapped, type Node } from "../../syntax/nodes";
import { callOf, isExported, type Call } from "./uses";

/** `instance.method(…)`. */
export interface MethodCall {
  readonly call: Call;
  readonly receiver: Node;
}

export interface Instance {
  readonly creation: Node;
  readonly addRules: MethodCall[];
  readonly addTypes: MethodCall[];
  readonly execType: MethodCall[];
  /** The expressions that give the instance and are a whole statement or a variable's value. */
  readonly ends: Node[];
  /** Why code that we cannot see may use it. */
  escape?: string;
}

export function followInstance(creation: Node, scopes: Scopes): Instance {
  const instance: Instance = { creation, addRules: [], addTypes: [], execType: [], ends: [] };
  // A set, since `var a = new Closet(), b = a` and `var a = b` may lead to one place twice.
  const pending = new Set([creation]);
  for (const each of pending) {
    const node = wrapped(each);
    const { parent } = node;
    if (parent.type === "ExpressionStatement") {
      instance.ends.push(node);
    } else if (parent.type === "VariableDeclarator") {
      const binding = scopes.bindingOf(parent.id);
      const isConstant = binding && scopes.initializerOf(binding) === node;
      if (isExported(parent)) instance.escape ??= "the instance is exported";
      if (!isConstant) instance.escape ??= "the instance is not kept in a constant";
      for (const reference of binding ? scopes.referencesTo(binding) : []) pending.add(reference);
      instance.ends.push(node);
    } else {
      const name =
        parent.type === "MemberExpression" && parent.object === node && memberName(parent);
      const call = callOf(parent);
      if (call && (name === "addRules" || name === "addTypes" || name === "execType")) {
        instance[name].push({ call, receiver: node });
        if (name !== "execType") pending.add(call);
      } else {
        instance.escape ??= parent.type.startsWith("Export")
          ? "the instance is exported"
          : "the instance escapes to code that may call addRules";
      }
    }
  }
  return instance;
}
