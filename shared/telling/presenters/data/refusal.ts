import type { RefusalTopic } from "../../../watching/topics/topics.ts";
import { clipped, facts, paragraph, sentences } from "../../blocks/blocks.ts";
import type { Presenter } from "../../blocks/presenter.ts";
import { inLanguage } from "../../language/wording.ts";
import { forWhom } from "./feed.ts";

export const refusal: Presenter<RefusalTopic> = {
  gist({ topic }, reader) {
    const { both } = reader;
    const file = clipped(topic.file, 120);
    const words = {
      headline: both(`File refused: ${file}`, `Fichier refusé : ${file}`),
      action: both(
        `Correct ${file} and send it again now. It was refused.`,
        `Corrigez ${file} et renvoyez-le sans délai. Il a été refusé.`,
      ),
    };
    const { headline, action } = forWhom(topic.member, words, reader);
    const entry = { head: action, text: clipped(inLanguage(topic.wording ?? topic.message, reader.language), 400) };
    return { headline, title: both("File refused", "Fichier refusé"), action, entry };
  },

  details({ topic }, { both, time, language }) {
    return [
      ...paragraph(
        sentences(
          both(
            "Nothing in it was used: the checks still run on the file before.",
            "Rien n'en a été retenu : les contrôles portent toujours sur le fichier précédent.",
          ),
          both("The reason:", "Le motif :"),
        ),
      ),
      { type: "quote", text: clipped(inLanguage(topic.wording ?? topic.message, language), 4_000) },
      facts([both("File", "Fichier"), clipped(topic.file, 1_100)], [both("Received", "Reçu"), time(topic.receivedAt)]),
    ];
  },

  figures: ({ topic }) => ({ cause: topic.message }),
};
