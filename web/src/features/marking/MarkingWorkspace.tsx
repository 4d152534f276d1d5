import { Redo2, SquareDashed, Undo2 } from "lucide-react";
import { useEffect, useState } from "react";
import { Link } from "wouter";
import type { Annotation } from "@/shared/api/annotations";
import type { Marking } from "@/shared/api/marking";
import { useMe } from "@/shared/api/me";
import { isEditable, type Take } from "@/shared/api/take";
import { IconButton } from "@/shared/ui/IconButton";
import { listenForKeys } from "@/shared/viewport/listenForKeys";
import type { Point } from "@/shared/viewport/pictureZoom";
import type { EditSession, EditState } from "@/features/annotations/EditSession";
import { JointGuide } from "./JointGuide";
import { LabelTaskList } from "./LabelTaskList";
import { LabelTaskPicture } from "./LabelTaskPicture";
import { claimedHalf, isComplete, joints, type LabelTask, labelTasksOf, nextTask, placeOf } from "./labelTasks";
import { MarkingProgress } from "./MarkingProgress";
import { previewUrl } from "./previewUrl";

interface Props extends EditState {
  take: Take;
  markings: Marking[];
  session: EditSession;
}

/** Leads the user through the suggested frames, joint by joint. */
export function MarkingWorkspace({ take, markings, snapshot, steps, pendingCount, session }: Props) {
  const canEdit = isEditable(take);
  const me = useMe();
  const tasks = labelTasksOf(markings, snapshot);
  const [at, setAt] = useState<{ key?: string; chosen?: string; skipped: string[] }>({
    key: nextTask(tasks, me.id)?.key,
    skipped: [],
  });
  const task = (tasks.find(({ key }) => key === at.key) ?? tasks[0]) as LabelTask;
  const open = joints.filter((name) => !task.marks.has(name) && !at.skipped.includes(name));
  const joint = canEdit ? (at.chosen ?? open[0]) : undefined;
  const next = nextTask(tasks, me.id, task);

  function claim({ frame, claim: held }: LabelTask, claimed: boolean, quiet = false) {
    session.setKeyframeStatus({ half: claimedHalf, frame }, claimed ? "claimed" : "open", { force: !!held, quiet });
  }

  function mark(...places: [string, Point][]) {
    if (!task.claim && !isComplete(task)) claim(task, true, true);
    for (const [name, { x, y }] of places)
      session.add({ kind: "joint", view: task.marking.view, frame: task.frame, joint: name, x, y });
    setAt({ key: task.key, skipped: at.skipped });
  }

  const visit = (to?: LabelTask) => to && setAt({ key: to.key, skipped: [] });
  const show = (annotation?: Annotation) =>
    visit(tasks.find(({ key }) => key === `${annotation?.view}/${annotation?.frame}`));
  const rest = task.marking.isCarried ? joints.filter((name) => !task.marks.has(name)) : [];
  const actions = {
    accept: () => (joint ? mark([joint, placeOf(task, joint)]) : visit(next)),
    acceptRest: () => rest.length > 0 && mark(...rest.map((name): [string, Point] => [name, placeOf(task, name)])),
    skip: () => joint && setAt({ key: task.key, skipped: [...at.skipped, joint] }),
    undo: () => show(session.undo()),
    redo: () => show(session.redo()),
  };
  useEffect(() =>
    listenForKeys((key, { shiftKey, repeat }) => {
      const { accept, acceptRest, skip, undo, redo } = actions;
      const action = { " ": accept, a: acceptRest, s: skip, j: () => visit(next), "Ctrl+z": shiftKey ? redo : undo }[
        key
      ];
      if (canEdit && !repeat) action?.();
      return !!action;
    }),
  );

  return (
    <main className="marking">
      <LabelTaskPicture
        url={previewUrl(take, task.marking.view)}
        {...{ task, joint }}
        onMark={canEdit ? (name, place) => mark([name, place]) : undefined}
      />
      <aside className="panel-body">
        {canEdit && (
          <section>
            <JointGuide {...{ task, joint }} onChoose={(chosen) => setAt({ ...at, key: task.key, chosen })} />
            <div className="button-row">
              <button className="button" disabled={!joint} onClick={actions.accept}>
                Keep the guess <kbd>Space</kbd>
              </button>
              <button className="button narrow" disabled={!joint} onClick={actions.skip}>
                Skip <kbd>S</kbd>
              </button>
            </div>
            <div className="button-row">
              <button className="button" disabled={rest.length === 0} onClick={actions.acceptRest}>
                Keep the rest <kbd>A</kbd>
              </button>
              <button
                className={isComplete(task) && next ? "button primary" : "button"}
                disabled={!next}
                onClick={() => visit(next)}
              >
                Next frame <kbd>J</kbd>
              </button>
            </div>
            <div className="row">
              <IconButton
                icon={Undo2}
                label="Undo"
                shortcut="Ctrl Z"
                disabled={!steps.done.length}
                onClick={actions.undo}
              />
              <IconButton
                icon={Redo2}
                label="Redo"
                shortcut="Ctrl Shift Z"
                disabled={!steps.undone.length}
                onClick={actions.redo}
              />
              <small className="spacer">{pendingCount > 0 && "Sending…"}</small>
              {task.marking.view === 0 && (
                <Link href={`/takes/${take.id}/box`} className="chip">
                  <SquareDashed /> Wrong figure?
                </Link>
              )}
            </div>
          </section>
        )}
        <section>
          <MarkingProgress {...{ take, markings, tasks, pendingCount }} />
          <LabelTaskList tasks={tasks} current={task} onVisit={visit} onClaim={canEdit ? claim : undefined} />
        </section>
      </aside>
    </main>
  );
}
