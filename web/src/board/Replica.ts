import type { Annotated, Board } from "../api/board";
import { annotated, type Change, emptyBoard } from "./changes";
import { reloader } from "./reloader";

/** The page's copy of a take's board: a snapshot, and the changes announced since. */
export class Replica {
  board = emptyBoard;

  /** Fetches a snapshot, for when announcements may have been missed. */
  readonly catchUp: () => void;

  /** What came while a snapshot was on its way, and may be newer than it. */
  private meanwhile: Change[] | null = null;
  private newestHeard = -1;

  constructor(
    fetchBoard: () => Promise<Board>,
    private readonly onChange: (before: Board) => void,
    signal: AbortSignal,
  ) {
    this.catchUp = reloader(signal, async () => {
      const meanwhile: Change[] = (this.meanwhile = []);
      const snapshot = await fetchBoard().finally(() => (this.meanwhile = null));
      this.apply(() => meanwhile.reduce((board, change) => change(board), snapshot));
      if (this.board.revision < this.newestHeard) this.catchUp();
      this.newestHeard = -1;
    });
  }

  apply(change: Change) {
    const before = this.board;
    this.meanwhile?.push(change);
    this.board = change(before);
    this.onChange(before);
  }

  hear(news: Annotated) {
    this.newestHeard = Math.max(this.newestHeard, news.revision);
    this.apply(annotated(news));
    if (this.board.revision < news.revision && !this.meanwhile) this.catchUp();
  }
}
