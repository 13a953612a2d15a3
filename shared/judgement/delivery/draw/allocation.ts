import { createHash, randomInt } from "node:crypto";
import { compareText } from "../../../terms/code.ts";
import { message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";
import type { Purchase, Tender } from "../terms/party.ts";
import { lotsBy, type Party, sumOfLots } from "../terms/party.ts";

export interface Assignment extends Purchase {
  readonly point: string;
}

export interface NumberedMatch extends Assignment {
  readonly number: number;
  readonly seller: Party;
}

export interface Allocation {
  readonly seed: number;
  readonly assignments: readonly Assignment[];
  readonly matches: readonly NumberedMatch[];
}

export function newSeed(): number {
  return randomInt(2 ** 31);
}

/** Appendix 1: assigns the points to the buyers, largest point first, and matches buyers and sellers at each. */
export function allocate(purchases: readonly Purchase[], tenders: readonly Tender[], seed: number): Allocation {
  const bought = String(sumOfLots(purchases));
  const sold = String(sumOfLots(tenders));
  if (bought !== sold) throw new Refusal(message("matches-unequal-totals", { bought, sold }));
  const unassigned = lotsBy(purchases, ({ buyer }) => buyer);
  const points = [...lotsBy(tenders, ({ point }) => point)]
    .filter(([, lots]) => lots > 0)
    .map(([point, lots]) => ({ point, lots, ticket: ticketOf(seed, point) }))
    .sort((a, b) => b.lots - a.lots || compareText(a.ticket, b.ticket));

  const assignments: Assignment[] = [];
  const matches: NumberedMatch[] = [];
  for (const { point, lots } of points) {
    const shares = sharesOf(unassigned, point, lots, seed);
    for (const share of shares) unassigned.set(share.buyer, (unassigned.get(share.buyer) ?? 0) - share.lots);
    assignments.push(...shares);
    const sellers = lotsBy(
      tenders.filter((tender) => tender.point === point),
      ({ seller }) => seller,
    );
    for (const match of paired(shares, sellers)) matches.push({ number: matches.length + 1, point, ...match });
  }
  return { seed, assignments, matches };
}

/** Part A: pro rata on the lots still unassigned. Whole parts first, then one lot each to the largest remainders. */
function sharesOf(unassigned: ReadonlyMap<Party, number>, point: string, lots: number, seed: number): Assignment[] {
  const total = BigInt([...unassigned.values()].reduce((sum, left) => sum + left, 0));
  const shares = [...unassigned].map(([buyer, left]) => {
    const quota = BigInt(left) * BigInt(lots);
    return { buyer, lots: Number(quota / total), rest: Number(quota % total), ticket: ticketOf(seed, point, buyer) };
  });
  const ranked = shares.toSorted((a, b) => b.rest - a.rest || compareText(a.ticket, b.ticket));
  for (const share of ranked.slice(0, lots - sumOfLots(shares))) share.lots++;
  return shares.filter((share) => share.lots > 0).map(({ buyer, lots }) => ({ point, buyer, lots }));
}

/** Part B: largest buyer with largest seller, each exhausted in turn. The sorts are stable, so ties keep input order. */
function* paired(
  buyers: readonly Purchase[],
  sellers: ReadonlyMap<Party, number>,
): Iterable<Pick<NumberedMatch, "buyer" | "seller" | "lots">> {
  const queue = [...sellers].map(([seller, lots]) => ({ seller, lots })).sort((a, b) => b.lots - a.lots);
  let next = 0;
  for (const { buyer, lots: wanted } of buyers.toSorted((a, b) => b.lots - a.lots)) {
    for (let left = wanted; left > 0; ) {
      const head = queue[next] as (typeof queue)[number];
      const lots = Math.min(left, head.lots);
      yield { buyer, seller: head.seller, lots };
      left -= lots;
      head.lots -= lots;
      if (head.lots === 0) next++;
    }
  }
}

/** A tie goes to the lowest ticket. A hash, unlike a stream of random numbers, does not depend on the order of rows. */
function ticketOf(seed: number, ...names: string[]): string {
  return createHash("sha256")
    .update(JSON.stringify([seed, ...names]))
    .digest("hex");
}

/** Article 6.4: the minimum holds for each order-giver in each notice, so 15 lots tendered as 8 and 7 fail twice. */
export function tendersUnder(minimum: number, tenders: readonly Tender[]): Tender[] {
  const merged = new Map<string, Tender>();
  for (const tender of tenders) {
    const key = JSON.stringify([tender.seller, tender.point, tender.holder]);
    merged.set(key, { ...tender, lots: tender.lots + (merged.get(key)?.lots ?? 0) });
  }
  return [...merged.values()].filter(({ lots }) => lots > 0 && lots < minimum);
}
