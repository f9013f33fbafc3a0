import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface ExtensionFlags {
  readonly editor?: string;
  readonly out?: string;
}

const VSIX = fileURLToPath(new URL("pipewright.vsix", import.meta.url));

function save(out: string): number {
  try {
    copyFileSync(VSIX, out);
  } catch (error) {
    console.error(`error: cannot write ${out} (${(error as NodeJS.ErrnoException).code}).`);
    return 1;
  }
  console.log(`Saved ${out}`);
  return 0;
}

function install(editor: string): boolean {
  // On Windows the command is a batch file, which only a shell runs.
  const { status } =
    process.platform === "win32"
      ? spawnSync(`"${editor}" --install-extension "${VSIX}" --force`, {
          shell: true,
          stdio: "inherit",
        })
      : spawnSync(editor, ["--install-extension", VSIX, "--force"], { stdio: "inherit" });
  return status === 0;
}

/** Runs `pipewright vscode`, and gives the exit status. */
export function deliverExtension({ editor = "code", out }: ExtensionFlags): number {
  if (out !== undefined) return save(out);
  if (install(editor)) return 0;
  console.error(
    `The command "${editor}" is missing, or failed. In the editor, run "Extensions: Install from VSIX..." and choose:\n${VSIX}`,
  );
  return 1;
}
