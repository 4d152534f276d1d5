import type { Person } from "../api/board";
import { colourOf, initialsOf } from "./looks";
import "./people.css";

export function Avatar({ person }: { person: Person }) {
  return <span className="avatar" style={{ background: colourOf(person) }} data-initials={initialsOf(person)} />;
}
