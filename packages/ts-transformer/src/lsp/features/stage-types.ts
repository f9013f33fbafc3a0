import type * as lsp from "vscode-languageserver-protocol";
import { hintToSource, hoverAt, stageHintsIn, type ValuePlace } from "../../mapping/hints";
import type { Handlers, Request } from "../request";
import { nearby } from "./navigation";
import { placesToSource } from "./places";

const [TYPE, PARAMETER] = [1, 2] as const;

async function typesOf(request: Request, places: readonly ValuePlace[]): Promise<string[]> {
  if (places.length === 0) return [];
  const { view } = request.viewed()!;
  return request.inspect(async ({ ast, api, file, checker }) => {
    const nodes = places.map(({ offset, isStatement }) => {
      const value = ast.getTokenAtPosition(file, offset).parent;
      for (let node = value; isStatement && node; node = node.parent) {
        if (ast.isExpressionStatement(node)) return node.expression;
      }
      return value;
    });
    const flags = api.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const types = await checker.getTypeAtLocation(nodes);
    const texts = types.map((type, index) => checker.typeToString(type, nodes[index], flags));
    return (await Promise.all(texts)).map((text) => view.reword(text));
  });
}

function asCode({ workspace }: Request, value: string): lsp.MarkupContent {
  const formats = workspace.capabilities.textDocument?.hover?.contentFormat;
  if (!formats?.includes("markdown")) return { kind: "plaintext", value };
  return { kind: "markdown", value: `\`\`\`typescript\n${value}\n\`\`\`\n` };
}

/** Hover on an operator or a topic, and a hint after each stage. */
export const stageTypes: Handlers = {
  async "textDocument/hover"(request, params: lsp.HoverParams) {
    const document = request.viewed();
    const hover = document && hoverAt(document.view, document.source.offset(params.position));
    if (!hover) return nearby(request, params);
    const [type] = await typesOf(request, [hover.value]);
    const contents = asCode(request, `${hover.label}: ${type}`);
    return { contents, range: document.source.range(hover.range) };
  },

  async "textDocument/inlayHint"(request, params: lsp.InlayHintParams) {
    const document = request.viewed();
    const ask = async (range: lsp.Range) => {
      const found = await request.ask<lsp.InlayHint[] | null>({ ...params, range });
      return (found ?? []).map((hint) => ({
        ...hint,
        label:
          typeof hint.label === "string"
            ? hint.label
            : hint.label.map((part) => placesToSource(request, part) ?? { value: part.value }),
      }));
    };
    if (!document) return ask(params.range);
    const { view, source, code } = document;
    const asked = source.offsets(params.range);
    const own = (await ask(code.range(view.codeRange(asked)))).flatMap((hint) => {
      const offset = hintToSource(view, code.offset(hint.position), hint.kind === PARAMETER);
      return offset === undefined ? [] : { ...hint, position: source.position(offset) };
    });
    const stages = stageHintsIn(view, asked);
    const types = await typesOf(
      request,
      stages.map(({ value }) => value),
    );
    const ours = stages.map(({ position }, index) => ({
      position: source.position(position),
      label: `: ${types[index]}`,
      kind: TYPE,
      paddingLeft: true,
    }));
    return [...own, ...ours].sort((a, b) => source.offset(a.position) - source.offset(b.position));
  },
};
