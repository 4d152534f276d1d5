import type { Annotated, Comment, Mark, Presence, Retouched } from "../../api/board";
import { hub, useConnection } from "../../takes/live";

interface News {
  annotated: Annotated;
  retouched: Retouched;
  commented: Comment;
  uncommented: string;
  marked: Mark;
  present: Presence;
  absent: string;
}

const retryMilliseconds = 2000;

/** One take's group on the hub, for as long as the signal lasts. */
export class Room {
  private readonly entering: ((present: Presence[]) => void)[] = [];

  constructor(
    readonly takeId: string,
    readonly signal: AbortSignal,
  ) {
    this.until(useConnection.subscribe(() => this.enter()));
    this.until(() => this.call("Leave"));
    this.enter();
  }

  on<Name extends keyof News>(name: Name, handle: (news: News[Name]) => void) {
    const listener = (takeId: string, news: News[Name]) => void (takeId === this.takeId && handle(news));
    hub.on(name, listener);
    this.until(() => hub.off(name, listener));
  }

  /** After each joining. Whatever was announced before it has been missed. */
  onEntered(handle: (present: Presence[]) => void) {
    this.entering.push(handle);
  }

  /** Lost without a connection. */
  call(method: string, ...rest: unknown[]) {
    hub.send(method, this.takeId, ...rest).catch(() => undefined);
  }

  /** Undoes something when the room is left. */
  until(stop: () => void) {
    this.signal.addEventListener("abort", () => stop());
  }

  private enter() {
    if (this.signal.aborted || useConnection.getState() !== "live") return;
    hub.invoke<Presence[]>("Join", this.takeId).then(
      (present) => this.signal.aborted || this.entering.forEach((handle) => handle(present)),
      () => setTimeout(() => this.enter(), retryMilliseconds),
    );
  }
}
