import type { Take } from "@/shared/api/take";

/** As the server's messages have it. */
export function nameOfView({ views }: Take, index: number) {
  const name = views[index]?.name;
  return name ? `View ${index + 1} (${name})` : `View ${index + 1}`;
}
