import { useMutation } from "@tanstack/react-query";
import { Plus, X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { uploadCalibration } from "@/shared/api/calibrations";
import { byName } from "@/shared/files/byName";
import { ErrorText } from "@/shared/ui/ErrorText";
import { formatBytes } from "@/shared/ui/format";
import { HiddenFileInput } from "@/shared/ui/HiddenFileInput";
import { IconButton } from "@/shared/ui/IconButton";
import { NumberField } from "@/shared/ui/NumberField";
import { Progress } from "@/shared/ui/Progress";
import "@/shared/ui/roster.css";
import { useDropTarget } from "@/features/uploads/dropTarget";

export function WandForm({ onSent }: { onSent: () => unknown }) {
  const [videos, setVideos] = useState<File[]>([]);
  const [bar, setBar] = useState("");
  const [share, setShare] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const { mutate, isPending, error } = useMutation({
    mutationFn: () => uploadCalibration(videos, bar, setShare),
    onSuccess: () => {
      setVideos([]);
      return onSent();
    },
  });

  const add = (files: File[]) => setVideos((videos) => [...videos, ...byName(files)]);
  useEffect(() => {
    const words = { title: "Drop the bar's videos", detail: "One from each camera. They are ordered by name." };
    useDropTarget.setState({ target: { ...words, take: add } });
    return () => useDropTarget.setState({ target: null });
  }, []);

  return (
    <form
      className="bar-form"
      onSubmit={(event) => {
        event.preventDefault();
        mutate();
      }}
    >
      <ol className="roster" aria-label="Videos">
        {videos.map((video, index) => (
          <li key={index}>
            <span className="roster-mark">{index + 1}</span>
            <div className="truncate">{video.name}</div>
            <span className="muted">{formatBytes(video.size)}</span>
            <IconButton
              icon={X}
              label={`Remove ${video.name}`}
              disabled={isPending}
              onClick={() => setVideos(videos.toSpliced(index, 1))}
            />
          </li>
        ))}
      </ol>
      <div className="bar-fields">
        <button type="button" className="button" disabled={isPending} onClick={() => input.current?.click()}>
          <Plus /> Add videos
        </button>
        <NumberField label="Bar, centre to centre" unit="m" placeholder="0.60" required value={bar} onChange={setBar} />
        <button className="button primary" disabled={isPending || videos.length < 2}>
          Calibrate
        </button>
      </div>
      <HiddenFileInput ref={input} aria-label="Videos of the bar" multiple onFiles={add} />
      {isPending && <Progress label="Uploading" share={share} />}
      {error ? (
        <ErrorText text={error.message} />
      ) : (
        <p className="muted">From two to eight videos, one from each camera, in the order that your takes will have.</p>
      )}
    </form>
  );
}
