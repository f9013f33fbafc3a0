import { COMPONENT_FILE, resolveOptions, viewComponent } from "@pipewright/core/files";
import { viewOf, type TypeView } from "@pipewright/core/type-view";
import { isCompilable } from "../sources";

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** An installed package's JavaScript may be the checker's own code, which is about to run. */
export function mayHaveView(file: string): boolean {
  if (isInstalled(file) && /js$/.test(file)) return false;
  return COMPONENT_FILE.test(file) || isCompilable(file);
}

/** What a framework's checker is given for a module or a component, if not its own text. */
export function servedView(file: string, text: string, inline: object): TypeView | undefined {
  if (!mayHaveView(file) || (isInstalled(file) && !text.includes("|>"))) return undefined;
  const { options } = resolveOptions(file, inline);
  const view = COMPONENT_FILE.test(file) ? viewComponent : viewOf;
  return view(text.replace(/^\uFEFF/, ""), file, options);
}
