// Astro, in the shape of its minimal template, which its scaffolder fetches from the web.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "src/total.ts", component: "src/pages/index.astro" };

const app = shared.useApp(
  {
    add: { astro: "7.5.1", "@astrojs/check": "0.9.12", typescript: "6.0.3" },
    node: 24,
    manifest: {
      type: "module",
      scripts: {
        dev: "astro dev",
        build: "astro build",
        preview: "astro preview",
        check: "astro check",
      },
    },
    config: {
      "astro.config.mjs": `import { defineConfig } from "astro/config";

export default defineConfig({});
`,
      "tsconfig.json": {
        extends: "astro/tsconfigs/strict",
        include: [".astro/types.d.ts", "**/*"],
        exclude: ["dist"],
      },
    },
  },
  {
    [places.module]: shared.MODULE,
    [places.component]: `---
import { double, total, orders } from "../total";

const count = 1;
const text = ${shared.SCRIPT("count")};
---

<html lang="en">
  <head><title>{orders |> total}</title></head>
  <body>
    <p id="module"></p>
    <p id="script">{text}</p>
    <p id="template">{${shared.TEMPLATE}}</p>
    <script>
      import { orders, total } from "../total";

      document.querySelector("#module")!.textContent = orders |> total |> String;
    </script>
  </body>
</html>
`,
  },
);

test("dev reloads after an edit to each pipeline", () =>
  shared.refreshes(app, { ...places, isHot: false }));

test("build erases and runs", async () => {
  succeeds(app.script("build"));
  await shared.servesBuild(app, "dist", { isInteractive: false });
});

test("check passes, and fails at a type error", () => {
  succeeds(app.script("check"));
  shared.findsTypeErrors(app, "check", places);
});

test("a pipeline works wherever markup takes an expression", () => {
  app.add({ "src/pages/forms.astro": shared.fixture("forms.astro") });
  return shared.runsForms(app, "check", "/forms");
});
