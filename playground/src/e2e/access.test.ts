import assert from "node:assert/strict";
import { IDENTITY, scenario } from "./driver";

scenario("the keyboard leaves the editor, walks the tree and comes back", async (user, page) => {
  await user.open(IDENTITY);
  await page.locator("#source .cm-content").focus();
  for (let tabs = 0; tabs < 15 && (await page.locator(".step:focus").count()) === 0; tabs++) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("ArrowUp");
  assert.equal(await page.locator(".step:focus").getAttribute("aria-label"), "x : A ⊢ x : A, by Ax");
  await page.keyboard.press("Enter");
  await user.see("#source .cm-focused .cm-activeLine", "by Ax");
  assert.equal(await user.text(), IDENTITY);
  await page.getByRole("tab", { name: "Trees" }).press("ArrowRight");
  await user.see("#rules h2", "stlc");
});

scenario(
  "nothing sticks out of a narrow screen",
  async (user, page) => {
    await user.visit("#example=papers/ariola-herbelin-sabry.deriv");
    for (const [name, content] of [["Trees", ".step"], ["Rules", ".schema"], ["Infer or run", "#run"]] as const) {
      await page.getByRole("tab", { name, exact: true }).click();
      await page.locator(content).first().waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, name);
    }
  },
  { viewport: { width: 360, height: 700 } },
);

scenario(
  "the colours follow the system until they are switched",
  async (user, page) => {
    const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
    await user.open(IDENTITY);
    assert.equal(await scheme(), "dark");
    await user.click("Switch between light and dark");
    await user.reload();
    assert.equal(await scheme(), "light");
  },
  { colorScheme: "dark" },
);
