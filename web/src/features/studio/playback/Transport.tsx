import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Gauge, Pause, Play, Repeat } from "lucide-react";
import { IconButton } from "@/shared/ui/IconButton";
import { Menu, MenuChoice } from "@/shared/ui/Menu";
import { speeds } from "../state/state";
import { useStudio, useStudioState } from "../ui/context";
import "./playback.css";

export function Transport() {
  const studio = useStudio();
  const playing = useStudioState("playing");
  const loop = useStudioState("loop");
  const speed = useStudioState("speed");

  return (
    <div className="transport">
      <IconButton icon={Repeat} label="Loop" shortcut="L" aria-pressed={loop} onClick={() => studio.toggle("loop")} />
      <span className="divider" />
      <IconButton icon={ChevronFirst} label="First frame" shortcut="Home" onClick={() => studio.seek(0)} />
      <IconButton icon={ChevronLeft} label="Previous frame" shortcut="←" onClick={() => studio.step(-1)} />
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play"}
        shortcut="Space"
        className="icon-button play"
        onClick={() => studio.togglePlay()}
      />
      <IconButton icon={ChevronRight} label="Next frame" shortcut="→" onClick={() => studio.step(1)} />
      <IconButton icon={ChevronLast} label="Last frame" shortcut="End" onClick={() => studio.seek(Infinity)} />
      <span className="divider" />
      <Menu
        trigger={
          <button className="chip speed" aria-label={`Speed ${speed}×`} title="Speed ([ and ])">
            <Gauge /> {speed}×
          </button>
        }
      >
        {speeds.map((choice) => (
          <MenuChoice key={choice} checked={choice === speed} onSelect={() => studio.setSpeed(choice)}>
            {choice}×
          </MenuChoice>
        ))}
      </Menu>
    </div>
  );
}
