export const CalibrationField = ({ onChange }: { onChange: (file?: File) => void }) => (
  <label className="field">
    <span>Calibration, if you have one (Pose2Sim or Anipose TOML)</span>
    <input type="file" accept=".toml" onChange={({ target }) => onChange(target.files?.[0])} />
  </label>
);
