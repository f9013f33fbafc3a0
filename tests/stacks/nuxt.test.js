// Nuxt, in the shape of its minimal template, which its scaffolder fetches from the web.
const { docFile } = require("../support/docs");
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "app/utils/total.ts", component: "app/pages/index.vue" };

const app = shared.useApp(
  {
    add: { nuxt: "4.7.1", vue: "3.5.48", "vue-tsc": "3.4.4", typescript: "6.0.3" },
    node: 24,
    manifest: {
      type: "module",
      scripts: {
        dev: "nuxt dev",
        build: "nuxt build",
        preview: "nuxt preview",
        check: "nuxt typecheck",
      },
    },
    config: {
      "nuxt.config.ts": `export default defineNuxtConfig({
  compatibilityDate: "2026-07-15",
});
`,
      "tsconfig.json": {
        files: [],
        references: ["app", "server", "shared", "node"].map((name) => ({
          path: `./.nuxt/tsconfig.${name}.json`,
        })),
      },
    },
  },
  {
    "app/app.vue": `<script setup lang="ts">
useHead({ title: "Orders" });
const { data } = await useFetch("/api/total");
const amount = data.value |> % ?? 0 |> %.toFixed(1);
</script>

<template>
  <h1>{{ amount }}</h1>
  <NuxtPage />
</template>
`,
    "app/pages/about.vue": `<script setup lang="ts">
definePageMeta({ path: "/elsewhere" });
const size = -2;
</script>

<template>
  <h2>{{ size |> Math.abs }}</h2>
</template>
`,
    "server/api/total.ts": "export default defineEventHandler(() => -16 |> Math.abs);\n",
    [places.module]: shared.MODULE,
    [places.component]: `<script setup lang="ts">
const count = ref(1);
const text = computed(() => ${shared.SCRIPT("count.value")});
</script>

<template>
  <p id="module">{{ orders |> total }}</p>
  <p id="script">{{ text }}</p>
  <p id="template">{{ ${shared.TEMPLATE} }}</p>
  <button @click="count = count |> % + 1">more</button>
</template>
`,
  },
);

test("init writes the config that the manual shows", () => {
  const words = (text) => text.replace(/compatibilityDate.*|[\s,]/g, "");
  const shown = docFile("docs/tools/components.md", "nuxt.config.ts");
  expect(words(app.read("nuxt.config.ts"))).toBe(words(shown));
});

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases and runs", async () => {
  succeeds(app.script("build"));
  const { url } = await shared.servesBuild(app, ".output/public");
  const page = await (await fetch(`${url}/elsewhere`)).text();
  for (const text of ["<title>Orders</title>", "<h1>16.0</h1>", "<h2>2</h2>"])
    expect(page).toContain(text);
});

test("build stops at |> beside settings that Nuxt reads from the text", () => {
  app.edit("app/pages/about.vue", "-2", "2 |> -%");
  const { status, output } = app.script("build");
  expect(output).toMatch(/about\.vue:3:15/);
  expect(output).toMatch(/PW075 Nuxt .* definePageMeta\(\).*pipe\(\)/);
  expect(status).not.toBe(0);
});

test("check passes, and fails at a type error", () => {
  succeeds(app.script("check"));
  shared.findsTypeErrors(app, "check", places);
});
