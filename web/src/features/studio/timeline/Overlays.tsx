import { Avatar } from "@/shared/people/Avatar";
import { colourOf } from "@/shared/people/avatarStyle";
import { shareOf } from "../state/visibleRange";
import { useStudioState } from "../ui/context";

/** Across all lanes: the chosen frames, and other people's playheads. */
export function Overlays() {
  const [range, span, others] = [useStudioState("range"), useStudioState("span"), useStudioState("others")];
  const left = (frame: number) => `${100 * shareOf(range, frame)}%`;
  return (
    <>
      {span && (
        <div
          className="span"
          style={{ left: left(span[0]), width: `${(100 * (span[1] - span[0] + 1)) / range.span}%` }}
        />
      )}
      {others.map(({ connectionId, person, frame }) => (
        <div
          key={connectionId}
          className="other-playhead"
          style={{ left: left(frame + 0.5), background: colourOf(person) }}
        >
          <Avatar person={person} />
        </div>
      ))}
    </>
  );
}
