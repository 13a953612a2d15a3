import { MINUTE } from "../days.ts";
import { hasExpired } from "../limits.ts";
import type { Figures } from "../model.ts";
import { termsAt } from "../schedule.ts";
import { type Alert, endsBreach, isAbout, isOpen, openBreaches } from "../told.ts";
import { type Case, type Failures, isUntroubled, named, stands, stillStands, termsFor } from "./case.ts";

export function* endings(it: Case, alert: Alert, earlier: readonly Alert[]): Failures {
  const { subject, mail, action, reason } = alert;
  const at = mail.sentAt;
  const own = earlier.filter((other) => other.mail.to.some((address) => mail.to.includes(address)));
  const told = openBreaches(own).find((breach) => isAbout(breach, subject, alert.side));
  // The truth has no book for a member's id that a damaged file made up, so there is nothing to judge an ending by.
  if (!told || !it.schedule.history.terms.feeds[subject.member]) return;
  if (isOpen(alert) && alert.severity === "warning" && told.mail !== mail && !told.heldOpen)
    yield { property: "never-over", at, words: `The breach of ${named(subject)} became a warning without a word.` };
  if (!endsBreach(alert, told)) return;

  const since = it.model.roundAt(told.asOf ?? told.mail.at)?.asOf ?? 0;
  const figures = it.model.believable(subject, at).filter(({ asOf }) => asOf >= since);
  const holds = `it holds ${it.model.truth(subject, it.model.roundAt(at)).net}`;
  if (figures.every((one) => termsFor(it, mail).every((terms) => stillStands(told, one, mail.at, terms))))
    return yield { property: "false-clearing", at, words: `${named(subject)} is in breach: ${holds}. Yet: ${action}` };

  if (it.schedule.way === "storm") return;
  yield* reason === "cleared" ? unearned(it, alert, told, figures) : denied(it, alert, told);
}

/** Cleared means reduced: there are newer positions, and they pass on the settings of the run before. */
function* unearned({ model, schedule }: Case, alert: Alert, told: Alert, figures: Figures[]): Failures {
  const { subject, mail, action } = alert;
  const runs = schedule.happenings.filter(({ upload, tick }) => tick || upload?.members.includes(subject.member));
  const old = termsAt(schedule, runs.findLast((run) => run.at < mail.at - MINUTE / 2)?.at ?? 0);
  const untraded = (one: Figures) => hasExpired(subject, one.asOf) || stillStands(told, one, one.asOf, old);
  // The rules do not say what to call a breach that a later day's open interest removes.
  const noneNewer = subject.contract !== "FCE" && !model.hasNewerBook(subject.member, told.since, mail.sentAt);
  if (noneNewer || figures.every(untraded))
    yield { property: "wrong-ending", at: mail.sentAt, words: `No trade put ${named(subject)} right. Yet: ${action}` };
}

/** A true reduction is called cleared, and nothing less. */
function* denied(it: Case, { subject, mail, action }: Alert, told: Alert): Failures {
  const { model, schedule } = it;
  const at = mail.sentAt;
  const changed = schedule.happenings.some((one) => one.change && one.at > told.mail.at && one.at <= at);
  if (changed || hasExpired(subject, at) || !isUntroubled(it, subject.member, at)) return;
  const terms = termsAt(schedule, at);
  const then = model.truth(subject, model.roundAt(told.mail.at));
  const isOver = ({ net }: Figures) => stands(subject, { ...then, net }, told.mail.at, terms);
  // Open interest that comes ahead of its day's positions shows no trade.
  if (subject.contract === "FCE" && !model.hasNewerBook(subject.member, model.roundAt(at).asOf, at)) return;
  if (isOver(then) && !model.believable(subject, at).some(isOver))
    yield { property: "slow-clearing", at, words: `${named(subject)} has traded its way out. Yet: ${action}` };
}
