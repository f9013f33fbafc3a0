// What `run` imports, with its flags in the URL so that forks and workers get them too.
import type { InlineOptions } from "@pipewright/core/options";
import { installHooks } from "@pipewright/integrations/node/install-hooks";

installHooks(JSON.parse(new URL(import.meta.url).searchParams.get("options")!) as InlineOptions);
