/**
 * Offers each key press that no field, menu or dialog needs; the handler says whether it used it.
 * It listens ahead of the focused button, so that Space always plays. Enter presses buttons.
 */
export function listenForKeys(handle: (key: string, event: KeyboardEvent) => boolean) {
  const onKeyDown = (event: KeyboardEvent) => {
    // Windows reports AltGr, which many layouts need for brackets, as Ctrl and Alt.
    const plain = event.getModifierState("AltGraph");
    if (event.altKey && !plain) return;
    const prefix = (event.ctrlKey || event.metaKey) && !plain ? "Ctrl+" : "";
    if (event.target instanceof Element && event.target.closest("input, textarea, select, dialog, [role=menu]")) return;
    if (!handle(prefix + (event.key.length === 1 ? event.key.toLowerCase() : event.key), event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("keydown", onKeyDown, true);
  return () => removeEventListener("keydown", onKeyDown, true);
}
