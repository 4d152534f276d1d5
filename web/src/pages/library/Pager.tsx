import { ChevronLeft, ChevronRight } from "lucide-react";
import { useLocation } from "wouter";

export function Pager({ page, pageCount }: { page: number; pageCount: number }) {
  const [, navigate] = useLocation();
  return (
    <nav className="pager" aria-label="Pages">
      <button className="button" disabled={page <= 1} onClick={() => navigate(`/?page=${page - 1}`)}>
        <ChevronLeft /> Newer
      </button>
      <span className="muted">
        Page {page} of {pageCount}
      </span>
      <button className="button" disabled={page >= pageCount} onClick={() => navigate(`/?page=${page + 1}`)}>
        Older <ChevronRight />
      </button>
    </nav>
  );
}
