import { expect, type Page } from "@playwright/test";
import { join } from "node:path";
import type { Comment } from "@/shared/api/annotations";
import { cardOf, chooseAction, press, test, withoutWebGl } from "./fixtures";
import { Server } from "./Server";
import { solvedWalk } from "./takes";

test.use({ viewport: { width: 1000, height: 600 } });

const password = "a long enough phrase";

async function createAccount(page: Page, link: string, name: string) {
  await page.goto(link);
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("E-mail").fill(`${name.toLowerCase()}@example.org`);
  await page.getByLabel("Password").fill(password);
  await press(page, "Create account");
}

test("a take moves to a team's server, whose members do what their roles allow", async ({
  page: ada,
  secondPage: ben,
  request,
  folder,
  clip,
}) => {
  const { id } = await solvedWalk(request, clip);
  const comments = `/api/v1/takes/${id}/comments`;
  const posted = await request.post(comments, { data: { frame: 3, text: "From home" }, failOnStatusCode: true });
  await Promise.all([ada, ben].map(withoutWebGl));
  await using team = await Server.create(join(folder, "team"), "--accounts");
  await team.start();

  await test.step("the first administrator imports an archive", async () => {
    await ada.goto("/");
    const download = ada.waitForEvent("download");
    await chooseAction(ada, "walk", "Export archive");
    const archive = await (await download).path();
    await request.delete(`${comments}/${((await posted.json()) as Comment).id}`, { failOnStatusCode: true });

    await createAccount(ada, await team.setupLink(), "Ada");
    const chooser = ada.waitForEvent("filechooser");
    await press(ada, "Import");
    await (await chooser).setFiles(archive);
    await cardOf(ada, "walk").getByRole("link").click();
  });

  await test.step("a viewer comes in by a link that works once, and can edit only once promoted", async () => {
    await press(ada, "Share");
    await ada.getByLabel("Invite someone by link").selectOption("viewer");
    await press(ada, "Make a link");
    const link = await ada.getByLabel("Invitation link").inputValue();
    await createAccount(ben, link, "Ben");
    await expect(ben.getByText("View only")).toBeVisible({ timeout: 240_000 });
    await expect(ben.locator(".comment-text").first()).toHaveText("From home");
    await expect(ben.getByRole("button", { name: /^(Edit|Undo|Share|Send)$/ })).toHaveCount(0);
    const preview = await ada.request.post(`${team.url}/api/v1/invitations/preview`, {
      data: { token: link.split("#")[1] },
    });
    expect(preview.status()).toBe(404);

    await press(ada, "Close");
    await press(ada, "Share");
    await ada.getByLabel("Role of Ben").selectOption("editor");
    await expect(ben.getByRole("button", { name: "Edit", exact: true })).toBeVisible();
    await press(ada, "Remove Ben");
    await expect(ben.getByText("There is no such take")).toBeVisible();
  });

  await test.step("a token works until it is revoked", async () => {
    await ada.goto(`${team.url}/account`);
    await ada.getByLabel("What it is for").fill("Farm");
    await press(ada, "Make a token");
    const headers = { Authorization: `Bearer ${await ada.getByLabel("New token").inputValue()}` };
    const status = async () => (await fetch(`${team.url}/api/v1/takes`, { headers })).status;
    expect(await status()).toBe(200);
    await press(ada, "Revoke");
    await expect.poll(status).toBe(401);
  });

  await test.step("signing out and in", async () => {
    await press(ada, "Account of Ada");
    await ada.getByRole("menuitem", { name: "Sign out" }).click();
    await ada.waitForURL(`${team.url}/`);
    await ada.getByLabel("E-mail").fill("ada@example.org");
    await ada.getByLabel("Password").fill("not the password");
    await press(ada, "Sign in");
    await expect(ada.getByRole("alert")).toBeVisible();
    await ada.getByLabel("Password").fill(password);
    await press(ada, "Sign in");
    await expect(cardOf(ada, "walk")).toBeVisible();
  });
});
