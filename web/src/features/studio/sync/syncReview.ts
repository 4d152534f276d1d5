import { coalescingLoader } from "@/shared/api/coalescingLoader";
import { getKeyframes, getLookAlikes, getReview } from "@/shared/api/review";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import { shownLookAlikes, wantedLookAlikes } from "../state/lookAlikes";
import type { Studio } from "../store/createStudio";

/** Every page asks for the review after every edit. The pose patch gets the server first, and a burst asks less often. */
const headStartMilliseconds = 200;

/** Keeps fresh what the server works out about the take: its questions, its keyframes and a frame's look-alikes. */
export function syncReview(studio: Studio, channel: TakeChannel) {
  const { takeId, signal } = channel;

  const loadReview = coalescingLoader(signal, async () => {
    await new Promise((resolve) => setTimeout(resolve, headStartMilliseconds));
    studio.showReview(await getReview(takeId, signal));
  });
  const loadKeyframes = coalescingLoader(signal, async () => studio.showKeyframes(await getKeyframes(takeId, signal)));
  const loadLookAlikes = coalescingLoader(signal, async () => {
    const wanted = wantedLookAlikes(studio.getState());
    if (!wanted || shownLookAlikes(studio.getState())) return;
    studio.showLookAlikes(wanted, await getLookAlikes(takeId, wanted, signal));
  });

  channel.onLeave(
    studio.subscribe((state, before) => {
      if (state.snapshot.revision !== before.snapshot.revision || state.motion !== before.motion) loadReview();
      // Keyframes go by the footage, which settling leaves as it is.
      if (state.motion.times !== before.motion.times) loadKeyframes();
      if (wantedLookAlikes(state) && !shownLookAlikes(state)) loadLookAlikes();
    }),
  );
  loadKeyframes();
}
