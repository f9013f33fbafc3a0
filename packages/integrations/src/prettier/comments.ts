import { util, type Printer } from "prettier";
import { endOf, type HostNode } from "../shared/stand-in/tree";
import { stageNeedsParentheses } from "./parentheses";
import { roles } from "./roles";

type Handlers = NonNullable<Printer<HostNode>["handleComments"]>;
type Placement = "ownLine" | "endOfLine" | "remaining";

interface Surroundings {
  comment: HostNode;
  text: string;
  enclosingNode?: HostNode;
  precedingNode?: HostNode;
  followingNode?: HostNode;
}

/** A comment with a line to itself stands above a stage. Any other stays with what it follows. */
function attach(placement: Placement, around: Surroundings): boolean {
  const { comment, text, enclosingNode, precedingNode, followingNode } = around;
  if (placement !== "ownLine") {
    if (precedingNode) util.addTrailingComment(precedingNode, comment);
    return precedingNode !== undefined;
  }
  const role = roles.get(enclosingNode!);
  if (role?.is !== "stage" || stageNeedsParentheses(role.chain, role.link)) return false;
  if (!followingNode || followingNode.comments || !util.hasNewline(text, endOf(comment))) {
    return false;
  }
  util.addLeadingComment(enclosingNode, comment);
  return true;
}

export function commentHandlers(host: Handlers): Handlers {
  const handler = (placement: Placement) => (around: Surroundings) =>
    around.enclosingNode && /^(chain|stage)$/.test(roles.get(around.enclosingNode)?.is ?? "")
      ? attach(placement, around)
      : (host[placement] as unknown as (around: Surroundings) => boolean)(around);
  return {
    ...host,
    ownLine: handler("ownLine"),
    endOfLine: handler("endOfLine"),
    remaining: handler("remaining"),
  };
}

export function isIgnored({ comments = [] }: HostNode): boolean {
  return (comments as { value: string }[]).some(({ value }) => value.trim() === "prettier-ignore");
}
