import { Minus, Plus, Scan } from "lucide-react";
import { IconButton } from "@/shared/ui/IconButton";
import { type ViewportControls, zoomStep } from "@/shared/viewport/viewportControls";

export function ZoomButtons({ controls, target }: { controls: ViewportControls; target: string }) {
  return (
    <>
      <IconButton
        icon={Minus}
        label={`Zoom out of the ${target}`}
        shortcut="−"
        onClick={() => controls.zoom(1 / zoomStep)}
      />
      <IconButton icon={Plus} label={`Zoom in on the ${target}`} shortcut="+" onClick={() => controls.zoom(zoomStep)} />
      <IconButton icon={Scan} label={`Fit the ${target}`} shortcut="0" onClick={() => controls.fit()} />
    </>
  );
}
