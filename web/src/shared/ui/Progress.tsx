import { formatPercent } from "./format";

/** @param share From 0 to 1; left out while nothing has begun. */
export function Progress({ label, share }: { label: string; share?: number }) {
  return (
    <div className="progress">
      <span>{label}</span>
      <span className="muted">{share !== undefined && formatPercent(share)}</span>
      <progress aria-label={label} value={share ?? 0} />
    </div>
  );
}
