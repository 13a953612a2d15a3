import type { Unpacked } from "../../bytes/unpack.ts";
import type { Grid, Reading } from "../../columns/grid.ts";
import { flaw } from "../../problems/problem.ts";
import { type Attributes, scanXml, xmlText } from "../xml/xml.ts";
import { OpenPositions } from "./open-positions.ts";

/** A Flex query has one statement for each account, and only its OpenPosition elements are positions. */
export async function readFlexXml(content: Unpacked, reading: Reading): Promise<Grid> {
  const { encoding, texts } = xmlText(content);
  const positions = new OpenPositions(reading, { format: "flex-xml", encoding });
  let statement: Attributes = {};
  let claimed: string | undefined;
  let count = 0;
  await scanXml(texts, {
    open(name, attributes, _depth, line): void {
      if (name === "FlexStatements") claimed = String(Number(claimed ?? 0) + Number(attributes.count));
      if (name === "FlexStatement") {
        statement = attributes;
        count++;
      }
      const account = attributes.accountId || statement.accountId;
      const date = attributes.reportDate || statement.toDate;
      if (name === "OpenPositions") positions.begin({ line, account, date });
      if (name !== "OpenPosition") return;
      const { assetCategory: asset, symbol, underlyingSymbol: underlying, expiry, putCall, strike, side } = attributes;
      const { position: quantity, levelOfDetail: level, model, openDateTime, openPrice } = attributes;
      const reference = [model, openDateTime, openPrice].join(" ");
      positions.take({
        line,
        account,
        date,
        asset,
        symbol,
        underlying,
        expiry,
        putCall,
        strike,
        quantity,
        side,
        level,
        reference,
      });
    },
  });
  if (Number(claimed) > count)
    reading.ledger.refuse(flaw("broker-few-statements", { count }), { column: "count", value: claimed });
  return positions.finish();
}
