import { type ReactNode, useEffect, useId, useRef } from "react";
import "./overlays.css";

interface Props {
  title: string;
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open while it is mounted. The browser traps the focus and handles Escape. */
export function Dialog({ title, className, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    // A menu that opened this dialog first hands the focus back to its button, where it then returns afterwards.
    let opener: Element | null = null;
    const timer = setTimeout(() => {
      opener = document.activeElement;
      dialog.current?.showModal();
    }, 20);
    return () => {
      clearTimeout(timer);
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);

  return (
    <dialog ref={dialog} className={className} aria-labelledby={titleId} closedby="any" onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
