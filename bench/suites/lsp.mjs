import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FILES, projectFiles } from "../check/project.mjs";
import { playEditor } from "../lsp/editor.mjs";
import { printTable } from "../measure.mjs";

const RUNS = 5;
const root = fileURLToPath(new URL("../..", import.meta.url));
const typescript = join(root, "tests/hosts/ts7/node_modules/typescript");
const scratch = mkdtempSync(join(tmpdir(), "pipewright-bench-"));

function createProject(hasOperators) {
  const folder = mkdtempSync(join(scratch, "project-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/pipewright"), "junction");
  symlinkSync(typescript, join(folder, "node_modules/typescript"), "junction");
  for (const [name, text] of projectFiles(hasOperators)) writeFileSync(join(folder, name), text);
  return folder;
}

try {
  const contenders = [
    [[join(typescript, "bin/tsc"), "--lsp", "--stdio"], createProject(false)],
    [[join(root, "packages/cli/dist/pipewright.cjs"), "lsp", "--stdio"], createProject(true)],
  ];
  const runs = [[], []];
  for (let run = 0; run < RUNS; run++) {
    for (const [index, contender] of contenders.entries()) {
      // The last file has the longest chain of imports.
      runs[index].push(await playEditor(...contender, `orders${FILES - 1}.ts`));
    }
  }
  const row = (name, key) => {
    const [plain, ours] = runs.map((all) => Math.min(...all.map((each) => each[key])));
    return [
      name,
      `${ours.toFixed(0)} ms`,
      `${plain.toFixed(0)} ms`,
      `${(ours / plain).toFixed(2)}×`,
    ];
  };
  console.log(`${FILES} files of 5 pipelines, best of ${RUNS}:\n`);
  printTable(
    ["Wait", "pipewright lsp", "tsc --lsp, with pipe()", "Ratio"],
    [
      row("From the start to the first hover", "firstHover"),
      row("From a key to completion", "completion"),
      row("From a key to diagnostics, after that", "diagnostics"),
      row("From the start to the first references", "firstReferences"),
    ],
  );
} finally {
  rmSync(scratch, { recursive: true });
}
