import type { Item } from "../../watching/topics/topics.ts";
import type { Reader } from "../language/reader.ts";

// In French, "infraction" is a crime and "avertissement" a regulator's sanction, and an "opérateur" is a trader.
export const BADGES: Record<Item["tag"], readonly [string, string]> = {
  operator: ["Operator", "Exploitation"],
  breach: ["Breach", "Manquement"],
  warning: ["Warning", "Préalerte"],
  deadline: ["Deadline", "Date limite"],
  data: ["Data", "Données"],
  cleared: ["Cleared", "Alerte levée"],
  briefing: ["Briefing", "Point du matin"],
};

export type Noun = Item["tag"] | "statement" | "ended";

const NOUNS: Record<Noun, readonly [one: string, many: string, un: string, plusieurs: string]> = {
  operator: ["item for the operators", "items for the operators", "point d'exploitation", "points d'exploitation"],
  breach: ["breach", "breaches", "manquement", "manquements"],
  warning: ["warning", "warnings", "préalerte", "préalertes"],
  deadline: ["deadline", "deadlines", "date limite", "dates limites"],
  data: ["data problem", "data problems", "anomalie de données", "anomalies de données"],
  cleared: ["cleared alert", "cleared alerts", "alerte levée", "alertes levées"],
  briefing: ["morning briefing", "morning briefings", "point du matin", "points du matin"],
  ended: ["alert that has ended", "alerts that have ended", "alerte sans suite", "alertes sans suite"],
  statement: ["statement to send", "statements to send", "état à fournir", "états à fournir"],
};

/** 1 breach, 2 breaches. */
export function counted(value: number, noun: Noun, { both, count }: Reader): string {
  const [one, many, un, plusieurs] = NOUNS[noun];
  return `${count(value)} ${both(value === 1 ? one : many, value > 1 ? plusieurs : un)}`;
}
