import { Plus } from "lucide-react";
import { useRef } from "react";
import { useLocation } from "wouter";
import { HiddenFileInput } from "@/shared/ui/HiddenFileInput";
import { addFiles, videoTypes } from "./uploads";

export function PickButton() {
  const input = useRef<HTMLInputElement>(null);
  const [, navigate] = useLocation();
  return (
    <>
      <button className="button primary" onClick={() => input.current?.click()}>
        <Plus strokeWidth={2.25} /> Add videos
      </button>
      <HiddenFileInput
        ref={input}
        accept={`${videoTypes},.json,.zip,.toml`}
        multiple
        onFiles={(files) => {
          addFiles(files);
          navigate("/", { replace: true });
        }}
      />
    </>
  );
}
