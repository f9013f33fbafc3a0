import { compile, type Compiled } from "@pipewright/core/compile";
import { isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { Editor } from "./editor";
import { byId, element } from "./element";
import { EXAMPLES } from "./examples";
import { fragmentOf, isShared, sketchIn } from "./link";
import { Runner } from "./runner";
import { filenameOf, type Sketch } from "./sketch";
import { Switches } from "./switches";
import { pipeTokensIn } from "./tokens";

const MOST_PROBLEMS = 50;

const examples = byId<HTMLSelectElement>("example");
const notice = byId("notice");
const switches = new Switches(byId("switches"), update);
const source = new Editor(byId("source"), "Source", onEdit);
const output = new Editor(byId("output"), "Output");
const runner = new Runner(byId("console"), byId("run-status"));

const currentSketch = (): Sketch => ({ source: source.text, ...switches.read() });

function problemItem(diagnostic: Diagnostic): HTMLElement {
  const { severity, line, column, code, message } = diagnostic;
  const place = element("b", {}, `${line}:${column} ${code}`);
  const button = element("button", { onclick: () => source.select(diagnostic) }, place, message);
  return element("li", { className: severity }, button);
}

function update(): Compiled {
  const sketch = currentSketch();
  const result = compile(sketch.source, filenameOf(sketch), sketch.options, { alwaysParse: true });
  const diagnostics = result.diagnostics.slice(0, MOST_PROBLEMS);
  const hasErrors = result.diagnostics.some(isError);
  if (!hasErrors) output.text = result.code;
  byId("output").classList.toggle("stale", hasErrors);
  byId("output-status").textContent = hasErrors ? "Not up to date" : "";
  byId("problems").replaceChildren(...diagnostics.map(problemItem));
  for (const editor of [source, output]) editor.highlightAs(sketch.language);
  source.underline(diagnostics);
  source.markPipes(hasErrors ? [] : pipeTokensIn(sketch));
  if (sketch.source !== EXAMPLES.get(examples.value)?.source) examples.value = "";
  return result;
}

let frame = 0;
function onEdit(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(update);
}

/** Shows a sketch. Only a person's press of Run ever runs one. */
function open(sketch: Sketch, message = ""): void {
  runner.reset();
  notice.textContent = message;
  switches.show(sketch);
  source.text = sketch.source;
  output.text = "";
  update();
}

function run(): void {
  const sketch = currentSketch();
  const { code, diagnostics } = update();
  notice.textContent = "";
  if (diagnostics.some(isError)) runner.reset("Not run: the source has an error");
  else runner.run({ code, filename: filenameOf(sketch), mode: sketch.options.mode });
  byId("results").scrollIntoView({ block: "nearest" });
}

async function share(): Promise<void> {
  const fragment = await fragmentOf(currentSketch());
  if (!fragment) {
    notice.textContent = "This source is too large for a link.";
    return;
  }
  history.replaceState(null, "", fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = "The link is copied, and in the address bar.";
  } catch {
    notice.textContent = "The link is in the address bar.";
  }
}

function openExample(name: string, message?: string): void {
  examples.value = name;
  open(EXAMPLES.get(name)!, message);
}

async function openAddress(): Promise<void> {
  const [first] = EXAMPLES.keys();
  if (!isShared(location.hash)) return openExample(first!);
  const sketch = await sketchIn(location.hash);
  if (sketch) open(sketch, "This code came from a link. Read it before you press Run.");
  else openExample(first!, "This link is damaged or cut short, so here is an example.");
}

examples.append(
  element("option", { value: "", disabled: true }, "Examples"),
  ...Array.from(EXAMPLES.keys(), (name) => element("option", {}, name)),
);
examples.onchange = () => {
  history.replaceState(null, "", location.href.split("#")[0]);
  openExample(examples.value);
};
byId("run").onclick = run;
byId("share").onclick = share;
window.onhashchange = openAddress;
window.onkeydown = (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
};
void openAddress();
