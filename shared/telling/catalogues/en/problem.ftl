## How a refusal lists its problems.

problem-one = { $file } is refused. { $lines }
problem-several = { $file } is refused, with { $count } problems:{ "\u000A  " }{ $lines }
problem-lines = { $above }{ "\u000A  " }{ $line }
problem-more = And { $count } more { $count ->
    [one] problem
   *[other] problems
  }.
problem-unplaced = { $fault } { $cure }
problem-placed = { $place }: { $fault } { $cure }
problem-row = Row { $row }
problem-column = { $first ->
    [yes] Column
   *[no] column
  } { $column }
problem-value = { $first ->
    [yes] Value
   *[no] value
  } { $value }
