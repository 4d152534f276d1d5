import { beforeEach, expect, test, vi } from "vitest";
import type { Role, Take } from "@/shared/api/take";
import type { TakeChannel } from "@/shared/api/TakeChannel";
import { emptySnapshot } from "./changes";
import * as routes from "./editRoutes";
import { EditSession } from "./EditSession";
import { click, stored } from "./sample";

vi.mock("./editRoutes");

beforeEach(() => {
  vi.resetAllMocks();
  vi.mocked(routes.getSnapshot).mockResolvedValue({ ...emptySnapshot, revision: 1, annotations: [stored(1)] });
  vi.mocked(routes.addAnnotation).mockImplementation((_, id, annotation) =>
    Promise.resolve({ ...stored(3, annotation), id }),
  );
  vi.mocked(routes.removeAnnotation).mockResolvedValue();
});

const takeFor = (role: Role) => ({ id: "take", revision: 1, frameOrigin: 0, role }) as Take;

async function connected(role: Role) {
  const session = new EditSession(takeFor(role));
  const channel = { takeId: "take", signal: new AbortController().signal, on: vi.fn(), onJoined: vi.fn() };
  session.connect(channel as unknown as TakeChannel);
  await vi.waitUntil(() => session.getState().snapshot.revision === 1);
  return session;
}

test("undoing a removal sends the annotation again, without what the server had added to it", async () => {
  const session = await connected("editor");
  session.remove("r1");
  expect(session.getState()).toMatchObject({ snapshot: { annotations: [] }, pendingCount: 1 });
  session.undo();
  await vi.waitUntil(() => session.getState().pendingCount === 0);
  expect(routes.addAnnotation).toHaveBeenCalledExactlyOnceWith("take", expect.any(String), {
    ...click(1),
    frameOrigin: 0,
  });
});

test("a viewer changes nothing until promoted", async () => {
  const session = await connected("viewer");
  const before = session.getState();
  session.add(click(5));
  session.remove("r1");
  session.addComment(5, "Hello");
  session.setKeyframeStatus({ half: "upper", frame: 5 }, "claimed");
  expect(session.getState()).toBe(before);
  expect(routes.setKeyframeStatus).not.toHaveBeenCalled();

  session.updateTake(takeFor("editor"));
  session.add(click(5));
  expect(session.getState().snapshot.annotations.map(({ frame }) => frame)).toEqual([1, 5]);
});

test("after a trim the annotations are fetched again, and a redone edit keeps its moment", async () => {
  const session = await connected("editor");
  session.add(click(20));
  session.undo();
  await vi.waitUntil(() => session.getState().pendingCount === 0);
  vi.mocked(routes.getSnapshot).mockResolvedValue({ ...emptySnapshot, revision: 3, frameOrigin: 12 });

  session.updateTake({ ...takeFor("editor"), frameOrigin: 12 });
  session.countFrom(12);
  await vi.waitUntil(() => session.getState().snapshot.frameOrigin === 12);

  expect(session.redo()).toEqual(click(8));
  expect(session.getState().snapshot.annotations).toMatchObject([{ frame: 8 }]);
  expect(routes.addAnnotation).toHaveBeenLastCalledWith("take", expect.any(String), { ...click(20), frameOrigin: 0 });
});
