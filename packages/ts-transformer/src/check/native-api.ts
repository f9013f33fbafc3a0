import { pathToFileURL } from "node:url";
import type * as fs from "typescript-7/fs";
import type * as sync from "typescript-7/sync";

export interface Native {
  readonly sync: typeof sync;
  readonly fs: typeof fs;
  readonly api: sync.API;
}

export async function loadNative(require: NodeJS.Require): Promise<Native> {
  // `require` is the quicker, where Node lets it load an ES module.
  const load = (name: string) =>
    process.features.require_module
      ? require(name)
      : import(pathToFileURL(require.resolve(name)).href);
  const modules: Omit<Native, "api"> = {
    sync: await load("typescript/sync"),
    fs: await load("typescript/fs"),
  };
  return { ...modules, api: new modules.sync.API({ cwd: process.cwd() }) };
}
