import { useMutation } from "@tanstack/react-query";
import { Download, RotateCw } from "lucide-react";
import { useState } from "react";
import { reloadTake } from "@/shared/api/queries";
import { calibrationUrl } from "@/shared/api/results";
import { isEditable, isWorking, type Take } from "@/shared/api/take";
import type { Motion } from "@/shared/motion/motion";
import { ErrorText } from "@/shared/ui/ErrorText";
import { NumberField } from "@/shared/ui/NumberField";
import { CalibrationField } from "@/features/calibration/CalibrationField";
import { nameOfView } from "@/features/takes/nameOfView";
import "./capture-options.css";
import { foundOffset, offsetIn } from "./offsets";
import { retryWith } from "./retryWith";

/** How each view went with the others, if there is a motion, and the ways to overrule that. */
export function ViewsSection({ take, motion }: { take: Take; motion?: Motion }) {
  const [typed, setTyped] = useState(take.views.map(({ offsetSeconds }) => String(offsetSeconds ?? "")));
  const [file, setFile] = useState<File>();
  const [keepsCalibration, setKeepsCalibration] = useState(true);
  const solve = useMutation({
    mutationFn: async () => {
      const calibration = file ? await textOf(file) : keepsCalibration ? undefined : "";
      return retryWith(take, {}, { offsetsSeconds: typed.map(offsetIn), calibration });
    },
    onSuccess: () => reloadTake(take.id),
  });

  return (
    <section className="views-section">
      <h3>Views</h3>
      <form
        className="form"
        onSubmit={(event) => {
          event.preventDefault();
          solve.mutate();
        }}
      >
        <ul className="view-reports" aria-label="Views">
          {take.views.map((_, index) => {
            const view = motion?.views.find((view) => view.index === index);
            if (!motion && index === 0) return null;
            return (
              <li key={index}>
                <strong className="truncate">{nameOfView(take, index)}</strong>
                {motion && <p>{view?.report ?? "Left out; see the warning above."}</p>}
                {index > 0 && isEditable(take) && (
                  <NumberField
                    label={`Start of view ${index + 1}, after the first`}
                    unit="s"
                    title="Seconds by which this file started after the first file; negative if before"
                    placeholder={(motion && foundOffset(take.footage, motion, index)?.toFixed(3)) ?? "Auto"}
                    value={typed[index]}
                    onChange={(text) => setTyped(typed.with(index, text))}
                  />
                )}
              </li>
            );
          })}
        </ul>
        {isEditable(take) && (
          <>
            {take.hasCalibration && !file && (
              <label className="row">
                <input
                  type="checkbox"
                  checked={keepsCalibration}
                  onChange={({ target }) => setKeepsCalibration(target.checked)}
                />
                Use the calibration that was given
              </label>
            )}
            <CalibrationField onChange={setFile} />
            <ErrorText text={solve.error?.message} />
            <button className="button" disabled={solve.isPending || isWorking(take)}>
              <RotateCw /> Match the views again
            </button>
          </>
        )}
        {motion && (
          <a className="button" href={calibrationUrl(take.id)} download>
            <Download /> Save these cameras
          </a>
        )}
      </form>
    </section>
  );
}

/** `File.text` knows only UTF-8; a reader also goes by a UTF-16 byte-order mark. */
const textOf = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsText(file);
  });
