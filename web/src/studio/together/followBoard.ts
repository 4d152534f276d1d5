import { addAnnotation, addComment, getBoard, removeAnnotation, removeComment } from "../../api/editRoutes";
import {
  accepted,
  type Change,
  commented,
  emptyBoard,
  marked,
  newOverrulings,
  uncommented,
  withdrawn,
  withOwed,
} from "../../board/changes";
import { History } from "../../board/History";
import { type Deed, Outbox } from "../../board/Outbox";
import { Replica } from "../../board/Replica";
import { useMe } from "../../people/me";
import { lastingShelf, tabShelf } from "../../ui/shelf";
import { showToast } from "../../ui/toasts";
import type { StudioState } from "../state";
import { inTake } from "../views/inTake";
import type { Room } from "./Room";

/** How long the announcement of a revision may trail the take's own news of it before it counts as lost. */
const patienceMilliseconds = 1000;

/** The ways to change a take's board. */
export interface Desk {
  history: History;
  outbox: Outbox;
  replica: Replica;
}

/** Without a motion, annotations keep the frame numbers of their own videos. */
export type BoardState = Pick<StudioState, "board" | "owedCount" | "steps" | "overrulings" | "takeRevision"> &
  Partial<Pick<StudioState, "motion">>;

/** The studio, or any other page that shows a take's board. */
interface BoardStore {
  getState: () => BoardState;
  setState: (change: Partial<BoardState> | ((state: BoardState) => Partial<BoardState>)) => void;
  watch: (keys: (keyof BoardState)[], onChange: (state: BoardState) => void) => () => void;
}

/** Keeps the studio's board in step with the server's, with the user's own changes shown at once. */
export function followBoard(studio: BoardStore, room: Room): Desk {
  const { takeId, signal } = room;
  const owner = `${takeId}.${useMe.getState().id}`;

  const replica = new Replica(
    () => getBoard(takeId, signal),
    (before) => {
      const fresh =
        before.revision === emptyBoard.revision ? [] : newOverrulings(before, replica.board, useMe.getState());
      if (fresh.length > 0) studio.setState(({ overrulings }) => ({ overrulings: [...overrulings, ...fresh] }));
      show();
      // Not before the first snapshot, or an overruling by what an earlier visit left unsent would pass unnoticed.
      if (before.revision < replica.board.revision) void outbox.open();
    },
    signal,
  );
  // It goes on sending when the take is left.
  const outbox = new Outbox(lastingShelf, `outbox.${owner}`, {
    deliver: async (deed) => replica.apply(await deliver(takeId, deed)),
    onRefused({ id }, error) {
      history.forget(id);
      showToast(`That was not saved. ${error.message}`, "danger");
    },
    onChange: show,
  });
  const history = new History(tabShelf, `history.${owner}`, (deed) => outbox.post(deed));

  function show() {
    if (signal.aborted) return;
    const board = withOwed(replica.board, outbox.owed, useMe.getState());
    const { motion } = studio.getState();
    const annotations = board.annotations.map((one) => (motion ? inTake(motion, one) : one));
    studio.setState({ board: { ...board, annotations }, owedCount: outbox.owed.length, steps: history.steps });
  }

  room.on("annotated", (news) => replica.hear(news));
  room.on("commented", (comment) => replica.apply(commented(comment)));
  room.on("uncommented", (id) => replica.apply(uncommented(id)));
  room.on("marked", (mark) => replica.apply(marked(mark)));
  room.until(studio.watch(["motion"], show));
  room.onEntered(replica.catchUp);
  room.until(
    studio.watch(["takeRevision"], ({ takeRevision }) =>
      setTimeout(() => replica.board.revision < takeRevision && replica.catchUp(), patienceMilliseconds),
    ),
  );
  replica.catchUp();
  show();
  return { history, outbox, replica };
}

async function deliver(takeId: string, deed: Deed): Promise<Change> {
  switch (deed.verb) {
    case "annotate":
      return accepted(await addAnnotation(takeId, deed.id, deed.annotation));
    case "withdraw":
      return removeAnnotation(takeId, deed.id).then(() => withdrawn(deed.id));
    case "comment":
      return commented(await addComment(takeId, deed.id, deed.frame, deed.text));
    case "uncomment":
      return removeComment(takeId, deed.id).then(() => uncommented(deed.id));
  }
}
