import { parseArgs } from "node:util";
import { playByMail } from "./by-mail.ts";
import { playOnRecord } from "./on-record.ts";

// npm run simulate:delivery -- --seeds 1000 --mailed 20 --from 1

const text = (value) => ({ type: "string", default: value });
const { values } = parseArgs({ options: { seeds: text("1000"), mailed: text("20"), from: text("1") } });

for (const [name, play, count] of [
  ["on the record", playOnRecord, Number(values.seeds)],
  ["by mail", playByMail, Number(values.mailed)],
]) {
  let broken = 0;
  for (let seed = Number(values.from); seed < Number(values.from) + count; seed++) {
    try {
      await play(seed);
    } catch (error) {
      if (++broken <= 10) console.error(`Seed ${seed}, ${name}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  console.log(`${count} deliveries played ${name}: ${broken} broke a promise.`);
}
