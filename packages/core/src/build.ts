/**
 * A hash of the built compiler, which scripts/bundle.mjs puts here. Caches are keyed by it, because
 * two installs from git may have the same version.
 */
export const BUILD: string = "__PIPEWRIGHT_BUILD__";
