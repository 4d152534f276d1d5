import type { Role } from "@/shared/api/take";

export const roleWords: Record<Role, { label: string; noun: string }> = {
  viewer: { label: "Viewer", noun: "a viewer" },
  editor: { label: "Editor", noun: "an editor" },
  owner: { label: "Owner", noun: "an owner" },
};
