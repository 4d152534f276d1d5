import { X } from "lucide-react";
import { Dialog } from "@/shared/ui/Dialog";
import { IconButton } from "@/shared/ui/IconButton";
import { viewportHelp } from "@/shared/viewport/viewportControls";
import { useStudio, useStudioState } from "../ui/context";
import { shortcutsFor } from "./shortcuts";
import "./ShortcutSheet.css";

export function ShortcutSheet() {
  const studio = useStudio();
  const canEdit = useStudioState("canEdit");
  if (!useStudioState("showShortcuts")) return null;

  const groups = Object.entries({ ...shortcutsFor(canEdit), "In the pane last clicked or tabbed to": viewportHelp });
  const close = () => studio.turnOff("showShortcuts");
  return (
    <Dialog title="Keyboard shortcuts" className="shortcut-sheet" onClose={close}>
      <IconButton icon={X} label="Close" onClick={close} onKeyDown={(event) => event.key === "?" && close()} />
      <div className="shortcut-groups">
        {groups.map(([group, entries]) => (
          <section key={group}>
            <h3 className="eyebrow">{group}</h3>
            <dl>
              {entries.map(({ caps, label }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {caps.map((cap) => (
                      <kbd key={cap}>{cap}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
