import { shareOf, type Use } from "../../../judgement/engine/use.ts";
import { marketCode, type Reader } from "../../language/reader.ts";
import { escaped } from "../../markup/markup.ts";
import { held, percentOf, ruleName } from "../../presenters/findings/terms.ts";
import { on, small, tableSection } from "../parts/page-parts.ts";
import type { Report } from "../parts/report.ts";

export function usesSection({ uses }: Report, reader: Reader): string {
  const { both, count } = reader;
  const meter = (use: Use): string =>
    `<svg class="meter${use.position > use.limit ? " full" : ""}" aria-hidden="true"><rect height="9" width="${Math.min(100, Math.round(shareOf(use) * 100))}%"/></svg><span class="percent">${percentOf(use.position, Math.max(1, use.limit), reader)}</span>`;
  return tableSection(
    {
      id: "use",
      title: both("Use of limits", "Utilisation des limites"),
      note: both(
        "Each day's last positions against the limit at that close. It lists every holder that is near a limit or has to reduce, and the five largest in each market.",
        "Dernières positions de chaque jour, face à la limite de la clôture. Y figurent les détenteurs proches d'une limite ou tenus de réduire, et les cinq premiers de chaque marché.",
      ),
      headings: [
        both("Member", "Adhérent"),
        both("Contract", "Contrat"),
        both("Holder", "Détenteur"),
        both("Last day", "Dernier jour"),
        ["Position"],
        [both("Limit", "Limite")],
        [both("Headroom", "Disponible")],
        [both("Use", "Utilisation")],
        [both("Peak", "Maximum")],
      ],
    },
    uses,
    ({ latest, peak }) => ({
      member: latest.member,
      contracts: [latest.contract],
      cells: [
        escaped(latest.member),
        escaped(marketCode(latest)) + small(ruleName(latest.rule, reader)),
        escaped(latest.holder),
        on(latest.date, reader),
        held(latest.position, latest.side, reader),
        count(latest.limit) +
          small(latest.assumed && both("assumed", "présumée")) +
          small(latest.exemption) +
          small(
            latest.limitDate > latest.date &&
              both(`from ${latest.limitDate}`, `dès le ${reader.date(latest.limitDate)}`),
          ),
        count(latest.limit - latest.position),
        meter(latest),
        meter(peak) + small(reader.date(peak.date)),
      ],
    }),
    reader,
  );
}
