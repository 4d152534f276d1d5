import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { create } from "zustand";
import { useMe } from "./me";
import { applyChange, queryKeys, reload, reloadTake } from "./queries";

const retryMilliseconds = 2000;

export const useConnection = create<"connecting" | "live" | "offline">(() => "connecting");

/** The page's one connection. Whoever joins a group must join again each time it becomes live. */
export const hub = new HubConnectionBuilder().withUrl("/hubs/takes").configureLogging(LogLevel.None).build();

let wanted = false;
let timer: ReturnType<typeof setTimeout> | undefined;

hub.on("takeChanged", applyChange);
hub.on("takeDeleted", (id: string) => void reloadTake(id));
hub.on("queueChanged", () => void reload(queryKeys.queue));
// The server also closes a connection whose rights have changed, so the first try is made at once and without alarm.
hub.onclose(() => {
  useConnection.setState("connecting");
  connectIn(0);
});
// The hub learns a name only when it is connected to.
useMe.subscribe(() => void hub.stop());

/** Keeps the cached takes in step with the server, and returns the way to stop. */
export function syncTakes() {
  wanted = true;
  connectIn(0);
  return () => {
    wanted = false;
    void hub.stop();
  };
}

function connectIn(milliseconds: number) {
  clearTimeout(timer);
  timer = setTimeout(() => void (wanted && connect()), milliseconds);
}

async function connect() {
  try {
    const { id, name } = useMe.getState();
    hub.baseUrl = `${location.origin}/hubs/takes?${new URLSearchParams({ personId: id, personName: name })}`;
    await hub.start();
    useConnection.setState("live");
    // Announcements made while we were away are lost.
    void reload(queryKeys.all);
  } catch {
    useConnection.setState("offline");
    // It may be the sign-in that has ended.
    void reload(queryKeys.session);
    connectIn(retryMilliseconds);
  }
}
