import { LIBRARIES, ROWS, type Library, type Row } from "./table";

/** A place in a library. `lodash/flow.js`'s default export and `_.flow` have the same one. */
export interface Address {
  readonly library: Library;
  readonly path: string;
}

/** Folders that hold a build of a library, and say nothing of what is in it. */
const BUILD_FOLDER = /^(fp-ts|ramda|effect)\/(?:lib|es6|es|src|dist)(?=\/|$)/;

/** `lodash/fp` comes before `lodash`. */
const LONGEST_FIRST = LIBRARIES.toSorted((a, b) => b.length - a.length);

export function addressOf(specifier: string, names: readonly string[] = []): Address | undefined {
  const from = specifier
    .replace(/^lodash-es(?=\/|$)/, "lodash")
    .replace(BUILD_FOLDER, "$1")
    .replace(/\.[cm]?[jt]s$/, "")
    .replace(/\/index$/, "");
  const library = LONGEST_FIRST.find((name) => from === name || from.startsWith(`${name}/`));
  if (!library) return undefined;
  const members = names[0] === "default" ? names.slice(1) : names;
  return { library, path: [from.slice(library.length + 1), ...members].filter(Boolean).join("/") };
}

export function rowAt({ library, path }: Address): Row | undefined {
  return ROWS.find((row) => row.library === library && row.path.test(path));
}

/** The library that an entry of the option `libraries` means: its name, or a module that has a row. */
export function libraryNamed(name: unknown): Library | undefined {
  if (typeof name !== "string") return undefined;
  if (name === "ts-belt") return "@mobily/ts-belt";
  const places = [[], ["pipe"], ["flow"]].flatMap((names) => addressOf(name, names) ?? []);
  return places.find((place) => place.path === "" || rowAt(place))?.library;
}

/** Whether the text may import one of the libraries that the option names. */
export function mentionsLibrary(source: string, names: readonly string[]): boolean {
  return names.some((name) => {
    const library = libraryNamed(name);
    return source.includes(`"${library}`) || source.includes(`'${library}`);
  });
}
