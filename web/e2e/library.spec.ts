import { expect } from "@playwright/test";
import { addVideos, cardOf, chooseAction, press, test } from "./fixtures";
import { notVideo, writeRepeated } from "./footage";

test("a dropped file that is no video fails with the cause, keeps a name with markup as text, and is deleted", async ({
  page,
}) => {
  await page.goto("/");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Not a video."], "notes.mp4"));
    return transfer;
  });
  await page.getByRole("main").dispatchEvent("dragenter", { dataTransfer });
  await expect(page.getByText("Drop to capture")).toBeVisible();
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(cardOf(page, "notes")).toContainText(/Failed.*not a video/);

  const markup = `<img src=x onerror="alert(1)"> & <b>Zoë</b>`;
  await chooseAction(page, "notes", "Rename");
  await page.getByRole("textbox", { name: "Name" }).fill(markup);
  await page.keyboard.press("Enter");
  await cardOf(page, markup).getByRole("link").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(page.getByRole("main")).toContainText("not a video");
  const address = page.url();

  await chooseAction(page, markup, "Delete");
  await expect(page.getByRole("dialog")).toContainText(markup);
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page).toHaveURL("/");
  await expect(cardOf(page, markup)).toBeHidden();
  await page.goto(address);
  await expect(page.getByText("There is no such take")).toBeVisible();
});

test("a take can be cancelled and retried, and keeps its preset", async ({ page, clip }) => {
  await page.goto("/");
  await press(page, "Options");
  await page.getByLabel("Preset").selectOption("Best");
  await press(page, "Apply");
  await addVideos(page, await writeRepeated(clip));
  const card = cardOf(page, "repeated");
  for (const [button, status] of [
    ["Cancel", "Cancelled"],
    ["Retry", "Running"],
    ["Cancel", "Cancelled"],
  ] as const) {
    await card.getByRole("button", { name: button }).click();
    await expect(card).toContainText(status);
  }
  await card.getByRole("link").click();
  await page.getByText("Try other options").click();
  await expect(page.getByLabel("Preset")).toHaveValue("best");
});

test("an upload that meets a stopped server is kept, and the page recovers when the server is back", async ({
  page,
  server,
}) => {
  await page.goto("/");
  await expect(page.getByRole("list", { name: "Takes", includeHidden: true })).toHaveAttribute("aria-busy", "false");
  await server.stop();
  await expect(page.getByText("The connection to the server is lost.")).toBeVisible();
  await addVideos(page, notVideo("late.mp4"));
  await expect(cardOf(page, "late.mp4")).toContainText("The upload broke off");

  await server.start();
  await expect(page.getByText("The connection to the server is lost.")).toBeHidden();
  await cardOf(page, "late.mp4").getByRole("button", { name: "Retry" }).click();
  await expect(cardOf(page, "late")).toContainText("Failed");
});
