import type { PosePatch } from "@/shared/api/annotations";
import { coalescingLoader } from "@/shared/api/coalescingLoader";
import { getPoses } from "@/shared/api/results";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import { withPoses } from "@/shared/motion/poses";
import type { Studio } from "../store/createStudio";

/** Shows each edit's pose patch at once, and the whole take once it has settled. */
export function syncPoses(studio: Studio, channel: TakeChannel) {
  /** Those that the motion on show does not hold yet. */
  let patches: PosePatch[] = [];

  const loadSettled = coalescingLoader(channel.signal, async () => {
    if (studio.getState().solvedRevision <= studio.getState().motion.revision) return;
    const { revision, packed } = await getPoses(channel.takeId, channel.signal);
    const { motion } = studio.getState();
    const settled = revision > motion.revision && withPoses(motion, revision, packed);
    if (settled) studio.showMotion(settled);
  });

  channel.on("retouched", (patch) => {
    if (patch.revision <= studio.getState().motion.revision) return;
    patches.push(patch);
    studio.applyPosePatches([patch]);
  });
  channel.onLeave(
    studio.watch(["motion"], ({ motion }) => {
      patches = patches.filter(({ revision }) => revision > motion.revision);
      studio.applyPosePatches(patches);
    }),
  );
  channel.onLeave(studio.watch(["motion", "solvedRevision"], loadSettled));
  loadSettled();
}
