import { KeyRound } from "lucide-react";
import { useState } from "react";
import {
  type Account,
  changeName,
  changePassword,
  listTokens,
  makeToken,
  revokeToken,
  type Token,
} from "@/shared/api/accounts";
import { queryKeys, reload } from "@/shared/api/queries";
import { Field, Form } from "@/shared/ui/Form";
import { formatDate } from "@/shared/ui/format";
import { Roster, RosterRow, useRoster } from "@/shared/ui/Roster";
import { Secret } from "@/shared/ui/Secret";
import { showToast } from "@/shared/ui/toasts";
import { Setting, SettingsLayout } from "@/features/layout/SettingsLayout";
import { NewPasswordField } from "./fields";

export function AccountPage({ account }: { account: Account }) {
  async function rename(fields: Record<string, string>) {
    await changeName(fields);
    await reload(queryKeys.session);
    showToast("Name saved");
  }
  return (
    <SettingsLayout title="Account">
      <Setting title="Name" detail={`Shown on your edits and comments from now on. You sign in as ${account.email}.`}>
        <Form key={account.name} verb="Save" action={rename} inline>
          <Field label="Name" name="name" defaultValue={account.name} />
        </Form>
      </Setting>
      <Setting title="Password" detail="Changing it signs you out everywhere else.">
        <Form
          verb="Change"
          action={(fields) => changePassword(fields).then(() => showToast("Password changed"))}
          inline
        >
          <Field label="Current password" name="currentPassword" type="password" autoComplete="current-password" />
          <NewPasswordField label="New password" name="newPassword" />
        </Form>
      </Setting>
      <Tokens />
    </SettingsLayout>
  );
}

function Tokens() {
  const tokens = useRoster(["tokens"], listTokens);
  const [made, setMade] = useState<Token>();
  return (
    <Setting title="API tokens" detail="A script that sends one as “Authorization: Bearer …” acts as you.">
      <Form verb="Make a token" action={(fields) => makeToken(fields).then(setMade).then(tokens.reload)} inline>
        <Field label="What it is for" name="name" placeholder="Render farm" />
      </Form>
      {made?.secret && tokens.items.some(({ id }) => id === made.id) && (
        <Secret label="New token" value={made.secret} detail="Copy it now. It is not shown again." />
      )}
      <Roster label="Tokens" error={tokens.error}>
        {tokens.items.map(({ id, name, createdAt }) => (
          <RosterRow key={id} icon={<KeyRound />} title={name} detail={`Made ${formatDate(createdAt)}`}>
            <button className="chip" onClick={() => tokens.change(revokeToken(id))}>
              Revoke
            </button>
          </RosterRow>
        ))}
      </Roster>
    </Setting>
  );
}
