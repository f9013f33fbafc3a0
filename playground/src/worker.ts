import ts from "typescript";
import * as contracts from "../../packages/runtime/src/contracts";
import * as uncheckedContracts from "../../packages/runtime/src/contracts-production";
import * as runtime from "../../packages/runtime/src";
import { captureConsole, show } from "./console";
import type { Program, Progress } from "./messages";
import { watchTimers } from "./timers";

const send: (progress: Progress) => void = self.postMessage.bind(self);
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function importer(mode: Program["mode"]): (name: string) => object {
  const checks = mode === "production" ? uncheckedContracts : contracts;
  const modules = new Map<string, object>([
    ["pipewright/runtime", runtime],
    ["@pipewright/runtime", runtime],
    ["pipewright/contracts", checks],
    ["@pipewright/runtime/contracts", checks],
  ]);
  return (name) => {
    if (modules.has(name)) return modules.get(name)!;
    throw new Error(
      `The playground cannot import "${name}". It has pipewright/runtime and pipewright/contracts.`,
    );
  };
}

/** As the body of an async function, where `await` still works at the top. */
function toScript({ code, filename }: Program): string {
  const compilerOptions: ts.CompilerOptions = {
    module: ts.ModuleKind.CommonJS,
    moduleDetection: ts.ModuleDetectionKind.Force,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.React,
  };
  const { outputText } = ts.transpileModule(code, { fileName: filename, compilerOptions });
  return outputText.replace(/^#!/, "//");
}

const reportUncaught = (error: unknown) =>
  send({ is: "line", level: "error", text: `Uncaught ${show(error)}` });

self.addEventListener("error", (event) => {
  event.preventDefault();
  reportUncaught(event.error);
});
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportUncaught(event.reason);
});

self.onmessage = async ({ data: program }: MessageEvent<Program>) => {
  captureConsole(send);
  const timersDone = watchTimers();
  try {
    const main = new AsyncFunction("require", "exports", toScript(program));
    send({ is: "started" });
    await main(importer(program.mode), {});
  } catch (error) {
    reportUncaught(error);
  }
  await timersDone();
  send({ is: "finished" });
};
