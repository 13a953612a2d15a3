import { canonicalCode } from "../../../terms/code.ts";
import { message } from "../../../terms/message.ts";
import { Cells } from "../../cells/cells.ts";
import type { Layout } from "../../columns/layout.ts";
import { LIMITS } from "../../problems/limits.ts";
import { contractOfRoot, symbolIn } from "../../values/symbols.ts";
import { scanSheet } from "./sheet-rows.ts";
import type { Sheet, Workbook } from "./workbook.ts";

/** Raises a doubt if a sheet that is not read has, near its top, a row that would be a position under the table's header. */
export async function doubtOtherSheets(workbook: Workbook, read: Sheet, layout: Layout): Promise<void> {
  const cells = new Cells();
  for (const sheet of workbook.sheets.filter((other) => other !== read)) {
    let rows = 0;
    let found = false;
    await scanSheet(workbook, sheet, (row, texts) => {
      texts.length = layout.width;
      found = isPosition(cells.fill(row, texts), layout);
      return !found && ++rows < LIMITS.titleRows;
    });
    if (!found) continue;
    const figures = { sheet: sheet.name, read: read.name };
    layout.context.ledger.doubt({ kind: "sheet", message: message("reading-sheet-left-out", figures) });
    return;
  }
}

function isPosition(cells: Cells, { fields, context }: Layout): boolean {
  const code = canonicalCode(fields.contract?.text(cells) ?? "");
  const known = contractOfRoot(context.rulebook, code) !== undefined || symbolIn(code) !== undefined;
  const lots = [fields.long, fields.short, fields.quantity].some((field) =>
    /^\W*[1-9][\d\s,.'()-]*$/.test(field?.text(cells) ?? ""),
  );
  return known && lots && fields.account?.text(cells) !== "";
}
