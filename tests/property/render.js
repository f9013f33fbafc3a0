// Renders a component again and again, as one mounted instance.
const esbuild = require("esbuild");

/** An element as plain data, with its promises awaited and its handlers called. */
async function settled(value) {
  const result = await (typeof value === "function" ? value() : value);
  if (typeof result !== "object" || result === null) return result;
  const entries = Object.entries(result).map(async ([key, each]) => [key, await settled(each)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** What each of `renders` gives, and whether the same props gave the very same element again. */
async function render(code, renders) {
  // All that compiled code needs of React: slots that last from render to render.
  let slots;
  const c = (size) => (slots ??= Array(size).fill(Symbol.for("react.memo_cache_sentinel")));
  const load = (name) => (name === "react/compiler-runtime" ? { c } : require(name));
  const module = {};
  const script = code.replace(/^import \{ c as _c \} from (".*");/m, "const _c = require($1).c;");
  new Function("require", "module", `"use strict";${script}`)(load, module);
  const results = [];
  let isMemoised = true;
  for (const props of renders) {
    try {
      const elements = [module.exports(props), module.exports(props)];
      isMemoised &&= elements[0] === elements[1];
      // Both are settled, so that neither leaves a rejection unhandled.
      results.push((await Promise.all(elements.map(settled)))[0]);
    } catch (error) {
      results.push({ thrown: error?.name ?? error });
    }
  }
  return { results, isMemoised };
}

const withoutJsx = (code) => esbuild.transformSync(code, { loader: "jsx", jsxFactory: "h" }).code;

module.exports = { render, withoutJsx };
