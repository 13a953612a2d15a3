import { type Command, Option } from "commander";
import { calendarNamed } from "../../../shared/data/rulebook/rulebook.ts";
import {
  type Compensation,
  compensationForDefault,
  compensationForTermination,
  lastReplacementDay,
} from "../../../shared/judgement/delivery/terms/compensation.ts";
import { extensionAfter, lastExtendedDay } from "../../../shared/judgement/delivery/terms/force-majeure.ts";
import type { Role } from "../../../shared/judgement/delivery/terms/party.ts";
import { InputError } from "../../../shared/terms/input-error.ts";
import { dayArgument, lotsArgument, moneyArgument } from "../../options/arguments.ts";
import { type CommonOptions, withCommonOptions } from "../../options/options.ts";
import { print, printJson, table } from "../../terminal/terminal.ts";
import { deliveryFrom, withExpiry } from "./arguments.ts";

type Texts<Name extends string> = CommonOptions & Partial<Record<Name, string>>;
type Optional = "replacement" | "expenses" | "costs" | "authorised" | "replaced";
type DefaultOptions = Texts<Optional> & {
  readonly party: Role;
  readonly lots: string;
  readonly price: string;
};

export function defineDefault(command: Command): void {
  withExpiry(command)
    .addOption(new Option("--party <role>", "who is in default").choices(["seller", "buyer"]).makeOptionMandatory())
    .requiredOption("--lots <n>", "the lots in default")
    .requiredOption("--price <amount>", "the settlement price")
    .option("--replacement <amount>", "the price that the other party bought or sold at instead")
    .option("--expenses <amount>", "its proven expenses")
    .option("--costs <amount>", "the clearing house's costs, which come out of the penalty")
    .option("--authorised <date>", "when the clearing house authorised the replacement")
    .option("--replaced <date>", "when it was made");
  withCommonOptions(command, [
    "delivery default ULB 201703 --party seller --lots 11 --price 4100 --replacement 4250.50 --expenses 1800",
  ]).action(showDefault);
}

async function showDefault(code: string, month: string, options: DefaultOptions): Promise<void> {
  const delivery = await deliveryFrom(code, month, options);
  const lots = lotsArgument("--lots", options.lots);
  const read = <Value>(name: Optional, reader: (option: string, text: string) => Value): Value | undefined =>
    options[name] === undefined ? undefined : reader(`--${name}`, options[name]);
  const price = read("replacement", moneyArgument);
  const expenses = read("expenses", moneyArgument);
  const costs = read("costs", moneyArgument);
  const authorised = read("authorised", dayArgument);
  const day = read("replaced", dayArgument);
  if (day && !(price && authorised)) throw new InputError("--replaced needs --replacement and --authorised.");
  if (day && authorised && day < authorised) {
    throw new InputError(`--replaced ${day} is before --authorised ${authorised}. Only an authorised trade counts.`);
  }
  const sum = compensationForDefault(delivery, {
    defaulter: options.party,
    lots,
    settlementPrice: moneyArgument("--price", options.price),
    authorised,
    costs,
    replacements: price ? [{ lots, price, day }] : [],
    expenses: expenses ? [expenses] : [],
  });
  const replaceBy = authorised ? lastReplacementDay(delivery, authorised) : null;
  if (options.json) return printJson({ ...sum, replaceBy });
  print(workingOf(sum));
  if (replaceBy) print(`The last day for the replacement is ${replaceBy}.`);
}

type ForceMajeureOptions = Texts<"ended" | "country" | "lots" | "price" | "fairValue">;

export function defineForceMajeure(command: Command): void {
  withExpiry(command)
    .option("--ended <date>", "the last day of the hindrance")
    .option("--country <cc>", "the country of loading, whose business days count (default: trading days)")
    .option("--lots <n>", "for a termination: the lots not delivered")
    .option("--price <amount>", "the settlement price")
    .option("--fair-value <amount>", "the fair value that the exchange set");
  withCommonOptions(command, [
    "delivery force-majeure ULB 201703 --ended 2017-04-12 --country NL",
    "delivery force-majeure ULB 201703 --lots 11 --price 4100 --fair-value 4300",
  ]).action(showForceMajeure);
}

async function showForceMajeure(code: string, month: string, options: ForceMajeureOptions): Promise<void> {
  const delivery = await deliveryFrom(code, month, options);
  const { ended, lots, price, fairValue } = options;
  const country = options.country === undefined ? undefined : calendarNamed(delivery.rulebook, options.country);
  const extension = ended === undefined ? null : extensionAfter(delivery, dayArgument("--ended", ended), country);
  let termination: Compensation | null = null;
  if (lots !== undefined && price !== undefined && fairValue !== undefined) {
    const prices = [moneyArgument("--price", price), moneyArgument("--fair-value", fairValue)] as const;
    termination = compensationForTermination(delivery, lotsArgument("--lots", lots), ...prices);
  } else if ((lots ?? price ?? fairValue) !== undefined) {
    throw new InputError("A termination needs --lots, --price and --fair-value together.");
  }
  const lastDay = lastExtendedDay(delivery);
  if (options.json) return printJson({ lastExtendedDay: lastDay, extension, termination });
  print(`The delivery period can be extended to ${lastDay} at most.`);
  if (extension?.terminated) print("The hindrance outlasted it, so the lots not yet delivered are terminated.");
  else if (extension) {
    print(`Report the end of the hindrance by ${extension.noticeBy}.`);
    print(`Transfer resumes on ${extension.resumes}. Loading that fell due earlier can wait until ${extension.until}.`);
  }
  if (termination) print(`\n${workingOf(termination)}`);
}

export function workingOf({ working, payer, payee, charged, paid, currency = "" }: Compensation): string {
  const width = Math.max(...working.map(({ amount }) => amount.length));
  const rows = working.map(({ item, formula, amount }) => [item, formula, amount.padStart(width)]);
  const outcome = payer
    ? `The ${payer} is charged ${currency} ${charged}. The ${payee} receives ${currency} ${paid}.`
    : "Nothing is owed.";
  return `${table(["Item", "Working", currency.padStart(width)], rows)}\n\n${outcome}`;
}
