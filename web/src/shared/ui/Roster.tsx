import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { reload } from "@/shared/api/queries";
import { ErrorText } from "./ErrorText";
import "./roster.css";

/** A list on the server, and the way to change it and see the outcome. */
export function useRoster<Item>(queryKey: string[], list: () => Promise<Item[]>) {
  const query = useQuery({ queryKey, queryFn: list });
  const change = useMutation({ mutationFn: (request: Promise<unknown>) => request, onSettled: () => reload(queryKey) });
  return {
    items: query.data ?? [],
    error: change.error ?? query.error,
    change: (request: Promise<unknown>) => change.mutate(request),
    reload: () => reload(queryKey),
  };
}

export function Roster({ label, error, children }: { label: string; error: Error | null; children: ReactNode }) {
  return (
    <>
      <ul className="roster" aria-label={label}>
        {children}
      </ul>
      <ErrorText text={error?.message} />
    </>
  );
}

export function RosterRow(props: { icon: ReactNode; title: string; detail: string; children?: ReactNode }) {
  return (
    <li>
      <span className="roster-mark">{props.icon}</span>
      <div>
        <p className="truncate">{props.title}</p>
        <p className="truncate muted">{props.detail}</p>
      </div>
      {props.children}
    </li>
  );
}
