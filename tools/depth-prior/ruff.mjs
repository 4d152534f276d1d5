// `ruff check` and `ruff format --check` on this folder's Python, with pyproject.toml's settings. --write reformats.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

const ruff = new Workspace(parse(readFileSync("pyproject.toml", "utf8")).tool.ruff, PositionEncoding.Utf16);
const files = readdirSync(".").filter((name) => name.endsWith(".py"));
const faults = files.flatMap((name) => {
  if (process.argv.includes("--write")) writeFileSync(name, ruff.format(readFileSync(name, "utf8")));
  const source = readFileSync(name, "utf8");
  const found = ruff.check(source).map(({ start_location: at, code, message }) => `${name}:${at.row}:${at.column}: ${code} ${message}`);
  return ruff.format(source) === source ? found : [...found, `${name}: not formatted; run node ruff.mjs --write`];
});
console.log([...faults, `ruff: ${faults.length} faults in ${files.length} files`].join("\n"));
process.exitCode = faults.length ? 1 : 0;
