#!/usr/bin/env node
import { UNNAMED_FILE } from "@pipewright/core/files";
import { decodeText } from "@pipewright/integrations/shared/encoding";
import { Command, InvalidArgumentError } from "commander";
import { version } from "../package.json";
import { compileOnce } from "./compile/once";
import { main } from "./main";

interface Flags {
  readonly file?: string;
  readonly string?: Buffer;
  readonly encoding: BufferEncoding;
  readonly output?: string;
}

function fromBase64(text: string): Buffer {
  // `Buffer.from` would skip what it cannot read.
  const digits = text.replace(/\s/g, "").replace(/={1,2}$/, "");
  if (/^[\w+/-]*$/.test(digits) && digits.length % 4 !== 1) return Buffer.from(digits, "base64");
  throw new InvalidArgumentError("It is not base64.");
}

function toEncoding(name: string): string {
  if (/^(?:utf-?8|utf-?16le|ucs-?2|latin1|binary|ascii)$/i.test(name)) return name.toLowerCase();
  throw new InvalidArgumentError("Use utf-8, utf-16le, latin1 or ascii.");
}

function decode(bytes: Buffer, encoding: BufferEncoding): string {
  if (encoding === "latin1" || encoding === "binary") return bytes.toString(encoding);
  const lacksMark = /16|ucs/.test(encoding) && bytes.toString("hex", 0, 2) !== "fffe";
  const marked = lacksMark ? Buffer.concat([Buffer.from("fffe", "hex"), bytes]) : bytes;
  return decodeText(marked, UNNAMED_FILE).text;
}

const program = new Command("closet-compile")
  .description("Erase contracts and compile pipelines, in production mode.")
  .version(version)
  .option("-f, --file <name>", "the file to compile")
  .option("-s, --string <base64>", "the source itself; with neither, standard input", fromBase64)
  .option("-e, --encoding <name>", "the encoding of the text in --string", toEncoding, "utf-8")
  .option("-o, --output <name>", "write to this file, not to standard output")
  .action(({ file, string, encoding, output }: Flags) =>
    compileOnce(
      { paths: file ? [file] : [], outFile: output || undefined, options: { mode: "production" } },
      file ? undefined : string && decode(string, encoding),
    ),
  );

void main(program);
