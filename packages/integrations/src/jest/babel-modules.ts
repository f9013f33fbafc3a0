// The plugins by which preset-env turns `import` into `require`. The build copies them into this
// entry: as dependencies, they would bring all of Babel into every install.
import dynamicImport from "@babel/plugin-transform-dynamic-import";
import exportNamespace from "@babel/plugin-transform-export-namespace-from";
import commonJs from "@babel/plugin-transform-modules-commonjs";

export const plugins: Record<"commonJs" | "dynamicImport" | "exportNamespace", object> = {
  commonJs,
  dynamicImport,
  exportNamespace,
};
