import { OPTION_VALUES, type Options } from "@pipewright/core/options";
import { element } from "./element";
import { LANGUAGES, type Sketch } from "./sketch";

export type Settings = Omit<Sketch, "source">;

const NAMES = Object.keys(OPTION_VALUES) as (keyof Options)[];

const isFlag = (name: keyof Options) => typeof OPTION_VALUES[name][0] === "boolean";

function choice(type: "radio" | "checkbox", name: string, value: string, text = value) {
  return element("label", {}, element("input", { type, name, value }), text);
}

function menu(name: string, values: readonly unknown[]): HTMLElement {
  const options = values.map((value) => element("option", {}, String(value)));
  return element("label", {}, name, element("select", { name }, ...options));
}

function controlFor(name: keyof Options): HTMLElement {
  const values = OPTION_VALUES[name].map(String);
  if (isFlag(name)) return choice("checkbox", name, "true", name);
  if (name === "mode") {
    const modes = values.map((value) => choice("radio", name, value));
    return element("div", { className: "segments", role: "radiogroup", ariaLabel: name }, ...modes);
  }
  if (name !== "libraries") return menu(name, values);
  const list = element("div", {}, ...values.map((value) => choice("checkbox", name, value)));
  return element("details", {}, element("summary", {}, name), list);
}

/** A control for each of the compiler's options, under the name it has in package.json. */
export class Switches {
  constructor(
    private readonly form: HTMLFormElement,
    onChange: () => void,
  ) {
    const others = NAMES.filter((name) => name !== "mode" && name !== "libraries");
    form.append(controlFor("mode"), menu("file", LANGUAGES));
    form.append(...others.map(controlFor), controlFor("libraries"));
    form.addEventListener("change", onChange);
    const list = form.querySelector("details")!;
    document.addEventListener("click", ({ target }) => {
      if (!list.contains(target as Node)) list.open = false;
    });
  }

  read(): Settings {
    const data = new FormData(this.form);
    const valueOf = (name: keyof Options) =>
      name === "libraries" ? data.getAll(name) : isFlag(name) ? data.has(name) : data.get(name);
    const options = Object.fromEntries(NAMES.map((name) => [name, valueOf(name)]));
    return {
      language: data.get("file") as Sketch["language"],
      options: options as unknown as Options,
    };
  }

  show({ language, options }: Settings): void {
    const values: Record<string, unknown> = { ...options, file: language };
    for (const select of this.form.querySelectorAll("select")) {
      select.value = String(values[select.name]);
    }
    for (const input of this.form.querySelectorAll("input")) {
      input.checked = [values[input.name]].flat().map(String).includes(input.value);
    }
  }
}
