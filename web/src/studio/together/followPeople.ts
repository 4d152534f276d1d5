import type { Presence } from "../../api/board";
import { hub, useConnection } from "../../takes/live";
import type { Studio } from "../state";
import type { Room } from "./Room";

const throttleMilliseconds = 100;
const repeatMilliseconds = 10_000;
const silenceMilliseconds = 30_000;

/** Tells the room where the user is looking, and keeps track of the others. No server need remember either. */
export function followPeople(studio: Studio, room: Room) {
  const heard = new Map<string, { presence: Presence; at: number }>();
  let pending: ReturnType<typeof setTimeout> | undefined;

  function point() {
    pending ??= setTimeout(() => {
      pending = undefined;
      const { frame, selection } = studio.getState();
      if (!room.signal.aborted) room.call("Point", { frame, selection });
    }, throttleMilliseconds);
  }

  function hear(presence: Presence) {
    if (presence.connectionId === hub.connectionId) return;
    if (!heard.has(presence.connectionId)) point();
    heard.set(presence.connectionId, { presence, at: Date.now() });
    show();
  }

  function show() {
    for (const [id, { at }] of heard)
      if (Date.now() - at > silenceMilliseconds || useConnection.getState() !== "live") heard.delete(id);
    studio.setState({ others: Array.from(heard.values(), ({ presence }) => presence) });
  }

  room.onEntered((present) => {
    present.forEach(hear);
    point();
  });
  room.on("present", hear);
  room.on("absent", (id) => heard.delete(id) && show());
  const repeat = setInterval(() => {
    point();
    show();
  }, repeatMilliseconds);
  room.until(() => clearInterval(repeat));
  room.until(useConnection.subscribe(show));
  room.until(studio.watch(["frame", "selection"], point));
}
