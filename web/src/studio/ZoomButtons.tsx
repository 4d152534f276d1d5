import { Minus, Plus, Scan } from "lucide-react";
import { IconButton } from "../ui/IconButton";
import { type Steering, zoomStep } from "./keys/steering";

export function ZoomButtons({ steering, subject }: { steering: Steering; subject: string }) {
  return (
    <>
      <IconButton
        icon={Minus}
        label={`Zoom out of the ${subject}`}
        shortcut="−"
        onClick={() => steering.zoom(1 / zoomStep)}
      />
      <IconButton
        icon={Plus}
        label={`Zoom in on the ${subject}`}
        shortcut="+"
        onClick={() => steering.zoom(zoomStep)}
      />
      <IconButton icon={Scan} label={`Fit the ${subject}`} shortcut="0" onClick={() => steering.fit()} />
    </>
  );
}
