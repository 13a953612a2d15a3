import { closeOf, dayOf, MINUTE, timeOn, written } from "./days.ts";
import type { History, Round } from "./history.ts";
import { type Book, type OpenInterest, placeOf, type Row } from "./honest.ts";

/** A file on its way to the inbox. */
export interface Upload {
  readonly at: number;
  readonly round: number;
  /** A member, or `operators`. */
  readonly sender: string;
  /** Open interest has none. */
  readonly feed?: string;
  /** Whose positions it was made from. */
  readonly members: readonly string[];
  /** The headings, then the rows. */
  readonly table: readonly (readonly string[])[];
  /** How many characters are missing at the end. */
  readonly cut?: number;
  /** What has happened to it, in words. A file with none is honest and on time. */
  readonly mishaps: readonly string[];
  /** Whatever else has happened to it, it has the right text and is in the right folder. */
  readonly intact: boolean;
}

const HEADINGS = ["as_of", "member", "account", "account_type", "holder", "contract", "expiry", "long", "short"];

export function keyOf({ sender, feed }: Upload): string {
  if (!feed) return "operators/open-interest.csv";
  return `${sender === "operators" ? sender : `members/${sender}`}/${feed}/positions.csv`;
}

export function textOf({ table, cut = 0 }: Upload): string {
  const text = table.map((row) => `${row.join(",")}\n`).join("");
  return text.slice(0, text.length - cut);
}

/** A round's honest files, two minutes apart. `turn` has the feeds come in the other order. */
export function uploadsOf({ terms, byOperators, nothing }: History, round: Round, turn: boolean): Upload[] {
  const members = Object.keys(terms.feeds);
  const dated = round.asOf === closeOf(dayOf(round.asOf)) ? dayOf(round.asOf) : written(round.asOf);
  const rowsOf = (member: string, feed: string): string[][] => {
    const own = round.holdings.filter((one) => one.member === member && one.feed === feed);
    return own.map(({ account, holder, contract, expiry, lots }) => {
      const whose = holder === "house" ? ["house", ""] : ["client", holder];
      const sides = lots === 0 ? ["0", "0"] : lots > 0 ? [`${lots}`, nothing] : [nothing, `${-lots}`];
      return [dated, member, account, ...whose, contract, expiry, ...sides];
    });
  };
  const files: Pick<Upload, "sender" | "feed" | "members" | "table">[] = [];
  if (round.openInterest) {
    const rows = Object.entries(round.openInterest).map(([expiry, lots]) => [dated, "FCE", expiry, `${lots}`]);
    files.push({ sender: "operators", members, table: [["date", "contract", "expiry", "open_interest"], ...rows] });
  }
  for (const feed of turn ? ["give-up", "main"] : ["main", "give-up"]) {
    const filing = members.filter((member) => terms.feeds[member].includes(feed));
    for (const group of byOperators ? [filing] : filing.map((member) => [member])) {
      const table = [HEADINGS, ...group.flatMap((member) => rowsOf(member, feed))];
      if (group.length > 0) files.push({ sender: byOperators ? "operators" : group[0], feed, members: group, table });
    }
  }
  const first = round.asOf + 10 * MINUTE;
  return files.map((file, index) => {
    return { ...file, at: first + 2 * index * MINUTE, round: round.number, mishaps: [], intact: true };
  });
}

// What a file says, taken at its word. This goes by docs/files.md, and gives nothing for a file that makes no sense.

function recordsIn(upload: Upload, needed: readonly string[]): Record<string, string>[] {
  const lines = textOf(upload).split("\n");
  const [headings = [], ...rows] = lines.filter((line) => /[^,]/.test(line)).map((line) => line.split(","));
  if (needed.some((name) => !headings.includes(name)) || rows.some((row) => row.length !== headings.length)) return [];
  return rows.map((row) => Object.fromEntries(headings.map((name, index) => [name, row[index]])));
}

function instantIn(cell: string): number {
  const [, day, clock] = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d))?$/.exec(cell) ?? [];
  return timeOn(day, clock ?? "18:30");
}

function rowOf({ account, account_type: type, holder, contract, expiry, long, short, as_of }): Row {
  const named = ["house", "market-maker"].includes(type) ? "house" : holder?.toUpperCase() || account;
  const lots = Number(long) - Number(short);
  return { account, holder: named, contract, expiry, lots, blank: long + short === "", dated: as_of };
}

/** Each member's book. A member with a row that makes no sense has none. */
export function booksIn(upload: Upload): Map<string, Book> {
  const records = recordsIn(upload, ["member", "account", "contract", "expiry", "long", "short"]);
  const byOperators = upload.sender === "operators";
  const books = new Map<string, Book>();
  if (!byOperators && records.some(({ member }) => member !== upload.sender)) return books;
  for (const member of new Set(records.map(({ member }) => member))) {
    const own = records.filter((record) => record.member === member);
    const times = own.filter(({ as_of }) => as_of).map(({ as_of }) => instantIn(as_of));
    const asOf = times.length > 0 ? Math.max(...times) : upload.at;
    // A position that is given for several times is the latest of them.
    const isSuperseded = (row: Row, _: number, all: Row[]) =>
      all.some((other) => placeOf(other) === placeOf(row) && other.dated > row.dated);
    const rows = own.map(rowOf).filter((...row) => !isSuperseded(...row));
    const makesSense = ({ account, contract, expiry, lots }: Row) =>
      lots === 0 || (Number.isInteger(lots) && account && contract && /^20\d{4}$/.test(expiry));
    if (asOf <= upload.at && rows.every(makesSense)) books.set(member, { feed: upload.feed, asOf, rows, byOperators });
  }
  return books;
}

export function openInterestIn(upload: Upload): OpenInterest[] {
  const records = recordsIn(upload, ["date", "contract", "open_interest"]).filter(({ contract }) => contract === "FCE");
  const dates = [...new Set(records.map(({ date }) => date))].filter((date) => date <= dayOf(upload.at));
  return dates.map((date) => {
    const own = records.filter((record) => record.date === date);
    const months = new Map(own.map(({ expiry = "", open_interest: lots }) => [expiry, Number(lots) || 0]));
    if (months.has("")) return { date, total: months.get(""), months: [] };
    return { date, total: [...months.values()].reduce((a, b) => a + b), months: [...months.keys()] };
  });
}
