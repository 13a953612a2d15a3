import { sumOfLots } from "../../../judgement/delivery/terms/party.ts";
import type { MatchesTopic } from "../../../judgement/delivery/views/topics.ts";
import { type Block, facts, type ListLine, paragraph, sentences } from "../../blocks/blocks.ts";
import { CSV, csvOf } from "../../blocks/csv.ts";
import type { Enclosure, Presenter } from "../../blocks/presenter.ts";
import { marketCode, marketName, type Reader } from "../../language/reader.ts";
import { cite, inLanguage } from "../../language/wording.ts";
import { dueTime } from "../deadlines/deadline.ts";
import { calendarOfNext, capital, matchName, nextSteps, partyName, placeOf, soonestFirst, weighed } from "./terms.ts";

/** The attached file has them all. */
const MOST_LISTED = 30;

export const matches: Presenter<MatchesTopic> = {
  gist({ topic }, reader) {
    const { both, count, language } = reader;
    const [market, many] = [marketCode(topic), topic.matches.length !== 1];
    const kind = topic.final
      ? both(`final match${many ? "es" : ""}`, many ? "rapprochements définitifs" : "rapprochement définitif")
      : both(`provisional match${many ? "es" : ""}`, many ? "rapprochements provisoires" : "rapprochement provisoire");
    const list = `${count(topic.matches.length)} ${kind}`;
    const lots = reader.lots(sumOfLots(topic.matches));
    const [next] = topic.next.toSorted(soonestFirst);
    const step = next && `${inLanguage(next.title, language)}, ${dueTime(next, reader)}`;
    return {
      headline: `${market}${both(":", " :")} ${list}, ${lots}`,
      title: marketName(topic, reader),
      badge: both("Matches", "Rapprochements"),
      action: sentences(
        reader.member
          ? both(`${market}: you have ${list}, for ${lots}.`, `${market} : vous avez ${list}, pour ${lots}.`)
          : both(
              `${market}: the draw gave ${list}, for ${lots}.`,
              `${market} : le tirage donne ${list}, pour ${lots}.`,
            ),
        step && both(`Next: ${step}.`, `Prochaine étape : ${step}.`),
      ),
    };
  },

  details({ topic }, reader) {
    const { both, language } = reader;
    const entries = topic.matches.slice(0, MOST_LISTED).map((match): ListLine => {
      const [seller, buyer] = [partyName(match.seller, reader), partyName(match.buyer, reader)];
      return {
        head: `${capital(matchName(match.number, undefined, reader))}${both(":", " :")} ${weighed(match.lots, topic, reader)}`,
        text: both(
          `${seller} delivers to ${buyer} at ${placeOf(match)}.`,
          `${seller} livre ${buyer} à ${placeOf(match)}.`,
        ),
      };
    });
    const hidden = topic.matches.length - entries.length;
    return [
      { type: "list", entries },
      ...paragraph(
        hidden > 0 && both(`The attached list has ${hidden} more.`, `La liste jointe en compte ${hidden} de plus.`),
      ),
      ...paragraph(
        reader.member
          ? both("This list replaces any earlier one.", "Cette liste remplace toute liste antérieure.")
          : both("Each member is sent its own matches.", "Chaque adhérent reçoit ses propres rapprochements."),
        !topic.final && both("Buyers may still interchange lots.", "Les acheteurs peuvent encore échanger des lots."),
      ),
      ...remarks(topic, reader),
      ...nextSteps(topic.next, reader),
      facts([both("Seed", "Graine"), topic.seed?.toString()], ["Source", cite(topic.citation, language)]),
    ];
  },

  enclosures: (items, reader) => [
    ...items.flatMap(({ topic }) => (topic.matches.length > 0 ? listOf(topic) : [])),
    ...calendarOfNext(
      "matches.ics",
      items.flatMap(({ topic }) => topic.next),
      reader,
    ),
  ],
};

function remarks({ unnotified, unanswered, final }: MatchesTopic, reader: Reader): Block[] {
  const { both } = reader;
  return [
    ...(final ? [] : unnotified).flatMap(({ seller, lots, point }) =>
      paragraph(
        both(
          `${partyName(seller, reader)} did not notify ${reader.lots(lots)}, so the clearing house's point applies: ${point}.`,
          `${partyName(seller, reader)} n'a pas notifié ${reader.lots(lots)} : le point de la chambre s'applique, ${point}.`,
        ),
      ),
    ),
    ...unanswered.flatMap((swap) =>
      paragraph(
        both(
          `Your interchange of ${reader.lots(swap.lots)} between matches ${swap.match} and ${swap.with} was not confirmed by the other buyer, and has no effect.`,
          `Votre échange de ${reader.lots(swap.lots)} entre les rapprochements ${swap.match} et ${swap.with} n'a pas été confirmé par l'autre acheteur : il est sans effet.`,
        ),
      ),
    ),
  ];
}

/** In the form that `ingest` reads, so that a member that runs lotwatch can load it as it is. */
function listOf({ contract, expiry, matches: list }: MatchesTopic): Enclosure {
  const headings = ["contract", "expiry", "match", "seller", "buyer", "lots", "point", "area", "price"];
  const rows = list.map((m) => [contract, expiry, m.number, m.seller, m.buyer, m.lots, m.point, m.area, m.price]);
  return { filename: `matches-${contract}-${expiry}.csv`, contentType: CSV, content: () => csvOf(headings, rows) };
}
