import type { Compiled } from "@pipewright/core/compile";
import type { Diagnostic } from "@pipewright/core/diagnostics";
import { compileComponentFile, compileFile, COMPONENT_FILE } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import { isInstalled } from "../shared/host-file";
import { hiddenFromNuxt } from "./nuxt";
import { serveSvelte } from "./svelte";
import { serveVue, type ViteConfig } from "./vue";

/** How Vite's scan for dependencies names one script of a component. */
const SCANNED_SCRIPT = /^virtual-module:(.*)\?id=\d+$/s;

/** A query that asks for one block of a component, or for its text. */
const PART_REQUEST = /[?&](?:vue|svelte|astro|raw|url|direct)(?:[&=]|$)/;

export interface ComponentResult {
  readonly file: string;
  readonly result: Pick<Compiled, "code" | "map" | "diagnostics">;
}

/** Vue, Svelte and Astro components, for the Vite plugin. */
export class Components {
  private hostMode: string | undefined;
  private isNuxt = false;
  private checkVue: ReturnType<typeof serveVue>;
  private readonly rewritten = new Set<string>();

  constructor(private readonly options: InlineOptions) {}

  configure(config: ViteConfig): void {
    this.hostMode = config.mode;
    this.isNuxt = config.plugins.some(({ name }) => name?.startsWith("nuxt:"));
    this.checkVue = serveVue(config, this.options);
    serveSvelte(config, (file) => this.rewritten.has(file));
  }

  /** Errors for a module or a component that the framework would misread, though it compiles. */
  refusals(source: string, file: string): Diagnostic[] {
    return this.isNuxt ? hiddenFromNuxt(source, file, this.options) : [];
  }

  /** `undefined` if the module is not a component of the user's. */
  compile(source: string, id: string): ComponentResult | undefined {
    const { options, hostMode, checkVue } = this;
    const scanned = SCANNED_SCRIPT.exec(id)?.[1];
    const file = scanned ?? id.replace(/\?.*/s, "");
    if (!COMPONENT_FILE.test(file) || isInstalled(file) || id.startsWith("\0")) return undefined;
    if (scanned) {
      // Lines count from the script's start here, so errors wait for the component's own turn.
      const { code, map } = compileFile(source, file, options, { hostMode });
      return { file, result: { code, map, diagnostics: [] } };
    }
    if (PART_REQUEST.test(id)) return undefined;
    if (checkVue && /\.vue$/i.test(file)) return { file, result: checkVue(source, file) };
    const result = compileComponentFile(source, file, options, { hostMode });
    if (result.code === source) this.rewritten.delete(file);
    else this.rewritten.add(file);
    return { file, result };
  }
}
