// Nuxt, in the shape of its minimal template, which its scaffolder fetches from the web.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "app/utils/total.ts", component: "app/app.vue" };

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
        check: "nuxt prepare && vue-tsc -b",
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

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases and runs", async () => {
  succeeds(app.script("build"));
  await shared.servesBuild(app, ".output/public");
});

test("check passes, and fails at a type error", () => {
  succeeds(app.script("check"));
  shared.findsTypeErrors(app, "check", places);
});
