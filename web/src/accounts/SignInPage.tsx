import { signIn } from "../api/accounts";
import { Field, Form } from "../ui/Form";
import { Doorway } from "./Doorway";
import { EmailField } from "./fields";

export function SignInPage({ needsSetup }: { needsSetup: boolean }) {
  if (needsSetup)
    return (
      <Doorway
        title="This server has no administrator yet"
        detail="Open the one-time link that it printed when it started. Each start prints a new one."
      />
    );
  return (
    <Doorway title="Sign in">
      <SignInForm />
      <p className="muted">No account, or no password? An administrator can give you a link.</p>
    </Doorway>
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
