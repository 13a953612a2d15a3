import { addTradingDays, dayOf, MINUTE, timeOn } from "./days.ts";
import { type History, type Random, SPOT_LIMITS } from "./history.ts";
import type { Terms } from "./limits.ts";

/** A change of settings. A limit that is mistyped or left out is in force all the same, so the model goes by it too. */
export interface Change {
  readonly at: number;
  readonly words: string;
  apply(terms: Terms): Terms;
  /** The member whose feeds it upsets. */
  readonly upsets?: string;
  /** The feed whose files go to another folder from then on. */
  readonly renames?: { readonly from: string; readonly to: string };
}

type Kind = (random: Random, history: History, day: string) => Omit<Change, "at">;

/** It comes in the morning, or just before a round's files, so that one run sees both. */
export function changeOf(random: Random, history: History, harmful: boolean): Change {
  const { asOf } = random.pick(history.rounds.slice(1));
  const at = random.chance(0.5) ? timeOn(dayOf(asOf), "10:00") : asOf + 5 * MINUTE;
  return { ...random.pick(harmful ? HARMFUL : ORDINARY)(random, history, dayOf(asOf)), at };
}

export const exempt: Kind = (random, { rounds }, from) => {
  const large = rounds[0].holdings.filter(({ role }) => role === "large");
  const { member, holder, contract } = random.pick(large.length > 0 ? large : rounds[0].holdings);
  const limit = random.pick([3000, 3600, 4200, 6000]) * (contract === "FCE" ? 10 : 1);
  const exemption = { member, holder, contract, limit, from };
  return {
    words: `${holder} of ${member} is exempted up to ${limit} lots of ${contract}`,
    apply: (terms) => ({ ...terms, exemptions: [...terms.exemptions, exemption] }),
  };
};

const notice: Kind = (random, _, day) => {
  const lots = random.pick([1500, 2000, 3200, 24_000]);
  const from = addTradingDays(day, random.between(0, 1));
  return {
    words: `a notice sets ECO's figure at ${lots} from ${from}`,
    apply: (terms) => ({ ...terms, notice: { from, lots } }),
  };
};

const spot: Kind = (random, { terms }) => {
  const limits = terms.spot ? undefined : random.pick(SPOT_LIMITS);
  return { words: `the spot-month notice is ${limits ? "loaded" : "dropped"}`, apply: (t) => ({ ...t, spot: limits }) };
};

const dropExemptions: Kind = () => ({
  words: "the exemptions are dropped",
  apply: (terms) => ({ ...terms, exemptions: [] }),
});

const addRecipient: Kind = () => ({
  words: "ALPHA gets a second recipient",
  apply: (terms) => ({
    ...terms,
    recipients: { ...terms.recipients, ALPHA: ["ops@alpha.example", "desk@alpha.example"] },
  }),
});

const withFeeds = (terms: Terms, feeds: readonly string[]): Terms => ({
  ...terms,
  feeds: { ...terms.feeds, ALPHA: feeds },
});

const dropFeed: Kind = (random, { terms }) => {
  const feed = random.pick(terms.feeds.ALPHA);
  const others = ({ feeds }: Terms) => feeds.ALPHA.filter((name) => name !== feed);
  return {
    words: `ALPHA's feed ${feed} is dropped from the configuration`,
    upsets: "ALPHA",
    apply: (terms) => withFeeds(terms, others(terms)),
  };
};

const renameFeed: Kind = (random, { terms }) => {
  const renames = { from: random.pick(terms.feeds.ALPHA), to: "ledger" };
  const renamed = ({ feeds }: Terms) => feeds.ALPHA.map((name) => (name === renames.from ? renames.to : name));
  return {
    words: `ALPHA's feed ${renames.from} is renamed ${renames.to}`,
    upsets: "ALPHA",
    renames,
    apply: (terms) => withFeeds(terms, renamed(terms)),
  };
};

const ORDINARY = [exempt, exempt, exempt, notice, notice, spot, dropExemptions, addRecipient];
const HARMFUL = [dropFeed, renameFeed];
