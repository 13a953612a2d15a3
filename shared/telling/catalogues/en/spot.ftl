## The limits on the spot month and on the other months.

spot-name = spot-month limit
spot-name-of-others = limit on the other months

## Their explanation.

spot-others-net = All months but the spot month net together.
spot-level = On { DATE($date) } the spot month is { $spot }, and the limit is { $limit }.
spot-stepped = On { DATE($date) } the spot month is { $spot }, and the limit is { $limit }, from { $days } { $count ->
    [calendar-days] calendar days
   *[trading-days] trading days
  } before it ends.

## Remarks on their notices.

spot-overlap = It runs to { DATE($until) }, but notice { $next } takes { $contract } over on { DATE($from) }.
spot-apart = It ends on { DATE($until) }, and { $contract } has no limit until notice { $next } begins on { DATE($from) }.
