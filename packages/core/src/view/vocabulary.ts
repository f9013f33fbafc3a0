import type { Unit } from "../find/unit";
import type { Code } from "../plan/code";

/** Every name that the type view adds starts with this. */
export const GENERATED: string = "__pw_";

/** Stands where half-typed code lacks a name. */
export const HOLE: string = `${GENERATED}hole`;

export const TOPIC_NAME: RegExp = /__pw_topic\d+/g;

const PIPE = "<A, B>(input: A, stage: (input: A) => B): B";

/** Gives a number as the function that shifts by it. `any` passes over these, and stays `any`. */
const orShift = (called: string) => [
  "(bits: number): (...input: [...unknown[], number]) => number",
  "(bits: bigint): (...input: [...unknown[], bigint]) => bigint",
  `<F extends Function>(stage: F): ${called}`,
  `<F extends Function>(stage: F | number): ${called} | ((input: number) => number)`,
  "<F>(stage: F): F",
];

type Callee =
  "pipe" | "test" | "bind" | "all" | "never" | "pipeOrShift" | "stageOrShift" | "methodOrShift";

const SIGNATURES: Record<Callee, readonly string[]> = {
  /** Shows a curried stage its input, which `map((x) => x.n)(xs)` would not. */
  pipe: [PIPE],
  /** The same, in a condition, where a curried guard narrows. */
  test: ["<A, G extends A>(input: A, stage: (input: A) => input is G): input is G", PIPE],
  /** Gives a constant the type of the input. */
  bind: ["<T>(topic: unknown, input: T): topic is T"],
  all: ["(...values: unknown[]): void"],
  never: ["(): never"],
  pipeOrShift: [
    "<A, B = any>(input: A, stage: (input: A) => B): B",
    "(input: number, bits: number): number",
    "(input: bigint, bits: bigint): bigint",
  ],
  stageOrShift: orShift("F"),
  methodOrShift: orShift("OmitThisParameter<F>"),
};

/** The words that a file's type view needs beyond the user's own, in that file's language. */
export class Vocabulary {
  readonly isJavaScript: boolean;
  /** Only a TypeScript module can declare names that reach neither other files nor its .d.ts. A component's script becomes a function's body. */
  readonly canDeclare: boolean;
  private readonly declarations = new Set<string>();

  /** `topics` is the number of names that are taken. */
  constructor(
    { program, reporter, isReactive }: Unit,
    private topics: number,
  ) {
    this.isJavaScript = /\.[cm]?jsx?$/i.test(reporter.file);
    this.canDeclare =
      !this.isJavaScript &&
      !isReactive &&
      program.body.some(({ type }) => /^(Import|Export)/.test(type));
  }

  /** What must follow the file's last line. */
  get appendix(): string {
    return [...this.declarations].join("");
  }

  callee(name: Callee): Code {
    const signatures = SIGNATURES[name];
    if (!this.canDeclare) return this.cast(this.cast("0", "any"), `{ ${signatures.join("; ")} }`);
    for (const each of signatures) this.declare(`function ${GENERATED}${name}${each}`);
    return GENERATED + name;
  }

  cast(code: Code, type: string): Code {
    return this.isJavaScript
      ? [`(/** @type {${type}} */ (`, code, "))"]
      : ["(", code, ` as ${type})`];
  }

  declare(declaration: string): void {
    this.declarations.add(`\ndeclare ${declaration};`);
  }

  topic(): string {
    return `${GENERATED}topic${++this.topics}`;
  }
}
