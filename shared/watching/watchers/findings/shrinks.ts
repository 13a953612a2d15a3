import type { Snapshot } from "../../../data/positions/snapshot.ts";
import type { View } from "../../episodes/view.ts";
import { KEYS } from "../../topics/keys.ts";

interface Shrink {
  readonly key: string;
  readonly snapshot: Snapshot;
  readonly rowsBefore: number;
  /** Someone has acknowledged it, and so vouches for the file. */
  readonly confirmed: boolean;
}

/** Books that have lost so many rows that the file may be cut short. The next file, or an `ack`, settles it. */
export function suspectShrinks({ config, feeds, memory }: View, snapshots: readonly Snapshot[]): Shrink[] {
  const { shrinkPercent, shrinkRows } = config.data;
  return snapshots.flatMap((snapshot) => {
    const history = feeds.find(({ feed }) => feed === snapshot.feed)?.snapshots ?? [];
    const rowsBefore = history[history.findLastIndex(({ id }) => id === snapshot.id) - 1]?.rows ?? 0;
    // A row of zeros says that the member is flat, and no cut can produce it.
    if (snapshot.flat || rowsBefore < shrinkRows || (rowsBefore - snapshot.rows) * 100 <= rowsBefore * shrinkPercent)
      return [];
    const key = KEYS.shrunkBook(snapshot.feed, snapshot.id);
    return [
      {
        key,
        snapshot,
        rowsBefore,
        confirmed: memory.episodes.some((episode) => episode.key === key && episode.acknowledged),
      },
    ];
  });
}
