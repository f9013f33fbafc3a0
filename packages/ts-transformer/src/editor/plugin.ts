import type * as ts from "typescript";
import { privateMethods, type TypeScript } from "../internals";
import { fixes } from "./fixes";
import { layout } from "./layout";
import { navigation } from "./navigation";
import { paste } from "./paste";
import { problems } from "./problems";
import { refactors } from "./refactors";
import { stageTypes } from "./stage-types";
import { typing } from "./typing";
import { EditorViews } from "./views";

/** tsserver enables a plugin again, over its own result, each time that the tsconfig changes. */
const viewsOfProjects = new WeakMap<ts.server.Project, EditorViews>();

export function editorPlugin(typescript: TypeScript): ts.server.PluginModule {
  return {
    create(info) {
      const { project, languageService: inner } = info;
      const known = viewsOfProjects.get(project);
      const views = known ?? new EditorViews(typescript, info);
      viewsOfProjects.set(project, views);
      views.configure(info.config as object);
      if (known) return inner;
      const navigating = { ...inner, ...navigation(inner, views) };
      const fixing = fixes(inner, views);
      return {
        ...navigating,
        ...stageTypes(navigating, views),
        ...typing(inner, views),
        ...fixing,
        ...refactors(inner, views),
        ...paste(inner, views, info.languageServiceHost),
        ...problems({ ...inner, ...fixing }, views),
        ...layout(inner, views, info.languageServiceHost),
        ...privateMethods(inner, (file) => views.of(file) !== undefined),
        dispose() {
          views.dispose();
          inner.dispose();
        },
      };
    },
  };
}
