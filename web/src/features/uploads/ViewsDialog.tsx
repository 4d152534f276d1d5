import { useMutation } from "@tanstack/react-query";
import { ArrowUp, Cctv, X } from "lucide-react";
import { useState } from "react";
import { byName } from "@/shared/files/byName";
import { FormDialog } from "@/shared/ui/FormDialog";
import { IconButton } from "@/shared/ui/IconButton";
import { CalibrationField } from "@/features/calibration/CalibrationField";
import { offsetIn } from "@/features/capture-options/offsets";
import { addViews, useUploads, videoTypes, type ViewFiles } from "./uploads";
import "./uploads.css";

const mostViews = 8;

export const ViewsButton = () => (
  <button className="button" onClick={() => useUploads.setState({ pendingViews: { videos: [] } })}>
    <Cctv /> Several cameras
  </button>
);

/** Gathers the videos of one take, in order. */
export function ViewsDialog({ files }: { files: ViewFiles }) {
  const rowOf = (file: File) => ({ file, offset: "" });
  const [rows, setRows] = useState(byName(files.videos).map(rowOf));
  const [calibration, setCalibration] = useState(files.calibration);
  const add = useMutation({
    mutationFn: () => {
      if (rows.length < 2 || rows.length > mostViews) throw new Error(`Choose from 2 to ${mostViews} videos.`);
      const offsetsSeconds = rows.map(({ offset }, index) => (index === 0 ? 0 : offsetIn(offset)));
      return Promise.resolve(addViews({ videos: rows.map(({ file }) => file), calibration, offsetsSeconds }));
    },
  });

  return (
    <FormDialog
      title="One take from several cameras"
      verb="Add"
      mutation={add}
      onClose={() => useUploads.setState({ pendingViews: null })}
    >
      <p className="muted">
        Two to eight videos of the same performance, from cameras that stay in their places. They may start at any time.
        The first one sets the take's length.
      </p>
      <label className="field">
        <span>Videos</span>
        <input
          type="file"
          className="adds-files"
          accept={videoTypes}
          multiple
          onChange={({ target }) => {
            setRows([...rows, ...byName(target.files).map(rowOf)]);
            target.value = "";
          }}
        />
      </label>
      <ol className="view-files">
        {rows.map((row, index) => (
          <li key={index}>
            <span className="truncate" title={row.file.name}>
              {index + 1}. {row.file.name}
            </span>
            {index > 0 && (
              <>
                <span className="field" title="Seconds by which it started after the first. Otherwise found.">
                  <span className="input-with-unit">
                    <input
                      aria-label={`Start of view ${index + 1}, after the first`}
                      placeholder="Start: auto"
                      value={row.offset}
                      onChange={({ target }) => setRows(rows.with(index, { ...row, offset: target.value }))}
                    />
                    <span>s</span>
                  </span>
                </span>
                <IconButton
                  icon={ArrowUp}
                  label={`Move ${row.file.name} up`}
                  onClick={() => setRows(rows.toSpliced(index, 1).toSpliced(index - 1, 0, row))}
                />
              </>
            )}
            <IconButton icon={X} label={`Remove ${row.file.name}`} onClick={() => setRows(rows.toSpliced(index, 1))} />
          </li>
        ))}
      </ol>
      {files.calibration ? (
        <p>The cameras are those of {files.calibration.name}, in its order.</p>
      ) : (
        <CalibrationField onChange={setCalibration} />
      )}
    </FormDialog>
  );
}
