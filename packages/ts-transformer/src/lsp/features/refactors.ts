import { refactoringsOf, type Refactoring } from "@pipewright/core/migrate";
import type * as lsp from "vscode-languageserver-protocol";
import { REFACTORINGS } from "../../mapping/refactorings";
import type { NativeFile } from "../native-server";
import type { Request } from "../request";
import { editOf } from "./changes";

/** Whether an import names what can never be assigned again. */
async function isConstant({ api, ast, file, checker }: NativeFile, name: string): Promise<boolean> {
  const { Alias, Class, Function } = api.SymbolFlags;
  const imported = await checker.resolveName(name, Alias, file);
  if (!imported) return false;
  const { flags, valueDeclaration } = await checker.getAliasedSymbol(imported);
  if (flags & (Class | Function)) return true;
  const declaration = await valueDeclaration?.resolve();
  return Boolean(declaration && ast.getCombinedNodeFlags(declaration) & ast.NodeFlags.Const);
}

async function refactoringsAt(request: Request, range: lsp.Range): Promise<Refactoring[]> {
  const document = request.document!;
  const subject = request.workspace.documents.subjectOf(document);
  if (!subject) return [];
  const selection = document.source.offsets(range);
  // The rules cannot wait for an answer, so a first round finds out what they ask.
  const asked = new Set<string>();
  const found = refactoringsOf(subject, (name) => Boolean(asked.add(name)))(selection);
  if (asked.size === 0) return found;
  const constants = await request.inspect((file) =>
    Promise.all([...asked].map(async (name) => (await isConstant(file, name)) && name)),
  );
  return refactoringsOf(subject, (name) => constants.includes(name))(selection);
}

/** Our refactorings. TypeScript 7 has none of its own. */
export async function refactors(request: Request, range: lsp.Range): Promise<lsp.CodeAction[]> {
  return (await refactoringsAt(request, range)).map(({ kind, edits }) => ({
    ...REFACTORINGS[kind],
    edit: editOf(request.document!, edits),
  }));
}
