export const OUR_NAMES: readonly string[] = ["pipewright/ts", "@pipewright/ts-transformer"];

/** What ts-patch and tsserver read from an entry. */
const HOST_KEYS =
  /^(name|global|transform|transformProgram|import|type|after|afterDeclarations|isEsm|tsConfig|resolvePathAliases)$/;

/** Our own options, from our entry in the `plugins` of a tsconfig. */
export function inlineOptionsOf(entry: object): object {
  return Object.fromEntries(Object.entries(entry).filter(([key]) => !HOST_KEYS.test(key)));
}

export function inlineOptionsIn(plugins: unknown): object {
  const entries = (Array.isArray(plugins) ? plugins : []) as Record<string, unknown>[];
  const ours = entries.find((each) =>
    [each?.name, each?.transform].some((name) => OUR_NAMES.includes(name as string)),
  );
  return inlineOptionsOf(ours ?? {});
}
