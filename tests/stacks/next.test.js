// create-next-app's project, under both of Next's bundlers.
const { eventually } = require("../support/background");
const { docFile } = require("../support/docs");
const shared = require("./support/app");
const { openPage } = require("./support/serve");
const { succeeds } = require("./support/stack");

const places = { module: "app/total.ts", component: "app/counter.tsx" };

const PROXY = (value) => `import { NextResponse } from "next/server";
import { pipe } from "pipewright/runtime";

export const config = { matcher: "/api/:path*" };

export function proxy() {
  const response = NextResponse.next();
  response.headers.set("x-proxy", ${value});
  return response;
}
`;

const app = shared.useApp(
  {
    scaffold:
      "create-next-app@16.4.3 app --ts --eslint --app --no-tailwind --no-src-dir --use-npm --skip-install --disable-git --yes",
    add: { next: "16.5.3", "babel-plugin-react-compiler": "1.0.0" },
  },
  {
    [places.module]: shared.MODULE,
    [places.component]: `"use client";
import { useState } from "react";
import { double, orders, total } from "./total";

export function Counter() {
  const [count, setCount] = useState(1);
  const text = ${shared.SCRIPT("count")};
  return (
    <section title={orders |> total |> String}>
      <p id="script">{text}</p>
      <p id="template">{${shared.TEMPLATE}}</p>
      <button onClick={() => count |> % + 1 |> setCount}>more</button>
    </section>
  );
}
`,
    "app/page.tsx": `import { Counter } from "./counter";
import { orders, total } from "./total";

export const metadata = { title: "orders" |> %.toUpperCase() };

export default async function Page() {
  const amount = orders |> Promise.resolve(%) |> await % |> total;
  return (
    <main>
      <p id="module">{amount}</p>
      <Counter />
    </main>
  );
}
`,
    // The template's layout fetches its fonts from the web.
    "app/layout.tsx": `export default function Layout({ children }: LayoutProps<"/">) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
`,
    "app/api/total/route.ts": `import { orders, total } from "../../total";

export const GET = () => orders |> total |> Response.json({ total: % });
`,
    "app/form/actions.ts": `"use server";

export async function shout(text: string) {
  return text |> %.toUpperCase();
}
`,
    "app/form/page.tsx": `"use client";
import { useState } from "react";
import { shout } from "./actions";

export default function Form() {
  const [text, setText] = useState("quiet");
  return <button onClick={async () => text |> shout |> await % |> setText}>{text}</button>;
}
`,
    "pages/old.tsx": `export const getServerSideProps = () => -3 |> Math.abs |> { props: { size: % } };

export default function Old({ size }: { size: number }) {
  return <h1>{size |> %.toFixed(1)}</h1>;
}
`,
    "proxy.ts": PROXY('pipe(" seen ", (text) => text.trim())'),
  },
);

describe.each([
  ["Turbopack", []],
  ["webpack", ["--webpack"]],
])("%s", (_, flags) => {
  test("dev refreshes server and client components in place", () =>
    shared.refreshes(app, { ...places, args: [...flags, "--hostname"] }));

  test("build erases and runs, and the proxy keeps its matcher", async () => {
    succeeds(app.script("build", flags));
    const start = { script: "start", args: ["--hostname"] };
    const { url } = await shared.servesBuild(app, ".next/static", start);
    const [page, route] = [await fetch(url), await fetch(`${url}/api/total`)];
    expect(await page.text()).toContain("<title>ORDERS</title>");
    expect(await route.json()).toEqual({ total: 16 });
    expect([page, route].map(({ headers }) => headers.get("x-proxy"))).toEqual([null, "seen"]);
    expect(await (await fetch(`${url}/old`)).text()).toContain("<h1>3.0</h1>");
    const form = await openPage(`${url}/form`);
    await eventually(async () => {
      await form.click("button");
      expect(await form.textContent("button")).toBe("QUIET");
    });
  });

  test("build stops at |> beside settings that Next reads from the text", () => {
    app.write({ "proxy.ts": PROXY('" seen " |> %.trim()') });
    const { status, output } = app.script("build", flags);
    expect(output).toMatch(/proxy\.ts:8:35.*PW075.*export config.*pipe\(\)/);
    expect(status).not.toBe(0);
  });
});

test("React Compiler reads what we write", async () => {
  const undo = app.edit("next.config.ts", /[^]+/, docFile("docs/tools/next.md", "next.config.ts"));
  try {
    succeeds(app.script("build"));
  } finally {
    undo();
  }
  await shared.servesBuild(app, ".next/static", { script: "start", args: ["--hostname"] });
});

test("a page's own syntax error still stops Turbopack", () => {
  app.edit("pages/old.tsx", /-3 \|>.*/, "3 +;");
  app.edit("pages/old.tsx", "size |> %.toFixed(1)", "size");
  const { status, output } = app.script("build");
  expect(output).toMatch(/old\.tsx:1:\d+.*PW001/);
  expect(status).not.toBe(0);
});

test("build fails at a type error", () => shared.findsTypeErrors(app, "build", places));

test("lint passes, and sees into a stage", () => shared.lints(app, "lint", places));
