import { holdingsOf } from "../../findings/holdings.ts";
import type { Rule } from "../../findings/rule.ts";
import { shareTest } from "./share.ts";

/** Instruction IV.1-2, Article 5: a holder's net position over all expiries, against total open interest. */
export const shareFutures: Rule = {
  id: "share-futures",
  over: "futures",
  test: (scene, market) =>
    shareTest(scene, market, {
      rule: "share-futures",
      terms: "futures",
      count: (rows, { groups }) => holdingsOf(rows, groups),
    }),
};
