import type { Stage, Take } from "@/shared/api/take";

export const stages: readonly { stage: Stage; activity: string; purpose: string }[] = [
  { stage: "ingest", activity: "Reading video", purpose: "Every frame, upright, with its true time" },
  { stage: "track", activity: "Tracking", purpose: "Finding the performer's joints in each frame" },
  { stage: "solve", activity: "Solving", purpose: "Fitting one skeleton to the whole take" },
];

/** What is happening to a take that is queued or running. */
export const activityOf = (take: Take) =>
  take.status === "queued" ? "Queued" : (stages.find(({ stage }) => stage === take.stage)?.activity ?? "Starting");
