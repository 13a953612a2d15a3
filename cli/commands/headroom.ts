import Big from "big.js";
import { type Command, Option } from "commander";
import { expiryArgument } from "../../library/arguments.ts";
import type { Series } from "../../shared/data/positions/book.ts";
import { datedBooks, sceneOf } from "../../shared/judgement/engine/check.ts";
import { type HeadroomDay, headroom } from "../../shared/judgement/engine/headroom.ts";
import type { Allowance, Binding } from "../../shared/judgement/engine/headroom-bounds.ts";
import { memberTermsOf } from "../../shared/judgement/engine/judge.ts";
import { holderOf } from "../../shared/judgement/findings/holdings.ts";
import { canonicalCode } from "../../shared/terms/code.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { formatInstant } from "../../shared/terms/instant.ts";
import { withCommonOptions } from "../options/options.ts";
import { booksOfMember, checkInputFrom, type PositionOptions, withPositionOptions } from "../options/positions.ts";
import { type Cell, count, print, printJson, say, table } from "../terminal/terminal.ts";

interface Options extends PositionOptions {
  readonly member?: string;
  readonly holder: string;
  readonly call?: string;
  readonly put?: string;
}

export function define(command: Command): void {
  command
    .argument("<file>", "the positions")
    .argument("<code>", "the contract to trade, such as EBM")
    .argument("<expiry>", "its month, such as 201703")
    .requiredOption("--holder <id>", "who trades: a holder's code, or house for the member itself")
    .option("--member <id>", "the holder's member, if the file has several")
    .addOption(new Option("--call <strike>", "trade the call at this strike").conflicts("put"))
    .option("--put <strike>", "trade the put at this strike");
  withCommonOptions(withPositionOptions(command), [
    "headroom examples/check/positions.csv EBM 201703 --holder MILL-1 --at 2017-02-20",
    "headroom examples/check/positions.csv ULB 201703 --holder CREAM-4 --at 2017-02-16 --json",
  ]).action(showHeadroom);
}

async function showHeadroom(path: string, code: string, month: string, options: Options): Promise<void> {
  const series = seriesOf(code, month, options);
  const input = await checkInputFrom(path, options);
  const books = options.member === undefined ? datedBooks(input) : booksOfMember(input, options.member, path);
  const name = canonicalCode(options.holder);
  const holding = books.filter(({ accounts }) => accounts.some((account) => canonicalCode(holderOf(account)) === name));
  const [book, other] = holding.length > 0 ? holding : books;
  if (!book || other)
    throw new InputError(`${path} does not show which member ${options.holder} is with. Add --member.`);
  const { member } = book;
  const { holder, net, days } = headroom(sceneOf(input), memberTermsOf(member, input.config), [book], name, series);
  if (holding.length === 0) say(`${path} has no rows of ${holder} at ${member}, so it is taken as flat.`);
  const at = formatInstant(input.at, input.rulebook.home.zone);
  if (options.json) return printJson({ at, member, holder, ...series, net, days });

  const held = net === 0 ? "flat" : `${net > 0 ? "long" : "short"} ${count(Math.abs(net))}`;
  print(`${holder} at ${member} is ${held} in ${Object.values(series).join(" ")}.\n`);
  print(table(["Close of", "May buy", "Bound by", "May sell", "Bound by", ""], collapsed(days, holder)));
  print("\nLots are counted from today's position, with other positions and open interest unchanged.");
}

function seriesOf(code: string, month: string, { call, put }: Options): Series {
  const [future, strike] = [{ contract: canonicalCode(code), expiry: expiryArgument(month) }, call ?? put];
  if (strike === undefined) return future;
  if (!/^-?\d+(\.\d+)?$/.test(strike))
    throw new InputError(`${JSON.stringify(strike)} is not a strike. Write 8000 or 12.5.`);
  return { ...future, putCall: call === undefined ? "put" : "call", strike: new Big(strike).toFixed() };
}

/** One row for each run of days that are alike. */
function collapsed(days: readonly HeadroomDay[], holder: string): Cell[][] {
  const runs: { first: string; last: string; cells: Cell[] }[] = [];
  for (const day of days) {
    const cells = [...sideCells(day.buy, holder), ...sideCells(day.sell, holder), notesOf(day)];
    const run = runs.at(-1);
    if (run?.cells.join() === cells.join()) run.last = day.date;
    else runs.push({ first: day.date, last: day.date, cells });
  }
  return runs.map(({ first, last, cells }) => [first === last ? first : `${first} to ${last}`, ...cells]);
}

function sideCells({ status, lots, binding }: Allowance, holder: string): Cell[] {
  return binding ? [lots, described(binding, holder)] : [status === "unknown" ? "unknown" : "no limit", ""];
}

function described({ rule, holder: bound, limit, assumed, exemption }: Binding, holder: string): string {
  const marks = [bound !== holder && `for ${bound}`, assumed && "assumed", exemption && `exemption ${exemption}`];
  return [`${rule} ${count(limit)}`, ...marks].filter(Boolean).join(", ");
}

function notesOf(day: HeadroomDay): string {
  const notes = (["buy", "sell"] as const).flatMap((way) => {
    const { required, barred } = day[way];
    const range = barred && `${count(barred.from)} to ${count(barred.to)}`;
    return [
      required && `Must ${way} at least ${count(required.lots)} (${required.rule}).`,
      barred?.from === 0 && `Too small to deliver: to ${way}, trade ${count(barred.to + 1)} or more.`,
      barred && barred.from > 0 && `Must not ${way} ${range} (${barred.rule}).`,
    ];
  });
  return [...notes, ...day.unknown.map(({ rule, cause }) => `Cannot check ${rule}: ${cause}.`)]
    .filter(Boolean)
    .join(" ");
}
