// Vue's extension is only on marketplaces. This stand-in loads Vue's tsserver plugin, as that one does.
const { zipSync } = require("fflate");
const { launch } = require("../support/browser");
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { createEditor } = require("./code-server");
const { openWindow } = require("./window");

const project = installProject(
  {
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "preserve", types: [] },
      ...JSON.parse(docFile("docs/tools/components.md", "tsconfig.json")),
    },
    "money.ts": "export const money = (cents: number) => cents / 100 |> %.toFixed(2);\n",
    "Price.vue": `<template>{{ label |> %.trim() |> %.nope }}</template>
<script setup lang="ts">
import { money } from "./money";
const label = 250 |> money;
</script>`,
  },
  { vue: "3.5.48", "@vue/typescript-plugin": "3.3.14", typescript: "6.0.3" },
);

function standIn() {
  const plugin = { name: "vue-plugin", languages: ["vue"], configNamespace: "typescript" };
  const manifest = {
    name: "vue-stand-in",
    // It sorts before ours, so Vue's plugin is loaded first, which is the harder order.
    publisher: "a",
    version: "1.0.0",
    engines: { vscode: "^1.101.0" },
    main: "./main.js",
    contributes: {
      languages: [{ id: "vue", extensions: [".vue"] }],
      typescriptServerPlugins: [plugin],
    },
    activationEvents: ["onLanguage:vue"],
  };
  const files = {
    "extension/package.json": JSON.stringify(manifest),
    "extension/main.js": `exports.activate = () => require("vscode").extensions.getExtension("vscode.typescript-language-features").activate();`,
    "extension/node_modules/vue-plugin/index.js": `module.exports = require(${JSON.stringify(project.at("node_modules/@vue/typescript-plugin"))});`,
  };
  const entries = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  project.write({ "vue.vsix": Buffer.from(zipSync(Object.fromEntries(entries))) });
  return project.at("vue.vsix");
}

test("a component's pipelines are typed, with those of the modules that it imports", async () => {
  const editor = createEditor();
  expect(project.bin("pipewright", ["vscode", "--editor", editor.command]).status).toBe(0);
  expect(project.run(editor.command, ["--install-extension", standIn()]).status).toBe(0);
  const server = await editor.serve(["--disable-workspace-trust"]);
  const browser = await launch(project.folder);
  try {
    const window = await openWindow(browser, server.host, project, "Price.vue");
    await window.command("View: Focus Problems");
    const problems = await window.problems(/'nope' does not exist on type 'string'/);
    expect(problems.match(/\[Ln \d+, Col \d+\]/g)).toEqual(["[Ln 1, Col 37]"]);
    await window.command("View: Focus First Editor Group");
    for (const key of ["Control+End", "ArrowUp", "End", "ArrowLeft"]) await window.press(key);
    await window.type(" |> %.padS");
    await window.suggests(/^padStart$/m);
  } finally {
    await browser.close();
    server.stop();
  }
});
