// `pipewright/vue` in tsserver, beside Vue's plugin and ours, as Vue's extension runs them.
const { docFile } = require("../support/docs");
const { startServer } = require("../typescript/tsserver");
const { createStack } = require("./support/stack");

const COMPONENT = `<script setup lang="ts">
import { map, toArray } from "pipewright/runtime";
import { names } from "./names";

const sizes = names |> map((name) => name.length) |> toArray;
const wrong = sizes |> %.nope;
</script>

<template>
  <p :title="sizes |> %.join() |> %.trim()">{{ sizes |> %.length |> %.missing }}</p>
  <p>{{ [%, wrong |> String] }}</p>
</template>
`;

let stack;
beforeAll(() => {
  stack = createStack(
    { add: { vue: "3.5.48", "@vue/typescript-plugin": "3.3.14", typescript: "6.0.3" } },
    {
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "esnext", moduleResolution: "bundler" },
        ...JSON.parse(docFile("docs/tools/components.md", "tsconfig.json")),
        include: ["*.ts", "*.vue"],
      },
      "names.ts": 'export const names = "a b" |> %.split(" ");\n',
      "A.vue": COMPONENT,
    },
  );
});

describe.each(["@vue/typescript-plugin,pipewright/ts", "pipewright/ts,@vue/typescript-plugin"])(
  "%s",
  (plugins) => {
    let server, file;
    beforeAll(async () => {
      const flags = ["--globalPlugins", plugins, "--pluginProbeLocations", stack.folder];
      server = startServer(stack, flags);
      const extraFileExtensions = [{ extension: "vue", isMixedContent: false, scriptKind: 7 }];
      await server.request("configure", { extraFileExtensions });
      file = await server.open("A.vue", COMPONENT);
    });
    afterAll(() => server.stop());

    test("errors stand at their places, in the script and in the template", async () => {
      const errors = await file.errors();
      expect(errors.map(file.textOf)).toEqual(["nope", "missing", "%"]);
      expect(errors.at(-1).text).toContain("PW002");
    });

    test("a stage's callback has the type that comes from another file's pipeline", async () => {
      const { displayString } = await file.at("quickinfo", "(na¦me) =>");
      expect(displayString).toBe("(parameter) name: string");
    });

    test("the topic's members complete in the template", async () => {
      const { entries } = await file.at("completionInfo", "%.¦trim()");
      expect(entries.map(({ name }) => name)).toContain("toUpperCase");
    });

    test("a rename reaches every pipeline", async () => {
      const { locs } = await file.at("rename", "const si¦zes");
      const edits = locs.flatMap((each) => each.locs).map((each) => ({ ...each, newText: "all" }));
      expect(file.edited(edits)).toBe(COMPONENT.replaceAll("sizes", "all"));
    });

    test("a module that imports the component is served too", async () => {
      const text = 'import A from "./A.vue";\nexport const a = A |> [%] |> %.nope;\n';
      const module = await server.open("names.ts", `${stack.read("names.ts")}${text}`);
      expect((await module.errors()).map(module.textOf)).toEqual(["nope"]);
    });
  },
);
