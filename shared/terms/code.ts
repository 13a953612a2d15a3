/** Codes of members, accounts, holders and contracts match whatever their case or padding. */
export function canonicalCode(text: string): string {
  return text
    .trim()
    .normalize("NFC")
    .toUpperCase()
    .replace(/\s{2,}/g, " ");
}

/** Orders text by code unit, so that no result depends on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** FNV-1a, folded to 30 bits so that it stays a small integer. For tables in memory: it is never stored. */
export function hashOfCode(code: string, seed = 0): number {
  let hash = seed;
  for (let at = 0; at < code.length; at++) hash = Math.imul(hash ^ code.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
