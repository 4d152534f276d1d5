import { UserRoundSearch } from "lucide-react";
import { type MouseEvent, useEffect, useState } from "react";
import { type Footage, isEditable, isWorking, type Take } from "@/shared/api/take";
import { placement, type Point } from "@/shared/viewport/pictureZoom";
import { retryWith } from "@/features/capture-options/retryWith";
import { useTakeCommand } from "@/features/takes/useTakeCommand";
import { useStudio, useStudioState } from "../ui/context";
import "./video.css";

/** Has the take tracked again, following whoever is clicked in the video. */
export function PersonPicker({ take }: { take: Take }) {
  const studio = useStudio();
  const [open, setOpen] = useState(false);
  // A pick is a pixel of the first video, which the motion may have left out.
  const showsFirstVideo = useStudioState("motion").views[0].index === 0;
  if (!showsFirstVideo || !isEditable(take) || take.footage.tracker === "keyframes") return null;
  return (
    <>
      <button
        className="chip"
        aria-label="Follow another person"
        title="Follow another person"
        aria-pressed={open}
        disabled={isWorking(take)}
        onClick={() => {
          studio.pause();
          studio.showView(0);
          setOpen(!open);
        }}
      >
        <UserRoundSearch /> <span className="chip-label">Person</span>
      </button>
      {open && <Picking take={take} onClose={() => setOpen(false)} />}
    </>
  );
}

function Picking({ take, onClose }: { take: Take; onClose: () => void }) {
  const studio = useStudio();
  const [pick, setPick] = useState<{ inPane: Point; person: Footage["person"] }>();
  // The ring marks a place in one picture, at one zoom and one size.
  useEffect(() => studio.watch(["view"], onClose), [studio, onClose]);
  useEffect(() => studio.watch(["shownFrame", "pictureZoom"], () => setPick(undefined)), [studio]);
  useEffect(() => {
    const forget = () => setPick(undefined);
    addEventListener("resize", forget);
    return () => removeEventListener("resize", forget);
  }, []);

  const follow = useTakeCommand(take.id, () => retryWith(take, { person: pick?.person ?? null }).then(onClose));

  function place({ target, currentTarget, nativeEvent: { offsetX, offsetY } }: MouseEvent) {
    const { motion, pictureZoom, shownFrame } = studio.getState();
    const [view] = motion.views;
    const { left, top, scale } = placement(pictureZoom, view, currentTarget.getBoundingClientRect());
    const [x, y] = [Math.round((offsetX - left) / scale), Math.round((offsetY - top) / scale)];
    if (target !== currentTarget || x < 0 || y < 0 || x >= view.width || y >= view.height) return;
    setPick({ inPane: { x: offsetX, y: offsetY }, person: { x, y, seconds: motion.times[shownFrame] ?? 0 } });
  }

  return (
    <div className="person-picker" onClick={place}>
      {pick && <i style={{ left: pick.inPane.x, top: pick.inPane.y }} />}
      <p className="floating top">
        {pick ? `Track again?${take.revision > 0 ? " Your edits will apply to them." : ""}` : "Click whom to follow."}
        {(pick ?? take.footage.person) && (
          <button className="chip" aria-pressed={!!pick} disabled={follow.isPending} onClick={() => follow.mutate()}>
            {pick ? "Follow this person" : "The most prominent"}
          </button>
        )}
        <button className="chip" onClick={onClose}>
          Cancel
        </button>
      </p>
    </div>
  );
}
