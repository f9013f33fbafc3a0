import { installHooks } from "./install-hooks";

installHooks({});

export {};
