import { ESLint, type Linter, type SourceCode } from "eslint";
import type { HostNode } from "../shared/stand-in/tree";
import type { Parser } from "./host-parser";
import { parserFor } from "./parser";
import { sourceCodeOfPass } from "./second-pass";
import { nameTopics } from "./tree";

interface Language {
  readonly visitorKeys: Record<string, string[]>;
  readonly defaultLanguageOptions: { readonly parser: Parser };
  normalizeLanguageOptions(options: Linter.LanguageOptions): Linter.LanguageOptions;
  createSourceCode(file: { path: string }, parsed: { ast: HostNode }, context: unknown): unknown;
}

const javascript = ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js as unknown as Language;

/** ESLint's own JavaScript, with pipelines added to whichever parser the config ends up with. */
export const language: object = {
  ...javascript,
  normalizeLanguageOptions(given) {
    const options = javascript.normalizeLanguageOptions(given);
    const { visitorKeys, defaultLanguageOptions } = javascript;
    const parser = parserFor(options.parser as Parser, { ...defaultLanguageOptions, visitorKeys });
    return { ...options, parser: parser as Linter.Parser };
  },
  createSourceCode(file, parsed, context) {
    const sourceCode = javascript.createSourceCode(file, parsed, context);
    nameTopics(parsed.ast);
    return sourceCodeOfPass(sourceCode as SourceCode, file.path);
  },
} satisfies Language;
