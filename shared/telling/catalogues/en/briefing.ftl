## The morning briefing. $state is a list such as "1 breach, 2 deadlines today". Column headings must fit a phone.

briefing-title = { $overAll ->
    [yes] { DAY($day) }, all members
   *[no] { DAY($day) }
  }
briefing-action = { $busy ->
    [yes] To see to: { $state }.
   *[no] This morning: { $state }.
  }
briefing-due-today = { $count } { $count ->
    [one] deadline today
   *[other] deadlines today
  }
briefing-no-positions = no positions received
briefing-no-alert = no open alert
briefing-as-of = The figures hold if unchanged since the positions, of which the oldest are as of { $time }.
briefing-more = And { $count } more.

briefing-members = Members with open alerts: { $troubled } of { $all }
briefing-column-breaches = Breaches
briefing-column-warnings = Warnings
briefing-column-data = Data
briefing-alerts = Open alerts

briefing-limits = Limits at today's close
briefing-no-limits = No position is under a limit today.
briefing-column-position = Position
briefing-column-lots = Lots
briefing-column-room = Room
briefing-side-long = long
briefing-side-short = short
briefing-room = Room is what may still be added. Below zero, that many lots must go.
briefing-file-lines = { $file } has { $count } lines.
briefing-left-out = Smaller ones left out: { $count }.

briefing-reductions = Reductions needed, day by day
briefing-first-reduction = Close { LOTS($lots) } { $by }.
briefing-step = { $lots } on { $day }
briefing-later-reductions = Then by each close: { $steps }. In all, { LOTS($total) }.

briefing-deadlines = Deadlines to { DAY($until) }
briefing-half-day = half day, closes at { $close }
briefing-data = Data problems
