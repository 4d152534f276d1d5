import { accepted, type Change, commented, uncommented, withdrawn } from "./changes";
import { addAnnotation, addComment, removeAnnotation, removeComment } from "./editRoutes";
import type { Command } from "./Outbox";

/** Has the server carry out a command, and returns what that does to the snapshot. */
export async function sendCommand(takeId: string, command: Command): Promise<Change> {
  switch (command.verb) {
    case "annotate":
      return accepted(await addAnnotation(takeId, command.id, command.annotation));
    case "withdraw":
      return removeAnnotation(takeId, command.id).then(() => withdrawn(command.id));
    case "comment": {
      const { id, frame, text, frameOrigin } = command;
      return commented(await addComment(takeId, { id, frame, text, frameOrigin }));
    }
    case "uncomment":
      return removeComment(takeId, command.id).then(() => uncommented(command.id));
  }
}
