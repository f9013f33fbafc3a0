const { npm, QUICK, tarball } = require("../support/install");
const { createProject } = require("../support/project");

test.each([
  [
    [
      "@babel/core@7.29.0",
      "typescript@5.9.3",
      "eslint@9.39.1",
      "prettier@3.3.3",
      "vite@7.3.8",
      "jest@30.5.2",
    ],
  ],
  [["@babel/core@8.1.9", "typescript@6.0.3", "webpack@5.114.1", "esbuild@0.28.2"]],
  [["typescript@7.1.2", "eslint@10.17.0", "prettier@3.10.3", "vite@8.4.4", "rollup@5.0.4"]],
])("installs beside %j with no peer conflict", (hosts) => {
  const project = createProject({ "package.json": { private: true } }, []);
  const flags = ["--package-lock-only", "--strict-peer-deps", ...QUICK];
  const { stderr } = npm(["install", ...flags, tarball(), ...hosts], project.folder);
  expect(stderr).not.toContain("ERESOLVE");
  const { packages } = JSON.parse(project.read("package-lock.json"));
  const names = hosts.map((host) => host.replace(/@[\d.]+$/, ""));
  expect(names.map((name) => `${name}@${packages[`node_modules/${name}`].version}`)).toEqual(hosts);
});
