#!/usr/bin/env node
// A file in commands/ declares one command's flags, and loads its work by `await import(…)` in the
// action, so that `--help` and the other commands do not pay for it.
import "./compile-cache";
import { Command } from "commander";
import { version } from "../package.json";
import { addCheck } from "./commands/check";
import { addCompile } from "./commands/compile";
import { addInit } from "./commands/init";
import { addLsp } from "./commands/lsp";
import { addMigrate } from "./commands/migrate";
import { addRun } from "./commands/run";
import { addVscode } from "./commands/vscode";
import { main } from "./main";

const program = new Command("pipewright")
  .description("Pipelines for JavaScript and TypeScript.")
  .version(version)
  .enablePositionalOptions();

addInit(program);
addCompile(program);
addRun(program);
addCheck(program);
addMigrate(program);
addLsp(program);
addVscode(program);

void main(program);
