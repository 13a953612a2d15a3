import { FACTS, MATCHES } from "./delivery/tables.ts";

/** The kinds of table that `readFile` knows by their header, beside positions and open interest. */
export const INBOX_KINDS = [FACTS, MATCHES] as const;
