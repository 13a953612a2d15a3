import type { Config } from "../../../data/config/config.ts";
import type { Rulebook } from "../../../data/rulebook/rulebook.ts";
import type { Submitted } from "../../../judgement/delivery/admit.ts";
import { type Delivery, deliveryIn, deliveryOf, timeOfStep } from "../../../judgement/delivery/terms/delivery.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { message } from "../../../terms/message.ts";
import { Refusal } from "../../../terms/refusal.ts";
import type { Problem } from "../../problems/problem.ts";
import { flaw } from "../../problems/problem.ts";
import { CONTRACT_NAMES, EXPIRY_NAMES, MEMBER_NAMES } from "../../values/names.ts";
import { type TableFile, tableKind } from "../../values/table-kind.ts";
import { code, expiry, instant, lots, oneOf, text } from "../../values/values.ts";
import { FIELDS, factFrom, misfitsOf, origin, STATED_KINDS, type StatedKind } from "./fact-fields.ts";

const side = oneOf({ buy: ["b", "buyer", "long", "achat"], sell: ["s", "seller", "short", "vente"] });

export const ALLOCATION = tableKind({
  kind: "allocation",
  title: message("fact-file-allocation"),
  columns: {
    member: { names: MEMBER_NAMES, required: true, read: code },
    origin: { names: ["origine"], required: true, read: origin },
    side: { names: ["sens"], required: true, read: side },
    lots: { names: ["quantity", "quantité"], required: true, summed: true, read: lots },
    // Kept as it is written, since the result names it.
    delivery_point: { names: ["point", "point de livraison"], read: text },
    holder: FIELDS.holder,
  },
  check: (rows) =>
    rows.flatMap(({ row, side, lots, delivery_point: value }): Problem | [] => {
      const place = { row, column: "delivery_point", value };
      if (side === "sell" && !value && lots > 0) return { ...place, ...flaw("fact-seller-no-point") };
      if (side === "sell" || !value) return [];
      return { ...place, ...flaw("fact-buyer-point") };
    }),
});

const OF_EXPIRY = {
  contract: { names: CONTRACT_NAMES, required: true, read: code },
  expiry: { names: EXPIRY_NAMES, required: true, read: expiry() },
} as const;

const kindOfFact = oneOf(Object.fromEntries(STATED_KINDS.map((kind) => [kind, []])) as Record<StatedKind, never[]>);

export const FACTS = tableKind({
  kind: "delivery-facts",
  title: message("fact-file-facts"),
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
        ...missing.map((column) => ({ row, column, ...flaw("fact-field-needed", { kind: fact }) })),
        ...extra.map((column) => ({ row, column, ...flaw("fact-field-extra", { kind: fact }) })),
      ];
    }),
});

export const MATCHES = tableKind({
  kind: "delivery-matches",
  title: message("fact-file-matches"),
  columns: {
    ...OF_EXPIRY,
    match: { ...FIELDS.match, required: true },
    buyer: { ...FIELDS.buyer, required: true },
    seller: { ...FIELDS.seller, required: true },
    lots: { ...FIELDS.lots, required: true, summed: true },
    point: { ...FIELDS.point, required: true },
    area: FIELDS.area,
    country: FIELDS.country,
    price: FIELDS.price,
  },
  check: (rows, rulebook) => rows.flatMap((row) => undeliverable(rulebook, row)),
});

export type DeliveryFile = TableFile<typeof FACTS> | TableFile<typeof MATCHES>;

function undeliverable(rulebook: Rulebook, row: { row: number; contract: string; expiry: Expiry }): Problem[] {
  try {
    deliveryOf(rulebook, row.contract, row.expiry);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ row: row.row, fault: error.reason, cure: message("fact-check-expiry") }];
  }
}

/** What a file states, by expiry. */
export function statementsIn(
  file: DeliveryFile,
  settings: { readonly rulebook: Rulebook; readonly config: Config },
): Map<Delivery, Submitted[]> {
  const statements = new Map<Delivery, Submitted[]>();
  for (const row of file.rows) {
    const delivery = deliveryIn(settings, row.contract, row.expiry);
    const where = { file: file.report.file, row: row.row };
    const list = statements.get(delivery) ?? [];
    statements.set(delivery, list);
    if ("fact" in row) list.push({ where, fact: factFrom(row.fact, row.at, row) });
    else list.push({ where, fact: factFrom("match", timeOfStep(delivery, "assignment"), row), replaces: true });
  }
  return statements;
}
