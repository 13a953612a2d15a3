import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";
import manifest from "../../../package.json" with { type: "json" };

const REEXPORT = /^export (?:type )?(\*|\{.*\}) from "(.+)\.[jt]s";$/;

/** Each exported declaration and each of its fields, whichever file it is declared in. */
export async function describeDeclarations(_release, folder) {
  await promisify(execFile)("node_modules/.bin/tsc", ["-p", "tsconfig.types.json", "--outDir", folder]);
  return [".", "./cdk"].flatMap((name) => {
    const file = join(folder, relative("dist/types", manifest.exports[name].types));
    return [...declarationsIn(file)].map((line) => `${name} | ${line}`);
  });
}

/** The compiler prints one member to a line, so the open braces give each line its place. */
function* declarationsIn(file) {
  const source = readFileSync(file, "utf8").replace(/\/\*[\s\S]*?\*\//g, "");
  const within = [];
  for (const line of source.split("\n").map((text) => text.trim())) {
    const [, names, target] = REEXPORT.exec(line) ?? [];
    if (target) {
      yield* reexported(names, join(dirname(file), `${target}.d.ts`));
    } else if (line.startsWith("}")) {
      if (!/^\};?$/.test(line)) yield [...within, line].join(" ");
      within.pop();
    } else if (line && !/^(import|private) /.test(line)) {
      yield [...within, line].join(" ");
    }
    if (line.endsWith("{")) within.push(line);
  }
}

function reexported(names, file) {
  const wanted = names.match(/\w+/g);
  const nameIn = (line) => /^export (?:declare )?\w+ (\w+)/.exec(line)?.[1];
  return [...declarationsIn(file)].filter((line) => nameIn(line) && (!wanted || wanted.includes(nameIn(line))));
}
