import { Link2 } from "lucide-react";
import { useState } from "react";
import {
  type Invitation,
  inviteToServer,
  inviteToTake,
  listInvitations,
  revokeInvitation,
} from "@/shared/api/accounts";
import type { Role } from "@/shared/api/take";
import { Form } from "@/shared/ui/Form";
import { formatDate } from "@/shared/ui/format";
import { Roster, RosterRow, useRoster } from "@/shared/ui/Roster";
import { Secret } from "@/shared/ui/Secret";
import { roleWords } from "./roles";
import { RoleSelect } from "./RoleSelect";

export const invitationsKey = (take?: string) => ["invitations", take ?? "server"];

/** Makes and revokes the links to a take, or without one those to the server. */
export function Invitations({ take }: { take?: string }) {
  const open = useRoster(invitationsKey(take), () => listInvitations(take));
  const [made, setMade] = useState<Invitation>();

  async function make({ role }: Record<string, string>) {
    setMade(await (take ? inviteToTake(take, role as Role) : inviteToServer(role === "admin")));
    await open.reload();
  }

  return (
    <>
      <Form verb="Make a link" action={make} inline>
        <label className="field">
          <span>Invite someone by link, as</span>
          {take ? (
            <RoleSelect defaultValue="editor" />
          ) : (
            <select name="role">
              <option value="ordinary">Ordinary account</option>
              <option value="admin">Administrator</option>
            </select>
          )}
        </label>
      </Form>
      {made?.url && open.items.some(({ id }) => id === made.id) && (
        <Secret
          label="Invitation link"
          value={made.url}
          detail={`${purposeOf(made, false)}. It works once, and is not shown again.`}
        />
      )}
      <Roster label="Open links" error={open.error}>
        {open.items.map((link) => (
          <RosterRow
            key={link.id}
            icon={<Link2 />}
            title={purposeOf(link, !take)}
            detail={`Open until ${formatDate(link.expiresAt)}`}
          >
            <button className="chip" onClick={() => open.change(revokeInvitation(link.id, take))}>
              Revoke
            </button>
          </RosterRow>
        ))}
      </Roster>
    </>
  );
}

function purposeOf({ kind, email, role, takeName, isAdmin }: Invitation, withTake: boolean) {
  if (kind === "reset") return `Password reset for ${email}`;
  if (role) return `Link for ${roleWords[role].noun}${withTake ? ` of “${takeName}”` : ""}`;
  return isAdmin ? "Link for an administrator" : "Link for an ordinary account";
}
