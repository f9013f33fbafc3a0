import type { Range } from "../syntax/nodes";

export type Language = "js" | "jsx" | "ts" | "tsx";

/** A range of a component that holds code. */
export interface Part extends Range {
  readonly kind: "script" | "expression" | "statements" | "parameters" | "arguments";
  readonly language: Language;
  /** The code, where the framework decodes `&lt;` and the like in it. */
  readonly decoded?: string;
  /** What would end the part early: an attribute's quote, `" "` if it has none, or `}}`. */
  readonly closer?: string;
}

/** By a script's `lang`. `undefined` for a language that is not ours. */
export function languageNamed(lang: string | undefined = "js"): Language | undefined {
  if (/^[jt]sx?$/.test(lang)) return lang as Language;
  return lang === "typescript" ? "ts" : lang === "javascript" ? "js" : undefined;
}

/** A template is TypeScript if one of the scripts is. */
export function templateLanguage(scripts: readonly Part[]): Language {
  return scripts.some(({ language }) => language.startsWith("ts")) ? "ts" : "js";
}
