import type { Config } from "../shared/data/config/config.ts";
import type { Feed } from "../shared/data/config/feed.ts";
import { DEFAULT_FEED } from "../shared/data/positions/book.ts";
import { type Expiry, isExpiry } from "../shared/terms/expiry.ts";
import { InputError } from "../shared/terms/input-error.ts";

export function expiryArgument(text: string): Expiry {
  const expiry = text.replace(/^(\d{4})-(\d\d)$/, "$1$2");
  if (isExpiry(expiry)) return expiry;
  throw new InputError(`${JSON.stringify(text)} is not an expiry. Write the year and month, as in 201703.`);
}

export function feedNamed(name: string, config: Config | undefined): Feed | undefined {
  const described = [config?.feeds, ...(config?.members ?? []).map(({ feeds }) => feeds)];
  const known = new Set([DEFAULT_FEED, ...described.flatMap((feeds) => Object.keys(feeds ?? {}))]);
  if (known.has(name)) return config?.feeds[name];
  throw new InputError(`Unknown feed ${name}. Name one of ${[...known].join(", ")}, or add it under feeds.`);
}
