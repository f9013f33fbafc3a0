import type { Options } from "../options/options";
import type { ParseError } from "./babel-internals";
import { dialectsOf, type Dialect } from "./dialect";
import { sourceOffset, type Draft } from "./draft";
import { TooManyNodes } from "./lean-parser";
import { createParser, type Parsed } from "./parse";
import { lineMasksOf, repairsOf, withNameAfterDot } from "./repairs";

export interface Repaired extends Pick<Draft, "text" | "insertions"> {
  readonly parsed: Parsed;
}

type Attempt = { readonly draft: Draft } & (
  { readonly parsed: Parsed; readonly error?: undefined } | { readonly error: ParseError }
);

/** Each attempt parses the whole file, so a large file gets fewer. */
const MOST_ATTEMPTS = 400;
const MOST_CHARACTERS_READ = 20_000_000;

function attempt(draft: Draft, dialect: Dialect, options: Options): Attempt {
  const parser = createParser(draft.masked, dialect, options);
  parser.tolerated = new Set([...parser.tolerated, ...draft.tolerated]);
  try {
    return { draft, parsed: parser.parse() };
  } catch (thrown) {
    const error = thrown as ParseError;
    // No repair gets past the limit, so this attempt has got nowhere.
    if (thrown instanceof TooManyNodes)
      return { draft, error: { ...error, reasonCode: "", pos: 0 } };
    if (error.reasonCode === undefined) throw thrown;
    return { draft, error };
  }
}

function reach({ draft, error }: Attempt): number {
  return error ? sourceOffset(draft.insertions, error.pos) : Infinity;
}

/** In `f(g(;` the first `)` gets no further in the source, but the parser took it. */
function advances(from: Attempt, to: Attempt): boolean {
  if (reach(to) !== reach(from)) return reach(to) > reach(from);
  const added = to.draft.text.length - from.draft.text.length;
  return added > 0 && to.error!.pos >= from.error!.pos + added;
}

/**
 * Makes half-typed code parse, for editors. `hole` is the name to put where one is missing. What is
 * only masked stays in `text`, for a host that has its own ways to recover.
 */
export function repair(
  source: string,
  file: string,
  options: Options,
  hole: string,
): Repaired | undefined {
  const start: Draft = { text: source, masked: source, insertions: [], tolerated: [] };
  const [{ dialect, first }] = dialectsOf(file, source, {})
    .map((each) => ({ dialect: each, first: attempt(start, each, options) }))
    .sort((a, b) => reach(b.first) - reach(a.first)) as [{ dialect: Dialect; first: Attempt }];
  const most = Math.min(MOST_ATTEMPTS, MOST_CHARACTERS_READ / source.length);
  let spent = 0;
  const tryOut = (draft: Draft) => (spent++, attempt(draft, dialect, options));

  function step(current: Attempt, error: ParseError): Attempt | undefined {
    const named = withNameAfterDot(current.draft, error, hole);
    if (named) return tryOut(named);
    let best: Attempt | undefined;
    for (const draft of repairsOf(current.draft, error, hole)) {
      // Masking hides the user's text, so it is a last resort.
      if (best && (!best.error || draft.text === current.draft.text)) break;
      const next = tryOut(draft);
      if (advances(current, next) && (!best || reach(next) > reach(best))) best = next;
    }
    return best;
  }

  function finish(current: Attempt | undefined): Repaired | undefined {
    const limit = spent + most / 2;
    while (current?.error && spent < limit) current = step(current, current.error);
    return current && !current.error ? { ...current.draft, parsed: current.parsed } : undefined;
  }

  const repaired = finish(first);
  if (repaired || !first.error) return repaired;
  // Small repairs have led nowhere, as in a JSX element that is still open.
  let best: Attempt = first;
  for (const draft of lineMasksOf(start, first.error)) {
    const next = tryOut(draft);
    if (reach(next) > reach(best)) best = next;
    if (!best.error) break;
  }
  return best === first ? undefined : finish(best);
}
