import { type APIRequestContext, expect } from "@playwright/test";
import { Ajv2020 } from "ajv/dist/2020.js";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Answer, Route, RouteParameters } from "@/shared/api/routeTypes";
import { urlOf } from "@/shared/api/urlOf";
import { repository } from "./programs";

const document = JSON.parse(readFileSync(join(repository, "docs/openapi.json"), "utf8")) as object;
const validator = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, "openapi");

/** Also checks the answer against the OpenAPI document, parts of which the server writes apart from the answer. */
export async function getJson<R extends Route<"get">>(
  request: APIRequestContext,
  route: R,
  parameters: RouteParameters<"get", R>,
) {
  const answer: unknown = await (await request.get(urlOf(route, parameters), { failOnStatusCode: true })).json();
  const pointer = ["paths", `/api/v1${route}`, "get", "responses", "200", "content", "application/json", "schema"]
    .map((key) => encodeURIComponent(key.replaceAll("/", "~1")))
    .join("/");
  const faults = validator.validate(`openapi#/${pointer}`, answer) ? [] : validator.errors;
  expect(faults, `${route} answers as the OpenAPI document says`).toEqual([]);
  return answer as Answer<"get", R>;
}
