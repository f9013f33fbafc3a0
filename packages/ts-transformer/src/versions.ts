const INSTALLERS: Readonly<Record<string, string>> = {
  pnpm: "pnpm add --save-dev",
  yarn: "yarn add --dev",
  bun: "bun add --dev",
};

/** In the words of the package manager whose script is running. */
export function installCommand(packages: string): string {
  const [manager = ""] = (process.env.npm_config_user_agent ?? "").split("/");
  return `${INSTALLERS[manager] ?? "npm install --save-dev"} ${packages}`;
}

/** What to tell a user whose TypeScript cannot serve `route`; `undefined` if it can. */
export function versionProblem(
  version: string,
  route: "plugin" | "check" | "lsp",
): string | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const found = `This project has TypeScript ${version}.`;
  if (major < 7 && route === "lsp") {
    return `pipewright lsp needs TypeScript 7.1 or later. ${found} Use the plugin pipewright/ts with tsserver, or run: npm install --save-dev typescript@7`;
  }
  if (major < 5) {
    return `Pipewright needs TypeScript 5 or later. ${found} Run: ${installCommand("typescript@6")}`;
  }
  if (major >= 7 && route === "plugin") {
    return `pipewright/ts needs TypeScript 5 or 6. ${found} Use "pipewright check --emit", or run: ${installCommand("typescript@6 ts-patch@3")}`;
  }
  if (major === 7 && minor < 1) {
    // A range of `7` is met by the 7.0 that is there.
    return `Pipewright needs the API of TypeScript 7.1 or later. ${found} Run: ${installCommand("typescript@7.1")}`;
  }
  return undefined;
}
