import { useMutation } from "@tanstack/react-query";
import { SlidersHorizontal } from "lucide-react";
import { useState } from "react";
import type { Footage } from "@/shared/api/take";
import { FormDialog } from "@/shared/ui/FormDialog";
import { footageDraftOf, footageOf, wholeFootage } from "@/features/capture-options/footageDraft";
import { FootageFields } from "@/features/capture-options/FootageFields";
import { PerformerField } from "@/features/performers/PerformerField";
import { SilhouetteFields } from "./SilhouetteFields";
import { useUploads } from "./uploads";

/** The rarer options for the files that are added next. The button counts those in force. */
export function UploadOptions() {
  const [open, setOpen] = useState(false);
  const { performer, footage, silhouette } = useUploads();
  const changed = (Object.keys(footage) as (keyof Footage)[]).filter((key) => footage[key] !== wholeFootage[key]);
  const count = changed.length + Object.values(silhouette).flat().length + (performer ? 1 : 0);
  return (
    <>
      <button className="button" onClick={() => setOpen(true)}>
        <SlidersHorizontal /> Options{count > 0 && ` (${count})`}
      </button>
      {open && <OptionsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function OptionsDialog({ onClose }: { onClose: () => void }) {
  const [performer, setPerformer] = useState(useUploads.getState().performer);
  const [draft, setDraft] = useState(footageDraftOf(useUploads.getState().footage));
  const [files, setFiles] = useState(useUploads.getState().silhouette);
  const silhouette = draft.tracker === "silhouette" ? files : {};
  const apply = useMutation({
    mutationFn: () => Promise.resolve(void useUploads.setState({ performer, footage: footageOf(draft), silhouette })),
  });
  return (
    <FormDialog title="For the files that you add next" verb="Apply" mutation={apply} onClose={onClose}>
      <PerformerField lengths={performer} onChange={setPerformer} />
      <FootageFields draft={draft} onChange={setDraft} />
      <p className="muted">
        Start and end trim the file. For slow motion that was saved to play slowly, give the rate at which it was
        recorded, such as 240.
      </p>
      {draft.tracker === "silhouette" && <SilhouetteFields files={files} onChange={setFiles} />}
    </FormDialog>
  );
}
