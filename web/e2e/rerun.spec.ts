import { expect, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtemp, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Take } from "@/shared/api/take";
import { getJson } from "./api";
import { chooseAction, press, test, withoutWebGl } from "./fixtures";
import { repository } from "./programs";
import { Server } from "./Server";
import { settled } from "./takes";

const activityOf = (page: Page) => page.getByRole("list", { name: "Activity" }).getByRole("listitem");

async function solveFrom(page: Page, start: string) {
  await page.getByRole("button", { name: /^Details/ }).click();
  await page.getByRole("textbox", { name: "Start" }).fill(start);
  await press(page, "Solve again");
}

test("comments stay on their moments through a trim, and a mistyped range changes nothing", async ({
  page,
  request,
  clip,
}) => {
  const video = { name: "trimmed.mp4", mimeType: "video/mp4", buffer: await readFile(clip) };
  const { id } = (await (await request.post("/api/v1/takes", { multipart: { video } })).json()) as Take;
  await settled(request, id);
  for (const frame of [5, 40]) await request.post(`/api/v1/takes/${id}/comments`, { data: { frame, text: "Look" } });
  await withoutWebGl(page);
  await page.goto(`/takes/${id}`);

  await solveFrom(page, "40");
  await expect(page.getByRole("alert")).toContainText("No frame lies in the range");
  expect(await getJson(request, "/takes/{id}", { path: { id } })).toMatchObject({ footage: { startSeconds: null } });

  await solveFrom(page, "0.4");
  await expect(page.getByRole("definition").filter({ hasText: /^\s*48$/ })).toBeVisible();
  await press(page, "Activity");
  await expect(activityOf(page)).toHaveText([/frame 28/]);
  await expect(page.getByText("Outside the take’s range: 1 more")).toBeVisible();

  await solveFrom(page, "");
  await press(page, "Activity");
  await expect(activityOf(page)).toHaveText([/frame 40/, /frame 5/]);
  await request.delete(`/api/v1/takes/${id}`);
});

test("a take from the first release warns before it is solved again, and the user can go back", async ({
  page,
  playwright,
  folder,
}) => {
  const unpacked = await mkdtemp(join(folder, "released-"));
  execFileSync("tar", ["-xf", join(repository, "tests/Cli.Tests/Releases/2277507.tar.xz"), "-C", unpacked, "sqlite"]);
  await using server = await Server.create(join(unpacked, "sqlite/data"));
  await server.start();
  const request = await playwright.request.newContext({ baseURL: server.url });
  const take = (await getJson(request, "/takes", {})).items.find(({ name }) => name.startsWith("Squat")) as Take;
  const motion = async () => (await request.get(`/api/v1/takes/${take.id}/motion.bvh`)).text();
  const before = await motion();
  const banner = page.getByRole("note", { name: "Solver version" });
  await withoutWebGl(page);

  await page.goto(`${server.url}/takes/${take.id}`);
  await expect(banner).toContainText("Any edit solves all of it again");
  await chooseAction(page, take.name, "Solve again");
  await expect(page.getByRole("dialog")).toContainText("its motion may change");
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();

  const drag = { kind: "joint", frame: 2, joint: "LeftHand", x: 150, y: 150 };
  await request.post(`/api/v1/takes/${take.id}/annotations`, { data: drag, failOnStatusCode: true });
  await press(page, "Activity");
  await expect(activityOf(page)).toHaveCount(5);
  await banner.getByRole("button", { name: "Go back" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Go back" }).click();

  await expect(activityOf(page)).toHaveCount(4);
  await expect(banner).toContainText("Any edit solves all of it again");
  expect(await motion()).toBe(before);
});
