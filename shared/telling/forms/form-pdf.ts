import pdfmake from "pdfmake";
import fonts from "pdfmake/build/vfs_fonts.js";
import type { Content, ContentStack, TableCell } from "pdfmake/interfaces.js";
import { PROCEDURES } from "../../judgement/delivery/terms/margins.ts";
import type { Form, Signatory } from "../../judgement/delivery/views/forms.ts";
import { formatInstant, type Instant } from "../../terms/instant.ts";
import type { Language } from "../../terms/languages.ts";
import { inLanguage } from "../language/wording.ts";
import { FORM_WORDING, type FormWording } from "./form-wording.ts";

// pdfmake and its fonts weigh megabytes, so this file is loaded only by dynamic import.

const FACES = { normal: "Roboto-Regular.ttf", bold: "Roboto-Medium.ttf" };
const GREY = "#555555";

const { sharedVirtualfs } = pdfmake as unknown as {
  sharedVirtualfs: { writeFileSync(name: string, content: Buffer): void };
};
for (const name of Object.values(FACES))
  sharedVirtualfs.writeFileSync(name, Buffer.from(fonts[name] as string, "base64"));
pdfmake.setFonts({ Roboto: FACES });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => false);

/** One A4 page, ready to sign. The same form and time give the same bytes. */
export function formPdf(form: Form, language: Language, at: Instant): Promise<Buffer> {
  const words = FORM_WORDING[language];
  const due = form.due && formatInstant(form.due, form.zone).slice(0, 16).replace("T", ", ");
  const fields = fieldsOf(form, words).map(([label, value]): TableCell[] => [
    { text: label, color: GREY },
    typeof value === "object" ? value : { text: printable(value ?? " "), bold: true },
  ]);
  const signing = (role: string): TableCell => ({
    stack: [
      { text: role, bold: true },
      ...(form.buyer ? [] : [{ text: words.place, color: GREY, marginTop: 10 }]),
      { text: words.date, color: GREY, marginTop: 10 },
      { text: words.signature, color: GREY, marginTop: 10, marginBottom: 60 },
    ],
  });
  const signatures = form.buyer ? [signing(words.seller), signing(words.buyer)] : [signing(words.seller)];
  const lines = {
    hLineWidth: () => 0.5,
    hLineColor: "#999999",
    vLineColor: "#999999",
    paddingTop: () => 6,
    paddingBottom: () => 6,
  };
  const content: Content[] = [
    { text: words.titles[form.kind], fontSize: 22, bold: true },
    { text: `${words.future} ${inLanguage(form.goods, language)} (${form.contract})`, color: GREY, marginBottom: 14 },
    { table: { widths: [175, "*"], body: fields }, layout: { ...lines, vLineWidth: () => 0, paddingLeft: () => 0 } },
    { text: words.statements[form.kind], margin: [0, 16], lineHeight: 1.25 },
    {
      table: { widths: signatures.map(() => "*"), body: [signatures], dontBreakRows: true },
      layout: { ...lines, vLineWidth: () => 0.5, paddingLeft: () => 8 },
    },
    {
      text: `${words.returns[form.kind]} ${due ? `${words.by} ${due} (${form.zone})` : words.onPayment}.`,
      marginTop: 14,
    },
  ];
  const info = { title: words.titles[form.kind], creator: "lotwatch", creationDate: new Date(at) };
  const page = { pageSize: "A4", pageMargins: 56, defaultStyle: { fontSize: 10 } } as const;
  return pdfmake.createPdf({ ...page, info, language, content }).getBuffer();
}

type Field = [label: string, value: string | ContentStack | undefined];

function fieldsOf(form: Form, words: FormWording): Field[] {
  const figure = (value: string): string => value.replace(".", words.decimalMark);
  const weight = (value: string): string => `${figure(value)} ${form.unit}${value === "1" ? "" : "s"}`;
  const named = ({ member, name }: Signatory): string => (name ? `${name} (${member})` : member);
  const party = (label: string, holderLabel: string, signatory: Signatory): Field[] => [
    [label, `${named(signatory)}, ${words.origins[signatory.origin]}`],
    [holderLabel, signatory.origin === "house" ? named(signatory) : signatory.holder],
  ];
  const goods: Field[] = [
    [words.month, `${form.expiry.slice(0, 4)}-${form.expiry.slice(4)}`],
    [words.lots, String(form.lots)],
    [words.quantity, weight(form.quantity)],
    [
      `${words.price} ${form.incoterm}, ${form.currency ?? ""} ${words.per} ${form.unit}`,
      form.price && figure(form.price),
    ],
    [words.area, form.area],
  ];
  if (!form.buyer)
    return [[words.seller, named(form.seller)], [words.origin, words.origins[form.seller.origin]], ...goods];
  const shared: Field[] = [
    [words.match, form.match],
    ...party(words.seller, words.sellerHolder, form.seller),
    ...party(words.buyer, words.buyerHolder, form.buyer),
    ...goods,
    [words.point, form.point],
  ];
  const { notification, performed } = form;
  if (form.kind === "delivery-notice") {
    return [...shared, [words.notification, notification && `${notification.id}, ${notification.date}`]];
  }
  const part = `${words.part} ${performed ? weight(performed) : "____________"}`;
  return [
    ...shared,
    [words.outcome, { stack: [choice(words.whole, !performed), choice(part, !!performed)] }],
    [words.procedure, { stack: PROCEDURES.map((name) => choice(words.procedures[name], name === form.procedure)) }],
  ];
}

function choice(label: string, chosen: boolean): Content {
  const mark = { text: chosen ? "[X]" : "[   ]", width: 22 };
  return { columns: [mark, { text: label }], bold: chosen, marginBottom: 2 };
}

/** The font has Latin, Greek and Cyrillic. Any other letter is shown by its code point, not as an empty box. */
function printable(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    .replace(
      /[^ -\u017f\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0384-\u03ce\u0400-\u0482\u048a-\u0513\u1ea0-\u1ef9–—‘’‚“”„…€№]/gu,
      (letter) => `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`,
    );
}
