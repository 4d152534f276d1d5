import { test, withoutWebGl } from "../e2e/fixtures";
import { loopedTake } from "./loopedTake";
import { measureStudio } from "./measureStudio";

for (const seconds of (process.env.BENCH_SECONDS ?? "10,1800").split(",").map(Number))
  test(`opening and scrubbing a take of ${seconds} s`, async ({ page, request, clip }) => {
    const { id } = await loopedTake(request, clip, seconds);
    if (process.env.BENCH_3D !== "1") await withoutWebGl(page);
    console.log([`${seconds} s:`, ...(await measureStudio(page, `/takes/${id}`))].join("\n  "));
  });
