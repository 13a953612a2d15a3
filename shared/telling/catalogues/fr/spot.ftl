## The limits on the spot month and on the other months.

spot-name = limite de l'échéance rapprochée
spot-name-of-others = limite des autres échéances

## Their explanation.

spot-others-net = Toutes les échéances, sauf l'échéance rapprochée, se compensent entre elles.
spot-level = Le { DATE($date) }, l'échéance rapprochée est { $spot }, et la limite est de { $limit }.
spot-stepped = Le { DATE($date) }, l'échéance rapprochée est { $spot }, et la limite est de { $limit }, à partir de J-{ $days } en { $count ->
    [calendar-days] jours calendaires
   *[trading-days] jours de négociation
  }.

## Remarks on their notices.

spot-overlap = Il court jusqu'au { DATE($until) }, mais l'avis { $next } le remplace pour { $contract } dès le { DATE($from) }.
spot-apart = Il prend fin le { DATE($until) }, et { $contract } reste sans limite jusqu'à l'entrée en vigueur de l'avis { $next }, le { DATE($from) }.
