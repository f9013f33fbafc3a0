/** What a tsconfig says, under the command line's options. */
export interface Outline {
  readonly fileNames: readonly string[];
  /** Each path is that of a tsconfig, or of its folder. */
  readonly references: readonly { readonly path: string; readonly circular?: boolean }[];
  readonly options: {
    readonly rootDir?: string | undefined;
    readonly outDir?: string | undefined;
    readonly declarationDir?: string | undefined;
    readonly pretty?: unknown;
    readonly preserveWatchOutput?: unknown;
  };
}
