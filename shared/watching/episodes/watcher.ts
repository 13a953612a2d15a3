import type { Table } from "../../keeping/table/table.ts";
import type { Item } from "../topics/topics.ts";
import type { Condition, Ending, Note } from "./conditions.ts";
import type { Span } from "./memory.ts";
import type { View } from "./view.ts";

/** What a watcher sees now. It need not know what has been said already. */
export interface Sightings {
  readonly conditions?: readonly Condition[];
  /** Why conditions are gone, by key. One that is gone with no ending closes in silence. */
  readonly endings?: ReadonlyMap<string, Ending>;
  readonly notes?: readonly Note[];
  /** All the breaches to remember as told, those of this run included. */
  readonly breaches?: readonly Span[];
  /** Notes for the operators' journal. The same key from several members is said once. */
  readonly forOperators?: readonly Omit<Note, "tag">[];
  /** Items that go with those about to be mailed, and are no news alone. */
  readonly enclose?: (items: readonly Item[]) => Item[];
}

export interface Watcher {
  /** Names what it reads besides snapshots and settings. Every tick asks, so this must be cheap. */
  inputs?(table: Table, member: string): Promise<string | undefined>;
  /** Every comparison with the time goes through `view.clock.reached`. */
  watch(view: View): Promise<Sightings>;
}
