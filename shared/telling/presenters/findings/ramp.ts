import { type DayLimit, rampOf } from "../../../judgement/rules/position-limit/ramp.ts";
import { onOrBefore, todayAt } from "../../../terms/calendar.ts";
import type { Day } from "../../../terms/day.ts";
import { ifKnown } from "../../../terms/refusal.ts";
import type { FindingTopic } from "../../../watching/topics/topics.ts";
import { type Block, paragraph, type RampDay, sentences } from "../../blocks/blocks.ts";
import type { Reader } from "../../language/reader.ts";

/** The falling limit, the position so far, and the day on which they cross. */
export function rampBlocks({ finding, trail }: FindingTopic, reader: Reader): Block[] {
  const { both, rulebook } = reader;
  const { expiry, position, cause } = finding;
  const contract = rulebook.contracts.get(finding.contract);
  if (finding.rule !== "position-limit" || finding.severity === "unknown" || !contract || !expiry) return [];
  const ramp = ifKnown(() => rampOf(rulebook, contract, expiry)) ?? [];
  if (new Set(ramp.map(({ limit }) => limit)).size < 2) return [];
  const dated = todayAt(contract.calendar, finding.asOf);
  const today = ifKnown(() => onOrBefore(contract.calendar, todayAt(contract.calendar, reader.at))) ?? dated;

  // The notice's figures are not this holder's on the days that an exemption covers.
  const exceeded = ramp.find(({ date, limit }) => date >= today && position > limit);
  if (finding.exemption || (cause === "limit-ahead" && exceeded?.date !== finding.limitDate)) {
    const coming = ramp.filter(({ date }) => date >= today);
    return [
      {
        type: "heading",
        text: both("The notice's limits, before any exemption", "Limites de l'avis, hors dérogation"),
      },
      {
        type: "table",
        headings: [both("Day", "Jour"), both("Limit at the close", "Limite à la clôture")],
        rows: coming.map(({ date, label, limit }) => [`${reader.day(date)} ${dayLabel(label, reader)}`, limit]),
      },
    ];
  }

  const days = rampDays(ramp, [...trail.filter(({ date }) => date < dated), { date: dated, position }], reader);
  const crossing = ramp[days.findIndex((day) => day.crossing)];
  // Earlier days have no position to show. The last of them stays, since its limit binds until the next close.
  const first = Math.max(0, days.findIndex((day) => day.position !== undefined) - 1);
  const when = crossing && `${reader.day(crossing.date)} (${dayLabel(crossing.label, reader)})`;
  const lowest = ramp.reduce(
    (least, day) => (day.date >= today && day.limit < least.limit ? day : least),
    ramp[0] as DayLimit,
  );
  const [all, by] = [reader.lots(position - lowest.limit), reader.day(lowest.date)];
  const summary = sentences(
    !crossing && both("This position fits every day's limit.", "Cette position respecte la limite de chaque jour."),
    crossing &&
      cause === "limit-ahead" &&
      both(`The limit crosses the position on ${when}.`, `La position sera en dépassement le ${when}.`),
    position - lowest.limit > (finding.action?.lots ?? finding.excess) &&
      lowest.date >= today &&
      both(
        `In all, ${all} must go by the close on ${by}.`,
        `Au total, la réduction doit atteindre ${all} à la clôture du ${by}.`,
      ),
  );
  const carried: Block = {
    type: "note",
    text: both("* The latest position, carried forward.", "* Dernière position, reconduite."),
  };
  return [
    { type: "heading", text: both("The limit at each close", "La limite à chaque clôture") },
    ...paragraph(summary),
    { type: "ramp", days: days.slice(first) },
    ...(days.some((day) => day.projected) ? [carried] : []),
  ];
}

/** Sets the known positions, oldest first, against a ramp. The last one is carried forward. */
export function rampDays(
  ramp: readonly DayLimit[],
  trail: readonly { readonly date: Day; readonly position: number }[],
  reader: Reader,
): RampDay[] {
  const last = trail.at(-1);
  const days = ramp.map(({ label, date, limit }) => {
    const projected = last !== undefined && date > last.date;
    const position = projected ? last.position : trail.findLast((point) => point.date === date)?.position;
    return { label: dayLabel(label, reader), date: reader.shortDay(date), limit, position, projected };
  });
  // An excess that was put right is not the crossing that matters now.
  const within = days.findLastIndex(({ position, limit }) => position !== undefined && position <= limit);
  const crossing = days.findIndex(({ position = 0, limit }, index) => index > within && position > limit);
  return days.map((day, index) => ({ ...day, crossing: index === crossing }));
}

/** French counts from J, for jour. */
function dayLabel(label: string, { both }: Reader): string {
  return both(label, label.replace("D", "J"));
}
