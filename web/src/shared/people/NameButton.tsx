import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { renameMe, useMe } from "@/shared/api/me";
import { FormDialog } from "@/shared/ui/FormDialog";
import { Avatar } from "./Avatar";

export function NameButton() {
  const me = useMe();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button className="chip person" title="Change your name" onClick={() => setAsking(true)}>
        <Avatar person={me} /> <span className="truncate">{me.name}</span>
      </button>
      {asking && <NameDialog onClose={() => setAsking(false)} />}
    </>
  );
}

function NameDialog({ onClose }: { onClose: () => void }) {
  const [name, setName] = useState(useMe().name);
  // A name travels in a header: one line, and no half of a surrogate pair.
  const line = name.replace(/[\p{Cc}\p{Cs}]/gu, " ").trim();
  const rename = useMutation({
    mutationFn: () => (line ? Promise.resolve(renameMe(line)) : Promise.reject(new Error("Give a name."))),
  });
  return (
    <FormDialog title="Your name" verb="Save" mutation={rename} onClose={onClose}>
      <label className="field">
        <span>Others see it on your playhead, and on your edits and comments from now on.</span>
        <input
          aria-label="Name"
          required
          maxLength={60}
          value={name}
          onChange={(event) => setName(event.target.value)}
          onFocus={(event) => event.target.select()}
        />
      </label>
    </FormDialog>
  );
}
