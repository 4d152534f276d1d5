import type { Schemas } from "./routeTypes";

/** A request that failed, with a sentence for the user. */
export class ApiError extends Error {
  /** @param status The HTTP status, or null when no answer came. */
  constructor(
    message: string,
    readonly status: number | null,
  ) {
    super(message);
  }

  static unreachable() {
    return new ApiError("The server cannot be reached.", null);
  }

  /** Reads RFC 9457 problem details. A proxy in between may answer with anything else. */
  static fromAnswer(status: number, body: string) {
    return new ApiError(sentenceIn(body) ?? `The server answered with error ${status}.`, status);
  }
}

function sentenceIn(body: string) {
  try {
    const problem = JSON.parse(body) as Schemas["ProblemDetails"] & { errors?: Record<string, string[]> };
    return problem.detail ?? Object.values(problem.errors ?? {})[0]?.[0] ?? problem.title;
  } catch {
    return undefined;
  }
}
