import { expect, type Locator } from "@playwright/test";
import { setTimeout as sleep } from "node:timers/promises";
import { test, withoutWebGl } from "../e2e/fixtures";
import { framesPerSecond, loopedTake } from "./loopedTake";

const lengthsSeconds = (process.env.BENCH_SECONDS ?? "10,600").split(",").map(Number);
const clickCount = Number(process.env.BENCH_CLICKS ?? 20);
const with3d = process.env.BENCH_3D === "1";

/** The next click does not wait for the take to settle, as a reviewer's would not. */
const pauseMilliseconds = 1000;
const patienceMilliseconds = 10_000;

for (const seconds of lengthsSeconds)
  test(`click to pose, on a take of ${seconds} s`, async ({ page: clicker, secondPage: watcher, request, clip }) => {
    const { id } = await loopedTake(request, clip, seconds);

    for (const page of [clicker, watcher]) {
      if (!with3d) await withoutWebGl(page);
      await page.goto(`/takes/${id}`);
      await expect(page.getByRole("button", { name: "Review", exact: true })).toBeVisible();
      await page.keyboard.press("ArrowDown");
    }
    await expect(watcher.getByRole("list", { name: "Also here" }).getByRole("button")).toHaveCount(1);

    const delays: number[] = [];
    for (let click = 0; click < clickCount; click++) {
      const frame = Math.floor(((click + 0.5) / clickCount) * seconds * framesPerSecond);
      for (const page of [clicker, watcher]) await page.keyboard.type(`g${frame}\n`);
      await sleep(pauseMilliseconds);

      const direction = await watcher.locator(".depth-card[aria-pressed=false]").getAttribute("data-direction");
      const card = `.depth-card[data-direction=${direction}]`;
      const [turned, clicked] = [await whenTurned(watcher.locator(card)), await whenClicked(clicker.locator(card))];
      await clicker.locator(card).click();
      delays.push((await turned.evaluate(({ at }) => at)) - (await clicked.evaluate(({ at }) => at)));
    }

    delays.sort((a, b) => a - b);
    const percentile = (share: number) => delays[Math.ceil(share * delays.length) - 1];
    console.log(
      `${seconds} s, ${clickCount} clicks, ${with3d ? "with" : "without"} the 3D view: median ${percentile(0.5)} ms, ` +
        `95th percentile ${percentile(0.95)} ms; ${delays.filter((delay) => delay === Infinity).length} did not turn the bone`,
    );
  });

const whenClicked = (card: Locator) =>
  card.evaluateHandle((element) => ({
    at: new Promise<number>((resolve) => element.addEventListener("click", () => resolve(Date.now()), { once: true })),
  }));

/** A card is pressed when the pose on show has the bone that way, not when an annotation says so. Timed after the paint. */
const whenTurned = (card: Locator) =>
  card.evaluateHandle(
    (element, patience) => ({
      at: new Promise<number>((resolve) => {
        const afterPaint = () => requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
        new MutationObserver(afterPaint).observe(element, { attributeFilter: ["aria-pressed"] });
        setTimeout(() => resolve(Infinity), patience);
      }),
    }),
    patienceMilliseconds,
  );
