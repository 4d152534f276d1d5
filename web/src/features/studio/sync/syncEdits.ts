import type { TakeChannel } from "@/shared/api/TakeChannel";
import type { EditSession } from "@/features/annotations/EditSession";
import { toTakeFrames } from "../state/frameNumbers";
import type { Studio } from "../state/state";

/** Connects the session, and shows its annotations at the take's frames. */
export function syncEdits(studio: Studio, channel: TakeChannel, session: EditSession) {
  function show() {
    const { snapshot, ...rest } = session.getState();
    const annotations = snapshot.annotations.map((one) => toTakeFrames(studio.getState().motion, one));
    studio.setState({ ...rest, snapshot: { ...snapshot, annotations } });
  }

  channel.onLeave(session.subscribe(show));
  channel.onLeave(studio.watch(["motion"], show));
  session.connect(channel, (added) => studio.setState(({ conflicts }) => ({ conflicts: [...conflicts, ...added] })));
}
