import { ESLint, type Linter } from "eslint";
import type { HostNode } from "../shared/stand-in/tree";
import type { Parser } from "./host-parser";
import { withPipelines } from "./parser";
import { nameTopics } from "./tree";

interface Language {
  readonly visitorKeys: Record<string, string[]>;
  normalizeLanguageOptions(options: Linter.LanguageOptions): Linter.LanguageOptions;
  createSourceCode(file: unknown, parsed: { ast: HostNode }, context: unknown): unknown;
}

const javascript = ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js as unknown as Language;

/** ESLint's own JavaScript, with pipelines added to whichever parser the config ends up with. */
export const language: object = {
  ...javascript,
  normalizeLanguageOptions(given) {
    const options = javascript.normalizeLanguageOptions(given);
    const parser = withPipelines(options.parser as Parser, javascript.visitorKeys);
    return { ...options, parser: parser as Linter.Parser };
  },
  createSourceCode(file, parsed, context) {
    const sourceCode = javascript.createSourceCode(file, parsed, context);
    nameTopics(parsed.ast);
    return sourceCode;
  },
} satisfies Language;
