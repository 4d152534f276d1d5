import { exchange, read, send } from "./http";
import type { Role } from "./take";
import { takeUrl } from "./takeRoutes";

export interface Account {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
}

export interface Session {
  /** Whether this server has accounts at all. */
  accounts: boolean;
  account: Account | null;
  /** There is no administrator yet. */
  needsSetup: boolean;
}

export interface Member {
  /** The account's. */
  id: string;
  name: string;
  email: string;
  role: Role;
}

/** A link that works once. */
export interface Invitation {
  id: string;
  kind: "setup" | "invitation" | "reset";
  isAdmin: boolean;
  role: Role | null;
  takeName: string | null;
  /** Whose password a reset is for. */
  email: string | null;
  invitedBy: string | null;
  expiresAt: string;
  /** Only when it is made. */
  url: string | null;
}

export interface Token {
  id: string;
  name: string;
  createdAt: string;
  /** Only when it is made. */
  secret: string | null;
}

type Fields = Record<string, string>;

const api = "/api/v1";

export const getSession = () => read<Session>(`${api}/session`);
export const signIn = (fields: Fields) => send("POST", `${api}/session`, fields);
export const signOut = () => send("DELETE", `${api}/session`);
export const changeName = (fields: Fields) => send("PATCH", `${api}/me`, fields);
export const changePassword = (fields: Fields) => send("PUT", `${api}/me/password`, fields);

export const listTokens = () => read<Token[]>(`${api}/tokens`);
export const makeToken = (fields: Fields) => exchange<Token>("POST", `${api}/tokens`, fields);
export const revokeToken = (id: string) => send("DELETE", `${api}/tokens/${id}`);

export const listAccounts = () => read<Account[]>(`${api}/accounts`);
export const setAdmin = (id: string, isAdmin: boolean) => send("PATCH", `${api}/accounts/${id}`, { isAdmin });
export const makeReset = (id: string) => exchange<Invitation>("POST", `${api}/accounts/${id}/reset`);
export const removeAccount = (id: string) => send("DELETE", `${api}/accounts/${id}`);

export const listMembers = (take: string) => read<Member[]>(`${takeUrl(take)}/members`);
export const setMember = (take: string, email: string, role: Role) =>
  send("POST", `${takeUrl(take)}/members`, { email, role });
export const removeMember = (take: string, id: string) => send("DELETE", `${takeUrl(take)}/members/${id}`);

/** Of a take, or without one of the whole server. */
const invitationsUrl = (take?: string) => `${take ? takeUrl(take) : api}/invitations`;

export const listInvitations = (take?: string) => read<Invitation[]>(invitationsUrl(take));
export const invite = (terms: { role: Role } | { isAdmin: boolean }, take?: string) =>
  exchange<Invitation>("POST", invitationsUrl(take), terms);
export const revokeInvitation = (id: string, take?: string) => send("DELETE", `${invitationsUrl(take)}/${id}`);
export const previewInvitation = (token: string) =>
  exchange<Invitation>("POST", `${invitationsUrl()}/preview`, { token });
export const acceptInvitation = (token: string, fields: Fields) =>
  exchange<{ takeId: string | null }>("POST", `${invitationsUrl()}/accept`, { ...fields, token });
