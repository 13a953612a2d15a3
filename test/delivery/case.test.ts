import { describe, expect, it } from "vitest";
import { admit } from "../../shared/judgement/delivery/admit.ts";
import { procedureOf } from "../../shared/judgement/delivery/cases/case.ts";
import { stageOf } from "../../shared/judgement/delivery/ledger/accounts.ts";
import { deliveryStatusAt } from "../../shared/judgement/delivery/views/status.ts";
import { at, march, notifiedRecord, openRecord } from "./butter.ts";

describe("the choice of procedure", () => {
  it.each([
    ["02-23T15:00", "alternative", []],
    ["02-23T15:01", "clearing-house", ["delivery-margin-return 02-24 18:30 open"]],
  ])("with a notice of performance at %s is %s", (time, procedure, owed) => {
    const record = openRecord();
    record.add(time, "notice-of-performance");
    expect(procedureOf(record.match("02-24T09:00"))).toBe(procedure);
    expect(record.owed("02-24T09:00")).toEqual(owed);
  });

  it("falls to the clearing house's at 15:00, whatever the parties intended", () => {
    const { add, match } = openRecord();
    add("02-22T18:00", "procedure", { procedure: "alternative" });
    expect(procedureOf(match("02-23T14:59"))).toBeUndefined();
    expect(procedureOf(match("02-23T15:00"))).toBe("clearing-house");
  });
});

describe("obligations", () => {
  it("are open, then missed, then late", () => {
    const { add, owed } = openRecord();
    add("02-23T13:00", "delivery-notice");
    expect(owed("02-23T11:59")).toContain("delivery-notice 02-23 12:00 open");
    expect(owed("02-23T12:00")).toContain("delivery-notice 02-23 12:00 missed");
    expect(owed("02-23T13:00", ["late", "lapsed"])).toEqual([
      "interchange 02-22 15:00 lapsed",
      "delivery-notice 02-23 12:00 late",
    ]);
  });

  it("ask for a loading notice five business days before the period ends, until one is given", () => {
    const { owed } = notifiedRecord();
    expect(owed("02-24T09:00")).toEqual(["loading-notice 03-24 16:00 open", "delivery-period-ends 03-31 18:30 open"]);
    expect(owed("02-28T09:00")).toEqual(["supervisor 03-04 09:00 open", "loading 03-06 13:00 open"]);
  });

  it("take documents as accepted at 14:00, with payment three trading days later", () => {
    const { add, owed } = notifiedRecord();
    add("03-06T09:00", "loading");
    expect(owed("03-06T10:00")).toEqual(["documents 03-13 10:00 open"]);
    add("03-08T09:30", "documents");
    expect(owed("03-08T13:59")).toEqual(["document-rejection 03-08 14:00 open"]);
    expect(owed("03-08T14:00")).toEqual(["payment 03-13 14:00 open", "notice-of-performance 03-13 16:00 open"]);
    add("03-10T11:00", "payment");
    expect(owed("03-10T11:00")).toEqual(["notice-of-performance 03-10 16:00 open"]);
    add("03-10T15:00", "notice-of-performance");
    expect(owed("03-10T15:00")).toEqual(["delivery-margin-return 03-13 18:30 open"]);
  });

  it.each([
    ["03-10T10:00", "03-10"],
    ["03-10T10:01", "03-13"],
    ["03-11T15:00", "03-13"],
  ])("let documents that are presented at %s be rejected until 14:00 on %s", (presented, day) => {
    const { add, owed } = notifiedRecord();
    add("03-06T09:00", "loading");
    add(presented, "documents");
    expect(owed(presented)).toEqual([`document-rejection ${day} 14:00 open`]);
  });

  it("reopen on a rejection with no new time, and ignore one that comes too late", () => {
    const { add, owed, state } = notifiedRecord();
    add("03-06T09:00", "loading");
    add("03-08T09:30", "documents");
    add("03-08T13:00", "document-rejection", { reason: "No packing list" });
    expect(owed("03-08T15:00")).toEqual(["documents 03-13 10:00 open"]);
    add("03-09T09:30", "documents");
    const late = add("03-09T14:00", "document-rejection", { reason: "Wrong invoice" });
    expect(state("03-09T15:00").cases.get("1")?.ineffective).toEqual(new Set([late.id]));
    expect(owed("03-09T15:00")).toContain("payment 03-14 14:00 open");
  });

  it("follow each consignment, and close the match after the last payment", () => {
    const { add, owed, match } = notifiedRecord();
    add("02-27T11:00", "loading-notice", { loading: at("03-06T09:00"), lots: 11 });
    for (const kind of ["loading", "documents", "payment"] as const) add("03-06T09:00", kind);
    expect(owed("03-06T17:00")).toEqual(["loading-notice 03-24 16:00 open", "delivery-period-ends 03-31 18:30 open"]);
    add("03-07T09:00", "loading-notice", { consignment: 2, loading: at("03-14T09:00") });
    expect(() => add("03-14T09:00", "loading")).toThrow("Say which");
    for (const kind of ["loading", "documents", "payment"] as const) add("03-14T09:00", kind, { consignment: 2 });
    expect(match("03-14T10:00").consignments.map(({ notified }) => notified)).toEqual([11, 9]);
    expect(stageOf(match("03-14T10:00"))).toBe("closing");
    expect(owed("03-14T10:00")).toEqual(["notice-of-performance 03-14 16:00 open"]);
  });
});

describe("the record", () => {
  it.each([
    ["03-07T09:00", "payment", {}, "No documents stand presented"],
    ["03-07T09:00", "cmr", {}, "No loading is on record"],
    ["02-23T14:59", "loading-notice", { loading: at("03-06T09:00") }, "cannot come before 2017-02-23 15:00"],
    ["02-27T11:00", "loading-notice", { loading: at("03-11T09:00") }, "not a business day in Netherlands"],
    ["02-27T11:00", "loading-notice", { loading: at("04-03T09:00") }, "outside the delivery period"],
    ["02-27T11:00", "loading-notice", { loading: at("03-07T09:00"), lots: 21 }, "20 are left to load"],
    ["02-28T09:00", "loading", {}, "starts on 2017-03-01"],
    ["02-23T11:30", "delivery-notice", {}, "already on record"],
    ["02-23T11:30", "delivery-notice", { match: "9" }, "No such match"],
    ["02-10T09:00", "settlement-price", { price: "1" }, "before the last trading day"],
    ["03-07T09:00", "authorisation", {}, "No default"],
    ["02-23T14:30", "notice-of-performance", {}, "would make loading-notice of match 1"],
  ] as const)("refuses at %s %s %j", (time, kind, details, reason) => {
    expect(() => notifiedRecord().add(time, kind, details)).toThrow(reason);
  });

  it("keeps a corrected fact, and goes by the correction", () => {
    const { add, owed, facts } = notifiedRecord();
    add("03-06T09:00", "loading");
    const wrong = add("03-09T09:00", "cmr");
    add("03-07T09:00", "cmr", { corrects: wrong.id });
    expect(facts).toContain(wrong);
    expect(owed("03-10T09:00")).toEqual(["documents 03-14 10:00 open"]);
    expect(() => add("03-08T09:00", "cmr", { corrects: wrong.id })).toThrow("already corrected");
  });

  it("adds nothing for a fact that comes twice, but takes it again after its withdrawal", () => {
    const { add, owed, facts } = openRecord();
    const first = add("02-23T11:00", "delivery-notice");
    expect(add("02-23T11:00", "delivery-notice")).toBeUndefined();
    add("02-23T11:30", "withdrawal", { corrects: first.id });
    const { id: _, recordedAt, ...fact } = first;
    // The event of the first file comes again.
    expect(admit(march, facts, { statements: [{ fact }], recordedAt })).toEqual([]);
    expect(owed("02-23T11:45")).toContain("delivery-notice 02-23 12:00 open");
    expect(add("02-23T11:00", "delivery-notice").id).not.toBe(first.id);
    expect(owed("02-23T11:45", ["met"])).toEqual(["delivery-notice 02-23 12:00 met"]);
    expect(add("02-23T11:00", "delivery-notice")).toBeUndefined();
  });

  it("gives the same status in whatever order the facts were recorded", () => {
    const { facts, status } = notifiedRecord();
    expect(deliveryStatusAt(march, facts.toReversed(), at("03-01T09:00")).matches).toEqual([status("03-01T09:00")]);
  });
});

describe("a member", () => {
  it("gets the same refusal for another's match as for one that does not exist", () => {
    const { add } = notifiedRecord();
    for (const match of ["1", "9"]) {
      expect(() => add("02-23T11:30", "delivery-notice", { match }, "CHARLIE")).toThrow(
        /refused\. CHARLIE has no such match\.$/,
      );
    }
  });

  it("states only what is its own to state", () => {
    const { add, facts } = notifiedRecord();
    const notice = { seller: "ALPHA/client", lots: 11, point: "P1" };
    expect(() => add("02-21T09:00", "notification-notice", notice, "BRAVO")).toThrow("only its own lots");
    expect(() => add("03-01T09:00", "supervisor", {}, "ALPHA")).toThrow("Only the buyer");
    expect(() => add("03-07T09:00", "default", { party: "seller" }, "BRAVO")).toThrow("Only the operators");
    expect(() => add("03-01T09:00", "force-majeure", { party: "buyer", reason: "Flood" }, "ALPHA")).toThrow(
      "Only the buyer",
    );
    expect(() => add("03-01T09:00", "withdrawal", { corrects: facts.at(-1)?.id }, "ALPHA")).toThrow(
      "has recorded no fact",
    );
  });
});

describe("an interchange", () => {
  const twoMatches = () => {
    const record = openRecord();
    record.add("02-21T14:00", "match", {
      match: "2",
      seller: "DELTA/house",
      buyer: "CHARLIE/client",
      lots: 5,
      point: "P2",
    });
    const list = () =>
      [...record.state("02-23T09:00").cases.values()].map(
        ({ terms: t }) => `${t.match} ${t.buyer} ${t.lots} ${t.point}`,
      );
    return { ...record, list };
  };
  const UNCHANGED = ["1 BRAVO/house 20 P1", "2 CHARLIE/client 5 P2"];

  it("takes effect when both buyers have reported it", () => {
    const { add, list } = twoMatches();
    add("02-22T10:00", "interchange", { with: "2", lots: 5 }, "BRAVO");
    expect(list()).toEqual(UNCHANGED);
    add("02-22T15:00", "interchange", { match: "2", with: "1", lots: 5 }, "CHARLIE");
    expect(list()).toEqual(["1 BRAVO/house 15 P1", "2 BRAVO/house 5 P2", "1.1 CHARLIE/client 5 P1"]);
  });

  it("tells one buyer nothing of the other's match", () => {
    const { add, list } = twoMatches();
    add("02-22T10:00", "interchange", { with: "2", lots: 6 }, "BRAVO");
    add("02-22T10:00", "interchange", { with: "9", lots: 6 }, "BRAVO");
    expect(list()).toEqual(UNCHANGED);
    expect(() => add("02-22T11:00", "interchange", { with: "2", lots: 6 })).toThrow("match 2 has 5");
  });

  it("changes nothing after 15:00 on D+2", () => {
    const { add, list } = twoMatches();
    add("02-22T15:01", "interchange", { with: "2", lots: 5 });
    expect(list()).toEqual(UNCHANGED);
  });
});
