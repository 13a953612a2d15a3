// What the mails that SES took come to, for the people who get them.

export const isOver = ({ reason }) => ["cleared", "expired", "ended", "withdrawn"].includes(reason);

/** Whether an item is about an episode, which is written about until it is over. The others are said once. */
export function isEpisode({ kind, reason, problem, passed, match }, { member }) {
  if (kind === "finding") return reason !== "missed";
  if (kind === "feed") return member !== undefined && problem !== "stale";
  if (kind === "obligation") return member !== undefined && passed && match !== undefined;
  return false;
}

/** What an episode is about, in terms that both a card and an entry in a list give. */
export function matterOf({ kind, holder, contract, expiry, match, title, about }) {
  return kind === "feed" ? about : `${holder ?? `${match} ${title}`} ${contract} ${expiry}`;
}

/** Gives each first arrival its `items`. Where a mail gives no reason, it follows from what the address last heard. */
export function hear(arrivals) {
  const last = new Map();
  for (const arrival of arrivals) {
    const { address, mail, earlier } = arrival;
    if (earlier) continue;
    arrival.items = mail.items.map((item) => {
      if (!isEpisode(item, mail)) return item;
      const key = `${address} ${mail.member} ${matterOf(item)}`;
      const before = last.get(key);
      last.set(key, isOver(item) ? undefined : item);
      return item.reason ? item : { ...item, reason: reasonAfter(before, item, mail) };
    });
  }
}

function reasonAfter(before, { severity, position }, { escalation }) {
  if (!before) return escalation ? "overdue" : "opened";
  if (severity !== before.severity) return severity === "breach" ? "escalated" : "changed";
  return severity === "breach" && position > before.position ? "grown" : "reminder";
}

/** One line for an item, for timelines that fail on a missing item and on an extra one. */
export function gistOf(item) {
  const { kind, reason } = item;
  if (kind === "finding") return `${reason} ${item.severity} ${item.rule} ${item.holder} ${item.position}`;
  return [reason, kind, item.problem, item.title, item.passed && "passed"].filter(Boolean).join(" ");
}

/** The gist, with the market, the limit and what to do. */
export function lineOf(item) {
  const { contract, expiry, limit, instruction } = item;
  return [gistOf(item), contract, expiry, limit, instruction && JSON.stringify(instruction)].filter(Boolean).join(" ");
}
