## One step that a party owes in a match. $about names the match, and $title the step.

obligation-open-headline = { $title }, { $soon }
obligation-open-action = { $by }: { $task }
obligation-met-headline = { $title } was in time
obligation-met-action = nothing more to do. It was done at { $done }, in time.
obligation-late-badge = Done late
obligation-late-headline = { $title } was done late
obligation-late-action = done at { $done }, and recorded as late. It was due by { $due }.
obligation-void-headline = { $title } is no longer overdue
obligation-void-action = "{ $title }" is no longer due by { $due }, because the match has moved on.
obligation-missed-badge = Missed
obligation-missed-headline = { $title } overdue since { $soon }
obligation-missed-action = overdue since { $due }. Act now: { $task }
obligation-missed-chase = chase { AND($debtors) }. "{ $title }" was due by { $due }.
obligation-debtors = { AND($debtors) }
obligation-digest = Meet the delivery deadlines below. The next is { $due }.

obligation-loading-notified = Loading is notified for { $time }.
obligation-consequence-open = If it is missed: { $consequence }
obligation-consequence-missed = What follows: { $consequence }
obligation-right = This is a right: to let it pass is no default.
obligation-record-it = Nothing on record meets it. If it was done, record it with the time at which it was done.
