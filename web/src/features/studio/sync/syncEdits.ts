import type { TakeChannel } from "@/shared/api/TakeChannel";
import type { EditSession } from "@/features/annotations/EditSession";
import type { Studio } from "../store/createStudio";

/** Connects the session, and shows its annotations at the take's frames. */
export function syncEdits(studio: Studio, channel: TakeChannel, session: EditSession) {
  const show = () => studio.showEdits(session.getState());
  channel.onLeave(session.subscribe(show));
  channel.onLeave(studio.watch(["motion"], show));
  session.connect(channel, studio.addConflicts);
}
