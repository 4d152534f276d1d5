import { LocateFixed, MonitorOff } from "lucide-react";
import { useCallback, useState } from "react";
import type { Take } from "../../api/take";
import { CharacterMenu } from "../../character/CharacterMenu";
import { useWorn } from "../../character/worn";
import { Notice } from "../../ui/Notice";
import { useStudio, useStudioState } from "../context";
import { viewpoints } from "../keys/shortcuts";
import type { Steering } from "../keys/steering";
import { PanelButton } from "../panel/PanelButton";
import { PaneFrame } from "../PaneFrame";
import { ToggleChip } from "../ToggleChip";
import { ZoomButtons } from "../ZoomButtons";
import { Layers } from "./Layers";
import "./scene.css";
import { Stage } from "./Stage";

export function ScenePane({ take }: { take: Take }) {
  const studio = useStudio();
  const current = useStudioState("viewpoint");
  const worn = useWorn(({ worn }) => !!worn);
  const [stage, setStage] = useState<Stage | "unavailable">();

  const mount = useCallback(
    (host: HTMLDivElement | null) => {
      if (!host) return;
      try {
        const stage = new Stage(studio, host);
        setStage(stage);
        return () => stage.dispose();
      } catch (error) {
        console.warn(error);
        setStage("unavailable");
      }
    },
    [studio],
  );

  const viewer = stage instanceof Stage ? stage.viewer : undefined;
  const steering: Steering = {
    zoom: (factor) => viewer?.zoom(factor),
    move: (right, down) => viewer?.orbit(right, down),
    fit: () => viewer?.fit(),
  };

  return (
    <PaneFrame pane="scene" label="3D view" steering={steering}>
      <header>
        <h2 className="eyebrow">3D</h2>
        {viewer && (
          <>
            <div className="segmented" role="group" aria-label="Viewpoint">
              {viewpoints.map(({ viewpoint, label, key }) => (
                <button
                  key={viewpoint}
                  className="chip"
                  title={`${label} (${key})`}
                  aria-pressed={viewpoint === current}
                  onClick={() => studio.lookFrom(viewpoint)}
                >
                  {label}
                </button>
              ))}
            </div>
            <ToggleChip field="follow" icon={LocateFixed} label="Follow" shortcut="F" />
          </>
        )}
        <PanelButton />
      </header>
      <div className="viewport">
        {stage === "unavailable" ? (
          <Notice
            icon={MonitorOff}
            title="The 3D view needs WebGL"
            detail="Turn on hardware acceleration in this browser, or try another. The video, timeline and downloads work without it."
          />
        ) : (
          <>
            <div ref={mount} className="stage" role="img" aria-label="The solved motion on a 3D figure" />
            {!worn && <Layers />}
            <div className="floating corner">
              <ZoomButtons steering={steering} subject="3D view" />
            </div>
          </>
        )}
        <CharacterMenu takeName={take.name} />
      </div>
    </PaneFrame>
  );
}
