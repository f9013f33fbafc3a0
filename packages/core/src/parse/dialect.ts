export type ParserPlugin = string | readonly [string, object];

/** One way to read a file. */
export interface Dialect {
  readonly sourceType: "module" | "script";
  readonly plugins: readonly ParserPlugin[];
}

/** What a host that has its own parser settings knows about a file. */
export interface HostSyntax {
  readonly sourceType?: string | undefined;
  readonly plugins?: readonly ParserPlugin[] | undefined;
  /** It will turn `for…of` into a loop that reads only arrays, or that closes no iterator. */
  readonly weakensForOf?: boolean | undefined;
}

/** What current Node and TypeScript accept, and Babel 7 still keeps behind a plugin. */
const ALWAYS = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

/** A host's plugins that we choose ourselves, or that clash with the topic. */
const NOT_INHERITED =
  /^(typescript|flow|jsx|estree|decorators.*|pipelineOperator|placeholders|v8intrinsic|import(Assertions|Attributes)|moduleAttributes)$/;

export function pluginName(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}

/** The files that Pipewright compiles. */
export const SOURCE_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

function languagesOf(file: string, source: string, host: HostSyntax): ParserPlugin[][] {
  const ofHost = (name: string) => host.plugins?.find((plugin) => pluginName(plugin) === name);
  const typescript = ["typescript", { dts: /\.d\.([^./\\]+\.)?[cm]?ts$/i.test(file) }] as const;
  if (ofHost("typescript")) return [ofHost("jsx") ? ["jsx", typescript] : [typescript]];
  if (/\.tsx$/i.test(file)) return [["jsx", typescript]];
  if (/\.[cm]?ts$/i.test(file)) return [[typescript]];
  const flow = ofHost("flow") ?? (/@flow\b/.test(source) ? "flow" : undefined);
  const javascript = flow ? ["jsx", flow] : ["jsx"];
  return SOURCE_FILE.test(file) ? [javascript] : [javascript, [typescript], ["jsx", typescript]];
}

function sourceTypesOf(file: string, host: HostSyntax): Dialect["sourceType"][] {
  if (/\.m[jt]s$/i.test(file)) return ["module"];
  if (host.sourceType === "script" || host.sourceType === "commonjs") return ["script"];
  // A .cjs file with `import` is for a host to refuse or convert.
  return /\.cjs$/i.test(file) ? ["script", "module"] : ["module", "script"];
}

/** The ways in which a file might be meant, likeliest first. */
export function dialectsOf(file: string, source: string, host: HostSyntax): Dialect[] {
  const inherited = (host.plugins ?? []).filter((each) => !NOT_INHERITED.test(pluginName(each)));
  // Only the older syntax takes `@a[0]`.
  const decorators = source.includes("@") ? ["decorators", "decorators-legacy"] : ["decorators"];
  return languagesOf(file, source, host).flatMap((language) =>
    decorators.flatMap((decorator) =>
      sourceTypesOf(file, host).map((sourceType) => ({
        sourceType,
        plugins: [...language, decorator, ...ALWAYS, ...inherited],
      })),
    ),
  );
}
