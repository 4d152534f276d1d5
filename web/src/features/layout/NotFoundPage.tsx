import { SearchX } from "lucide-react";
import { Link } from "wouter";
import { Notice } from "@/shared/ui/Notice";
import { usePageTitle } from "@/shared/ui/usePageTitle";
import { TopBar } from "./TopBar";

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
