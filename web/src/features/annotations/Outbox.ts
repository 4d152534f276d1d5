import type { Annotation } from "@/shared/api/annotations";
import { ApiError } from "@/shared/api/ApiError";
import type { JsonStorage } from "@/shared/storage/jsonStorage";
import type { WithOrigin } from "./frameOrigin";

/** The page makes the ids, so the server knows a command that it has seen before and does it once only. */
export type Command = { id: string } & (
  | { verb: "annotate"; annotation: WithOrigin<Annotation> }
  | { verb: "withdraw" }
  | WithOrigin<{ verb: "comment"; frame: number; text: string }>
  | { verb: "uncomment" }
);

export interface PendingCommand {
  command: Command;
  /** Milliseconds since 1970, and never the same twice: it gives the order. */
  at: number;
}

/** The form in which browsers hold it, possibly since an earlier release. */
interface StoredCommand {
  deed: Command;
  at: number;
}

interface Callbacks {
  deliver: (command: Command) => Promise<void>;
  onRefused: (command: Command, error: ApiError) => void;
  onChange: () => void;
}

const retryMilliseconds = 2000;

/**
 * The pending commands, sent in order and kept until they are answered. Each has a key of its own in the browser's
 * storage, so that it outlives the page and two tabs never write over each other's.
 */
export class Outbox {
  pending: readonly PendingCommand[];
  private state: "shut" | "idle" | "sending" = "shut";
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly storage: JsonStorage,
    private readonly name: string,
    private readonly callbacks: Callbacks,
  ) {
    this.pending = storage
      .keys()
      .filter((key) => key.startsWith(`${name}.`))
      .flatMap((key) => storage.get<StoredCommand>(key) ?? [])
      .map(({ deed, at }) => ({ command: deed, at }))
      .sort((a, b) => a.at - b.at);
  }

  post(command: Command) {
    const at = Math.max(Date.now(), (this.pending.at(-1)?.at ?? 0) + 1);
    this.storage.put(this.keyOf(command), { deed: command, at } satisfies StoredCommand);
    this.pending = [...this.pending, { command, at }];
    void this.flush();
    this.callbacks.onChange();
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
    for (let next = this.pending[0]; next; next = this.pending[0]) {
      try {
        await this.callbacks.deliver(next.command);
      } catch (error) {
        if (!isRefusal(error)) {
          this.timer = setTimeout(() => void this.flush(), retryMilliseconds);
          break;
        }
        this.callbacks.onRefused(next.command, error);
      }
      this.storage.put(this.keyOf(next.command), undefined);
      this.pending = this.pending.slice(1);
      this.callbacks.onChange();
    }
    this.state = "idle";
  }

  private keyOf({ verb, id }: Command) {
    return `${this.name}.${verb}.${id}`;
  }
}

/** Whether sending the same again is pointless. A lapsed sign-in, a time-out and a rate limit all pass. */
const isRefusal = (error: unknown): error is ApiError =>
  error instanceof ApiError && error.status !== null && error.status < 500 && ![401, 408, 429].includes(error.status);
