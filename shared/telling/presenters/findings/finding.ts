import type { Finding } from "../../../judgement/findings/finding.ts";
import { earlyCloseOn, todayAt } from "../../../terms/calendar.ts";
import { formatInstant } from "../../../terms/instant.ts";
import type { FindingTopic, Reason } from "../../../watching/topics/topics.ts";
import { clipped, paragraph, sentences } from "../../blocks/blocks.ts";
import { halfDay } from "../../blocks/half-day.ts";
import type { ItemOf, Presenter } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, marketName, type Reader } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { adviceOn } from "./action.ts";
import { consequence } from "./consequence.ts";
import { particulars, pastFigures, provenance, tiles } from "./figures.ts";
import { adviceOnceOver } from "./over.ts";
import { rampBlocks } from "./ramp.ts";
import { actBy, held } from "./terms.ts";

type FindingItem = ItemOf<FindingTopic>;

const NEWS: Partial<Record<Reason, readonly [string, string]>> = {
  escalated: ["now a breach", "désormais un manquement"],
  grown: ["position has grown", "position en hausse"],
  reminder: ["reminder", "rappel"],
  overdue: ["still open", "non régularisé"],
};

export const finding: Presenter<FindingTopic> = {
  gist({ topic, reason }, reader) {
    const { both } = reader;
    const found = topic.finding;
    const over = adviceOnceOver(topic, reason, reader);
    const { trouble, brief, action, stress, why } = over ?? adviceOn(found, reader);
    const news = NEWS[reason];
    const asOf = reader.time(
      (reason === "cleared" ? (topic.now ?? found) : found).asOf,
      calendarOf(found, reader).zone,
    );
    const text = sentences(why, !over && halfDayOf(found, reader));
    const note = sentences(
      !over &&
        found.severity !== "unknown" &&
        both(
          `Held: ${held(found.position, found.side, reader)}.`,
          `Position : ${held(found.position, found.side, reader)}.`,
        ),
      both(`Positions as of ${asOf}.`, `Positions arrêtées le ${asOf}.`),
      found.assumed && both("The limit is assumed.", "La limite est présumée."),
      found.exemption && both(`Exemption ${found.exemption}.`, `Dérogation ${found.exemption}.`),
      found.citation && `${cite(found.citation, reader.language)}.`,
    );
    return {
      headline: `${marketCode(found)}${both(":", " :")} ${brief} (${clipped(found.holder, 30)}${news ? `, ${both(...news)}` : ""})`,
      title: trouble ?? marketName(found, reader),
      subtitle: trouble && marketName(found, reader),
      action,
      stress,
      entry: { head: action, text, note },
      badge: found.severity === "unknown" && !over ? both("Unknown", "Non contrôlé") : undefined,
      assumed: found.assumed,
    };
  },

  details(item, reader) {
    const { topic, reason } = item;
    const over = adviceOnceOver(topic, reason, reader);
    if (over) return [...paragraph(over.why), pastFigures(item, reader), provenance(item, reader)];
    return [
      tiles(topic.finding, reader),
      ...paragraph(adviceOn(topic.finding, reader).why),
      ...paragraph(halfDayOf(topic.finding, reader)),
      particulars(topic, reader),
      ...rampBlocks(topic, reader),
      ...paragraph(consequence(topic.finding, reader)),
      provenance(item, reader),
    ];
  },

  digest(items, reader) {
    const { both, count } = reader;
    const [{ topic, reason, tag }] = items as [FindingItem];
    if (items.length < 3) return undefined;
    const many = count(items.length);
    if (reason === "expired" || reason === "ended") {
      return both(
        `${many} alerts are over without having been put right.`,
        `${many} alertes prennent fin sans avoir été régularisées.`,
      );
    }
    if (tag === "cleared")
      return both(
        `No action is needed: ${many} alerts are cleared.`,
        `Aucune action requise : ${many} alertes sont levées.`,
      );
    if (topic.finding.severity !== "unknown") return undefined;
    return both(
      `Look into ${many} positions that could not be checked. They may be in breach.`,
      `Examinez ${many} positions qui n'ont pas pu être contrôlées. Un manquement n'est pas exclu.`,
    );
  },

  figures({ topic: { finding: found }, reason }, reader) {
    const { rule, cause, contract, expiry, holder, account, side, position, limit, excess, exemption, citation } =
      found;
    const { zone } = calendarOf(found, reader);
    const action = ["cleared", "expired", "ended", "missed"].includes(reason) ? undefined : found.action;
    return {
      ...{ rule, cause, contract, expiry, holder, account, side, position, limit, excess, exemption },
      lots_to_close: action?.lots,
      by: action?.by === undefined ? undefined : formatInstant(action.by, zone),
      as_of: formatInstant(found.asOf, zone),
      assumed: found.assumed ? "assumed" : undefined,
      source: citation && cite(citation, reader.language),
    };
  },
};

function halfDayOf(found: Finding, reader: Reader): string | undefined {
  const [calendar, by] = [calendarOf(found, reader), actBy(found, reader)];
  const date = todayAt(calendar, by ?? reader.at);
  const close = earlyCloseOn(calendar, date);
  return close && halfDay(date, close, reader.language);
}
