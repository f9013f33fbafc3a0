// What an output depends on beside its source, for hosts that keep outputs between builds.
import { createHash } from "node:crypto";
import { BUILD } from "@pipewright/core/compile";
import { resolveOptions } from "@pipewright/core/files";
import { version } from "../../package.json";

function hashOf(...parts: unknown[]): string {
  const text = JSON.stringify([version, BUILD, ...parts]);
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** For every file, in a host that follows package.json by itself. */
export function settingsKey(inline: unknown, hostMode: string | undefined): string {
  return hashOf(inline, hostMode, process.env.NODE_ENV === "production");
}

export function fileKey(file: string, inline: unknown, hostMode: string | undefined): string {
  const { options, diagnostics } = resolveOptions(file, inline, hostMode);
  return hashOf(options, diagnostics);
}
