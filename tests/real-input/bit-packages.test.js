// Published packages that shift bits on every other line, compiled whole with `shiftPipes: true`.
const fs = require("node:fs");
const path = require("node:path");
const { transform } = require("pipewright");
const { createProject } = require("../support/project");

const PACKAGES = ["crypto-js", "@noble/hashes", "fflate"];

const MAIN = `import { createRequire } from "node:module";
import { promisify } from "node:util";
import Crypto from "crypto-js";
import * as fflate from "fflate";
const text = Array.from({ length: 400 }, (_, n) => (n * n * 7919).toString(36)).join("é ");
const bytes = new TextEncoder().encode(text);
const show = (name, value) => console.log(name, Buffer.from(value).toString("base64"));

for (const name of ["MD5", "SHA1", "SHA256", "SHA512", "SHA3", "RIPEMD160"]) show(name, String(Crypto[name](text)));
const key = Crypto.SHA256("key"), iv = Crypto.MD5("iv");
for (const name of ["AES", "TripleDES", "Rabbit", "RC4", "Blowfish"]) {
  const secret = Crypto[name].encrypt(text, key, { iv });
  show(name, secret.toString() + Crypto[name].decrypt(secret, key, { iv }).toString());
}

const hashes = { sha2: "sha256 sha512", sha3: "sha3_256 keccak_512", blake1: "blake256 blake512", blake2: "blake2b blake2s", blake3: "blake3", legacy: "md5 sha1 ripemd160" };
for (const [file, names] of Object.entries(hashes)) {
  const module = await import("@noble/hashes/" + file + ".js");
  for (const name of names.split(" ")) show(name, module[name](bytes));
}
show("scrypt", (await import("@noble/hashes/scrypt.js")).scrypt(text, "salt", { N: 16, r: 2, p: 1 }));
show("argon2", (await import("@noble/hashes/argon2.js")).argon2id(text, "saltsalt", { t: 1, m: 16, p: 1 }));

for (const library of [fflate, createRequire(import.meta.url)("fflate")]) {
  const zipped = library.gzipSync(bytes, { mtime: 0, level: 9 });
  show("gzip", zipped);
  show("gunzip", library.gunzipSync(zipped));
  show("zip", library.unzipSync(library.zipSync({ a: bytes })).a);
  // This sends its functions to a worker as text.
  show("worker", await promisify(library.zlib)(bytes));
}
`;

test("crypto-js, @noble/hashes and fflate give the same results, with no diagnostic", () => {
  const plain = createProject({ "main.mjs": MAIN }, PACKAGES);
  const compiled = createProject({ "main.mjs": MAIN }, []);
  const diagnostics = [];
  const changed = new Set();
  for (const name of PACKAGES) {
    const folder = compiled.at(`node_modules/${name}`);
    fs.cpSync(fs.realpathSync(plain.at(`node_modules/${name}`)), folder, { recursive: true });
    for (const file of fs.readdirSync(folder, { recursive: true })) {
      if (!/\.[cm]?[jt]s$/.test(file)) continue;
      const filename = path.join(folder, file);
      const source = fs.readFileSync(filename, "utf8");
      const result = transform(source, { filename, shiftPipes: true });
      diagnostics.push(...result.diagnostics);
      if (result.code !== source) changed.add(name);
      fs.writeFileSync(filename, result.code);
    }
  }
  expect([diagnostics, [...changed]]).toEqual([[], PACKAGES]);
  const { stdout, stderr, status } = plain.node(["main.mjs"]);
  expect([stderr, status]).toEqual(["", 0]);
  expect(compiled.node(["main.mjs"])).toMatchObject({ stdout, stderr: "", status });
});
