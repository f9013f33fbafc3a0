// ESLint and Prettier in the projects of create-vue, sv create and create-next-app.
const path = require("node:path");
const { applied, marked } = require("../eslint/lint");
const { createStack, succeeds } = require("./support/stack");

const MINUTES = 60_000;

/** Puts our config last in the list that ends a config file. */
function addToEslint(app, name, more = "") {
  const config = app
    .read(name)
    .replace(
      /,?(\s*\]?\);?\s*(export default \w+;\s*)?)$/,
      `,\n${more}pipewright.configs.recommended$1`,
    );
  app.write({ [name]: `import pipewright from "pipewright/eslint";\n${config}` });
}

/** Each file's messages, by its name. */
function eslint(app, ...args) {
  const { stdout, stderr } = app.bin("eslint", ["-f", "json", ...args]);
  if (!stdout.startsWith("[") || stderr.includes("Pipeline")) throw new Error(stderr);
  const results = JSON.parse(stdout).map((each) => [path.basename(each.filePath), each.messages]);
  return Object.fromEntries(results);
}

const untidy = (text) => text.replace(/(?<!\n\s*) \|> /g, "|>").replaceAll("(%", "( %");

describe("create-vue", () => {
  const TIDY = `<script setup lang="ts">
import { ref } from 'vue'

const count = ref(1)
const double = (n: number) => n * 2
const label = count.value |> double |> String(%)
const show = (text: string) => text
</script>

<template>
  <p :title="label |> show |> %.trim()" @click="count |> double |> (count = %)">
    {{ count |> ((n) => n + 1) |> double }}
  </p>
  <b v-for="n in count |> Array.of(%, 2)" :key="n |> String">{{ n }}</b>
</template>
`;
  const FAULTY = `<script lang="ts">
export const first = 1 |> String
</script>

<script setup lang="ts">
const unused = 1 |> ((n: any) => n)
let list = [1] |> %.slice()
</script>

<template>
  <b v-for="(n, index) in list |> %.slice()" :key='n |> String'>{{ n |> 5 }}</b>
  <!-- eslint-disable-next-line vue/require-v-for-key -->
  <i v-for="n in list |> %.slice()">{{ n |> (% as any) }}</i>
  <u v-for="n in list |> %.slice()">{{ n }}</u>
</template>
`;
  let app;
  beforeAll(() => {
    app = createStack(
      { scaffold: "create-vue@3.24.0 app --ts --vitest --eslint --prettier --bare", node: 24 },
      {
        "src/TidyOne.vue": TIDY,
        "src/FaultyOne.vue": FAULTY,
        "src/BrokenOne.vue": '<script setup lang="ts">\nconst a = 1 |>;\n</script>\n',
        "src/PlainOne.vue": "<template>\n  <p>{{ 1 |> String(%) }}</p>\n</template>\n",
      },
    );
    addToEslint(app, "eslint.config.ts");
    app.edit(".prettierrc.json", '"semi"', '"plugins": ["pipewright/prettier"],\n  "semi"');
  }, 10 * MINUTES);

  test(
    "ESLint reads scripts and templates, and fixes around pipelines",
    () => {
      const rules = ["prefer-const", "vue/html-quotes"].flatMap((rule) => ["--rule", `${rule}: 2`]);
      const results = eslint(app, "src", "--fix", ...rules);
      expect([results["App.vue"], results["TidyOne.vue"], results["PlainOne.vue"]]).toEqual([
        [],
        [],
        [],
      ]);
      const fixed = FAULTY.replace("let", "const").replaceAll("'", '"');
      expect(app.read("src/FaultyOne.vue")).toBe(fixed);
      expect(marked(fixed, results["FaultyOne.vue"])).toEqual([
        "no-unused-vars: unused",
        "no-explicit-any: any",
        "vue/no-unused-vars: index",
        "pipewright/warnings: 5",
        'vue/require-v-for-key: <u v-for="n in list |> %.slice()">',
      ]);
      expect(results["BrokenOne.vue"]).toMatchObject([
        { fatal: true, line: 2, column: 15, message: expect.stringMatching(/PW001 .*Add a stage/) },
      ]);
    },
    2 * MINUTES,
  );

  test(
    "type-aware rules see a script's pipelines",
    () => {
      const source = `<script setup lang="ts">\nconst load = (n: number) => Promise.resolve(n)\n1 |> load\n</script>\n\n<template>{{ 1 |> String }}</template>\n`;
      app.write({ "src/TypedOne.vue": source });
      const undo = app.edit(
        "eslint.config.ts",
        "vueTsConfigs.recommended",
        "vueTsConfigs.recommendedTypeChecked",
      );
      const results = eslint(app, "src/TypedOne.vue", "src/TidyOne.vue");
      undo();
      expect(marked(source, results["TypedOne.vue"])).toEqual(["no-floating-promises: 1 |> load"]);
      expect(results["TidyOne.vue"]).toEqual([]);
    },
    2 * MINUTES,
  );

  test(
    "its format script lays them out",
    () => {
      app.write({ "src/TidyOne.vue": untidy(TIDY) });
      succeeds(app.script("format"));
      expect(app.read("src/TidyOne.vue")).toBe(TIDY);
    },
    2 * MINUTES,
  );
});

describe("sv create", () => {
  const TIDY = `<script lang="ts">
	import { double } from '$lib/state.svelte';

	let { names }: { names: string[] } = $props();
	let count = $state(1);
	const label = $derived(count |> double |> String(%));
	const upper = (text: string) => text.toUpperCase();
</script>

{#snippet row(text: string = label |> upper)}
	<li>{text |> %.trim()}</li>
{/snippet}

<button title="a {label |> %.concat('b')}" onclick={() => (count = count |> double)}>
	{count |> ((n) => n + 1) |> double}
</button>
{#if names |> %.length > 0}
	{#each names |> %.slice(1) as name (name |> upper)}
		{@const size = name |> %.length}
		{@render row(size |> String)}
	{/each}
{/if}
<p>
	{names
		// A comment keeps the stages apart.
		|> %.join()
		|> upper}
</p>
`;
  const FAULTY = `<script lang="ts">
	import { load } from '$lib/state.svelte';
	const unused = 1 |> ((n: any) => n);
	var list = [1] |> %.slice();
	1 |> load;
</script>

{#each list |> %.slice() as n}{n |> (% as any)}{/each}
<!-- eslint-disable-next-line svelte/no-at-html-tags -->
{@html list |> String}
<p>{list
	|> %.length
	|> 5}{@html list |> String}</p>
`;
  const STATE = `export const double = (n: number) => n * 2;
export const load = (n: number) => n |> Promise.resolve(%);
export const state = $state({ count: 1 |> double });
`;
  let app;
  beforeAll(() => {
    const scaffold =
      "sv@0.17.1 create app --template minimal --types ts --add prettier eslint vitest=usages:unit --no-install";
    app = createStack(
      { scaffold, node: 24 },
      {
        "src/lib/state.svelte.ts": STATE,
        "src/lib/Tidy.svelte": TIDY,
        "src/lib/Faulty.svelte": FAULTY,
        "src/lib/Plain.svelte":
          "<script>\n\tconst a = 1 |> String;\n</script>\n\n<p>{a |> %.length}</p>\n",
        "src/lib/Broken.svelte": "<script>\n\tconst a = 1;\n</script>\n\n<p>{a |> .b}</p>\n",
      },
    );
    const floating =
      '{ files: ["**/*.svelte"], rules: { "@typescript-eslint/no-floating-promises": 2, "no-var": 2 } },\n';
    addToEslint(app, "eslint.config.js", floating);
    app.edit("prettier.config.js", "-svelte'", "-svelte', 'pipewright/prettier'");
    succeeds(app.bin("svelte-kit", ["sync"]));
  }, 10 * MINUTES);

  test(
    "ESLint reads scripts and markup, with types",
    () => {
      const results = eslint(app, "src");
      const clean = ["Tidy.svelte", "Plain.svelte", "state.svelte.ts", "+page.svelte"];
      expect(clean.flatMap((name) => results[name])).toEqual([]);
      const messages = results["Faulty.svelte"];
      expect(marked(FAULTY, messages)).toEqual([
        "no-unused-vars: unused",
        "no-explicit-any: any",
        "no-var: var list = [1] |> %.slice();",
        "no-floating-promises: 1 |> load;",
        "svelte/require-each-key: {#each list |> %.slice() as n}",
        "no-explicit-any: any",
        "pipewright/warnings: 5",
        "svelte/no-at-html-tags: {@html list |> String}",
      ]);
      expect(applied(FAULTY, messages[3].suggestions[0].fix)).toContain("void (1 |> load);");
      expect(results["Broken.svelte"]).toMatchObject([
        { fatal: true, line: 5, column: 10, message: expect.stringMatching(/PW001 .*topic first/) },
      ]);
    },
    3 * MINUTES,
  );

  test(
    "Prettier lays them out, and refuses what the compiler does",
    () => {
      app.write({ "src/lib/Tidy.svelte": untidy(TIDY) });
      const { stderr } = app.bin("prettier", ["--write", "src"]);
      expect(app.read("src/lib/Tidy.svelte")).toBe(TIDY);
      expect(stderr.match(/\S+: \w*Error.*/g)).toEqual([
        expect.stringMatching(/Broken\.svelte: SyntaxError: PW001 .*\(5:10\)/),
      ]);
    },
    2 * MINUTES,
  );
});

describe("create-next-app", () => {
  const component = (pipe) => `"use client";
import { useEffect, useRef, useState } from "react";

const double = (n) => n * 2;

export default function Counter({ step }) {
  const [count, setCount] = useState(0);
  const ref = useRef(0);
  const twice = ${pipe("count", "double")};
  const seen = ref.current;
  useEffect(() => {
    ${pipe("step", "setCount")};
  }, []);
  // eslint-disable-next-line react-hooks/purity
  const now = ${pipe("Date.now()", "double")};
  return <img alt={${pipe("twice + now", "String")}} src={seen} aria-hidden={!(${pipe("now", "Boolean")})} role={step ? ${pipe("step", "String")} : "img"} />;
}
`;
  const piped = component((input, stage) => `${input} |> ${stage}`);
  const plain = component((input, stage) => `${stage}(${input})`);

  test(
    "eslint-config-next and React's compiler rules report as without pipelines",
    () => {
      const scaffold =
        "create-next-app@16.4.3 app --ts --eslint --app --no-tailwind --no-src-dir --use-npm --skip-install --disable-git --yes";
      const app = createStack(
        { scaffold, add: { next: "16.5.3", "babel-plugin-react-compiler": "1.0.0" } },
        {
          "lib/piped.tsx": piped,
          "lib/plain.tsx": plain,
          "lib/piped.jsx": piped,
          "lib/plain.jsx": plain,
        },
      );
      addToEslint(app, "eslint.config.mjs");
      const results = eslint(app, "lib", "app");
      const lines = (name) => results[name].map(({ line }) => line);
      for (const extension of ["tsx", "jsx"]) {
        const found = marked(piped, results[`piped.${extension}`]);
        expect(found).toEqual(
          expect.arrayContaining([
            "react-hooks/refs: ref.current",
            "react-hooks/set-state-in-effect: setCount",
            "react-hooks/exhaustive-deps: []",
          ]),
        );
        const rules = (name) => results[`${name}.${extension}`].map(({ ruleId }) => ruleId);
        expect(rules("piped")).toEqual(rules("plain"));
        expect(lines(`piped.${extension}`)).toEqual(lines(`plain.${extension}`));
      }
      expect(results["page.tsx"]).toEqual([]);
    },
    10 * MINUTES,
  );
});
