// Makes the folder in which the test files of one Jest run share tarballs, installs and newer Nodes.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { installNodes } = require("./node");

module.exports = () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pipewright-run-"));
  process.env.PIPEWRIGHT_RUN_FOLDER = fs.realpathSync(folder);
  installNodes();
};
