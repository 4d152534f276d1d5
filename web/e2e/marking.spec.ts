import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { joints } from "@/features/marking/labelTasks";
import { getJson } from "./api";
import { addVideos, cardOf, download, test, withoutWebGl } from "./fixtures";
import { runFootageTool } from "./programs";
import { settled, takeIdOf } from "./takes";

interface Place {
  x: number;
  y: number;
}

const picture = { width: 320, figureHeight: 160 };

async function writePuppet(folder: string) {
  const [video, truth] = [join(folder, "puppet.mp4"), join(folder, "puppet.json")];
  await runFootageTool("--puppet", video, truth);
  return { video, truth: JSON.parse(await readFile(truth, "utf8")) as Record<string, Place>[] };
}

/** Where in the window the page shows each pixel of the footage, once the frame is there. */
async function screenOf(page: Page) {
  await expect(page.locator(".marking-picture")).toHaveAttribute("aria-busy", "false");
  const { x = 0, y = 0, width = 0 } = (await page.locator(".marking-picture video").boundingBox()) ?? {};
  return (pixel?: Place) =>
    [x + ((pixel?.x ?? 0) * width) / picture.width, y + ((pixel?.y ?? 0) * width) / picture.width] as const;
}

const currentRow = (page: Page) => page.getByRole("list", { name: "Frames to mark" }).locator("[aria-current=true]");

test("a puppet goes from nobody found, through keyframes that two people mark, to a BVH", async ({
  page,
  secondPage,
  request,
  folder,
}) => {
  const { video, truth } = await writePuppet(folder);
  await withoutWebGl(page);
  await page.goto("/");
  await addVideos(page, video);
  await expect(cardOf(page, "puppet")).toContainText("Nobody was found", { timeout: 240_000 });
  await cardOf(page, "puppet").getByRole("link").click();
  await expect(page.getByRole("button", { name: "Try silhouette" })).toBeVisible();
  await page.getByRole("button", { name: "Try keyframes" }).click();
  await expect(page.getByRole("heading", { name: "This take is waiting for marks" })).toBeVisible();
  const id = takeIdOf(page);

  // A box finds the figure afresh.
  await page.getByRole("link", { name: "Mark keyframes" }).click();
  await page.getByRole("link", { name: "Wrong figure?" }).click();
  const at = await screenOf(page);
  await page.mouse.move(...at({ x: 150, y: 25 }));
  await page.mouse.down();
  await page.mouse.move(...at({ x: 202, y: 198 }));
  await page.mouse.up();
  await page.getByRole("button", { name: "Follow this figure" }).click();
  await expect(page.getByRole("heading", { name: "This take is waiting for marks" })).toBeVisible();
  await page.getByRole("link", { name: "Mark keyframes" }).click();

  const frames =
    (await getJson(request, "/takes/{id}/marking", { path: { id } }))[0]?.frames.map(({ frame }) => frame) ?? [];
  const [first = 0, second = 0] = frames;
  await expect(page.getByRole("heading", { name: "Click the left shoulder" })).toBeVisible();
  await page.mouse.click(...(await screenOf(page))({ x: 150, y: 100 }));
  await expect(page.getByRole("heading", { name: "Click the left elbow" })).toBeVisible();
  await page.keyboard.press("Control+z");
  await expect(currentRow(page).getByRole("button", { name: "Release" })).toBeVisible();

  // The second person is led to a frame that nobody has claimed, and sees the first one's marks arrive.
  await secondPage.goto(page.url());
  await expect(currentRow(secondPage)).toContainText(`Frame ${second}`);
  await markByClicks(page, first);
  await expect(secondPage.getByRole("button", { name: `Frame ${first} 12 of 12` })).toBeVisible();
  await markByClicks(secondPage, second);
  await expect(page.getByRole("button", { name: `Frame ${second} 12 of 12` })).toBeVisible();

  for (const frame of frames.slice(2)) {
    await page.getByRole("button", { name: "Next frame" }).click();
    await expect(currentRow(page)).toContainText(`Frame ${frame}`);
    await markByClicks(page, frame, joints.slice(0, 6));
    await page.getByRole("button", { name: "Keep the rest" }).click();
  }

  await expect(page.getByRole("heading", { name: `${frames.length} of ${frames.length} frames marked` })).toBeVisible();
  await expect(page.getByRole("link", { name: "Open the motion" })).toHaveClass(/primary/, { timeout: 240_000 });
  await page.getByRole("link", { name: "Open the motion" }).click();
  expect((await download(page, "BVH")).text).toMatch(/^HIERARCHY\s+ROOT Hips[^]+Frames: 24\s/);

  expect((await settled(request, id)).footage.box).toMatchObject({ x: 150, y: 25 });
  const { keypoints } = (await getJson(request, "/takes/{id}/motion.json", { path: { id } })).views[0] ?? {};
  const errors = truth.flatMap((places, frame) =>
    Object.entries(places).map(([joint, { x, y }]) => {
      const [seenX = NaN, seenY = NaN] = keypoints?.[joint]?.[frame] ?? [];
      return Math.hypot(seenX - x, seenY - y) / picture.figureHeight;
    }),
  );
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.02);
  await Promise.all([page.close(), secondPage.close()]);
  await request.delete(`/api/v1/takes/${id}`);

  async function markByClicks(person: Page, frame: number, names = joints) {
    const screen = await screenOf(person);
    for (const name of names) await person.mouse.click(...screen(truth[frame]?.[name]));
  }
});
