// Finds a Chromium: the one in CHROMIUM_PATH, one on PATH, or the one inside an npm package.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function installed() {
  const folders = process.env.PATH.split(path.delimiter);
  const onPath = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  return process.env.CHROMIUM_PATH ?? [...onPath, ...APPLICATIONS].find(fs.existsSync);
}

/** The package is for Linux on x64. It also holds the libraries and fonts that a bare machine lacks. */
function unpack(folder) {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("Install Chrome or Chromium, or set CHROMIUM_PATH to one.");
  }
  const script = `
    import chromium from "@sparticuz/chromium";
    const executablePath = await chromium.executablePath();
    console.log(JSON.stringify([executablePath, process.env.LD_LIBRARY_PATH]));`;
  // It unpacks into the temporary folder, and adds its libraries only where this variable is set.
  const env = { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" };
  const settings = { cwd: __dirname, env, encoding: "utf8" };
  const result = spawnSync(process.execPath, ["--input-type=module", "-e", script], settings);
  if (result.status !== 0) throw new Error(result.stderr);
  const [executablePath, LD_LIBRARY_PATH] = JSON.parse(result.stdout);
  const FONTCONFIG_FILE = path.join(folder, "fonts.conf");
  const fonts = `<include ignore_missing="yes">/etc/fonts/fonts.conf</include><dir>${folder}/fonts</dir>`;
  fs.writeFileSync(
    FONTCONFIG_FILE,
    `<fontconfig>${fonts}<cachedir>${folder}</cachedir></fontconfig>`,
  );
  return { executablePath, env: { LD_LIBRARY_PATH, FONTCONFIG_FILE } };
}

/** `folder` is scratch space, for a Chromium that must be unpacked. */
function launch(folder) {
  const found = installed();
  const { executablePath, env } = found ? { executablePath: found } : unpack(folder);
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: ["--disable-gpu", "--disable-quic"],
  });
}

module.exports = { launch };
