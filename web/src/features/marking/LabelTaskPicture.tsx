import { type PointerEvent, useEffect, useRef, useState } from "react";
import { moved, type PictureZoom, placement, type Point } from "@/shared/viewport/pictureZoom";
import { usePaneSize } from "@/shared/viewport/usePaneSize";
import { useWheel } from "@/shared/viewport/useWheel";
import { joints, type LabelTask, lines, placeOf } from "./labelTasks";

const [grabPixels, clickPixels] = [12, 4];

/** The pane's height, in heights of the figure. */
const paneFigureHeights = 1.45;

interface Props {
  url: string;
  task: LabelTask;
  /** The one that a click marks. */
  joint?: string;
  /** Left out for someone who may only look. */
  onMark?: (joint: string, place: Point) => void;
}

/** A frame, zoomed to its figure. A click marks the joint that is asked for; a drag moves any joint, or the picture. */
export function LabelTaskPicture({ url, task, joint, onMark }: Props) {
  const [pane, video] = [useRef<HTMLDivElement>(null), useRef<HTMLVideoElement>(null)];
  const size = usePaneSize(pane);
  const [own, setOwn] = useState<{ key: string; zoom: PictureZoom }>();
  const [shownSeconds, setShownSeconds] = useState<number | null>();
  const [press, setPress] = useState<{ from: Point; to: Point; held?: string; dragged: boolean }>();

  const { marking, seconds, key } = task;
  const fit = Math.min(size.width / marking.width, size.height / marking.height);
  const onFigure = {
    factor: Math.max(1, Math.min(size.height, 1.5 * size.width) / (paneFigureHeights * task.figureHeight * fit)),
    centre: { x: task.centre[0] / marking.width, y: task.centre[1] / marking.height },
  };
  const zoom = own?.key === key ? own.zoom : onFigure;
  const { left, top, width, height, scale } = placement(zoom, marking, size);
  const moveView = (by: number, from: Point, to = from) =>
    setOwn({ key, zoom: moved(zoom, marking, size, by, from, to) });
  useWheel(pane, ({ factor, x, y }) => moveView(factor, { x, y }));

  useEffect(() => {
    if (video.current) video.current.currentTime = seconds;
  }, [video, url, seconds]);
  // Nothing can be marked on the frame that was on show before.
  const ready = typeof shownSeconds === "number" && Math.abs(shownSeconds - seconds) < 0.002;

  function inPane(name: string) {
    const { x, y } = placeOf(task, name);
    return press?.dragged && press.held === name ? press.to : { x: left + x * scale, y: top + y * scale };
  }
  const pointOf = ({ nativeEvent }: PointerEvent) => ({ x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0 || !ready) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = pointOf(event);
    const gap = (name: string) => distance(inPane(name), from) - (name === joint ? clickPixels : 0);
    const held = onMark && joints.toSorted((a, b) => gap(a) - gap(b)).find((name) => gap(name) < grabPixels);
    setPress({ from, to: from, held, dragged: false });
  }

  function onPointerMove(event: PointerEvent) {
    if (!press) return;
    const to = pointOf(event);
    const dragged = press.dragged || distance(to, press.from) > clickPixels;
    if (dragged && !press.held) moveView(1, press.to, to);
    setPress({ ...press, to, dragged });
  }

  function onPointerUp(event: PointerEvent) {
    const [name, { x, y }] = [press?.dragged ? press.held : joint, pointOf(event)];
    if (press && name) onMark?.(name, { x: tenths((x - left) / scale), y: tenths((y - top) / scale) });
    setPress(undefined);
  }

  return (
    <div
      ref={pane}
      className="marking-picture"
      aria-busy={!ready}
      onPointerCancel={() => setPress(undefined)}
      {...{ onPointerDown, onPointerMove, onPointerUp }}
    >
      <video
        ref={video}
        src={url}
        muted
        playsInline
        preload="auto"
        style={{ left, top, width, height }}
        onSeeked={({ currentTarget }) => setShownSeconds(currentTarget.currentTime)}
        onError={() => setShownSeconds(null)}
      />
      {shownSeconds === null && <p role="alert">The video could not be loaded. Reload the page to try again.</p>}
      {ready && (
        <svg>
          {lines.map(([start, end]) => (
            <polyline
              key={start + end}
              points={[start, end].map((name) => `${inPane(name).x},${inPane(name).y}`).join(" ")}
              data-side={sideOf(start) === sideOf(end) ? sideOf(end) : undefined}
              data-marked={task.marks.has(start) && task.marks.has(end)}
            />
          ))}
          {joints.map((name) => (
            <circle
              key={name}
              cx={inPane(name).x}
              cy={inPane(name).y}
              r={name === joint ? 11 : 4.5}
              data-side={sideOf(name)}
              data-marked={task.marks.has(name)}
              aria-current={name === joint}
            />
          ))}
        </svg>
      )}
    </div>
  );
}

const sideOf = (joint: string) => (joint.startsWith("Left") ? "left" : "right");
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const tenths = (pixels: number) => Math.round(10 * pixels) / 10;
