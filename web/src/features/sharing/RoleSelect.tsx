import type { ComponentProps } from "react";
import { roleWords } from "./roles";

export function RoleSelect(select: ComponentProps<"select">) {
  return (
    <select name="role" {...select}>
      {Object.entries(roleWords).map(([role, { label }]) => (
        <option key={role} value={role}>
          {label}
        </option>
      ))}
    </select>
  );
}
