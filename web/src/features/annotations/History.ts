import type { Annotation } from "@/shared/api/annotations";
import { newId } from "@/shared/api/newId";
import type { JsonStorage } from "@/shared/storage/jsonStorage";
import type { Command } from "./Outbox";
import type { WithOrigin } from "./frameOrigin";

export interface Step {
  id: string;
  annotation: WithOrigin<Annotation>;
  /** Whether the step put the annotation there, or took it away. */
  added: boolean;
}

export interface Steps {
  done: readonly Step[];
  undone: readonly Step[];
}

const mostSteps = 200;

/** One person's undo and redo. Undoing is an edit like any other, so it leaves other people's work alone. */
export class History {
  steps: Steps;

  constructor(
    private readonly storage: JsonStorage,
    private readonly name: string,
    private readonly post: (command: Command) => void,
  ) {
    this.steps = storage.get<Steps>(name) ?? { done: [], undone: [] };
  }

  add(annotation: WithOrigin<Annotation>) {
    this.take({ id: newId(), annotation, added: true });
  }

  remove(id: string, annotation: WithOrigin<Annotation>) {
    this.take({ id, annotation, added: false });
  }

  undo() {
    const { done, undone } = this.steps;
    const step = done.at(-1);
    if (step) this.replay(step, !step.added, { done: done.slice(0, -1), undone: [...undone, step] });
    return step;
  }

  redo() {
    const { done, undone } = this.steps;
    const step = undone.at(-1);
    if (step) this.replay(step, step.added, { done: [...done, step], undone: undone.slice(0, -1) });
    return step;
  }

  /** The server refused it, so there is nothing to undo. */
  forget(id: string) {
    const others = (steps: readonly Step[]) => steps.filter((step) => step.id !== id);
    this.keep({ done: others(this.steps.done), undone: others(this.steps.undone) });
  }

  private take(step: Step) {
    this.keep({ done: [...this.steps.done, step].slice(-mostSteps), undone: [] });
    this.send(step, step.added);
  }

  /** The server never takes an id twice, so an annotation that returns has a new one. */
  private replay(step: Step, add: boolean, { done, undone }: Steps) {
    const id = add ? newId() : step.id;
    const renamed = (steps: readonly Step[]) => steps.map((other) => (other.id === step.id ? { ...other, id } : other));
    this.keep({ done: renamed(done), undone: renamed(undone) });
    this.send({ ...step, id }, add);
  }

  private send({ id, annotation }: Step, add: boolean) {
    this.post(add ? { verb: "annotate", id, annotation } : { verb: "withdraw", id });
  }

  private keep(steps: Steps) {
    this.steps = steps;
    this.storage.put(this.name, steps);
  }
}
