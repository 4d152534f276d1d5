import type { Presence } from "@/shared/api/annotations";
import { hub, useConnection } from "@/shared/api/hub";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import type { Studio } from "../store/createStudio";

const throttleMilliseconds = 100;
const repeatMilliseconds = 10_000;
const silenceMilliseconds = 30_000;

/** Tells the channel where the user is looking, and keeps track of the others. No server need remember either. */
export function syncPresence(studio: Studio, channel: TakeChannel) {
  const heard = new Map<string, { presence: Presence; at: number }>();
  let pending: ReturnType<typeof setTimeout> | undefined;

  function point() {
    pending ??= setTimeout(() => {
      pending = undefined;
      const { frame, selection } = studio.getState();
      if (!channel.signal.aborted) channel.call("Point", { frame, selection });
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
    studio.showPresence(Array.from(heard.values(), ({ presence }) => presence));
  }

  channel.onJoined((present) => {
    present.forEach(hear);
    point();
  });
  channel.on("present", hear);
  channel.on("absent", (id) => heard.delete(id) && show());
  const repeat = setInterval(() => {
    point();
    show();
  }, repeatMilliseconds);
  channel.onLeave(() => clearInterval(repeat));
  channel.onLeave(useConnection.subscribe(show));
  channel.onLeave(studio.watch(["frame", "selection"], point));
}
