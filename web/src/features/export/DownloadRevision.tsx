import type { Take } from "@/shared/api/take";
import { formatCount } from "@/shared/ui/format";

/** Says which edits a download made now would hold. */
export function DownloadRevision({ take: { revision, solvedRevision } }: { take: Take }) {
  const behind = revision - (solvedRevision ?? 0);
  return (
    <p className="menu-note" data-tone={behind > 0 ? "warning" : undefined}>
      {revision === 0 ? "As captured, with no edits." : `Holds revision ${solvedRevision}`}
      {revision > 0 && (behind > 0 ? `, without the last ${formatCount(behind, "change")}.` : ", with every edit.")}
    </p>
  );
}
