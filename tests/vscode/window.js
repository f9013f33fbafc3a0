// A window of VS Code, worked by keyboard and mouse.
const { until } = require("../typescript/hosts");

const plain = (text) => text.replaceAll("\u00a0", " ");

async function openWindow(browser, host, project, name) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 500 } });
  page.setDefaultTimeout(60_000);
  await page.route(
    (url) => url.host !== host,
    (route) => route.abort(),
  );
  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${project.at(name)}`]]);
  await page.goto(`http://${host}/?${new URLSearchParams({ folder: project.folder, payload })}`);
  await page.locator(".editor-instance .view-line").first().waitFor();

  const textsOf = async (selector) => (await page.locator(selector).allInnerTexts()).map(plain);
  /** Waits until the text of what is selected matches, and gives it. `prod` is done before each look. */
  async function sees(selector, pattern, prod) {
    let text;
    const matches = async () => {
      await prod?.();
      await page.waitForTimeout(prod ? 1000 : 100);
      return pattern.test((text = (await textsOf(selector)).join("\n")));
    };
    await until(matches, () => `${selector} shows ${JSON.stringify(text)}, not ${pattern}`);
    return text;
  }

  async function command(title) {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
  }

  async function open(file) {
    await page.locator(".explorer-folders-view .monaco-list-row", { hasText: file }).dblclick();
    await page.locator(`.editor-instance [data-uri$="/${file}"] .view-line`).first().waitFor();
  }

  return {
    page,
    sees,
    command,
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text, { delay: 40 }),
    /** The list in the panel, which must be open. */
    problems: (pattern) => sees(".markers-panel", pattern),
    suggests: (pattern) =>
      sees(".suggest-widget .label-name", pattern, async () => {
        await page.keyboard.press("Escape");
        await page.keyboard.press("Control+Space");
      }),
    async trust() {
      await command("Manage Workspace Trust");
      await page
        .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust\s*(Ctrl|$)/ })
        .first()
        .click();
      await page.locator("#status\\.workspaceTrust").waitFor({ state: "detached" });
      // It is a tab or a dialog, by the version.
      await command("View: Close All Editors");
      await open(name);
    },
  };
}

module.exports = { openWindow };
