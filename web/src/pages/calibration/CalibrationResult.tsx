import { useMutation } from "@tanstack/react-query";
import { Download, Trash2, TriangleAlert } from "lucide-react";
import { type Calibration, camerasUrl, deleteCalibration } from "@/shared/api/calibrations";
import { ErrorText } from "@/shared/ui/ErrorText";
import { formatCount, formatDate, formatPercent } from "@/shared/ui/format";
import { Progress } from "@/shared/ui/Progress";
import { Setting } from "@/features/layout/SettingsLayout";
import { CameraRigPlan } from "./CameraRigPlan";

export function CalibrationResult({ calibration, onDeleted }: { calibration: Calibration; onDeleted: () => unknown }) {
  const { id, createdAt, videos, barMetres, status, progress, cameras, lengthErrorMetres, warnings } = calibration;
  const removal = useMutation({ mutationFn: () => deleteCalibration(id), onSettled: onDeleted });
  const error = removal.error?.message ?? calibration.error;
  const measured =
    lengthErrorMetres === null ? "" : `, measured within ${(1000 * lengthErrorMetres).toFixed(1)}\u00a0mm`;
  return (
    <Setting
      title={`${formatCount(videos.length, "camera")}, ${formatDate(createdAt)}`}
      detail={`A bar of ${barMetres} m${measured}.`}
    >
      {status === "queued" && <Progress label="Waiting for a worker" />}
      {status === "running" && <Progress label="Following the bar" share={progress} />}
      {status === "done" ? (
        <div className="rig">
          <CameraRigPlan cameras={cameras} />
          <table>
            <thead>
              <tr>
                <th>Camera</th>
                <th title="The focal length, as its 35 mm equivalent">Lens</th>
                <th title="When its video starts, on the first one's clock">Starts</th>
                <th title="The share of its picture that the markers visited">Covered</th>
                <th title="The usual distance between a marker and where the result puts it">Error</th>
              </tr>
            </thead>
            <tbody>
              {cameras.map((camera, index) => (
                <tr key={index}>
                  <th className="truncate" title={videos[index]}>
                    {index + 1} <span className="muted">{videos[index]}</span>
                  </th>
                  <td>{camera.focalLengthMillimetres.toFixed(1)} mm</td>
                  <td>{camera.offsetSeconds.toFixed(2)} s</td>
                  <td>{formatPercent(camera.coverage)}</td>
                  <td>{camera.missPixels.toFixed(2)} px</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        <p className="muted truncate">{videos.map((name, index) => `${index + 1}: ${name}`).join(" · ")}</p>
      )}
      {warnings.map((warning) => (
        <p key={warning} className="banner" data-tone="warning">
          <TriangleAlert /> {warning}
        </p>
      ))}
      <ErrorText text={error} />
      {status === "done" && (
        <p className="muted">To use them, add a take with Several cameras and choose them there.</p>
      )}
      <div className="row">
        {status === "done" && (
          <a className="button" href={camerasUrl(id)} download>
            <Download /> Download cameras.toml
          </a>
        )}
        <button className="button" disabled={removal.isPending} onClick={() => removal.mutate()}>
          <Trash2 /> Delete
        </button>
      </div>
    </Setting>
  );
}
