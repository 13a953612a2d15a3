import { SHIPPED } from "../../shared/data/rulebook/shipped.ts";
import { admit } from "../../shared/judgement/delivery/admit.ts";
import type { Fact, Recorded } from "../../shared/judgement/delivery/facts/facts.ts";
import { ledgerOf, linesOf } from "../../shared/judgement/delivery/ledger/obligations.ts";
import { stateAt } from "../../shared/judgement/delivery/record/state.ts";
import { deliveryOf, venueTime } from "../../shared/judgement/delivery/terms/delivery.ts";
import { deliveryStatusAt } from "../../shared/judgement/delivery/views/status.ts";
import { openRulebook } from "../../shared/judgement/engine/rulebook.ts";
import type { Expiry } from "../../shared/terms/expiry.ts";
import { parseInstant } from "../../shared/terms/parse-instant.ts";
import { inEnglish } from "../support/refusals.ts";

// ULB 201703: D is Monday 2017-02-20, so D+1 is the 21st, D+2 the 22nd and D+3 the 23rd.
export const rulebook = openRulebook(SHIPPED);
export const march = deliveryOf(rulebook, "ULB", "201703" as Expiry);

/** "02-23T15:00" in 2017, Paris time. */
export const at = (time: string) => parseInstant(`2017-${time}`, rulebook.home);

export function recordOf(delivery) {
  const facts: Recorded[] = [];
  const add = (time: string, kind: Fact["kind"], details: object = {}, by?: string, sent = time) => {
    const fact = { kind, at: at(time), match: "1", ...details } as Fact;
    const added = inEnglish(() =>
      admit(delivery, facts, { statements: [{ fact }], recordedAt: facts.length, by, received: at(sent) }),
    )();
    facts.push(...added);
    return added[0] as Recorded;
  };
  const state = (time: string) => stateAt(delivery, facts, at(time));
  const match = (time: string, number = "1") => {
    const found = state(time).cases.get(number);
    if (!found) throw new Error(`No match ${number}`);
    return found;
  };
  const owed = (time: string, standings = ["open", "missed"]) =>
    linesOf(ledgerOf(match(time)))
      .filter(({ standing }) => standings.includes(standing))
      .map(({ deadline, due, standing }) => `${deadline.id} ${venueTime(delivery, due).slice(5)} ${standing}`);
  const status = (time: string, member?: string) => deliveryStatusAt(delivery, facts, at(time), { member }).matches[0];
  return { facts, add, state, match, owed, status };
}

/** A record that starts with match 1: ALPHA sells 20 lots to BRAVO in the Netherlands, at 4100. */
export function openRecord() {
  const record = recordOf(march);
  const parties = { seller: "ALPHA/client", buyer: "BRAVO/house" };
  record.add("02-21T14:00", "match", { ...parties, lots: 20, point: "P1", country: "NL", price: "4100" });
  return record;
}

/** The same, with the delivery notice sent and returned, and loading notified for 6 March at 09:00. */
export function notifiedRecord() {
  const record = openRecord();
  record.add("02-23T11:00", "delivery-notice");
  record.add("02-23T14:00", "delivery-notice-return");
  record.add("02-27T10:00", "loading-notice", { loading: at("03-06T09:00") });
  record.add("02-27T10:00", "demurrage-rate");
  return record;
}
