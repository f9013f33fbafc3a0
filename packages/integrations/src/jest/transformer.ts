// The little of Jest's interface for transformers that we use, which is the same in 29 and 30.
export interface JestSettings {
  readonly config: { readonly rootDir: string; readonly testRunner: string };
  readonly configString: string;
  readonly cacheFS?: Map<string, string>;
  readonly instrument: boolean;
  readonly supportsDynamicImport: boolean;
  readonly supportsStaticESM: boolean;
  readonly transformerConfig?: unknown;
}

/** A transformer as Jest's own `transform` names one. */
export type TransformerEntry = string | readonly [string, object];

export interface JestOutput {
  readonly code: string;
  readonly map?: object | string | null;
}

export interface Transformer {
  readonly canInstrument?: boolean;
  getCacheKey?(source: string, file: string, settings: JestSettings): string;
  process(source: string, file: string, settings: JestSettings): JestOutput;
}
