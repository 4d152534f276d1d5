import { Contrast } from "lucide-react";
import { useEffect } from "react";
import { getSilhouettes } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { showToast } from "@/shared/ui/toasts";
import { useStudio, useStudioState } from "../ui/context";
import { ToggleChip } from "../ui/ToggleChip";

/** Shows what the silhouette tracker took for the performer. The outlines are fetched only while it is on. */
export function SilhouetteChip({ take }: { take: Take }) {
  const studio = useStudio();
  const wanted = useStudioState("showSilhouette") && take.status === "done";
  const views = useStudioState("motion")
    .views.map(({ index }) => index)
    .join();

  useEffect(() => {
    if (!wanted) return;
    const aborter = new AbortController();
    Promise.all(views.split(",").map((view) => getSilhouettes(take.id, Number(view), aborter.signal))).then(
      (silhouettes) => studio.showSilhouettes(silhouettes),
      (error: Error) => {
        if (aborter.signal.aborted) return;
        showToast(error.message, "danger");
        studio.turnOff("showSilhouette");
      },
    );
    return () => {
      aborter.abort();
      studio.showSilhouettes([]);
    };
  }, [studio, take.id, views, wanted]);

  return <ToggleChip field="showSilhouette" icon={Contrast} label="Silhouette" shortcut="U" />;
}
