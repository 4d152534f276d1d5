import { useEffect, useState, useSyncExternalStore } from "react";
import type { Take } from "@/shared/api/take";
import { TakeChannel } from "@/shared/api/TakeChannel";
import { EditSession } from "./EditSession";

/** A connected session and its state, for a page that has no other use for the take's channel. */
export function useEditSession(take: Take) {
  const [session] = useState(() => new EditSession(take));
  useEffect(() => session.updateTake(take), [session, take]);
  useEffect(() => session.countFrom(take.frameOrigin), [session, take.frameOrigin]);
  useEffect(() => {
    const stay = new AbortController();
    session.connect(new TakeChannel(take.id, stay.signal));
    return () => stay.abort();
  }, [session, take.id]);
  return { session, ...useSyncExternalStore(session.subscribe, session.getState) };
}
