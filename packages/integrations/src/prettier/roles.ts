import type { Chain, Link } from "../shared/stand-in/chains";
import type { HostNode } from "../shared/stand-in/tree";

/**
 * Our nodes wear types that Prettier knows, so that it lays out the code around them as it does
 * around any operator. A role says what each really is.
 */
export type Role =
  | { readonly is: "chain"; readonly chain: Chain }
  | { readonly is: "stage"; readonly chain: Chain; readonly link: Link }
  | { readonly is: "word"; readonly text: string }
  | { readonly is: "file"; readonly topic: string };

export const roles: WeakMap<HostNode, Role> = new WeakMap();
