import { delivery as deliveryConfig } from "../../shared/data/config/delivery.ts";
import { deliveryOf } from "../../shared/judgement/delivery/terms/delivery.ts";
import { at, recordOf, rulebook } from "./butter.ts";

// 15 lots of ULB 201704 at 4,000: 90 tonnes, EUR 360,000. ALPHA sells to BRAVO. D+3 is Tuesday 28 March.

export const PARTIES = { seller: "ALPHA/client", buyer: "BRAVO/house" };

export function matched(config = {}) {
  const record = recordOf(deliveryOf(rulebook, "ULB", "201704", deliveryConfig.parse(config)));
  const price = record.add("03-23T19:00", "settlement-price", { match: undefined, price: "4000" });
  record.add("03-24T14:00", "match", { ...PARTIES, lots: 15, point: "P1", country: "NL" });
  /** What is missed, by whom, and how much of it. */
  const missed = (time) =>
    record
      .status(time)
      .obligations.filter(({ standing }) => standing === "missed")
      .map(
        ({ debtors, unattributed, deadline, amount, lots }) =>
          `${debtors.join(unattributed ? " or " : " and ")} ${deadline.id} ${amount ?? lots}`,
      );
  const effect = (time, { id }) => record.state(time).effects.get(id)?.effect;
  return { ...record, price, missed, effect };
}

export function signed(config = {}) {
  const record = matched(config);
  record.add("03-28T11:00", "delivery-notice");
  record.add("03-28T14:00", "delivery-notice-return");
  return record;
}

/** Loading is notified for Thursday 6 April at 09:00, with a rate of 60 an hour. */
export function notified() {
  const record = signed();
  const notice = record.add("03-30T10:00", "loading-notice", { loading: at("04-06T09:00") }, "BRAVO");
  record.add("03-30T10:00", "demurrage-rate", { amount: "60" });
  return { ...record, notice };
}

export function loaded() {
  const record = notified();
  record.add("04-06T12:00", "loading");
  return record;
}

/** Payment is due on Wednesday 12 April at 14:00. */
export function presented() {
  const record = loaded();
  record.add("04-07T09:00", "documents");
  return record;
}
