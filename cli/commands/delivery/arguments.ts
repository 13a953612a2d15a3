import type { Command } from "commander";
import { expiryArgument } from "../../../library/arguments.ts";
import type { Recorded } from "../../../shared/judgement/delivery/facts/facts.ts";
import { type Delivery, deliveryOf } from "../../../shared/judgement/delivery/terms/delivery.ts";
import type { Instant } from "../../../shared/terms/instant.ts";
import { formatInstant } from "../../../shared/terms/instant.ts";
import { type CommonOptions, setupFrom } from "../../options/options.ts";

export function withExpiry(command: Command): Command {
  return command.argument("<code>", "the contract, such as ULB").argument("<expiry>", "its month, such as 201703");
}

export async function deliveryFrom(code: string, month: string, options: CommonOptions): Promise<Delivery> {
  return deliveryOf((await setupFrom(options)).rulebook, code, expiryArgument(month));
}

/** What a fact says besides its kind and time. */
export function detailsOf({ contract }: Delivery, fact: Recorded): Record<string, unknown> {
  const { id: _id, kind: _kind, at: _at, recordedAt: _recordedAt, by: _by, ...details } = fact;
  const isInstant = (name: string): boolean => ["loading", "started", "due", "received"].includes(name);
  const given = Object.entries(details).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => [
      name,
      isInstant(name) ? formatInstant(value as Instant, contract.calendar.zone) : value,
    ]),
  );
}

export function factJson(delivery: Delivery, fact: Recorded): object {
  const { zone } = delivery.contract.calendar;
  return {
    id: fact.id,
    fact: fact.kind,
    at: formatInstant(fact.at, zone),
    recordedAt: formatInstant(fact.recordedAt, zone),
    by: fact.by ?? null,
    ...detailsOf(delivery, fact),
  };
}
