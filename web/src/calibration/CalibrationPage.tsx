import { useQuery } from "@tanstack/react-query";
import { Setting, SettingsPage } from "../accounts/Settings";
import { listCalibrations } from "../api/calibrations";
import { reload } from "../takes/queries";
import { LoadFailure } from "../ui/LoadFailure";
import { BarForm } from "./BarForm";
import "./calibration.css";
import { CalibrationResult } from "./CalibrationResult";

const queryKey = ["calibrations"];

export function CalibrationPage() {
  const { data, error, refetch } = useQuery({
    queryKey,
    queryFn: ({ signal }) => listCalibrations(signal),
    // The hub speaks only of takes.
    refetchInterval: ({ state }) => state.data?.some(({ status }) => ["queued", "running"].includes(status)) && 1000,
  });
  return (
    <SettingsPage title="Calibrate cameras">
      <Setting
        title="Wave a bar"
        detail="Several cameras work without this. A bar adds true size and measures each lens, for as long as the cameras stay where they are."
      >
        <ol className="bar-steps muted">
          <li>Fix a ball of a vivid colour, or a round lamp, to each end of a stick about 60 cm long.</li>
          <li>Set up the cameras as for the take, and start them in any order.</li>
          <li>Wave the bar slowly for 20 seconds: high and low, near and far, turning it every way.</li>
        </ol>
        <BarForm onSent={() => reload(queryKey)} />
      </Setting>
      {data?.map((one) => (
        <CalibrationResult key={one.id} calibration={one} onDeleted={() => reload(queryKey)} />
      ))}
      {!data && error && <LoadFailure what="the calibrations" error={error} onRetry={refetch} />}
    </SettingsPage>
  );
}
