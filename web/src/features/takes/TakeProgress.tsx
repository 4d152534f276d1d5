import { useQuery } from "@tanstack/react-query";
import { queryKeys } from "@/shared/api/queries";
import type { Take } from "@/shared/api/take";
import { getQueue } from "@/shared/api/takeRoutes";
import { formatCount } from "@/shared/ui/format";
import { Progress } from "@/shared/ui/Progress";
import { activityOf } from "./stages";

/** How far a running take has come, or where a queued one stands. */
export function TakeProgress({ take }: { take: Take }) {
  const queued = take.status === "queued";
  const { data: queue } = useQuery({
    queryKey: queryKeys.queue,
    queryFn: ({ signal }) => getQueue(signal),
    enabled: queued,
  });
  const place = queued ? queue?.positions[take.id] : undefined;
  const wait = place === undefined ? "" : place === 1 ? ", next in line" : `, behind ${formatCount(place - 1, "take")}`;
  return <Progress label={activityOf(take) + wait} share={queued ? undefined : take.progress} />;
}
