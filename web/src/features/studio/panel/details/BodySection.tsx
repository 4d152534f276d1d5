import { Download, TriangleAlert } from "lucide-react";
import { bodyGlbUrl } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { useStudioState } from "../../ui/context";

const girths = [
  ["chest", "Chest"],
  ["waist", "Waist"],
  ["hips", "Hips"],
  ["upperArm", "Upper arm"],
  ["thigh", "Thigh"],
  ["calf", "Calf"],
] as const;

const remarks = {
  fitting: "The performer's shape is being fitted. Until then the body has the default build.",
  fitted: "Girths are estimated from the video, clothes included, and are only as right as the height.",
  default: "The body has the default build for this height.",
};

export function BodySection({ take }: { take: Take }) {
  const body = useStudioState("body");
  if (!body) return null;
  const { status, heightMetres, girthsMetres, warnings } = body;

  return (
    <section aria-label="Body">
      <h3>Body</h3>
      {warnings.length > 0 && (
        <ul className="warnings">
          {warnings.map((warning) => (
            <li key={warning}>
              <TriangleAlert size={14} /> {warning}
            </li>
          ))}
        </ul>
      )}
      {girthsMetres && (
        <dl>
          <Estimate name="Sole to crown" metres={heightMetres} />
          {girths.map(([girth, name]) => (
            <Estimate key={girth} name={name} metres={girthsMetres[girth]} />
          ))}
        </dl>
      )}
      {(status !== "default" || warnings.length === 0) && <p className="muted">{remarks[status]}</p>}
      <a className="button" href={bodyGlbUrl(take.id)} download>
        <Download /> The body alone, as GLB
      </a>
    </section>
  );
}

function Estimate({ name, metres }: { name: string; metres: number }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        <small>about</small> {(100 * metres).toFixed(0)} cm
      </dd>
    </div>
  );
}
