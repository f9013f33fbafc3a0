import { doc, type AstPath, type Doc, type ParserOptions, type Printer } from "prettier";
import type { Chain, Link } from "../shared/stand-in/chains";
import type { HostNode } from "../shared/stand-in/tree";
import { commentHandlers, isIgnored } from "./comments";
import { chainNeedsParentheses, isInStage, stageNeedsParentheses } from "./parentheses";
import { roles } from "./roles";

const { group, indent, line, softline } = doc.builders;

type Path = AstPath<HostNode>;
type Print = Parameters<Printer<HostNode>["print"]>[2];

/** Parents that put a broken operator chain on lines of its own, indented already. */
const INDENTS_ITSELF =
  /^(VariableDeclarator|(Assignment|ArrowFunction|Parenthesized)Expression|(Return|Throw|If|While|DoWhile|Switch)Statement|TemplateLiteral|JSXExpressionContainer)$|Property$|Definition$/;

const HOLDS_STATEMENTS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/;

function firstText(printed: Doc): string {
  if (typeof printed === "string") return printed;
  if (!Array.isArray(printed)) {
    if ("parts" in printed) return firstText(printed.parts);
    return "contents" in printed ? firstText(printed.contents) : "";
  }
  for (const part of printed) {
    const text = firstText(part);
    if (text !== "") return text;
  }
  return "";
}

function parenthesized(inner: Doc): Doc {
  return group(["(", indent([softline, inner]), softline, ")"]);
}

function isParenthesized(path: Path, chain: Chain, options: ParserOptions): boolean {
  // A stage, or a JSDoc type cast, prints its own.
  if (path.parent!.type === "ParenthesizedExpression") return false;
  // Without a semicolon, `x |> await` would await a next line that uses an outer topic.
  const isOpen = chain.links.at(-1)!.kind === "await" && !options.semi;
  if (isOpen && isInStage(chain)) return true;
  return chainNeedsParentheses(chain);
}

function printChain(path: Path, chain: Chain, options: ParserOptions, print: Print): Doc {
  const head = print("left");
  const stages = (path as AstPath).map(() => [line, print()], "stages");
  const { type } = path.parent!;
  // `export default function () {} |> f` would end with the function.
  const isDeclaration =
    type === "ExportDefaultDeclaration" && /^((async|function|class)\b|@)/.test(firstText(head));
  if (isDeclaration || isParenthesized(path, chain, options)) {
    return parenthesized(group([head, stages]));
  }
  const isIndented = INDENTS_ITSELF.test(type) && path.key !== "key";
  return group([head, isIndented ? stages : indent(stages)]);
}

function printStage({ node }: Path, chain: Chain, link: Link, print: Print): Doc {
  const { type, comments } = node.expression as HostNode & { comments?: { leading: boolean }[] };
  let body = print("expression");
  if (type !== "ParenthesizedExpression" && stageNeedsParentheses(chain, link)) {
    const hugs = type === "ArrowFunctionExpression" && !comments?.length;
    body = hugs ? ["(", body, ")"] : parenthesized(body);
  } else if (comments?.some(({ leading }) => leading)) body = indent(body);
  return [chain.operator, " ", body];
}

/** Without semicolons, a line that starts with the topic or our parenthesis would join the last. */
function guardStatement(path: Path, options: ParserOptions, printed: Doc): Doc {
  if (options.semi || path.node.type !== "ExpressionStatement") return printed;
  const file = roles.get(path.root);
  if (file?.is !== "file" || !HOLDS_STATEMENTS.test(path.parent!.type)) return printed;
  const start = firstText(printed);
  return start.startsWith("(") || start.startsWith(file.topic) ? [";", printed] : printed;
}

function extend(host: Printer<HostNode>): Printer<HostNode> {
  const printer: Printer<HostNode> = {
    ...host,
    handleComments: commentHandlers(host.handleComments!),
    getVisitorKeys: (node, skipped) =>
      roles.get(node)?.is === "chain" ? ["left", "stages"] : host.getVisitorKeys!(node, skipped),
    print(path, options, print, args) {
      const role = roles.get(path.node);
      if (role?.is === "chain") return printChain(path, role.chain, options, print);
      if (role?.is === "stage") return printStage(path, role.chain, role.link, print);
      if (role?.is === "word") return role.text;
      return guardStatement(path, options, host.print(path, options, print, args));
    },
  };
  if (!host.printPrettierIgnored) {
    // Older versions look for the comment in their own `print`, which a stage never reaches.
    printer.hasPrettierIgnore = (path) =>
      roles.get(path.node)?.is === "stage"
        ? isIgnored(path.node)
        : (host.hasPrettierIgnore?.(path) ?? false);
    return printer;
  }
  printer.printPrettierIgnored = (path, options, print, args) => {
    const role = roles.get(path.node);
    const text = ({ start, end }: Link | Chain["node"]) =>
      doc.utils.replaceEndOfLine(options.originalText.slice(start, end));
    if (role?.is === "word") return role.text;
    if (role?.is === "stage") return text(role.link);
    if (role?.is !== "chain") {
      return guardStatement(path, options, host.printPrettierIgnored!(path, options, print, args));
    }
    const kept = text(role.chain.node);
    return isParenthesized(path, role.chain, options) ? ["(", kept, ")"] : kept;
  };
  return printer;
}

export async function createPrinter(): Promise<Printer<HostNode>> {
  const estree = (await import("prettier/plugins/estree")) as { printers: { estree: Printer } };
  return extend(estree.printers.estree);
}
