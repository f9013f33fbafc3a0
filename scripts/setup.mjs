// Installs the workspace and builds it, needing only Node and npm.
import { spawnSync } from "node:child_process";

const PNPM = "pnpm@12.30.1";

// Standard output is left to whatever the caller goes on to print.
console.error("Installing and building…");
for (const command of [`npx -y ${PNPM} install --frozen-lockfile`, "node scripts/build.mjs"]) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: "utf8" });
  if (status === 0) continue;
  console.error(`${stdout}${stderr}\n${command} failed.`);
  process.exit(status ?? 1);
}
