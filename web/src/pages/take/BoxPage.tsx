import { type PointerEvent, useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { reloadTake } from "@/shared/api/queries";
import { type Footage, isEditable, isWorking, lastAsked, type Take } from "@/shared/api/take";
import "@/shared/ui/panel.css";
import { placement, type Point, wholePicture } from "@/shared/viewport/pictureZoom";
import { usePaneSize } from "@/shared/viewport/usePaneSize";
import { retryWith } from "@/features/capture-options/retryWith";
import "@/features/marking/marking.css";
import { previewUrl } from "@/features/marking/previewUrl";
import { useTakeCommand } from "@/features/takes/useTakeCommand";

const leastSidePixels = 4;

/** Has the figure found again, from a box that the user drags around it. */
export function BoxPage({ take }: { take: Take }) {
  const [pane, video] = [useRef<HTMLDivElement>(null), useRef<HTMLVideoElement>(null)];
  const [, navigate] = useLocation();
  const [picture, setPicture] = useState({ width: 1, height: 1, duration: 0 });
  const [seconds, setSeconds] = useState(0);
  const [corners, setCorners] = useState<{ from: Point; to: Point; held: boolean }>();
  const { left, top, width, height, scale } = placement(wholePicture, picture, usePaneSize(pane));

  const inPicture = ({ nativeEvent: { offsetX, offsetY } }: PointerEvent) => ({
    x: Math.round(Math.max(0, Math.min((offsetX - left) / scale, picture.width))),
    y: Math.round(Math.max(0, Math.min((offsetY - top) / scale, picture.height))),
  });
  const box = corners && {
    x: Math.min(corners.from.x, corners.to.x),
    y: Math.min(corners.from.y, corners.to.y),
    width: Math.abs(corners.to.x - corners.from.x),
    height: Math.abs(corners.to.y - corners.from.y),
    seconds,
    pictureWidth: picture.width,
  };

  async function run(box: Footage["box"]) {
    // A retry that failed for want of a box goes on with its options. The box's time was chosen on the take's own preview.
    const asked = lastAsked(take);
    const shift = (take.footage.startSeconds ?? 0) - (asked.footage.startSeconds ?? 0);
    await retryWith(asked, { tracker: "keyframes", box: box && { ...box, seconds: Math.max(0, box.seconds + shift) } });
    // First, or the take's page would offer the old figure's frames to mark.
    await reloadTake(take.id);
    navigate(`/takes/${take.id}`);
  }
  const [find, forget] = [useTakeCommand(take.id, () => run(box ?? null)), useTakeCommand(take.id, () => run(null))];
  const barred = isWorking(take) || !isEditable(take) || find.isPending || forget.isPending;

  return (
    <main className="marking">
      <div
        ref={pane}
        className="marking-picture"
        aria-busy={picture.duration === 0}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setCorners({ from: inPicture(event), to: inPicture(event), held: true });
        }}
        onPointerMove={(event) => corners?.held && setCorners({ ...corners, to: inPicture(event) })}
        onLostPointerCapture={() => setCorners(corners && { ...corners, held: false })}
      >
        <video
          ref={video}
          src={previewUrl(take, 0)}
          muted
          playsInline
          preload="auto"
          style={{ left, top, width, height }}
          onLoadedData={({ currentTarget: { videoWidth, videoHeight, duration } }) =>
            setPicture({ width: videoWidth, height: videoHeight, duration })
          }
        />
        <svg>
          {box && (
            <rect
              x={left + box.x * scale}
              y={top + box.y * scale}
              width={box.width * scale}
              height={box.height * scale}
            />
          )}
        </svg>
      </div>
      <aside className="panel-body">
        <section>
          <div>
            <h3>Drag a box around the figure</h3>
            <p className="muted">
              Closely, from head to feet, at a time when it is in plain view. It is then followed by its colours. Marks
              already made are kept.
            </p>
          </div>
          <input
            type="range"
            aria-label="Time"
            // Short of the end, where no frame starts any more.
            max={0.95 * picture.duration}
            step={0.01}
            value={seconds}
            onChange={({ target }) => {
              setSeconds(target.valueAsNumber);
              setCorners(undefined);
              if (video.current) video.current.currentTime = target.valueAsNumber;
            }}
          />
          <button
            className="button primary"
            disabled={barred || !box || Math.min(box.width, box.height) < leastSidePixels}
            onClick={() => find.mutate()}
          >
            Follow this figure
          </button>
          {take.footage.box && (
            <button className="button" disabled={barred} onClick={() => forget.mutate()}>
              Follow whatever moves
            </button>
          )}
          <Link href={`/takes/${take.id}`} className="button">
            Cancel
          </Link>
        </section>
      </aside>
    </main>
  );
}
