// Prints what Khronos's validator says of a GLB file. Run from web/.
import { readFile } from "node:fs/promises";
import validator from "gltf-validator";

console.log(JSON.stringify(await validator.validateBytes(new Uint8Array(await readFile(process.argv.at(-1))))));
