import { digestOf } from "../../terms/digest.ts";

/** Member, journal entry and mail: ALPHA-12-1. It travels as an SES tag, which takes only letters, digits, - and _. */
export function referenceOf(member: string, entry: number, mail: number): string {
  const plain = member.replace(/[^A-Za-z0-9-]/g, "_").slice(0, 40);
  return `${plain === member ? member : `${plain}_${digestOf(member).slice(0, 8)}`}-${entry}-${mail}`;
}
