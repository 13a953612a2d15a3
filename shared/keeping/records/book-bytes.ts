import { type AccountType, type Book, CELLS_PER_ROW, rowCount, type Series } from "../../data/positions/book.ts";

// A book as stored: the length of a JSON head, the head, and then the cells as 16 planes of one byte for each row.
// Planes compress far better than rows do, since most of them are all zeros.

interface Head {
  readonly member: string;
  readonly accounts: readonly string[];
  readonly types: readonly AccountType[];
  readonly holders: readonly (string | null)[];
  readonly series: readonly Series[];
}

const PLANES = CELLS_PER_ROW * 4;

export function bookToBytes(book: Book): Buffer {
  const { member, accounts, series, cells } = book;
  const head: Head = {
    member,
    accounts: accounts.map(({ account }) => account),
    types: accounts.map(({ type }) => type),
    holders: accounts.map(({ holder }) => holder ?? null),
    series,
  };
  const [json, rows] = [Buffer.from(JSON.stringify(head)), rowCount(book)];
  const bytes = Buffer.alloc(4 + json.length + rows * PLANES);
  bytes.writeUInt32BE(json.length);
  let at = 4 + json.copy(bytes, 4);
  for (let plane = 0; plane < PLANES; plane++) {
    const shift = (plane % 4) * 8;
    for (let cell = plane >> 2; cell < cells.length; cell += CELLS_PER_ROW)
      bytes[at++] = (cells[cell] as number) >>> shift;
  }
  return bytes;
}

export function bookFromBytes(bytes: Buffer): Book {
  let at = 4 + bytes.readUInt32BE();
  const { member, accounts, types, holders, series } = JSON.parse(bytes.toString("utf8", 4, at)) as Head;
  const cells = new Uint32Array((bytes.length - at) / 4);
  for (let plane = 0; plane < PLANES; plane++) {
    const shift = (plane % 4) * 8;
    for (let cell = plane >> 2; cell < cells.length; cell += CELLS_PER_ROW) {
      cells[cell] = (cells[cell] as number) | ((bytes[at++] as number) << shift);
    }
  }
  return {
    member,
    accounts: accounts.map((account, index) => ({
      account,
      type: types[index] as AccountType,
      holder: holders[index] ?? undefined,
    })),
    series,
    cells,
  };
}
