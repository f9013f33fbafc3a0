// Vite's React template.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "src/total.ts", component: "src/App.tsx" };

const FILES = {
  [places.module]: shared.MODULE,
  [places.component]: `import { useState } from "react";
import { double, orders, total } from "./total";

export default function App() {
  const [count, setCount] = useState(1);
  const text = ${shared.SCRIPT("count")};
  return (
    <main>
      <p id="module">{orders |> total}</p>
      <p id="script">{text}</p>
      <p id="template">{${shared.TEMPLATE}}</p>
      <button onClick={() => count |> % + 1 |> setCount}>more</button>
    </main>
  );
}
`,
};

const app = shared.useApp(
  { scaffold: "create-vite@9.4.1 app --template react-ts --eslint --no-interactive" },
  FILES,
);

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases, maps to the source, and runs", async () => {
  succeeds(app.script("build", ["--sourcemap"]));
  shared.mapsToSource(app, "dist", places.component);
  await shared.servesBuild(app, "dist");
});

test("build fails at a type error", () => shared.findsTypeErrors(app, "build", places));

test("lint passes, and sees into a stage", () => shared.lints(app, "lint", places));

describe("the variant with oxlint, on the TypeScript 7 that init asks for", () => {
  const scaffold = "create-vite@9.4.1 app --template react-ts --no-interactive";
  const native = shared.useApp({ scaffold, add: { typescript: "7.1.2" } }, FILES);

  test("build passes, and fails at a type error", () => {
    succeeds(native.script("build"));
    shared.findsTypeErrors(native, "build", places);
  });
});
