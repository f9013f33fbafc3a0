const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script>/gi;

export interface Script {
  readonly tag: string;
  readonly start: number;
  readonly code: string;
}

/** A component's scripts, as the hosts find them that do so without the framework's parser. */
export function scriptsIn(source: string): Script[] {
  return [...source.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag, 2: code, index }) =>
    tag && code?.trim() ? { tag, start: index + tag.length, code } : [],
  );
}
