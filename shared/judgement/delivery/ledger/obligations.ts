import { type Deadline, dueAt, type MatchDates } from "../../../data/rulebook/deadlines.ts";
import type { Duty, FormKind, ObligationEntry } from "../../../data/rulebook/schema/delivery.ts";
import { closeOf, earlyCloseOn, onOrBefore } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import { HOUR, type Instant, MIDNIGHT, plus, timeOf, zoned } from "../../../terms/instant.ts";
import {
  type Case,
  type Consignment,
  countryOf,
  currentHindrance,
  datesOf,
  extensionOf,
  factIn,
  lastLoadingDay,
  loadedLots,
  lotsToLoad,
  procedureOf,
  terminatedAt,
} from "../cases/case.ts";
import { replacementsOf } from "../cases/dispute-facts.ts";
import type { Recorded } from "../facts/facts.ts";
import { lastReplacementDay } from "../terms/compensation.ts";
import { type Delivery, deadlinesWith, stepOf, venueDay } from "../terms/delivery.ts";
import { otherRole, sumOfLots } from "../terms/party.ts";

/** `lapsed` is a right that was let pass, and `late` an obligation that was met after its time. */
export type ObligationStatus = "open" | "met" | "late" | "missed" | "lapsed";

export interface Obligation {
  readonly deadline: Deadline;
  readonly due: Instant;
  readonly standing: ObligationStatus;
  readonly lots: number;
  readonly consignment?: number;
  /** The notified start of loading, where the obligation counts from it. */
  readonly loading?: Instant;
  readonly metBy?: Recorded;
  readonly forms: readonly FormKind[];
  /** To miss it risks no default. */
  readonly minor?: boolean;
}

type Owed = Omit<Obligation, "due" | "standing" | "forms"> & { readonly forms?: readonly FormKind[] };

function standingOf({ right }: Deadline, due: Instant, at: Instant, metAt?: Instant): ObligationStatus {
  if (metAt !== undefined) return metAt <= due ? "met" : "late";
  if (at < due) return "open";
  return right ? "lapsed" : "missed";
}

export function isOutstanding({ standing }: Pick<Obligation, "standing">): boolean {
  return standing === "open" || standing === "missed";
}

/** Who owes what by when in one match, in order of time. What no longer matters is left out, unless it was done. */
export function obligationsOf(delivery: Delivery, match: Case, at: Instant): Obligation[] {
  const procedure = procedureOf(delivery, match, at);
  const owed = [...noticesOwed(delivery, match, at), ...disputesOwed(delivery, match, at)];
  if (procedure === "clearing-house") owed.push(...goodsOwed(delivery, match, at), ...closingOwed(delivery, match, at));
  const closed = factIn(match, "notice-of-performance");
  return owed
    .filter(({ metBy, deadline }) => metBy || !closed || deadline.party === "clearing-house")
    .map((entry): Obligation => {
      const due = dueAt(entry.deadline, delivery.contract.calendar);
      return { forms: [], ...entry, due, standing: standingOf(entry.deadline, due, at, entry.metBy?.at) };
    })
    .sort((a, b) => a.due - b.due);
}

/** The rulebook's obligations of one scope, as far as their dates are known. */
function listed(
  delivery: Delivery,
  per: ObligationEntry["per"],
  { facts, lots }: Pick<Consignment, "facts" | "lots">,
  dates?: MatchDates,
): Owed[] {
  const deadlines = deadlinesWith(delivery, dates);
  return delivery.terms.obligations.flatMap(({ metBy, forms, minor, ...entry }) => {
    const deadline = entry.per === per && deadlines.find(({ id }) => id === entry.deadline);
    return deadline ? { deadline, lots, forms, minor, metBy: facts.find(({ kind }) => metBy.includes(kind)) } : [];
  });
}

function noticesOwed(delivery: Delivery, match: Case, at: Instant): Owed[] {
  // The alternative procedure stays open until the parties rule it out, or its time has passed.
  const amicable = factIn(match, "procedure")?.procedure !== "clearing-house" && !procedureOf(delivery, match, at);
  const overtaken = match.default || match.consignments.some((consignment) => factIn(consignment, "loading"));
  return listed(delivery, "match", { facts: match.facts, lots: match.terms.lots })
    .filter(({ metBy }) => metBy || !overtaken)
    .map((owed) =>
      amicable && owed.forms?.length ? { ...owed, forms: [...owed.forms, "notice-of-performance"] } : owed,
    );
}

function* goodsOwed(delivery: Delivery, match: Case, at: Instant): Iterable<Owed> {
  // Lots in default or under force majeure are taken from those with no notice, then from the last consignments.
  let loadable = lotsToLoad(delivery, match, at) - (currentHindrance(delivery, match, at)?.lots ?? 0);
  const disputed = match.default && (match.default.ground === "quality" || !beyondLoaded(match));
  for (const consignment of match.consignments) {
    const loaded = factIn(consignment, "loading");
    const lots = loaded ? consignment.lots : Math.min(consignment.lots, Math.max(0, loadable));
    if (!loaded) loadable -= lots;
    const dates = datesOf(delivery, match, consignment, at);
    const excused = dates.loading !== undefined && dates.loading <= (factIn(match, "hindrance-end")?.at ?? 0);
    const owed = listed(delivery, "consignment", consignment, dates).filter(
      // What had to precede loading is moot once the goods are loaded or their date has fallen.
      ({ metBy, deadline }) => metBy || !((loaded || excused) && precedes(delivery, deadline, dates.loading)),
    );
    if (dates.loading !== undefined) {
      owed.push({ deadline: loadingDeadline(delivery, match, dates.loading), lots, metBy: loaded });
    }
    for (const entry of owed.filter(({ metBy }) => metBy || (lots > 0 && !disputed))) {
      yield {
        ...entry,
        lots: lots || entry.lots,
        consignment: consignment.number,
        loading: loaded ? undefined : dates.loading,
      };
    }
  }
  if (loadable > 0 && !disputed) {
    yield { deadline: lastLoadingNotice(delivery, match), lots: loadable };
    const date = lastLoadingDay(delivery, match);
    yield { deadline: { ...stepOf(delivery, "periodEnds"), date }, lots: loadable };
  }
}

/** Whether a default concerns lots that were never loaded, so that those loaded must still be paid for. */
function beyondLoaded(match: Case): boolean {
  return match.default?.fact.kind !== "default" || match.default.lots <= match.terms.lots - loadedLots(match);
}

function precedes({ contract }: Delivery, deadline: Deadline, loading?: Instant): boolean {
  return loading !== undefined && dueAt(deadline, contract.calendar) <= loading;
}

/** The end of the loading window (8.2), or of the grace after a hindrance that overlapped it (12). */
function loadingDeadline(delivery: Delivery, match: Case, loading: Instant): Deadline {
  const { loading: duty } = delivery.terms;
  let due = plus(loading, duty.windowHours * HOUR);
  for (const hindrance of match.hindrances) {
    const until = extensionOf(delivery, match, hindrance)?.until;
    const extended = until && closeOf(delivery.contract.calendar, until);
    if (extended && extended > due) due = extended;
  }
  return dutyAsDeadline(delivery, "loading", duty, "both", { date: venueDay(delivery, due), at: due });
}

/** Lots with no loading notice need one in time for the last business day of the delivery period. */
function lastLoadingNotice(delivery: Delivery, match: Case): Deadline {
  const country = countryOf(delivery, match) ?? delivery.contract.calendar;
  const loading = zoned(onOrBefore(country, lastLoadingDay(delivery, match)), MIDNIGHT, country.zone);
  const deadline = stepOf(delivery, "loadingNotice", { country, loading });
  const resumes = extensionOf(delivery, match, match.hindrances.at(-1))?.resumes;
  if (!resumes || resumes <= deadline.date) return deadline;
  const at = deadline.at && zoned(resumes, timeOf(deadline.at, deadline.zone), deadline.zone);
  return { ...deadline, date: resumes, at };
}

/** Article 9.2: one notice of performance for the match, on the day of its last payment. */
function closingOwed(delivery: Delivery, match: Case, at: Instant): Owed[] {
  const loaded = match.consignments.filter((consignment) => factIn(consignment, "loading"));
  const paid = loaded.map((consignment): Day | undefined => {
    const dates = datesOf(delivery, match, consignment, at);
    return dates.paid ?? (dates.accepted && stepOf(delivery, "payment", dates).date);
  });
  const notice = factIn(match, "notice-of-performance");
  const settled = loaded.every((consignment) => factIn(consignment, "payment"));
  const whole = { facts: match.facts, lots: match.terms.lots };
  if (notice && (paid.length === 0 || !settled)) {
    return listed(delivery, "closing", whole, { paid: venueDay(delivery, notice.at) });
  }
  if (paid.length === 0 || paid.includes(undefined) || (match.default && !settled)) return [];
  if (!notice && lotsToLoad(delivery, match, at) > 0) return [];
  // The margin is returned against the notice (10.1), so the clearing house owes nothing until it has one.
  return listed(delivery, "closing", whole, { paid: paid.sort().at(-1) }).filter(
    ({ deadline }) => notice || deadline.party !== "clearing-house",
  );
}

function* disputesOwed(delivery: Delivery, match: Case, at: Instant): Iterable<Owed> {
  const { terms } = delivery;
  for (const hindrance of match.hindrances) {
    const date = extensionOf(delivery, match, hindrance)?.noticeBy;
    const metBy = factIn(hindrance, "hindrance-end-notice");
    if (!date || (!metBy && (match.default || terminatedAt(delivery, match, at)))) continue;
    const deadline = dutyAsDeadline(delivery, "hindrance-end-notice", terms.forceMajeure, hindrance.claim.party, {
      date,
    });
    yield { deadline, lots: hindrance.lots, metBy };
  }
  const authorisation = factIn(match, "authorisation");
  if (!match.default || !authorisation) return;
  const { party, lots } = match.default;
  const trades = replacementsOf(match);
  const metBy = sumOfLots(trades) >= lots ? factIn(match, "replacement") : undefined;
  if (!metBy && factIn(match, "compensation")) return;
  const date = lastReplacementDay(delivery, venueDay(delivery, authorisation.at));
  const deadline = dutyAsDeadline(delivery, "replacement", terms.default, otherRole(party), { date });
  yield { deadline: { ...deadline, right: true }, lots: metBy ? lots : lots - sumOfLots(trades), metBy };
}

function dutyAsDeadline(
  { contract, expiry, terms }: Delivery,
  id: string,
  { title, action, consequence, article }: Duty,
  party: Deadline["party"],
  when: Pick<Deadline, "date" | "at">,
): Deadline {
  return {
    id,
    contract: contract.code,
    expiry,
    party,
    ...when,
    zone: contract.calendar.zone,
    title,
    action,
    consequence,
    earlyClose: earlyCloseOn(contract.calendar, when.date),
    right: false,
    onlyWithLimit: false,
    citation: { source: terms.source, article, basis: "printed" },
  };
}
