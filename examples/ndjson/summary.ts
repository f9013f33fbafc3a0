import { filter, map, reduce, take } from "pipewright/async";
import { linesOf } from "./lines.ts";

interface Order {
  customer: number;
  cents: number;
  paid: boolean;
}

type Totals = Record<string, number>;

async function withRegion(order: Order, server: string, signal: AbortSignal) {
  const response = await fetch(`${server}/customers/${order.customer}`, { signal });
  if (!response.ok) throw new Error(`Customer ${order.customer}: status ${response.status}`);
  const { region } = (await response.json()) as { region: string };
  return { ...order, region };
}

/** Cents by region, over the first `limit` paid orders of a file. */
export function summarise(path: string, server: string, limit = Infinity): Promise<Totals> {
  return (
    linesOf(path)
    |> filter((line) => line.trim())
    |> map((line) => JSON.parse(line) as Order)
    |> filter((order) => order.paid)
    |> map((order, _, { signal }) => withRegion(order, server, signal), { concurrency: 8 })
    |> take(limit)
    |> reduce((all: Totals, { region, cents }) => ({ ...all, [region]: (all[region] ?? 0) + cents }), {})
  );
}
