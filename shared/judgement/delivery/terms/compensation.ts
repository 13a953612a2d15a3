import Big from "big.js";
import { addDays, type Day } from "../../../terms/day.ts";
import type { Delivery } from "./delivery.ts";
import { cents, type Decimal, quantityOf, worthOf } from "./money.ts";
import { otherRole, type Role } from "./party.ts";

/** One line of the working. `formula` holds figures only, so it reads the same in any language. */
export interface WorkingLine {
  readonly item:
    | "price-difference"
    | "late-replacement"
    | "expenses"
    | "penalty"
    | "costs"
    | "fair-value-difference"
    | "slow-loading"
    | "late-transport";
  readonly formula: string;
  readonly amount: Decimal;
}

/** What passes through the clearing house from one party to the other. */
export interface Compensation {
  /** Absent when nothing is owed. */
  readonly payer?: Role;
  readonly payee?: Role;
  readonly charged: Decimal;
  /** Less than `charged` by the clearing house's own costs. */
  readonly paid: Decimal;
  readonly currency?: string;
  readonly working: readonly WorkingLine[];
}

/** A purchase or sale on the physical market, in place of the failed delivery. */
export interface Replacement {
  readonly lots: number;
  readonly price: Decimal;
  readonly day?: Day;
}

export interface DefaultFigures {
  readonly defaulter: Role;
  readonly lots: number;
  readonly settlementPrice: Decimal;
  readonly authorised?: Day;
  readonly replacements: readonly Replacement[];
  readonly expenses: readonly Decimal[];
  /** The clearing house's costs of handling the default. They come out of the penalty. */
  readonly costs?: Decimal;
}

export function lastReplacementDay({ terms }: Delivery, authorised: Day): Day {
  return addDays(authorised, terms.default.windowDays);
}

/** Articles 11.1 and 11.2: the price difference if it is a loss, the proven expenses, and always the penalty. */
export function compensationForDefault(delivery: Delivery, failure: DefaultFigures): Compensation {
  const { contract, terms } = delivery;
  const { defaulter, lots, settlementPrice } = failure;
  const percent = terms.default.penaltyPercent;
  const penalty = worthOf(contract, lots, new Big(settlementPrice).times(percent).times("0.01"));
  const working: WorkingLine[] = [
    ...failure.replacements.map((replacement) => priceDifference(delivery, failure, replacement)),
    ...failure.expenses.map((amount): WorkingLine => ({ item: "expenses", formula: amount, amount: cents(amount) })),
    { item: "penalty", formula: `${percent}% × ${settlementPrice} × ${quantityOf(contract, lots)}`, amount: penalty },
  ];
  const charged = working.reduce((sum, { amount }) => sum.plus(amount), new Big(0));
  const costs = new Big(new Big(failure.costs ?? 0).gt(penalty) ? penalty : cents(failure.costs ?? "0"));
  if (costs.gt(0)) {
    working.push({ item: "costs", formula: `min(${failure.costs}, ${penalty})`, amount: cents(costs.neg()) });
  }
  const sums = { charged: cents(charged), paid: cents(charged.minus(costs)), currency: contract.currency };
  return { payer: defaulter, payee: otherRole(defaulter), ...sums, working };
}

function priceDifference(delivery: Delivery, failure: DefaultFigures, { lots, price, day }: Replacement): WorkingLine {
  const { defaulter, settlementPrice, authorised } = failure;
  const lastDay = authorised && lastReplacementDay(delivery, authorised);
  if (day && lastDay && day > lastDay) {
    return { item: "late-replacement", formula: `${day} > ${lastDay}`, amount: cents("0") };
  }
  // A buyer loses by buying dearer, and a seller by selling cheaper.
  const high = defaulter === "seller" ? price : settlementPrice;
  const low = defaulter === "seller" ? settlementPrice : price;
  const loss = new Big(high).minus(low);
  const difference = loss.lt(0) ? `max(0, ${high} - ${low})` : `(${high} - ${low})`;
  return {
    item: "price-difference",
    formula: `${difference} × ${quantityOf(delivery.contract, lots)}`,
    amount: worthOf(delivery.contract, lots, loss.lt(0) ? "0" : loss),
  };
}

/** Chapter 12: the seller pays when the fair value is above the settlement price, and the buyer when it is below. */
export function compensationForTermination(
  { contract }: Delivery,
  lots: number,
  settlementPrice: Decimal,
  fairValue: Decimal,
): Compensation {
  const rise = new Big(fairValue).minus(settlementPrice);
  const payer = rise.eq(0) ? undefined : rise.gt(0) ? "seller" : "buyer";
  const difference = rise.gt(0) ? `${fairValue} - ${settlementPrice}` : `${settlementPrice} - ${fairValue}`;
  const amount = worthOf(contract, lots, rise.abs());
  return {
    payer,
    payee: payer && otherRole(payer),
    charged: amount,
    paid: amount,
    currency: contract.currency,
    working: [{ item: "fair-value-difference", formula: `(${difference}) × ${quantityOf(contract, lots)}`, amount }],
  };
}

/** Article 8.2 (iv) and (v). Reading: part of an hour costs its share of the rate. */
export function chargeForDelay(
  { contract }: Delivery,
  payer: Role,
  minutes: { readonly taken: number; readonly allowed: number },
  rate: Decimal,
): Compensation {
  const { taken, allowed } = minutes;
  const amount = cents(new Big(rate).times(taken - allowed).div(60));
  const formula = `${allowed > 0 ? `(${taken} - ${allowed})` : taken} / 60 × ${rate}`;
  const working: WorkingLine[] = [{ item: payer === "seller" ? "slow-loading" : "late-transport", formula, amount }];
  return { payer, payee: otherRole(payer), charged: amount, paid: amount, currency: contract.currency, working };
}
