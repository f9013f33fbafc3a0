import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, relative } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import { checkCommand } from "../shared/command";

export interface DeclarationSettings {
  readonly tsconfig: string;
  readonly typecheck?: boolean | undefined;
  readonly compilerOptions?: Record<string, unknown> | undefined;
}

type Emitted = { code: string; map?: object } | { error: string };

function flagsOf({ tsconfig, typecheck, compilerOptions }: DeclarationSettings, folder: string) {
  const all = {
    ...compilerOptions,
    ...{ declaration: true, emitDeclarationOnly: true, declarationMap: true },
    ...{ composite: false, incremental: false, tsBuildInfoFile: null },
    // From the root of the disk, each declaration's path follows from its source's alone.
    ...{ rootDir: parse(tsconfig).root, outDir: folder, declarationDir: folder },
    ...(!typecheck && { noCheck: true }),
  };
  return Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]);
}

/** Gives tsdown the declarations that `pipewright check --emit` writes, once for each build. */
export class Generator {
  private folder: string | undefined;
  private failure: string | undefined;

  constructor(
    private readonly settings: DeclarationSettings,
    private readonly options: InlineOptions,
  ) {}

  emit(_code: string, file: string): Emitted {
    const folder = (this.folder ??= this.emitAll());
    if (this.failure) return { error: this.failure };
    const name = relative(parse(file).root, file).replace(/\.([cm]?)[jt]sx?$/, ".d.$1ts");
    const path = join(folder, name);
    if (!existsSync(`${path}.map`)) {
      return {
        error: `${this.settings.tsconfig} gives no declaration for ${file}. Include it there.`,
      };
    }
    const code = readFileSync(path, "utf8").replace(/^\/\/# sourceMappingURL=.*\s*$(?![^])/m, "");
    const map = JSON.parse(readFileSync(`${path}.map`, "utf8")) as object;
    return { code, map: { ...map, sourceRoot: "", sources: [file] } };
  }

  dispose(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    this.folder = undefined;
  }

  private emitAll(): string {
    const { settings, options } = this;
    const command = checkCommand(settings.tsconfig, options);
    const folder = mkdtempSync(join(tmpdir(), "pipewright-"));
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...command, "--emit", ...flagsOf(settings, folder)],
      { cwd: dirname(settings.tsconfig), encoding: "utf8" },
    );
    this.failure = status === 0 ? undefined : `pipewright check failed.\n${stdout}${stderr}`;
    return folder;
  }
}
