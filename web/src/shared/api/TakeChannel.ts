import type { AnnotationChange, Comment, KeyframeStatus, PosePatch, Presence } from "./annotations";
import { hub, useConnection } from "./hub";

interface HubMessages {
  annotated: AnnotationChange;
  retouched: PosePatch;
  commented: Comment;
  uncommented: string;
  marked: KeyframeStatus;
  present: Presence;
  absent: string;
}

const retryMilliseconds = 2000;

/** One take's group on the hub, for as long as the signal lasts. */
export class TakeChannel {
  private readonly joinHandlers: ((present: Presence[]) => void)[] = [];

  constructor(
    readonly takeId: string,
    readonly signal: AbortSignal,
  ) {
    this.onLeave(useConnection.subscribe(() => this.join()));
    this.onLeave(() => this.call("Leave"));
    this.join();
  }

  on<Name extends keyof HubMessages>(name: Name, handle: (message: HubMessages[Name]) => void) {
    const listener = (takeId: string, message: HubMessages[Name]) => void (takeId === this.takeId && handle(message));
    hub.on(name, listener);
    this.onLeave(() => hub.off(name, listener));
  }

  /** After each joining. Whatever was announced before it has been missed. */
  onJoined(handle: (present: Presence[]) => void) {
    this.joinHandlers.push(handle);
  }

  /** Lost without a connection. */
  call(method: string, ...rest: unknown[]) {
    hub.send(method, this.takeId, ...rest).catch(() => undefined);
  }

  /** Undoes something when the channel is left. */
  onLeave(stop: () => void) {
    this.signal.addEventListener("abort", () => stop());
  }

  private join() {
    if (this.signal.aborted || useConnection.getState() !== "live") return;
    hub.invoke<Presence[]>("Join", this.takeId).then(
      (present) => this.signal.aborted || this.joinHandlers.forEach((handle) => handle(present)),
      () => setTimeout(() => this.join(), retryMilliseconds),
    );
  }
}
