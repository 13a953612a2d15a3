## The top of the page.

report-name = lotwatch report
report-period = { DAY($first) } to { DAY($last) }
report-never-judged = No run had judged these days.
report-last-judged = Last judged at { $time }.
report-zone = Times are in { $zone }.
report-open-breaches = Open breaches
report-all-breaches = Breaches in all
report-open-warnings = Open warnings
report-open-data-problems = Open data problems
report-all = All
report-search = Search
report-search-hint = holder, expiry, breach…

## Any section.

report-contract = Contract
report-left-out = Not shown: { $count }. Report on fewer days, or with --member.

report-episodes = Episodes
report-episodes-worst = At worst
report-episodes-asked = What was asked
report-episodes-opened = Opened
report-episodes-outcome = Outcome
report-episodes-open = Open
report-episodes-acknowledged = Acknowledged by { $by }
report-episodes-escalation = Escalation
report-episodes-reminders = Reminders: { $count }

report-uses = Use of limits
report-uses-note = Each day's last positions against the limit at that close. It lists every holder that is near a limit or has to reduce, and the five largest in each market.
report-uses-holder = Holder
report-uses-last-day = Last day
report-uses-position = Position
report-uses-headroom = Headroom
report-uses-use = Use
report-uses-peak = Peak

report-ramps = Falling limits
report-ramps-key = The steps are the limit at each close. The line is the position, dashed where it is carried forward. A square is a day over the limit.
report-ramps-within = Within the limit on every day.
report-ramps-over = { $projected ->
    [yes] If unchanged, over the limit from { $date } ({ $label }).
   *[no] Over the limit on { $date } ({ $label }).
  }
report-ramps-assumed = The limit is assumed.

report-deadlines = Deadlines
report-deadlines-note = Those of the period, and of the ten trading days after it.
report-deadlines-when = When
report-deadlines-what = Deadline
report-deadlines-lots = Lots
report-deadlines-half-day = Half day: closes at { $close }
report-deadlines-to-come = To come

report-feeds = Feed health
report-feeds-feed = Feed
report-feeds-rows = Rows
report-feeds-files = Files
report-feeds-problems = Problems
report-feeds-at-end = At the end
report-feeds-sound = No open problem
report-feeds-nothing-filed = Nothing filed

report-refusals = Files refused
report-refusals-received = Received
report-refusals-file = File
report-refusals-why = Why

report-mails = Mails
report-mails-routine = Show daily reminders and heartbeats
report-mail-sent = sent
report-mail-delivered = delivered
report-mail-unsent = NOT SENT YET
report-mail-undelivered = NOT DELIVERED
