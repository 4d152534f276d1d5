import { ApiError } from "../api/ApiError";
import type { Annotation } from "../api/board";
import type { Shelf } from "../ui/shelf";

/** The page makes the ids, so the server knows a deed that it has seen before and does it once only. */
export type Deed = { id: string } & (
  | { verb: "annotate"; annotation: Annotation }
  | { verb: "withdraw" }
  | { verb: "comment"; frame: number; text: string }
  | { verb: "uncomment" }
);

export interface Owed {
  deed: Deed;
  /** Milliseconds since 1970, and never the same twice: it gives the order. */
  at: number;
}

interface Ends {
  deliver: (deed: Deed) => Promise<void>;
  onRefused: (deed: Deed, error: ApiError) => void;
  onChange: () => void;
}

const retryMilliseconds = 2000;

/**
 * What the page owes the server, sent in order and kept until it is answered. Each deed has a key of its own on the
 * shelf, so that it outlives the page and two tabs never write over each other's.
 */
export class Outbox {
  owed: readonly Owed[];
  private state: "shut" | "idle" | "sending" = "shut";
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shelf: Shelf,
    private readonly name: string,
    private readonly ends: Ends,
  ) {
    this.owed = shelf
      .keys()
      .filter((key) => key.startsWith(`${name}.`))
      .flatMap((key) => shelf.get<Owed>(key) ?? [])
      .sort((a, b) => a.at - b.at);
  }

  post(deed: Deed) {
    const entry = { deed, at: Math.max(Date.now(), (this.owed.at(-1)?.at ?? 0) + 1) };
    this.shelf.put(this.keyOf(deed), entry);
    this.owed = [...this.owed, entry];
    void this.flush();
    this.ends.onChange();
  }

  /** Starts sending, or tries again at once. */
  open() {
    if (this.state === "shut") this.state = "idle";
    return this.flush();
  }

  private async flush() {
    if (this.state !== "idle") return;
    clearTimeout(this.timer);
    this.state = "sending";
    for (let next = this.owed[0]; next; next = this.owed[0]) {
      try {
        await this.ends.deliver(next.deed);
      } catch (error) {
        if (!isRefusal(error)) {
          this.timer = setTimeout(() => void this.flush(), retryMilliseconds);
          break;
        }
        this.ends.onRefused(next.deed, error);
      }
      this.shelf.put(this.keyOf(next.deed), undefined);
      this.owed = this.owed.slice(1);
      this.ends.onChange();
    }
    this.state = "idle";
  }

  private keyOf({ verb, id }: Deed) {
    return `${this.name}.${verb}.${id}`;
  }
}

/** Whether sending the same again is pointless. A lapsed sign-in, a time-out and a rate limit all pass. */
const isRefusal = (error: unknown): error is ApiError =>
  error instanceof ApiError && error.status !== null && error.status < 500 && ![401, 408, 429].includes(error.status);
