import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ApiError } from "../api/ApiError";
import { getMarking } from "../api/marking";
import { isWorking, type Take } from "../api/take";
import { emptyBoard } from "../board/changes";
import "../studio/panel/panel.css";
import { UnsolvedTake } from "../take-page/UnsolvedTake";
import { LoadFailure } from "../ui/LoadFailure";
import { Loading } from "../ui/Notice";
import "./marking.css";
import { MarkingDesk } from "./MarkingDesk";
import { useDesk } from "./useDesk";

export function MarkingPage({ take }: { take: Take }) {
  const live = useDesk(take);
  const {
    data: markings,
    error,
    refetch,
  } = useQuery({
    // Each mark changes the guesses, and a run that ends may have found the figure afresh.
    queryKey: ["marking", take.id, live.board.revision, isWorking(take)],
    queryFn: ({ signal }) => getMarking(take.id, signal),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });

  if (error instanceof ApiError && error.status === 409 && take.status !== "done") return <UnsolvedTake take={take} />;
  if (error) return <LoadFailure what="the frames to mark" error={error} onRetry={refetch} />;
  if (!markings || live.board.revision === emptyBoard.revision) return <Loading what="the frames to mark" />;
  return <MarkingDesk take={take} markings={markings} {...live} />;
}
