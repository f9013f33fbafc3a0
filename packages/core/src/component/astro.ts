import { readBraces } from "./braces";
import { isJavaScript, opensElement, readMarkup, type MarkupReader } from "./markup";
import type { Part } from "./part";

const FRONTMATTER = /^((?:\s|<!--(?:(?!-->)[^])*-->)*---)([^]*?\n)[ \t]*---/;

export function astroParts(source: string): Part[] {
  const parts: Part[] = [];
  const reader: MarkupReader = {
    interpolatesStrings: false,
    braces(open) {
      const start = open + /^\s*\.\.\.|/.exec(source.slice(open))![0].length;
      const earlier = parts.length;
      let own = "";
      let from = start;
      const { end } = readBraces(source, start, (at) => {
        if (!opensElement(source, at)) return undefined;
        own += source.slice(from, at);
        from = readMarkup(source, at, reader, true);
        // Astro takes elements side by side, with no fragment around them.
        for (let next; opensElement(source, (next = from + source.slice(from).search(/\S|$/)));) {
          from = readMarkup(source, next, reader, true);
        }
        return from;
      });
      // Astro's markup is looser than JSX, so it is parsed only where a pipeline may hold it.
      if (source[end] === "}" && /\|>|>>|<</.test(own + source.slice(from, end))) {
        parts.splice(earlier, Infinity, { kind: "expression", language: "tsx", start, end });
      }
      return end;
    },
    templateLiteral: (range) => parts.push({ ...range, kind: "expression", language: "ts" }),
    script(content, attributes) {
      // Astro bundles a script that has no attributes, and leaves any other to the browser.
      const language = attributes.trim() === "" ? "ts" : "js";
      if (isJavaScript(attributes)) parts.push({ ...content, kind: "script", language });
    },
  };
  const [whole = "", fence = "", code] = FRONTMATTER.exec(source) ?? [];
  const start = fence.length;
  if (code) parts.push({ kind: "script", language: "ts", start, end: start + code.length });
  readMarkup(source, whole.length, reader);
  return parts;
}
