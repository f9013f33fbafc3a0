import type { Part } from "./part";

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const HYPHENATED = /\w+(?:-\w+)+/g;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/),
);

/** `<my-list>` means `MyList`, and `$cart` reads `cart`. */
const plain = (name: string) => name.replace(/[-$]/g, "").toLowerCase();

/**
 * A statement that uses each name of a script that the rest of its component may use. With that
 * after it, production keeps an import for the template, and no temporary takes such a name.
 */
export function mentionsOf(source: string, { start, end }: Part): string {
  const rest = `${source.slice(0, start)} ${source.slice(end)}`;
  const outside = [...(rest.match(NAME) ?? []), ...(rest.match(HYPHENATED) ?? [])];
  const known = new Set(outside.map(plain));
  const shared = source
    .slice(start, end)
    .match(NAME)
    ?.filter((name) => known.has(plain(name)));
  const names = new Set([...(shared ?? []), ...outside.filter((name) => /^_\w+$/.test(name))]);
  // Nothing that a script may end with takes an `if` for its own, as it would a `;` or a `[`.
  return `\nif ([${[...names].filter((name) => !RESERVED.has(name)).join()}]);`;
}
