// Rewriting a person's source between calls and pipelines.
export { migrate } from "../migrate/migrate";
export { refactoringsOf, type Refactoring } from "../refactor/refactorings";
export { Modules } from "../migrate/modules";
