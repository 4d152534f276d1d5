import { Crosshair } from "lucide-react";
import { Link } from "wouter";
import { isEditable, type Take } from "@/shared/api/take";

export function MarkButton({ take }: { take: Take }) {
  return (
    <Link
      href={`/takes/${take.id}/marks`}
      className={take.waitsFor ? "button primary" : "button"}
      aria-label="Mark keyframes"
    >
      <Crosshair /> <span className="wide-only">{isEditable(take) ? "Mark keyframes" : "See the marks"}</span>
    </Link>
  );
}
