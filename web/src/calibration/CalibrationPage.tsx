import { Setting, SettingsPage } from "../accounts/Settings";
import { LoadFailure } from "../ui/LoadFailure";
import { BarForm } from "./BarForm";
import "./calibration.css";
import { CalibrationResult } from "./CalibrationResult";
import { reloadCalibrations, useCalibrations } from "./queries";

export function CalibrationPage() {
  const { data, error, refetch } = useCalibrations();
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
        <BarForm onSent={reloadCalibrations} />
      </Setting>
      {data?.map((one) => (
        <CalibrationResult key={one.id} calibration={one} onDeleted={reloadCalibrations} />
      ))}
      {!data && error && <LoadFailure what="the calibrations" error={error} onRetry={refetch} />}
    </SettingsPage>
  );
}
