## The position limit.

position-name = position limit
position-statement = It also obliges you to send the clearing house a statement of your order-givers' net positions ({ $source }).

## Its explanation.

position-account = Account { $account } is judged alone as well, since Article 4 speaks of each account.
position-step = From the close of { DATE($date) } ({ $label }) the limit is { $percent }% of { $figure } = { $limit }.
position-cash = The contract is cash-settled, so the limit is { $limit } on every day.
position-figure = { $assumed ->
    [yes] { LOTS($figure) }, carried over to { $expiry }
   *[no] { LOTS($figure) }
  }
position-expiry = expiry
position-misprint = { $expiry }, printed as { $misprint }
position-ramp = ramp
position-falls = { $startPercent }% at D-{ $days }, less { $stepPercent }% a day to 100%
position-early = notice used early
position-lists-expiry = it lists this expiry
position-end-of-day = end of day

## Remarks on its notices.

position-unfinished = Its ramp ends at { $percent }% on the last trading day, so the figure itself never applies. Check ramp.
position-dropped = It leaves out { $contracts }: no position limit from { DATE($from) }. If the earlier figures still hold, list them, or set amends.
position-notice-missing = It replaces { $replaces }, which is not loaded, so notice { $earlier } stands in until { DATE($until) }.
