import type { DatedBook } from "../../../data/positions/book.ts";
import { futuresIn } from "../../../data/positions/rows.ts";
import type { Finding } from "../../../judgement/findings/finding.ts";
import { HOUSE, holdingsOf } from "../../../judgement/findings/holdings.ts";
import { compareText } from "../../../terms/code.ts";
import type { Expiry } from "../../../terms/expiry.ts";
import { earliest } from "../../../terms/instant.ts";
import type { Item, StatementTopic } from "../../topics/topics.ts";

/** The statement of net positions for each market in which a breach that is being mailed calls for one. */
export function statementsFor(items: readonly Item[], books: readonly DatedBook[]): Item[] {
  const markets = new Map<string, Finding>();
  for (const { topic, tag, reason } of items) {
    const owed =
      topic.kind === "finding" &&
      topic.finding.statement &&
      tag === "breach" &&
      reason !== "missed" &&
      reason !== "overdue";
    if (owed) markets.set(`${topic.finding.expiry} ${topic.finding.contract}`, topic.finding);
  }
  return [...markets.values()].map((finding) => ({
    topic: statementOf(finding, books),
    reason: "announced",
    tag: "breach",
  }));
}

function statementOf({ contract, expiry, asOf }: Finding, books: readonly DatedBook[]): StatementTopic {
  const holdings = holdingsOf(futuresIn(books, contract, expiry as Expiry)).filter(({ lots }) => lots > 0);
  const lines = holdings.map(({ holder, holderKind, side, lots, rows }) => ({
    holder,
    origin: holder === HOUSE ? ("house" as const) : ("client" as const),
    accounts: [...new Set(rows.map(({ account }) => account.account))].sort(),
    long: side === "long" ? lots : 0,
    short: side === "short" ? lots : 0,
    unnamed: holderKind === "unnamed",
  }));
  lines.sort((a, b) => b.long + b.short - (a.long + a.short) || compareText(a.holder, b.holder));
  return {
    kind: "statement",
    contract,
    expiry: expiry as Expiry,
    asOf: holdings.reduce((at, h) => earliest(at, h.asOf), asOf),
    lines,
  };
}
