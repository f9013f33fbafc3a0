// Generates React components over every stage of the runtime. What they render depends on their props alone.
const { Generator, NAMES } = require("./runtime-programs");

/** The runtime generator's functions, without their effects: React Compiler may skip or move any call. */
const PRELUDE = `
const { ${NAMES} } = require("pipewright/runtime");
const trace = () => {}, note = (label, v) => v, bump = (v) => v, boom = (v) => v, keep = (closure) => closure();
const named = (v) => (v | 0) + 1, make = () => (v) => named(v) % 3, o = { named };
const change = (v) => v, missing = (v) => [v, null, 1, NaN][(v | 0) % 4], downwards = { descending: missing };
// For the stages that are stored outside the component.
const xs = [4, 1], n = 2, props = { xs, n };
const extended = chain.extend({ add: (a) => (v) => v + a, traced: () => named });
const h = (tag, attributes, ...children) => ({ attributes, children });
`;

function componentOf(body, head = "function Component(props)") {
  return `${PRELUDE}${head} { const { xs, n } = props; ${body} }\nmodule.exports = Component;`;
}

class ComponentGenerator extends Generator {
  number() {
    return this.choose("2", "n", "props.n");
  }

  source() {
    return this.choose("xs", "xs", "props.xs", "new Set(xs)", "[n, 1, 2]");
  }

  /** Pipelines that need temporaries or closures of their own. */
  topics() {
    const stage = () =>
      this.choose(
        "% + %",
        "named",
        "[%, n, %].length + %",
        "(% > 1 ? % : n)",
        "xs.map((v) => v + %).length",
        "({ a: %, b: % }).b",
        "`${%}${%}`.length",
        "o.named",
        () => `make(${this.number()})`,
        () => `(${this.scalar(1)})`,
      );
    return [this.choose("props.n", "named(n)"), ...this.random.times(1, 3, stage)].join(" |> ");
  }

  program() {
    this.constants = [];
    const e = `(${this.random.oneIn(3) ? this.topics() : this.expression()})`;
    const body = this.choose(
      `return <p>{${e}}</p>;`,
      `const r = ${e}; return <p title={r}>{n}</p>;`,
      `return <p>{n > 1 && ${e}}{xs.length}</p>;`,
      `if (n > 1) return <p>{${e}}</p>; return <p />;`,
      `return <ul>{[1, 2].map((key) => <li key={key}>{${e}}</li>)}</ul>;`,
      `const onClick = () => ${e}; return <p onClick={onClick} />;`,
    );
    const head = this.choose("function Component(props)", "const Component = (props) =>");
    return componentOf(body, `${this.constants.join(" ")}\n${head}`);
  }
}

module.exports = {
  componentOf,
  componentProgram: (random) => new ComponentGenerator(random).program(),
};
