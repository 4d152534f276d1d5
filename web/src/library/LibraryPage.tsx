import { Redirect, useSearchParams } from "wouter";
import { TopBar } from "../app/TopBar";
import { usePageTitle } from "../app/usePageTitle";
import { UploadOptions } from "../footage/UploadOptions";
import { ViewsButton, ViewsDialog } from "../footage/ViewsDialog";
import { CaptureFields } from "../takes/CaptureFields";
import { takesPerPage, useTakeList } from "../takes/queries";
import { LoadFailure } from "../ui/LoadFailure";
import { ImportButton } from "../uploads/ImportButton";
import { PickButton } from "../uploads/PickButton";
import { useUploads } from "../uploads/uploads";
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
  const { uploads, draft, gathering } = useUploads();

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
          {isPending && Array.from({ length: 8 }, (_, index) => <li key={index} className="card ghost" aria-hidden />)}
        </ul>

        {!list && error && <LoadFailure what="the takes" error={error} onRetry={refetch} />}
        {list?.total === 0 && uploads.length === 0 && <EmptyLibrary />}
        {pageCount > 1 && <Pager page={page} pageCount={pageCount} />}
        {gathering && <ViewsDialog files={gathering} />}
      </main>
    </>
  );
}
