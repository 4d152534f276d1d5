import { expect, test } from "vitest";
import { History } from "./History";
import { click, memoryStorage } from "./sample";

/** With a server that, like the real one, takes each id once. */
function historyOn(storage = memoryStorage(), frames = new Map<string, number>()) {
  const seen = new Set<string>();
  const history = new History(storage, "history", (command) => {
    if (command.verb !== "annotate") frames.delete(command.id);
    else if (!seen.has(command.id)) frames.set(command.id, command.annotation.frame);
    seen.add(command.id);
  });
  return { history, frames, standing: () => [...frames.values()] };
}

test("undo and redo walk through an edit and its removal, though it returns under new ids", () => {
  const { history, frames, standing } = historyOn();
  history.add(click(5));
  history.remove([...frames.keys()][0] as string, click(5));
  const after = (["undo", "undo", "undo", "redo", "redo"] as const).map((move) => (history[move](), standing()));
  expect(after).toEqual([[5], [], [], [5], []]);
});

test("a new edit ends what could be redone, and a reload keeps what can be undone", () => {
  const storage = memoryStorage();
  const { history, frames, standing } = historyOn(storage);
  history.add(click(1));
  history.add(click(2));
  history.undo();
  history.add(click(3));
  expect(history.redo()).toBeUndefined();
  historyOn(storage, frames).history.undo();
  expect(standing()).toEqual([1]);
});
