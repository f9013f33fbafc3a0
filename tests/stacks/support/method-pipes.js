const ts = require("typescript");

const isPipe = (node) =>
  ts.isCallExpression(node) &&
  !ts.isOptionalChain(node) &&
  ts.isPropertyAccessExpression(node.expression) &&
  node.expression.name.text === "pipe" &&
  node.arguments.length > 0;

/** Rewrites Effect's `x.pipe(f, g)` as `pipe(x, f, g)`, with `name` for `pipe`. */
function withoutMethodPipes(source, name) {
  function print(node, start = node.getStart()) {
    if (isPipe(node)) {
      const operands = [node.expression.expression, ...node.arguments];
      return `${name}(${operands.map((operand) => print(operand)).join(",\n")})`;
    }
    let text = "";
    ts.forEachChild(node, (child) => {
      if (!source.slice(child.pos, child.end).includes(".pipe(")) return;
      text += source.slice(start, child.getStart()) + print(child);
      start = child.end;
    });
    return text + source.slice(start, node.end);
  }
  return print(ts.createSourceFile("effect.ts", source, ts.ScriptTarget.Latest, true), 0);
}

module.exports = { withoutMethodPipes };
