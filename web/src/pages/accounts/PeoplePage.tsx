import { useMutation } from "@tanstack/react-query";
import { Ellipsis, KeyRound, Shield, Trash2 } from "lucide-react";
import { useState } from "react";
import { type Account, listAccounts, makeReset, removeAccount, setAdmin } from "@/shared/api/accounts";
import { isMe } from "@/shared/api/me";
import { queryKeys, reload } from "@/shared/api/queries";
import { Avatar } from "@/shared/people/Avatar";
import { FormDialog } from "@/shared/ui/FormDialog";
import { IconButton } from "@/shared/ui/IconButton";
import { Menu, MenuItem, MenuSeparator } from "@/shared/ui/Menu";
import { Roster, RosterRow, useRoster } from "@/shared/ui/Roster";
import { Secret } from "@/shared/ui/Secret";
import { Setting, SettingsLayout } from "@/features/layout/SettingsLayout";
import { Invitations, invitationsKey } from "@/features/sharing/Invitations";

export function PeoplePage() {
  const accounts = useRoster(["accounts"], listAccounts);
  const [reset, setReset] = useState<{ name: string; url: string | null }>();
  const [leaving, setLeaving] = useState<Account>();

  async function resetPassword({ id, name }: Account) {
    setReset({ name, url: (await makeReset(id)).url });
    await reload(invitationsKey());
  }

  return (
    <SettingsLayout title="People">
      <Setting
        title="Invitations"
        detail="Whoever opens the link makes an account. Takes are shared from their own pages."
      >
        <Invitations />
      </Setting>
      <Setting title="Accounts" detail="An administrator manages accounts, and acts as the owner of every take.">
        {reset?.url && (
          <Secret label="Reset link" value={reset.url} detail={`Pass it to ${reset.name}. It works once.`} />
        )}
        <Roster label="Accounts" error={accounts.error}>
          {accounts.items.map((account) => (
            <RosterRow
              key={account.id}
              icon={<Avatar person={account} />}
              title={isMe(account) ? `${account.name} (you)` : account.name}
              detail={account.email}
            >
              {account.isAdmin && <span className="muted">Administrator</span>}
              <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${account.name}`} title="Actions" />}>
                <MenuItem
                  onSelect={() =>
                    accounts.change(setAdmin(account.id, !account.isAdmin).then(() => reload(queryKeys.session)))
                  }
                >
                  <Shield /> {account.isAdmin ? "Make an ordinary account" : "Make an administrator"}
                </MenuItem>
                <MenuItem onSelect={() => accounts.change(resetPassword(account))}>
                  <KeyRound /> Make a password reset link
                </MenuItem>
                <MenuSeparator />
                <MenuItem danger onSelect={() => setLeaving(account)}>
                  <Trash2 /> Remove
                </MenuItem>
              </Menu>
            </RosterRow>
          ))}
        </Roster>
      </Setting>
      {leaving && <RemoveDialog account={leaving} onRemoved={accounts.reload} onClose={() => setLeaving(undefined)} />}
    </SettingsLayout>
  );
}

function RemoveDialog(props: { account: Account; onRemoved: () => Promise<void>; onClose: () => void }) {
  const remove = useMutation({ mutationFn: () => removeAccount(props.account.id).then(props.onRemoved) });
  return (
    <FormDialog title="Remove this account?" verb="Remove" danger mutation={remove} onClose={props.onClose}>
      <p className="muted">
        <strong>{props.account.name}</strong> is signed out at once, and their tokens stop working. Their takes and
        edits stay.
      </p>
    </FormDialog>
  );
}
