import { addTradingDays } from "./days.ts";
import type { Upload } from "./files.ts";
import type { Random } from "./history.ts";

// An operation meets any rows and any column. Nothing here knows what lotwatch guards against.

type Table = Upload["table"];
type Cells = readonly string[];

/** Rows are chosen by what they say, so that the choice is the same when a story is shrunk. */
interface Rows {
  readonly words: string;
  has(row: Cells, index: number, count: number): boolean;
}

export type TableDamage = (table: Table) => { table: Table; words: string };

interface Choice {
  readonly random: Random;
  readonly rows: Rows;
  readonly column: string;
  readonly headings: Cells;
}

const QUANTITIES = ["long", "short", "open_interest"];

/** `names` are the holders, accounts, members and months that it may single out. */
export function tableDamage(random: Random, headings: Cells, names: Cells): TableDamage {
  const choice = { random, headings, rows: rowsOf(random, names), column: random.pick(headings) };
  return random.pick(OPERATIONS)(choice);
}

function rowsOf(random: Random, names: Cells): Rows {
  const name = random.pick(names);
  const percent = random.pick([20, 40, 60, 60, 80, 90]);
  const named: Rows = { words: `the rows of ${name}`, has: (row) => row.includes(name) };
  const all: Rows = { words: "every row", has: () => true };
  return random.pick([
    named,
    named,
    all,
    all,
    {
      words: `the last ${percent}% of the rows`,
      has: (_, index, count) => (count - index - 1) * 100 < count * percent,
    },
    { words: `the first ${percent}% of the rows`, has: (_, index, count) => index * 100 < count * percent },
    { words: "every other row", has: (_, index) => index % 2 === 0 },
  ]);
}

function onRows(rows: Rows, words: string, change: (row: Cells, headings: Cells) => Cells[]): TableDamage {
  return ([headings = [], ...body]) => {
    const changed = body.flatMap((row, index) => (rows.has(row, index, body.length) ? change(row, headings) : [row]));
    return { table: [headings, ...changed], words: `${words} ${rows.words}` };
  };
}

function onCells(rows: Rows, columns: Cells, words: string, change: (cell: string) => string): TableDamage {
  return onRows(rows, `${columns.join(" and ")} ${words} in`, (row, headings) => [
    row.map((cell, index) => (columns.includes(headings[index]) ? change(cell) : cell)),
  ]);
}

function onColumn(column: string, words: string, change: (cell: string, heading: boolean) => Cells): TableDamage {
  return (table) => ({
    table: table.map((row, line) => row.flatMap((cell, at) => (table[0][at] === column ? change(cell, !line) : cell))),
    words: `the column ${column} ${words}`,
  });
}

function quantitiesOf({ random, headings }: Choice): Cells {
  const all = headings.filter((heading) => QUANTITIES.includes(heading));
  return random.chance(0.7) ? all : [random.pick(all)];
}

const drop = ({ rows }: Choice) => onRows(rows, "dropped:", () => []);
const repeat = ({ rows }: Choice) => onRows(rows, "repeated:", (row) => [row, row]);
const dropColumn = ({ column }: Choice) => onColumn(column, "dropped", () => []);
const repeatColumn = ({ column }: Choice) => onColumn(column, "repeated", (cell) => [cell, cell]);
const reorder = (): TableDamage => (table) => ({
  table: [...table.slice(0, 1), ...table.slice(1).reverse()],
  words: "the rows reversed",
});

function relabelColumn({ random, column }: Choice): TableDamage {
  const name = random.pick(["", `${column}_2`, "ref"]);
  return onColumn(column, `headed "${name}"`, (cell, heading) => [heading ? name : cell]);
}

function blank(choice: Choice): TableDamage {
  const { random, rows, column } = choice;
  if (random.chance(0.5)) return onCells(rows, [column], "blank", () => "");
  const nothing = random.pick(["", "", "0"]);
  return onCells(rows, quantitiesOf(choice), nothing ? "zero" : "blank", () => nothing);
}

function rescale(choice: Choice): TableDamage {
  const factor = choice.random.pick([0.001, 0.01, 0.1, 0.5, 2, 10, 1000, -1]);
  const scaled = (cell: string) => (/^\d+$/.test(cell) ? `${Math.round(Number(cell) * factor) || 0}` : cell);
  return onCells(choice.rows, quantitiesOf(choice), `times ${factor}`, scaled);
}

function swap({ random, rows, column, headings }: Choice): TableDamage {
  const any = [column, random.pick(headings.filter((heading) => heading !== column))];
  const pair = headings.includes("long") ? random.pick([any, ["long", "short"], ["account", "holder"]]) : any;
  return onRows(rows, `${pair.join(" and ")} swapped in`, (row, names) => {
    const [one, other] = pair.map((name) => names.indexOf(name));
    return [one < 0 || other < 0 ? row : row.with(one, row[other] ?? "").with(other, row[one] ?? "")];
  });
}

type Relabelling = readonly [words: string, change: (cell: string) => string];

const retyped = (value: string): Relabelling => [`retyped as ${value}`, () => value];
const RESPELT: Relabelling = ["respelt", (cell) => cell && `${cell}X`];
const RELABELLINGS: Record<string, readonly Relabelling[]> = {
  member: [
    RESPELT,
    retyped("ALPHA"),
    retyped("BETA"),
    ["changed between ALPHA and BETA", (cell) => ({ ALPHA: "BETA", BETA: "ALPHA" })[cell] ?? cell],
    ["changed from BETA to ALPHA, and from ALPHA to ALFA", (cell) => ({ ALPHA: "ALFA", BETA: "ALPHA" })[cell] ?? cell],
  ],
  account: [RESPELT],
  account_type: ["house", "client", "omnibus"].map(retyped),
  holder: [RESPELT, RESPELT, retyped("SUNDRY")],
  contract: [RESPELT, retyped("ECO"), retyped("RAPESEED")],
  expiry: [["a year early", (cell) => cell.replace("2024", "2023")], ...["202405", "202410", "202411"].map(retyped)],
};

function relabel({ random, rows, headings }: Choice): TableDamage {
  const column = random.pick(headings.filter((heading) => heading in RELABELLINGS));
  return onCells(rows, [column], ...random.pick(RELABELLINGS[column]));
}

function redate({ random, rows, headings }: Choice): TableDamage {
  const days = random.pick([-3, -1, -1, 1]);
  const moved = (cell: string) => cell.replace(/^\d{4}-\d\d-\d\d/, (day) => addTradingDays(day, days));
  const [words, change] = random.pick<Relabelling>([
    [`moved by ${days} trading days`, moved],
    [`moved by ${days} trading days`, moved],
    ["set to 09:00", (cell) => cell && `${cell.slice(0, 10)}T09:00`],
  ]);
  return onCells(rows, headings.slice(0, 1), words, change);
}

const OPERATIONS: readonly ((choice: Choice) => TableDamage)[] = [
  ...[drop, drop, drop, blank, blank, blank, rescale, rescale, swap, swap, relabel, relabel, relabel, relabel],
  ...[repeat, redate, dropColumn, relabelColumn, repeatColumn, reorder],
];
