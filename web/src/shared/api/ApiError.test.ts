import { expect, test } from "vitest";
import { ApiError } from "./ApiError";

test("a problem's detail is the message", () => {
  expect(ApiError.fromAnswer(400, '{"title":"Bad Request","detail":"name is empty."}').message).toBe("name is empty.");
});

test.each(["<html>Bad Gateway</html>", "", "null"])("the answer %j gives a sentence with its status", (body) => {
  expect(ApiError.fromAnswer(502, body).message).toBe("The server answered with error 502.");
});
