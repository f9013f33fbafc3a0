// create-vue's project, with Vitest, ESLint and Prettier.
const shared = require("./support/app");
const { succeeds } = require("./support/stack");

const places = { module: "src/total.ts", component: "src/Counter.vue" };

const app = shared.useApp(
  { scaffold: "create-vue@3.24.0 app --ts --vitest --eslint --prettier --bare", node: 24 },
  {
    [places.module]: shared.MODULE,
    [places.component]: `<script setup lang="ts">
import { computed, ref } from "vue";
import { double, orders, total, type Props } from "./total";

defineOptions({ name: "OrderCounter" });
defineProps<Props>();
const count = ref(1);
const text = computed(() => ${shared.SCRIPT("count.value")});
</script>

<template>
  <p id="module">{{ orders |> total }}</p>
  <p id="script">{{ text }}</p>
  <p id="template">{{ ${shared.TEMPLATE} }}</p>
  <button @click="count = count |> % + 1">{{ label }}</button>
</template>
`,
    "src/App.vue": `<script setup lang="ts">
import Counter from "./Counter.vue";
</script>

<template>
  <h1>You did it!</h1>
  <Counter :label="'more' |> %.toUpperCase()" />
</template>
`,
    "src/__tests__/total.spec.ts": shared.MODULE_TEST("../total"),
  },
);

test("dev refreshes each pipeline in place", () => shared.refreshes(app, places));

test("build erases, maps to the source, and runs", async () => {
  succeeds(app.script("build", ["--", "--sourcemap"]));
  shared.mapsToSource(app, "dist", places.component);
  await shared.servesBuild(app, "dist");
});

test("type-check fails at a type error", () => shared.findsTypeErrors(app, "type-check", places));

test("test:unit mounts a component", () => {
  expect(succeeds(app.script("test:unit", ["--run"]))).toMatch(/Tests +2 passed/);
});

test("a pipeline works wherever a template takes an expression", () => {
  app.write({ [places.component]: shared.fixture("Forms.vue") });
  app.edit("src/App.vue", /:label=".*"/, "");
  return shared.runsForms(app, "type-check");
});
