import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { jointNamed } from "@/shared/motion/anatomy";
import { Camera } from "@/shared/motion/camera";
import { positionOf } from "@/shared/motion/motion";
import { motionFromJson } from "@/shared/motion/motionJson";
import { getJson } from "./api";
import { cardOf, press, test, withoutWebGl } from "./fixtures";
import { expectFrame, notVideo, screenPointOf, stampOnScreen, writeViews } from "./footage";
import { settled, takeIdOf } from "./takes";

test("two videos become one take, whose second view plays in step and takes edits", async ({ page, request, clip }) => {
  await withoutWebGl(page);
  await page.goto("/");
  await page.getByRole("button", { name: "Several cameras" }).click();
  await page
    .getByRole("dialog")
    .getByLabel("Videos")
    .setInputFiles(await writeViews(clip));
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await cardOf(page, "left").getByRole("link").first().click();
  const id = takeIdOf(page);
  await settled(request, id);
  await expectFrame(page, 0);

  await test.step("the second view starts six frames later", async () => {
    await page.getByRole("button", { name: "View 2 (right)" }).click();
    await expect(page.getByText("This camera was not recording")).toBeVisible();
    await page.keyboard.type("g30\n");
    await expect.poll(() => stampOnScreen(page)).toBe(24);
  });

  await test.step("a drag in it is stored in its own frames, and shown in the take's", async () => {
    const motion = motionFromJson(await getJson(request, "/takes/{id}/motion.json", { path: { id } }));
    const camera = new Camera(motion.views[1] ?? motion.views[0], 30);
    const pixel = camera.project(positionOf(motion, 30, jointNamed(motion, "RightHand"))) ?? { x: 0, y: 0 };
    const { x, y } = await screenPointOf(page, pixel);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 8, y + 4, { steps: 3 });
    await page.mouse.up();
    await expect
      .poll(() => getJson(request, "/takes/{id}/annotations", { path: { id } }))
      .toMatchObject([{ kind: "joint", view: 1, frame: 24, joint: "RightHand" }]);
    await settled(request, id);

    await page.keyboard.type("xg0\n");
    await page.keyboard.press("Control+z");
    await expect(page.getByRole("textbox", { name: "Frame" })).toHaveValue("30");
    await expect(page.getByRole("button", { name: "View 2 (right)" })).toHaveAttribute("aria-pressed", "true");
    await settled(request, id);
  });

  await test.step("the report gives the offset, which the user can overrule, and the cameras can be saved", async () => {
    await page.keyboard.press("i");
    const report = page.getByRole("list", { name: "Views" });
    await expect(report).toContainText(/Started 0\.(19|20)\d s after the first view, by the movement\..* a good fit/);
    await page.getByLabel("Start of view 2").fill("0,21");
    await page.getByRole("button", { name: "Match the views again" }).click();
    await expect(report).toContainText("Started 0.210 s after the first view, as given.");

    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Save these cameras" }).click();
    expect(await readFile(await (await download).path(), "utf8")).toContain("[cam_02]");
  });
  await request.delete(`/api/v1/takes/${id}`, { failOnStatusCode: true });
});

test("a take of several views that failed can be given an offset", async ({ page, request }) => {
  await page.goto("/");
  await press(page, "Several cameras");
  await page.getByRole("dialog").getByLabel("Videos").setInputFiles(["cam10.mp4", "cam2.mp4"].map(notVideo));
  await press(page, "Add");
  await cardOf(page, "cam2").getByRole("link").first().click();
  await page.getByLabel("Start of view 2").fill("-1,5");
  await press(page, "Match the views again");
  await expect
    .poll(() => getJson(request, "/takes/{id}", { path: { id: takeIdOf(page) } }))
    .toMatchObject({ views: [{ name: "cam2" }, { name: "cam10", offsetSeconds: -1.5 }] });
});
