import { createRequire } from "node:module";
import { resolve } from "node:path";
import { languageNamed, templateLanguage, type Part } from "./part";

interface Located {
  readonly content: string;
  readonly loc: { readonly start: { offset: number }; readonly end: { offset: number } };
}

/** What we read of an element, a directive or an interpolation. */
interface TemplateNode {
  readonly name?: string;
  readonly content?: string | Located;
  readonly exp?: Located;
  readonly props?: readonly TemplateNode[];
  readonly children?: readonly TemplateNode[];
}

type Script = (Located & { readonly lang?: string }) | null;

export interface VueCompiler {
  parse(
    source: string,
    options: object,
  ): {
    descriptor: { script: Script; scriptSetup: Script; template: { ast?: TemplateNode } | null };
  };
}

/** What a host knows of how Vue reads a component. */
export interface VueSyntax {
  /** By default, the `vue/compiler-sfc` that the file would import. */
  readonly compiler?: VueCompiler;
  /** Such as `delimiters`. */
  readonly templateOptions?: object | undefined;
}

const FOR_ALIASES = /^[^]*?\s(?:in|of)\s+|/;

export function vueParts(source: string, file: string, syntax: VueSyntax = {}): Part[] {
  const compiler =
    syntax.compiler ?? (createRequire(resolve(file))("vue/compiler-sfc") as VueCompiler);
  // Without `prefixIdentifiers`, Vue finds the expressions and does not parse them.
  const templateParseOptions = { ...syntax.templateOptions, prefixIdentifiers: false };
  const { descriptor } = compiler.parse(source, { sourceMap: false, templateParseOptions });
  const scripts = [descriptor.script, descriptor.scriptSetup].flatMap((script): Part[] => {
    const language = script && languageNamed(script.lang);
    if (!script || !language) return [];
    return [
      { kind: "script", language, start: script.loc.start.offset, end: script.loc.end.offset },
    ];
  });
  const language = templateLanguage(scripts);

  function partOf({ content, loc }: Located, closer: string, directive?: string): Part {
    const withoutAliases = (text: string) =>
      directive === "for" ? text.replace(FOR_ALIASES, "") : text;
    const end = loc.end.offset;
    const written = withoutAliases(source.slice(loc.start.offset, end));
    const decoded = withoutAliases(content);
    const isStatements = directive === "on" && content.includes(";");
    const kind = directive === "slot" ? "parameters" : isStatements ? "statements" : "expression";
    const start = end - written.length;
    return { kind, language, start, end, closer, ...(decoded !== written && { decoded }) };
  }

  function partsOf({ name, content, exp, props = [], children = [] }: TemplateNode): Part[] {
    if (typeof content === "object") return [partOf(content, "}}")];
    if (!exp) return [...props, ...children].flatMap(partsOf);
    const quote = source[exp.loc.start.offset - 1]!;
    return [partOf(exp, /["']/.test(quote) ? quote : " ", name)];
  }

  return [...scripts, ...partsOf(descriptor.template?.ast ?? {})];
}
