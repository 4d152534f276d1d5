import { Ban, Check, CircleAlert, Clock, LoaderCircle } from "lucide-react";
import type { TakeStatus } from "../api/take";
import "./takes.css";

const looks = {
  queued: { label: "Queued", Icon: Clock },
  running: { label: "Running", Icon: LoaderCircle },
  done: { label: "Ready", Icon: Check },
  failed: { label: "Failed", Icon: CircleAlert },
  cancelled: { label: "Cancelled", Icon: Ban },
};

export function StatusBadge({ status }: { status: TakeStatus }) {
  const { label, Icon } = looks[status];
  return (
    <span className="status-badge" data-status={status}>
      <Icon size={12} className={status === "running" ? "spin" : undefined} />
      {label}
    </span>
  );
}
