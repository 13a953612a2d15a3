## What is amiss with a broker's statement.

broker-no-member = It is a broker's statement, which names no member.
broker-no-member-cure = Add constants: { "{" } member: YOUR-MEMBER { "}" } to the feed's mapping.
broker-no-positions = It is a broker's statement with no section of open positions.
broker-no-positions-cure = Add Open Positions to the statement or the query. For a member with no positions, send one row of zeros.
broker-cut-off = The statement is cut off.
broker-cut-off-cure = Send the whole file again.
broker-few-statements = The file holds only { $count } { $count ->
    [one] statement
   *[other] statements
  }.
broker-few-statements-cure = { broker-cut-off-cure }
broker-no-total = The statement ends on row { $row }, among its open positions and with no total, so it may be cut off. { broker-cut-off-cure }
broker-stray-row = This row does not belong under the header above it.
broker-stray-row-cure = Send the statement as the broker wrote it.
