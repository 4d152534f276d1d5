import { ChartSpline } from "lucide-react";
import type { Take } from "@/shared/api/take";
import { Menu, MenuChoice } from "@/shared/ui/Menu";
import "./plots.css";
import { mostPlots, togglePlot, useSelectedPlots } from "./selectedPlots";
import { useLabels } from "./usePlots";

export function PlotMenu({ take }: { take: Take }) {
  return (
    <Menu
      trigger={
        <button className="chip" title="Plot joint angles">
          <ChartSpline /> Angles
        </button>
      }
    >
      <Choices take={take} />
    </Menu>
  );
}

function Choices({ take }: { take: Take }) {
  const { labels } = useSelectedPlots();
  const { data: choices, error } = useLabels(take);
  return (
    <>
      <p className="menu-note">{error?.message ?? (choices ? `Plot up to ${mostPlots} joint angles.` : "Loading…")}</p>
      <div className="plot-choices">
        {choices?.map((label) => (
          <MenuChoice
            key={label}
            role="menuitemcheckbox"
            checked={labels.includes(label)}
            onCheckedChange={() => togglePlot(label)}
            onSelect={(event) => event.preventDefault()}
          >
            {label}
          </MenuChoice>
        ))}
      </div>
    </>
  );
}
