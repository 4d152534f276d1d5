import { exchange, read, send } from "./http";
import type { Schemas } from "./routeTypes";
import type { Role } from "./take";

export type Account = Schemas["AccountResource"];
export type Session = Schemas["SessionResource"];
export type Member = Schemas["MemberResource"];
export type Invitation = Schemas["InvitationResource"];
export type Token = Schemas["TokenResource"];

/** A form's values, by the names of its fields. */
type Fields = Record<string, string>;

export const getSession = () => read("/session", {});
export const signIn = ({ email = "", password = "" }: Fields) =>
  send("post", "/session", { body: { email, password } });
export const signOut = () => send("delete", "/session", {});
export const changeName = ({ name = "" }: Fields) => send("patch", "/me", { body: { name } });
export const changePassword = ({ currentPassword = "", newPassword = "" }: Fields) =>
  send("put", "/me/password", { body: { currentPassword, newPassword } });

export const listTokens = () => read("/tokens", {});
export const makeToken = ({ name = "" }: Fields) => exchange("post", "/tokens", { body: { name } });
export const revokeToken = (tokenId: string) => send("delete", "/tokens/{tokenId}", { path: { tokenId } });

export const listAccounts = () => read("/accounts", {});
export const setAdmin = (accountId: string, isAdmin: boolean) =>
  send("patch", "/accounts/{accountId}", { path: { accountId }, body: { isAdmin } });
export const makeReset = (accountId: string) =>
  exchange("post", "/accounts/{accountId}/reset", { path: { accountId } });
export const removeAccount = (accountId: string) => send("delete", "/accounts/{accountId}", { path: { accountId } });

export const listMembers = (id: string) => read("/takes/{id}/members", { path: { id } });
export const setMember = (id: string, email: string, role: Role) =>
  send("post", "/takes/{id}/members", { path: { id }, body: { email, role } });
export const removeMember = (id: string, accountId: string) =>
  send("delete", "/takes/{id}/members/{accountId}", { path: { id, accountId } });

/** Of a take, or without one of the whole server. */
export const listInvitations = (id?: string) =>
  id ? read("/takes/{id}/invitations", { path: { id } }) : read("/invitations", {});
export const inviteToServer = (isAdmin: boolean) => exchange("post", "/invitations", { body: { isAdmin } });
export const inviteToTake = (id: string, role: Role) =>
  exchange("post", "/takes/{id}/invitations", { path: { id }, body: { role } });
export const revokeInvitation = (invitationId: string, id?: string) =>
  id
    ? send("delete", "/takes/{id}/invitations/{invitationId}", { path: { id, invitationId } })
    : send("delete", "/invitations/{invitationId}", { path: { invitationId } });
export const previewInvitation = (token: string) => exchange("post", "/invitations/preview", { body: { token } });
export const acceptInvitation = (token: string, { email, name, password }: Fields) =>
  exchange("post", "/invitations/accept", { body: { token, email, name, password } });
