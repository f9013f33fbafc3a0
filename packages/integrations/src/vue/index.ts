import { resolveOptions, viewComponent } from "@pipewright/core/files";
import { diagnosticSegments, toSourceSegments, type Segment } from "./segments";

interface Block {
  readonly name: string;
  readonly startTagEnd: number;
}

interface Component {
  readonly content: string;
  readonly template?: Block;
  readonly script?: Block;
  readonly scriptSetup?: Block;
  readonly styles: readonly Block[];
}

interface EmbeddedCode {
  readonly id: string;
  content: Segment[];
}

interface LanguagePlugin {
  readonly version: number;
  readonly name: string;
  readonly order: number;
  resolveEmbeddedCode(file: string, component: Component, code: EmbeddedCode): void;
}

interface Context {
  readonly modules: {
    readonly typescript: object;
    readonly "@vue/language-core": {
      createPlugins(context: Context): LanguagePlugin[];
      VueVirtualCode: new (...parameters: unknown[]) => { readonly embeddedCodes: unknown };
    };
  };
  readonly vueCompilerOptions: object;
}

/** Marks the options under which Vue reads a view, where this plugin has nothing left to do. */
const READS_VIEW = Symbol();

const SCRIPT = /^script_[jt]sx?$/;

const pluginOf = (resolve: LanguagePlugin["resolveEmbeddedCode"]): LanguagePlugin => ({
  version: 2.2,
  name: "pipewright",
  order: 1_000,
  resolveEmbeddedCode(file, component, code) {
    if (SCRIPT.test(code.id)) resolve(file, component, code);
  },
});

function withFileOffsets(segments: readonly Segment[], component: Component): Segment[] {
  const blocks = [component.template, component.script, component.scriptSetup, ...component.styles];
  return segments.map((segment) => {
    if (typeof segment === "string") return segment;
    const [text, name, offset, features] = segment;
    const start = blocks.find((block) => block && block.name === name)?.startTagEnd ?? 0;
    return [text, undefined, start + offset, features];
  });
}

/**
 * For `vueCompilerOptions.plugins`: types the pipelines of a component in editors. Vue generates
 * its code from the component's type view, and that takes the place of the code from the raw text.
 */
export default function pipewright(given: object): object {
  const context = given as Context;
  // Under `pipewright check`, every file that Vue reads is a view already.
  if (READS_VIEW in context.vueCompilerOptions || process.env.PIPEWRIGHT_SERVED_VIEWS) return [];
  const { typescript, "@vue/language-core": core } = context.modules;
  const options = { ...context.vueCompilerOptions, [READS_VIEW]: true };
  const plugins = core.createPlugins({ ...context, vueCompilerOptions: options });

  function generate(file: string, text: string): Segment[] {
    let segments: Segment[] = [];
    const collector = pluginOf((_, component, code) => {
      segments = withFileOffsets(code.content, component);
    });
    const snapshot = {
      getText: (from: number, to: number) => text.slice(from, to),
      getLength: () => text.length,
    };
    const all = [...plugins, collector];
    // Reading the property is what runs the plugins.
    void new core.VueVirtualCode(file, "vue", snapshot, options, all, typescript).embeddedCodes;
    return segments;
  }

  return pluginOf((file, { content }, code) => {
    if (!/\.vue$/i.test(file)) return;
    const view = viewComponent(content, file, resolveOptions(file, {}).options);
    if (!view) return;
    code.content = [
      ...toSourceSegments(view, generate(file, view.code)),
      ...diagnosticSegments(view, code.id.includes("_ts")),
    ];
  });
}
