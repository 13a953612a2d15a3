## Trouble with a member's files. A headline goes in the subject, an action is the first line, and the why follows.

feed-title = Positions of { $member }, feed { $feed }
feed-latest = Latest positions
feed-as-of = as of { $time }
feed-follow-up = Follow up with { $member }: "{ $action }"

feed-late-headline = { $problem ->
    [missing] Positions of { DAY($day) } are missing (feed { $feed }), due { $due }
   *[late] Positions of { DAY($day) } are late (feed { $feed }), due { $due }
  }
feed-late-action = Send the positions of { DAY($day) } now. They were due by { $due }.
feed-late-why = { $problem ->
    [missing] The file is missing.
   *[late] The file is late.
  } Until it comes, the checks use older positions and cannot see a new breach.

feed-never-filed-headline = No positions have ever come (feed { $feed }), due { $due }
feed-never-filed-action = Send your first positions file now. It was due by { $due }.
feed-never-filed-why = Nothing on this feed is checked until it comes. If you hold nothing, send a row of zeros.


# $by is format-by, or feed-stale-passed.
feed-stale-headline = { $market }: send today's positions { $by }
feed-stale-action = Send your current positions in { $market } { $by }.
feed-stale-passed = now (the cut-off, { $time }, has passed)
feed-stale-why = Sellers are tested against the minimum delivery quantity at that time. Without a newer file, your latest positions decide, as if unchanged.

feed-cleared-headline = Positions received on feed { $feed }
feed-cleared-action = No action is needed: newer positions have come on feed { $feed }.
feed-cleared-why = The data problem is cleared, and the checks use the new file.

feed-ended-headline = Reminders for feed { $feed } have ended
feed-ended-action = The reminders for feed { $feed } have ended, although the positions did not come.
feed-ended-why = { $problem ->
    [stale] The time for which they were needed has passed.
   *[other] The feed is no longer expected.
  }

feed-refused-title = File refused
feed-refused-headline = File refused: { $file }
feed-refused-action = Correct { $file } and send it again now. It was refused.
feed-refused-why = Nothing in it was used: the checks still run on the file before. The reason:
feed-refused-rows-action = Correct these rows of { $file } and send the positions again now. They were refused.
feed-refused-rows-why = None of these positions were used: their checks still run on the file before. The file was taken for other members. The reason:
feed-refused-file = File
feed-refused-received = Received
