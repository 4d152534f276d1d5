import type { PosePatch } from "@/shared/api/annotations";
import { coalescingLoader } from "@/shared/api/coalescingLoader";
import { getPoses } from "@/shared/api/results";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import { applyPosePatch, floatsOf, withPoses } from "@/shared/motion/poses";
import type { Studio } from "../state/state";

/** Shows each edit's pose patch at once, and the whole take once it has settled. */
export function syncPoses(studio: Studio, channel: TakeChannel) {
  /** Those that the motion on show does not hold yet. */
  let quick: PosePatch[] = [];

  function lay(answers: PosePatch[]) {
    const { motion, patchCount } = studio.getState();
    for (const { firstFrame, poses } of answers) applyPosePatch(motion, firstFrame, floatsOf(poses));
    if (answers.length > 0) studio.setState({ patchCount: patchCount + 1 });
  }

  const loadSettled = coalescingLoader(channel.signal, async () => {
    if (studio.getState().solvedRevision <= studio.getState().motion.revision) return;
    const { revision, packed } = await getPoses(channel.takeId, channel.signal);
    const { motion } = studio.getState();
    const settled = revision > motion.revision && withPoses(motion, revision, packed);
    if (settled) studio.showMotion(settled);
  });

  channel.on("retouched", (answer) => {
    if (answer.revision <= studio.getState().motion.revision) return;
    quick.push(answer);
    lay([answer]);
  });
  channel.onLeave(
    studio.watch(["motion"], ({ motion }) => {
      quick = quick.filter(({ revision }) => revision > motion.revision);
      lay(quick);
    }),
  );
  channel.onLeave(studio.watch(["motion", "solvedRevision"], loadSettled));
  loadSettled();
}
