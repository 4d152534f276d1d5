import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { type Account, acceptInvitation, type Invitation, previewInvitation, signOut } from "../api/accounts";
import { ApiError } from "../api/ApiError";
import { roleWords } from "../sharing/roles";
import { Field, Form } from "../ui/Form";
import { LoadFailure } from "../ui/LoadFailure";
import { Loading } from "../ui/Notice";
import { Doorway } from "./Doorway";
import { EmailField, NewPasswordField } from "./fields";
import { useSession } from "./session";
import { SignInForm } from "./SignInPage";

/** Where every one-time link leads. Its token is in the fragment, which reaches no log. */
export function JoinPage() {
  const token = useLocationProperty(() => location.hash.slice(1));
  const session = useSession();
  const { data, error, refetch } = useQuery({ queryKey: ["link", token], queryFn: () => previewInvitation(token) });

  if (error instanceof ApiError && (error.status === 404 || error.status === 400))
    return (
      <Doorway title="This link no longer works" detail="A link works once, within 7 days. Ask for a new one.">
        <a className="button" href="/">
          Go to MocapWeb
        </a>
      </Doorway>
    );
  if (error) return <LoadFailure what="the invitation" error={error} onRetry={refetch} />;
  if (!data || session.isPending) return <Loading what="the invitation" />;
  return <Offer token={token} invitation={data} account={session.data?.account ?? null} />;
}

function Offer({ token, invitation, account }: { token: string; invitation: Invitation; account: Account | null }) {
  const { kind, role, takeName, invitedBy, isAdmin, email } = invitation;
  const [hasAccount, setHasAccount] = useState(false);

  async function accept(fields: Record<string, string>) {
    const { takeId } = await acceptInvitation(token, fields);
    location.replace(takeId ? `/takes/${takeId}` : "/");
  }
  const newAccount = (
    <Form verb="Create account" action={accept}>
      <Field label="Name" name="name" autoComplete="name" autoFocus />
      <EmailField />
      <NewPasswordField label="Password" name="password" />
    </Form>
  );

  if (kind === "reset")
    return (
      <Doorway title="Choose a new password" detail={`For ${email}`}>
        <Form verb="Save and sign in" action={accept}>
          <NewPasswordField label="New password" name="password" />
        </Form>
      </Doorway>
    );
  if (kind === "setup")
    return (
      <Doorway title="Set up MocapWeb" detail="This first account is the administrator, who invites everybody else.">
        {newAccount}
      </Doorway>
    );

  const inviter = invitedBy ?? "Someone";
  return (
    <Doorway
      title={role ? `Join “${takeName}”` : "Join MocapWeb"}
      detail={`${inviter} has invited you${role ? ` as ${roleWords[role].noun}` : isAdmin ? " as an administrator" : ""}.`}
    >
      {account ? (
        <>
          {role && <Form verb={`Join as ${account.name}`} action={accept} />}
          {!role && <p className="muted">This link makes a new account, and you are signed in as {account.name}.</p>}
          <button className="chip" onClick={() => void signOut().finally(() => location.reload())}>
            Sign out first
          </button>
        </>
      ) : (
        <>
          {hasAccount ? <SignInForm /> : newAccount}
          {role && (
            <button className="chip" onClick={() => setHasAccount(!hasAccount)}>
              {hasAccount ? "I need an account" : "I already have an account"}
            </button>
          )}
        </>
      )}
    </Doorway>
  );
}
