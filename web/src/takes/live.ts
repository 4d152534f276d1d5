import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { create } from "zustand";
import { applyChange, queryKeys, reload, reloadTake } from "./queries";

const retryMilliseconds = 2000;

export const useConnection = create<"connecting" | "live" | "offline">(() => "connecting");

/** Keeps the cached takes in step with the server for as long as the page is open. */
export function followTakes() {
  const hub = new HubConnectionBuilder().withUrl("/hubs/takes").configureLogging(LogLevel.None).build();
  hub.on("takeChanged", applyChange);
  hub.on("takeDeleted", (id: string) => void reloadTake(id));
  hub.onclose(retry);
  connect();

  function connect() {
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
