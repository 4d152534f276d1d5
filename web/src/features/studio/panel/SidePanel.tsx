import { X } from "lucide-react";
import type { Take } from "@/shared/api/take";
import { IconButton } from "@/shared/ui/IconButton";
import "@/shared/ui/panel.css";
import { ActivityTab } from "../collaboration/ActivityTab";
import type { Tab } from "../state/state";
import { useStudio, useStudioState } from "../ui/context";
import { DetailsPanel } from "./details/DetailsPanel";
import { EditTab } from "./edit/EditTab";
import { KeyframesTab } from "./keyframes/KeyframesTab";

const labels: Record<Tab, string> = { edit: "Edit", keyframes: "Keyframes", activity: "Activity", details: "Details" };

export function SidePanel({ take }: { take: Take }) {
  const studio = useStudio();
  const [wanted, canEdit] = [useStudioState("tab"), useStudioState("canEdit")];
  const warnings = [...useStudioState("motion").warnings, ...(useStudioState("body")?.warnings ?? [])];
  if (!useStudioState("showPanel")) return null;

  const tabs = (Object.keys(labels) as Tab[]).filter((tab) => canEdit || tab !== "edit");
  const current = tabs.includes(wanted) ? wanted : "activity";
  return (
    <aside className="pane side-panel" aria-label={labels[current]}>
      <header>
        {tabs.map((tab) => (
          <button key={tab} className="chip" aria-pressed={tab === current} onClick={() => studio.openTab(tab)}>
            {labels[tab]}
            {tab === "details" && warnings.length > 0 && <i className="warning-dot" title="There are warnings" />}
          </button>
        ))}
        <span className="spacer" />
        <IconButton icon={X} label="Close the panel" onClick={() => studio.toggle("showPanel")} />
      </header>
      {current === "edit" && <EditTab />}
      {current === "keyframes" && <KeyframesTab />}
      {current === "activity" && <ActivityTab />}
      {current === "details" && <DetailsPanel take={take} />}
    </aside>
  );
}
