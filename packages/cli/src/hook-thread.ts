export * from "@pipewright/integrations/node/hook-thread";
