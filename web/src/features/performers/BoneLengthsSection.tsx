import { savePerformer } from "@/shared/api/performers";
import type { Take } from "@/shared/api/take";
import type { Motion } from "@/shared/motion/motion";
import { Field, Form } from "@/shared/ui/Form";
import { showToast } from "@/shared/ui/toasts";
import "./performers.css";
import { reloadPerformers } from "./queries";

/** From head to foot. Widths are stored by halves. */
const lengths = [
  ["head", "Head", 1],
  ["neck", "Neck", 1],
  ["halfShoulders", "Between the shoulders", 2],
  ["upperArm", "Upper arm", 1],
  ["forearm", "Forearm", 1],
  ["hand", "Hand", 1],
  ["torso", "Torso", 1],
  ["halfHips", "Between the hip joints", 2],
  ["thigh", "Thigh", 1],
  ["shin", "Shin", 1],
  ["ankleHeight", "Floor to ankle", 1],
  ["foot", "Foot", 1],
] as const;

export function BoneLengthsSection({ take, motion: { performer } }: { take: Take; motion: Motion }) {
  if (!performer) return null;
  const given = take.performer !== null && take.status === "done";

  return (
    <section className="bone-lengths" aria-label="Bone lengths">
      <h3>Bone lengths</h3>
      <dl>
        {lengths.map(([name, words, factor]) => (
          <div key={name}>
            <dt>{words}</dt>
            <dd>
              {!given && !performer.measured.includes(name) && <small>typical</small>}{" "}
              {(100 * factor * (performer.lengthsMetres[name] ?? NaN)).toFixed(1)} cm
            </dd>
          </div>
        ))}
      </dl>
      <p className="muted">
        {given
          ? "These are the chosen performer's."
          : "Those marked typical could not be measured in this footage. Takes of one saved performer export the same rig."}
      </p>
      <Form
        verb="Save"
        inline
        action={async ({ name = "" }) => {
          await savePerformer(name, performer);
          await reloadPerformers();
          showToast(`${name} is saved as a performer.`);
        }}
      >
        <Field label="Save as a performer" name="name" placeholder="Name" maxLength={100} autoComplete="off" />
      </Form>
    </section>
  );
}
