import type { InlineOptions } from "@pipewright/core/options";
import { bunPlugin, installInBun, type BunPlugin } from "./plugin";

// Loading this module is all that bunfig.toml's `preload` does.
installInBun({});

/** The plugin for `Bun.build`. */
function pipewright(options: InlineOptions = {}): BunPlugin {
  return bunPlugin(options);
}

// bunfig.toml's `plugins` wants the default export to be a plugin itself.
const entry: typeof pipewright & BunPlugin = Object.assign(pipewright, {
  setup: bunPlugin({}).setup,
});
export default entry;
