// What `run` imports, with its flags in the URL so that forks and workers get them too.
import type { InlineOptions } from "@pipewright/core/options";
import { installHooks } from "@pipewright/integrations/node/install-hooks";

// Bun preloads a path, which has no query.
const given = new URL(import.meta.url).searchParams.get("options");
installHooks(JSON.parse(given ?? process.env.PIPEWRIGHT_RUN_OPTIONS!) as InlineOptions);
