import { expect, type FileChooser, type Page, test as base } from "@playwright/test";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFootage } from "./footage";
import { Server } from "./Server";

/** Long enough for the launcher to build. */
const shared = { scope: "worker", timeout: 900_000 } as const;

/** All browser tests share one server and one clip, and each fails on an uncaught error in its page. */
export const test = base.extend<{ secondPage: Page }, { folder: string; server: Server; clip: string }>({
  folder: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const folder = await mkdtemp(join(tmpdir(), "mocapweb-e2e-"));
      await provide(folder);
      await rm(folder, { recursive: true });
    },
    shared,
  ],
  server: [
    async ({ folder }, provide) => {
      const server = await Server.create(join(folder, "data"));
      await server.start();
      await provide(server);
      await server.stop();
    },
    shared,
  ],
  clip: [async ({ folder }, provide) => provide(await writeFootage(folder)), shared],
  baseURL: ({ server }, provide) => provide(server.url),
  page: ({ page }, provide) => provideWatched(page, provide),
  secondPage: async ({ browser, viewport, baseURL }, provide) => {
    const context = await browser.newContext({ viewport, baseURL });
    await provideWatched(await context.newPage(), provide);
    await context.close();
  },
});

async function provideWatched(page: Page, provide: (page: Page) => Promise<void>) {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await provide(page);
  expect(errors).toEqual([]);
}

/** Also spares a test that has no use for the 3D view the cost of drawing it in software. */
export const withoutWebGl = (page: Page) =>
  page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = new Proxy(Reflect.get(HTMLCanvasElement.prototype, "getContext"), {
      apply: (getContext, canvas, args): unknown => (args[0] === "2d" ? Reflect.apply(getContext, canvas, args) : null),
    });
  });

export const cardOf = (page: Page, name: string) =>
  page.getByRole("listitem").filter({ has: page.getByRole("heading", { name, exact: true }) });

export async function chooseAction(page: Page, takeName: string, action: string) {
  await page.getByRole("button", { name: `Actions for ${takeName}`, exact: true }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

export async function addVideos(page: Page, files: Parameters<FileChooser["setFiles"]>[0]) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Add videos" }).first().click();
  await (await chooser).setFiles(files);
}

export async function download(page: Page, format: string) {
  const started = page.waitForEvent("download");
  await press(page, "Download");
  await page.getByRole("menuitem", { name: format }).click();
  const file = await started;
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}
