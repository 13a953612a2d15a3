import type { Block, Card } from "../blocks/blocks.ts";

// Upper bounds on the HTML that a card turns into. The tests hold the layout to them.
export const CARD_BYTES = 1_500;
const ROW_BYTES = { fact: 380, entry: 330, cell: 190, day: 1_070, tile: 520, block: 260 };

export function cardBytes({ badge, title, subtitle, action, blocks }: Card): number {
  return blocks.reduce(
    (sum, block) => sum + blockBytes(block),
    CARD_BYTES + textBytes([badge, title, subtitle, action]),
  );
}

export function blockBytes(block: Block): number {
  const markup = (): number => {
    if (block.type === "facts") return block.rows.length * ROW_BYTES.fact;
    if (block.type === "tiles") return block.tiles.length * ROW_BYTES.tile;
    if (block.type === "list") return block.entries.length * ROW_BYTES.entry;
    if (block.type === "table") return (block.rows.length + 1) * block.headings.length * ROW_BYTES.cell;
    return block.type === "ramp" ? (block.days.length + 2) * ROW_BYTES.day : 0;
  };
  return ROW_BYTES.block + markup() + (block.type === "ramp" ? 0 : textBytes(block));
}

/** Quoted-printable writes a byte outside ASCII as three, and HTML writes a quote or an ampersand as five or six. */
function textBytes(value: unknown): number {
  if (typeof value === "object" && value) return Object.values(value).reduce((sum, part) => sum + textBytes(part), 0);
  const text = String(value ?? "");
  return text.length + (Buffer.byteLength(text) - text.length) * 5 + (text.match(/[&<>"'=\n]| :/g)?.length ?? 0) * 5;
}
