import { PersonStanding, Ruler, Video } from "lucide-react";
import { PickButton } from "@/features/uploads/PickButton";
import { RunnerIcon } from "./RunnerIcon";

const tips = [
  { Icon: PersonStanding, title: "One performer", text: "Keep the whole body in the picture, feet included." },
  { Icon: Video, title: "A still camera", text: "Any phone will do. Stand it on a tripod or a shelf." },
  { Icon: Ruler, title: "True scale", text: "Give the performer's height, now or afterwards." },
];

export function EmptyLibrary() {
  return (
    <section className="empty-library">
      <RunnerIcon />
      <h2>Drop a video to capture your first take</h2>
      <p className="muted">It comes back as 3D motion that you can turn around and download as BVH.</p>
      <PickButton />
      <ul>
        {tips.map(({ Icon, title, text }) => (
          <li key={title}>
            <Icon size={18} />
            <h3>{title}</h3>
            <p className="muted">{text}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}
