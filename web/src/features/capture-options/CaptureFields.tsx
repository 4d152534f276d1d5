import { useId, useState } from "react";
import "./capture-options.css";
import { type CaptureDraft, captureFields, faultIn } from "./captureDraft";

const hints = {
  heightMetres: "The performer's standing height, in metres",
  focalLengthMillimetres: "The lens's 35 mm equivalent; a phone's main camera is about 26 mm",
};

export function CaptureFields({ draft, onChange }: { draft: CaptureDraft; onChange: (draft: CaptureDraft) => void }) {
  const faultId = useId();
  // "2" on the way to "26" is no mistake, so a field is judged once it is left or entered.
  const [typing, setTyping] = useState(false);
  const fault = typing ? undefined : faultIn(draft);

  return (
    <div className="capture-fields">
      {captureFields.map(({ key, label, unit }) => (
        <label key={key} className="field" title={hints[key]}>
          <span>{label}</span>
          <span className="input-with-unit">
            <input
              value={draft[key]}
              inputMode="decimal"
              placeholder="Auto"
              autoComplete="off"
              aria-invalid={fault?.key === key}
              aria-errormessage={faultId}
              onChange={(event) => {
                setTyping(true);
                onChange({ ...draft, [key]: event.target.value });
              }}
              onKeyDown={(event) => event.key === "Enter" && setTyping(false)}
              onBlur={() => setTyping(false)}
            />
            <span>{unit}</span>
          </span>
        </label>
      ))}
      {fault && (
        <p id={faultId} className="error-text" role="alert">
          {fault.message}
        </p>
      )}
    </div>
  );
}
