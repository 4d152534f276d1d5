import { formatDate } from "@/shared/ui/format";

/** The time of day for today, and the date too before that. */
export function Timestamp({ iso }: { iso: string }) {
  const date = new Date(iso);
  const today = date.toDateString() === new Date().toDateString();
  return (
    <time dateTime={iso} title={date.toLocaleString()}>
      {today ? date.toLocaleTimeString(undefined, { timeStyle: "short" }) : formatDate(iso)}
    </time>
  );
}
