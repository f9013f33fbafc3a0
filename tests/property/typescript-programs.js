// Adds TypeScript to the programs of several modules: imports of types, decorators, enums, namespaces and casts.
const { both } = require("./check");
const { FIXED, IMPORTS, joined, ModuleGenerator } = require("./module-programs");

const FIXED_TYPESCRIPT = {
  ...FIXED,
  // Only its types are imported, so it must never load.
  server: 'trace("server loaded"); export {};',
  decorators: `export const sealed = (target) => (trace("sealed", typeof target), target);
    export const entity = (name) => (trace("entity", name), (target) => (trace(name, typeof target), target));
    export const seen = (name) => (trace("seen", name), () => void trace("applied", name));
    export const table = { sealed };`,
};

class TypeScriptGenerator extends ModuleGenerator {
  data() {
    const data = super.data();
    return this.choose(data, data, `(${data} as string)`, `${data}!`, `(${data} satisfies Kept)`);
  }

  effect() {
    const effect = super.effect();
    return this.choose(effect, effect, `(${effect} as Stage<string, string>)`, `${effect}!`);
  }

  stage(depth) {
    return this.choose(
      () => super.stage(depth),
      () => super.stage(depth),
      () => `((v: Secret): Kept => ${this.over("v").source})`,
      // Nothing but contracts mentions this type.
      'check("string" as Erased)',
      'checked((v: Kept) => v, ["string" as Erased | Chain<Kept>])',
      () => `tap<Secret>(${this.effect()})`,
    );
  }

  classDecorator() {
    const one = () => this.choose("sealed", "table.sealed", () => `entity(${this.data()})`);
    return this.choose(
      () => `@${this.choose("compose", "flow")}(${one()}, ${one()})`,
      () => `@pipe(${this.input()}, ${this.stage()}, entity)`,
      () => `@(pipe(table, prop("sealed")))`,
      () => `@checked(${one()}, ["function", optional("object")])`,
      () => both`@(entity(${this.operators(false)}))`,
      () => both`@entity(${this.synchronous()})`,
    );
  }

  memberDecorator() {
    return this.choose(
      () => `@pipe(${this.input()}, ${this.stage()}, seen)`,
      () => `@flow(seen(${this.data()}), () => {})`,
      () => both`@seen(${this.synchronous()})`,
    );
  }

  declarations() {
    const e = () => this.synchronous();
    const declaration = (_, id) =>
      this.choose(
        () => both`${this.classDecorator()} class C${id} {}`,
        () =>
          both`${this.classDecorator()} export class C${id} { ${this.memberDecorator()} m() {} }`,
        () => both`class C${id} {
            field: string = ${e()};
            constructor(readonly given: string = ${e()}) {}
            ${this.memberDecorator()} static m(): void {}
          }
          trace(Object.values(new C${id}()).sort());`,
        () => both`enum E${id} { A = ${e()}.length, B = A + 1 } trace(E${id}.B);`,
        () => both`namespace N${id} { export const value: Kept = ${e()}; } trace(N${id}.value);`,
      );
    return joined(this.random.times(1, 2, declaration), "\n");
  }

  lone() {
    const types = this.choose("", 'import type { Kept } from "./server";', "export type Own = 1;");
    return `${types}${super.lone()}`;
  }

  program() {
    const types = this.choose(
      'import type { Erased, Kept, Secret } from "./server";',
      'import type Secret from "./server"; import type { Kept, Erased } from "./server";',
      'import type * as Server from "./server"; type Secret = Server.Secret; type Kept = string; import type Erased from "./server";',
    );
    const ours = this.choose(
      'import { compose, prop } from "pipewright/runtime"; import type { Chain, Stage } from "pipewright/runtime";',
      'import { compose, type Chain, prop, type Stage } from "pipewright/runtime";',
    );
    return super.program(`import { checked, optional } from "pipewright/contracts";
      import { entity, sealed, seen, table } from "./decorators";
      ${ours}\n${types}\n${IMPORTS}let kept: Kept;\n`);
  }
}

module.exports = { FIXED_TYPESCRIPT, TypeScriptGenerator };
