import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFile } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import { composeMaps } from "../shared/compose-maps";
import { isUserSource } from "../shared/host-file";
import type { CompiledFile } from "../lower/lower";
import type { JestOutput, JestSettings, Transformer, TransformerEntry } from "./transformer";

interface Exported extends Transformer {
  readonly default?: Exported;
  createTransformer?(config: object): Transformer;
}

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:.*;base64,(.*)\s*$/;

/** Jest's cache of file texts, as if there were no pipelines. ts-jest prefers it to the code it is given. */
class CompiledTexts extends Map<string, string> {
  constructor(private readonly options: InlineOptions) {
    super();
  }

  override get(file: string): string | undefined {
    if (!isUserSource(file) || !existsSync(file)) return undefined;
    return compileFile(readFileSync(file, "utf8"), file, this.options).code;
  }
}

/** Another transformer, such as ts-jest, that is given the code once its pipelines are gone. */
export class NextTransformer {
  private readonly name: string;
  private readonly config: object;
  private transformer: Transformer | undefined;

  constructor(
    entry: TransformerEntry,
    private readonly options: InlineOptions,
  ) {
    [this.name, this.config] = typeof entry === "string" ? [entry, {}] : entry;
  }

  private load({ config: { rootDir } }: JestSettings): Transformer {
    if (this.transformer) return this.transformer;
    const require = createRequire(join(rootDir, "package.json"));
    const loaded = require(this.name.replace("<rootDir>", rootDir)) as Exported;
    const exported = loaded.default ?? loaded;
    return (this.transformer = exported.createTransformer?.(this.config) ?? exported);
  }

  /** Jest adds coverage to what we return, so the other transformer must not. */
  private settingsFrom(settings: JestSettings): JestSettings {
    return {
      ...settings,
      instrument: false,
      transformerConfig: this.config,
      cacheFS: new CompiledTexts(this.options),
    };
  }

  cacheKey({ file, compiled }: CompiledFile, settings: JestSettings): string | undefined {
    return this.load(settings).getCacheKey?.(compiled.code, file, this.settingsFrom(settings));
  }

  process({ file, compiled }: CompiledFile, settings: JestSettings): JestOutput {
    const output = this.load(settings).process(compiled.code, file, this.settingsFrom(settings));
    const inline = INLINE_MAP.exec(output.code)?.[1];
    const map = output.map ?? (inline && Buffer.from(inline, "base64").toString());
    const code = output.code.replace(INLINE_MAP, "");
    return { code, map: map ? composeMaps(map, compiled.map) : null };
  }
}
