import type { Finding } from "../../../judgement/findings/finding.ts";
import type { FindingTopic } from "../../../watching/topics/topics.ts";
import { type Block, facts, sentences, type Tile } from "../../blocks/blocks.ts";
import type { ItemOf } from "../../blocks/presenter.ts";
import { calendarOf, type Reader } from "../../language/reader.ts";
import { cite } from "../../language/wording.ts";
import { held, holderName, isProjected, percentOf, ruleName, sharePercent } from "./terms.ts";

/** The position against its limit, in large type. */
export function tiles(found: Finding, reader: Reader): Block {
  const { both } = reader;
  const { position, side, limit, excess, severity, holderKind } = found;
  const tile = (label: string, value: number, ...remarks: (string | false | undefined)[]): Tile => ({
    label,
    value,
    unit: sentences(reader.lots(value).split(" ").at(-1), ...remarks),
  });
  const way = side === "long" ? both("long", "à l'achat") : both("short", "à la vente");
  const row = [tile("Position", position, holderKind !== "pool" && way)];
  if (limit === null) return { type: "tiles", tiles: row };
  const alarm = severity === "breach";
  const minimum = found.rule === "minimum-delivery";
  row.push(
    tile(minimum ? "Minimum" : both("Limit", "Limite"), limit, found.assumed && both("(assumed)", "(présumée)")),
  );
  if (severity === "unknown" || found.cause === "under-minimum") return { type: "tiles", tiles: row };
  if (minimum) row.push({ ...tile(both("To close", "À solder"), position), alarm });
  else if (excess === 0) row.push(tile(both("Headroom", "Disponible"), limit - position));
  else {
    const unchanged = isProjected(found) && both("if unchanged", "(projeté)");
    row.push({ ...tile(both("Over", "Dépassement"), excess, unchanged), alarm });
  }
  return { type: "tiles", tiles: row };
}

/** Whose position it is, where its limit comes from, and how it has moved. */
export function particulars({ finding: found, before }: FindingTopic, reader: Reader): Block {
  const { both, lots } = reader;
  const { position, side, limit, openInterest, timetable, holderKind } = found;
  const { zone } = calendarOf(found, reader);
  const options =
    side === "long"
      ? both("Long calls and short puts", "Achats de calls et ventes de puts")
      : both("Short calls and long puts", "Ventes de calls et achats de puts");
  const step = before ? position - before.position : 0;
  const moved = step === 0 ? both("None", "Aucune") : `${step > 0 ? "+" : "-"}${lots(Math.abs(step))}`;
  const since = before && reader.time(before.asOf, zone);
  const interest = found.severity !== "unknown" && openInterest;
  const share = interest && percentOf(position, interest.lots, reader, { decimals: 2, over: found.excess > 0 });
  return facts(
    [both("Holder", "Détenteur"), holderName(found, reader)],
    [both("Counted", "Assiette"), holderKind === "pool" && options],
    [both("Use", "Utilisation"), found.cause === "near-limit" && percentOf(position, limit || 1, reader)],
    [both("Limit set", "Limite fixée"), !timetable && limit !== null && limitGrounds(found, reader)],
    [both("Exemption", "Dérogation"), found.exemption],
    [
      both("Open interest", "Position de place"),
      interest &&
        both(
          `${lots(interest.lots)} on ${reader.day(interest.date)}, of which the position is ${share}`,
          `${lots(interest.lots)} le ${reader.day(interest.date)}, soit une emprise de ${share}`,
        ),
    ],
    [both("Change", "Variation"), before && both(`${moved} since ${since}`, `${moved} depuis le ${since}`)],
    [both("Cut-off", "Heure limite"), timetable && reader.time(timetable.cutOff, zone)],
  );
}

function limitGrounds(found: Finding, reader: Reader): string {
  const { both, day } = reader;
  const { limitDate, assumed, rule } = found;
  const percent = found.exemption ? undefined : sharePercent(found, reader);
  const from = rule === "position-limit" ? both("for the close of", "pour la clôture du") : both("for", "pour le");
  return sentences(
    percent !== undefined && both(`at ${percent}% of open interest`, `à ${percent}\u00a0% de la position de place`),
    limitDate && `${from} ${day(limitDate)}`,
    assumed &&
      both(
        "(assumed: the notice does not list this expiry, so its figure is carried over)",
        "(présumée : l'avis ne cite pas cette échéance, son chiffre est donc reconduit)",
      ),
  );
}

export function pastFigures({ topic: { finding: found, now } }: ItemOf<FindingTopic>, reader: Reader): Block {
  const { both } = reader;
  const current = now && (now.position === 0 ? reader.lots(0) : held(now.position, found.side, reader));
  const time = now && reader.time(now.asOf, calendarOf(found, reader).zone);
  return facts(
    [both("Holder", "Détenteur"), holderName(found, reader)],
    [both("Now", "Position"), now && both(`${current}, as of ${time}`, `${current}, arrêtée le ${time}`)],
    [both("In the alert", "Lors de l'alerte"), held(found.position, found.side, reader)],
    [
      found.rule === "minimum-delivery" ? "Minimum" : both("Limit", "Limite"),
      found.limit !== null && sentences(reader.lots(found.limit), limitGrounds(found, reader)),
    ],
    [both("Exemption", "Dérogation"), found.exemption],
  );
}

export function provenance({ topic: { finding: found, now }, episode }: ItemOf<FindingTopic>, reader: Reader): Block {
  const { both, time } = reader;
  const { zone } = calendarOf(found, reader);
  const opened = episode && episode.openedAt < reader.at && time(episode.openedAt, zone);
  return facts(
    [both("Rule", "Règle"), found.rule !== "listing" && ruleName(found.rule, reader)],
    ["Positions", !now && both(`as of ${time(found.asOf, zone)}`, `arrêtées le ${time(found.asOf, zone)}`)],
    [both("First reported", "Signalé le"), opened],
    ["Source", found.citation && cite(found.citation, reader.language)],
    [both("Episode", "Épisode"), episode?.id],
  );
}
