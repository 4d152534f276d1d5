import { Ban, Check, CircleAlert, Clock, Crosshair, LoaderCircle } from "lucide-react";
import type { Take } from "@/shared/api/take";
import "./takes.css";

const looks = {
  queued: { label: "Queued", Icon: Clock },
  running: { label: "Running", Icon: LoaderCircle },
  done: { label: "Ready", Icon: Check },
  failed: { label: "Failed", Icon: CircleAlert },
  waiting: { label: "Needs marks", Icon: Crosshair },
  cancelled: { label: "Cancelled", Icon: Ban },
};

export function StatusBadge({ take }: { take: Take }) {
  const status = take.waitsFor ? "waiting" : take.status;
  const { label, Icon } = looks[status];
  return (
    <span className="status-badge" data-status={status}>
      <Icon size={12} className={status === "running" ? "spin" : undefined} />
      {label}
    </span>
  );
}
