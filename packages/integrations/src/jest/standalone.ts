import type { Mapped } from "../lower/draft";
import { asJavaScript, lower, type CompiledFile } from "../lower/lower";
import { TYPESCRIPT_FILE } from "../shared/host-file";
import type { JestsBabel } from "./installed";
import { GLOBALS_FIRST, helpersFirst, jsxInMockFactories } from "./mock-factories";
import type { JestOutput, JestSettings } from "./transformer";

/** esbuild drops comments, but for those that start with `!`. Coverage needs its hints. */
function lowerKeepingHints(input: CompiledFile): Mapped {
  const code = input.compiled.code.replace(/(?<=\/[*/]) (?=(?:istanbul|[cv]8) ignore)/g, "!");
  const lowered = lower({ ...input, compiled: { ...input.compiled, code } }).finish();
  return {
    ...lowered,
    code: lowered.code.replace(/(?<=\/[*/])!(?=(?:istanbul|[cv]8) ignore)/g, " "),
  };
}

function modulePlugins({ plugins }: JestsBabel, settings: JestSettings): object[] {
  if (settings.supportsStaticESM) return [];
  const { commonJs, exportNamespace, dynamicImport } = plugins;
  return [
    GLOBALS_FIRST,
    exportNamespace,
    commonJs,
    ...(settings.supportsDynamicImport ? [] : [dynamicImport]),
  ];
}

/** Makes the file plain JavaScript. babel-jest converts its modules, hoists mocks and adds coverage. */
export function finishForJest(
  input: CompiledFile,
  babel: JestsBabel,
  settings: JestSettings,
): JestOutput {
  const { file, source } = input;
  const plain = asJavaScript(input);
  const javascript = plain?.finish() ?? lowerKeepingHints(input);
  const mayMockJsx = !plain && !/\.[cm]?ts$/i.test(file) && source.includes("mock");
  const isModule = settings.supportsStaticESM || TYPESCRIPT_FILE.test(file);
  const transformer = babel.createTransformer({
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    sourceType: isModule ? "module" : "unambiguous",
    parserOpts: { allowReturnOutsideFunction: true },
    // For text that is the user's own, Babel looks for a map that an earlier tool left in it.
    inputSourceMap: javascript.code === source || { ...javascript.map },
    plugins: [
      ...(mayMockJsx ? [jsxInMockFactories(file, source)] : []),
      ...(plain ? [] : [helpersFirst(source)]),
      ...modulePlugins(babel, settings),
    ],
  });
  return transformer.process(javascript.code, file, settings);
}
