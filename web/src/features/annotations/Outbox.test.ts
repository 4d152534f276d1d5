import { expect, test, vi } from "vitest";
import { ApiError } from "@/shared/api/ApiError";
import { type Command, Outbox } from "./Outbox";
import { memoryStorage } from "./sample";

vi.useFakeTimers();

function outboxOn(storage = memoryStorage(), faultOf: (command: Command) => Error | undefined = () => undefined) {
  const [delivered, refused]: [string[], string[]] = [[], []];
  const outbox = new Outbox(storage, "outbox", {
    deliver(command) {
      const fault = faultOf(command);
      return fault ? Promise.reject(fault) : Promise.resolve(void delivered.push(command.id));
    },
    onRefused: ({ id }) => refused.push(id),
    onChange: () => undefined,
  });
  return {
    outbox,
    delivered,
    refused,
    post: (...ids: string[]) => ids.forEach((id) => outbox.post({ verb: "withdraw", id })),
  };
}

test("what one page could not send, the next sends in order and once", async () => {
  const storage = memoryStorage();
  outboxOn(storage).post("c", "a", "b");
  const next = outboxOn(storage);
  await Promise.all([next.outbox.open(), next.outbox.open()]);
  expect(next.delivered).toEqual(["c", "a", "b"]);
  expect(outboxOn(storage).outbox.pending).toEqual([]);
});

test.each([null, 401, 429, 503])("a failure of status %s holds up the queue until it passes", async (status) => {
  let fault: Error | undefined = new ApiError("Not now.", status);
  const { outbox, delivered, post } = outboxOn(memoryStorage(), ({ id }) => (id === "a" ? fault : undefined));
  post("a", "b");
  await outbox.open();
  expect(delivered).toEqual([]);
  fault = undefined;
  await vi.runOnlyPendingTimersAsync();
  expect(delivered).toEqual(["a", "b"]);
});

test("a refused command is reported, and those behind it go on", async () => {
  const refusal = new ApiError('"frame" is out of range.', 400);
  const { outbox, delivered, refused, post } = outboxOn(memoryStorage(), ({ id }) =>
    id === "a" ? refusal : undefined,
  );
  post("a", "b");
  await outbox.open();
  expect({ delivered, refused, pending: outbox.pending }).toEqual({ delivered: ["b"], refused: ["a"], pending: [] });
});

test("a command that the first release stored is still sent", async () => {
  const storage = memoryStorage();
  storage.put("outbox.withdraw.a", { deed: { verb: "withdraw", id: "a" }, at: 1 });
  const { outbox, delivered } = outboxOn(storage);
  await outbox.open();
  expect(delivered).toEqual(["a"]);
});
