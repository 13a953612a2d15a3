import type { DeliveryConfig } from "../../../data/config/delivery.ts";
import type { DatedBook } from "../../../data/positions/book.ts";
import { futuresIn } from "../../../data/positions/rows.ts";
import { canonicalCode, compareText } from "../../../terms/code.ts";
import type { Instant } from "../../../terms/instant.ts";
import { HOUSE, holdingsOf } from "../../findings/holdings.ts";
import type { Fact, Recorded } from "../facts/facts.ts";
import type { Delivery } from "../terms/delivery.ts";
import type { HolderLots } from "../terms/party.ts";
import { lotsBy, type Party, partyOf, sumOfLots, type Tender } from "../terms/party.ts";
import { allocate } from "./allocation.ts";

/** One order-giver's net lots on one side. */
export interface OpenPosition {
  readonly party: Party;
  /** Absent for the clients behind an omnibus or collector account. */
  readonly holder?: string;
  readonly side: "long" | "short";
  readonly lots: number;
}

/** What one member's books take to delivery. Holders never offset each other, so one origin can buy and sell. */
export function openPositions({ contract, expiry }: Delivery, books: readonly DatedBook[]): OpenPosition[] {
  const [member] = books.map((book) => book.member);
  return holdingsOf(futuresIn(books, contract.code, expiry))
    .filter(({ lots }) => lots > 0)
    .map(({ holder, holderKind, side, lots }) => ({
      party: partyOf(member ?? "", holder === HOUSE ? "house" : "client"),
      holder: holderKind === "holder" && holder !== HOUSE ? holder : undefined,
      side,
      lots,
    }));
}

export function lotsOnSide(positions: readonly OpenPosition[], side: OpenPosition["side"]): Map<Party, number> {
  return lotsBy(
    positions.filter((position) => position.side === side),
    ({ party }) => party,
  );
}

export interface Tendering {
  readonly positions: readonly OpenPosition[];
  readonly notifications: readonly Recorded<"notification-notice">[];
  readonly snapshots: string[];
  readonly config: DeliveryConfig;
  readonly seed: number;
  readonly at: Instant;
}

/** Article 6.5: the draw and its matches, as facts. Throws if long and short lots differ. */
export function matchingFacts({ positions, notifications, snapshots, config, seed, at }: Tendering): Fact[] {
  const ordered = positions.toSorted((a, b) => compareText(a.party, b.party));
  const purchases = [...lotsOnSide(ordered, "long")].map(([buyer, lots]) => ({ buyer, lots }));
  const left = lotsOnSide(ordered, "short");
  // The position decides how much is delivered. Notices say where, in the order in which they were sent.
  const notified = notifications.flatMap(({ seller, point, holder, lots: stated }): Tender | [] => {
    const lots = Math.min(stated, left.get(seller) ?? 0);
    if (lots === 0) return [];
    left.set(seller, (left.get(seller) ?? 0) - lots);
    return { seller, point, holder, lots };
  });
  const unnotified = [...left].flatMap(([seller, lots]) =>
    lots > 0 ? { seller, point: config.defaultPoint, lots } : [],
  );
  const tenders: Tender[] = [...notified, ...unnotified];

  const matches = allocate(purchases, tenders, seed).matches.map(({ number, ...match }): Fact => {
    const fromHere = ({ seller, point }: Tender): boolean => seller === match.seller && point === match.point;
    const held = (party: Party, side: OpenPosition["side"]): OpenPosition[] =>
      positions.filter((position) => position.party === party && position.side === side);
    const named = tenders.filter(fromHere);
    const buyers = holdersOf(held(match.buyer, "long"), match.lots);
    const sellers = holdersOf(named.every(({ holder }) => holder) ? named : held(match.seller, "short"), match.lots);
    const notice = notifications.find(fromHere);
    const listed = config.points[match.point];
    return {
      kind: "match",
      at,
      match: String(number),
      ...match,
      area: notice?.area ?? (listed?.area && canonicalCode(listed.area)),
      country: listed?.country ?? notice?.country,
      buyerHolder: buyers.sole,
      sellerHolder: sellers.sole,
      buyerHolders: buyers.several,
      sellerHolders: sellers.several,
    };
  });
  return [{ kind: "assignment", at, seed, purchases, tenders, unnotified, snapshots }, ...matches];
}

/** Article 6.6. Where several order-givers share several matches, it is for their member to say who goes with which. */
function holdersOf(
  holdings: readonly Pick<Tender, "holder" | "lots">[],
  lots: number,
): { sole?: string; several?: HolderLots[] } {
  const byHolder = lotsBy(holdings, ({ holder }) => holder);
  if (byHolder.size === 1) return { sole: holdings[0]?.holder };
  const several = [...byHolder].flatMap(([holder, held]) => (holder ? { holder, lots: held } : []));
  return sumOfLots(several) === lots && several.length === byHolder.size ? { several } : {};
}
