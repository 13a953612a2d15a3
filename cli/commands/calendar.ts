import type { Command } from "commander";
import { calendarNamed } from "../../shared/data/rulebook/rulebook.ts";
import { closedWeekdays, isTradingDay } from "../../shared/terms/calendar.ts";
import { isDay, weekdayOf } from "../../shared/terms/day.ts";
import { InputError } from "../../shared/terms/input-error.ts";
import { type CommonOptions, setupFrom, withCommonOptions } from "../options/options.ts";
import { print, printJson, table } from "../terminal/terminal.ts";

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export function define(command: Command): void {
  command.argument("<id>", "euronext, lme, lme-settlement, or a country of loading such as NL").argument("<year>");
  withCommonOptions(command, ["calendar euronext 2017", "calendar lme-settlement 2026 --json"]).action(showCalendar);
}

async function showCalendar(id: string, year: string, options: CommonOptions): Promise<void> {
  const calendar = calendarNamed((await setupFrom(options)).rulebook, id);
  if (!/^\d{4}$/.test(year))
    throw new InputError(`${JSON.stringify(year)} is not a year. Write four digits, as in 2017.`);
  const closed = closedWeekdays(calendar, Number(year));
  const earlyCloses = Object.entries(calendar.earlyCloses).flatMap(([monthDay, close]) => {
    const date = `${year}-${monthDay}`;
    return isDay(date) && isTradingDay(calendar, date) ? [{ date, close }] : [];
  });
  if (options.json) return printJson({ calendar: calendar.id, year: Number(year), closed, earlyCloses });
  const rows = [
    ...closed.map((date) => [date, WEEKDAYS[weekdayOf(date) - 1], "closed"]),
    ...earlyCloses.map(({ date, close }) => [date, WEEKDAYS[weekdayOf(date) - 1], `closes at ${close}`]),
  ];
  print(`${calendar.name}, ${year} (${calendar.zone})\n\n${table(["Date", "Day", ""], rows.sort())}`);
}
