briefing-title = { $overAll ->
    [yes] { DAY($day) }, tous adhérents
   *[no] { DAY($day) }
  }
briefing-action = { $busy ->
    [yes] À traiter : { $state }.
   *[no] Ce matin : { $state }.
  }
briefing-due-today = { $count } { $count ->
    [one] date limite aujourd'hui
   *[other] dates limites aujourd'hui
  }
briefing-no-positions = aucune position reçue
briefing-no-alert = aucune alerte ouverte
briefing-as-of = Chiffres à positions inchangées. Les plus anciennes sont arrêtées le { $time }.
briefing-more = Et { $count } de plus.

briefing-members = Adhérents en alerte : { $troubled } sur { $all }
briefing-column-breaches = Manq.
briefing-column-warnings = Préal.
briefing-column-data = Données
briefing-alerts = Alertes ouvertes

briefing-limits = Limites à la clôture du jour
briefing-no-limits = Aucune position n'est soumise à une limite aujourd'hui.
briefing-column-position = Position
briefing-column-lots = Lots
briefing-column-room = Dispo.
briefing-side-long = achat
briefing-side-short = vente
briefing-room = Dispo. : lots pouvant encore être ajoutés. Un chiffre négatif est à solder.
briefing-file-lines = { $file } compte { $count } lignes.
briefing-left-out = Positions plus petites omises : { $count }.

briefing-reductions = Réductions nécessaires, jour par jour
briefing-first-reduction = Soldez { LOTS($lots) } { $by }.
briefing-step = { $lots } le { $day }
briefing-later-reductions = Puis avant chaque clôture : { $steps }. Au total, { LOTS($total) }.

briefing-deadlines = Dates limites jusqu'au { DAY($until) }
briefing-half-day = demi-séance, clôture à { $close }
briefing-data = Anomalies de données
