import type { Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { Statement } from "../../../judgement/delivery/admit.ts";
import { type Delivery, deliveryOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import { wordedError } from "../../../telling/language/say.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { InputError } from "../../../terms/input-error.ts";
import type { Problem } from "../../problems/problem.ts";
import { CONTRACT_NAMES, EXPIRY_NAMES, MEMBER_NAMES } from "../../values/names.ts";
import { type TableFile, tableKind } from "../../values/table-kind.ts";
import { code, expiry, instant, lots, oneOf, text } from "../../values/values.ts";
import { FIELDS, factFrom, misfitsOf, origin, STATED_KINDS, type StatedKind } from "./fact-fields.ts";

const side = oneOf({ buy: ["b", "buyer", "long", "achat"], sell: ["s", "seller", "short", "vente"] });

export const ALLOCATION = tableKind({
  kind: "allocation",
  title: "an allocation file",
  columns: {
    member: { names: MEMBER_NAMES, required: true, read: code },
    origin: { names: ["origine"], required: true, read: origin },
    side: {
      names: ["sens"],
      required: true,
      read: side,
    },
    lots: { names: ["quantity", "quantité"], required: true, summed: true, read: lots },
    // Kept as it is written, since the result names it.
    delivery_point: { names: ["point", "point de livraison"], read: text },
    holder: FIELDS.holder,
  },
  check: (rows) =>
    rows.flatMap(({ row, side, lots, delivery_point: value }): Problem | [] => {
      const place = { row, column: "delivery_point", value };
      if (side === "sell" && !value && lots > 0) {
        return { ...place, fault: "A seller has no delivery point.", cure: "Name the point that it delivers at." };
      }
      if (side === "sell" || !value) return [];
      return { ...place, fault: "A buyer does not choose its delivery point.", cure: "Leave the cell empty." };
    }),
});

const OF_EXPIRY = {
  contract: { names: CONTRACT_NAMES, required: true, read: code },
  expiry: { names: EXPIRY_NAMES, required: true, read: expiry() },
} as const;

const kindOfFact = oneOf(Object.fromEntries(STATED_KINDS.map((kind) => [kind, []])) as Record<StatedKind, never[]>);

export const FACTS = tableKind({
  kind: "delivery-facts",
  title: "a file of delivery facts",
  columns: {
    ...OF_EXPIRY,
    fact: { names: ["fait"], required: true, read: kindOfFact },
    at: { names: ["time", "heure"], required: true, read: instant },
    ...FIELDS,
  },
  check: (rows, rulebook) =>
    rows.flatMap((values) => {
      const { row, fact } = values;
      const { missing, extra } = misfitsOf(fact, values);
      return [
        ...undeliverable(rulebook, values),
        ...missing.map((column) => ({ row, column, fault: `The fact ${fact} needs it.`, cure: "Fill it in." })),
        ...extra.map((column) => ({ row, column, fault: `The fact ${fact} has none.`, cure: "Leave the cell empty." })),
      ];
    }),
});

export const MATCHES = tableKind({
  kind: "delivery-matches",
  title: "a list of matches",
  columns: {
    ...OF_EXPIRY,
    match: { ...FIELDS.match, required: true },
    buyer: { ...FIELDS.buyer, required: true },
    seller: { ...FIELDS.seller, required: true },
    lots: { ...FIELDS.lots, required: true, summed: true },
    point: { ...FIELDS.point, required: true },
    ...{ area: FIELDS.area, country: FIELDS.country, price: FIELDS.price },
  },
  check: (rows, rulebook) => rows.flatMap((row) => undeliverable(rulebook, row)),
});

export const GOODS = tableKind({
  kind: "goods",
  title: "a description of goods",
  columns: {
    lot: { names: [], read: text },
    item: { names: ["test", "parameter", "paramètre"], required: true, read: text },
    value: { names: ["result", "résultat", "valeur"], required: "heading", read: text },
  },
});

export type DeliveryFile = TableFile<typeof FACTS> | TableFile<typeof MATCHES>;

function undeliverable(rulebook: Rulebook, row: { row: number; contract: string; expiry: Expiry }): Problem[] {
  try {
    deliveryOf(rulebook, row.contract, row.expiry);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ row: row.row, fault: wordedError(error), cure: "Check the contract and the expiry." }];
  }
}

/** What a file states, by expiry. */
export function statementsIn(file: DeliveryFile, rulebook: Rulebook): Map<Delivery, Statement[]> {
  const statements = new Map<Delivery, Statement[]>();
  for (const row of file.rows) {
    const delivery = deliveryOf(rulebook, row.contract, row.expiry);
    const where = `${file.report.file}, row ${row.row}`;
    const list = statements.get(delivery) ?? [];
    statements.set(delivery, list);
    if ("fact" in row) list.push({ where, fact: factFrom(row.fact, row.at, row) });
    else list.push({ where, fact: factFrom("match", timeOfStep(delivery, "assignment"), row), replaces: true });
  }
  return statements;
}
