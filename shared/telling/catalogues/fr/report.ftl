report-name = Rapport lotwatch
report-period = du { DAY($first) } au { DAY($last) }
report-never-judged = Aucun contrôle n'a porté sur ces jours.
report-last-judged = Dernier contrôle le { $time }.
report-zone = Les heures sont dans le fuseau { $zone }.
report-open-breaches = Manquements en cours
report-all-breaches = Manquements sur la période
report-open-warnings = Préalertes en cours
report-open-data-problems = Anomalies de données
report-all = Tous
report-search = Recherche
report-search-hint = détenteur, échéance, manquement…

report-contract = Contrat
report-left-out = Non affichés : { $count }. Réduisez la période, ou utilisez --member.

report-episodes = Épisodes
report-episodes-worst = Gravité
report-episodes-asked = Action demandée
report-episodes-opened = Ouvert le
report-episodes-outcome = Suite
report-episodes-open = Ouvert
report-episodes-acknowledged = Pris en compte par { $by }
report-episodes-escalation = Escalade
report-episodes-reminders = Rappels : { $count }

report-uses = Utilisation des limites
report-uses-note = Dernières positions de chaque jour, face à la limite de la clôture. Y figurent les détenteurs proches d'une limite ou tenus de réduire, et les cinq premiers de chaque marché.
report-uses-holder = Détenteur
report-uses-last-day = Dernier jour
report-uses-position = Position
report-uses-headroom = Disponible
report-uses-use = Utilisation
report-uses-peak = Maximum

report-ramps = Limites dégressives
report-ramps-key = Les marches sont la limite à chaque clôture. La ligne est la position, en pointillé si elle est reconduite. Un carré marque un jour de dépassement.
report-ramps-within = Limite respectée chaque jour.
report-ramps-over = { $projected ->
    [yes] À position inchangée, en dépassement dès le { $date } ({ $label }).
   *[no] En dépassement le { $date } ({ $label }).
  }
report-ramps-assumed = La limite est présumée.

report-deadlines = Dates limites
report-deadlines-note = Celles de la période, et des dix jours de bourse suivants.
report-deadlines-when = Date
report-deadlines-what = Objet
report-deadlines-lots = Lots
report-deadlines-half-day = Demi-séance : clôture à { $close }
report-deadlines-to-come = À venir

report-feeds = État des flux
report-feeds-feed = Flux
report-feeds-rows = Lignes
report-feeds-files = Fichiers
report-feeds-problems = Incidents
report-feeds-at-end = En fin de période
report-feeds-sound = Aucun incident ouvert
report-feeds-nothing-filed = Aucun fichier

report-refusals = Fichiers refusés
report-refusals-received = Reçu le
report-refusals-file = Fichier
report-refusals-why = Motif

report-mails = Messages
report-mails-routine = Afficher les rappels quotidiens et l'état du service
report-mail-sent = envoyé
report-mail-delivered = remis
report-mail-unsent = EN ATTENTE
report-mail-undelivered = NON REMIS
