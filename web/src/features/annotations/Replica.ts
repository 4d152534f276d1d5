import type { AnnotationChange, AnnotationSnapshot } from "@/shared/api/annotations";
import { coalescingLoader } from "@/shared/api/coalescingLoader";
import { annotated, type Change, emptySnapshot } from "./changes";

/** The page's copy of a take's annotations: a snapshot, and the changes announced since. */
export class Replica {
  snapshot = emptySnapshot;

  /** Fetches a snapshot, for when announcements may have been missed. */
  readonly catchUp: () => void;

  /** What came while a snapshot was on its way, and may be newer than it. */
  private meanwhile: Change[] | null = null;
  private newestHeard = -1;

  constructor(
    fetchSnapshot: () => Promise<AnnotationSnapshot>,
    private readonly onChange: (before: AnnotationSnapshot) => void,
    signal: AbortSignal,
  ) {
    this.catchUp = coalescingLoader(signal, async () => {
      const meanwhile: Change[] = (this.meanwhile = []);
      const fetched = await fetchSnapshot().finally(() => (this.meanwhile = null));
      this.apply(() => meanwhile.reduce((snapshot, change) => change(snapshot), fetched));
      if (this.snapshot.revision < this.newestHeard) this.catchUp();
      this.newestHeard = -1;
    });
  }

  apply(change: Change) {
    const before = this.snapshot;
    this.meanwhile?.push(change);
    this.snapshot = change(before);
    this.onChange(before);
  }

  hear(message: AnnotationChange) {
    this.newestHeard = Math.max(this.newestHeard, message.revision);
    this.apply(annotated(message));
    if (this.snapshot.revision < message.revision && !this.meanwhile) this.catchUp();
  }
}
