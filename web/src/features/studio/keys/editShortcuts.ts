import { flushSync } from "react-dom";
import { isMe } from "@/shared/api/me";
import { endOfBone } from "@/shared/motion/anatomy";
import type { Editor } from "../editing/Editor";
import { keyframeHere, keyframeStatusOf } from "../state/keyframes";
import type { Studio } from "../store/createStudio";
import type { Action, Shortcut } from "./shortcuts";

export const commentFieldId = "comment-field";

/** A held key makes one edit, not thirty. */
const once =
  (action: Action): Action =>
  (studio, event, editor) =>
    event.repeat || action(studio, event, editor);

export const editShortcuts: Record<string, Shortcut[]> = {
  Editing: [
    {
      caps: ["↑", "↓"],
      label: "Select the previous, next bone",
      actions: { ArrowUp: (studio) => stepBone(studio, -1), ArrowDown: (studio) => stepBone(studio, 1) },
    },
    {
      caps: ["T", "Y"],
      label: "It points toward, away",
      actions: {
        t: once((_, __, editor) => editor.setDepth("toward")),
        y: once((_, __, editor) => editor.setDepth("away")),
      },
    },
    { caps: ["Z"], label: "Zoom the video to the bone", actions: { z: (studio) => studio.zoomToBone() } },
    { caps: ["M"], label: "Move its far joint; with Shift, its near one", actions: { m: once(startJointDrag) } },
    { caps: ["←", "↑", "↓", "→", "Enter"], label: "Nudge, confirm" },
    { caps: ["E"], label: "Apply to look-alikes", actions: { e: once((studio) => studio.toggle("lookAlikes")) } },
    {
      caps: [",", "."],
      label: "Start, end a range of frames here",
      actions: { ",": (studio) => studio.moveSpanEnd("first"), ".": (studio) => studio.moveSpanEnd("last") },
    },
    {
      caps: ["Ctrl", "Z"],
      label: "Undo; with Shift, redo",
      actions: {
        "Ctrl+z": (_, { shiftKey }, editor) => (shiftKey ? editor.redo() : editor.undo()),
        "Ctrl+y": (_, __, editor) => editor.redo(),
      },
    },
    { caps: ["Esc"], label: "Let go, or leave the review", actions: { Escape: cancel } },
  ],
  Reviewing: [
    {
      caps: ["R"],
      label: "Start or leave the review",
      actions: {
        r: once((studio, _, { reviewer }) => (studio.getState().reviewing ? reviewer.stop() : reviewer.start())),
      },
    },
    { caps: ["N"], label: "Skip the question", actions: { n: (_, __, editor) => editor.reviewer.skip() } },
    {
      caps: ["J"],
      label: "Next keyframe; with Shift, previous",
      actions: { j: (studio, { shiftKey }) => studio.stepKeyframe(shiftKey ? -1 : 1) },
    },
    {
      caps: ["Q", "V"],
      label: "Claim it, mark it reviewed",
      actions: { q: once(toggleKeyframeStatus("claimed")), v: once(toggleKeyframeStatus("reviewed")) },
    },
    { caps: ["/"], label: "Comment on this frame", actions: { "/": writeComment } },
  ],
};

/** While a joint is held, these come before the keys' usual meanings. */
export const draggedJointActions: Record<string, Action> = {
  ArrowLeft: nudge(-1, 0),
  ArrowRight: nudge(1, 0),
  ArrowUp: nudge(0, -1),
  ArrowDown: nudge(0, 1),
  Enter: (_, __, editor) => editor.commitDrag(),
};

function nudge(right: number, down: number): Action {
  return (studio, { shiftKey }) => studio.moveDrag(right * (shiftKey ? 10 : 1), down * (shiftKey ? 10 : 1));
}

/** From nothing it starts at the left upper arm, as it is nearly always a limb that is wanted. */
function stepBone(studio: Studio, step: number) {
  const { motion, selection } = studio.getState();
  const names = motion.skeleton.map(({ name }) => name);
  studio.select(selection ? (names.at((names.indexOf(selection) + step) % names.length) ?? null) : "LeftArm");
}

function startJointDrag(studio: Studio, { shiftKey }: KeyboardEvent) {
  const { motion, selection } = studio.getState();
  if (!selection) return;
  studio.zoomToBone();
  studio.startDrag((!shiftKey && endOfBone(motion, selection)) || selection);
}

function cancel(studio: Studio, _: KeyboardEvent, editor: Editor) {
  const { draggedJoint, reviewing } = studio.getState();
  if (draggedJoint) studio.endDrag();
  else if (reviewing) editor.reviewer.stop();
  else studio.clearSelection();
}

function toggleKeyframeStatus(state: "claimed" | "reviewed"): Action {
  return (studio, _, editor) => {
    const keyframe = keyframeHere(studio.getState());
    if (!keyframe) return;
    const status = keyframeStatusOf(studio.getState().snapshot.marks, keyframe);
    editor.session.setKeyframeStatus(keyframe, status?.state === state && isMe(status.by) ? "open" : state);
  };
}

function writeComment(studio: Studio) {
  studio.pause();
  flushSync(() => studio.openTab("activity"));
  document.getElementById(commentFieldId)?.focus();
}
