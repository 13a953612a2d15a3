import Big from "big.js";
import type { Contract } from "../../../data/rulebook/rulebook.ts";

/** A decimal number as text, so that no digit is lost: a price, a quantity or a sum of money. */
export type Decimal = string;

/** Sums are rounded once, to the cent, half up. */
export function cents(amount: Big | Decimal): Decimal {
  return new Big(amount).toFixed(2, Big.roundHalfUp);
}

/** The quantity in a number of lots, in the contract's unit. */
export function quantityOf(contract: Contract, lots: number): Decimal {
  return new Big(contract.lot?.size ?? 1).times(lots).toFixed();
}

export function worthOf(contract: Contract, lots: number, price: Big | Decimal): Decimal {
  return cents(new Big(quantityOf(contract, lots)).times(price));
}

export function total(amounts: readonly Decimal[]): Big {
  return amounts.reduce((sum, amount) => sum.plus(amount), new Big(0));
}
