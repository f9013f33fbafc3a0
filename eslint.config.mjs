import { readFileSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCircles } from "./scripts/no-circles.mjs";

const core = JSON.parse(readFileSync(new URL("packages/core/package.json", import.meta.url)));
const doors = Object.keys(core.exports).filter((key) => core.exports[key]["pipewright-workspace"]);

/** A folder of core may import those of the rows above it. */
const PHASES = [
  ["syntax"],
  ["diagnostics"],
  ["options"],
  ["parse"],
  ["scope"],
  ["find"],
  ["plan"],
  ["production"],
  ["print"],
  ["view", "migrate"],
  ["refactor", "component"],
];

/** The modules at the top of core that run the phases, and so stand above all but the last two rows. */
const DRIVERS = ["analyse", "passes", "compile"];

const restricted = (files, regex, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

const phaseOrder = PHASES.flatMap((row, index) =>
  row.map((phase) => {
    const later = PHASES.slice(index)
      .flat()
      .filter((other) => other !== phase);
    const above = [...later, ...(index < PHASES.length - 2 ? DRIVERS : []), "doors", "index"];
    return restricted(
      [`packages/core/src/${phase}/**`],
      `^@pipewright/|^(\\.\\./)+(${above.join("|")})(/|$)`,
      "A phase imports earlier phases only.",
    );
  }),
);

export default defineConfig(
  { ignores: ["**/dist/", "tests/**/fixtures/", "examples/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["tests/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [typescript.configs.recommended],
    plugins: { structure: { rules: { "no-circles": noCircles } } },
    rules: { "structure/no-circles": "error" },
  },
  restricted(
    ["**/*.ts"],
    `^@pipewright/core/(?!(${doors.map((door) => door.slice(2)).join("|")})$)|/core/src/`,
    "Core is imported through the doors that its manifest lists.",
  ),
  restricted(["packages/runtime/src/**"], "^[^.]|/src/", "The runtime imports nothing."),
  phaseOrder,
);
