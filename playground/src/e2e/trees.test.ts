import assert from "node:assert/strict";
import type { Locator } from "playwright-core";
import { IDENTITY, scenario, WRONG } from "./driver";

async function box(locator: Locator) {
  await locator.waitFor();
  const found = await locator.boundingBox();
  assert.ok(found);
  return found;
}

scenario("a premise stands over the bar, and the rule's name at its right", async (user, page) => {
  await user.open(IDENTITY);
  const conclusion = await box(page.locator(".step").first());
  const premise = await box(page.locator(".step").last());
  const bar = await box(page.locator(".bar").first());
  assert.ok(premise.y + premise.height <= bar.y && bar.y <= conclusion.y);
  assert.ok((await box(page.locator(".rule-name").first())).x >= bar.x + bar.width);
});

scenario("no two steps of a paper's trees overlap", async (user, page) => {
  await user.visit("#example=papers/kiselyov-shan.deriv");
  await page.locator(".step").first().waitFor();
  const overlaps = await page.locator(".sheet").evaluateAll((sheets) =>
    sheets.flatMap((sheet) => {
      const parts = [...sheet.querySelectorAll(".step, .label, .fold")].map((part) => part.getBoundingClientRect());
      return parts.filter((a) =>
        parts.some((b) => a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1),
      );
    }).length,
  );
  assert.equal(overlaps, 0);
});

scenario("the wrong step is marked in the tree and the editor, and a click goes to its line", async (user, page) => {
  await user.open(WRONG);
  assert.deepEqual(await user.statuses(), ["invalid"]);
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "B");
  await page.locator(".step.wrong").click();
  await page.keyboard.type("@");
  assert.match(await user.text(), /\n {4}@x : A \|- x : B/);
});

scenario("inferred steps and filled holes are tinted", async (user, page) => {
  await user.open("system stlc\nderivation d:\n  |- \\x. x : A -> ?  by auto\n");
  assert.equal(await page.locator(".step.inferred").textContent(), "x : A ⊢ x : A");
  assert.equal(await page.locator(".step .filled").textContent(), "A");
});

scenario("answer types are set below their arrow", async (user, page) => {
  await user.open("system danvy-filinski\nderivation d:\n  f : A -[U, T]-> B |- f : ?  by auto\n");
  await page.locator(".step").waitFor();
  assert.deepEqual((await page.locator(".step .relation > sub").allTextContents()).slice(0, 4), ["U", "T", "U", "T"]);
});

scenario("reductions, refutations and unfinished proofs have panels", async (user, page) => {
  await user.open(`system stlc
reduction r:
  (\\x. x + 1) 2
  -> 2 + 1
  -> 4
refute omega:
  |- \\x. x x : ?
derivation later:
  |- 1 : int  by sorry`);
  assert.deepEqual(await user.statuses(), ["invalid", "valid", "incomplete"]);
  assert.equal(await page.locator(".sequence .step.wrong").textContent(), "→ 4");
  await user.see(".refuted", "has no derivation");
});

scenario("a large tree folds and zooms", async (user, page) => {
  await user.open(`system stlc\nderivation d:\n  |- \\f x. ${"f (".repeat(40)}x${")".repeat(40)} : ?  by auto`);
  await page.locator("button.fold").first().waitFor();
  const steps = page.locator(".step");
  assert.ok((await steps.count()) < 45);
  await user.click("Unfold all");
  assert.equal(await steps.count(), 83);
  await user.click("Fit to the width");
  const fitted = await box(page.locator(".sheet"));
  assert.ok(fitted.width <= (await box(page.locator(".frame"))).width);
  await user.click("Zoom in");
  assert.ok((await box(page.locator(".sheet"))).width > fitted.width);
  await steps.first().press("f");
  assert.equal(await steps.count(), 1);
});

scenario("the last of many items is drawn when it is scrolled to", async (user, page) => {
  const items = Array.from({ length: 200 }, (_, n) => `derivation d${n}:\n  |- ${n} : int  by Const\n`);
  await user.open(`system stlc\n${items.join("")}`);
  assert.equal((await user.statuses()).length, 200);
  await page.locator("[data-status]").last().scrollIntoViewIfNeeded();
  await user.see(".step", "199 : int");
});
