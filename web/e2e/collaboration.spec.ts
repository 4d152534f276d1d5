import { expect, type Page } from "@playwright/test";
import { boneWords, jointNamed } from "@/shared/motion/anatomy";
import { Camera } from "@/shared/motion/camera";
import { depthChoice } from "@/shared/motion/depth";
import { type Motion, positionOf } from "@/shared/motion/motion";
import { motionFromJson } from "@/shared/motion/motionJson";
import { getJson } from "./api";
import { press, test, withoutWebGl } from "./fixtures";
import { expectFrame, screenPointOf } from "./footage";
import { NetworkProxy } from "./NetworkProxy";
import { settled, solvedWalk } from "./takes";

test.use({ viewport: { width: 1000, height: 600 } });

const markup = `<img src=x onerror="alert(1)"> <b>Zoë</b>`;

const activityOf = (page: Page) => page.getByRole("list", { name: "Activity" }).locator(".entry-text");

async function goToFrame(page: Page, frame: number) {
  await page.keyboard.type(`g${frame}\n`);
  await expectFrame(page, frame);
}

async function arrive(page: Page, address: string, name: string) {
  await page.goto(address);
  await page.getByTitle("Change your name").click();
  await page.getByRole("textbox", { name: "Name" }).fill(name);
  await page.keyboard.press("Enter");
  await expectFrame(page, 0);
}

/** Where on screen the video shows the point midway between some joints. */
function placeOf(page: Page, motion: Motion, frame: number, start: string, end = start) {
  const [from, to] = [start, end].map((name) => positionOf(motion, frame, jointNamed(motion, name)));
  const pixel = from && to && new Camera(motion.views[0], frame).project(from.lerp(to, 0.5));
  if (!pixel) throw new Error(`${start} is not in the picture.`);
  return screenPointOf(page, pixel);
}

/** The video pane's colour values, skeleton and all. */
async function pictureOf(page: Page) {
  const values = await page.locator(".video-pane canvas").evaluate((canvas: HTMLCanvasElement) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy?.drawImage(canvas, 0, 0);
    return copy?.getImageData(0, 0, canvas.width, canvas.height).data.join();
  });
  if (!values) throw new Error("The video pane shows nothing.");
  return values.split(",").map(Number);
}

/**
 * The most that any colour value differs between two pages, from 0 to 255. A line half a pixel off shows as about 128.
 */
async function differenceBetween(first: Page, second: Page) {
  const [ours, theirs] = await Promise.all([pictureOf(first), pictureOf(second)]);
  return ours.reduce((most, value, index) => Math.max(most, Math.abs(value - (theirs[index] ?? Infinity))), 0);
}

test("two people edit one take, through a lost connection, and end with the same", async ({
  page: ada,
  secondPage: ben,
  request,
  server,
  clip,
}) => {
  const { id } = await solvedWalk(request, clip);
  const annotations = () => getJson(request, "/takes/{id}/annotations", { path: { id } });
  const solvedMotion = async () => motionFromJson(await getJson(request, "/takes/{id}/motion.json", { path: { id } }));
  const proxy = await NetworkProxy.to(server.url);
  await Promise.all([ada, ben].map(withoutWebGl));
  await Promise.all([arrive(ada, `/takes/${id}`, markup), arrive(ben, `${proxy.url}/takes/${id}`, "Ben")]);

  const motion = await solvedMotion();
  const frame = motion.times.findIndex((_, frame) => frame > 5 && !depthChoice(motion, frame, "LeftForeArm")?.flat);
  const [solved, other] =
    depthChoice(motion, frame, "LeftForeArm")?.now === "away" ? ["Away", "Toward"] : ["Toward", "Away"];

  await test.step("one clicks, and the other sees the limb turn before the take has settled", async () => {
    await ben.route("**/poses", (route) => route.abort());
    for (const page of [ada, ben]) {
      await goToFrame(page, frame);
      const { x, y } = await placeOf(page, motion, frame, "LeftForeArm", "LeftHand");
      await page.mouse.click(x, y);
      await expect(page.getByRole("button", { name: solved, exact: true })).toHaveAttribute("aria-pressed", "true");
    }
    await expect(ben.getByRole("button", { name: `${markup}, on frame ${frame}, left forearm` })).toBeVisible();

    await press(ada, other);
    await expect(ben.getByRole("button", { name: other, exact: true })).toHaveAttribute("aria-pressed", "true");
    await expect(ben.getByText(`${markup} said ${other.toLowerCase()}. It holds for frames`)).toBeVisible();
    await ben.unrouteAll();
  });

  await test.step("the later of two contradictions stands, both are told, and undo restores the first", async () => {
    await press(ben, solved);
    await expect(ada.getByRole("alert")).toContainText("Ben overruled you");
    await expect(ben.getByRole("alert")).toContainText(`You overruled ${markup}`);
    await ben.keyboard.press("Control+z");
    await expect(ada.getByRole("alert")).toBeHidden();
    expect(await annotations()).toMatchObject([{ author: { name: markup }, overruledBy: null }]);
  });

  await test.step("both edit at once: a drag, and a range", async () => {
    await goToFrame(ada, 40);
    const head = await placeOf(ada, motion, 40, "Head");
    await ada.mouse.move(head.x, head.y);
    await ada.mouse.down();
    await ada.mouse.move(head.x + 6, head.y, { steps: 2 });
    await ben.keyboard.type("g50\n,g55\n");
    await press(ben, "End here");
    await Promise.all([ada.mouse.up(), press(ben, "Left foot free")]);
    await expect.poll(async () => (await annotations()).length).toBe(3);
    expect(await annotations()).toContainEqual(expect.objectContaining({ kind: "joint", frame: 40 }));
    expect(await annotations()).toContainEqual(expect.objectContaining({ foot: "left", frame: 50, lastFrame: 55 }));
  });

  await test.step("one goes offline, edits and returns", async () => {
    proxy.cut();
    await expect(ada.getByRole("list", { name: "Also here" }).getByRole("button")).toHaveCount(0);
    await ben.keyboard.press("ArrowDown");
    await ben.keyboard.type("m");
    await ben.keyboard.press("ArrowLeft");
    await ben.keyboard.type(`\n/${markup}\n`);
    await expect(ben.getByText("2 changes to send")).toBeVisible();
    await ada.keyboard.type("/Meanwhile\n");
    proxy.restore();
    await expect(ada.locator(".comment-text")).toHaveText([markup, "Meanwhile"]);
    await expect(ben.locator(".comment-text")).toHaveText([markup, "Meanwhile"]);
  });

  await test.step("an edit whose answer was lost is sent again after a reload, and counts once", async () => {
    await ben.route("**/annotations", (route) => route.fetch().then(() => route.abort()));
    await ben.keyboard.type("y");
    await expect(activityOf(ada).first()).toHaveText("Left upper arm away");
    await expect(ben.getByText("1 change to send")).toBeVisible();
    await ben.goto("about:blank");
    await ben.unrouteAll({ behavior: "ignoreErrors" });
    const sentAgain = ben.waitForResponse("**/annotations");
    await ben.goto(`${proxy.url}/takes/${id}`);
    expect((await sentAgain).status()).toBe(200);
    expect(await annotations()).toHaveLength(5);
  });

  async function expectAgreement() {
    const { revision } = await settled(request, id);
    for (const page of [ada, ben]) {
      await expect(page.getByText(`Revision ${revision}`, { exact: true })).toBeVisible();
      await page.keyboard.press("Escape");
      await press(page, "Activity");
      await expect(activityOf(page)).toHaveCount(5);
      await goToFrame(page, frame);
    }
    expect(await activityOf(ada).allTextContents()).toEqual(await activityOf(ben).allTextContents());
    await expect.poll(() => differenceBetween(ada, ben)).toBeLessThan(80);
    expect(depthChoice(await solvedMotion(), frame, "LeftForeArm")?.now).toBe(other.toLowerCase());
    return revision;
  }

  await test.step("they end with the same annotations and pose, and a rerun loses none", async () => {
    await expectAgreement();
    const before = await annotations();
    await request.post(`/api/v1/takes/${id}/retry`, { failOnStatusCode: true });
    const revision = await expectAgreement();
    expect(await annotations()).toEqual(before);

    const download = ada.waitForEvent("download");
    await press(ada, "Download");
    await expect(ada.getByRole("menu")).toContainText(`Holds revision ${revision}`);
    await ada.getByRole("menuitem", { name: "BVH" }).click();
    expect((await download).suggestedFilename()).toBe(`walk-r${revision}.bvh`);
  });
});

test("the review and the keyframes work from the keyboard", async ({ page, request, clip }) => {
  const { id } = await solvedWalk(request, clip);
  const lastAnnotation = async () => (await getJson(request, "/takes/{id}/annotations", { path: { id } })).at(-1);
  const [first, second] = (await getJson(request, "/takes/{id}/review", { path: { id } })).questions;
  if (!first || !second) throw new Error("The walk raises too few questions.");
  await withoutWebGl(page);
  await page.goto(`/takes/${id}`);
  await press(page, "Keyframes");
  await expect(page.getByRole("list", { name: "Upper body" })).toBeVisible();
  await press(page, "Edit");
  await expect(page.getByRole("button", { name: "Review", exact: true })).toBeEnabled();

  const playhead = page.getByRole("slider", { name: "Playhead" });
  for (const [key, { bone, frame }] of [
    ["r", first],
    ["n", second],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.getByRole("heading", { name: `Which way does the ${boneWords(bone)} point?` })).toBeVisible();
    await expect(playhead).toHaveAttribute("aria-valuenow", String(frame));
  }
  const asked = await page.locator(".question").textContent();
  await page.keyboard.press("t");
  await expect.poll(lastAnnotation).toMatchObject({ bone: second.bone, frame: second.frame, direction: "toward" });
  await expect(page.getByRole("complementary")).not.toContainText("You said toward");
  await expect(page.getByRole("complementary")).not.toContainText(asked ?? "");

  await page.keyboard.type("rjq");
  const keyframe = page.locator(".rows [aria-current=true]");
  await expect(keyframe.getByRole("button", { name: "Release" })).toBeVisible();
  await page.keyboard.press("v");
  await expect(keyframe.getByRole("button", { name: "Reviewed" })).toHaveAttribute("aria-pressed", "true");

  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("e");
  await expect(page.getByText(/Will touch \d+ frames? .* upper body/)).toBeVisible();
  await page.keyboard.press("y");
  await expect.poll(lastAnnotation).toMatchObject({ bone: "LeftArm", direction: "away", lookAlikes: true });
});
