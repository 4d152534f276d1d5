import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { readCameras } from "@/shared/api/calibrations";
import { ErrorText } from "@/shared/ui/ErrorText";
import { formatDate } from "@/shared/ui/format";
import { useCalibrations } from "./queries";

/** A file, or one that was measured here with a bar. */
export function CalibrationField({ onChange }: { onChange: (file?: File) => void }) {
  const saved = useCalibrations().data?.filter(({ status }) => status === "done") ?? [];
  const [chosen, setChosen] = useState("");
  const load = useMutation({ mutationFn: (id: string) => (id ? readCameras(id) : Promise.resolve(undefined)) });
  function choose(id: string) {
    setChosen(id);
    onChange(undefined);
    load.mutate(id, { onSuccess: (file) => onChange(file), onError: () => setChosen("") });
  }

  return (
    <>
      {saved.length > 0 && (
        <label className="field">
          <span>Cameras measured with a bar</span>
          <select value={chosen} onChange={({ target }) => choose(target.value)}>
            <option value="">None</option>
            {saved.map(({ id, createdAt, videos }) => (
              <option key={id} value={id}>
                {formatDate(createdAt)}: {videos.join(", ")}
              </option>
            ))}
          </select>
        </label>
      )}
      <ErrorText text={load.error?.message} />
      {!chosen && (
        <label className="field">
          <span>Calibration, if you have one (Pose2Sim or Anipose TOML)</span>
          <input type="file" accept=".toml" onChange={({ target }) => onChange(target.files?.[0])} />
        </label>
      )}
    </>
  );
}
