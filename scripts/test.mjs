// Runs the linters, the type checker and Jest, and ends with one line that counts them all.
// With `--stacks`, runs the tests of whole frameworks and installs instead.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

async function succeeds(command) {
  const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "close");
  return status === 0;
}

const isStacks = process.argv.includes("--stacks");
const checks = isStacks ? [] : ["lint", "typecheck"];
const passed = await Promise.all(checks.map((check) => succeeds(`npm run -s ${check}`)));
const failedChecks = checks.filter((_, index) => !passed[index]);

const folder = mkdtempSync(join(tmpdir(), "pipewright-report-"));
const reportFile = join(folder, "jest.json");
const jestSucceeded = await succeeds(
  `npm run -s ${isStacks ? "jest:stacks" : "jest"} -- --json --outputFile "${reportFile}"`,
);
const report = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, "utf8")) : {};
rmSync(folder, { recursive: true });

const failedTests = (report.numFailedTests ?? 0) + (report.numRuntimeErrorTestSuites ?? 0);
const failed = failedChecks.length + Math.max(failedTests, jestSucceeded ? 0 : 1);
for (const check of failedChecks) console.log(`npm run ${check} failed`);
console.log(`${report.numPassedTests ?? 0} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
