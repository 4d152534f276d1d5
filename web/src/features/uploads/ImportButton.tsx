import { ArchiveRestore } from "lucide-react";
import { useRef } from "react";
import { HiddenFileInput } from "@/shared/ui/HiddenFileInput";
import { addUploads } from "./uploads";

export function ImportButton() {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="button" title="Add a take from its archive" onClick={() => input.current?.click()}>
        <ArchiveRestore /> Import
      </button>
      <HiddenFileInput ref={input} accept=".zip" multiple onFiles={(files) => addUploads(files, "archive")} />
    </>
  );
}
