import { type Command, Option } from "commander";
import {
  type MarginCall,
  marginCalendar,
  PROCEDURES,
  type Procedure,
} from "../../../shared/judgement/delivery/terms/margins.ts";
import { cite, inLanguage } from "../../../shared/telling/language/wording.ts";
import { formatInstant, timeOf } from "../../../shared/terms/instant.ts";
import { dayArgument } from "../../options/arguments.ts";
import { type CommonOptions, withCommonOptions } from "../../options/options.ts";
import { print, printJson, table } from "../../terminal/terminal.ts";
import { deliveryFrom, withExpiry } from "./arguments.ts";

interface Options extends CommonOptions {
  readonly procedure?: Procedure;
  readonly paid?: string;
}

export function defineMargins(command: Command): void {
  withExpiry(command)
    .addOption(new Option("--procedure <name>", "one procedure only").choices(PROCEDURES))
    .option("--paid <date>", "the day of payment, which dates the return of the delivery margin");
  withCommonOptions(command, [
    "delivery margins ULB 201703",
    "delivery margins ULB 201703 --procedure clearing-house --paid 2017-03-13",
  ]).action(showMargins);
}

async function showMargins(code: string, month: string, options: Options): Promise<void> {
  const delivery = await deliveryFrom(code, month, options);
  const { zone } = delivery.contract.calendar;
  const paid = options.paid === undefined ? undefined : dayArgument("--paid", options.paid);
  const calls = marginCalendar(delivery, options.procedure, paid);
  if (options.json) return printJson({ margins: calls.map((call) => marginJson(call, zone)) });
  const rows = calls.map(({ label, from, until, before, after, title, direction, procedure }) => [
    label,
    from === until ? from : `${from} to ${until}`,
    before ? `before ${timeOf(before, zone)}` : after ? `after ${timeOf(after, zone)}` : "",
    inLanguage(title, "en"),
    direction,
    procedure ?? "both",
  ]);
  print(table(["Day", "Date", "Time", "What", "", "Procedure"], rows));
  print(`\nEach concerns buyer and seller alike. Source: ${delivery.terms.source}, which gives no amounts.`);
}

function marginJson({ title, citation, before, after, ...call }: MarginCall, zone: string): object {
  return {
    ...call,
    procedure: call.procedure ?? "both",
    from: call.from ?? null,
    until: call.until ?? null,
    before: before && formatInstant(before, zone),
    after: after && formatInstant(after, zone),
    title: inLanguage(title, "en"),
    source: cite(citation, "en"),
  };
}
