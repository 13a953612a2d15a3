import { type Command, Option } from "commander";
import { expiryArgument } from "../../library/arguments.ts";
import { cashSettlement } from "../../shared/data/rulebook/cash-settlement.ts";
import { deadlinesOf } from "../../shared/data/rulebook/deadlines.ts";
import { contractNamed } from "../../shared/data/rulebook/rulebook.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { type CommonOptions, setupFrom, withCommonOptions } from "../options/options.ts";
import { count, print, printJson } from "../terminal/terminal.ts";

interface Options extends CommonOptions {
  readonly long?: string;
  readonly short?: string;
  readonly price: string;
  readonly final: string;
  readonly venue?: string;
  readonly carry?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<code>", "a cash-settled future, such as SC")
    .argument("<expiry>", "the contract month, such as 202608")
    .addOption(new Option("--long <lots>", "the lots bought").conflicts("short"))
    .option("--short <lots>", "the lots sold")
    .requiredOption("--price <price>", "the trade price, for one tonne, short ton or pound")
    .requiredOption("--final <price>", "the final settlement price")
    .option("--venue <venue>", "where it traded, for its tick: select or inter-office (default: each)")
    .option("--carry", "it traded as part of a carry, and not outright");
  withCommonOptions(command, [
    "settle SC 202608 --long 3 --price 310.50 --final 315.27",
    "settle CB 202612 --short 2 --price 33025 --final 32750.40 --venue select --json",
  ]).action(settle);
}

async function settle(code: string, month: string, options: Options): Promise<void> {
  const { rulebook } = await setupFrom(options);
  const contract = contractNamed(rulebook, code);
  const expiry = expiryArgument(month);
  const side = options.long === undefined ? "short" : "long";
  const lots = lotsOf(options[side]);
  const price = priceOf(options.price);
  const final = priceOf(options.final);
  const result = cashSettlement(contract, { side, lots, price, venue: options.venue, carry: options.carry }, final);
  const date = deadlinesOf(rulebook, contract, expiry).find(({ id }) => id === "final-settlement")?.date ?? null;
  const { amount, currency, quantity, unit, ticks } = result;
  const offTick = ticks.length > 0 && ticks.every(({ onTick }) => !onTick);
  if (options.json) {
    return printJson({
      contract: contract.code,
      expiry,
      side,
      lots,
      price,
      final,
      ...result,
      offTick,
      settlementDate: date,
    });
  }
  const [higher, lower] = side === "long" ? [final, price] : [price, final];
  const flow = amount.startsWith("-") ? "pays" : "receives";
  print(
    `${contract.code} ${expiry}, ${side} ${count(lots)}: ${flow} ${currency} ${amount.replace("-", "")}${date ? ` on ${date}` : ""}.`,
  );
  print(`(${higher} - ${lower}) ${currency} a ${unit} x ${quantity} = ${amount}`);
  for (const { venue, kind, tick } of ticks.filter(({ onTick }) => !onTick)) {
    print(`Off tick on ${venue}: ${price} is not a multiple of the ${kind} tick, ${tick}.`);
  }
}

function lotsOf(text: string | undefined): number {
  if (text === undefined) throw new InputError("Give the position, with --long LOTS or --short LOTS.");
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InputError(`${JSON.stringify(text)} is not a number of lots. Write a whole number above 0.`);
}

function priceOf(text: string): string {
  if (/^-?\d{1,15}(\.\d{1,15})?$/.test(text)) return text;
  throw new InputError(
    `${JSON.stringify(text)} is not a price. Write it with a point and no separators, as in 1310.50.`,
  );
}
