import { folded, type HeaderDraft } from "../../../values/table-kind.ts";

// What a heading says of its column. Each pattern is tested on the folded heading.

/** These may be the day's purchases and sales as well as a position. */
export const TRADED = /buy|bought|sell|sold|achat|achet|vente|vend/;

const CLOSING = "(closing|close|ending|end|eod|endofday|final|current|new|carriedforward|cf)";
const HELD = "(position|positions|pos|quantity|qty|balance|lots|net)";
const CLOSING_POSITION = new RegExp(
  `^(${CLOSING}(net)?${HELD}|(net)?${HELD}(at)?${CLOSING}|(position|solde)(decloture|finale?|findejournee))(lots)?$`,
);

/** Any heading that says as much, though too loosely to be read. */
export const LIKE_CLOSING =
  /(closing|ending|eod|endofday|final|cloture|carried|current).*(pos|qty|quant|lot|long|short|net|bal)|(pos|qty|quant|long|short|solde|bal).*(clos|end|eod|final|cloture|cf$)|^closing$/;
export const LIKE_POSITION = /pos|long|short|balance|held|holding|solde|encours|^open(qty|quant|lots|$)|^net/;
export const EARLIER = /prev|prior|opening|start|sod|initial|yesterday|veille|preced|ouverture|bf$/;
export const MONEY = /price|prix|cours$|px|value|valeur|valo|amount|montant|cost|pnl|margin|marge|limit|cash|%|eur|usd/;

export const IN_LOTS = /lots|contracts|contrats/;
const LOT_SIZE = /lotsize|contractsize|multiplier|^mult$|taille|quotite/;
export const IN_TONNES =
  /^(net|quantity|qty|quantite|position)?(in|en)?(tonnes|tons|tonnage|mt)$|^(quantity|qty|quantite|position|net)t$/;

/** Of a date that may be each trade's own. */
export const ANY_DATE = /^(date|timestamp|horodatage|clearingdate|datedecompensation)$/;

/** Of a part of a firm, or of an account, whose positions are its own. */
export const PART =
  /office|branch|agence|succursale|bureau|firm|member|membre|ncm|entity|entite|subacc|souscompte|portfolio|portefeuille|fund|fonds/;

export const LIKE_HOLDER = /holder|owner|donneur|titulaire|(client|customer).*(name|ref|no$|num)|(nom|ref|num).*client/;
export const PARENT = /^(ultimate)?parent(entity|company)?(id|lei)?$|maisonmere|societemere/;

export const PROSE = /name|nom|libell|descr|comment|note|remark|memo|text|narrat|observ|mail/;

const TRADE_DETAIL = new RegExp(
  [
    "trade|deal|exec|order|ordre|ticket|transaction|fill|negocia|operation|courtier|broker|user|operat|counterpart|contrepart",
    "ref|uti$|isin|cusip|sedol|conid|figi|seq|^(row|line|ligne)?(id|no|num|number)?$|^(row|line|ligne)$|(position|lot|record)(id|no)$",
    "time|heure|open|entry|created|updated|modified|settle|submi|holdingperiod|maturity|expir",
    "currency|ccy|devise|rate|taux|fee|commission|frais|premium|prime|notional|nominal|profit|loss|realiz|realis|mtm|^pl$|percent",
    "mark$|mult|size|delta|gamma|vega|theta|vol|change|variation|weight",
  ].join("|"),
);

/** Whether a heading is that of a price, a name, a reference or a trade's date, by which rows of one position differ. */
export function isOfDetail(heading: string): boolean {
  const name = folded(heading);
  return name !== "" && [MONEY, PROSE, EARLIER, TRADE_DETAIL].some((pattern) => pattern.test(name));
}

/** Chooses between a header's columns where the names alone would choose wrongly, or not at all. */
export function settleHeader(header: HeaderDraft): void {
  const { candidates } = header;
  settleLots(header);
  // A symbol may carry the month. If the first does not, the header is refused then.
  if (candidates.has("contract")) header.spare("expiry");
  // ITS 4 knows holders, and no accounts.
  if (!header.has("account") && /^positionholder(id|lei)$/.test(header.nameOf("holder")))
    candidates.set("account", candidates.get("holder")?.slice(0, 1) ?? []);
  if (!candidates.has("report_reference")) candidates.delete("report_status");
  // Beside a lot's size, or lots that are called so, a unit may be the contract's.
  const counted = header.nameOf("long") || header.nameOf("quantity");
  if (!header.isMapped("unit") && (IN_LOTS.test(counted) || header.unread(LOT_SIZE) >= 0)) candidates.delete("unit");
}

function settleLots(header: HeaderDraft): void {
  const { candidates } = header;
  if (["long", "short", "quantity"].some((key) => header.isMapped(key))) return;
  const sides = candidates.has("long") || candidates.has("short");
  const closing = header.unread(CLOSING_POSITION);
  if (closing >= 0 && (!sides || TRADED.test(header.nameOf("long") || header.nameOf("short")))) {
    candidates.set("quantity", [closing]);
    candidates.delete("long");
    candidates.delete("short");
  }
  const tonnes = header.unread(IN_TONNES);
  if (!sides && !candidates.has("quantity") && tonnes >= 0) candidates.set("quantity", [tonnes]);
}
