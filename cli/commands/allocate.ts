import type { Command } from "commander";
import { contractNamed } from "../../shared/data/rulebook/rulebook.ts";
import { allocate, newSeed, tendersUnder } from "../../shared/judgement/delivery/draw/allocation.ts";
import { minimumLots } from "../../shared/judgement/delivery/terms/delivery.ts";
import { partyOf } from "../../shared/judgement/delivery/terms/party.ts";
import { fileSource } from "../../shared/reading/bytes/source.ts";
import { ALLOCATION } from "../../shared/reading/kinds/delivery/tables.ts";
import { readTable } from "../../shared/reading/read.ts";
import { worded } from "../../shared/telling/language/say.ts";
import { canonicalCode } from "../../shared/terms/code.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { type CommonOptions, setupFrom, withCommonOptions } from "../options/options.ts";
import { print, printJson, say, table } from "../terminal/terminal.ts";

interface Options extends CommonOptions {
  readonly seed?: string;
  readonly contract: string;
}

export function define(command: Command): void {
  command
    .argument("<file>", "columns member, origin, side (buy or sell), lots, delivery_point, and optionally holder")
    .option("--seed <n>", "replays a draw (default: a new seed, which the result gives)")
    .option("--contract <code>", "the contract whose minimum tender applies", "ULB");
  withCommonOptions(command, ["allocate examples/delivery/allocation.csv --seed 1"]).action(showAllocation);
}

async function showAllocation(path: string, options: Options): Promise<void> {
  const { rulebook } = await setupFrom(options);
  const seed = options.seed === undefined ? newSeed() : seedFrom(options.seed);
  const minimum = minimumLots(rulebook, contractNamed(rulebook, options.contract).code);
  const { rows, report } = await readTable(fileSource(path), ALLOCATION, { rulebook });
  for (const note of report.notes) say(worded(note.message));

  // A point is one point however it is capitalised, and keeps its first spelling.
  const spellings = new Map(rows.toReversed().map(({ delivery_point: point = "" }) => [canonicalCode(point), point]));
  const purchases = rows
    .filter(({ side }) => side === "buy")
    .map(({ member, origin, lots }) => ({ buyer: partyOf(member, origin), lots }));
  const tenders = rows
    .filter(({ side }) => side === "sell")
    .map(({ member, origin, lots, holder, delivery_point: point = "" }) => ({
      seller: partyOf(member, origin),
      point: spellings.get(canonicalCode(point)) ?? point,
      holder,
      lots,
    }));
  const { assignments, matches } = allocate(purchases, tenders, seed);
  const underMinimum = tendersUnder(minimum, tenders);
  for (const { seller, holder, lots, point } of underMinimum) {
    say(
      `Default: ${seller}${holder ? ` (${holder})` : ""} tenders ${lots} at ${point}, under the minimum of ${minimum} lots.`,
    );
  }
  if (options.json) return printJson({ seed, assignments, matches, minimum, underMinimum });
  print(
    table(
      ["Point", "Buyer", "Lots"],
      assignments.map(({ point, buyer, lots }) => [point, buyer, lots]),
    ),
  );
  const lines = matches.map(({ number, point, buyer, seller, lots }) => [number, point, buyer, seller, lots]);
  print(`\n${table(["Match", "Point", "Buyer", "Seller", "Lots"], lines)}`);
  print(`\nSeed ${seed}. To replay this draw, add --seed ${seed}.`);
}

function seedFrom(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InputError(`${JSON.stringify(text)} is not a seed. Write a whole number of up to 15 digits, as in 7.`);
}
