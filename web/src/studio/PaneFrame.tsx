import { type ReactNode, useEffect, useEffectEvent } from "react";
import { useStudio, useStudioState } from "./context";
import { listenForSteering, type Steering } from "./keys/steering";
import type { Pane } from "./state";

interface Props {
  pane: Pane;
  label: string;
  steering: Steering;
  children: ReactNode;
}

/** A part of the studio that takes the zoom and move keys once it is clicked or tabbed to. */
export function PaneFrame({ pane, label, steering, children }: Props) {
  const studio = useStudio();
  const active = useStudioState("activePane") === pane;
  const currentSteering = useEffectEvent(() => steering);
  useEffect(() => (active ? listenForSteering(() => currentSteering()) : undefined), [active]);

  const activate = () => studio.setState({ activePane: pane });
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
