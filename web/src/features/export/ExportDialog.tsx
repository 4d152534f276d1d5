import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { request } from "@/shared/api/http";
import { motionUrl } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { saveFile } from "@/shared/files/saveFile";
import { FormDialog } from "@/shared/ui/FormDialog";
import { NumberField } from "@/shared/ui/NumberField";
import { rangeIn, rateIn } from "@/features/capture-options/footageDraft";
import { formats } from "@/features/takes/formats";

export function ExportDialog({ take, onClose }: { take: Take; onClose: () => void }) {
  const [typed, setTyped] = useState({ format: "bvh", units: "", fps: "", start: "", end: "" });
  const [inPlace, setInPlace] = useState(false);
  const format = formats.find(({ extension }) => extension === typed.format);
  const bound = (key: keyof typeof typed) => ({
    value: typed[key],
    onChange: (text: string) => setTyped({ ...typed, [key]: text }),
  });

  // Fetched and not linked to, so that a range with no frame gives its reason here.
  const download = useMutation({
    mutationFn: async () => {
      const [start, end] = rangeIn(typed.start, typed.end);
      const query = {
        fps: rateIn(typed.fps)?.toString(),
        units: (format?.units && typed.units) || undefined,
        start: start?.toString(),
        end: end?.toString(),
        inPlace: String(inPlace),
      };
      const answer = await request(motionUrl(take.id, format?.extension ?? "bvh", query), {});
      const [, name = `motion.${typed.format}`] =
        /filename\*=UTF-8''([^;]+)/i.exec(answer.headers.get("Content-Disposition") ?? "") ?? [];
      saveFile(await answer.blob(), decodeURIComponent(name));
    },
  });

  return (
    <FormDialog title="Download with options" verb="Download" mutation={download} onClose={onClose}>
      <div className="field-row">
        <label className="field">
          <span>Format</span>
          <select value={typed.format} onChange={({ target }) => setTyped({ ...typed, format: target.value })}>
            {formats.map(({ extension, name }) => (
              <option key={extension} value={extension}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label className="field">
          <span>Units</span>
          <select
            disabled={!format?.units}
            value={format?.units ? typed.units || format.units : "m"}
            onChange={({ target }) => setTyped({ ...typed, units: target.value })}
          >
            <option value="m">Metres</option>
            <option value="cm">Centimetres</option>
            <option value="mm">Millimetres</option>
          </select>
        </label>
      </div>
      <p className="muted">{format?.purpose}</p>
      <div className="field-row">
        <NumberField label="Start" unit="s" placeholder="0" {...bound("start")} />
        <NumberField label="End" unit="s" placeholder={take.durationSeconds?.toFixed(1)} {...bound("end")} />
        <NumberField label="Frame rate" unit="fps" placeholder="Same" {...bound("fps")} />
      </div>
      <label className="row">
        <input type="checkbox" checked={inPlace} onChange={({ target }) => setInPlace(target.checked)} /> In place: hold
        the hips over the origin
      </label>
    </FormDialog>
  );
}
