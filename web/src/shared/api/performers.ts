import { read, send } from "./http";
import type { BoneLengths } from "./take";

export interface Performer extends BoneLengths {
  id: string;
  name: string;
  heightMetres: number;
}

const performersUrl = "/api/v1/performers";

export const listPerformers = (signal: AbortSignal) => read<Performer[]>(performersUrl, signal);

export const savePerformer = (name: string, { lengthsMetres }: BoneLengths) =>
  send("POST", performersUrl, { name, lengthsMetres });

export const deletePerformer = (id: string) => send("DELETE", `${performersUrl}/${encodeURIComponent(id)}`);
