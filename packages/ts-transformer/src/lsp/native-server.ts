import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as ast from "typescript-7/ast";
import type * as api from "typescript-7/async";
import {
  createMessageConnection,
  type CancellationToken,
  type MessageConnection,
} from "vscode-jsonrpc/node";
import { versionProblem } from "../versions";

/** The workspace's own TypeScript, or else the one beside us, for a project in a folder below. */
function findTypeScript(root: string): NodeJS.Require {
  for (const from of [join(root, "package.json"), import.meta.url]) {
    const require = createRequire(from);
    let version: string;
    try {
      ({ version } = require("typescript/package.json") as { version: string });
    } catch {
      continue;
    }
    const problem = versionProblem(version, "lsp");
    if (problem) throw new Error(problem);
    return require;
  }
  throw new Error(
    `pipewright lsp found no TypeScript in ${root}. Run: npm install --save-dev typescript@7`,
  );
}

/** A file as the native server has it. */
export interface NativeFile {
  readonly ast: typeof ast;
  readonly api: typeof api;
  readonly file: ast.SourceFile;
  readonly checker: api.Checker;
}

interface Session {
  readonly modules: Pick<NativeFile, "ast" | "api">;
  readonly client: api.API<true>;
}

/** `tsc --lsp`, and TypeScript's API into the same process. */
export class NativeServer {
  readonly connection: MessageConnection;
  private readonly require: NodeJS.Require;
  private session: Promise<Session> | undefined;

  /** `onEnd` hears how the process ended. */
  constructor(root: string, onEnd: (how: string) => void) {
    this.require = findTypeScript(root);
    const tsc = join(dirname(this.require.resolve("typescript/package.json")), "bin/tsc");
    // It leaves when its input closes, so it cannot outlive us.
    const child = spawn(process.execPath, [tsc, "--lsp", "--stdio"], {
      cwd: root,
      stdio: ["pipe", "pipe", "inherit"],
    });
    child.on("error", ({ message }) => onEnd(message));
    child.on("exit", (status, signal) => onEnd(signal ?? `status ${status}`));
    this.connection = createMessageConnection(child.stdout, child.stdin);
  }

  async request<Result>(
    method: string,
    params?: object,
    token?: CancellationToken,
  ): Promise<Result> {
    const given = [params, token].filter((each) => each !== undefined);
    return this.connection.sendRequest<Result>(method, ...given);
  }

  notify(method: string, params?: object): void {
    const send = async () => this.connection.sendNotification(method, ...(params ? [params] : []));
    // A write fails only when the process has ended, which `onEnd` reports.
    send().catch(() => {});
  }

  /** The files of all projects that are loaded. */
  fileNames(): Promise<string[]> {
    return this.withSnapshot(async (snapshot) => {
      const lists = snapshot.getProjects().map(({ program }) => program.getSourceFileNames());
      return (await Promise.all(lists)).flat();
    });
  }

  async syntaxErrorsIn(fileName: string, text: string): Promise<readonly api.Diagnostic[]> {
    const { client, modules } = await (this.session ??= this.connect());
    const compilerOptions = { jsx: modules.api.JsxEmit.Preserve };
    const options = { fileName, compilerOptions, reportDiagnostics: true };
    const { diagnostics = [] } = await client.transpileModule(text, options);
    return diagnostics.filter(({ pos }) => pos >= 0);
  }

  /** `undefined` if the server's text of the file is no longer `text`. */
  withFile<Result>(
    uri: string,
    text: string,
    use: (file: NativeFile) => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    return this.withSnapshot(async (snapshot, { modules }) => {
      const project = await snapshot.getDefaultProjectForFile({ uri });
      const file = await project?.program.getSourceFile({ uri });
      if (!project || file?.text !== text) return undefined;
      return use({ ...modules, file, checker: project.checker });
    });
  }

  private async withSnapshot<Result>(
    use: (snapshot: api.Snapshot, session: Session) => Promise<Result>,
  ): Promise<Result> {
    const session = await (this.session ??= this.connect());
    const snapshot = await session.client.getCurrentLanguageServerSnapshot({
      ensurePrograms: true,
    });
    try {
      return await use(snapshot, session);
    } finally {
      await snapshot.dispose();
    }
  }

  private async connect(): Promise<Session> {
    const load = (name: string) => import(pathToFileURL(this.require.resolve(name)).href);
    const modules: Session["modules"] = {
      api: await load("typescript/async"),
      ast: await load("typescript/ast"),
    };
    const { pipe } = await this.request<{ pipe: string }>("custom/initializeAPISession", {});
    return { modules, client: await modules.api.API.fromLSPConnection({ pipe }) };
  }
}
