import { randomOf } from "../simulation/random.ts";
import { addTradingDays, closeOf, dayOf, timeOn } from "./days.ts";
import { amongOthers, type Book, oneHolder, WHOLE_BOOK, wholeBook } from "./honest.ts";
import { hasExpired, limitOf, type Position, type Terms } from "./limits.ts";

// What truly happened. Each name starts with its member's, so that it is seen wherever it strays.

export type Random = ReturnType<typeof randomOf>;

export interface Holding extends Position {
  readonly member: string;
  readonly feed: string;
  /** `large` is near a limit. A `steady` account is never closed. */
  readonly role: "large" | "small" | "steady";
}

/** An instant for which every feed is filed: a close, or noon. */
export interface Round {
  readonly number: number;
  readonly asOf: number;
  readonly holdings: readonly Holding[];
  /** FCE's, by month. Only a close has it. */
  readonly openInterest?: Readonly<Record<string, number>>;
}

export interface History {
  readonly terms: Terms;
  readonly rounds: readonly Round[];
  /** The operators file for all the members together. */
  readonly byOperators: boolean;
  /** What the files have for the side that is not held. */
  readonly nothing: "0" | "";
}

const MONTHS = { ECO: ["202408", "202411", "202502"], FCE: ["202409", "202412"], ULB: ["202408", "202409"] };

export const totalOf = (months: Round["openInterest"]): number => Object.values(months).reduce((a, b) => a + b, 0);

export function historyOf(seed: number): History {
  for (let attempt = 0; ; attempt++) {
    const history = draw(randomOf("history", seed, attempt));
    if (isOrdinary(history)) return history;
  }
}

export function bookOf({ asOf, holdings }: Round, member: string, feed: string): Book {
  return { feed, asOf, rows: holdings.filter((one) => one.member === member && one.feed === feed) };
}

/** Every step could be honest, with room to spare: no large book loses over two fifths of its positions. */
export function isOrdinary({ terms, rounds }: History): boolean {
  const isOrdinaryStep = (after: Book, earlier: Book[]): boolean => {
    const before = earlier.at(-1);
    const live = before.rows.filter((row) => !hasExpired(row, after.asOf));
    const left = live.filter(({ account }) => after.rows.some((row) => row.account === account && row.lots !== 0));
    if (live.length >= WHOLE_BOOK && left.length * 5 < live.length * 3) return false;
    const large = (before.rows as Holding[]).filter(({ role }) => role === "large");
    if (large.some(({ holder }) => oneHolder(before, after, holder))) return false;
    return !wholeBook(before, after) && !amongOthers(earlier, after);
  };
  return Object.entries(terms.feeds).every(([member, feeds]) =>
    feeds.every((feed) => {
      const books = rounds.map((round) => bookOf(round, member, feed));
      return books.every((book, index) => index === 0 || isOrdinaryStep(book, books.slice(0, index)));
    }),
  );
}

function draw(random: Random): History {
  const members = ["ALPHA", "BETA", "GAMMA"].slice(0, random.pick([1, 1, 1, 1, 1, 2, 2, 2, 2, 3]));
  const twoFeeds = (member: string) => random.chance(member === "ALPHA" ? 0.33 : 0.1);
  const terms: Terms = {
    exemptions: [],
    spot: random.chance(0.25) ? random.pick(SPOT_LIMITS) : undefined,
    feeds: Object.fromEntries(members.map((id) => [id, twoFeeds(id) ? ["main", "give-up"] : ["main"]])),
    recipients: Object.fromEntries(members.map((id) => [id, [`ops@${id.toLowerCase()}.example`]])),
  };
  const contract = random.pick(["ECO", "ECO", "ECO", "ECO", "ECO", "ECO", "FCE", "FCE", "FCE", "ULB"]);
  const first = contract === "ULB" ? "2024-07-19" : addTradingDays("2024-07-22", random.between(0, 7));
  const times = [0, 1, 2].map((days) => closeOf(addTradingDays(first, days)));
  const extra = random.between(1, 6);
  if (extra === 1) times.push(timeOn(addTradingDays(first, random.between(1, 2)), "12:00"));
  if (extra === 2) times.push(closeOf(addTradingDays(first, 3)));

  const traders = members.flatMap((member) => tradersOf(random, member, contract, terms));
  let interest = random.between(70_000, 120_000);
  const rounds = times.sort().map((asOf, number): Round => {
    const given = contract === "FCE" && asOf === closeOf(dayOf(asOf));
    if (given) interest = Math.max(60_000, Math.round((interest * random.between(88, 112)) / 100));
    const far = Math.round(interest / 3);
    const day = { asOf, interest, number, churn: random.pick([0.1, 0.5, 1]) };
    const holdings = traders.flatMap((trade) => trade(day)).filter((holding) => !hasExpired(holding, asOf));
    return { number, asOf, holdings, openInterest: given ? { 202409: interest - far, 202412: far } : undefined };
  });
  return {
    terms,
    rounds,
    byOperators: random.chance(members.length > 1 ? 0.7 : 0.2),
    nothing: random.pick(["0", "0", ""]),
  };
}

export const SPOT_LIMITS = [
  { lots: 3000, late: 2000 },
  { lots: 2700, late: 2700 },
];

/** Gives its holdings at the end of each round, in turn. `churn` is the share of the small positions that are traded. */
type Trader = (day: { asOf: number; interest: number; number: number; churn: number }) => Holding[];

function tradersOf(random: Random, member: string, contract: string, terms: Terms): Trader[] {
  const first = member === "ALPHA";
  const count = first ? random.pick([1, 1, 2]) : random.pick([0, 1]);
  const names = [random.chance(0.15) ? "house" : `${member}.MILL`, `${member}.FUND`].slice(0, count);
  const traders = names.map((holder) => largeTrader(random, { member, holder, contract }, terms));
  for (const feed of terms.feeds[member]) {
    const size = random.chance(first ? 0.55 : 0.2) ? random.between(11, 17) : random.between(1, 4);
    // In some books most of the rows are in the month that expires.
    const front = random.pick([0.2, 0.8]);
    for (let index = 0; index < size; index++) {
      const name = `${feed[0].toUpperCase()}${index}`;
      const own = contract === "FCE" && random.chance(0.5) ? "FCE" : "ECO";
      const expiry = index > 0 && random.chance(front) ? MONTHS[own][0] : random.pick(MONTHS[own].slice(1));
      const role = index === 0 ? "steady" : "small";
      const names = { account: `${member}.${name}`, holder: `${member}.CLIENT${name}` };
      traders.splice(
        random.between(0, traders.length),
        0,
        smallTrader(random, { ...names, member, feed, role, contract: own, expiry, lots: 0 }),
      );
    }
  }
  return traders;
}

function smallTrader(random: Random, holding: Holding): Trader {
  const opening = () => random.between(20, 900) * random.pick([1, 1, -1]);
  const steady = holding.role === "steady";
  let lots = steady || random.chance(0.9) ? opening() : 0;
  return ({ number, churn }) => {
    if (number > 0 && random.chance(churn)) {
      const closes = !steady && lots !== 0 && random.chance(0.15);
      const traded = Math.sign(lots) * Math.min(1500, Math.ceil((Math.abs(lots) * random.between(30, 200)) / 100));
      lots = closes ? 0 : lots === 0 || random.chance(0.15) ? opening() : traded;
      if (closes && random.chance(0.3)) return [{ ...holding, lots }];
    }
    return lots === 0 ? [] : [{ ...holding, lots }];
  };
}

type Large = Pick<Holding, "member" | "holder" | "contract">;

function largeTrader(random: Random, large: Large, terms: Terms): Trader {
  const { member, holder, contract } = large;
  const feeds = terms.feeds[member];
  const name = holder === "house" ? `${member}.OWN` : holder;
  const count = contract === "ULB" ? 1 : random.between(1, 3);
  const accounts = Array.from({ length: count }, (_, index) => ({
    id: `${name}${index + 1}`,
    feed: random.pick(feeds),
  }));
  let side = contract === "ULB" ? -1 : random.pick([1, 1, -1]);
  let lines: { index: number; expiry: string; lots: number; contract?: string }[] = [];

  function spread(net: number) {
    const weights = accounts.map((_, index) => (index > 0 && random.chance(0.2) ? 0 : random.between(2, 10)));
    if (count > 1 && random.chance(0.1)) weights[count - 1] = -1;
    if (count > 1 && weights[1] > 2 && random.chance(0.15)) weights[0] = 0;
    const whole = weights.reduce((a, b) => a + b);
    const shares = weights.map((weight) => Math.trunc((net * weight) / whole));
    shares[weights.indexOf(Math.max(...weights))] += net - shares.reduce((a, b) => a + b);
    const month = (index: number) => MONTHS[contract][contract === "FCE" ? index % 2 : 0];
    const all = shares.map((lots, index) => ({ index, expiry: month(index), lots: side * lots || 0 }));
    return all.filter(({ lots }) => lots !== 0 || random.chance(0.3));
  }

  return (day) => {
    const move = day.number === 0 ? "trade" : random.pick(["stay", "stay", "trade", "trade", "trade", "other"]);
    if (move === "trade") lines = spread(targetOf(random, large, terms, day));
    else if (move === "other" && contract !== "ULB") {
      const other = random.pick(["roll", "turn", "unknown"]);
      if (other === "turn") side = -side;
      if (other === "roll" && contract === "ECO") lines = lines.map((line) => ({ ...line, expiry: "202411" }));
      else lines = spread(targetOf(random, large, terms, day));
      if (other === "unknown") lines.push({ index: 0, contract: "XYZ", expiry: "202409", lots: 5 * side });
    }
    for (const account of accounts) if (random.chance(0.2)) account.feed = random.pick(feeds);
    return lines.map(({ index, ...line }) => {
      const { id, feed } = accounts[index];
      return { ...large, ...line, account: id, feed, role: "large" };
    });
  };
}

function targetOf(random: Random, large: Large, terms: Terms, { asOf, interest, number }: Parameters<Trader>[0]) {
  // A butter seller in default may only close.
  if (large.contract === "ULB") return number === 0 || random.chance(0.5) ? random.between(1, 10) : 0;
  const rule = large.contract === "FCE" ? "share-futures" : "position-limit";
  const inForce = limitOf({ ...large, rule, expiry: "202408" }, asOf, terms, interest);
  const limit = Number.isFinite(inForce) ? inForce : 2400;
  const share = (least: number, most: number) => Math.round((limit * random.between(least, most)) / 100);
  if (random.chance(number === 0 ? 0.7 : 0.35)) return random.chance(0.1) ? limit + 1 : share(102, 150);
  return random.pick([0, limit, share(80, 99), share(3, 60), share(3, 60)]);
}
