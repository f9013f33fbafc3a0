// Babel plugins that keep working what the factory of `jest.mock` may use.
import { tsconfigOf } from "../lower/tsconfig";

interface Statement {
  readonly source?: { readonly value: string };
  readonly declarations?: readonly { readonly id: { readonly name?: string } }[];
  _blockHoist?: number;
}

interface Scope {
  readonly bindings: Record<string, { path: { parent: Statement } }>;
  rename(name: string, to: string): void;
  generateUid(name: string): string;
}

/**
 * A factory may hold JSX, but no variable from outside it unless its name starts with "mock". Once
 * it is lowered, JSX is a use of `React` or of the JSX runtime, so those are given such names.
 */
export function jsxInMockFactories(file: string, source: string): object {
  const { jsxFactory, jsxFragmentFactory } = tsconfigOf(file)?.config.compilerOptions ?? {};
  const pragmas = source.match(/(?<=@jsx(?:Frag)?\s+)\S+/g) ?? [];
  const factories = ["React", jsxFactory, jsxFragmentFactory, ...pragmas];
  const roots = new Set(factories.map((factory) => factory?.split(".")[0]));
  return {
    visitor: {
      Program({ scope }: { scope: Scope }) {
        for (const [name, { path }] of Object.entries(scope.bindings)) {
          const from = path.parent.source?.value ?? "";
          // After a spread, `key` makes the automatic runtime import `createElement`.
          if (
            roots.has(name) ||
            /\/jsx(?:-dev)?-runtime$/.test(from) ||
            (from && name === "createElement")
          ) {
            scope.rename(name, `mock${scope.generateUid(name)}`);
          }
        }
      },
    },
  };
}

/** A factory runs as the first import that needs it does, and may use an imported `jest`. */
export const GLOBALS_FIRST: object = {
  visitor: {
    Program({ node }: { node: { body: Statement[] } }) {
      const rank = ({ source }: Statement) => Number(source?.value !== "@jest/globals");
      node.body.sort((a, b) => rank(a) - rank(b));
    },
  },
};

/** A factory with a decorator or `using` calls esbuild's helpers, so they go above the imports too. */
export function helpersFirst(source: string): object {
  const isHelper = (name = "") => /^__\w+$/.test(name) && !new RegExp(`\\b${name}\\b`).test(source);
  return {
    visitor: {
      Program({ node }: { node: { body: Statement[] } }) {
        for (const statement of node.body) {
          // The rank of Babel's own helpers.
          if (isHelper(statement.declarations?.[0]?.id.name)) statement._blockHoist = 4;
        }
      },
    },
  };
}
