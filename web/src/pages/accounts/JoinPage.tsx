import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { acceptInvitation, type Account, type Invitation, previewInvitation, signOut } from "@/shared/api/accounts";
import { ApiError } from "@/shared/api/ApiError";
import { useSession } from "@/shared/api/session";
import { Field, Form } from "@/shared/ui/Form";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { Loading } from "@/shared/ui/Notice";
import { roleWords } from "@/features/sharing/roles";
import { AuthLayout } from "./AuthLayout";
import { EmailField, NewPasswordField } from "./fields";
import { SignInForm } from "./SignInPage";

/** Where every one-time link leads. Its token is in the fragment, which reaches no log. */
export function JoinPage() {
  const token = useLocationProperty(() => location.hash.slice(1));
  const session = useSession();
  const { data, error, refetch } = useQuery({ queryKey: ["link", token], queryFn: () => previewInvitation(token) });

  if (error instanceof ApiError && (error.status === 404 || error.status === 400))
    return (
      <AuthLayout title="This link no longer works" detail="A link works once, within 7 days. Ask for a new one.">
        <a className="button" href="/">
          Go to MocapWeb
        </a>
      </AuthLayout>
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
      <AuthLayout title="Choose a new password" detail={`For ${email}`}>
        <Form verb="Save and sign in" action={accept}>
          <NewPasswordField label="New password" name="password" />
        </Form>
      </AuthLayout>
    );
  if (kind === "setup")
    return (
      <AuthLayout title="Set up MocapWeb" detail="This first account is the administrator, who invites everybody else.">
        {newAccount}
      </AuthLayout>
    );

  const inviter = invitedBy ?? "Someone";
  return (
    <AuthLayout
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
    </AuthLayout>
  );
}
