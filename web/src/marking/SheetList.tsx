import { CircleCheck, Hand } from "lucide-react";
import { Avatar } from "../people/Avatar";
import { isMe, nameOf } from "../people/me";
import { IconButton } from "../ui/IconButton";
import { isWhole, joints, type Sheet } from "./sheets";

interface Props {
  sheets: Sheet[];
  current: Sheet;
  onVisit: (sheet: Sheet) => void;
  /** Left out for someone who may only look. */
  onClaim?: (sheet: Sheet, claimed: boolean) => void;
}

export function SheetList({ sheets, current, onVisit, onClaim }: Props) {
  const manyViews = sheets.some(({ marking }) => marking.view > 0);
  return (
    <ol className="rows" aria-label="Frames to mark">
      {sheets.map((sheet) => {
        const { key, marking, frame, markedCount, claim } = sheet;
        const mine = !!claim && isMe(claim.by);
        return (
          <li key={key} aria-current={key === current.key}>
            <button className="row-button" onClick={() => onVisit(sheet)}>
              <span className="spacer">
                {manyViews ? `View ${marking.view + 1}, frame ${frame}` : `Frame ${frame}`}
              </span>
              <small>
                {markedCount} of {joints.length}
              </small>
            </button>
            <span className="sheet-slot" title={claim && `${nameOf(claim.by)} claimed it`}>
              {claim && <Avatar person={claim.by} />}
            </span>
            {isWhole(sheet) ? (
              <CircleCheck className="sheet-slot" aria-label="Marked" />
            ) : (
              onClaim && (
                <IconButton
                  icon={Hand}
                  label={mine ? "Release" : claim ? `Take over from ${claim.by.name}` : "Claim"}
                  aria-pressed={!!claim}
                  onClick={() => onClaim(sheet, !mine)}
                />
              )
            )}
          </li>
        );
      })}
    </ol>
  );
}
