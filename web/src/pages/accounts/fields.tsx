import { Field } from "@/shared/ui/Form";

const shortestPassword = 10;

export const EmailField = ({ autoFocus }: { autoFocus?: boolean }) => (
  <Field
    label="E-mail"
    name="email"
    inputMode="email"
    autoComplete="username"
    autoCapitalize="off"
    autoFocus={autoFocus}
  />
);

export const NewPasswordField = ({ label, name }: { label: string; name: string }) => (
  <Field
    label={label}
    name={name}
    type="password"
    autoComplete="new-password"
    minLength={shortestPassword}
    placeholder={`At least ${shortestPassword} characters`}
  />
);
