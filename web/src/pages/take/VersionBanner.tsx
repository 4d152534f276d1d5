import { Info, X } from "lucide-react";
import { useState } from "react";
import { isEditable, isWorking, type Take } from "@/shared/api/take";
import { persistentStorage } from "@/shared/storage/jsonStorage";
import { IconButton } from "@/shared/ui/IconButton";
import { GoBackButton } from "@/features/takes/GoBackButton";

/** Tells an editor before another version of the solver changes a motion, and afterwards offers the way back. */
export function VersionBanner({ take }: { take: Take }) {
  const key = `versionBanner.${take.id}`;
  const [dismissed, setDismissed] = useState(() => persistentStorage.get<string>(key));
  const [latest] = take.earlierResults;
  const subject = [take.hasOutdatedSolver, take.hasOutdatedTracker, latest?.id].join();
  const message = messageFor(take);
  if (!message || dismissed === subject || !isEditable(take) || isWorking(take)) return null;

  function dismiss() {
    persistentStorage.put(key, subject);
    setDismissed(subject);
  }

  return (
    <div className="banner" role="note" aria-label="Solver version">
      <Info /> <span>{message}</span>
      {latest && !take.hasOutdatedSolver && <GoBackButton take={take} result={latest} />}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}

function messageFor({ hasOutdatedSolver, hasOutdatedTracker, earlierResults }: Take) {
  if (hasOutdatedSolver)
    return "Another version of MocapWeb solved this take. Any edit solves all of it again, which may change other parts too. You can go back afterwards.";
  return [
    earlierResults.length > 0 && "This version of MocapWeb has solved the take. The result from before is kept.",
    hasOutdatedTracker && "Solve again would also track the video anew, which may change the motion.",
  ]
    .filter(Boolean)
    .join(" ");
}
