import { reportsOf } from "../../support/memory-ses.ts";
import { awsError } from "../../support/memory-table.ts";
import { ALPHA_BOOK, BETA_BOOK, BROKEN_BOOK, book, facts, OPEN_INTEREST, openInterest, ZETA_BOOK } from "./files.ts";

// ALPHA has position limits, and BETA the other rules. GAMMA sells ULB 201703 to DELTA, and to OMEGA, which is not in
// the configuration. ZETA's feeds and addresses are faulty. The story stops on Thursday 9 March 2017, at 09:30.

export async function playStory(system) {
  await beforeExpiry(system);
  await matching(system);
  await loading(system);
  await limits(system);
  await failedMail(system);
  await unsentMail(system);
  await pendingSignals(system);
}

const file = (system, time, member, rows, asOf?) =>
  system.upload(time, `members/${member}/positions.csv`, book(member, rows), asOf);

const state = (system, member, rows) =>
  system.upload(rows.at(-1)[0], member ? `members/${member}/facts.csv` : "operators/facts.csv", facts(rows));

async function idOfFact(system, kind, match) {
  const status = await system.command("delivery status ULB 201703 --facts");
  return status.deliveries[0].facts.findLast((fact) => fact.fact === kind && fact.match === match).id;
}

async function beforeExpiry(system) {
  const whey = "A-1,client,WHEY-1,WFP,201703,600,0";
  const butter = (lots) => `A-2,client,DAIRY-7,ULB,201703,0,${lots}`;
  const others = ["A-3,client,MILL-1,EBM,201703,3900,0", "H-1,house,,ULB,201703,500,0", "A-4,omnibus,,ULB,201703,9,0"];
  await file(system, "02-16T19:00", "ALPHA", [whey, butter(8), ...others]);
  await file(system, "02-16T19:00", "ZETA", ZETA_BOOK.slice(1));
  await system.judge("02-17T07:00", "ZETA", "operators");
  await system.judge("02-17T13:00", "ALPHA");
  await system.upload("02-17T13:10", "operators/oi.csv", openInterest(["2017-02-16,FCE,201702,40000"]));
  await file(system, "02-17T13:10", "BETA", ["B-1,client,FUND-1,FCE,201702,20000,0"]);
  await system.judge("02-17T15:00", "ALPHA", "BETA");
  await file(system, "02-17T15:30", "ALPHA", [whey, butter(9)]);
  await system.judge("02-17T15:30", "ALPHA");
  await file(system, "02-17T16:00", "ALPHA", [whey, butter(11)]);
  await system.judge("02-17T16:00", "ALPHA");
  await file(system, "02-17T16:30", "ALPHA", [whey, butter(0)]);
  await system.judge("02-17T16:30", "ALPHA");
}

async function matching(system) {
  await file(system, "02-20T19:00", "GAMMA", ["G-1,client,DAIRY,ULB,201703,0,50", "G-2,house,,ULB,201703,0,12"]);
  await file(system, "02-20T19:00", "DELTA", ["D-1,client,BAKER,ULB,201703,40,0"]);
  await state(system, undefined, [["02-20T19:00", "settlement-price", { price: "4100.50", note: "From the venue" }]]);
  await system.judge("02-21T08:30", "GAMMA");
  const seller = "GAMMA/client";
  await state(system, "GAMMA", [
    ["02-21T09:00", "notification-notice", { seller, lots: 45, point: "P1", holder: "DAIRY", price: 4100 }],
    ["02-21T09:01", "notification-notice", { seller, lots: 5, point: "P3", area: "East", country: "DE" }],
  ]);
  await system.judge("02-21T14:00", "operators");
  await file(system, "02-21T14:10", "OMEGA", ["O-1,house,,ULB,201703,22,0"], "02-20");
  await system.judge("02-21T14:15", "GAMMA");
  await state(system, undefined, [["02-22T10:00", "interchange", { match: 1, with: 4, lots: 2 }]]);
  await state(system, "DELTA", [["02-22T11:00", "interchange", { match: 1, with: 6, lots: 1 }]]);
  const terms = { buyer: "DELTA/client", seller, lots: 11, point: "P1", area: "North", country: "NL", price: 4100 };
  const added = [11, 12, 13, 14, 15, 16, 17, 18].map((match) => ["02-22T12:00", "match", { match, ...terms }]);
  await state(system, undefined, added);
  await system.judge("02-22T17:30", "DELTA");
}

async function loading(system) {
  const notified = [1, 11, 12, 13, 14, 15];
  await state(system, undefined, [
    ...["2", "3", "4", "4.1", "5", "6", "1.1"].map((match) => ["02-23T09:00", "notice-of-performance", { match }]),
    ["02-23T09:00", "procedure", { match: 1, procedure: "clearing-house" }],
    ...notified.map((match) => ["02-23T09:30", "delivery-notice", { match, point: "P1", holder: "DAIRY" }]),
    ...notified.slice(0, -1).map((match) => ["02-23T09:40", "delivery-notice-return", { match, holder: "BAKER" }]),
  ]);
  await system.judge("02-23T10:05", "GAMMA");
  await state(system, "DELTA", [
    ["02-23T15:30", "procedure", { match: 11, procedure: "alternative" }],
    ["02-23T15:30", "loading-notice", { match: 1, consignment: 1, lots: 10, loading: "2017-03-02T09:00" }],
    ["02-23T15:40", "loading-notice", { match: 1, consignment: 2, loading: "2017-03-10T09:00", country: "NL" }],
    ["02-23T16:10", "loading-notice", { match: 11, loading: "2017-03-02T09:00" }],
  ]);
  await state(system, "GAMMA", [
    ["02-23T16:00", "force-majeure", { match: 12, party: "seller", reason: "Flood", lots: 11, until: "2017-03-20" }],
    ["02-23T16:00", "force-majeure", { match: 13, party: "seller", reason: "Fire" }],
    ["02-23T16:00", "force-majeure", { match: 14, party: "seller", reason: "Strike" }],
    ["02-23T16:00", "force-majeure", { match: 15, party: "seller", reason: "Frost" }],
  ]);
  await system.judge("02-23T16:15", "DELTA");
  const corrects = await idOfFact(system, "force-majeure", "15");
  await state(system, undefined, [
    ["02-23T14:00", "delivery-notice-return", { match: 15 }],
    ["02-24T09:00", "withdrawal", { corrects, note: "Stated in error" }],
    ["02-24T09:00", "withdrawal", { corrects: await idOfFact(system, "match", "18") }],
    ["02-24T09:00", "delivery-notice", { match: 16, area: "North", country: "NL" }],
    ["02-24T09:10", "delivery-notice-return", { match: 16 }],
    ["02-27T09:00", "supervisor", { match: 1, consignment: 1 }],
    ["02-27T09:00", "demurrage-rate", { match: 1, consignment: 1, amount: 75 }],
    ["03-02T09:30", "loading", { match: 11 }],
    ["03-02T12:00", "documents", { match: 11 }],
    ["03-02T09:30", "loading", { match: 1, consignment: 1, lots: 10 }],
    ["03-02T10:00", "cmr", { match: 1, consignment: 1 }],
    ["03-03T09:00", "documents", { match: 1, consignment: 1 }],
    ["03-03T10:00", "document-rejection", { match: 1, consignment: 1, reason: "No health certificate" }],
    ["03-03T10:00", "termination", { match: 13 }],
    ["03-03T10:00", "force-majeure-refusal", { match: 14 }],
    ["03-03T10:00", "default", { match: 16, party: "buyer", lots: 11, ground: "delivery" }],
  ]);
  await system.judge("03-03T11:00", "DELTA");
  await state(system, undefined, [
    ["03-06T09:00", "documents", { match: 1, consignment: 1 }],
    ["03-06T10:00", "document-acceptance", { match: 1, consignment: 1 }],
    ["03-06T10:00", "payment", { match: 11, amount: 270600 }],
    ["03-06T11:00", "notice-of-performance", { match: 11, lots: 11 }],
    ["03-06T11:00", "fair-value", { match: 13, price: 4300 }],
    ["03-06T11:00", "authorisation", { match: 14 }],
    ["03-06T11:00", "authorisation", { match: 16 }],
    ["03-06T12:00", "replacement", { match: 16, price: "3950.25", lots: 11 }],
    ["03-06T13:00", "expenses", { match: 16, amount: 1800 }],
    ["03-07T09:00", "compensation", { match: 16, costs: 500 }],
    ["03-07T09:00", "delivery-margin-return", { match: 11 }],
    ["03-07T09:00", "hindrance-end", { match: 12 }],
    ["03-07T10:00", "hindrance-end-notice", { match: 12 }],
    ["03-07T10:00", "default", { match: 15, party: "seller", ground: "quality" }],
  ]);
}

async function limits(system) {
  const mill = (lots) => `A-1,client,MILL-1,EBM,201703,${lots},0`;
  const passing = "A-0,client,PASSING,EBM,201703,2800,0";
  const house = "H-1,house,,EBM,201703,0,2500";
  await file(system, "03-08T09:00", "ALPHA", [mill(1900), house]);
  await file(system, "03-08T09:00", "ZETA", ZETA_BOOK);
  await system.upload("03-08T09:00", "members/ZETA/options/a.csv", book("ZETA", ["Z-1,house,,SC,201706,0,0"]), "03-06");
  await system.judge("03-08T09:00", "ALPHA", "ZETA");
  await file(system, "03-08T10:00", "ALPHA", [mill(2500), house, passing]);
  await file(system, "03-08T10:30", "ALPHA", [mill(2500), house]);
  await system.judge("03-08T10:30", "ALPHA");
  await file(system, "03-08T19:00", "ALPHA", ALPHA_BOOK);
  await file(system, "03-08T19:00", "BETA", BETA_BOOK, "03-08T12:00");
  await file(system, "03-08T19:00", "ZETA", ZETA_BOOK.slice(1, 3));
  await system.upload("03-08T19:00", "operators/oi.csv", openInterest(OPEN_INTEREST));
  await system.offer("03-08T19:00", "members/ZETA/broken.csv", book("ZETA", BROKEN_BOOK));
  await system.offer("03-08T19:00", "members/GAMMA/early.csv", facts([["03-08T19:00", "payment", { match: 12 }]]));
  await system.askForTestMail("first");
  system.tableFails = ({ input }) => input.ExpressionAttributeValues?.[":pk"]?.S === "snapshots#OMEGA#main";
  await system.judgeAll("03-09T09:05");
  system.tableFails = () => false;
  await acknowledge(system, "MILLS");
  await system.judge("03-09T09:10", "ALPHA", "OMEGA");
}

async function acknowledge(system, holder) {
  const { episodes } = await system.command("status");
  await system.command(`ack ${episodes.find(({ finding }) => finding?.holder === holder).id} --by Risk-desk`);
}

async function failedMail(system) {
  const mail = (address) => reportsOf(system.lastMailTo(address))[0].mail;
  const timestamp = new Date(system.now).toISOString();
  for (const report of reportsOf(system.lastMailTo("gone@zeta.example"))) await system.report(report);
  for (const report of reportsOf(system.lastMailTo("ops@gamma.example"))) await system.report(report);
  const complainedRecipients = [{ emailAddress: "ops@beta.example" }];
  const complaint = { timestamp, complainedRecipients, complaintFeedbackType: "abuse" };
  await system.report({ eventType: "Complaint", mail: mail("ops@beta.example"), complaint });
  await system.report({
    eventType: "Reject",
    mail: mail("compliance@alpha.example"),
    reject: { reason: "Bad content" },
  });
  await system.command(`resend ${system.lastMailTo("ops@beta.example").reference}`);
  await system.judge("03-09T09:15", "ALPHA", "BETA", "operators");
}

/** Each refused file is a mail to its member, and SES then fails in a different way for each. */
async function unsentMail(system) {
  const refuse = (time, member, name) => system.offer(time, `members/${member}/${name}.csv`, "nothing\n");
  const throttle = () => {
    throw awsError("Throttling", "Maximum sending rate exceeded.", 400);
  };
  const loseAnswer = (answer) => {
    answer();
    throw awsError("TimeoutError", "No answer came.");
  };
  const die = (answer) => {
    system.tableFails = () => true;
    return answer();
  };
  await refuse("03-09T09:20", "ALPHA", "waiting");
  system.sesFaults.push(throttle, throttle);
  await system.judge("03-09T09:20", "ALPHA");
  await refuse("03-09T09:21", "ALPHA", "untried");
  await system.judge("03-09T09:21", "ALPHA");
  await refuse("03-09T09:22", "BETA", "in-doubt");
  system.sesFaults.push(loseAnswer);
  await system.judge("03-09T09:22", "BETA");
  await refuse("03-09T09:23", "GAMMA", "reported");
  system.sesFaults.push(die);
  await system.judge("03-09T09:23", "GAMMA").catch(() => undefined);
  system.tableFails = () => false;
  await system.report(reportsOf(system.lastMailTo("ops@gamma.example"))[0]);
}

async function pendingSignals(system) {
  await acknowledge(system, "PASTA");
  await system.command(`resend ${system.lastMailTo("gone@zeta.example").reference} --to ops@zeta.example`);
  await system.askForTestMail("second");
  await system.offer("03-09T09:30", "operators/pending.csv", "nothing\n");
  await system.offer("03-09T09:30", "members/DELTA/pending.csv", "nothing\n");
  // The event of this file comes after that of a later one.
  await file(system, "03-08T15:00", "ALPHA", [...ALPHA_BOOK, "A-0,client,OVERTAKEN,EBM,201703,2900,0"]);
  const tooManyToList = Array.from({ length: 1001 }, (_, index) => `Z-1,house,,C${index},201712,1,0`);
  await file(system, "03-09T09:30", "ZETA", tooManyToList, "01-02");
  const bouncedRecipients = [{ emailAddress: "ops@alpha.example" }];
  const { mail } = reportsOf(system.lastMailTo("ops@alpha.example"))[0];
  const bounce = {
    timestamp: mail.timestamp,
    bounceType: "Transient",
    bounceSubType: "MailboxFull",
    bouncedRecipients,
  };
  await system.report({ eventType: "Bounce", mail, bounce });
}
