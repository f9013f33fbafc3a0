// Rules that parse the text again. tests/stacks has React's own.
const babel = require("@babel/core");
const { applied, lint, marked } = require("./lint");

/** Reports each call of `bad`, and nothing in a text that is not standard. */
const again = {
  meta: { hasSuggestions: true },
  create(context) {
    let tree;
    try {
      tree = babel.parseSync(context.sourceCode.text, { configFile: false, babelrc: false });
    } catch {
      return {};
    }
    babel.types.traverseFast(tree, ({ type, callee }) => {
      if (type !== "CallExpression" || callee.name !== "bad") return;
      const fix = (fixer) => fixer.replaceTextRange([callee.start, callee.end], "good");
      context.report({ message: "Bad.", loc: callee.loc, suggest: [{ desc: "Mend it.", fix }] });
    });
    return {};
  },
};
const once = {
  create(context) {
    context.report({ message: "Once.", loc: { line: 1, column: 0 } });
    return {};
  },
};

const run = (source, rules = [], file = "a.js", linterOptions = {}) =>
  lint(source, ["own/again", ...rules], file, [
    { plugins: { own: { rules: { again, once } } }, linterOptions },
  ]);

const SOURCE = "bad();\nconst n = 1\n  |> bad\n  |> f\n  |> g(%, bad(2)); bad();";

test.each(["a.js", "a.ts"])("they report at the source's own places in %s", (file) => {
  const messages = run(SOURCE, [], file);
  expect(marked(SOURCE, messages)).toEqual(Array(4).fill("own/again: bad"));
  expect(messages.map(({ line }) => line)).toEqual([1, 3, 5, 5]);
  expect(applied(SOURCE, messages[3].suggestions[0].fix)).toMatch(/bad\(2\)\); good\(\);$/);
});

test("other rules report once, and never on compiled text", () => {
  const source = "#!/usr/bin/env node\nlet a = f() |> % + %;";
  const rules = ["own/once", "prefer-const", "no-sequences", "no-underscore-dangle"];
  expect(run(source, rules).map(({ ruleId }) => ruleId)).toEqual(["own/once", "prefer-const"]);
});

test.each([
  "1\n  |> bad // eslint-disable-line own/again\n  |> f\n  |> g;",
  "1\n  // eslint-disable-next-line\n  |> bad\n  |> f\n  |> g;\nbad();",
  "/* eslint-disable own/again */\n1 |> bad;\n/* eslint-enable own/again */\nbad();",
  "// eslint-disable-next-line own/again, no-var -- why\n1 |> bad;",
  "// eslint-disable-next-line own/again\n1 |> f;",
  "/* eslint own/again: off */\n1 |> bad;",
])("comments govern them as any rule: %j", (source) => {
  const standard = source.replace(/\|> (\w+)/g, ", $1()");
  const shown = (messages) => messages.map(({ line, message }) => `${line} ${message}`);
  expect(shown(run(source, ["no-var"]))).toEqual(shown(run(standard, ["no-var"])));
});

test("comments do not govern them if the config forbids it", () => {
  const messages = run("1 |> bad; // eslint-disable-line", [], "a.js", { noInlineConfig: true });
  expect(messages.map(({ ruleId }) => ruleId)).toContain("own/again");
});
