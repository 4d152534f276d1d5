import type { Retouched } from "../../api/board";
import { getPoses } from "../../api/editRoutes";
import { reloader } from "../../board/reloader";
import { floatsOf, retouch, withPoses } from "../../motion/poses";
import type { Studio } from "../state";
import type { Room } from "./Room";

/** Shows each edit's quick answer at once, and the whole take once it has settled. */
export function followPoses(studio: Studio, room: Room) {
  /** Those that the motion on show does not hold yet. */
  let quick: Retouched[] = [];

  function lay(answers: Retouched[]) {
    const { motion, posesLaid } = studio.getState();
    for (const { firstFrame, poses } of answers) retouch(motion, firstFrame, floatsOf(poses));
    if (answers.length > 0) studio.setState({ posesLaid: posesLaid + 1 });
  }

  const loadSettled = reloader(room.signal, async () => {
    if (studio.getState().solvedRevision <= studio.getState().motion.revision) return;
    const { revision, packed } = await getPoses(room.takeId, room.signal);
    const { motion } = studio.getState();
    const settled = revision > motion.revision && withPoses(motion, revision, packed);
    if (settled) studio.showMotion(settled);
  });

  room.on("retouched", (answer) => {
    if (answer.revision <= studio.getState().motion.revision) return;
    quick.push(answer);
    lay([answer]);
  });
  room.until(
    studio.watch(["motion"], ({ motion }) => {
      quick = quick.filter(({ revision }) => revision > motion.revision);
      lay(quick);
    }),
  );
  room.until(studio.watch(["motion", "solvedRevision"], loadSettled));
  loadSettled();
}
