import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { jsonSchemas } from "./json-schemas.ts";
import { recordShapes } from "./record-shapes.ts";

for (const [path, text] of Object.entries(jsonSchemas())) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
for (const [name, text] of Object.entries(await recordShapes())) writeFileSync(`test/store/shapes/${name}`, text);
