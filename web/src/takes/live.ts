import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { create } from "zustand";
import { useMe } from "../people/me";
import { applyChange, queryKeys, reload, reloadTake } from "./queries";

const retryMilliseconds = 2000;

export const useConnection = create<"connecting" | "live" | "offline">(() => "connecting");

/** The page's one connection. Whoever joins a group must join again each time it becomes live. */
export const hub = new HubConnectionBuilder().withUrl("/hubs/takes").configureLogging(LogLevel.None).build();

/** Keeps the cached takes in step with the server for as long as the page is open. */
export function followTakes() {
  hub.on("takeChanged", applyChange);
  hub.on("takeDeleted", (id: string) => void reloadTake(id));
  hub.onclose(() => (useConnection.getState() === "connecting" ? connect() : retry()));
  // The hub learns a name only when it is connected to.
  useMe.subscribe(() => {
    if (useConnection.getState() !== "live") return;
    useConnection.setState("connecting");
    void hub.stop();
  });
  connect();

  function connect() {
    const { id, name } = useMe.getState();
    hub.baseUrl = `${location.origin}/hubs/takes?${new URLSearchParams({ personId: id, personName: name })}`;
    hub.start().then(() => {
      useConnection.setState("live");
      // Announcements made while we were away are lost.
      void reload(queryKeys.all);
    }, retry);
  }

  function retry() {
    useConnection.setState("offline");
    setTimeout(connect, retryMilliseconds);
  }
}
