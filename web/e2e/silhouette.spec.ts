import { expect } from "@playwright/test";
import { dirname, join } from "node:path";
import { getJson } from "./api";
import { addVideos, cardOf, test, withoutWebGl } from "./fixtures";
import { coloursAt } from "./footage";
import { runFfmpeg } from "./programs";
import { takeIdOf } from "./takes";

test("a silhouette take shows its outline, and turns round when told which way it faces", async ({ page, clip }) => {
  const [short, background] = [join(dirname(clip), "outlined.mp4"), join(dirname(clip), "empty.png")];
  await runFfmpeg("-i", clip, "-frames:v", "12", "-preset", "ultrafast", short);
  await runFfmpeg("-i", clip, "-vf", "tmedian=25", "-frames:v", "1", background);
  await withoutWebGl(page);
  await page.goto("/");
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Tracker").selectOption("silhouette");
  await page.getByLabel("Background picture").setInputFiles(background);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("button", { name: "Options (2)" })).toBeVisible();
  await addVideos(page, short);
  await expect(cardOf(page, "outlined")).toContainText("Ready", { timeout: 240_000 });
  await cardOf(page, "outlined").getByRole("link").click();

  await page.getByRole("button", { name: "Skeleton" }).click();
  const id = takeIdOf(page);
  const motion = await getJson(page.request, "/takes/{id}/motion.json", { path: { id } });
  const silhouettes = await getJson(page.request, "/takes/{id}/views/{view}/silhouettes.json", {
    path: { id, view: 0 },
  });
  expect(silhouettes.frames).toHaveLength(motion.times.length);
  const knee = [motion.views[0]?.keypoints.LeftLeg?.[0] ?? []];
  const isBlue = async () => (await coloursAt(page, knee)).every(([, green = 0, blue = 0]) => blue > green + 15);
  await expect.poll(isBlue).toBe(true);
  await page.getByRole("button", { name: "Silhouette" }).click();
  await expect.poll(isBlue).toBe(false);

  await page.getByLabel("the body faces").selectOption("awayLeft");
  await expect
    .poll(() => getJson(page.request, "/takes/{id}/annotations", { path: { id } }))
    .toMatchObject([{ kind: "facing", frame: 0, direction: "awayLeft" }]);
  await expect(page.getByText("Said at frame 0.")).toBeVisible();
});
