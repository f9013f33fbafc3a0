// Runs code-server, which is VS Code for a browser, on this machine only and with a profile of its own.
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, userEnvironment } = require("../support/project");
const { until } = require("../typescript/hosts");
const { findProgram } = require("../support/programs");

/** None of these bears on pipelines. They keep VS Code off the network, and its welcome out of the way. */
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  "typescript.tsserver.web.typeAcquisition.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "extensions.autoCheckUpdates": false,
  "chat.disableAIFeatures": true,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Default Dark Modern",
  "editor.wordWrap": "on",
  "editor.scrollBeyondLastLine": false,
  "window.commandCenter": false,
  "editor.minimap.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** `command` stands for `code`: it takes the same flags, and keeps to the profile. */
function createEditor() {
  const codeServer = findProgram("code-server");
  const profile = createProject({ "data/User/settings.json": SETTINGS }, []);
  const command = profile.at("code");
  profile.write({
    code: `#!/bin/sh
export PATH="${path.dirname(codeServer)}:$PATH" EXTENSIONS_GALLERY="{}" XDG_DATA_HOME="${profile.at("share")}"
exec "${codeServer}" --config "${profile.at("config.yaml")}" --user-data-dir "${profile.at("data")}" --extensions-dir "${profile.at("extensions")}" "$@"
`,
  });
  fs.chmodSync(command, 0o755);

  async function serve(more = []) {
    const flags =
      "--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check --disable-proxy";
    const child = spawn(command, [...flags.split(" "), ...more], {
      env: userEnvironment(),
      detached: true,
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (data) => (output += data));
    const stop = () => process.kill(-child.pid);
    const listening = () => /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(output)?.[1];
    return { host: await until(listening, () => output), stop };
  }

  return { command, serve };
}

module.exports = { createEditor };
