import { MINUTE } from "./days.ts";
import { keyOf, type Upload } from "./files.ts";
import type { History, Random } from "./history.ts";
import { tableDamage } from "./table-damage.ts";

/** Takes all of a history's files, and gives those that arrive. */
export type Damage = (uploads: readonly Upload[]) => Upload[];

/** Gives what arrives in place of one file. */
type Operation = (upload: Upload, all: readonly Upload[]) => Upload[];

export const isSameFeed = (one: Upload, other: Upload): boolean =>
  one.members[0] === other.members[0] && one.feed === other.feed;

export function altered(upload: Upload, words: string, change: Partial<Upload>): Upload {
  return { ...upload, intact: false, ...change, mishaps: [...upload.mishaps, words] };
}

function delayed(upload: Upload, words: string, at: number): Upload {
  return altered(upload, words, { at, intact: upload.intact });
}

/** The first round is left alone, since nothing can be known of a first book. */
export function damageOf(random: Random, history: History, honest: readonly Upload[]): Damage {
  const later = honest.filter(({ round }) => round > 0);
  const likely = later.filter(({ members }) => members.includes("ALPHA"));
  const target = random.pick(random.chance(0.85) ? likely : later);
  const lasting = random.chance(0.15);
  const harm = random.chance(0.68) ? inTable(random, history, target) : random.pick(ON_FILES)(random);
  const operation = withSequel(random, harm);
  const isHit = (upload: Upload) =>
    isSameFeed(upload, target) && (lasting ? upload.round >= target.round : upload.round === target.round);
  return (uploads) => uploads.flatMap((upload) => (isHit(upload) ? operation(upload, uploads) : upload));
}

function inTable(random: Random, { rounds }: History, { table, feed, members, round }: Upload): Operation {
  const large = rounds[round - 1].holdings.filter(({ role, member }) => role === "large" && members.includes(member));
  const names = large.flatMap(({ holder, account, expiry, member }) => [holder, account, account, expiry, member]);
  const damage = tableDamage(random, table[0], feed ? [...names, members[0]] : ["202409", "202412"]);
  return (upload) => {
    const { table, words } = damage(upload.table);
    return [table.join("\n") === upload.table.join("\n") ? upload : altered(upload, words, { table })];
  };
}

/** What people do next. */
function withSequel(random: Random, harm: Operation): Operation {
  const sequel = random.pick(["none", "none", "none", "none", "again", "corrected", "after"]);
  return (upload, all) => {
    const harmed = harm(upload, all);
    const later = (words: string, minutes: number) => (one: Upload) => delayed(one, words, one.at + minutes * MINUTE);
    if (sequel === "again") return [...harmed, ...harmed.map(later("sent again", 1))];
    if (sequel === "corrected") return [...harmed, later("sent as a correction", 25)(upload)];
    return sequel === "after" ? [upload, ...harmed.map(later("sent as a second file", 15))] : harmed;
  };
}

const drop = (): Operation => () => [];

function blank(random: Random): Operation {
  const lines = random.between(0, 1);
  return (upload) => [altered(upload, lines ? "only its headings" : "empty", { table: upload.table.slice(0, lines) })];
}

function cut(random: Random): Operation {
  const count = random.pick([2, 3, 4, random.between(5, 400)]);
  return (upload) => [altered(upload, `its last ${count} characters lost`, { cut: count })];
}

function split(random: Random): Operation {
  const share = random.pick([0.3, 0.5, 0.7]);
  return (upload) => {
    const [headings, ...rows] = upload.table;
    if (rows.length < 2) return [upload];
    const place = Math.min(rows.length - 1, Math.ceil(rows.length * share));
    return [
      altered(upload, "the first of two parts", { table: [headings, ...rows.slice(0, place)] }),
      altered(upload, "the second of two parts", { table: [headings, ...rows.slice(place)], at: upload.at + MINUTE }),
    ];
  };
}

/** It comes after the round's other files, or after the next round's first. */
function reorder(random: Random): Operation {
  const overtaken = random.chance(0.7);
  const minutes = random.pick([1, 13]);
  return (upload, all) => {
    const next = overtaken && all.find(({ round }) => round > upload.round);
    return [delayed(upload, "held up", next ? next.at + minutes * MINUTE : upload.at + 13 * MINUTE)];
  };
}

/** An older file comes in place of this one, after it, or inside it. */
function resend(random: Random): Operation {
  const back = random.pick([1, 1, 2]);
  const how = random.pick(["instead", "after", "redated", "redated", "joined"]);
  return (upload, all) => {
    const older = all.filter((one) => isSameFeed(one, upload) && one.round < upload.round && one.table.length > 1);
    const old = older.at(-back) ?? older[0];
    if (!old || upload.table.length < 2) return [upload];
    const [headings, ...rows] = old.table;
    if (how === "instead") return [delayed(old, "sent again in place of the new file", upload.at)];
    if (how === "after") return [upload, delayed(old, "sent again after the new file", upload.at + MINUTE)];
    if (how === "joined") return [altered(upload, "an older file's rows added", { table: [...upload.table, ...rows] })];
    const table = [headings, ...rows.map((row) => [upload.table[1][0], ...row.slice(1)])];
    return [altered(upload, "an older file's rows under the new date", { table })];
  };
}

function relabel(): Operation {
  return (upload) => {
    const feed = upload.feed === "main" ? "give-up" : "main";
    return [upload.feed ? altered(upload, `meant for feed ${upload.feed}`, { feed }) : upload];
  };
}

/** It has the rows of another file of its round. */
function swap(random: Random): Operation {
  const choice = random.between(0, 5);
  return (upload, all) => {
    const others = all.filter((one) => one.round === upload.round && one.feed && !isSameFeed(one, upload));
    const other = others[choice % others.length];
    if (!other || !upload.feed) return [upload];
    return [altered(upload, `with the rows of ${keyOf(other)}`, { table: other.table })];
  };
}

/** The operators load another member's rows under this one's id. A member that is alone gets an outsider's. */
function misfile(): Operation {
  return (upload, all) => {
    const [member] = upload.members;
    const [headings, ...rows] = upload.table;
    const filed = (round: number) => all.filter((one) => one.feed && one.round === round).flatMap(({ table }) => table);
    const beta = filed(upload.round).filter((row) => row[1] === "BETA");
    const outsider = filed(0)
      .filter((row) => row[1] === member)
      .map((row) => row.map((cell) => cell.replace(/^\w+\./, "DELTA.")));
    const theirs = (member === "ALPHA" && beta.length > 0 ? beta : outsider).map((row) => row.with(1, member));
    if (!upload.feed || rows.length === 0) return [upload];
    const table = [headings, ...theirs, ...rows.filter((row) => row[1] !== member)];
    return [altered(upload, `another member's rows under the id ${member}`, { table, sender: "operators" })];
  };
}

const ON_FILES = [misfile, drop, blank, cut, split, split, reorder, reorder, resend, resend, resend, relabel, swap];
