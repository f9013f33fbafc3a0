// The costliest inputs found within the limits of docs/language/syntax.md.
const CHARACTERS = 20_000_000;
const NODES = 1_490_000;
const STAGES = 50_000;

const RUNTIME = 'import { flatMap, pipe, sortBy, sum } from "pipewright/runtime";\n';

const PRODUCTION = { mode: "production" };

/** `nodes` is how many the text has. `stages` counts topics too, and `count` reaches the limit on new code. */
const PIPELINES = {
  "one stage": { text: "a|>f;", nodes: 5, stages: 1 },
  temporaries: { text: "a()|>%+%;", nodes: 8, stages: 3 },
  "long chains": { text: `a${"|>%+%".repeat(100)};`, nodes: 403, stages: 300 },
  "undecided shifts": { text: "a>>f;", nodes: 4, stages: 1, options: { shiftPipes: true } },
  loops: { text: "a|>flatMap(f)|>sum;", nodes: 9, count: 9_500, options: PRODUCTION },
  sorts: { text: "a|>sortBy(f,g,h);", nodes: 9, count: 3_800, options: PRODUCTION },
  "erased calls": { text: "pipe(a,sum);", nodes: 5, count: 24_000, options: PRODUCTION },
};

/** What fills the rest of the file. */
const FILLERS = {
  declarations: { text: "{let a}", nodes: 4 },
  comments: { text: "/**/", nodes: 1 },
};

export const NAMES = [
  ...Object.keys(PIPELINES).map((name) => `${name}, declarations`),
  "loops, comments",
  "past the limits",
];

export function inputOf(name) {
  if (name === "past the limits") return { source: "a()|>%+%;".repeat(CHARACTERS / 9) };
  const [pipeline, filler] = [PIPELINES[name.split(", ")[0]], FILLERS[name.split(", ")[1]]];
  const count = pipeline.count ?? Math.floor(STAGES / pipeline.stages);
  const rest = Math.floor((NODES - count * pipeline.nodes) / filler.nodes);
  // The last character makes the engine hold the text in two bytes a character.
  const code = `${RUNTIME}${pipeline.text.repeat(count)}${filler.text.repeat(rest)}/*…*/`;
  return { source: code.padEnd(CHARACTERS, "\n"), options: pipeline.options };
}
