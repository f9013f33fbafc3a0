// The project of `sv create`, with Vitest, ESLint and Prettier.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "src/lib/total.ts", component: "src/routes/+page.svelte" };

const app = shared.useApp(
  {
    scaffold:
      "sv@0.17.1 create app --template minimal --types ts --add prettier eslint vitest=usages:unit --no-install",
    node: 24,
  },
  {
    [places.module]: shared.MODULE,
    [places.component]: shared.SVELTE("$lib/total"),
    "src/routes/+layout.server.ts": `import { orders, total } from "$lib/total";

export const prerender = true;
export const load = () => orders |> total |> ({ amount: % });
`,
    "src/routes/+layout.svelte": `<script lang="ts">
  let { children, data } = $props();
</script>

<h1>{data.amount |> %.toFixed(1)}</h1>
{@render children()}
`,
    "src/lib/total.spec.ts": shared.MODULE_TEST("./total"),
  },
);

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases, prerenders and runs", async () => {
  succeeds(app.script("build"));
  expect(app.read(".svelte-kit/output/prerendered/pages/index.html")).toContain("<h1>16.0</h1>");
  await shared.servesBuild(app, ".svelte-kit/output/client");
});

test("check passes, and fails at a type error", () => {
  succeeds(app.script("check"));
  shared.findsTypeErrors(app, "check", places);
});

test("test runs a pipeline", () => {
  expect(succeeds(app.script("test"))).toMatch(/Tests +2 passed/);
});
