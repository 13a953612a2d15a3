import type { MatchSummary } from "../../../judgement/delivery/cases/state.ts";
import type { Compensation, WorkingLine } from "../../../judgement/delivery/terms/compensation.ts";
import type { MarginCall } from "../../../judgement/delivery/terms/margins.ts";
import { type Decimal, quantityOf, worthOf } from "../../../judgement/delivery/terms/money.ts";
import { memberOf, originOf, type Party, type Role } from "../../../judgement/delivery/terms/party.ts";
import type { MatchDeadline } from "../../../judgement/delivery/views/topics.ts";
import { type Block, type ListLine, type Particular, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Enclosure } from "../../blocks/presenter.ts";
import { calendarOf, type MarketName, marketCode, type Reader } from "../../language/reader.ts";
import { inLanguage } from "../../language/wording.ts";
import { calendarEnclosure, dueTime } from "../deadlines/deadline.ts";

// The words and blocks that delivery mails share.

/** match 4, or match 4, consignment 2. */
export function matchName(number: string, consignment: number | undefined, { both }: Reader): string {
  const part = consignment === undefined ? "" : both(`, consignment ${consignment}`, `, envoi ${consignment}`);
  return both(`match ${number}${part}`, `rapprochement ${number}${part}`);
}

export function partyName(party: Party, { both }: Reader): string {
  return `${memberOf(party)} (${originOf(party) === "house" ? both("house", "maison") : "client"})`;
}

export function roleName(role: Role, { both }: Reader): string {
  return role === "seller" ? both("the seller", "le vendeur") : both("the buyer", "l'acheteur");
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function plays(match: MatchSummary, role: Role, { member }: Reader): boolean {
  return memberOf(match[role]) === member?.id;
}

/** 49,200.00 or 49 200,00, digit for digit. */
export function figure(amount: Decimal, { both }: Reader): string {
  const [whole = "", fraction] = amount.split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, both(",", "\u00a0")) + (fraction ? both(".", ",") + fraction : "");
}

export function money(amount: Decimal, { contract }: MarketName, reader: Reader): string {
  const [currency = "", sum] = [reader.rulebook.contracts.get(contract)?.currency, figure(amount, reader)];
  return reader.both(`${currency}\u00a0${sum}`, `${sum}\u00a0${currency}`).trim();
}

export function worth(lots: number, price: Decimal, market: MarketName, reader: Reader): string | undefined {
  const contract = reader.rulebook.contracts.get(market.contract);
  return contract?.lot && money(worthOf(contract, lots, price), market, reader);
}

/** 20 lots, 120 tonnes. */
export function weighed(lots: number, market: MarketName, reader: Reader): string {
  const contract = reader.rulebook.contracts.get(market.contract);
  if (!contract?.lot) return reader.lots(lots);
  const quantity = quantityOf(contract, lots);
  return `${reader.lots(lots)}, ${figure(quantity, reader)} ${contract.lot.unit}${quantity === "1" ? "" : "s"}`;
}

export function placeOf({ point, area }: MatchSummary): string {
  return area ? `${point}, ${area}` : point;
}

export function matchFacts(match: MatchSummary, market: MarketName, reader: Reader): Particular[] {
  const { both } = reader;
  const unit = reader.rulebook.contracts.get(market.contract)?.lot?.unit ?? "lot";
  return [
    [both("Seller", "Vendeur"), partyName(match.seller, reader)],
    [both("Buyer", "Acheteur"), partyName(match.buyer, reader)],
    [both("Quantity", "Quantité"), weighed(match.lots, market, reader)],
    ["Point", placeOf(match)],
    [both("Price", "Prix"), match.price ? `${money(match.price, market, reader)} ${both("per", "par")} ${unit}` : ""],
  ];
}

/** The reader's open obligations. Those that several matches share stand once. */
export function nextSteps(next: readonly MatchDeadline[], reader: Reader): Block[] {
  const { both, language } = reader;
  const entries = new Map<string, ListLine>();
  for (const deadline of next.toSorted(soonestFirst)) {
    const right = deadline.right ? both(" (a right)", " (un droit)") : "";
    const head = `${inLanguage(deadline.title, language)}${right}${both(":", " :")} ${dueTime(deadline, reader)}`;
    entries.set(head, { head, text: deadline.action ? inLanguage(deadline.action, language) : "" });
  }
  if (entries.size === 0) return [];
  return [
    { type: "heading", text: both("Your next deadlines", "Vos prochaines dates limites") },
    { type: "list", entries: [...entries.values()] },
  ];
}

export function soonestFirst(a: MatchDeadline, b: MatchDeadline): number {
  const timeOf = ({ at, date }: MatchDeadline): number => at ?? Date.parse(`${date}T23:59Z`);
  return timeOf(a) - timeOf(b);
}

export function calendarOfNext(name: string, next: readonly MatchDeadline[], reader: Reader): Enclosure[] {
  return next.length > 0 ? [calendarEnclosure(name, next, reader)] : [];
}

/** Chapter 10 gives dates, and no amounts. */
export function marginsDue(margins: readonly MarginCall[], market: MarketName, reader: Reader): Block[] {
  const { both, language } = reader;
  const { zone } = calendarOf(market, reader);
  const entries = margins.map(({ title, direction, from, after, label }): ListLine => {
    const verb = direction === "called" ? both("Called", "Appel") : both("Returned", "Restitution");
    const days = label.replace(/^payment\+?/, "") || "0";
    const plural = days === "1" ? "" : "s";
    const when = after
      ? both(`after ${reader.time(after, zone)}`, `à partir du ${reader.time(after, zone)}`)
      : from
        ? both(`on ${reader.day(from)}`, `le ${reader.day(from)}`)
        : both(`${days} trading day${plural} after payment`, `${days} jour${plural} de bourse après le paiement`);
    return { head: inLanguage(title, language), text: `${verb} ${when}.` };
  });
  if (entries.length === 0) return [];
  return [
    { type: "heading", text: both("Margins and fees", "Couvertures et frais") },
    { type: "list", entries },
  ];
}

const WORKING: Record<WorkingLine["item"], readonly [string, string]> = {
  "price-difference": ["Price difference", "Écart de prix"],
  "late-replacement": ["Replaced too late", "Remplacement tardif"],
  expenses: ["Proven expenses", "Frais justifiés"],
  penalty: ["Penalty", "Pénalité"],
  costs: ["Clearing house's costs", "Frais de la chambre"],
  "fair-value-difference": ["Difference from fair value", "Écart avec la juste valeur"],
};

export function workingOf(sum: Compensation | undefined, heading: string, market: MarketName, reader: Reader): Block[] {
  if (!sum) return [];
  const { both } = reader;
  const entries = sum.working.map(({ item, formula, amount }): ListLine => {
    const head = `${both(...WORKING[item])}${both(":", " :")} ${money(amount, market, reader)}`;
    return {
      head,
      text: item === "expenses" ? "" : both(formula, formula.replaceAll(", ", " ; ").replaceAll(".", ",")),
    };
  });
  return [{ type: "heading", text: heading }, { type: "list", entries }, ...paragraph(whoPays(sum, market, reader))];
}

export function whoPays({ payer, payee, charged, paid }: Compensation, market: MarketName, reader: Reader): string {
  const { both } = reader;
  if (!payer || !payee) return both("Nothing is owed.", "Rien n'est dû.");
  return sentences(
    `${capital(roleName(payer, reader))} ${both("is charged", "est débité de")} ${money(charged, market, reader)}.`,
    `${capital(roleName(payee, reader))} ${both("receives", "reçoit")} ${money(paid, market, reader)}.`,
  );
}

/** ULB 201703 match 4. */
export function subjectOf(market: MarketName, number: string, consignment: number | undefined, reader: Reader): string {
  return `${marketCode(market)} ${matchName(number, consignment, reader)}`;
}
