import type { Unit } from "../find/unit";
import type { Plan } from "../plan/plan";
import type { Node } from "../syntax/nodes";

/** These are modules by their names. A component's script may not have an `export` at all. */
const ALWAYS_MODULE = /\.(m[jt]s$|(vue|svelte|astro)\b)/;

/** Whether a statement makes its file a module, and still will when types have been stripped. */
function marksModule({ hasTypes }: Unit, node: Node): boolean {
  if (node.type === "ImportDeclaration") return !hasTypes || node.specifiers.length === 0;
  if (node.type === "TSExportAssignment") return true;
  if (!/^Export\w+Declaration$/.test(node.type)) return false;
  return !("exportKind" in node && node.exportKind === "type");
}

function mayBeCommonJs({ scopes }: Unit, lost: Node): boolean {
  const isUsed = (name: string) => scopes.globalReferences(name).length > 0;
  return lost.type === "TSImportEqualsDeclaration" || isUsed("module") || isUsed("exports");
}

/**
 * A file whose last import goes would become a script: sloppy, and with another `this`. `changed` are
 * the imports that lose names, and `removed` those that go. Gives the one to replace with `export {}`.
 */
export function keepModule(
  plan: Plan,
  changed: ReadonlySet<Node>,
  removed: ReadonlySet<Node>,
): Node | undefined {
  const { unit } = plan;
  const { body, directives } = unit.program;
  const lost = body.find((node) => changed.has(node) && /Import\w*Declaration$/.test(node.type));
  if (!lost || ALWAYS_MODULE.test(unit.reporter.file)) return undefined;
  if (body.some((node) => !removed.has(node) && marksModule(unit, node))) return undefined;
  if (!mayBeCommonJs(unit, lost)) return lost;
  // Here `export {}` would add `__esModule` to the exports, or hide `module`.
  const isStrict = directives.some(({ value }) => value.value === "use strict");
  if (!isStrict) plan.wrap(body[0]!, '"use strict"; ', "");
  return undefined;
}
