import { signIn } from "@/shared/api/accounts";
import { Field, Form } from "@/shared/ui/Form";
import { AuthLayout } from "./AuthLayout";
import { EmailField } from "./fields";

export function SignInPage({ needsSetup }: { needsSetup: boolean }) {
  if (needsSetup)
    return (
      <AuthLayout
        title="This server has no administrator yet"
        detail="Open the one-time link that it printed when it started. Each start prints a new one."
      />
    );
  return (
    <AuthLayout title="Sign in">
      <SignInForm />
      <p className="muted">No account, or no password? An administrator can give you a link.</p>
    </AuthLayout>
  );
}

/** It loads the page afresh, so that nothing of an earlier account stays in memory. */
export function SignInForm() {
  return (
    <Form verb="Sign in" action={(fields) => signIn(fields).then(() => location.reload())}>
      <EmailField autoFocus />
      <Field label="Password" name="password" type="password" autoComplete="current-password" />
    </Form>
  );
}
