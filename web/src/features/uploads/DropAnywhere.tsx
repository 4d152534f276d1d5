import { Upload } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation } from "wouter";
import { Notice } from "@/shared/ui/Notice";
import { isModel, loadCharacter } from "@/features/character/activeCharacter";
import { useDropTarget } from "./dropTarget";
import { KeypointsDialog } from "./KeypointsDialog";
import { addFiles, useUploads } from "./uploads";
import "./uploads.css";

/** Turns files dropped on any page into takes or a character, and asks before the tab is closed on an unfinished upload. */
export function DropAnywhere() {
  const [, navigate] = useLocation();
  // Entering a child fires before leaving its parent, so the files are over the page while this is above zero.
  const [depth, setDepth] = useState(0);
  const pendingKeypoints = useUploads(({ pendingKeypoints }) => pendingKeypoints);
  const { target } = useDropTarget();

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
      const { target } = useDropTarget.getState();
      if (target) return target.take([...files]);
      const [model, footage] = [[...files].find(isModel), [...files].filter((file) => !isModel(file))];
      if (model) void loadCharacter(model);
      if (footage.length === 0) return;
      addFiles(footage);
      if (location.pathname + location.search !== "/") navigate("/");
    });
    addEventListener(
      "beforeunload",
      (event) => useUploads.getState().uploads.some(({ status }) => status !== "failed") && event.preventDefault(),
      { signal },
    );
    return () => listeners.abort();
  }, [navigate]);

  if (pendingKeypoints) return <KeypointsDialog key={pendingKeypoints.keypoints.name} files={pendingKeypoints} />;
  return (
    depth > 0 && (
      <div className="drop-veil">
        <Notice
          icon={Upload}
          title={target?.title ?? "Drop to capture"}
          detail={target?.detail ?? "Each video becomes a take of its own. A rigged GLB or FBX becomes your character."}
        />
      </div>
    )
  );
}
