import { CircleAlert, RotateCw, Unplug } from "lucide-react";
import { ApiError } from "@/shared/api/ApiError";
import { Notice } from "./Notice";

export function LoadFailure({ what, error, onRetry }: { what: string; error: Error; onRetry: () => unknown }) {
  const unreachable = error instanceof ApiError && error.status === null;
  return (
    <Notice icon={unreachable ? Unplug : CircleAlert} title={`Could not load ${what}`} detail={error.message}>
      <button className="button" onClick={() => onRetry()}>
        <RotateCw /> Try again
      </button>
    </Notice>
  );
}
