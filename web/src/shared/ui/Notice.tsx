import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  detail?: string;
  /** What the user can do about it. */
  children?: ReactNode;
}

/** Fills a page or pane that has nothing else to show. */
export function Notice({ icon: Icon, title, detail, children }: Props) {
  return (
    <div className="notice">
      <span className="notice-icon">
        <Icon size={22} />
      </span>
      <h2>{title}</h2>
      {detail && <p className="muted">{detail}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function Loading({ what }: { what: string }) {
  return (
    <div className="notice loading" role="status">
      <LoaderCircle size={22} className="spin" />
      <p>Loading {what}…</p>
    </div>
  );
}
