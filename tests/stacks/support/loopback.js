// Loaded into a stack's processes. Next's dev server looks for a newer Next, and has no switch for that.
const { fetch } = globalThis;

globalThis.fetch = async (resource, options) => {
  const { protocol, hostname } = new URL(resource.url ?? resource);
  if (protocol.startsWith("http") && !["127.0.0.1", "localhost", "[::1]"].includes(hostname))
    throw new TypeError(`A test may not fetch from ${hostname}.`);
  return fetch(resource, options);
};
