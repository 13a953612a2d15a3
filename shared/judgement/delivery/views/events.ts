import type { Citation } from "../../../data/rulebook/rulebook.ts";
import type { FactKind } from "../../../data/rulebook/schema/fact-kinds.ts";
import type { Instant } from "../../../terms/instant.ts";
import {
  type Case,
  type Consignment,
  datesOf,
  extensionOf,
  factIn,
  procedureOf,
  standingClaim,
  terminatedAt,
} from "../cases/case.ts";
import { type DeliveryState, priceOf } from "../cases/state.ts";
import { ofKind, type Recorded } from "../facts/facts.ts";
import { sumForDefault, sumForTermination } from "../ledger/sums.ts";
import { stepOf, timeOfStep, venueDay } from "../terms/delivery.ts";
import { lastExtendedDay } from "../terms/force-majeure.ts";
import { marginCalendar } from "../terms/margins.ts";
import { worthOf } from "../terms/money.ts";
import type { CaseEvent } from "./topics.ts";

/** A turn in a match that its parties have to know of. */
export interface Happening {
  /** The same for as long as there is nothing new to say. It starts with the id of the fact behind it, if any. */
  readonly key: string;
  readonly at: Instant;
  readonly what: CaseEvent;
  readonly citation: Citation;
  readonly consignment?: number;
  readonly by?: string;
}

/** The kinds of fact that are mailed, and so have to be taken back if they turn out wrong. */
export const MAILED_FACTS: readonly FactKind[] = [
  "loading-notice",
  "document-rejection",
  "notice-of-performance",
  "default",
  "authorisation",
  "compensation",
  "force-majeure",
  "hindrance-end",
  "force-majeure-refusal",
  "termination",
];

/** What has happened in a match and still matters. An event that a later one has overtaken is left out. */
export function* happeningsIn(state: DeliveryState, match: Case): Iterable<Happening> {
  const { delivery, at } = state;
  const procedure = procedureOf(delivery, match, at);
  const notice = factIn(match, "notice-of-performance");
  const choice = stepOf(delivery, "choice");
  const calls = procedure ? marginCalendar(delivery, procedure) : [];
  const margins = calls.filter((call) => call.procedure || (call.from ?? "") > choice.date);
  if (notice && procedure === "alternative") {
    yield from(notice, { event: "procedure", procedure, margins }, choice.citation);
  } else if (notice) {
    const paid = venueDay(delivery, factIn(match, "payment")?.at ?? notice.at);
    const dated = marginCalendar(delivery, procedure, paid);
    const returned = dated.filter((_, index) => !calls[index]?.from);
    yield from(notice, { event: "performed", margins: returned }, returned[0]?.citation ?? choice.citation);
  } else {
    if (procedure) {
      const what = { event: "procedure", procedure, margins } as const;
      yield { key: procedure, at: timeOfStep(delivery, "choice"), what, citation: choice.citation };
    }
    for (const consignment of match.default ? [] : match.consignments) {
      for (const happening of inConsignment(state, match, consignment))
        yield { ...happening, consignment: match.consignments.length > 1 ? consignment.number : undefined };
    }
  }
  yield* inDispute(state, match);
}

function from(fact: Recorded, what: CaseEvent, citation: Citation, detail: string = ""): Happening {
  return { key: `${fact.id} ${detail}`, at: fact.at, by: fact.by, what, citation };
}

function* inConsignment(state: DeliveryState, match: Case, consignment: Consignment): Iterable<Happening> {
  const { delivery, at } = state;
  const dates = datesOf(delivery, match, consignment, at);
  const notice = factIn(consignment, "loading-notice");
  const documents = factIn(consignment, "documents");
  const { lots } = consignment;
  if (notice && !factIn(consignment, "loading")) {
    const due = timeOfStep(delivery, "loadingNotice", dates);
    const what = { loading: notice.loading, lots, dueBy: notice.at > due ? due : undefined };
    yield from(notice, { event: "loading-notice", ...what }, stepOf(delivery, "loadingNotice", dates).citation);
  }
  const rejection = ofKind(match.facts, "document-rejection").findLast(
    (fact) => !state.ineffective.has(fact.id) && (fact.consignment ?? consignment.number) === consignment.number,
  );
  if (rejection && !documents && dates.cmr && dates.cmr <= venueDay(delivery, rejection.at)) {
    const { citation } = stepOf(delivery, "documents", dates);
    yield from(rejection, { event: "rejection", reason: rejection.reason }, citation);
  }
  if (documents && dates.accepted && !dates.paid) {
    const stated = factIn(consignment, "document-acceptance");
    const price = priceOf(state, match);
    yield {
      key: `accepted ${documents.id}`,
      at: stated?.at ?? timeOfStep(delivery, "rejection", dates),
      by: stated?.by,
      what: { event: "acceptance", tacit: !stated, amount: price && worthOf(delivery.contract, lots, price) },
      citation: stepOf(delivery, "rejection", dates).citation,
    };
  }
}

function* inDispute(state: DeliveryState, match: Case): Iterable<Happening> {
  const { delivery, at } = state;
  const { source, default: failure, forceMajeure } = delivery.terms;
  if (match.default) {
    const { party, lots, ground } = match.default;
    const paid = factIn(match, "compensation");
    const authorised = factIn(match, "authorisation");
    const event = paid ? "compensation" : authorised ? "authorisation" : "default";
    const what = { event, party, lots, ground, sum: sumForDefault(state, match) } as const;
    const citation: Citation = { source, article: failure.article, basis: "printed" };
    yield from(paid ?? authorised ?? match.default.fact, what, citation, paid && what.sum?.charged);
  }
  const hindrance = standingClaim(match);
  if (!hindrance) return;
  const { claim, lots } = hindrance;
  const citation: Citation = { source, article: forceMajeure.article, basis: "printed" };
  const end = factIn(hindrance, "hindrance-end");
  const extension = extensionOf(delivery, match, hindrance);
  const terminated = terminatedAt(delivery, match, at);
  if (terminated) {
    const sum = sumForTermination(state, match);
    const cause = factIn(hindrance, "termination") ?? claim;
    const key = `${cause.id} terminated ${sum?.charged ?? ""}`;
    const since = factIn(hindrance, "fair-value")?.at ?? terminated;
    yield { key, at: since, what: { event: "termination", lots, sum }, citation };
  } else if (end && extension) yield from(end, { event: "hindrance-end", extension }, citation);
  else {
    const { party, reason, until } = claim;
    const lastDay = lastExtendedDay(delivery);
    yield from(claim, { event: "force-majeure", party, lots, reason, until, lastDay }, citation);
  }
}
