import type { Command } from "commander";
import { expiryArgument } from "../../../library/arguments.ts";
import { deadlineJson } from "../../../library/results.ts";
import { matchOf } from "../../../shared/judgement/delivery/facts/facts.ts";
import { isOutstanding, type Obligation } from "../../../shared/judgement/delivery/ledger/obligations.ts";
import { deliveryOf, idOf, termsOf, venueTime } from "../../../shared/judgement/delivery/terms/delivery.ts";
import {
  type DeliveryStatus,
  deliveryStatusAt,
  type MatchStatus,
} from "../../../shared/judgement/delivery/views/status.ts";
import { canonicalCode } from "../../../shared/terms/code.ts";
import { InputError } from "../../../shared/terms/input-error.ts";
import { formatInstant } from "../../../shared/terms/instant.ts";
import { OPERATORS } from "../../../shared/watching/episodes/memory.ts";
import { instantOption } from "../../options/options.ts";
import { type TargetOptions, withExistingTarget, withTargetOptions } from "../../targets/target.ts";
import { print, printJson, table } from "../../terminal/terminal.ts";
import { section } from "../../views/records.ts";
import { detailsOf, factJson } from "./arguments.ts";
import { workingOf } from "./compensation.ts";

interface Options extends TargetOptions {
  readonly at?: string;
  readonly member?: string;
  readonly match?: string;
  readonly facts?: boolean;
}

export function defineStatus(command: Command): void {
  command
    .argument("[code]", "the contract, such as ULB (default: every delivery that is under way)")
    .argument("[expiry]", "its month, such as 201703")
    .option("--at <time>", "as things stood then (default: now)")
    .option("--member <id>", "only what this member may see")
    .option("--match <number>", "one match, with its facts and all its obligations")
    .option("--facts", "list the record, with the id of each fact");
  withTargetOptions(command, [
    "delivery status ULB 201703 --at 2017-02-23T13:00 --local lotwatch-demo --config examples/lotwatch.yaml",
    "delivery status --member ALPHA --stack Lotwatch",
  ]).action(showStatus);
}

function showStatus(code: string | undefined, month: string | undefined, options: Options): Promise<void> {
  if (month === undefined && (code ?? options.match) !== undefined)
    throw new InputError("Name a contract and an expiry, as in ULB 201703.");
  return withExistingTarget(options, async ({ runtime: { table: store, rulebook } }) => {
    const { followedBy, readRecord } = await import("../../../shared/keeping/deliveries.ts");
    const at = instantOption(options.at, rulebook);
    const scope = {
      member: options.member && canonicalCode(options.member),
      match: options.match && canonicalCode(options.match),
    };
    const deliveries =
      code && month
        ? [deliveryOf(rulebook, code, expiryArgument(month))]
        : (await followedBy(store, OPERATORS))
            .filter(({ contract }) => termsOf(rulebook, contract))
            .map(({ contract, expiry }) => deliveryOf(rulebook, contract, expiry));
    const standings: DeliveryStatus[] = [];
    for (const delivery of deliveries) {
      const standing = deliveryStatusAt(delivery, (await readRecord(store, idOf(delivery))).facts, at, scope);
      if (code || isUnderWay(standing)) standings.push(standing);
    }
    if (scope.match && !standings[0]?.matches.length)
      throw new InputError(`There is no match ${scope.match} to show at that time. Leave out --match to list them.`);
    if (options.json)
      return printJson({ at: formatInstant(at, rulebook.home.zone), deliveries: standings.map(asJson) });
    print(standings.map((standing) => asText(standing, options)).join("\n\n") || "No delivery is under way.");
  });
}

function isUnderWay({ matches, facts }: DeliveryStatus): boolean {
  if (matches.length === 0) return facts.some(({ fact }) => fact.kind === "notification-notice");
  return matches.some(
    ({ stage, obligations }) => !["performed", "settled"].includes(stage) || obligations.some(isOutstanding),
  );
}

function owedBy(match: MatchStatus, { deadline: { party } }: Obligation): string[] {
  return party === "both" ? [match.seller, match.buyer] : [party === "clearing-house" ? party : match[party]];
}

function asJson({ delivery, seed, matches, facts }: DeliveryStatus): object {
  const { zone } = delivery.contract.calendar;
  return {
    ...idOf(delivery),
    seed: seed ?? null,
    matches: matches.map((match) => ({
      ...match,
      area: match.area ?? null,
      price: match.price ?? null,
      procedure: match.procedure ?? null,
      compensation: match.compensation ?? null,
      obligations: match.obligations.map((obligation) => {
        const { deadline, standing, lots, consignment = null, metBy } = obligation;
        const metAt = metBy ? formatInstant(metBy.at, zone) : null;
        return { ...deadlineJson(deadline), owedBy: owedBy(match, obligation), standing, lots, consignment, metAt };
      }),
    })),
    facts: facts.map(({ fact, effect }) => ({ ...factJson(delivery, fact), effect })),
  };
}

function asText({ delivery, seed, matches, facts }: DeliveryStatus, options: Options): string {
  const list = matches.map((m) => [m.number, m.seller, m.buyer, m.lots, m.point, m.procedure, m.stage]);
  const owed = matches
    .flatMap((match) => match.obligations.map((obligation) => ({ match, obligation })))
    .filter(({ obligation }) => options.match || isOutstanding(obligation) || isLateDuty(obligation))
    .sort((a, b) => a.obligation.due - b.obligation.due)
    .map(({ match, obligation }) => {
      const { deadline, due, standing, consignment = 1, lots, metBy } = obligation;
      return [
        venueTime(delivery, due),
        consignment > 1 ? `${match.number}/${consignment}` : match.number,
        owedBy(match, obligation).join(" and "),
        deadline.id + (deadline.right ? " (a right)" : ""),
        lots,
        (standing === "missed" ? "MISSED" : standing) + (metBy ? `, ${venueTime(delivery, metBy.at)}` : ""),
      ];
    });
  const record = facts.map(({ fact, effect }) => [
    fact.id,
    venueTime(delivery, fact.at),
    fact.kind,
    matchOf(fact),
    fact.by,
    effect === "stands" ? "" : effect,
    Object.entries(detailsOf(delivery, fact))
      .flatMap(([name, value]) => (name === "match" || typeof value === "object" ? [] : `${name} ${value}`))
      .join(", "),
  ]);
  const impossible = facts.filter(({ effect }) => effect === "impossible").length;
  return [
    `${delivery.contract.code} ${delivery.expiry}${seed === undefined ? "" : `, drawn with seed ${seed}`}. Times are ${delivery.contract.calendar.zone}.`,
    section(
      "Matches",
      list.length > 0 && table(["Match", "Seller", "Buyer", "Lots", "Point", "Procedure", "Stage"], list),
    ),
    section("Obligations", owed.length > 0 && table(["Due", "Match", "Who", "What", "Lots", ""], owed), "none open"),
    ...matches.flatMap(({ number, compensation }) =>
      compensation ? section(`Compensation in match ${number}`, workingOf(compensation)) : [],
    ),
    ...(options.facts || options.match || impossible > 0 || matches.length === 0
      ? [section("Facts", record.length > 0 && table(["Id", "At", "Fact", "Match", "By", "", "Details"], record))]
      : []),
  ].join("\n\n");
}

function isLateDuty({ standing, deadline }: Obligation): boolean {
  return standing === "late" && !deadline.right;
}
