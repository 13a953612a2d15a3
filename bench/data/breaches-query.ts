import type { BenchFiles } from "./files.ts";
import { POSITION_LIMITS } from "./market.ts";

/** Instruction IV.1-2: the open interest above which the share applies, and the share. */
const MONEP = { futuresAbove: 50_000, optionsAbove: 5_000, percent: 30 };

/**
 * The breaches in a file, as someone who knows both SQL and the notices would find them. DuckDB is told the columns'
 * types and each market's limit, reads the file once, and drops the rows of other markets before it groups.
 */
export function breachesQuery({ positions, openInterest, shape }: BenchFiles): string {
  const shares = [...openInterest].flatMap(([contract, lots]) => {
    const [rule, above] =
      contract === "FCE" ? ["share-futures", MONEP.futuresAbove] : ["share-options", MONEP.optionsAbove];
    return lots > above ? `('${rule}', '${contract}', 0, ${Math.floor((lots * MONEP.percent) / 100)})` : [];
  });
  const limits = POSITION_LIMITS.map(([code, expiry, lots]) => `('position-limit', '${code}', ${expiry}, ${lots})`);
  const options = shape.futuresOnly ? "" : "put_call: 'VARCHAR', strike: 'DOUBLE',";
  const markets = `
    WITH limits(rule, contract, expiry, most) AS (VALUES ${[...limits, ...shares].join()}),
    held AS (
      SELECT p.*, l.rule, l.expiry AS month, l.most,
        CASE WHEN account_type IN ('house', 'market-maker') THEN 'house' ELSE coalesce(holder, account) END AS owner,
        holder IS NULL AND account_type IN ('omnibus', 'collector') AS unnamed
      FROM read_csv('${positions.replaceAll("'", "''")}', header = true, auto_detect = false, columns = {
        member: 'VARCHAR', account: 'VARCHAR', account_type: 'VARCHAR', holder: 'VARCHAR', contract: 'VARCHAR',
        expiry: 'INTEGER', ${options} long: 'INTEGER', short: 'INTEGER'
      }) p
      JOIN limits l ON l.contract = p.contract AND l.expiry IN (0, p.expiry)
    )`;
  const futures = `
    SELECT rule, member, owner AS holder, contract, month, CASE WHEN sum(long - short) > 0 THEN 'long' ELSE 'short' END,
      abs(sum(long - short))::INTEGER
    FROM held WHERE rule <> 'share-options' AND NOT unnamed
    GROUP BY rule, member, owner, contract, month, most HAVING abs(sum(long - short)) > most`;
  return shape.futuresOnly ? `${markets} ${futures}` : `${markets}, ${POOLS} ${futures} UNION ALL ${OPTIONS}`;
}

/** A series nets within one holder, and never in an account of unnamed clients. */
const POOLS = `
  series AS (
    SELECT member, contract, most, put_call,
      CASE WHEN owner = 'house' THEN 'house' WHEN account_type = 'collector' THEN 'collector' ELSE 'client' END AS pool,
      CASE WHEN unnamed THEN sum(long) ELSE greatest(sum(long - short), 0) END AS bought,
      CASE WHEN unnamed THEN sum(short) ELSE greatest(sum(short - long), 0) END AS sold
    FROM held WHERE rule = 'share-options'
    GROUP BY member, contract, most, put_call, pool, owner, unnamed, expiry, strike
  ),
  pools AS (
    SELECT member, pool, contract, most,
      sum(CASE WHEN put_call = 'call' THEN bought ELSE sold END) AS long,
      sum(CASE WHEN put_call = 'call' THEN sold ELSE bought END) AS short
    FROM series GROUP BY ALL
  )`;

const OPTIONS = `
  SELECT 'share-options', member, pool, contract, 0, side, lots::INTEGER
  FROM pools UNPIVOT (lots FOR side IN (long, short)) WHERE lots > most`;
