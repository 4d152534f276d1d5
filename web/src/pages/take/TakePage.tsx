import { lazy, Suspense } from "react";
import { ApiError } from "@/shared/api/ApiError";
import { useTake } from "@/shared/api/queries";
import { hasResult } from "@/shared/api/take";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { Loading } from "@/shared/ui/Notice";
import { NotFoundPage } from "@/features/layout/NotFoundPage";
import { TopBar } from "@/features/layout/TopBar";
import { BoxPage } from "./BoxPage";
import { MarkingPage } from "./MarkingPage";
import { TakeBar } from "./TakeBar";
import { UnsolvedTake } from "./UnsolvedTake";
import { VersionBanner } from "./VersionBanner";

/** The library does without Three.js, which is most of the page's weight. */
const SolvedTake = lazy(() => import("./SolvedTake"));

export function TakePage({ id, subpage }: { id: string; subpage?: string }) {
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
      <TakeBar take={take} offersMarking={!subpage} />
      <VersionBanner key={take.id} take={take} />
      {subpage === "marks" ? (
        <MarkingPage take={take} />
      ) : subpage === "box" && take.hasVideo ? (
        <BoxPage take={take} />
      ) : hasResult(take) && !take.showsRetryFrames ? (
        <Suspense fallback={<Loading what="the motion" />}>
          <SolvedTake take={take} />
        </Suspense>
      ) : (
        <UnsolvedTake take={take} />
      )}
    </>
  );
}
