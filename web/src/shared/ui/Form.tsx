import { useMutation } from "@tanstack/react-query";
import type { ComponentProps, ReactNode } from "react";
import { ErrorText } from "./ErrorText";

interface Props {
  verb: string;
  /** Gets the fields by their names. What it throws is shown. */
  action: (fields: Record<string, string>) => Promise<unknown>;
  /** The button beside the fields, not beneath them. */
  inline?: boolean;
  children?: ReactNode;
}

/** A form that keeps what was typed until its action has succeeded. */
export function Form({ verb, action, inline, children }: Props) {
  const submit = useMutation({ mutationFn: (fields: Record<string, string>) => action(fields), gcTime: 0 });
  return (
    <form
      className={inline ? "form inline" : "form"}
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        submit.mutate(Object.fromEntries(new FormData(form)) as Record<string, string>, {
          onSuccess: () => form.reset(),
        });
      }}
    >
      {children}
      <button className={inline ? "button" : "button primary"} disabled={submit.isPending}>
        {verb}
      </button>
      <ErrorText text={submit.error?.message} />
    </form>
  );
}

export function Field({ label, ...input }: ComponentProps<"input"> & { label: string }) {
  return (
    <label className="field">
      <span>{label}</span>
      <input required {...input} />
    </label>
  );
}
