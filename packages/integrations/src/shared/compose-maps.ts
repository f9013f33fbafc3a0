import remapping, { type SourceMapInput } from "@jridgewell/remapping";

/** One map for a file that went through two steps. */
export function composeMaps(later: string | object, earlier: string | object): object {
  const map = (typeof later === "string" ? JSON.parse(later) : later) as { sources: unknown[] };
  // A file that holds only types leaves nothing to map.
  if (map.sources.length === 0) return map;
  return remapping([map, earlier] as SourceMapInput[], () => null);
}
