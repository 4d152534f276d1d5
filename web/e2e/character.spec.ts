import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { AnimationMixer, LoopOnce, type Object3D, Vector3 } from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { sampleCharacter } from "@/features/character/sample";
import { getJson } from "./api";
import { test } from "./fixtures";
import { solvedWalk } from "./takes";

/** All that three.js's exporter asks of a browser. */
class BlobReader {
  result?: ArrayBuffer;
  onloadend?: () => void;

  readAsArrayBuffer(blob: Blob) {
    void blob.arrayBuffer().then((bytes) => {
      this.result = bytes;
      this.onloadend?.();
    });
  }
}

async function glbOf(model: Object3D) {
  Object.assign(globalThis, { FileReader: BlobReader });
  return Buffer.from((await new GLTFExporter().parseAsync(model, { binary: true })) as ArrayBuffer);
}

const drop = (page: Page, name: string, content: Buffer) =>
  page.evaluate(
    ([name, base64]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    [name, content.toString("base64")] as const,
  );

/** Plays a GLB as another program would, and gives a node's place at each time. */
async function playerOf(file: Buffer, times: number[]) {
  const { scene, animations } = await new GLTFLoader().parseAsync(new Uint8Array(file).buffer, "");
  const mixer = new AnimationMixer(scene);
  return (name: string) =>
    times.map((time) => {
      for (const clip of animations)
        Object.assign(mixer.clipAction(clip).reset().setLoop(LoopOnce, 1).play(), { clampWhenFinished: true });
      mixer.setTime(time);
      return scene.getObjectByName(name)?.getWorldPosition(new Vector3()) ?? new Vector3(NaN);
    });
}

test("a dropped character of another build performs the take from an A-pose, with its feet planted", async ({
  page,
  request,
  clip,
}) => {
  const { id } = await solvedWalk(request, clip);
  const { times, joints } = await getJson(request, "/takes/{id}/motion.json", { path: { id } });
  const { planted } = await getJson(request, "/takes/{id}/review", { path: { id } });
  await page.goto(`/takes/${id}`);
  const canvas = page.getByRole("region", { name: "3D view" }).locator("canvas");
  await expect(canvas).toBeVisible();

  await drop(page, "notes.fbx", Buffer.from("a shopping list"));
  await expect(page.getByText("notes.fbx cannot be used. It is neither a GLB nor an FBX file.")).toBeVisible();
  await drop(page, "hero.glb", await glbOf(sampleCharacter("unreal").model));
  const menu = page.getByRole("button", { name: "Character" });
  await expect(menu).toHaveText("hero");
  await expect(page).toHaveURL(new RegExp(id));

  const started = page.waitForEvent("download");
  await menu.click();
  await page.getByRole("menuitem", { name: "Download as animated GLB" }).click();
  const pathOf = await playerOf(await readFile(await (await started).path()), times);
  const sourcePathOf = (joint: string) => (joints[joint] ?? []).map((place) => new Vector3().fromArray(place));

  const travelOf = (path: Vector3[]) => path[0]?.distanceTo(path.at(-1) ?? new Vector3()) ?? NaN;
  const legsOf = (paths: Vector3[][]) =>
    [0, 1].reduce((sum, bone) => sum + travelOf([paths[bone]?.[0], paths[bone + 1]?.[0]] as Vector3[]), 0);
  const scale =
    legsOf(["thigh_l", "calf_l", "foot_l"].map(pathOf)) /
    legsOf(["LeftUpLeg", "LeftLeg", "LeftFoot"].map(sourcePathOf));
  expect(travelOf(pathOf("pelvis")) / travelOf(sourcePathOf("Hips"))).toBeCloseTo(scale, 1);

  for (const [stances, own, source] of [
    [planted.left, "foot_l", "LeftFoot"],
    [planted.left, "ball_l", "LeftToeBase"],
    [planted.right, "foot_r", "RightFoot"],
    [planted.right, "ball_r", "RightToeBase"],
  ] as const) {
    // An ankle that rises and swings over the ball of its foot is not sliding, so a joint counts while it is down.
    const heights = sourcePathOf(source).map(({ y }) => y);
    const isDown = (frame: number) =>
      stances.some(
        ([first, last]) =>
          frame >= first &&
          frame <= last &&
          (heights[frame] ?? NaN) < Math.min(...heights.slice(first, last + 1)) + 0.02,
      );
    const steps = [...times.keys()].filter((frame) => isDown(frame - 1) && isDown(frame));
    const slideOf = (path: Vector3[]) =>
      steps.reduce((sum, frame) => {
        const metres = travelOf(path.slice(frame - 1, frame + 1).map((place) => place.clone().setY(0)));
        return sum + (1000 * metres) / ((times[frame] ?? NaN) - (times[frame - 1] ?? NaN)) / steps.length;
      }, 0);
    expect(steps.length).toBeGreaterThan(5);
    expect(slideOf(pathOf(own)), `${own}, in mm/s`).toBeLessThanOrEqual(slideOf(sourcePathOf(source)) + 10);
  }
});
