const path = require("node:path");
const { createProject, root } = require("../support/project");

const COMMAND = path.join(root, "packages/cli/dist/pipewright.cjs");

const init = (project, ...flags) => project.node([COMMAND, "init", ...flags]);

/** Makes each of `packages` a member of one workspace, so that a single run serves many cases. */
function initAll(packages) {
  const files = packages.flatMap((each, index) =>
    Object.entries({ "package.json": {}, ...each }).map(([name, content]) => [
      `packages/p${index}/${name}`,
      content,
    ]),
  );
  const project = createProject({
    "package.json": { workspaces: ["packages/*"] },
    ...Object.fromEntries(files),
  });
  const first = init(project);
  if (first.status !== 0) throw new Error(first.stderr);
  return {
    report: first.stdout,
    again: init(project).stdout,
    read: (index, name) => project.read(`packages/p${index}/${name}`),
    exists: (index, name) => project.exists(`packages/p${index}/${name}`),
  };
}

module.exports = { COMMAND, init, initAll };
