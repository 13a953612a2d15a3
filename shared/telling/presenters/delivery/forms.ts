import { type Form, fileNameOf } from "../../../judgement/delivery/views/forms.ts";
import type { Topic } from "../../../watching/topics/topics.ts";
import { paragraph } from "../../blocks/blocks.ts";
import type { Enclosure, Presenter } from "../../blocks/presenter.ts";

/** Attaches a topic's forms as PDFs, ahead of its other files, and says so on its card. */
export function withForms<About extends Topic & { readonly forms?: readonly Form[] }>(
  presenter: Presenter<About>,
): Presenter<About> {
  return {
    ...presenter,

    details(item, reader) {
      const files = (item.topic.forms ?? []).map(fileNameOf);
      const attached = files.length > 0 && reader.say("delivery-attached", { files });
      const blocks = presenter.details(item, reader);
      return [...blocks.slice(0, -1), ...paragraph(attached), ...blocks.slice(-1)];
    },

    enclosures(items, reader) {
      const forms = new Map(items.flatMap(({ topic }) => topic.forms ?? []).map((form) => [fileNameOf(form), form]));
      const files = [...forms].map(
        ([filename, form]): Enclosure => ({
          filename,
          contentType: "application/pdf",
          content: async () => (await import("../../forms/form-pdf.ts")).formPdf(form, reader.language, reader.at),
        }),
      );
      return [...files, ...(presenter.enclosures?.(items, reader) ?? [])];
    },
  };
}
