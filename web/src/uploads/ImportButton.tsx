import { ArchiveRestore } from "lucide-react";
import { useRef } from "react";
import { addUploads } from "./uploads";

export function ImportButton() {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className="button" title="Add a take from its archive" onClick={() => input.current?.click()}>
        <ArchiveRestore /> Import
      </button>
      <input
        ref={input}
        type="file"
        accept=".zip"
        multiple
        hidden
        onChange={({ target }) => {
          addUploads(target.files ?? [], "archive");
          target.value = "";
        }}
      />
    </>
  );
}
