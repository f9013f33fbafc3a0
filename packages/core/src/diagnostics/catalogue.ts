/**
 * Everything the compiler can say. `{name}` is filled in where a diagnostic is raised.
 * docs/language/diagnostics.md lists the same codes, and a test keeps the two in step.
 */
export const CATALOGUE = {
  syntax: {
    code: "PW001",
    cause: "{problem}",
    fix: "{advice}",
  },
  topicOutsideStage: {
    code: "PW002",
    cause: "{topic} stands outside every |> stage, so it has no value.",
    fix: "Move it into a stage, or put the whole stage in parentheses.",
  },
  stageWithoutTopic: {
    code: "PW003",
    cause: "This stage never uses {topic}.",
    fix: 'Did you mean {suggestion}? Style "mixed" also takes a function as a stage.',
  },
  topicInFsharp: {
    code: "PW004",
    cause: 'Style "fsharp" has no {topic}.',
    fix: 'Write the stage as a function, such as (x) => f(x), or use style "mixed".',
  },
  needsParentheses: {
    code: "PW005",
    cause: "{what} cannot stand bare as a stage.",
    fix: "Put it in parentheses.",
  },
  awaitNotAllowed: {
    code: "PW006",
    cause: "This stage awaits where await is not allowed.",
    fix: "Make the enclosing function async, or await at the top level of a module.",
  },
  awaitWithOperand: {
    code: "PW007",
    cause: "This stage would await a function, not the piped value.",
    fix: "Write |> f |> await to await a call, or (await f) in parentheses to await the function.",
  },
  pipeDisabled: {
    code: "PW008",
    cause: '|> is turned off here by a "no pipe" directive.',
    fix: 'Remove the directive, or head this block with "use pipe".',
  },
  shiftPipesOff: {
    code: "PW009",
    cause: "{operator} shifts bits here, but {operand} is a function.",
    fix: 'To pipe with {operator}, set the option shiftPipes to true or head the file with "use pipe".',
  },
  ambiguousShift: {
    code: "PW010",
    cause: "This chain has a number where a function would be, so it is part pipe and part shift.",
    fix: 'Write f << (1 << n) to pipe a shift, or head the block with "no pipe" to shift throughout.',
  },
  misplacedDirective: {
    code: "PW011",
    severity: "warning",
    cause: "{directive} has no effect after a statement or an import.",
    fix: "Move it to the top of the file, function or block.",
  },
  topicWritten: {
    code: "PW012",
    cause: "{topic} cannot be assigned to.",
    fix: "Compute the new value in a stage of its own, such as |> {topic} + 1.",
  },
  stageNotCallable: {
    code: "PW013",
    severity: "warning",
    cause: "This stage will be called, but it is not a function.",
    fix: "Use {topic} in it, or write it as a function, such as (x) => x + 1.",
  },
  topicCapturedInLoopHead: {
    code: "PW014",
    cause: "In a loop's head, this closure cannot keep its own {topic} beside an await or a yield.",
    fix: "Move the pipeline into the loop's body.",
  },
  maybeShift: {
    code: "PW015",
    severity: "warning",
    cause: "{name} is named like a numeric constant, but {operator} will call it.",
    fix: 'To shift by it, write +{name} or head the block with "no pipe".',
  },
  fileTooLarge: {
    code: "PW020",
    cause: "This file has more than {limit} {things}.",
    fix: "Split it, or leave it out of the build.",
  },
  tooManyStages: {
    code: "PW021",
    cause: "This pipeline has more than {limit} stages.",
    fix: "Split it, keeping the value in a variable in between.",
  },
  nestedTooDeeply: {
    code: "PW022",
    cause: "This code is nested more deeply than {limit}.",
    fix: "Move the inner parts into variables or functions.",
  },
  unknownOption: {
    code: "PW030",
    cause: 'Unknown option "{name}".',
    fix: 'Did you mean "{nearest}"? The options are {names}.',
  },
  invalidOption: {
    code: "PW031",
    cause: "{name} cannot be {value}.",
    fix: "Use {expected}.",
  },
  unreadableManifest: {
    code: "PW032",
    cause: "The options in this package.json cannot be read: {problem}",
    fix: "Make it a readable file of valid JSON.",
  },
  unreadableFile: {
    code: "PW040",
    cause: "This cannot be read: {problem}.",
    fix: "Check the path and its permissions.",
  },
  invalidText: {
    code: "PW041",
    cause: "This file is not valid text: {problem}.",
    fix: "Save it as UTF-8, or as UTF-16 with a byte-order mark.",
  },
  unwritableFile: {
    code: "PW042",
    cause: "This cannot be written: {problem}.",
    fix: "Check the path, its permissions and the free space.",
  },
  overwritesInput: {
    code: "PW043",
    cause: "Writing {output} would overwrite this source file.",
    fix: "Send the output to another file or folder.",
  },
  sharedOutput: {
    code: "PW044",
    cause: "This file and {other} would both be written to {output}.",
    fix: "Compile the folder that holds both, with -d, or compile them one at a time.",
  },
  noSourceFiles: {
    code: "PW045",
    cause: "This folder holds no JavaScript or TypeScript file.",
    fix: "Check the path. Hidden files and node_modules are passed over.",
  },
  unreadableTsconfig: {
    code: "PW046",
    cause: "The tsconfig.json nearest to this file cannot be read: {problem}.",
    fix: "Correct it, or install what it extends.",
  },
  readRaw: {
    code: "PW075",
    cause: "{host} parses this file itself to read {what}, and |> would hide that from it.",
    fix: "Move the pipeline to a module that this file imports, or write it with pipe().",
  },
  awaitInTemplate: {
    code: "PW076",
    cause: "This pipeline awaits and needs a variable, and a template has no place for one.",
    fix: "Move it into an async function in the component's script.",
  },
  uncheckedComponents: {
    code: "PW077",
    cause: "{tool} cannot check this project's components {when}.",
    fix: "{advice}",
  },
  leftoverDeclaration: {
    code: "PW070",
    cause: "This declaration is imported, but no source of {project} gives it.",
    fix: "Delete it. If another tool writes it, give that project an outDir of its own.",
  },
  noInitialValue: {
    code: "PW085",
    severity: "warning",
    cause: "{name} has no initial value, so it starts from undefined and not from the first item.",
    fix: "Give it one, as its second argument.",
  },
  callAsStage: {
    code: "PW086",
    severity: "warning",
    cause: "{call} gives no function, so nothing takes the piped value.",
    fix: "{advice}",
  },
  stageNotMade: {
    code: "PW087",
    severity: "warning",
    cause: "{name} makes a stage, and is not one itself.",
    fix: "Give it {what}: {name}({example}).",
  },
  bareStageCalled: {
    code: "PW088",
    severity: "warning",
    cause: "{name} is a stage already, and this calls it with no input.",
    fix: "Drop the ().",
  },
  topicAsItem: {
    code: "PW089",
    severity: "warning",
    cause: "{topic} is the whole list here, not each item.",
    fix: "Write an arrow: {name}((item) => {example}).",
  },
  classAsStage: {
    code: "PW090",
    severity: "warning",
    cause: "{name} cannot be called without new.",
    fix: "Write {example}.",
  },
  promiseNotAwaited: {
    code: "PW091",
    severity: "warning",
    cause: "This stage gets a promise, not its value.",
    fix: "Put |> {stage} before it.",
  },
  noBabelJest: {
    code: "PW047",
    cause: "babel-jest, which comes with Jest, cannot be found from this project.",
    fix: "Install jest in the project, or name another transformer with the option transformer.",
  },
  overwritesUnknown: {
    code: "PW048",
    cause: "This file is inside an input folder, and is not as Pipewright wrote it.",
    fix: "Send the output to another folder, or delete this file if it is an old output.",
  },
  unreadDeclarations: {
    code: "PW049",
    cause:
      "{tool} reads this file from disk for its declarations, and would get its pipelines wrong.",
    fix: "{advice}",
  },
} as const;

export type DiagnosticName = keyof typeof CATALOGUE;

type Blanks<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Blanks<Rest>
  : never;

export type Details<Name extends DiagnosticName> = Record<
  Blanks<(typeof CATALOGUE)[Name]["cause" | "fix"]>,
  string | number
>;
