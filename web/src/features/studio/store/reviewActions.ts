import type { Keyframe, Question } from "@/shared/api/review";
import { wholePicture } from "@/shared/viewport/pictureZoom";
import { keyframeHere } from "../state/keyframes";
import { layoutActions } from "./layoutActions";
import { playbackActions } from "./playbackActions";
import { selectionActions } from "./selectionActions";
import type { Store } from "./Store";
import { videoActions } from "./videoActions";

/** Going through the questions and the keyframes. */
export function reviewActions(store: Store) {
  const { get, set } = store;
  const { seek } = playbackActions(store);
  const { showView, fitPicture, zoomToBone } = videoActions(store);
  const { openTab, lookFrom } = layoutActions(store);
  const { select } = selectionActions(store);

  function goToKeyframe({ frame, half }: Keyframe) {
    set({ keyframeHalf: half });
    seek(frame);
  }

  return {
    startReview: () => set({ reviewing: true, skipped: [], lookAlikes: false, span: null }),

    stopReview: () =>
      set({ reviewing: false, question: null, skipped: [], selection: null, pictureZoom: wholePicture }),

    skipQuestion() {
      const { question, skipped } = get();
      if (question) set({ skipped: [...skipped, question] });
    },

    /** Brings its bone into view in both panes. Null when no question is left. */
    showQuestion(question: Question | null) {
      set({ question, selection: null });
      openTab("edit");
      if (!question) return fitPicture();
      showView(0);
      seek(question.frame);
      select(question.bone);
      lookFrom("across");
      zoomToBone();
    },

    goToKeyframe,

    /** In the order of time, round and round. */
    stepKeyframe(step: 1 | -1) {
      const state = get();
      const ordered = (state.keyframes ?? []).toSorted(
        (a, b) => step * (a.frame - b.frame || b.half.localeCompare(a.half)),
      );
      const here = keyframeHere(state);
      const next = here
        ? ordered[ordered.indexOf(here) + 1]
        : ordered.find(({ frame }) => step * (frame - state.frame) > 0);
      const keyframe = next ?? ordered[0];
      if (keyframe) goToKeyframe(keyframe);
      if (!state.selection) openTab("keyframes");
    },
  };
}
