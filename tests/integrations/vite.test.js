const fs = require("node:fs");
const { eventually, startNode } = require("../support/background");
const { docFile } = require("../support/docs");
const { bundlerProject, expectSuccess, expectWorkingBundle, modeOf } = require("./bundler-project");
const { BROKEN, SOURCES, THROWING_STAGE } = require("./sample-app");

const viteProject = (files) =>
  bundlerProject({
    "vite.config.mjs": docFile("docs/tools/bundlers.md", "vite.config.mjs"),
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    ...files,
  });

describe.each(["vite", "vite7"])("%s", (vite) => {
  function build(project, mode, env) {
    const settings = {
      mode,
      build: {
        sourcemap: true,
        modulePreload: false,
        rollupOptions: { output: { entryFileNames: "main.mjs" } },
      },
    };
    const script = `import("${vite}").then(({ build }) => build(${JSON.stringify(settings)}))`;
    return project.node(["-e", script], { env });
  }

  test.each(["production", "development"])("builds for %s", (mode) => {
    const project = viteProject();
    expectSuccess(build(project, mode, mode === "development" && { NODE_ENV: mode }));
    expectWorkingBundle(project, "dist/main.mjs");
    expect(modeOf(project, "dist/main.mjs")).toBe(mode);
  });

  test("builds inline scripts and workers, and leaves ?raw alone", () => {
    const project = viteProject({
      "index.html": `<script type="module">
        import raw from "./src/raw.js?raw";
        globalThis.start = () => new Worker(new URL("./src/worker.ts", import.meta.url));
        raw |> console.log;</script>`,
      "src/raw.js": "1 |> ;",
      "src/worker.ts": "(20 as number) |> % + 1 |> console.log;",
    });
    expectSuccess(build(project));
    expect(project.node(["dist/main.mjs"]).stdout).toBe("1 |> ;\n");
    const worker = fs.readdirSync(project.at("dist/assets")).find((name) => name.endsWith(".js"));
    expect(project.node([`dist/assets/${worker}`]).stdout).toBe("21\n");
  });

  test("a build error has Vite's place and frame", () => {
    const { status, stderr } = build(viteProject(BROKEN));
    expect(status).toBe(1);
    expect(stderr).toMatch(/src\/total\.ts(:| \()2:12[^]*> 2 \| "é"/);
    expect(stderr).toContain("PW001");
  });

  test("the dev server scans, serves, reloads and shows errors", async () => {
    const main = `${SOURCES["src/main.ts"]}import "./shifts.js";\nimport.meta.hot.accept();\n`;
    const project = viteProject({
      "src/main.ts": main,
      "serve.mjs": `
        import { createServer } from "${vite}";
        const server = await createServer({ server: { host: "127.0.0.1", port: 0 } });
        await server.listen();
        const { depsOptimizer } = server.environments.client;
        await depsOptimizer.scanProcessing;
        const { discovered, optimized } = depsOptimizer.metadata;
        console.log("scanned", Object.keys({ ...discovered, ...optimized }).sort().join());
        const address = "127.0.0.1:" + server.httpServer.address().port;
        const socket = new WebSocket("ws://" + address, "vite-hmr");
        socket.onmessage = ({ data }) => console.log(data);
        socket.onopen = () => console.log("serving", address, "now");`,
    });
    const server = startNode(project, ["--experimental-websocket", "serve.mjs"]);
    await server.prints(/serving \S+ now/);
    expect(server.output).toContain("scanned bits,pipewright/runtime\n");
    const origin = `http://${/serving (\S+)/.exec(server.output)[1]}`;
    const served = async (path) => (await fetch(origin + path)).text();
    expect(await served("/src/main.ts")).toContain("total(orders)");
    expect(await served("/src/total.ts")).toContain("pipe(");

    // The watcher may not be ready yet, so the edit is repeated until it is seen.
    async function edit(files, check) {
      let edited = 0;
      await eventually(() => {
        if (Date.now() - edited > 1000) [edited] = [Date.now(), project.write(files)];
        return check();
      });
    }
    await edit({ "src/total.ts": SOURCES["src/total.ts"].replace("* 2", "* 3") }, () =>
      expect(server.output).toMatch(/"type":"update".*"path":"\/src\/main\.ts"/),
    );
    expect(await served("/src/total.ts")).toContain("* 3");

    await edit({ "package.json": { pipewright: { mode: "production" } } }, async () =>
      expect(await served("/src/total.ts")).not.toMatch(/^[^/]*pipe\(/m),
    );
    await edit(BROKEN, async () => {
      await served("/src/total.ts");
      expect(server.output).toMatch(/"type":"error".*PW001.*"frame":.*"line":2,"column":12/);
    });
  });
});

test("Vitest runs tests, and names the user's own lines", () => {
  const project = bundlerProject({
    "vitest.config.mjs": docFile("docs/tools/testing.md", "vitest.config.mjs"),
    "src/total.test.ts": `import { expect, test } from "vitest";
      import { fail, total } from "./total";
      test("passes", () => [{ price: 2 }] |> total |> expect(%).toBe(4));
      test("fails", () => fail(1));`,
  });
  const { stdout, stderr } = project.bin("vitest", ["run"]);
  expect(stdout).toContain("1 failed | 1 passed");
  expect(stderr).toContain(THROWING_STAGE);
});
