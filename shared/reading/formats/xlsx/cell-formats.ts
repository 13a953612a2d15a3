import { DAY } from "../../../terms/instant.ts";

/** What a number cell stands for. A number is the count of digits that it is padded to with zeros. */
export type CellFormat = "date" | "no-year" | "time" | "percent" | number;

/** The formats that a workbook need not spell out (ECMA-376 part 1, 18.8.30). */
const BUILT_IN: Readonly<Record<number, string>> = {
  9: "0%",
  10: "0.00%",
  14: "mm-dd-yy",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yy h:mm",
};

export function cellFormat(id: number, spelled: ReadonlyMap<number, string>): CellFormat {
  const code = (spelled.get(id) ?? BUILT_IN[id] ?? "").slice(0, 255);
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "").toLowerCase();
  if (bare.includes("y")) return "date";
  if (bare.includes("d")) return "no-year";
  if (/[hs]/.test(bare)) return "time";
  if (bare.includes("%")) return "percent";
  return /^0+$/.test(bare) ? bare.length : 0;
}

/** A number cell as text that has one reading, whatever the language of the program that saved it. */
export function numberText(stored: string, format: CellFormat, from1904: boolean): string {
  if (typeof format === "number" && /^\d{1,15}$/.test(stored)) return stored.padStart(format, "0");
  // A spreadsheet keeps 15 digits. Beyond them lies the noise of binary fractions: 7.999999999999999 is 8.
  const value = Number(Number(stored).toPrecision(15));
  if (stored === "" || !Number.isFinite(value)) return stored;
  if (format === "percent") return `${value * 100}%`;
  if (typeof format === "number") {
    if (Math.abs(value) >= 1e15) return value.toExponential().toUpperCase();
    // A fourth decimal keeps 1.234 from looking like thousands.
    return String(value).replace(/\.\d{3}$/, "$&0");
  }
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  // Past the year 2199, this is a plain number in a column that is formatted for dates: 201703.
  if (value < 0 || value > 109_574) return String(value);
  const time = new Date(epoch + Math.round((value * DAY) / 1000) * 1000);
  const [day = "", clock = ""] = time.toISOString().slice(0, 19).split("T");
  if (format === "time" && value < 1) return clock;
  // Typed as Mar-17, this became 17 March of the year of typing. The year is not to be trusted.
  if (format === "no-year") return time.toUTCString().slice(5, 11).replace(" ", "-");
  return clock === "00:00:00" ? day : `${day}T${clock}`;
}
