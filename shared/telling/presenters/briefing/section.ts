import type { BriefingTopic } from "../../../watching/topics/topics.ts";
import { type Block, clipped, type ListLine, paragraph } from "../../blocks/blocks.ts";
import type { Reader } from "../../language/reader.ts";

/** How many lines each section shows. A briefing has no short form, so all of it must fit under Gmail's clip. */
export const SHOWN = { members: 10, findings: 5, uses: 12, reductions: 5, deadlines: 12, feeds: 5 };

/** A heading over the first entries of a list, and a count of the others. */
export function section(
  heading: string,
  entries: readonly ListLine[],
  total: number,
  { both, count }: Reader,
): Block[] {
  const more = count(total - entries.length);
  return [
    { type: "heading", text: heading },
    ...(total === 0 ? paragraph(both("None.", "Néant.")) : [{ type: "list", entries } as const]),
    ...paragraph(total > entries.length && both(`And ${more} more.`, `Et ${more} de plus.`)),
  ];
}

/** Names the member before a line, in the operators' briefing. */
export function whose({ overAll }: BriefingTopic, member: string): string {
  return overAll ? `${clipped(member, 30)} - ` : "";
}
