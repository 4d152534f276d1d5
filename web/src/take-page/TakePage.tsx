import { lazy, Suspense } from "react";
import { ApiError } from "../api/ApiError";
import { hasResult } from "../api/take";
import { NotFoundPage } from "../app/NotFoundPage";
import { TopBar } from "../app/TopBar";
import { BoxPage } from "../marking/BoxPage";
import { MarkingPage } from "../marking/MarkingPage";
import { useTake } from "../takes/queries";
import { LoadFailure } from "../ui/LoadFailure";
import { Loading } from "../ui/Notice";
import { TakeBar } from "./TakeBar";
import { UnsolvedTake } from "./UnsolvedTake";

/** The library does without Three.js, which is most of the page's weight. */
const SolvedTake = lazy(() => import("./SolvedTake"));

export function TakePage({ id, task }: { id: string; task?: string }) {
  const { data: take, error, refetch } = useTake(id);

  if (error instanceof ApiError && error.status === 404) {
    return (
      <NotFoundPage title="There is no such take" detail="It may have been deleted, or the link may be incomplete." />
    );
  }

  if (!take) {
    return (
      <>
        <TopBar />
        {error ? <LoadFailure what="the take" error={error} onRetry={refetch} /> : <Loading what="the take" />}
      </>
    );
  }

  return (
    <>
      <TakeBar take={take} offersMarking={!task} />
      {task === "marks" ? (
        <MarkingPage take={take} />
      ) : task === "box" && take.hasVideo ? (
        <BoxPage take={take} />
      ) : hasResult(take) ? (
        <Suspense fallback={<Loading what="the motion" />}>
          <SolvedTake take={take} />
        </Suspense>
      ) : (
        <UnsolvedTake take={take} />
      )}
    </>
  );
}
