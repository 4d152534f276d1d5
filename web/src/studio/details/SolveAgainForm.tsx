import { useMutation } from "@tanstack/react-query";
import { RotateCw } from "lucide-react";
import { useState } from "react";
import { retryTake } from "../../api/routes";
import { isWorking, type Take } from "../../api/take";
import { footageDraftOf, footageOf } from "../../footage/footageDraft";
import { FootageFields } from "../../footage/FootageFields";
import { PerformerField } from "../../performers/PerformerField";
import { draftOf, faultIn, optionsOf } from "../../takes/captureDraft";
import { CaptureFields } from "../../takes/CaptureFields";
import { reloadTake } from "../../takes/queries";
import { ErrorText } from "../../ui/ErrorText";

export function SolveAgainForm({ take }: { take: Take }) {
  const [draft, setDraft] = useState(draftOf(take));
  const [performer, setPerformer] = useState(take.performer);
  const [footage, setFootage] = useState(footageDraftOf(take.footage));
  const solve = useMutation({
    mutationFn: () => retryTake(take.id, { ...optionsOf(draft), performer, footage: footageOf(footage, take.footage) }),
    onSuccess: () => reloadTake(take.id),
  });

  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!faultIn(draft)) solve.mutate();
      }}
    >
      <p className="muted">The height sets the scale. The focal length is the 35 mm equivalent.</p>
      <CaptureFields draft={draft} onChange={setDraft} />
      <PerformerField
        build={performer}
        onChange={(build) => {
          setPerformer(build);
          // A height would resize the performer.
          if (build) setDraft({ ...draft, heightMetres: "" });
        }}
      />
      <FootageFields draft={footage} onChange={setFootage} />
      <ErrorText text={solve.error?.message} />
      <button className="button" disabled={solve.isPending || isWorking(take)}>
        <RotateCw /> Solve again
      </button>
    </form>
  );
}
