import { openInterestOn } from "../../data/positions/open-interest.ts";
import { lastTradingDay, spotMonth } from "../../data/rulebook/expiries.ts";
import { type Citation, type Contract, noticesOf, type Rulebook } from "../../data/rulebook/rulebook.ts";
import type { Notice } from "../../data/rulebook/schema/notice.ts";
import type { Basis } from "../../data/rulebook/schema/provenance.ts";
import { grouped as n } from "../../reading/problems/refusal.ts";
import { closeOf, todayAt, tradingDayAt } from "../../terms/calendar.ts";
import type { Expiry } from "../../terms/expiry.ts";
import { formatInstant, timeOf } from "../../terms/instant.ts";
import type { Subject, Verdict } from "../findings/finding.ts";
import { covers } from "../findings/limit.ts";
import type { MemberTerms, Scene } from "../findings/rule.ts";
import { minimumTerms } from "../rules/minimum-delivery/rule.ts";
import { limitOn } from "../rules/position-limit/ramp.ts";
import { shareNotice, shareOf } from "../rules/share-of-open-interest/share.ts";
import { levelOn } from "../rules/spot-month/rule.ts";

/** One thing that an outcome rests on. */
export interface Ground {
  readonly name: string;
  readonly value: string;
  /** `assumed` is a figure carried to an expiry that its notice does not list. `supplied` is the user's own. */
  readonly basis: Basis | "assumed" | "supplied";
  readonly source?: string;
}

export interface Grounds {
  /** From the notice to the limit. */
  readonly steps: string[];
  readonly inputs: Ground[];
  readonly citation?: Citation;
}

const NONE: Grounds = { steps: [], inputs: [] };

/** Where a verdict's limit comes from. */
export function groundsOf(scene: Scene, standing: MemberTerms, subject: Subject, verdict?: Verdict): Grounds {
  if (subject.rule === "listing" || verdict?.cause === "outside-calendar") return NONE;
  const contract = scene.rulebook.contracts.get(subject.contract);
  const { steps, inputs, citation } = ofRule(scene, subject, contract, verdict);
  const { id, name } = contract?.calendar ?? scene.rulebook.home;
  const basis = scene.rulebook.data.calendars.find((entry) => entry.id === id)?.basis ?? "outside";
  const all = [...inputs, { name: "calendar", value: id, basis, source: name }];
  const exemption = standing.exemptions.find(
    (e) => e.reference === verdict?.exemption && e.limit === verdict.limit && covers(e, subject),
  );
  if (!exemption) return { steps, inputs: all, citation };
  const value = `${n(exemption.limit)} lots, ${exemption.from} to ${exemption.until}`;
  return {
    steps: [...steps, `Exemption ${exemption.reference} raises that to ${n(exemption.limit)}.`],
    inputs: [...all, { name: "exemption", value, basis: "supplied", source: exemption.reference }],
    citation,
  };
}

function ofRule(scene: Scene, subject: Subject, contract: Contract | undefined, verdict?: Verdict): Grounds {
  const { rule, expiry } = subject;
  if (rule.startsWith("share-")) return ofShare(scene, subject, contract, verdict);
  if (!contract) return NONE;
  if (rule === "spot-month" || rule === "other-months") return ofSpotMonth(scene, subject, contract, verdict);
  if (!expiry) return NONE;
  return rule === "position-limit" ? ofRamp(scene, contract, expiry, verdict) : ofMinimum(scene, contract, expiry);
}

function ofRamp({ rulebook }: Scene, contract: Contract, expiry: Expiry, verdict?: Verdict): Grounds {
  const day = verdict?.limitDate && limitOn(rulebook, contract, expiry, verdict.limitDate);
  const notice = noticesOf(rulebook, "position-limit").find(({ id }) => id === day?.notice);
  if (!day || !notice) return NONE;
  const { source, ramp } = notice;
  const misprint = notice.limits.find((l) => l.contract === contract.code && l.misprints[expiry])?.misprints[expiry];
  const figure: Ground = day.assumed
    ? { name: "figure", value: `${n(day.figure)} lots, carried over to ${expiry}`, basis: "assumed", source }
    : { name: "figure", value: `${n(day.figure)} lots`, basis: notice.basis, source };
  const falling = `${ramp.startPercent}% at D-${ramp.days}, less ${ramp.stepPercent}% a day to 100%`;
  const close = timeOf(closeOf(contract.calendar, day.date), contract.calendar.zone);
  const ramped = contract.settlement === "physical";
  const inputs: (Ground | false)[] = [
    figure,
    misprint !== undefined && { name: "expiry", value: `${expiry}, printed as ${misprint}`, basis: "reading", source },
    ramped && { name: "ramp", value: falling, basis: notice.basis, source },
    noticeDate(notice),
    day.date < notice.from && { name: "notice used early", value: "it lists this expiry", basis: "reading" },
    lastDayInput(rulebook, contract, expiry),
    ramped && { name: "end of day", value: `${close} ${contract.calendar.zone}`, basis: "reading" },
  ];
  const step = ramped
    ? `From the close of ${day.date} (${day.label}) the limit is ${day.percent}% of ${n(day.figure)} = ${n(day.limit)}.`
    : `The contract is cash-settled, so the limit is ${n(day.limit)} on every day.`;
  return { steps: [step], inputs: inputs.filter((input) => input !== false), citation: day.citation };
}

function ofMinimum({ rulebook }: Scene, contract: Contract, expiry: Expiry): Grounds {
  const terms = minimumTerms(rulebook, { contract: contract.code, expiry });
  if (!terms) return NONE;
  const { source, article, basis, lots } = terms.notice;
  const cutOff = formatInstant(terms.timetable.cutOff, contract.calendar.zone);
  return {
    steps: [`From ${cutOff} a seller must be short of at least ${n(lots)} lots.`],
    inputs: [
      { name: "figure", value: `${n(lots)} lots`, basis, source },
      { name: "cut-off", value: cutOff, basis, source },
      { name: "tested on", value: "each holder's net position", basis: "reading" },
      noticeDate(terms.notice),
      lastDayInput(rulebook, contract, expiry),
    ],
    citation: { source, article, basis },
  };
}

function ofShare(scene: Scene, subject: Subject, contract: Contract | undefined, verdict?: Verdict): Grounds {
  const { rulebook } = scene;
  const { rule, expiry } = subject;
  const today = todayAt(contract?.calendar ?? rulebook.home, scene.at);
  const notice = shareNotice(rulebook, subject.contract, today);
  if (!notice) return NONE;
  const { source, basis, percent } = notice;
  const { above, article } = notice[rule === "share-options" ? "options" : expiry ? "expiryDay" : "futures"];
  const figure = openInterestOn(scene.openInterest, subject.contract, expiry, today);
  const inputs: Ground[] = [
    { name: "figure", value: `${percent}% of open interest above ${n(above)} lots`, basis, source },
    noticeDate(notice),
  ];
  const steps: string[] = [];
  if (contract && expiry) {
    inputs.push(lastDayInput(rulebook, contract, expiry));
    steps.push(`The limit applies all through ${lastTradingDay(contract, expiry)}, and on no other day.`);
  }
  if (!contract)
    inputs.push({ name: "market", value: `${notice.market}, as the class has no entry`, basis: "reading" });
  if (figure)
    inputs.push({ name: "open interest", value: `${n(figure.lots)} lots on ${figure.date}`, basis: "supplied" });
  if (!figure) steps.push(`No open interest is given for ${today} or earlier.`);
  else if (verdict?.cause === "no-open-interest") {
    inputs.push({ name: "greatest age", value: `${notice.maximumAgeDays} trading days`, basis: "reading" });
    steps.push(`The latest open interest, of ${figure.date}, is more than ${notice.maximumAgeDays} trading days old.`);
  } else if (figure.lots <= above) steps.push(`Open interest of ${n(figure.lots)} is not above ${n(above)}.`);
  else {
    steps.push(`Open interest of ${n(figure.lots)} is above ${n(above)}.`);
    steps.push(`${percent}% of ${n(figure.lots)}, rounded down, is ${n(shareOf(figure, notice))}.`);
  }
  return { steps, inputs, citation: { source, article, basis } };
}

function ofSpotMonth({ rulebook, at }: Scene, { rule }: Subject, contract: Contract, verdict?: Verdict): Grounds {
  const date = verdict?.limitDate ?? tradingDayAt(contract.calendar, at);
  const level = levelOn(rulebook, contract, rule === "spot-month" ? "spotMonth" : "otherMonths", date);
  if (!level) return NONE;
  const { notice, daysBefore, limit, citation } = level;
  const spot = spotMonth(contract, date);
  const step = daysBefore === undefined ? "" : `, from ${daysBefore} ${notice.count.replace("-", " ")} before it ends`;
  return {
    steps: [`On ${date} the spot month is ${spot}, and the limit is ${n(limit)}${step}.`],
    inputs: [
      { name: "figure", value: `${n(limit)} lots`, basis: notice.basis, source: notice.source },
      noticeDate(notice),
      lastDayInput(rulebook, contract, spot),
    ],
    citation,
  };
}

function noticeDate({ from, fromBasis, source }: Notice): Ground {
  return { name: "notice in force from", value: from, basis: fromBasis, source };
}

function lastDayInput(rulebook: Rulebook, contract: Contract, expiry: Expiry): Ground {
  const [name, value] = ["last trading day", lastTradingDay(contract, expiry)];
  if (!contract.printed.has(expiry)) {
    return {
      name,
      value,
      basis: contract.lastTradingDay?.basis ?? "outside",
      source: `the expiry rule of ${contract.code}`,
    };
  }
  const notice = noticesOf(rulebook, "position-limit").find(({ limits }) =>
    limits.some((limit) => limit.contract === contract.code && limit.expiries[expiry] === value),
  );
  return { name, value, basis: "printed", source: notice?.source ?? `the printed dates of ${contract.code}` };
}
