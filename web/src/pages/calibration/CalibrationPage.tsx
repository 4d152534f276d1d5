import { LoadFailure } from "@/shared/ui/LoadFailure";
import { reloadCalibrations, useCalibrations } from "@/features/calibration/queries";
import { Setting, SettingsLayout } from "@/features/layout/SettingsLayout";
import "./calibration.css";
import { CalibrationResult } from "./CalibrationResult";
import { WandForm } from "./WandForm";

export function CalibrationPage() {
  const { data, error, refetch } = useCalibrations();
  return (
    <SettingsLayout title="Calibrate cameras">
      <Setting
        title="Wave a bar"
        detail="Several cameras work without this. A bar adds true size and measures each lens, for as long as the cameras stay where they are."
      >
        <ol className="bar-steps muted">
          <li>Fix a ball of a vivid colour, or a round lamp, to each end of a stick about 60 cm long.</li>
          <li>Set up the cameras as for the take, and start them in any order.</li>
          <li>Wave the bar slowly for 20 seconds: high and low, near and far, turning it every way.</li>
        </ol>
        <WandForm onSent={reloadCalibrations} />
      </Setting>
      {data?.map((one) => (
        <CalibrationResult key={one.id} calibration={one} onDeleted={reloadCalibrations} />
      ))}
      {!data && error && <LoadFailure what="the calibrations" error={error} onRetry={refetch} />}
    </SettingsLayout>
  );
}
