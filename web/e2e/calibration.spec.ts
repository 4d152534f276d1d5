import { expect } from "@playwright/test";
import { test } from "./fixtures";

test("videos dropped on the calibration page are the bar's, and one that is no video is named", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Calibrate cameras" }).click();
  await page.getByLabel("Bar, centre to centre").fill("60");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const name of ["cam10.mp4", "cam2.mp4"]) transfer.items.add(new File(["Not a video."], name));
    return transfer;
  });
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("list", { name: "Videos" }).getByRole("listitem")).toHaveText([/cam2/, /cam10/]);

  await page.getByRole("button", { name: "Calibrate" }).click();
  await expect(page.getByRole("alert")).toContainText("bar must be a number of metres");
  await page.getByLabel("Bar, centre to centre").fill("0,6");
  await page.getByRole("button", { name: "Calibrate" }).click();

  const result = page.getByRole("region", { name: /^2 cameras/ });
  await expect(result).toContainText(/Video 1: .*not a video/);
  await result.getByRole("button", { name: "Delete" }).click();
  await expect(result).toBeHidden();
});
