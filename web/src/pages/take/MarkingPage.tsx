import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ApiError } from "@/shared/api/ApiError";
import { getMarking } from "@/shared/api/marking";
import { isWorking, type Take } from "@/shared/api/take";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { Loading } from "@/shared/ui/Notice";
import "@/shared/ui/panel.css";
import { emptySnapshot } from "@/features/annotations/changes";
import { useEditSession } from "@/features/annotations/useEditSession";
import "@/features/marking/marking.css";
import { MarkingWorkspace } from "@/features/marking/MarkingWorkspace";
import { UnsolvedTake } from "./UnsolvedTake";

export function MarkingPage({ take }: { take: Take }) {
  const live = useEditSession(take);
  const {
    data: markings,
    error,
    refetch,
  } = useQuery({
    // Each mark changes the guesses, and a run that ends may have found the figure afresh.
    queryKey: ["marking", take.id, live.snapshot.revision, isWorking(take)],
    queryFn: ({ signal }) => getMarking(take.id, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  if (error instanceof ApiError && error.status === 409 && take.status !== "done") return <UnsolvedTake take={take} />;
  if (error) return <LoadFailure what="the frames to mark" error={error} onRetry={refetch} />;
  if (!markings || live.snapshot.revision === emptySnapshot.revision) return <Loading what="the frames to mark" />;
  return <MarkingWorkspace take={take} markings={markings} {...live} />;
}
