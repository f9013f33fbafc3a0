// Vite's scan for dependencies reads the scripts of components without their frameworks.
const { createStack, succeeds } = require("./support/stack");

const FILES = {
  "vite.config.mjs": `import pipewright from "pipewright/vite";
export default { plugins: [pipewright()] };`,
  "index.html": '<script type="module" src="/main.js"></script>',
  "main.js": 'import "./A.vue";\nimport "./B.svelte";\n',
  "A.vue": `<!-- <script>no</script> -->
<script lang="ts">export const size: number = -1 |> Math.abs;</script>
<script setup lang="ts" generic="T extends Array<string>">
import { sum } from "pipewright/runtime";
const text = size |> String;
</script>
<template>{{ [size] |> sum }}</template>`,
  "B.svelte": `<script>
import { check } from "pipewright/contracts";
const size = 1 |> check("number");
</script>`,
};

test.each(["7.3.8", "8.4.5"])("Vite %s finds the imports beside a pipeline", (vite) => {
  const stack = createStack({ add: { vite } }, FILES);
  expect(succeeds(stack.bin("vite", ["optimize"]))).not.toMatch(/failed/i);
  const { optimized } = JSON.parse(stack.read("node_modules/.vite/deps/_metadata.json"));
  expect(Object.keys(optimized).sort()).toEqual(["pipewright/contracts", "pipewright/runtime"]);
});
