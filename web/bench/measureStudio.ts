import { expect, type Page } from "@playwright/test";
import { press } from "../e2e/fixtures";

const stepCount = 100;
const plots = ["Knee flexion", "Hip flexion"];

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(2)} MB`;

/** Opens a take, plots its angles, scrubs, zooms and edits it, and says what each cost. CPU time is the main thread's. */
export async function measureStudio(page: Page, address: string) {
  const report: string[] = [];
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  const cpuMilliseconds = async () =>
    1000 *
    ((await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  const painted = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

  async function once(what: string, act: () => Promise<unknown>) {
    const [cpu, wall] = [await cpuMilliseconds(), Date.now()];
    await act();
    await painted();
    report.push(`${what}: ${Date.now() - wall} ms, ${((await cpuMilliseconds()) - cpu).toFixed(0)} ms of CPU`);
    for (const { route, bytes, milliseconds } of await takeRequests(page))
      if (bytes > 1e4 || milliseconds > 100)
        report.push(`    ${route}: ${megabytes(bytes)} in ${milliseconds.toFixed(0)} ms`);
  }

  async function repeatedly(what: string, step: (index: number) => Promise<unknown>) {
    const cpu = await cpuMilliseconds();
    for (let index = 0; index < stepCount; index++) await step(index).then(painted);
    report.push(`${what}: ${(((await cpuMilliseconds()) - cpu) / stepCount).toFixed(1)} ms of CPU a step`);
  }

  const playhead = page.getByRole("slider", { name: "Playhead" });
  const advice = ["review", "keyframes"].map((route) => page.waitForResponse(`**/${route}`, { timeout: 0 }));
  await once("open", () => page.goto(address).then(() => playhead.waitFor()));
  await once("questions and keyframes", () => Promise.all(advice.map(async (answer) => (await answer).finished())));
  await once("plot", async () => {
    await press(page, "Angles");
    for (const name of plots) await page.getByRole("menuitemcheckbox", { name }).click();
    await page.keyboard.press("Escape");
    await expect(page.locator(".plot-value b")).toHaveCount(2 * plots.length);
  });

  const { x = 0, y = 0, width = 0 } = (await playhead.boundingBox()) ?? {};
  await page.mouse.move(x + 1, y + 8);
  await page.mouse.down();
  await repeatedly("scrub", (index) => page.mouse.move(x + ((index + 0.5) / stepCount) * width, y + 8));
  await page.mouse.up();
  await repeatedly("zoom the timeline", (index) => page.keyboard.press(index % 2 ? "-" : "+"));

  await page.keyboard.press("ArrowDown");
  const settled = page.waitForResponse("**/poses", { timeout: 0 });
  await page.locator(".depth-card[aria-pressed=false]").click();
  await settled;
  await once("showing an edit that has settled", () => page.locator(".sync-state[data-state=settled]").waitFor());

  await devTools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await devTools.send("Runtime.getHeapUsage");
  return [...report, `memory: ${megabytes(usedSize)} of heap, ${megabytes(backingStorageSize)} of arrays`];
}

/** Those that have ended since the last call. */
const takeRequests = (page: Page) =>
  page.evaluate(() => {
    const entries = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
    performance.clearResourceTimings();
    return entries
      .filter(({ name }) => name.includes("/api/v1/takes/"))
      .map(({ name, transferSize, duration }) => ({
        route: name.split("/").at(-1),
        bytes: transferSize,
        milliseconds: duration,
      }));
  });
