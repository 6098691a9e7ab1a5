import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { IDENTITY, scenario, SITE, WRONG } from "./driver";

scenario("a share link holds the text, percent-encoded", async (user) => {
  const text = `% 100% λ & 𝑥 + #text=\n${IDENTITY}`;
  await user.visit();
  await user.type(text);
  const { hash } = new URL(await user.copied("Share", "Copied"));
  assert.equal(decodeURIComponent(hash), `#text=${text}`);
  await user.type(WRONG);
  await user.visit(hash);
  assert.equal(await user.text(), text);
});

scenario("the saved text survives a reload, and edits to a link or an example", async (user, page) => {
  const own = `% mine\n${IDENTITY}`;
  await user.visit();
  await user.type(own);
  await user.reload();
  assert.equal(await user.text(), own);
  for (const hash of [`#text=${encodeURIComponent(IDENTITY)}`, "#example=classical.deriv"]) {
    await user.visit(hash);
    await user.type(WRONG);
    await user.reload();
    assert.equal(await user.text(), WRONG);
    await user.click("Back to my text");
    assert.equal(await user.text(), own);
    await user.visit();
    assert.equal(await user.text(), own);
  }
  await user.open(WRONG);
  await user.click("Make it mine");
  assert.equal(await user.text(), WRONG);
  await page.keyboard.press("ControlOrMeta+z");
  await user.reload();
  assert.equal(await user.text(), own);
});

scenario("a change of address is followed, and a damaged link is explained", async (user, page) => {
  await user.open(IDENTITY);
  await page.evaluate((text) => (location.hash = `text=${encodeURIComponent(text)}`), WRONG);
  await user.see("[data-status=invalid]", "id");
  await page.evaluate(() => (location.hash = "text=%E2%8A"));
  await user.see("#warning", "malformed");
  await user.see("[data-status=valid]", "identity");
  await page.goBack();
  await user.see("[data-status=invalid]", "id");
  assert.equal(await page.textContent("#warning"), "");
});

scenario("the text of a link stays text", async (user, page) => {
  const markup = "</script><img src=x onerror=document.title=1><b id=made>";
  const text = `system stlc\nderivation d:\n  |- "${markup}" : string  by auto\nderivation e:\n  ${markup}  by ${markup}\nsystem "${markup}"`;
  await user.open(text);
  await user.see("[data-status=valid] .step", markup);
  await user.see("[data-status=invalid] .step", markup);
  assert.equal(await user.text(), text);
  assert.equal(await page.locator("#made, img[src=x]").count(), 0);
  assert.equal(await page.title(), "vdash playground");
});

scenario("the page works without storage or a clipboard, and says so", async (user, page) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new Error("forbidden");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "clipboard", { get: refuse });
  });
  await user.visit();
  await user.type(WRONG);
  assert.deepEqual(await user.statuses(), ["invalid"]);
  await user.see("#warning", "will not save");
  await user.click("Share");
  assert.match(await page.inputValue("#copy-text"), /#text=system%20stlc/);
});

scenario("the one file works from a static host", async (user) => {
  const asked: (string | undefined)[] = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { "Content-Type": "text/html", Connection: "close" }).end(readFileSync(SITE));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const { port } = server.address() as AddressInfo;
    await user.visit(`#text=${encodeURIComponent(IDENTITY)}`, `http://127.0.0.1:${port}/some/folder/`);
    assert.deepEqual(await user.statuses(), ["valid"]);
    assert.deepEqual(asked, ["/some/folder/"]);
  } finally {
    server.close();
  }
});
