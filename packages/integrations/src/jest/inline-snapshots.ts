// To write an inline snapshot, Jest parses the test file with its Babel and the project's Babel
// configuration. It asks no transformer, and has no hook, so we wrap the function that it calls.
import { createRequire } from "node:module";
import plugin from "@pipewright/babel-plugin/index";
import type { InlineOptions } from "@pipewright/core/options";
import { fromJest } from "./installed";
import type { JestSettings } from "./transformer";

interface Parser {
  parseSync(code: string, options?: { filename?: string; plugins?: unknown[] }): unknown;
}

function parserOf(settings: Partial<JestSettings>): Parser | undefined {
  const core = fromJest(settings, "jest-runner", "jest-runtime", "jest-snapshot", "@babel/core");
  try {
    // The package's own export is a getter that reads this one.
    return core ? (createRequire(core)("./parse.js") as Parser) : undefined;
  } catch {
    // Jest then fails at the first pipeline, and leaves the file alone.
    return undefined;
  }
}

/** The test files into which Jest may have to write. */
export class SnapshotFiles {
  private readonly files = new Set<string | undefined>();

  private wrapped: Parser | undefined;

  constructor(private readonly options: InlineOptions) {
    // Jest 29 takes the function before it asks for any file.
    this.wrap(parserOf({}));
  }

  note(source: string, file: string, settings: JestSettings): void {
    if (!source.includes("InlineSnapshot") || !source.includes("|>")) return;
    if (this.files.size === 0) this.wrap(parserOf(settings));
    this.files.add(file);
  }

  private wrap(parser: Parser | undefined): void {
    if (!parser || parser === this.wrapped) return;
    this.wrapped = parser;
    const { parseSync } = parser;
    const ours = [plugin, { ...this.options, mode: "development" }];
    parser.parseSync = (code, options) => {
      try {
        return parseSync(code, options);
      } catch (error) {
        // Only after a failure, because the project's configuration may have the plugin already.
        if (!this.files.has(options?.filename)) throw error;
        return parseSync(code, { ...options, plugins: [...(options?.plugins ?? []), ours] });
      }
    };
  }
}
