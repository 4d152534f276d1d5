import { useMutation } from "@tanstack/react-query";
import { RotateCw } from "lucide-react";
import { useState } from "react";
import { reloadTake } from "@/shared/api/queries";
import { isOutdated, isWorking, lastAsked, type Take } from "@/shared/api/take";
import { retryTake } from "@/shared/api/takeRoutes";
import { ErrorText } from "@/shared/ui/ErrorText";
import { PerformerField } from "@/features/performers/PerformerField";
import { draftOf, faultIn, optionsOf } from "./captureDraft";
import { CaptureFields } from "./CaptureFields";
import { footageDraftOf, footageOf } from "./footageDraft";
import { FootageFields } from "./FootageFields";

export function SolveAgainForm({ take }: { take: Take }) {
  const asked = lastAsked(take);
  const [draft, setDraft] = useState(draftOf(asked));
  const [performer, setPerformer] = useState(asked.performer);
  const [footage, setFootage] = useState(footageDraftOf(asked.footage));
  const solve = useMutation({
    mutationFn: () =>
      retryTake(take.id, { ...optionsOf(draft), performer, footage: footageOf(footage, asked.footage) }),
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
        lengths={performer}
        onChange={(lengths) => {
          setPerformer(lengths);
          // A height would resize the performer.
          if (lengths) setDraft({ ...draft, heightMetres: "" });
        }}
      />
      <FootageFields draft={footage} onChange={setFootage} />
      {isOutdated(take) && <p className="muted">This version may give another motion. The present result is kept.</p>}
      <ErrorText text={solve.error?.message} />
      <button className="button" disabled={solve.isPending || isWorking(take)}>
        <RotateCw /> Solve again
      </button>
    </form>
  );
}
