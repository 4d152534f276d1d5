import { Plus } from "lucide-react";
import { useRef } from "react";
import { useLocation } from "wouter";
import { addFiles, videoTypes } from "./uploads";

export function PickButton() {
  const input = useRef<HTMLInputElement>(null);
  const [, navigate] = useLocation();
  return (
    <>
      <button className="button primary" onClick={() => input.current?.click()}>
        <Plus strokeWidth={2.25} /> Add videos
      </button>
      <input
        ref={input}
        type="file"
        accept={`${videoTypes},.json,.zip,.toml`}
        multiple
        hidden
        onChange={({ target }) => {
          addFiles([...(target.files ?? [])]);
          // Otherwise picking the same file again would be no change.
          target.value = "";
          navigate("/", { replace: true });
        }}
      />
    </>
  );
}
