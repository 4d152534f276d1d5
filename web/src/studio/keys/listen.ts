/**
 * Offers each key press that no field, menu or dialog needs; the handler says whether it used it.
 * It listens ahead of the focused button, so that Space always plays. Enter presses buttons.
 */
export function listenForKeys(handle: (key: string, event: KeyboardEvent) => boolean) {
  const onKeyDown = (event: KeyboardEvent) => {
    // Windows reports AltGr, which many layouts need for brackets, as Ctrl and Alt.
    if ((event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph")) return;
    if (event.target instanceof Element && event.target.closest("input, textarea, dialog, [role=menu]")) return;
    if (!handle(event.key.length === 1 ? event.key.toLowerCase() : event.key, event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("keydown", onKeyDown, true);
  return () => removeEventListener("keydown", onKeyDown, true);
}
