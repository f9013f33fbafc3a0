// Sums a log of orders by region, and writes summary.json: npm install && npm start -- [FILE] [LIMIT]
import { writeFile } from "node:fs/promises";
import { map, range } from "pipewright/runtime";
import { startServer } from "./server.ts";
import { summarise } from "./summary.ts";

/** With no file named, 200,000 orders are made up. One in 400 is paid. */
async function sample(): Promise<string> {
  const orders =
    range(0, 200_000)
    |> map((n) => ({ customer: n % 997, cents: 100 + (n % 7), paid: n % 400 === 0 }))
    |> map((order) => `${JSON.stringify(order)}\n`);
  await writeFile("orders.ndjson", [...orders].join(""));
  return "orders.ndjson";
}

const [path = await sample(), limit = Infinity] = process.argv.slice(2);
const server = await startServer();
try {
  const summary = summarise(path, server.address, Number(limit)) |> await |> JSON.stringify;
  await writeFile("summary.json", `${summary}\n`);
  console.log(summary);
} finally {
  server.close();
}
