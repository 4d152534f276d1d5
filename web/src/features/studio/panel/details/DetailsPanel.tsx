import { TriangleAlert } from "lucide-react";
import { Fragment } from "react";
import { isEditable, type Take } from "@/shared/api/take";
import { Camera } from "@/shared/motion/camera";
import { durationOf } from "@/shared/motion/frames";
import type { Motion, Provenance } from "@/shared/motion/motion";
import { formatDate, formatDuration, formatPercent } from "@/shared/ui/format";
import { SolveAgainForm } from "@/features/capture-options/SolveAgainForm";
import { ViewsSection } from "@/features/capture-options/ViewsSection";
import { BoneLengthsSection } from "@/features/performers/BoneLengthsSection";
import { GoBackButton } from "@/features/takes/GoBackButton";
import { useStudioState } from "../../ui/context";
import { BodySection } from "./BodySection";
import "./details.css";

const provenances: Record<Provenance, string> = {
  given: "given",
  metadata: "from the file",
  estimated: "estimated",
  typical: "assumed",
};

export function DetailsPanel({ take }: { take: Take }) {
  const motion = useStudioState("motion");

  return (
    <div className="details">
      {motion.warnings.length > 0 && (
        <ul className="warnings" aria-label="Warnings">
          {motion.warnings.map((warning) => (
            <li key={warning}>
              <TriangleAlert size={14} /> {warning}
            </li>
          ))}
        </ul>
      )}
      {take.views.length > 1 && (
        <ViewsSection key={JSON.stringify([take.views, take.hasCalibration])} take={take} motion={motion} />
      )}
      <section>
        <h3>Scale and lens</h3>
        <dl>
          <Fact name="Height" value={`${motion.heightMetres.toFixed(2)} m`} source={motion.heightSource} />
          <Fact
            name="Focal length"
            value={`${new Camera(motion.views[0], 0).equivalentMillimetres.toFixed(0)} mm`}
            source={motion.views[0].focalSource}
          />
        </dl>
        {isEditable(take) && (
          <SolveAgainForm
            key={JSON.stringify([
              take.heightMetres,
              take.focalLengthMillimetres,
              take.performer,
              take.footage,
              take.attempted,
            ])}
            take={take}
          />
        )}
      </section>
      <BodySection take={take} />
      <BoneLengthsSection take={take} motion={motion} />
      <Footage take={take} motion={motion} />
      <SolvedWith take={take} />
    </div>
  );
}

function Footage({ take, motion: { times, observed, views } }: { take: Take; motion: Motion }) {
  const seconds = durationOf(times);
  return (
    <section>
      <h3>Footage</h3>
      <dl>
        <Fact name="Length" value={formatDuration(take.durationSeconds ?? seconds)} />
        <Fact name="Frames" value={times.length.toLocaleString("en")} />
        {seconds > 0 && <Fact name="Frame rate" value={`${Number((times.length / seconds).toFixed(2))} fps`} />}
        <Fact name="Picture" value={`${views[0].width} × ${views[0].height}`} />
        <Fact
          name="Performer seen"
          value={formatPercent(observed.reduce((sum, seen) => sum + seen, 0) / times.length)}
        />
        <Fact name="Added" value={formatDate(take.createdAt)} />
      </dl>
    </section>
  );
}

function SolvedWith({ take }: { take: Take }) {
  const unknown = "Not recorded";
  return (
    <section aria-label="Solved with">
      <h3>Solved with</h3>
      <dl>
        <Fact name="Solver" value={take.solvedWith?.solver ?? unknown} />
        <Fact name="Tracker" value={take.solvedWith?.tracker ?? unknown} />
      </dl>
      {take.earlierResults.length > 0 && <h3>Kept results</h3>}
      {take.earlierResults.map((result) => (
        <Fragment key={result.id}>
          <dl>
            <Fact name={formatDate(result.solvedAt)} value={result.solvedWith?.solver ?? "First release"} />
          </dl>
          <GoBackButton take={take} result={result} />
        </Fragment>
      ))}
    </section>
  );
}

function Fact({ name, value, source }: { name: string; value: string; source?: Provenance }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        {source && <small>{provenances[source]}</small>} {value}
      </dd>
    </div>
  );
}
