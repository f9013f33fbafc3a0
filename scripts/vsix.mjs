// Builds the VS Code extension. A .vsix is a zip of the extension's folder and two XML files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { bundle, root } from "./bundle.mjs";

const folder = join(root, "editors/vscode");
const read = (...path) => readFileSync(join(...path), "utf8");
const XML = '<?xml version="1.0" encoding="utf-8"?>';

const CONTENT_TYPES = Object.entries({
  js: "application/javascript",
  json: "application/json",
  md: "text/markdown",
  txt: "text/plain",
  vsixmanifest: "text/xml",
}).map(([extension, type]) => `<Default Extension=".${extension}" ContentType="${type}"/>`);

const vsixManifestOf = ({ name, version, publisher, displayName, description, engines }) => `${XML}
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;

/** The bytes of the .vsix, which has the package's version. */
export async function buildVsix() {
  const { version } = JSON.parse(read(root, "package.json"));
  const manifest = { ...JSON.parse(read(folder, "package.json")), version };
  const [{ name: plugin }] = manifest.contributes.typescriptServerPlugins;
  const script = async (name) => (await bundle(join(folder, "src", name), "cjs")).text;
  const files = {
    "[Content_Types].xml": `${XML}\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${CONTENT_TYPES.join("")}</Types>\n`,
    "extension.vsixmanifest": vsixManifestOf(manifest),
    "extension/package.json": JSON.stringify(manifest, null, 2),
    "extension/README.md": read(folder, "README.md"),
    "extension/LICENSE.txt": read(root, "LICENSE"),
    "extension/extension.js": await script("extension.ts"),
    // tsserver looks for a plugin in the extension's node_modules, and calls the module itself.
    [`extension/node_modules/${plugin}/index.js`]: `${await script("plugin.ts")}module.exports = module.exports.default;\n`,
  };
  const entries = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  // A fixed date makes the same source give the same bytes.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0) });
}
