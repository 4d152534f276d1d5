import { X } from "lucide-react";
import { byName } from "@/shared/files/byName";
import { IconButton } from "@/shared/ui/IconButton";
import type { SilhouetteFiles } from "./silhouetteFiles";

const fields = [
  ["background", "Background picture", "image/*", "The scene with nobody in it, for a performer who stays in place."],
  ["mask", "Mask video", undefined, "White on the performer, frame for frame. With one, the camera may move."],
] as const;

interface Props {
  files: SilhouetteFiles;
  onChange: (files: SilhouetteFiles) => void;
}

export function SilhouetteFields({ files, onChange }: Props) {
  return fields.map(([part, label, accept, hint]) =>
    files[part]?.length ? (
      <div key={part} className="chosen-files">
        <p>
          <span className="muted">{label}:</span> {files[part].map(({ name }) => name).join(", ")}
        </p>
        <IconButton icon={X} label={`Remove the ${part}`} onClick={() => onChange({ ...files, [part]: [] })} />
      </div>
    ) : (
      <label key={part} className="field">
        <span>{label}, if you have one</span>
        <input
          type="file"
          accept={accept}
          multiple
          onChange={({ target }) => onChange({ ...files, [part]: byName(target.files) })}
        />
        <small className="muted">{hint}</small>
      </label>
    ),
  );
}
