format-count = { $count }
format-lots = { $count } { $count ->
    [one] lot
   *[other] lots
  }
format-date = { DATETIME($day, day: "2-digit", month: "2-digit", year: "numeric") }
format-day = { DATETIME($day, weekday: "short") } { format-date }
format-short-day = { DATETIME($day, day: "2-digit") } { DATETIME($day, month: "short") }
format-clock = { $hour }h{ $minute }

# Follows "le" or "du".
format-time = { format-day } à { $clock }
format-by = avant { $clock } le { format-day }
format-by-today = avant { $clock } aujourd'hui, { format-day }
format-city = { $name ->
    [Athens] Athènes
    [Brussels] Bruxelles
    [Copenhagen] Copenhague
    [Lisbon] Lisbonne
    [London] Londres
    [Singapore] Singapour
    [Vienna] Vienne
    [Warsaw] Varsovie
   *[other] { $city }
  }
format-zone = heure { $initial ->
    [A] d'{ $city }
    [E] d'{ $city }
    [I] d'{ $city }
    [O] d'{ $city }
    [U] d'{ $city }
   *[other] de { $city }
  }

format-labelled = { $label } : { $value }
format-citation = { $source }, article { $articles }
format-article-range = { $first } à { $last }
format-article-pair = { $first } et { $last }
format-stamp = { format-date } à { format-clock } ({ $place })
