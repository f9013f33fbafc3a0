import type { Range } from "@pipewright/core/syntax";
import { GENERATED, type TypeView } from "@pipewright/core/type-view";
import { isGenerated } from "./ranges";

/** Whether to offer a completion that would replace this range of the code. */
export function offersCompletion(view: TypeView, name: string, replaced?: Range): boolean {
  if (isGenerated(name)) return false;
  if (!replaced || replaced.start === replaced.end) return true;
  // On a promise, `%.x` would be completed by replacing our rendering of `%` with `(await …)`.
  return view.isCopied(replaced.start) || view.code.startsWith(GENERATED, replaced.start);
}

/** Whether the user wrote the call whose `(` is at this offset of the code. Ours get no signature help. */
export function isUsersCall(view: TypeView, opening: number): boolean {
  return view.isCopied(opening);
}
