import type { APIRequestContext } from "@playwright/test";
import type { MotionJson } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { getJson } from "../e2e/api";
import { footage } from "../e2e/footage";
import { settled, solvedWalk } from "../e2e/takes";

export const framesPerSecond = 30;

const pairs = (...names: string[]) => names.flatMap((name) => [`Left${name}`, `Right${name}`]);

/** AlphaPose's 26 points, by our names. The blanks are points that we have no use for. */
const halpe = [
  "Nose",
  ...pairs("Eye", "Ear", "Arm", "ForeArm", "Hand", "UpLeg", "Leg", "Foot"),
  ...["", "", "", ...pairs("Toe"), "", "", ...pairs("Heel")],
];

/** A solved take of any length, with no video. */
export async function loopedTake(request: APIRequestContext, clip: string, seconds: number) {
  const walk = await getJson(request, "/takes/{id}/motion.json", {
    path: { id: (await solvedWalk(request, clip)).id },
  });
  const multipart = {
    size: `${footage.width}x${footage.height}`,
    fps: framesPerSecond,
    keypoints: loopedKeypoints(walk, seconds),
  };
  const { id } = (await (await request.post("/api/v1/takes", { multipart, failOnStatusCode: true })).json()) as Take;
  return settled(request, id, 0);
}

/** AlphaPose's results for a take of any length: a short one's keypoints, played forward and back. */
function loopedKeypoints({ views: [view], times }: MotionJson, seconds: number) {
  const last = times.length - 1;
  const entries = Array.from({ length: seconds * framesPerSecond }, (_, frame) => {
    const source = last - Math.abs(last - (frame % (2 * last)));
    return {
      image_id: `${frame}.jpg`,
      keypoints: halpe.flatMap((name) => view?.keypoints[name]?.[source] ?? [0, 0, 0]),
    };
  });
  return { name: `${seconds} s.json`, mimeType: "application/json", buffer: Buffer.from(JSON.stringify(entries)) };
}
