import { expect, test, vi } from "vitest";
import { ApiError } from "../api/ApiError";
import { type Deed, Outbox } from "./Outbox";
import { memoryShelf } from "./sample";

vi.useFakeTimers();

function outboxOn(shelf = memoryShelf(), faultOf: (deed: Deed) => Error | undefined = () => undefined) {
  const [delivered, refused]: [string[], string[]] = [[], []];
  const outbox = new Outbox(shelf, "outbox", {
    deliver(deed) {
      const fault = faultOf(deed);
      return fault ? Promise.reject(fault) : Promise.resolve(void delivered.push(deed.id));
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
  const shelf = memoryShelf();
  outboxOn(shelf).post("c", "a", "b");
  const next = outboxOn(shelf);
  await Promise.all([next.outbox.open(), next.outbox.open()]);
  expect(next.delivered).toEqual(["c", "a", "b"]);
  expect(outboxOn(shelf).outbox.owed).toEqual([]);
});

test.each([null, 401, 429, 503])("a failure of status %s holds up the queue until it passes", async (status) => {
  let fault: Error | undefined = new ApiError("Not now.", status);
  const { outbox, delivered, post } = outboxOn(memoryShelf(), ({ id }) => (id === "a" ? fault : undefined));
  post("a", "b");
  await outbox.open();
  expect(delivered).toEqual([]);
  fault = undefined;
  await vi.runOnlyPendingTimersAsync();
  expect(delivered).toEqual(["a", "b"]);
});

test("a refused deed is reported, and those behind it go on", async () => {
  const refusal = new ApiError('"frame" is out of range.', 400);
  const { outbox, delivered, refused, post } = outboxOn(memoryShelf(), ({ id }) => (id === "a" ? refusal : undefined));
  post("a", "b");
  await outbox.open();
  expect({ delivered, refused, owed: outbox.owed }).toEqual({ delivered: ["b"], refused: ["a"], owed: [] });
});
