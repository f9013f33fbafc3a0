import { viewFile } from "@pipewright/core/files";

/** Whether TypeScript would misread the file's own text. */
export function hasPipelineSyntax(source: string, file: string, options: unknown): boolean {
  return /\|>|>>|<</.test(source) && viewFile(source, file, options).code !== source;
}
