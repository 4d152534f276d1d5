import { Redirect, useSearchParams } from "wouter";
import { takesPerPage, useTakeList } from "@/shared/api/queries";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { usePageTitle } from "@/shared/ui/usePageTitle";
import { CaptureFields } from "@/features/capture-options/CaptureFields";
import { TopBar } from "@/features/layout/TopBar";
import { ImportButton } from "@/features/uploads/ImportButton";
import { PickButton } from "@/features/uploads/PickButton";
import { UploadOptions } from "@/features/uploads/UploadOptions";
import { useUploads } from "@/features/uploads/uploads";
import { ViewsButton, ViewsDialog } from "@/features/uploads/ViewsDialog";
import { EmptyLibrary } from "./EmptyLibrary";
import "./library.css";
import { Pager } from "./Pager";
import { TakeCard } from "./TakeCard";
import { UploadCard } from "./UploadCard";

export function LibraryPage() {
  usePageTitle("Takes");
  const [search] = useSearchParams();
  const page = Number(/^[1-9]\d{0,5}$/.exec(search.get("page") ?? "")?.[0] ?? 1);
  const { data: list, error, isPending, isFetching, refetch } = useTakeList(page);
  const { uploads, draft, pendingViews } = useUploads();

  const pageCount = Math.max(1, Math.ceil((list?.total ?? 0) / takesPerPage));
  if (list && !isFetching && page > pageCount) return <Redirect href={`/?page=${pageCount}`} replace />;

  return (
    <>
      <TopBar />
      <main className="library" key={page}>
        <header>
          <div className="spacer">
            <h1>Takes {!!list?.total && <span>{list.total}</span>}</h1>
            <p className="muted">Drop videos or keypoints anywhere. Height and focal length are optional.</p>
          </div>
          <CaptureFields draft={draft} onChange={(draft) => useUploads.setState({ draft })} />
          <UploadOptions />
          <ViewsButton />
          <ImportButton />
          <PickButton />
        </header>

        <ul className="cards" aria-label="Takes" aria-busy={isPending}>
          {uploads.map((upload) => (
            <UploadCard key={upload.key} upload={upload} />
          ))}
          {list?.items.map((take) => (
            <TakeCard key={take.id} take={take} />
          ))}
          {isPending &&
            Array.from({ length: 8 }, (_, index) => <li key={index} className="card placeholder" aria-hidden />)}
        </ul>

        {!list && error && <LoadFailure what="the takes" error={error} onRetry={refetch} />}
        {list?.total === 0 && uploads.length === 0 && <EmptyLibrary />}
        {pageCount > 1 && <Pager page={page} pageCount={pageCount} />}
        {pendingViews && <ViewsDialog files={pendingViews} />}
      </main>
    </>
  );
}
