// In `compile src -d src/lib`, nothing in a file tells an old output from one that a person wrote.
// So a hidden file beside such outputs holds a hash of each.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { identityOf } from "../files/identity";
import { reading } from "../files/read";
import type { FileWrite } from "../files/write";

const LEDGER = ".pipewright-outputs";

const hashOf = (content: string | Uint8Array) => createHash("sha256").update(content).digest("hex");

function readLedger(path: string): Map<string, string> {
  const text = existsSync(path) ? reading(path, () => readFileSync(path, "utf8")) : "";
  const rows = text.matchAll(/^(\w{64}) (.+)$/gm);
  return new Map(Array.from(rows, ([, hash, name]) => [name!, hash!]));
}

/** The ledger of `folder`, with `writes` in it. Throws if one would replace what we did not write. */
export function ledgerWith(writes: readonly FileWrite[], folder: string): FileWrite {
  const ledger = join(folder, LEDGER);
  const hashes = readLedger(ledger);
  for (const { path, content } of writes) {
    const name = relative(folder, path).replaceAll(sep, "/");
    const next = hashOf(content);
    const present = identityOf(path) ? hashOf(reading(path, () => readFileSync(path))) : next;
    if (present !== next && present !== hashes.get(name))
      throw refusal("overwritesUnknown", path, {});
    hashes.set(name, next);
  }
  const rows = [...hashes].sort().map(([name, hash]) => `${hash} ${name}\n`);
  return { path: ledger, content: rows.join("") };
}
