import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { getJson } from "./api";
import { test, withoutWebGl } from "./fixtures";
import { solvedWalk } from "./takes";

test("a take's angles are plotted, its build is saved, and a range of it is downloaded", async ({
  page,
  request,
  clip,
}) => {
  const { id } = await solvedWalk(request, clip);
  await withoutWebGl(page);
  await page.goto(`/takes/${id}?frame=20`);

  await test.step("the values at the playhead", async () => {
    await page.getByRole("button", { name: "Angles" }).click();
    await page.getByRole("menuitemcheckbox", { name: "Knee flexion" }).click();
    await page.keyboard.press("Escape");
    const { angles } = await getJson(request, "/takes/{id}/angles.json", { path: { id } });
    const knees = angles.filter(({ label }) => label === "Knee flexion");
    const valuesAt = (frame: number) => knees.map(({ degrees }) => `${Math.round(degrees[frame] ?? NaN)}°`);
    await expect(page.locator(".plot-value b")).toHaveText(valuesAt(20));
    await page.getByRole("slider", { name: "Playhead" }).press("Shift+ArrowRight");
    await expect(page.locator(".plot-value b")).toHaveText(valuesAt(30));
  });

  await test.step("a saved performer can be chosen, and deleted", async () => {
    await page.getByRole("button", { name: "Details" }).click();
    const lengths = page.getByRole("region", { name: "Bone lengths" });
    await expect(lengths).toContainText(/Thigh.*\d\d\.\d cm/);
    await lengths.getByRole("textbox").fill("Ada");
    await lengths.getByRole("button", { name: "Save" }).click();
    const performer = page.getByRole("combobox", { name: "Performer" });
    await performer.selectOption({ index: 1 });
    await page.getByRole("button", { name: "Delete Ada" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
    await expect(performer.getByRole("option")).toHaveText(["Measure from the footage"]);
  });

  await test.step("export options", async () => {
    await page.getByRole("button", { name: "Download" }).click();
    await page.getByRole("menuitem", { name: "With options" }).click();
    const dialog = page.getByRole("dialog");
    await dialog.getByLabel("Format").selectOption("CSV");
    await dialog.getByLabel("Units").selectOption("mm");
    await dialog.getByLabel("End").fill("0,5");
    await dialog.getByLabel("Frame rate").fill("10");
    await dialog.getByLabel("In place").check();
    const started = page.waitForEvent("download");
    await dialog.getByRole("button", { name: "Download" }).click();
    const file = await started;
    expect(file.suggestedFilename()).toMatch(/^walk.*\.csv$/);
    const rows = (await readFile(await file.path(), "utf8")).trim().split("\n");
    expect(rows.map((row) => row.split(",")[3])).toEqual(["Hips_x_mm", "0", "0", "0", "0", "0", "0"]);
  });
});
