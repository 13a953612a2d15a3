## Numbers, days and times. $day is text such as 2017-02-17.

format-count = { $count }
format-lots = { $count } { $count ->
    [one] lot
   *[other] lots
  }
format-date = { $day }
format-day = { DATETIME($day, weekday: "short") } { format-date }
format-short-day = { DATETIME($day, day: "2-digit") } { DATETIME($day, month: "short") }
format-clock = { $hour }:{ $minute }
format-time = { $clock } on { format-day }
format-by = by { $clock } on { format-day }
format-by-today = by { $clock } today, { format-day }

# $name is the last part of a time zone's name, and $city the same with spaces.
format-city = { $name ->
   *[other] { $city }
  }
format-zone = { $initial ->
   *[other] { $city } time
  }

## What any text may need.

format-labelled = { $label }: { $value }
format-citation = { $source }, article { $articles }
format-article-range = { $first } to { $last }
format-article-pair = { $first } and { $last }
format-stamp = { format-date } { format-clock } { $place }
