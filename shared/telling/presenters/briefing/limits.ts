import type { Use } from "../../../judgement/engine/use.ts";
import { dayOf, formatInstant } from "../../../terms/instant.ts";
import type { BriefingTopic } from "../../../watching/topics/topics.ts";
import { type Block, clipped, paragraph, sentences } from "../../blocks/blocks.ts";
import { CSV, csvOf } from "../../blocks/csv.ts";
import type { Enclosure } from "../../blocks/presenter.ts";
import { calendarOf, marketCode, type Reader } from "../../language/reader.ts";
import { held } from "../findings/terms.ts";
import { SHOWN, section, whose } from "./section.ts";

const FILE = "limits.csv";

function nameOf(topic: BriefingTopic, use: Use): string {
  return `${whose(topic, use.member)}${marketCode(use)}, ${clipped(use.holder, 30)}`;
}

export function limitsOf(topic: BriefingTopic, reader: Reader): Block[] {
  const { both, count } = reader;
  const heading: Block = { type: "heading", text: both("Limits at today's close", "Limites à la clôture du jour") };
  if (topic.uses.length === 0)
    return [
      heading,
      ...paragraph(
        both("No position is under a limit today.", "Aucune position n'est soumise à une limite aujourd'hui."),
      ),
    ];
  const rows = topic.uses.slice(0, SHOWN.uses).map((use) => {
    const remarks = [
      both(use.side, use.side === "long" ? "achat" : "vente"),
      use.limitDate > topic.date && both(`from ${use.limitDate}`, `dès le ${reader.date(use.limitDate)}`),
      use.assumed && both("assumed", "présumée"),
      use.exemption && clipped(use.exemption, 30),
    ];
    const percent = (use.position > use.limit ? Math.ceil : Math.floor)((use.position * 100) / Math.max(1, use.limit));
    return [
      `${nameOf(topic, use)} (${remarks.filter(Boolean).join(", ")})`,
      use.position,
      use.limit,
      percent,
      use.limit - use.position,
    ];
  });
  const note = sentences(
    both(
      "Room is what may still be added. Below zero, that many lots must go.",
      "Dispo. : lots pouvant encore être ajoutés. Un chiffre négatif est à solder.",
    ),
    topic.uses.length > rows.length &&
      both(`${FILE} has ${count(topic.uses.length)} lines.`, `${FILE} compte ${count(topic.uses.length)} lignes.`),
    topic.usesLeftOut > 0 &&
      both(
        `Smaller ones left out: ${count(topic.usesLeftOut)}.`,
        `Positions plus petites omises : ${count(topic.usesLeftOut)}.`,
      ),
  );
  const headings = ["Position", "Lots", both("Limit", "Limite"), "%", both("Room", "Dispo.")];
  return [heading, { type: "table", headings, rows }, { type: "note", text: note }];
}

export function reductionsOf(topic: BriefingTopic, reader: Reader): Block[] {
  const { both, count } = reader;
  const reducing = topic.uses.filter(({ reductions }) => reductions.length > 0);
  reducing.sort((a, b) => (a.reductions[0]?.by ?? 0) - (b.reductions[0]?.by ?? 0));
  const entries = reducing.slice(0, SHOWN.reductions).map((use) => {
    const { zone } = calendarOf(use, reader);
    const [first, ...later] = use.reductions as [Use["reductions"][number]];
    const steps = use.reductions
      .slice(1)
      .map(({ by, lots }) => `${count(lots)} ${both("on", "le")} ${reader.shortDay(dayOf(by, zone))}`)
      .join(", ");
    const all = reader.lots(use.reductions.reduce((sum, { lots }) => sum + lots, 0));
    return {
      head: `${nameOf(topic, use)}, ${held(use.position, use.side, reader)}`,
      text: sentences(
        `${both("Close", "Soldez")} ${reader.lots(first.lots)} ${reader.by(first.by, zone)}.`,
        later.length > 0 &&
          both(
            `Then by each close: ${steps}. In all, ${all}.`,
            `Puis avant chaque clôture : ${steps}. Au total, ${all}.`,
          ).replace("..", "."),
      ),
    };
  });
  return section(
    both("Reductions needed, day by day", "Réductions nécessaires, jour par jour"),
    entries,
    reducing.length,
    reader,
  );
}

export function limitsEnclosure(uses: readonly Use[], reader: Reader): Enclosure {
  return { filename: FILE, contentType: CSV, content: () => fileOf(uses, reader) };
}

/** One row for each reduction, or one for a holder that needs none. */
function fileOf(uses: readonly Use[], reader: Reader): string {
  const rows = uses.flatMap((use) => {
    const { member, rule, contract, expiry, holder, side, position, limit, limitDate, exemption } = use;
    const { zone } = calendarOf(use, reader);
    const row = [member, rule, contract, expiry, holder, side, position, limit, limitDate, limit - position];
    const grounds = [use.assumed ? "assumed" : "", exemption, formatInstant(use.asOf, zone)];
    const steps = use.reductions.map(({ by, lots }) => [lots, formatInstant(by, zone)]);
    return (steps.length > 0 ? steps : [[null, null]]).map((step) => [...row, ...step, ...grounds]);
  });
  const headings =
    "member rule contract expiry holder side position limit limit_date headroom lots_to_close by assumed exemption as_of";
  return csvOf(headings.split(" "), rows);
}
