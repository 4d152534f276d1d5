import { LocateFixed, MonitorOff } from "lucide-react";
import { useCallback, useState } from "react";
import type { Take } from "@/shared/api/take";
import { Notice } from "@/shared/ui/Notice";
import type { ViewportControls } from "@/shared/viewport/viewportControls";
import { useActiveCharacter } from "@/features/character/activeCharacter";
import { viewpoints } from "../keys/shortcuts";
import { useStudio, useStudioState } from "../ui/context";
import { PaneFrame } from "../ui/PaneFrame";
import { PanelButton } from "../ui/PanelButton";
import { ToggleChip } from "../ui/ToggleChip";
import { ZoomButtons } from "../ui/ZoomButtons";
import { CharacterMenu } from "./CharacterMenu";
import { Layers } from "./Layers";
import "./scene.css";
import { SceneRenderer } from "./SceneRenderer";

export function ScenePane({ take }: { take: Take }) {
  const studio = useStudio();
  const current = useStudioState("viewpoint");
  const active = useActiveCharacter(({ active }) => !!active);
  const [renderer, setRenderer] = useState<SceneRenderer | "unavailable">();

  const mount = useCallback(
    (host: HTMLDivElement | null) => {
      if (!host) return;
      try {
        const renderer = new SceneRenderer(studio, host);
        setRenderer(renderer);
        return () => renderer.dispose();
      } catch (error) {
        console.warn(error);
        setRenderer("unavailable");
      }
    },
    [studio],
  );

  const sceneCamera = renderer instanceof SceneRenderer ? renderer.sceneCamera : undefined;
  const controls: ViewportControls = {
    zoom: (factor) => sceneCamera?.zoom(factor),
    move: (right, down) => sceneCamera?.orbit(right, down),
    fit: () => sceneCamera?.fit(),
  };

  return (
    <PaneFrame pane="scene" label="3D view" controls={controls}>
      <header>
        <h2 className="eyebrow">3D</h2>
        {sceneCamera && (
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
        {renderer === "unavailable" ? (
          <Notice
            icon={MonitorOff}
            title="The 3D view needs WebGL"
            detail="Turn on hardware acceleration in this browser, or try another. The video, timeline and downloads work without it."
          />
        ) : (
          <>
            <div ref={mount} className="scene-canvas" role="img" aria-label="The solved motion on a 3D figure" />
            {!active && <Layers />}
            <div className="floating corner">
              <ZoomButtons controls={controls} target="3D view" />
            </div>
          </>
        )}
        <CharacterMenu takeName={take.name} />
      </div>
    </PaneFrame>
  );
}
