import { type ReactNode, useEffect, useEffectEvent } from "react";
import { listenForViewportKeys, type ViewportControls } from "@/shared/viewport/viewportControls";
import type { Pane } from "../state/state";
import { useStudio, useStudioState } from "./context";

interface Props {
  pane: Pane;
  label: string;
  controls: ViewportControls;
  children: ReactNode;
}

/** A part of the studio that takes the zoom and move keys once it is clicked or tabbed to. */
export function PaneFrame({ pane, label, controls, children }: Props) {
  const studio = useStudio();
  const active = useStudioState("activePane") === pane;
  const currentControls = useEffectEvent(() => controls);
  useEffect(() => (active ? listenForViewportKeys(() => currentControls()) : undefined), [active]);

  const activate = () => studio.activatePane(pane);
  return (
    <section
      className={`pane ${pane}-pane`}
      aria-label={label}
      data-active={active}
      tabIndex={0}
      onFocus={activate}
      onPointerDown={activate}
    >
      {children}
    </section>
  );
}
