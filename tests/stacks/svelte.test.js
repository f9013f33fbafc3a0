// Vite's Svelte template.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "src/total.ts", component: "src/App.svelte" };

const app = shared.useApp(
  { scaffold: "create-vite@9.4.1 app --template svelte-ts --no-interactive" },
  { [places.module]: shared.MODULE, [places.component]: shared.SVELTE("./total") },
);

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases, maps to the source, and runs", async () => {
  succeeds(app.script("build", ["--sourcemap"]));
  shared.mapsToSource(app, "dist", places.component);
  await shared.servesBuild(app, "dist");
});

test("check passes, and fails at a type error", () => {
  succeeds(app.script("check"));
  shared.findsTypeErrors(app, "check", places);
});

test("a pipeline works wherever markup takes an expression", () => {
  app.write({ [places.component]: shared.fixture("Forms.svelte") });
  for (const name of ["Legacy.svelte", "doubled.svelte.ts"])
    app.add({ [`src/${name}`]: shared.fixture(name) });
  return shared.runsForms(app, "check");
});

test("a template's pipeline that awaits and needs a variable is refused", () => {
  app.edit(places.component, "{orders |> total}", "{orders |> total |> (await %) + %}");
  const { status, output } = app.script("build");
  expect(output).toMatch(/PW076/);
  expect(status).not.toBe(0);
});
