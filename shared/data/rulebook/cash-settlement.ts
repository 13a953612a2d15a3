import Big from "big.js";
import { message } from "../../terms/message.ts";
import { Refusal } from "../../terms/refusal.ts";
import type { Side } from "../positions/book.ts";
import type { Contract } from "./rulebook.ts";

export interface Trade {
  readonly side: Side;
  readonly lots: number;
  /** Decimal text, for one unit of the lot. */
  readonly price: string;
  /** The execution venue. Without one, the price is held against the tick of each. */
  readonly venue?: string;
  readonly carry?: boolean;
}

export interface TickCheck {
  readonly venue: string;
  readonly kind: "outright" | "carry";
  readonly tick: string;
  readonly onTick: boolean;
}

export interface CashSettlement {
  /** What the position receives, or if negative pays. Exact: the rulebook names no rounding. */
  readonly amount: string;
  readonly currency: string;
  /** Lots times the lot size. */
  readonly quantity: string;
  readonly unit: string;
  readonly ticks: readonly TickCheck[];
}

/**
 * LME Rulebook, Parts 6C and 6D, 1.7: the final price less the trade price, times the lot size. Three lots of scrap
 * bought at 310.50 and settled at 315.27 receive 4.77 x 10 x 3 = 143.10 dollars.
 */
export function cashSettlement(contract: Contract, trade: Trade, finalPrice: string): CashSettlement {
  const { code, settlement, lot, currency } = contract;
  if (settlement !== "cash") throw new Refusal(message("rulebook-not-cash-settled", { contract: code }));
  if (!lot || !currency) throw new Refusal(message("rulebook-no-lot", { contract: code }));
  const quantity = new Big(lot.size).times(trade.lots);
  const gain = new Big(finalPrice).minus(trade.price).times(quantity);
  const amount = trade.side === "long" ? gain : gain.neg();
  const text = amount.eq(0) ? "0.00" : amount.round(2).eq(amount) ? amount.toFixed(2) : amount.toFixed();
  return { amount: text, currency, quantity: quantity.toFixed(), unit: lot.unit, ticks: tickChecks(contract, trade) };
}

/** 1.9. The final price comes from an index and is not traded, so it has no tick. */
function tickChecks({ code, ticks }: Contract, { price, venue: named, carry }: Trade): TickCheck[] {
  const venues = Object.entries(ticks).filter(
    ([venue]) => named === undefined || venue.toLowerCase() === named.toLowerCase(),
  );
  if (named !== undefined && venues.length === 0) {
    const known = Object.keys(ticks);
    const asked = { contract: code, venue: named };
    throw new Refusal(
      known.length > 0 ? message("rulebook-other-ticks", { ...asked, known }) : message("rulebook-no-ticks", asked),
    );
  }
  const kind = carry ? "carry" : "outright";
  return venues.map(([venue, { [kind]: tick }]) => ({ venue, kind, tick, onTick: new Big(price).mod(tick).eq(0) }));
}
