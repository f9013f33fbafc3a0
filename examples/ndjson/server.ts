import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const REGIONS = ["north", "south", "east", "west"];

/** A directory of customers 0 to 999, on a free port of this machine. */
export async function startServer(): Promise<{ address: string; close(): void }> {
  const server = createServer((request, response) => {
    const id = Number(request.url?.split("/").at(-1));
    if (id < 1000) response.end(JSON.stringify({ region: REGIONS[id % 4] }));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
