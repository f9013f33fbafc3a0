import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { typeView } from "pipewright";
import { FILES, projectFiles } from "../check/project.mjs";
import { usageOf } from "../check/usage.mjs";
import { printTable } from "../measure.mjs";

const RUNS = Number(process.env.BENCH_RUNS ?? 5);
const MAJORS = process.env.BENCH_TYPESCRIPT?.split(",") ?? [6, 7];
const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "pipewright-bench-"));
const CHECK = [join(root, "packages/cli/dist/pipewright.cjs"), "check"];

function createProject(typescript, files) {
  const folder = mkdtempSync(join(scratch, "project-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/pipewright"), "junction");
  symlinkSync(typescript, join(folder, "node_modules/typescript"), "junction");
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  return folder;
}

const views = projectFiles(true).map(([filename, text]) => [
  filename,
  filename.endsWith(".ts") ? typeView(text, { filename }).code : text,
]);

async function compare(major) {
  const typescript = join(root, `tests/hosts/ts${major}/node_modules/typescript`);
  const tsc = [join(typescript, "bin/tsc")];
  const [plain, piped, viewed] = [projectFiles(false), projectFiles(true), views].map((files) =>
    createProject(typescript, files),
  );
  const contenders = {
    "tsc with pipe()": () => usageOf(tsc, plain),
    "check, first run"() {
      rmSync(join(piped, "node_modules/.cache"), { recursive: true, force: true });
      return usageOf(CHECK, piped);
    },
    "check, after one edit"() {
      appendFileSync(join(piped, "orders0.ts"), "1 |> round;\n");
      return usageOf(CHECK, piped);
    },
    "tsc on the type views": () => usageOf(tsc, viewed),
  };
  const runs = Object.keys(contenders).map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, contender] of Object.values(contenders).entries())
      runs[index].push(await contender());
  }
  return Object.keys(contenders).map((name, index) => {
    const cell = (key, digits, unit) => {
      const [base, own] = [runs[0], runs[index]].map((all) =>
        Math.min(...all.map((each) => each[key])),
      );
      return `${own.toFixed(digits)} ${unit} (${(own / base).toFixed(2)}×)`;
    };
    return [major, name, cell("seconds", 2, "s"), cell("cpu", 2, "s"), cell("megabytes", 0, "MB")];
  });
}

try {
  console.log(`${FILES} files of 5 pipelines, best of ${RUNS}:\n`);
  const rows = [];
  for (const major of MAJORS) rows.push(...(await compare(major)));
  printTable(["TypeScript", "Command", "Time", "CPU time", "Peak memory"], rows);
} finally {
  rmSync(scratch, { recursive: true });
}
