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
  const subject = [take.hasOutdatedSolver, take.hasOutdatedTracker, take.earlierResult?.id].join();
  const message = messageFor(take);
  if (!message || dismissed === subject || !isEditable(take) || isWorking(take)) return null;

  function dismiss() {
    persistentStorage.put(key, subject);
    setDismissed(subject);
  }

  return (
    <div className="banner" role="note" aria-label="Solver version">
      <Info /> <span>{message}</span>
      {!take.hasOutdatedSolver && <GoBackButton take={take} />}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}

const messageFor = ({ hasOutdatedSolver, hasOutdatedTracker, earlierResult }: Take) =>
  hasOutdatedSolver
    ? "Another version of MocapWeb solved this take. Any edit solves all of it again, which may change other parts too. You can go back afterwards."
    : earlierResult
      ? "This version of MocapWeb has solved the take again. The result from before is kept."
      : hasOutdatedTracker &&
        "Another version of MocapWeb tracked this take. Solve again tracks it anew, which may change the motion. You can go back afterwards.";
