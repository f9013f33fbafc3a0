import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isMap, isNode, isSeq, parseDocument } from "yaml";
import { EditedText } from "../config/text";
import { Unsafe } from "../config/unsafe";
import { adapter } from "../plugins";
import { foldersUp, type Project } from "../project";

const OURS = "pipewright/prettier";
const PURPOSE = { summary: `has the plugin ${OURS}`, lines: [`"plugins": […, "${OURS}"]`] };
const CONFIG = /^(\.prettierrc(\.\w+)?|prettier\.config\.[cm]?[jt]s)$/;

function withYamlPlugin(source: string): string {
  const [text, document] = [new EditedText(source), parseDocument(source)];
  const { contents, errors } = document;
  if (errors.length > 0 || (contents && !isMap(contents)))
    throw new Unsafe("its settings are not written out in it");
  const plugins: unknown = document.get("plugins", true);
  if (plugins === undefined) {
    text.insert(source.length, `${/(^|\n)$/.test(source) ? "" : "\n"}plugins:\n  - ${OURS}\n`);
  } else if (!isSeq(plugins)) throw new Unsafe('its "plugins" is not written out as a list');
  else if (!plugins.items.some((item) => String(item) === OURS)) {
    const items = plugins.items
      .filter(isNode)
      .map(({ range }) => ({ start: range![0], end: range![1] }));
    const [start, end] = plugins.range!;
    if (plugins.flow) text.addLast({ start: start + 1, end: end - 1, items }, `"${OURS}"`);
    else {
      const last = items.at(-1)!;
      const dash = source.slice(source.lastIndexOf("\n", last.start) + 1, last.start);
      text.insertLineAfter(last.end, dash + OURS);
    }
  }
  if (parseDocument(text.toString()).errors.length > 0) throw new Unsafe("its layout is unusual");
  return text.toString();
}

function addPlugin(project: Project, file: string): void {
  const isJson = () => /^\s*(\{|\/[/*])/.test(project.changes.read(project.at(file)));
  if (file.endsWith(".toml")) {
    if (!project.changes.read(project.at(file)).includes(OURS))
      project.leave(file, "it is TOML", PURPOSE);
  } else if (/\.ya?ml$/.test(file) || (file === ".prettierrc" && !isJson())) {
    project.rewrite(file, PURPOSE, withYamlPlugin);
  } else {
    project.edit(file, PURPOSE, (config) => {
      if (config.uses(adapter("prettier"))) return;
      config.addTo(config.settingsOf("prettier"), ["plugins"], config.quoted(OURS), "last");
    });
  }
}

/** The config above the project that serves it, which one of its own would hide. */
function configAbove({ folder, changes }: Project): string | undefined {
  return foldersUp(folder)
    .slice(1)
    .flatMap((each) => {
      const manifest = join(each, "package.json");
      const hasKey =
        existsSync(manifest) &&
        /"prettier"\s*:\s*(\{|"[^\d^~])/.test(readFileSync(manifest, "utf8"));
      const names = changes.exists(manifest) ? [...readdirSync(each), ".prettierrc.json"] : [];
      const paths = names.filter((name) => CONFIG.test(name)).map((name) => join(each, name));
      return hasKey ? [manifest] : paths.filter((path) => changes.exists(path));
    })[0];
}

export function setUpPrettier(project: Project): void {
  const files = project.manifest.prettier ? ["package.json"] : project.files(CONFIG);
  for (const file of files) addPlugin(project, file);
  if (files.length > 0 || !project.uses("prettier")) return;
  const above = configAbove(project);
  if (!above)
    project.create(
      ".prettierrc.json",
      ["{", `  "plugins": ["${OURS}"]`, "}"],
      `is new, with ${OURS}`,
    );
  else if (!project.changes.read(above).includes(OURS))
    project.leave(above, "it is outside this package", PURPOSE);
}
