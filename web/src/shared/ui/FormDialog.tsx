import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Dialog } from "./Dialog";
import { ErrorText } from "./ErrorText";

interface Props {
  title: string;
  verb: string;
  danger?: boolean;
  mutation: UseMutationResult<void, Error, void>;
  onClose: () => void;
  children: ReactNode;
}

/** Runs a mutation on submit. It closes on success, and otherwise stays to show why not. */
export function FormDialog({ title, verb, danger, mutation, onClose, children }: Props) {
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          mutation.mutate(undefined, { onSuccess: onClose });
        }}
      >
        {children}
        <ErrorText text={mutation.error?.message} />
        <footer>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button className={danger ? "button danger" : "button primary"} disabled={mutation.isPending}>
            {verb}
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
