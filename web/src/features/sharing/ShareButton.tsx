import { UsersRound, X } from "lucide-react";
import { useState } from "react";
import { listMembers, removeMember, setMember } from "@/shared/api/accounts";
import { isMe } from "@/shared/api/me";
import { isOwned, type Role, type Take } from "@/shared/api/take";
import { Avatar } from "@/shared/people/Avatar";
import { Dialog } from "@/shared/ui/Dialog";
import { Field, Form } from "@/shared/ui/Form";
import { IconButton } from "@/shared/ui/IconButton";
import { Roster, RosterRow, useRoster } from "@/shared/ui/Roster";
import { Invitations } from "./Invitations";
import { roleWords } from "./roles";
import { RoleSelect } from "./RoleSelect";
import "./sharing.css";

export function ShareButton({ take }: { take: Take }) {
  const [open, setOpen] = useState(false);
  const label = isOwned(take) ? "Share" : "Members";
  return (
    <>
      <button className="button" aria-label={label} onClick={() => setOpen(true)}>
        <UsersRound /> <span className="wide-only">{label}</span>
      </button>
      {open && <MembersDialog take={take} onClose={() => setOpen(false)} />}
    </>
  );
}

function MembersDialog({ take, onClose }: { take: Take; onClose: () => void }) {
  const members = useRoster(["members", take.id], () => listMembers(take.id));
  const add = ({ email = "", role }: Record<string, string>) =>
    setMember(take.id, email, role as Role).then(members.reload);

  return (
    <Dialog title="Who has this take" className="members" onClose={onClose}>
      <IconButton icon={X} label="Close" onClick={onClose} />
      <p className="muted">Viewers watch and download. Editors also edit and comment. Owners also share and delete.</p>
      <Roster label="Members" error={members.error}>
        {members.items.map((member) => (
          <RosterRow
            key={member.id}
            icon={<Avatar person={member} />}
            title={isMe(member) ? `${member.name} (you)` : member.name}
            detail={member.email}
          >
            {isOwned(take) ? (
              <>
                <RoleSelect
                  aria-label={`Role of ${member.name}`}
                  value={member.role}
                  onChange={({ target }) => members.change(setMember(take.id, member.email, target.value as Role))}
                />
                <IconButton
                  icon={X}
                  label={`Remove ${member.name}`}
                  onClick={() => members.change(removeMember(take.id, member.id))}
                />
              </>
            ) : (
              <span className="muted">{roleWords[member.role].label}</span>
            )}
          </RosterRow>
        ))}
      </Roster>
      {isOwned(take) && (
        <>
          <Form verb="Add" action={add} inline>
            <Field
              label="Add someone who has an account"
              name="email"
              placeholder="Their e-mail"
              inputMode="email"
              autoComplete="off"
            />
            <RoleSelect aria-label="Their role" defaultValue="editor" />
          </Form>
          <Invitations take={take.id} />
        </>
      )}
    </Dialog>
  );
}
