import { expect, type Page } from "@playwright/test";
import { dirname, join } from "node:path";
import { runFfmpeg, runFootageTool } from "./programs";

export const footage = { width: 640, height: 480, frameCount: 60 };

export const notVideo = (name: string) => ({ name, mimeType: "video/mp4", buffer: Buffer.from("Not a video.") });

/** Each frame carries its own number in binary, as white squares on black along the picture's top left. */
const stamp = { bits: 6, sidePixels: 24 };

/** Writes a generated walk whose frames are stamped, and unevenly timed as a phone's are. */
export async function writeFootage(folder: string) {
  const [plain, second] = [join(folder, "plain.mp4"), join(folder, "plain-second.mp4")];
  await runFootageTool(plain, second);
  return writeStamped(plain, "walk.mp4", "N/30+0.012*mod(N,3)");
}

/** The same walk from two sides, stamped and evenly timed. The second camera starts six frames late. */
export const writeViews = (clip: string) =>
  Promise.all([
    writeStamped(join(dirname(clip), "plain.mp4"), "left.mp4", "N/30"),
    writeStamped(join(dirname(clip), "plain-second.mp4"), "right.mp4", "N/30"),
  ]);

/** @param seconds An expression of ffmpeg's for the time of frame N. */
async function writeStamped(plain: string, name: string, seconds: string) {
  const stamped = join(dirname(plain), name);
  const { bits, sidePixels: side } = stamp;
  const filters = [
    `drawbox=0:0:${bits * side}:${side}:black:fill`,
    ...Array.from(
      { length: bits },
      (_, bit) => `drawbox=${bit * side}:0:${side}:${side}:white:fill:enable='mod(floor(n/${2 ** bit}),2)'`,
    ),
    "settb=1/90000",
    `setpts='(${seconds})/TB'`,
  ];
  const timing = ["-vsync", "passthrough", "-enc_time_base", "1/90000"];
  await runFfmpeg("-i", plain, "-vf", filters.join(), ...timing, "-preset", "ultrafast", stamped);
  return stamped;
}

/** Writes a clip many times over, for a take that cannot finish before it is cancelled. */
export async function writeRepeated(clip: string) {
  const repeated = join(dirname(clip), "repeated.mp4");
  await runFfmpeg("-stream_loop", "30", "-i", clip, "-codec", "copy", repeated);
  return repeated;
}

/** The colours that the unzoomed video pane shows at these pixels of the footage, as [red, green, blue]. */
export const coloursAt = (page: Page, pixels: number[][]) =>
  page.locator(".video-pane .viewport canvas").evaluate(
    (canvas: HTMLCanvasElement, { pixels, width, height }) => {
      const scale = Math.min(canvas.width / width, canvas.height / height);
      return pixels.map(([x = 0, y = 0]) => {
        const [left, top] = [canvas.width / 2 + (x - width / 2) * scale, canvas.height / 2 + (y - height / 2) * scale];
        return [...(canvas.getContext("2d")?.getImageData(left, top, 1, 1).data ?? [])].slice(0, 3);
      });
    },
    { pixels, ...footage },
  );

/** The number of the frame that is really on screen. */
export async function stampOnScreen(page: Page) {
  const middles = Array.from({ length: stamp.bits }, (_, bit) => [
    (bit + 0.5) * stamp.sidePixels,
    stamp.sidePixels / 2,
  ]);
  return (await coloursAt(page, middles)).reduce((sum, [red = 0], bit) => sum + (red > 128 ? 2 ** bit : 0), 0);
}

export async function expectFrame(page: Page, frame: number) {
  await expect(page.getByRole("textbox", { name: "Frame" })).toHaveValue(String(frame));
  await expect.poll(() => stampOnScreen(page), { intervals: [50] }).toBe(frame);
}

/** Where in the window the unzoomed video pane shows a pixel of the footage. */
export async function screenPointOf(page: Page, pixel: { x: number; y: number }) {
  const {
    x = 0,
    y = 0,
    width = 0,
    height = 0,
  } = (await page.locator(".video-pane .viewport canvas").boundingBox()) ?? {};
  const scale = Math.min(width / footage.width, height / footage.height);
  return {
    x: x + width / 2 + (pixel.x - footage.width / 2) * scale,
    y: y + height / 2 + (pixel.y - footage.height / 2) * scale,
  };
}
