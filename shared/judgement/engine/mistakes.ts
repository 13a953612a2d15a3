import { COUNTRY_OF_LOADING, HOME_CALENDAR } from "../../data/rulebook/rulebook.ts";
import type { ContractEntry } from "../../data/rulebook/schema/contract.ts";
import type { DeliveryTerms } from "../../data/rulebook/schema/delivery.ts";
import type { Notice } from "../../data/rulebook/schema/notice.ts";
import type { RulebookData } from "../../data/rulebook/schema/sections.ts";
import { type Expiry, monthOf } from "../../terms/expiry.ts";

/** What is wrong between entries that are each valid alone. A rulebook with any of these is refused. */
export function mistakesIn(data: RulebookData): string[] {
  return [
    ...calendarMistakes(data),
    ...data.contracts.flatMap((contract) =>
      [...contractMistakes(data, contract)].map((m) => `contract ${contract.code}: ${m}`),
    ),
    ...data.notices.flatMap((notice) => [...noticeMistakes(data, notice)].map((m) => `notice ${notice.id}: ${m}`)),
    ...data.deliveries.flatMap((terms) =>
      [...deliveryMistakes(data, terms)].map((m) => `delivery ${terms.contract}: ${m}`),
    ),
  ];
}

function hasCalendar(data: RulebookData, id: string): boolean {
  return data.calendars.some((calendar) => calendar.id === id);
}

function* calendarMistakes(data: RulebookData): Iterable<string> {
  if (!hasCalendar(data, HOME_CALENDAR)) yield `calendars: ${HOME_CALENDAR} is missing.`;
  for (const { id, includes, closed, open } of data.calendars) {
    for (const other of includes) {
      const included = data.calendars.find((calendar) => calendar.id === other);
      if (!included) yield `calendar ${id}: includes names ${other}, which is not a calendar.`;
      else if (included.includes.length > 0)
        yield `calendar ${id}: includes names ${other}, which includes others. Name those directly.`;
    }
    for (const day of closed.filter((day) => open.includes(day)))
      yield `calendar ${id}: ${day} is both closed and open.`;
  }
  for (const { id, deadlines } of data.timetables) {
    for (const { calendar } of deadlines) {
      if (calendar && calendar !== COUNTRY_OF_LOADING && !hasCalendar(data, calendar)) {
        yield `timetable ${id}: calendar names ${calendar}, which is not a calendar.`;
      }
    }
  }
}

function* contractMistakes(data: RulebookData, contract: ContractEntry): Iterable<string> {
  if (!hasCalendar(data, contract.calendar)) yield `calendar names ${contract.calendar}, which is not a calendar.`;
  for (const id of contract.timetables) {
    if (!data.timetables.some((timetable) => timetable.id === id))
      yield `timetables names ${id}, which is not a timetable.`;
  }
  if (contract.type === "future" && !contract.lastTradingDay)
    yield "lastTradingDay is missing. A future needs the rule for its expiries.";
  if (contract.type === "future" && !contract.settlement) yield "settlement is missing. Write physical or cash.";
  yield* unlisted(contract, Object.keys(contract.printed), "printed");
}

function* noticeMistakes(data: RulebookData, notice: Notice): Iterable<string> {
  for (const code of contractsOf(notice)) {
    if (!data.contracts.some((contract) => contract.code === code && contract.type === "future")) {
      yield `contract ${code} is not a future in the rulebook. Add it under contracts, or correct the code.`;
    }
  }
  const rival = data.notices.find(
    (other) => other.id < notice.id && other.from === notice.from && competes(notice, other),
  );
  if (rival)
    yield `from is ${notice.from}, as in notice ${rival.id}, so neither is the later. Give one the other's id to replace it, or change a date.`;

  if (notice.rule === "position-limit") {
    const seen = new Set<string>();
    for (const { contract: code, expiries, everyExpiry } of notice.limits) {
      const contract = data.contracts.find((entry) => entry.code === code);
      if (contract) yield* unlisted(contract, Object.keys(expiries), "expiries");
      const listed = Object.keys(expiries);
      const general = everyExpiry || listed.length === 0 ? [code] : [];
      for (const key of [...general, ...listed.map((expiry) => `${code} ${expiry}`)]) {
        if (seen.has(key)) yield `limits has two figures for ${key}. Keep one.`;
        seen.add(key);
      }
    }
  }
  if (notice.rule === "minimum-delivery") {
    const timetables = data.contracts.find((contract) => contract.code === notice.contract)?.timetables ?? [];
    const deadlines = data.timetables.filter(({ id }) => timetables.includes(id)).flatMap((entry) => entry.deadlines);
    for (const [key, id] of Object.entries(notice.deadlines)) {
      if (!deadlines.some((deadline) => deadline.id === id && deadline.from === "expiry" && deadline.time)) {
        yield `deadlines.${key} names ${id}, which is not a deadline with a time in the timetables of ${notice.contract}.`;
      }
    }
  }
  if (notice.rule === "spot-month") {
    if (notice.until && notice.until < notice.from) yield "until is before from.";
    for (const { contract, spotMonth, otherMonths } of notice.limits) {
      const first = notice.limits.find((limit) => limit.contract === contract);
      if (first?.spotMonth !== spotMonth) yield `limits has two entries for ${contract}. Keep one.`;
      for (const { steps } of [spotMonth, otherMonths]) {
        if (new Set(steps.map(({ daysBefore }) => daysBefore)).size < steps.length)
          yield `limits has two steps of ${contract} with the same daysBefore. Keep one.`;
      }
    }
  }
}

function* deliveryMistakes(
  data: RulebookData,
  { contract: code, steps, obligations }: DeliveryTerms,
): Iterable<string> {
  const contract = data.contracts.find((entry) => entry.code === code);
  if (!contract?.lot) yield "contract must name a contract that has a lot size.";
  const timetables = data.timetables.filter(({ id }) => contract?.timetables.includes(id));
  const ids = timetables.flatMap(({ deadlines }) => deadlines.map(({ id }) => id));
  for (const id of new Set([...Object.values(steps), ...obligations.map(({ deadline }) => deadline)])) {
    if (contract && !ids.includes(id)) yield `${id} is not a deadline in the timetables of ${code}.`;
  }
}

function* unlisted(contract: ContractEntry, expiries: string[], key: string): Iterable<string> {
  for (const expiry of expiries) {
    if (!contract.months.includes(monthOf(expiry as Expiry))) {
      yield `${key} has ${expiry}, but ${contract.code} is listed in months ${contract.months.join(", ")}. Correct the expiry, or the contract's months.`;
    }
  }
}

/** The contracts that a notice names. */
export function contractsOf(notice: Notice): string[] {
  if (notice.rule === "share-of-open-interest") return [];
  return notice.rule === "minimum-delivery"
    ? [notice.contract]
    : [...new Set(notice.limits.map((limit) => limit.contract))];
}

/** Whether the later of two notices takes over from the earlier. */
function competes(a: Notice, b: Notice): boolean {
  if (a.rule !== b.rule) return false;
  if (a.rule === "position-limit" && !(a.amends && (b as typeof a).amends)) return true;
  if (a.rule === "share-of-open-interest") return a.market === (b as typeof a).market;
  return contractsOf(a).some((code) => contractsOf(b).includes(code));
}
