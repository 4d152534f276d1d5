import { ChoiceField } from "@/shared/ui/ChoiceField";
import { NumberField } from "@/shared/ui/NumberField";
import type { FootageDraft } from "./footageDraft";
import { presets, trackers } from "./trackers";

export function FootageFields({ draft, onChange }: { draft: FootageDraft; onChange: (draft: FootageDraft) => void }) {
  const bound = (key: keyof FootageDraft) => ({
    value: draft[key],
    onChange: (text: string) => onChange({ ...draft, [key]: text }),
  });
  const onClock = "As a player shows it for the whole file";
  return (
    <>
      <ChoiceField
        label="Tracker"
        choices={trackers}
        value={draft.tracker}
        onChange={(tracker) => onChange({ ...draft, tracker })}
      />
      {draft.tracker === "neural" && (
        <ChoiceField
          label="Preset"
          choices={presets}
          value={draft.preset}
          onChange={(preset) => onChange({ ...draft, preset })}
        />
      )}
      <div className="field-row">
        <NumberField label="Start" unit="s" placeholder="0" title={onClock} {...bound("startSeconds")} />
        <NumberField label="End" unit="s" placeholder="Last" title={onClock} {...bound("endSeconds")} />
        <NumberField
          label="Recorded at"
          unit="fps"
          placeholder="Auto"
          title="The true rate of slow motion"
          {...bound("framesPerSecond")}
        />
      </div>
    </>
  );
}
