// One book, as each system would write it. A holding is { account, lots }: signed lots of EBM 201703, at ALPHA.

import { file } from "./reading.ts";

const DAY = "2017-03-08";
const sides = (lots) => [Math.max(lots, 0), Math.max(-lots, 0)];
const halves = (lots) => [Math.trunc(lots / 2) + Math.sign(lots), lots - Math.trunc(lots / 2) - Math.sign(lots)];

/** Each gives headings, and the rows of one holding. */
export const TABLES = {
  "long and short": [
    "member,account,contract,expiry,long,short",
    ({ account, lots }) => [["ALPHA", account, "EBM", 201703, ...sides(lots)]],
  ],
  "a side": [
    "Firm,Acct,Product,Maturity,Qty,Buy/Sell",
    ({ account, lots }) => [["ALPHA", account, "EBM", "Mar 2017", Math.abs(lots), lots < 0 ? "S" : "B"]],
  ],
  "Bloomberg's symbols": [
    "Firm,Account,Ticker,Position",
    ({ account, lots }) => [["ALPHA", account, "CAH7 Comdty", lots]],
  ],
  "Reuters' symbols": ["Firm,Account,RIC,Position", ({ account, lots }) => [["ALPHA", account, "BL2H7", lots]]],
  "a year and a month": [
    "member,account,contract,year,month,net",
    ({ account, lots }) => [["ALPHA", account, "EBM", 2017, 3, lots]],
  ],
  tonnes: [
    "member,account,contract,expiry,Quantity,Unit",
    ({ account, lots }) => [["ALPHA", account, "EBM", 201703, 50 * lots, "MT"]],
  ],
  "the day's trades": [
    "member,account,contract,expiry,Opening Position,Bought,Sold,Closing Position",
    ({ account, lots }) => [["ALPHA", account, "EBM", 201703, lots - 20, 30, 10, lots]],
  ],
  "lots under a summary": [
    "member,account,contract,expiry,Quantity,Level",
    ({ account, lots }) =>
      [lots, ...halves(lots)].map((part, at) => ["ALPHA", account, "EBM", 201703, part, at ? "Lot" : "Summary"]),
  ],
  "two days": [
    "member,account,contract,expiry,net,Business Date",
    ({ account, lots }) => [
      ["ALPHA", account, "EBM", 201703, lots, `${DAY}T00:00:00Z`],
      ["ALPHA", account, "EBM", 201703, -lots, "2017-03-07"],
    ],
  ],
  "ITS 4": [
    "Report reference number,Date of the trading day of the reported position,Report status,Reporting entity ID,Position holder ID," +
      "Venue product code,Position type,Position maturity,Position quantity,Notation of the position quantity",
    ({ account, lots }) => [
      [`R-${account}`, DAY, "NEWT", "ALPHA", account, "EBM", "FUTR", "SPOT", 7, "LOTS"],
      [`R-${account}`, DAY, "AMND", "ALPHA", account, "EBM", "FUTR", "SPOT", `${lots}.00`, "LOTS"],
    ],
  ],
};

/** Fields are parted by `|`. The length and the checksum are worked out as FIX 4.4, volume 2, says. */
export function fixMessage(fields, delimiter = "\x01") {
  const body = `${fields}|`.replaceAll("|", "\x01");
  const start = `8=FIX.4.4\x019=${Buffer.byteLength(body)}\x01${body}`;
  const sum = Buffer.from(start).reduce((total, byte) => total + byte, 0) % 256;
  return `${start}10=${String(sum).padStart(3, "0")}\x01`.replaceAll("\x01", delimiter);
}

const fixReport = ({ account, lots }) => {
  const [long, short] = sides(lots);
  const quantities = `702=2|703=SOD|704=9|705=0|703=FIN|704=${long}|705=${short}`;
  return fixMessage(`35=AP|715=20170308|453=1|448=ALPHA|452=4|1=${account}|581=1|55=EBM|200=201703|${quantities}`);
};

const fixmlReport = ({ account, lots }) => {
  const [long, short] = sides(lots);
  const quantity = `<Qty Typ="FIN" Long="${long}" Short="${short}"/>`;
  return `<PosRpt BizDt="${DAY}" Acct="${account}"><Pty ID="ALPHA" R="4"/><Instrmt Sym="EBM" MMY="201703"/>${quantity}</PosRpt>`;
};

const flexStatement = ({ account, lots }) => {
  const position = (part, at) =>
    `<OpenPosition accountId="${account}" assetCategory="FUT" symbol="EBMH7" expiry="20170310" position="${part}" levelOfDetail="${at ? "LOT" : "SUMMARY"}"/>`;
  return `<FlexStatement accountId="${account}" toDate="20170308">
<Trades><Trade assetCategory="FUT" symbol="EBMH7" quantity="-900"/></Trades>
<OpenPositions>${[lots, ...halves(lots)].map(position).join("\n")}</OpenPositions></FlexStatement>`;
};

const flexSections = ({ account, lots }) => [
  `BOA,${account}`,
  "BOS,TRNT,Trades",
  "HEADER,TRNT,ClientAccountID,AssetClass,Symbol,TradeDate,Quantity",
  `DATA,TRNT,${account},FUT,EBMH7,20170308,-900`,
  "EOS,TRNT,1",
  "BOS,POST,Positions",
  "HEADER,POST,ClientAccountID,AssetClass,Symbol,ReportDate,Quantity",
  `DATA,POST,${account},STK,ACME,20170308,10.5`,
  `DATA,POST,${account},FUT,EBMH7,20170308,${lots}`,
  "EOS,POST,2",
  `EOA,${account}`,
];

const activitySections = ({ account, lots }) => [
  "Statement,Header,Field Name,Field Value",
  'Statement,Data,Period,"March 1, 2017 - March 8, 2017"',
  "Account Information,Header,Field Name,Field Value",
  `Account Information,Data,Account,${account}`,
  "Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Quantity,Mult",
  ...[lots, ...halves(lots)].map(
    (part, at) => `Open Positions,Data,${at ? "Lot" : "Summary"},Futures,EUR,EBMH7,${part},50`,
  ),
  "Open Positions,Total,,Futures,EUR,,,",
  "Trades,Header,DataDiscriminator,Asset Category,Currency,Symbol,Date/Time,Quantity",
  'Trades,Data,Order,Futures,EUR,EBMH7,"2017-03-08, 11:02:10",-900',
];

const its4Report = ({
  account,
  lots,
}) => `<CPR><NEWT><ReportRefNo>R-${account}</ReportRefNo><CPRBody><BusDt>${DAY}</BusDt>
<RptEnt><LEI>ALPHA</LEI></RptEnt><PstnHldr><NationalID><Othr><Id>${account}</Id><SchmeNm><Prtry>NIDN</Prtry></SchmeNm></Othr></NationalID></PstnHldr>
<VenProdCde>EBM</VenProdCde><PstnTyp>FUTR</PstnTyp><PstnMtrty>SPOT</PstnMtrty><PstnQty>${lots}</PstnQty><PstnQtyUoM>LOTS</PstnQtyUoM>
</CPRBody></NEWT></CPR>`;

/** Each writes a whole book. */
export const DOCUMENTS = {
  "ITS 4 XML": (book) => file("<Document>", ...book.map(its4Report), "</Document>"),
  FIX: (book) => file(fixMessage("35=0"), ...book.map(fixReport)),
  "FIXML, sent twice": (book) => file("<FIXML><Batch>", ...[...book, ...book].map(fixmlReport), "</Batch></FIXML>"),
  "Flex XML": (book) =>
    file(
      `<FlexQueryResponse><FlexStatements count="${book.length}">`,
      ...book.map(flexStatement),
      "</FlexStatements></FlexQueryResponse>",
    ),
  "Flex CSV": (book) => file("BOF,U1,Query,2,20170308,20170308", ...book.flatMap(flexSections), "EOF,U1"),
  "an activity statement": (book) => file(...book.flatMap(activitySections)),
};
