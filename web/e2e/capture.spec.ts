import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import type { MotionJson } from "@/shared/api/results";
import { addVideos, cardOf, download, test, withoutWebGl } from "./fixtures";
import { coloursAt, expectFrame, footage, stampOnScreen } from "./footage";

const lastFrame = footage.frameCount - 1;

// The first test makes the take that the others open.
test.describe.configure({ mode: "serial" });
let takePath: string;

test.beforeEach(({ page }) => withoutWebGl(page));

test("a video goes from upload to download, with its skeleton on the body", async ({ page, clip }) => {
  await page.goto("/");
  await page.getByLabel("Height").fill("1.8");
  // The stage may be over within a second, so it is looked for on every frame that the page draws.
  const tracking = page.waitForFunction(() => document.querySelector("progress[aria-label=Tracking]"));
  await addVideos(page, { name: "stroll.mp4", mimeType: "video/mp4", buffer: await readFile(clip) });
  await tracking;

  const card = cardOf(page, "stroll");
  await expect(card).toContainText("Ready", { timeout: 240_000 });
  await expect(card.locator("img").last()).not.toHaveJSProperty("naturalWidth", 0);
  await card.getByRole("link").click();
  await page.getByRole("button", { name: "Details" }).click();
  await expect(page.getByRole("complementary")).toContainText("given 1.80 m");
  takePath = new URL(page.url()).pathname;

  const bvh = await download(page, "BVH");
  expect(bvh.name).toBe("stroll.bvh");
  expect(bvh.text).toMatch(/^HIERARCHY\s+ROOT Hips[^]+Frame Time:/);

  // Blue bones cover the left knee that the tracker saw, and only while the skeleton is shown.
  const motion = JSON.parse((await download(page, "JSON")).text) as MotionJson;
  const [x = 0, y = 0] = motion.views[0]?.keypoints.LeftLeg?.[10] ?? [];
  const around = [-4, -2, 0, 2, 4].flatMap((right) => [-4, 0, 4].map((down) => [x + right, y + down]));
  const kneeIsMarked = async () => (await coloursAt(page, around)).some((colour) => colour.join() === "77,184,255");
  await page.keyboard.press("Shift+ArrowRight");
  await expectFrame(page, 10);
  await expect.poll(kneeIsMarked).toBe(true);
  await page.keyboard.press("o");
  await expect.poll(kneeIsMarked).toBe(false);
});

test("the picture is always the frame that the timeline names", async ({ page }) => {
  await page.goto(`${takePath}?frame=31`);
  await expectFrame(page, 31);

  await test.step("stepping", async () => {
    for (const [key, frame] of [
      ["ArrowRight", 32],
      ["ArrowRight", 33],
      ["ArrowRight", 34],
      ["ArrowLeft", 33],
      ["End", lastFrame],
      ["Home", 0],
    ] as const) {
      await page.keyboard.press(key);
      await expectFrame(page, frame);
    }
  });

  await test.step("a burst of steps", async () => {
    await Promise.all(Array.from({ length: 17 }, () => page.keyboard.press("ArrowRight")));
    await expectFrame(page, 17);
    await expect(page).toHaveURL(`${takePath}?frame=17`);
  });

  const playhead = page.getByRole("slider", { name: "Playhead" });
  await test.step("typing a frame, and clicking beside it on the zoomed timeline", async () => {
    await page.keyboard.type("g44\n");
    await expectFrame(page, 44);
    await page.keyboard.type("++++++");
    const { x = 0, y = 0, width = 0 } = (await page.locator(".playhead").boundingBox()) ?? {};
    expect(10 * width).toBeCloseTo((await playhead.boundingBox())?.width ?? 0, 0);
    await page.mouse.click(x - 1.5 * width, y - 10);
    await expectFrame(page, 42);
  });

  await test.step("playing round the loop, and pausing", async () => {
    await page.keyboard.press("Space");
    await expect.poll(() => stampOnScreen(page), { intervals: [50] }).toBeLessThan(42);
    await page.keyboard.press("Space");
    await expectFrame(page, Number(await playhead.getAttribute("aria-valuenow")));
  });

  await test.step("playing to the end without the loop", async () => {
    await page.keyboard.type("l ");
    await expectFrame(page, lastFrame);
    await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  });
});

test("without WebGL or video the take still plays, and solves again with a new height", async ({ page }) => {
  await page.route("**/video.mp4", (route) => route.abort());
  await page.goto(takePath);
  await expect(page.getByText("The 3D view needs WebGL")).toBeVisible();
  await expect(page.getByText("The video could not be played.")).toBeVisible();
  await page.keyboard.type("l ");
  await expect(page.getByRole("textbox", { name: "Frame" })).toHaveValue(String(lastFrame));

  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expectFrame(page, lastFrame);

  await page.keyboard.press("i");
  await page.getByLabel("Height").fill("160");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toHaveText("Height must be from 0.5 to 2.75 m.");
  await page.getByLabel("Height").fill("1.6");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("complementary")).toContainText("given 1.60 m", { timeout: 240_000 });
  await expectFrame(page, lastFrame);
});
