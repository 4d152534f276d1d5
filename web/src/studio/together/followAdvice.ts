import { getKeyframes, getLookAlikes, getReview } from "../../api/editRoutes";
import { reloader } from "../../board/reloader";
import { alikeWanted, shownAlike } from "../editing/lookAlikes";
import type { Studio } from "../state";
import type { Room } from "./Room";

/** Every page asks for the review after every edit. The quick answer gets the server first, and a burst asks less often. */
const headStartMilliseconds = 200;

/** Keeps fresh what the server works out about the take: its questions, its keyframes and a frame's look-alikes. */
export function followAdvice(studio: Studio, room: Room) {
  const { takeId, signal } = room;

  const loadReview = reloader(signal, async () => {
    await new Promise((resolve) => setTimeout(resolve, headStartMilliseconds));
    studio.setState({ review: await getReview(takeId, signal) });
  });
  const loadKeyframes = reloader(signal, async () =>
    studio.setState({ keyframes: await getKeyframes(takeId, signal) }),
  );
  const loadAlike = reloader(signal, async () => {
    const wanted = alikeWanted(studio.getState());
    if (!wanted || shownAlike(studio.getState())) return;
    studio.setState({
      alike: { ...wanted, stretches: await getLookAlikes(takeId, wanted, signal) },
    });
  });

  room.until(
    studio.subscribe((state, before) => {
      if (state.board.revision !== before.board.revision || state.motion !== before.motion) loadReview();
      // Keyframes go by the footage, which settling leaves as it is.
      if (state.motion.times !== before.motion.times) loadKeyframes();
      if (alikeWanted(state) && !shownAlike(state)) loadAlike();
    }),
  );
  loadKeyframes();
}
