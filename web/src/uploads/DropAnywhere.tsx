import { Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { Notice } from "../ui/Notice";
import { addUploads, useUploads } from "./uploads";
import "./uploads.css";

/** Turns files dropped on any page into takes, and asks before the tab is closed on an unfinished upload. */
export function DropAnywhere() {
  const [, navigate] = useLocation();
  // Entering a child fires before leaving its parent, so the files are over the page while this is above zero.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const onFiles = (type: "dragenter" | "dragover" | "dragleave" | "drop", handle?: (files: FileList) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle?.(event.dataTransfer.files);
        },
        { signal },
      );

    onFiles("dragenter", () => setDepth((depth) => depth + 1));
    onFiles("dragleave", () => setDepth((depth) => Math.max(0, depth - 1)));
    onFiles("dragover");
    onFiles("drop", (files) => {
      setDepth(0);
      addUploads(files);
      if (location.pathname + location.search !== "/") navigate("/");
    });
    addEventListener(
      "beforeunload",
      (event) => useUploads.getState().uploads.some(({ status }) => status !== "failed") && event.preventDefault(),
      { signal },
    );
    return () => listeners.abort();
  }, [navigate]);

  return (
    depth > 0 && (
      <div className="drop-veil">
        <Notice icon={Upload} title="Drop to capture" detail="Each video becomes a take of its own." />
      </div>
    )
  );
}
