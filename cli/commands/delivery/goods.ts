import type { Command } from "commander";
import { checkGoods, worstOf } from "../../../shared/judgement/delivery/goods/goods.ts";
import { fileSource } from "../../../shared/reading/bytes/source.ts";
import { GOODS } from "../../../shared/reading/kinds/delivery/tables.ts";
import { readTable } from "../../../shared/reading/read.ts";
import { cite } from "../../../shared/telling/language/wording.ts";
import { type CommonOptions, withCommonOptions } from "../../options/options.ts";
import { EXIT } from "../../terminal/exit-status.ts";
import { print, printJson, say, table } from "../../terminal/terminal.ts";
import { deliveryFrom, withExpiry } from "./arguments.ts";

const OUTCOMES = {
  pass: { status: EXIT.clean, words: "Every item passes." },
  fail: { status: EXIT.breach, words: "At least one item fails." },
  missing: { status: EXIT.unknown, words: "No item fails, but some are missing." },
};

export function defineGoods(command: Command): void {
  withExpiry(command).argument("<file>", "columns item and value, and lot if there are several");
  withCommonOptions(command, ["delivery goods ULB 201703 examples/delivery/goods.csv"])
    .addHelpText("after", "\nExit status: 0 all pass, 1 an item fails, 3 none fails but one is missing.")
    .action(showGoods);
}

async function showGoods(code: string, month: string, path: string, options: CommonOptions): Promise<void> {
  const delivery = await deliveryFrom(code, month, options);
  const { rows, report } = await readTable(fileSource(path), GOODS, delivery);
  for (const note of report.notes) say(note);
  const lots = [...checkGoods(delivery, path, rows)].map(([lot, checks]) => ({
    ...{ lot, result: worstOf(checks.map(({ result }) => result)), checks },
  }));
  const result = worstOf(lots.map((lot) => lot.result));
  process.exitCode = OUTCOMES[result].status;
  if (options.json) {
    const listed = lots.map(({ checks, ...lot }) => ({
      ...lot,
      items: checks.map(({ citation, found, ...item }) => ({
        ...item,
        found: found ?? null,
        source: cite(citation, "en"),
      })),
    }));
    return printJson({ result, lots: listed });
  }
  for (const { lot, result, checks } of lots) {
    const lines = checks.map((c) => [
      c.result === "pass" ? "pass" : c.result.toUpperCase(),
      c.id,
      c.required,
      c.found,
      c.citation.article,
    ]);
    print(`Lot ${lot}: ${result}\n\n${table(["Result", "Item", "Required", "Found", "Article"], lines)}\n`);
  }
  print(`${OUTCOMES[result].words} Source: ${delivery.terms.source}.`);
}
