import type { Command } from "commander";
import { datedBooks, sceneOf } from "../../shared/judgement/engine/check.ts";
import { compareExplanations, explain } from "../../shared/judgement/engine/explain.ts";
import { memberTermsOf } from "../../shared/judgement/engine/judge.ts";
import { message } from "../../shared/terms/message.ts";
import { Refusal } from "../../shared/terms/refusal.ts";
import { withCommonOptions } from "../options/options.ts";
import { booksOfMember, checkInputFrom, type PositionOptions, withPositionOptions } from "../options/positions.ts";
import { type ChoiceOptions, choiceFrom, printExplanations, withChoiceOptions } from "../views/explanations.ts";
import { refuseIn } from "../views/language.ts";

export function define(command: Command): void {
  withChoiceOptions(withPositionOptions(command.argument("<file>", "the positions")));
  withCommonOptions(command, [
    "explain examples/check/positions.csv --at 2017-02-28 --contract EBM",
    "explain examples/check/positions.csv --at 2017-02-28 --member ALPHA --holder house",
  ]).action((path, options) => explainFile(path, options).catch(refuseIn(options)));
}

async function explainFile(path: string, options: PositionOptions & ChoiceOptions): Promise<void> {
  const choice = choiceFrom(options);
  const input = await checkInputFrom(path, options);
  const scene = sceneOf(input);
  const books = options.member === undefined ? datedBooks(input) : booksOfMember(input, options.member, path);
  if (choice.contract && !books.some(({ series }) => series.some(({ contract }) => contract === choice.contract))) {
    throw new Refusal(message("explain-no-contract", { path, contract: choice.contract }));
  }
  const explanations = books.flatMap((book) =>
    explain(scene, memberTermsOf(book.member, input.config), [book], choice),
  );
  if (choice.holder !== undefined && explanations.length === 0) {
    throw new Refusal(message("explain-no-holder", { path, holder: choice.holder }));
  }
  printExplanations(explanations.sort(compareExplanations), input.rulebook, options);
}
