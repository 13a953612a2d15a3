import type { Command } from "commander";
import type { GoodsCheck } from "../../../shared/judgement/delivery/goods/goods.ts";
import { checkLot } from "../../../shared/judgement/delivery/goods/goods.ts";
import { worstOf } from "../../../shared/judgement/delivery/goods/measures.ts";
import { fileSource } from "../../../shared/reading/bytes/source.ts";
import { GOODS, lotsIn } from "../../../shared/reading/kinds/delivery/goods.ts";
import { readTable } from "../../../shared/reading/read.ts";
import { worded } from "../../../shared/telling/language/say.ts";
import { cite, inLanguage } from "../../../shared/telling/language/wording.ts";
import type { Figure } from "../../../shared/terms/message.ts";
import { message } from "../../../shared/terms/message.ts";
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
  for (const note of report.notes) say(worded(note.message));
  const lots = [...lotsIn(delivery, path, rows)].map(([lot, goods]) => {
    const checks = checkLot(delivery, goods);
    return { lot, result: worstOf(checks.map(({ result }) => result)), checks };
  });
  const result = worstOf(lots.map((lot) => lot.result));
  process.exitCode = OUTCOMES[result].status;
  if (options.json)
    return printJson({ result, lots: lots.map(({ checks, ...lot }) => ({ ...lot, items: checks.map(checkJson) })) });
  for (const { lot, result, checks } of lots) {
    const lines = checks.map((check) => {
      const { id, required, found, result } = checkJson(check);
      return [result === "pass" ? result : result.toUpperCase(), id, required, found ?? "", check.citation.article];
    });
    print(`Lot ${lot}: ${result}\n\n${table(["Result", "Item", "Required", "Found", "Article"], lines)}\n`);
  }
  print(`${OUTCOMES[result].words} Source: ${delivery.terms.source}.`);
}

type CheckJson = Record<"id" | "title" | "required" | "result" | "source", string> & { found: string | null };

function checkJson({ id, title, required, found, result, citation }: GoodsCheck): CheckJson {
  const english = (figure: Figure): string => worded(message("goods-figure", { figure }));
  return {
    id,
    title: typeof title === "object" && "id" in title ? worded(title) : inLanguage(title, "en"),
    required: english(required),
    result,
    found: english(found) || null,
    source: cite(citation, "en"),
  };
}
