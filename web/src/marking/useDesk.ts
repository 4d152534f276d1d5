import { useEffect, useState } from "react";
import { createStore, useStore } from "zustand";
import type { Take } from "../api/take";
import { emptyBoard } from "../board/changes";
import { type BoardState, type Desk, followBoard } from "../studio/together/followBoard";
import { Room } from "../studio/together/Room";

/** The take's board, live, and the ways to change it: the same outbox and undo history as the studio's. */
export function useDesk({ id, revision }: Take) {
  const [store] = useState(() =>
    createStore<BoardState & { desk?: Desk }>(() => ({
      board: emptyBoard,
      owedCount: 0,
      steps: { done: [], undone: [] },
      overrulings: [],
      takeRevision: revision,
    })),
  );
  useEffect(() => store.setState({ takeRevision: revision }), [store, revision]);
  useEffect(() => {
    const stay = new AbortController();
    const watch = (keys: (keyof BoardState)[], onChange: (state: BoardState) => void) =>
      store.subscribe((state, before) => keys.some((key) => state[key] !== before[key]) && onChange(state));
    store.setState({ desk: followBoard({ ...store, watch }, new Room(id, stay.signal)) });
    return () => stay.abort();
  }, [store, id]);
  return useStore(store);
}
