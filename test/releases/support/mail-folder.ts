import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseMail } from "../../support/mail-reading.ts";

/** The mails that SES has taken in a restored folder, in order, each with its file's name. */
export function mailIn(folder) {
  const mail = join(folder, "store", "mail");
  const read = async (file) => ({ ...(await parseMail(readFileSync(join(mail, file)))), file });
  return Promise.all(readdirSync(mail).sort().map(read));
}
