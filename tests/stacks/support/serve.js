// A project's own server, and a page of it in Chromium. Both end with the test.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const net = require("node:net");
const { launch } = require("../../support/browser");
const { eventually } = require("../../support/background");
const { createProject, userEnvironment } = require("../../support/project");

const HOST = "127.0.0.1";
const endings = [];

afterEach(async () => {
  for (const end of endings.splice(0).reverse()) await end();
});

async function freePort() {
  const server = net.createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a script of a stack. `output` gathers both of its streams. */
function startScript(stack, script, args = []) {
  // A group of its own, since npm does not pass a signal on to all that it has started.
  const settings = { cwd: stack.folder, env: userEnvironment(stack.env), detached: true };
  const child = spawn("npm", ["run", "-s", script, "--", ...args], settings);
  const started = { output: "" };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (started.output += text));
  }
  const closed = once(child, "close");
  endings.push(async () => {
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    await closed;
  });
  started.prints = (text) => eventually(() => expect(started.output).toMatch(text));
  return started;
}

/** `startScript`, for a server that takes `--port`. The host is given after the last of `args`. */
async function serve(stack, script, args = ["--host"]) {
  const port = await freePort();
  const server = startScript(stack, script, [...args, HOST, "--port", String(port)]);
  // An open port is not enough: Vite opens it once to see that it is free, long before it serves.
  await server.prints(String(port));
  await eventually(async () => {
    const socket = net.connect(port, HOST);
    await once(socket, "connect").catch(() => Promise.reject(new Error(server.output)));
    socket.destroy();
  });
  return Object.assign(server, { url: `http://${HOST}:${port}` });
}

/** `page.errors` gathers what its scripts throw. The page can reach no other host. */
async function openPage(url) {
  const browser = await launch(createProject({}, []).folder);
  endings.push(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.errors = [];
  page.on("pageerror", ({ message }) => page.errors.push(message));
  await page.route(
    ({ hostname }) => hostname !== HOST,
    (route) => route.abort(),
  );
  await page.goto(url);
  page.shows = (selector, text) =>
    eventually(async () => expect((await page.textContent(selector)).trim()).toBe(text));
  return page;
}

module.exports = { openPage, serve, startScript };
