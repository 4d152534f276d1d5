import { type APIRequestContext, expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import type { Take } from "@/shared/api/take";
import { getJson } from "./api";

export const takeIdOf = (page: Page) => /takes\/([\w-]+)/.exec(page.url())?.[1] ?? "";

/** Waits until a take's result holds all of its edits. */
export async function settled(request: APIRequestContext, id: string, timeout = 240_000) {
  let take: Take | undefined;
  const isSettled = async () => {
    take = await getJson(request, "/takes/{id}", { path: { id } });
    if (take.error ?? take.settleError) throw new Error(take.error ?? take.settleError ?? "");
    return take.status === "done" && take.solvedRevision === take.revision;
  };
  await expect.poll(isSettled, { timeout, intervals: [250] }).toBe(true);
  return take as Take;
}

/** The take of the clip. It is captured only if no earlier test has done that. */
export async function solvedWalk(request: APIRequestContext, clip: string) {
  const known = (await getJson(request, "/takes", {})).items.find(({ name }) => name === "walk");
  if (known) return settled(request, known.id);
  const video = { name: "walk.mp4", mimeType: "video/mp4", buffer: await readFile(clip) };
  const answer = await request.post("/api/v1/takes", { multipart: { video }, failOnStatusCode: true });
  return settled(request, ((await answer.json()) as Take).id);
}
