import { SearchX } from "lucide-react";
import { Link } from "wouter";
import { Notice } from "../ui/Notice";
import { TopBar } from "./TopBar";
import { usePageTitle } from "./usePageTitle";

export function NotFoundPage({ title, detail }: { title: string; detail: string }) {
  usePageTitle("Not found");
  return (
    <>
      <TopBar />
      <Notice icon={SearchX} title={title} detail={detail}>
        <Link href="/" className="button">
          Back to takes
        </Link>
      </Notice>
    </>
  );
}
