problem-one = Le fichier { $file } est refusé. { $lines }
problem-several = Le fichier { $file } est refusé, pour { $count } anomalies :{ "\u000A  " }{ $lines }
problem-lines = { $above }{ "\u000A  " }{ $line }
problem-more = Et { $count } { $count ->
    [one] autre anomalie
   *[other] autres anomalies
  }.
problem-unplaced = { $fault } { $cure }
problem-placed = { $place } : { $fault } { $cure }
problem-row = Ligne { $row }
problem-column = { $first ->
    [yes] Colonne
   *[no] colonne
  } { $column }
problem-value = { $first ->
    [yes] Valeur
   *[no] valeur
  } { $value }
