/** The comment that points to a source map at `url`. */
export function mapComment(url: string): string {
  // Split, so that tools which search this bundle for such a comment find none.
  return ["//#", `sourceMappingURL=${url}`].join(" ");
}

export function inlineMapComment(map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return mapComment(`data:application/json;charset=utf-8;base64,${data}`);
}

/** A relative path as a map's `sources` holds it. Readers take it as a URL, but few decode it all. */
export function sourceUrl(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}
