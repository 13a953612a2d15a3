## What a user should know about how a file was read.

reading-repeats = Row { $row } is an exact repeat of row { $original }{ $count ->
    [1] { "" }
   *[other] , with { $count } exact repeats in all
  }. { $addUp ->
    [yes] Repeated rows add up: remove any that was sent twice.
   *[no] A repeat is counted once.
  }
reading-rival = Both { $heading } and { $rival } could be { $key }, and { $heading } is read. To read the other, name it under columns: in the feed's mapping.
reading-lookalike-holder = The column { $heading } is not read, so each client account is its own holder. To read it as holder, name it under columns: in the feed's mapping.
reading-lookalike-long = The column { $heading } is not read, so long lots come from another column. To read it as long, name it under columns: in the feed's mapping.
reading-lookalike-time = The column { $heading } is not read, so a bare date means that day's close. To date positions within a day, write the date and the time in one column.
reading-unended = Row { $row } has no line end. If the file was cut off there, its { $heading } may lack digits.
reading-weekly = The expiry { $text } is read as { $expiry }, so it nets with the rest of that month.
reading-expiry-date = The expiry { $text } is not a last trading day of { $contract }, so it is read as its own month, { $expiry }.
reading-midnight = A time of 00:00:00, as in { $text }, is read as a bare date: that day's close.
reading-placeholder = { $value } is read as a name, so its rows add up and net as one party's. If it marks a total, drop: its rows in the feed's mapping. If it means no holder, give it the alias "".
reading-negative-shorts = Every figure under { $heading } is negative, and is read as that many lots short.
reading-unsigned = No figure under { $heading } is negative, so every position is long. If another column gives the side, name it under columns: in the feed's mapping.
reading-no-account-type = There is no account_type column, so every row is read as a client's. House accounts are not netted together.
reading-report-without-type = The report on line { $row } has no AcctTyp. Such reports are read as a client's.
reading-dates = { $member } has rows dated from { $from } to { $to }. They all add up, as its positions of { $to }.
reading-no-strike = Row { $row } is an option with no strike. Such rows net as one series, which can hide a breach.
reading-hidden = Hidden rows, such as row { $row }, count like any other.
reading-sheets = Only the sheet { $sheet } is read, and not { $others }.
