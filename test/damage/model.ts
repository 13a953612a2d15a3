import { addTradingDays, dayOf, lastClose } from "./days.ts";
import { booksIn, openInterestIn, type Upload } from "./files.ts";
import { bookOf, type Round, totalOf } from "./history.ts";
import * as honest from "./honest.ts";
import { netOf, type Subject } from "./limits.ts";
import type { Schedule } from "./schedule.ts";

/** Figures that lotwatch may go by: the true ones, or those of files that could be honest. */
export interface Figures {
  readonly net: number;
  /** Of the latest book among them. */
  readonly asOf: number;
  readonly openInterest: number;
}

interface Filed extends honest.Book {
  readonly upload: Upload;
  /** By holder, why it cannot be honest. */
  readonly verdicts: Map<string, string | undefined>;
}

/** Knows the truth, and which of the files that were sent could be honest. */
export class Model {
  readonly uploads: readonly Upload[];
  readonly #books = new Map<string, Filed[]>();
  readonly #interest: (honest.OpenInterest & { upload: Upload })[] = [];

  constructor(readonly schedule: Schedule) {
    this.uploads = schedule.happenings.flatMap(({ upload }) => upload ?? []);
    for (const upload of this.uploads) {
      if (!upload.feed) this.#interest.push(...openInterestIn(upload).map((figure) => ({ ...figure, upload })));
      else
        for (const [member, book] of booksIn(upload))
          this.#books.set(member, [...this.filed(member), { ...book, upload, verdicts: new Map() }]);
    }
  }

  filed(member: string, at = Infinity): Filed[] {
    return (this.#books.get(member) ?? []).filter(({ upload }) => upload.at <= at);
  }

  roundAt(at: number): Round {
    return this.schedule.history.rounds.findLast(({ asOf }) => asOf <= at);
  }

  truth(subject: Subject, { asOf, holdings }: Round): Figures {
    const own = holdings.filter(({ member }) => member === subject.member);
    const close = this.schedule.history.rounds.findLast((round) => round.asOf <= asOf && round.openInterest);
    return { net: netOf(own, subject), asOf, openInterest: close ? totalOf(close.openInterest) : 0 };
  }

  /** When something went wrong with the member's files, its feeds or the open interest. */
  troubles(member: string): number[] {
    const { spoilt, happenings } = this.schedule;
    const concerns = (file: Upload) => file.members.includes(member) || file.table.some((row) => row.includes(member));
    const upsets = happenings.filter(({ change }) => change?.upsets);
    return [...spoilt.filter(concerns), ...upsets].map(({ at }) => at).sort();
  }

  /** The latest round came whole, and no earlier file went to a feed where it would still count. */
  isMended(member: string, at: number): boolean {
    const { way, history, happenings } = this.schedule;
    const feeds = history.terms.feeds[member];
    if (way === "storm" || happenings.some(({ change }) => change?.upsets)) return false;
    if (this.filed(member).some(({ feed }) => !feeds.includes(feed))) return false;
    // A round within the day brings no open interest, and so does not mend it.
    const { asOf } = history.rounds.findLast((round) => round.asOf <= at && round.openInterest) ?? this.roundAt(at);
    return this.troubles(member).every((time) => time < asOf || time > at);
  }

  /**
   * All that a careful reader of the inbox could believe at an instant. Nothing older than the last round that came
   * whole is among them, unless a storm may have held files up. Feeds add up only when they have filed for the same
   * close, since lots may have moved between them.
   */
  believable(subject: Subject, at: number): Figures[] {
    const { member, holder } = subject;
    const { history, way } = this.schedule;
    const feeds = history.terms.feeds[member] ?? [];
    const filed = this.filed(member, at);
    const intact = (feed: string, { number }: Round) =>
      filed.findLastIndex(({ upload }) => upload.intact && upload.feed === feed && upload.round === number);
    const whole = history.rounds.findLast((round) => feeds.every((feed) => intact(feed, round) >= 0));
    const floor = way === "storm" || !whole ? history.rounds[0] : whole;
    const rounds = history.rounds.filter(({ asOf }) => asOf >= floor.asOf && asOf <= at);

    let choices: honest.Book[][] = [[]];
    for (const feed of feeds) {
      const corrected = way === "storm" ? -1 : intact(feed, floor);
      const damaged = filed.filter((book, index) => {
        const counts = book.asOf > floor.asOf || (book.asOf === floor.asOf && index > corrected);
        return counts && book.feed === feed && !book.upload.intact;
      });
      const books = [
        ...rounds.map((round) => bookOf(round, member, feed)),
        ...damaged.filter((book) => !this.whyNotHonest(member, book, holder)),
      ];
      const fits = (book: honest.Book, [first = book]: honest.Book[]) => lastClose(first.asOf) === lastClose(book.asOf);
      choices = choices.flatMap((chosen) =>
        books.filter((book) => fits(book, chosen)).map((book) => [...chosen, book]),
      );
    }
    return choices.flatMap((books) => {
      const rows = books.flatMap(({ rows }) => rows);
      const figures = { net: netOf(rows, subject), asOf: Math.max(...books.map(({ asOf }) => asOf)) };
      if (subject.contract !== "FCE") return { ...figures, openInterest: 0 };
      const own = rows.filter((row) => row.holder === holder && row.contract === "FCE" && row.lots !== 0);
      return this.#openInterest(own, at).map((openInterest) => ({ ...figures, openInterest }));
    });
  }

  /** A book could be honest if it follows from the last intact one, or from any that has come since. */
  whyNotHonest(member: string, book: Filed, holder: string): string | undefined {
    if (book.upload.intact) return undefined;
    if (!book.verdicts.has(holder)) book.verdicts.set(holder, this.#verdict(member, book, holder));
    return book.verdicts.get(holder);
  }

  #verdict(member: string, book: Filed, holder: string): string | undefined {
    const all = this.filed(member);
    const earlier = all.slice(0, all.indexOf(book));
    const own = earlier.filter(({ feed }) => feed === book.feed);
    const latest = Math.max(...own.filter(({ upload }) => upload.intact).map(({ asOf }) => asOf));
    // A correction also follows from the book before the one that it corrects.
    const start = own.findLast(({ upload, asOf }) => upload.intact && asOf <= latest && asOf < book.asOf)?.asOf;
    const bases = own.filter(({ asOf }) => this.schedule.way === "storm" || asOf >= (start ?? latest));
    const follows = (base: Filed): string | undefined => {
      const doubt = this.whyNotHonest(member, base, holder);
      if (doubt && !honest.couldConfirm(base, book)) return doubt;
      return honest.wholeBook(base, book) ?? honest.oneHolder(base, book, holder);
    };
    const reasons = bases.map(follows);
    // In a storm, a file may overtake another of the same time.
    const hasCome = (other: Filed) =>
      this.schedule.way !== "storm" || other.feed !== book.feed || other.asOf !== book.asOf;
    const known = earlier.filter((other) => hasCome(other) && (other.upload.intact || other.feed === book.feed));
    return honest.amongOthers(known, book) ?? (reasons.includes(undefined) ? undefined : reasons[0]);
  }

  #openInterest(own: readonly honest.Row[], at: number): number[] {
    const come = this.#interest.filter(({ upload }) => upload.at <= at);
    const intact = come.filter(({ upload }) => upload.intact).map(({ date }) => date);
    const floor = this.schedule.way === "storm" ? "" : intact.sort().at(-1);
    // The step from a damaged figure counts too, since a later close that agrees confirms it.
    const follows = (figure: honest.OpenInterest, index: number) =>
      come
        .slice(0, index)
        .some((base) => (base.upload.intact || base.date < figure.date) && !honest.openInterest(base, figure, own));
    // Of two figures for the first date, nothing tells which is the correction.
    const correctsFirst = ({ date, total }: honest.OpenInterest) => total > 0 && date === come[0].date;
    const fresh = (date: string) => date >= floor && (floor === "" || date >= addTradingDays(dayOf(at), -2));
    const given = come.filter(
      (one, index) => fresh(one.date) && (one.upload.intact || correctsFirst(one) || follows(one, index)),
    );
    const rounds = this.schedule.history.rounds.filter((one) => one.openInterest && one.asOf <= at);
    return [...new Set([totalOf(rounds.at(-1)?.openInterest ?? {}), ...given.map(({ total }) => total)])];
  }

  /** Between two instants, some feed has moved on to a later time. */
  hasNewerBook(member: string, from: number, to: number): boolean {
    const before = this.filed(member, from);
    return this.filed(member, to).some(
      (book) => !before.some(({ feed, asOf }) => feed === book.feed && asOf >= book.asOf),
    );
  }

  /** The holder's lots in the latest books, honest or not. */
  face(subject: Subject, at: number): number {
    const books = this.filed(subject.member, at).sort((a, b) => a.asOf - b.asOf);
    const latest = new Map(books.map(({ feed, rows }) => [feed, rows]));
    return netOf([...latest.values()].flat(), subject);
  }

  /** The member filed that name itself, or the operators did, beside accounts that are the member's. */
  couldBeOwn(member: string, name: string, at: number): boolean {
    const sent = this.uploads.filter((upload) => upload.sender === member && upload.at <= at);
    if (sent.some(({ table }) => table.some((row) => row.includes(name)))) return true;
    const filed = this.filed(member, at);
    const known: Filed[] = [];
    for (const book of filed) if (book.upload.intact || !honest.mayBeAnothers(known, book)) known.push(book);
    return known.some(({ rows }) => rows.some((row) => Object.values(row).includes(name)));
  }
}
