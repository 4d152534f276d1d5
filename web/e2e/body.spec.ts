import { expect } from "@playwright/test";
import { test } from "./fixtures";
import { solvedWalk } from "./takes";

test("the fitted body is the figure, with its girths in the details and its skeleton and viewpoints on keys", async ({
  page,
  request,
  clip,
}) => {
  const { id } = await solvedWalk(request, clip);
  await page.goto(`/takes/${id}`);
  const scene = page.getByRole("region", { name: "3D view" });
  await page.getByRole("button", { name: "Details" }).click();
  await expect(page.getByRole("region", { name: "Body", exact: true })).toContainText(/Waist\s*about \d+ cm/, {
    timeout: 120_000,
  });

  // The performer's shirt is red, and fades when the skeleton shows through it.
  async function redPixels() {
    const png = (await scene.locator("canvas").screenshot()).toString("base64");
    return page.evaluate(async (png) => {
      const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
      const ctx = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      ctx?.drawImage(picture, 0, 0);
      const values = ctx?.getImageData(0, 0, picture.width, picture.height).data ?? [];
      let count = 0;
      for (let at = 0; at < values.length; at += 4) if ((values[at] ?? 0) > (values[at + 1] ?? 0) + 60) count++;
      return count;
    }, png);
  }
  let shirt = 0;
  await expect.poll(async () => (shirt = await redPixels())).toBeGreaterThan(1000);

  await page.keyboard.press("b");
  await expect(scene.getByRole("button", { name: "Bones" })).toHaveAttribute("aria-pressed", "true");
  await expect(scene.getByText("Left")).toBeVisible();
  await expect.poll(redPixels).toBeLessThan(shirt / 2);

  const side = scene.getByRole("button", { name: "Side" });
  const before = await scene.locator("canvas").screenshot();
  await page.keyboard.press("3");
  await expect(side).toHaveAttribute("aria-pressed", "true");
  expect((await scene.locator("canvas").screenshot()).equals(before)).toBe(false);

  await scene.press("d");
  await expect(side).toHaveAttribute("aria-pressed", "false");

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play or pause");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});
