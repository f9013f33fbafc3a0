import type * as lsp from "vscode-languageserver-protocol";
import { tokensToSource } from "../../mapping/ranges";
import type { Handlers, Request } from "../request";
import type { Text } from "../workspace/document";

interface Token {
  readonly start: number;
  /** Its length, type and modifiers. */
  readonly rest: readonly number[];
}

/** The protocol gives five numbers for a token. The first two count from the token before. */
function decode(data: readonly number[], text: Text): Token[] {
  let [line, character] = [0, 0];
  return Array.from({ length: data.length / 5 }, (_, index) => {
    const [down, right, ...rest] = data.slice(index * 5, index * 5 + 5);
    line += down!;
    character = down === 0 ? character + right! : right!;
    return { start: text.offset({ line, character }), rest };
  });
}

function encode(tokens: readonly Token[], text: Text): number[] {
  let last = { line: 0, character: 0 };
  return tokens.flatMap(({ start, rest }) => {
    const [before, next] = [last, (last = text.position(start))];
    const down = next.line - before.line;
    return [down, next.character - (down === 0 ? before.character : 0), ...rest];
  });
}

async function classify(request: Request, params: Partial<lsp.SemanticTokensRangeParams>) {
  const document = request.viewed();
  if (!document) return request.ask(params);
  const { view, source, code } = document;
  const range = params.range && code.range(view.codeRange(source.offsets(params.range)));
  const found = await request.ask<lsp.SemanticTokens | null>({ ...params, range });
  return found && { data: encode(tokensToSource(view, decode(found.data, code)), source) };
}

export const tokens: Handlers = {
  "textDocument/semanticTokens/full": classify,
  "textDocument/semanticTokens/range": classify,
};
