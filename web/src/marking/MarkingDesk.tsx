import { Redo2, SquareDashed, Undo2 } from "lucide-react";
import { useEffect, useState } from "react";
import { Link } from "wouter";
import { markKeyframe } from "../api/editRoutes";
import type { Marking } from "../api/marking";
import { isEditable, type Take } from "../api/take";
import type { Step } from "../board/History";
import { marked } from "../board/changes";
import { useMe } from "../people/me";
import { listenForKeys } from "../studio/keys/listen";
import type { Point } from "../studio/video/pictureZoom";
import { IconButton } from "../ui/IconButton";
import { showToast } from "../ui/toasts";
import { JointGuide } from "./JointGuide";
import { MarkingProgress } from "./MarkingProgress";
import { previewUrl } from "./previewUrl";
import { SheetList } from "./SheetList";
import { SheetPicture } from "./SheetPicture";
import { claimedHalf, isWhole, joints, nextSheet, placeOf, type Sheet, sheetsOf } from "./sheets";
import type { useDesk } from "./useDesk";

type Props = { take: Take; markings: Marking[] } & ReturnType<typeof useDesk>;

/** Leads the user through the suggested frames, joint by joint. */
export function MarkingDesk({ take, markings, board, steps, owedCount, desk: connected }: Props) {
  const desk = isEditable(take) ? connected : undefined;
  const me = useMe();
  const sheets = sheetsOf(markings, board);
  const [at, setAt] = useState<{ key?: string; chosen?: string; skipped: string[] }>({
    key: nextSheet(sheets, me.id)?.key,
    skipped: [],
  });
  const sheet = (sheets.find(({ key }) => key === at.key) ?? sheets[0]) as Sheet;
  const open = joints.filter((name) => !sheet.marks.has(name) && !at.skipped.includes(name));
  const joint = desk && (at.chosen ?? open[0]);
  const next = nextSheet(sheets, me.id, sheet);

  function claim({ frame, claim: held }: Sheet, claimed: boolean, quietly = false) {
    markKeyframe(take.id, { half: claimedHalf, frame }, claimed ? "claimed" : "open", !!held).then(
      (mark) => desk?.replica.apply(marked(mark)),
      (error: Error) => quietly || showToast(error.message, "danger"),
    );
  }

  function mark(...places: [string, Point][]) {
    if (!sheet.claim && !isWhole(sheet)) claim(sheet, true, true);
    for (const [name, { x, y }] of places)
      desk?.history.add({ kind: "joint", view: sheet.marking.view, frame: sheet.frame, joint: name, x, y });
    setAt({ key: sheet.key, skipped: at.skipped });
  }

  const visit = (to?: Sheet) => to && setAt({ key: to.key, skipped: [] });
  const show = (step?: Step) =>
    visit(sheets.find(({ key }) => key === `${step?.annotation.view}/${step?.annotation.frame}`));
  const rest = sheet.marking.isCarried ? joints.filter((name) => !sheet.marks.has(name)) : [];
  const actions = {
    accept: () => (joint ? mark([joint, placeOf(sheet, joint)]) : visit(next)),
    acceptRest: () => rest.length > 0 && mark(...rest.map((name): [string, Point] => [name, placeOf(sheet, name)])),
    skip: () => joint && setAt({ key: sheet.key, skipped: [...at.skipped, joint] }),
    undo: () => show(desk?.history.undo()),
    redo: () => show(desk?.history.redo()),
  };
  useEffect(() =>
    listenForKeys((key, { shiftKey, repeat }) => {
      const { accept, acceptRest, skip, undo, redo } = actions;
      const action = { " ": accept, a: acceptRest, s: skip, j: () => visit(next), "Ctrl+z": shiftKey ? redo : undo }[
        key
      ];
      if (desk && !repeat) action?.();
      return !!action;
    }),
  );

  return (
    <main className="marking">
      <SheetPicture
        url={previewUrl(take, sheet.marking.view)}
        {...{ sheet, joint }}
        onMark={desk && ((name, place) => mark([name, place]))}
      />
      <aside className="panel-body">
        {desk && (
          <section>
            <JointGuide {...{ sheet, joint }} onChoose={(chosen) => setAt({ ...at, key: sheet.key, chosen })} />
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
                className={isWhole(sheet) && next ? "button primary" : "button"}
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
              <small className="spacer">{owedCount > 0 && "Sending…"}</small>
              {sheet.marking.view === 0 && (
                <Link href={`/takes/${take.id}/box`} className="chip">
                  <SquareDashed /> Wrong figure?
                </Link>
              )}
            </div>
          </section>
        )}
        <section>
          <MarkingProgress {...{ take, markings, sheets, owedCount }} />
          <SheetList sheets={sheets} current={sheet} onVisit={visit} onClaim={desk && claim} />
        </section>
      </aside>
    </main>
  );
}
