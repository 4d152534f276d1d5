import type { Person } from "@/shared/api/annotations";
import { colourOf, initialsOf } from "./avatarStyle";
import "./people.css";

export function Avatar({ person }: { person: Person }) {
  return <span className="avatar" style={{ background: colourOf(person) }} data-initials={initialsOf(person)} />;
}
