import { endOfMatch, readBraces } from "./braces";
import { attributeIn, isJavaScript, readMarkup } from "./markup";
import { languageNamed, templateLanguage, type Part } from "./part";

type Place = Pick<Part, "start" | "end" | "kind">;

const KEYWORD = /\s*(?:[#@]\w+|:else\s+if\b|:\w+|\/\w+(?=\s*\})|(?:const|let)(?=\s)|\.\.\.)?/y;

/** The code in one tag. `outline` is its text after the keyword, and offsets are into that. */
function placesIn(keyword: string, outline: string): Place[] {
  const expression = (start: number, end = outline.length): Place[] => [
    { kind: "expression", start, end },
  ];
  const lastParentheses = (kind: Part["kind"], from = 0): Place[] => {
    const open = outline.lastIndexOf("(");
    if (open < from || !/\)\s*$/.test(outline)) return [];
    return [{ kind, start: open + 1, end: outline.lastIndexOf(")") }];
  };
  const before = (pattern: RegExp) => pattern.exec(outline)?.index;
  switch (keyword) {
    case "#each": {
      // `{#each xs as const as x, index (x.id)}`
      const end = before(/\sas\s(?![^]*\sas\s)/) ?? before(/,/);
      return [...expression(0, end), ...lastParentheses("expression", end ?? Infinity)];
    }
    case "#await":
      return expression(0, before(/(?<![.>]\s*)\s(?:then|catch)(?![\w$])/));
    case "#snippet":
      return lastParentheses("parameters");
    // Svelte calls a snippet in its own way, so only the arguments are plain code.
    case "@render":
      return lastParentheses("arguments");
    case "@const":
    case "const":
    case "let":
      return expression((before(/=(?!>)/) ?? outline.length - 1) + 1);
    default:
      return /^(?:\/|:(?!else\s+if))/.test(keyword) ? [] : expression(0);
  }
}

export function svelteParts(source: string): Part[] {
  const scripts: Part[] = [];
  const places: Place[] = [];
  readMarkup(source, 0, {
    interpolatesStrings: true,
    braces(open) {
      const start = endOfMatch(KEYWORD, source, open)!;
      const { end, outline } = readBraces(source, start);
      if (source[end] !== "}") return end;
      for (const place of placesIn(source.slice(open, start).trim(), outline)) {
        places.push({ ...place, start: start + place.start, end: start + place.end });
      }
      return end;
    },
    script(content, attributes) {
      const language = languageNamed(attributeIn(attributes, "lang"));
      if (language && isJavaScript(attributes))
        scripts.push({ ...content, kind: "script", language });
    },
  });
  const language = templateLanguage(scripts);
  return [...scripts, ...places.map((place) => ({ ...place, language }))];
}
