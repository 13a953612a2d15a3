goods-title-production-date = Date de production
goods-title-shelf-life = Durée de conservation
goods-title-batches = Lots de fabrication
goods-title-plant = Sites de production
goods-title-loading-rate = Cadence de chargement
goods-title-loading-window = Créneau de chargement

goods-answer-negative = négatif
goods-answer-yes = oui
goods-figure = { $figure }
goods-at-least = au moins { $figure }
goods-at-most = au plus { $figure }
goods-range = de { $from } à { $to }
goods-in-unit = { $figure } { $unit }
goods-months = { $months } mois à compter de la production
goods-rate = au moins { $figure } { $unit }/heure
goods-pace = { $weight } en { $minutes } minutes
goods-window = { $hours } heures à compter de l'heure notifiée

goods-file = une description de la marchandise
goods-unknown-item = Ce paramètre est inconnu.
goods-unknown-item-cure = Écrivez l'un des suivants : { $known }.
goods-unknown-answer = Cette réponse est inconnue.
goods-unknown-answer-cure = { $answer ->
    [yes] Écrivez oui ou non.
   *[negative] Écrivez négatif ou positif.
  }
goods-not-a-weight = Ce n'est pas un nombre.
goods-not-a-weight-cure = Écrivez 6 ou 6,025.
goods-not-a-figure = Ce n'est pas un nombre.
goods-not-a-figure-cure = { $hasUnit ->
    [yes] Écrivez un nombre en { $unit }, par exemple 12 ou <10.
   *[no] Écrivez un nombre, par exemple 12 ou <10.
  }
goods-negative = Cette valeur ne peut pas être négative.
goods-negative-cure = Vérifiez le nombre.
