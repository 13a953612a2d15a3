import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { allocate, tendersUnder } from "../../shared/judgement/delivery/draw/allocation.ts";
import { lotsBy, type Party, sumOfLots } from "../../shared/judgement/delivery/terms/party.ts";
import { inEnglish } from "../support/refusals.ts";

const party = (name: string) => `${name}/client` as Party;
const buyers = (...lots: number[]) => lots.map((lots, index) => ({ buyer: party(`B${index + 1}`), lots }));
const tender = (seller: string, point: string, lots: number) => ({ seller: party(seller), point, lots });

describe("Appendix 1", () => {
  const tenders = [tender("S5", "3", 45), tender("S3", "1", 15), tender("S1", "1", 40)];
  tenders.push(tender("S4", "2", 70), tender("S2", "1", 30));
  const under = (seed: number) => allocate(buyers(100, 50, 30, 20), tenders, seed);
  const shares = (seed: number) =>
    ["1", "2", "3"].map((point) => under(seed).assignments.flatMap((a) => (a.point === point ? a.lots : [])));
  const PRINTED = [
    [42, 21, 13, 9],
    [35, 18, 10, 7],
    [23, 11, 7, 4],
  ];
  // B1 wins the tie at 42.5. Point 2 then shares 70 over 57, 29, 17 and 12 of 115: 34.70, 17.65, 10.35, 7.30.
  const OTHER = [
    [43, 21, 13, 8],
    [35, 18, 10, 7],
    [22, 11, 7, 5],
  ];
  const seeds = Array.from({ length: 400 }, (_, seed) => seed);

  it("has the printed answer and one other, about equally often", () => {
    const answers = lotsBy(
      seeds.map((seed) => ({ answer: JSON.stringify(shares(seed)), lots: 1 })),
      (r) => r.answer,
    );
    expect([...answers.keys()].sort()).toEqual([JSON.stringify(PRINTED), JSON.stringify(OTHER)]);
    // A fair coin gives 200 with a standard deviation of 10.
    expect(Math.min(...answers.values())).toBeGreaterThan(160);
  });

  it("matches the first point as printed", () => {
    const seed = seeds.find((seed) => shares(seed)[0]?.[0] === 42) as number;
    const matches = under(seed).matches.map(
      (m) => `${m.number} ${m.buyer.slice(0, 2)} ${m.seller.slice(0, 2)} ${m.lots}`,
    );
    expect(matches.slice(0, 6)).toEqual([
      "1 B1 S1 40",
      "2 B1 S2 2",
      "3 B2 S2 21",
      "4 B3 S2 7",
      "5 B3 S3 6",
      "6 B4 S3 9",
    ]);
  });
});

describe("any allocation", () => {
  const markets = fc
    .tuple(
      fc.array(fc.tuple(fc.nat(5), fc.nat(3), fc.integer({ min: 1, max: 400 })), { minLength: 1, maxLength: 12 }),
      fc.array(fc.nat(), { maxLength: 9 }),
      fc.nat(),
    )
    .map(([offers, cuts, seed]) => {
      const tenders = offers.map(([seller, point, lots]) => tender(`S${seller}`, `P${point}`, lots));
      const total = sumOfLots(tenders);
      const edges = [0, ...cuts.map((cut) => cut % total).sort((a, b) => a - b), total];
      const purchases = buyers(...edges.slice(1).map((edge, index) => edge - (edges[index] as number)));
      return { purchases, tenders, ...allocate(purchases, tenders, seed) };
    });
  const holds = (test: (market: typeof markets extends fc.Arbitrary<infer M> ? M : never) => void) =>
    fc.assert(fc.property(markets, test), { seed: 20170221, numRuns: 500 });

  it("conserves the lots of every buyer, seller and point", () => {
    holds(({ purchases, tenders, assignments, matches }) => {
      expect(lotsBy(matches, (m) => m.buyer)).toEqual(
        lotsBy(
          purchases.filter((p) => p.lots > 0),
          (p) => p.buyer,
        ),
      );
      expect(lotsBy(matches, (m) => m.seller + m.point)).toEqual(lotsBy(tenders, (t) => t.seller + t.point));
      expect(lotsBy(matches, (m) => m.buyer + m.point)).toEqual(lotsBy(assignments, (a) => a.buyer + a.point));
      expect(matches.every(({ lots, number }, index) => lots > 0 && number === index + 1)).toBe(true);
    });
  });

  it("takes points largest first, and keeps each share within a lot of its quota", () => {
    holds(({ purchases, assignments }) => {
      const left = purchases.map((purchase) => ({ ...purchase }));
      const points = [...lotsBy(assignments, (a) => a.point)];
      expect(points).toEqual(points.toSorted((a, b) => b[1] - a[1]));
      for (const [point, lots] of points) {
        const total = sumOfLots(left);
        for (const purchase of left) {
          const share = assignments.find((a) => a.point === point && a.buyer === purchase.buyer)?.lots ?? 0;
          expect(Math.abs(share * total - purchase.lots * lots)).toBeLessThan(total);
          purchase.lots -= share;
        }
      }
    });
  });
});

it("draws between equal points, and keeps equal sellers in input order", () => {
  const tenders = [tender("S2", "A", 11), tender("S1", "A", 11), tender("S3", "B", 22)];
  const draws = Array.from({ length: 20 }, (_, seed) => allocate(buyers(44), tenders, seed).matches);
  expect(new Set(draws.map((matches) => matches.map((m) => m.seller.slice(0, 2)).join()))).toEqual(
    new Set(["S2,S1,S3", "S3,S2,S1"]),
  );
});

it("refuses unequal totals", () => {
  expect(inEnglish(() => allocate(buyers(12), [tender("S1", "A", 11)], 1))).toThrow(
    "Buyers take 12 lots and sellers tender 11",
  );
});

it("flags 15 lots tendered as 8 and 7, but not at one point", () => {
  expect(tendersUnder(11, [tender("S1", "A", 8), tender("S1", "B", 7), tender("S2", "A", 11)])).toHaveLength(2);
  expect(tendersUnder(11, [tender("S1", "A", 8), tender("S1", "A", 7)])).toEqual([]);
});
