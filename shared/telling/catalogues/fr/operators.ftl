operators-heartbeat-title = État quotidien du service
operators-heartbeat-headline = État du service : adhérents { $members }, manquements en cours { $breaches }, messages en attente { $unsent }
operators-heartbeat-action = { $unsent ->
    [0] lotwatch fonctionne, et aucun message n'est en attente.
   *[other] Cherchez pourquoi des messages sont en attente : des adhérents ne sont pas prévenus.
  }
operators-heartbeat-breaches = Manquements
operators-heartbeat-warnings = Préalertes
operators-heartbeat-unknown = Non contrôlés
operators-heartbeat-data = Anomalies de données
operators-heartbeat-unsent = Messages en attente
operators-heartbeat-note = Ce message arrive chaque matin. S'il manque, lotwatch est arrêté.

operators-undelivered-title = Message non remis
operators-undelivered-headline = { $member } n'a pas reçu : { $subject }
operators-undelivered-action = Transmettez sans délai le message { $reference } à { $member } par un autre moyen. Sa remise à { $to } a échoué.
operators-undelivered-why = Motif
operators-undelivered-detail = Détail
operators-undelivered-addresses = Adresses
operators-undelivered-subject = Objet
operators-undelivered-text = Texte complet
operators-failure-refused = Le service de messagerie l'a refusé
operators-failure-bounce = Il est revenu en erreur
operators-failure-complaint = Un destinataire l'a signalé comme indésirable
operators-failure-reject = Le service de messagerie l'a accepté, puis rejeté

operators-mend-title = À corriger
operators-mend-many = Comblez ces { $count } lacunes dans les données de lotwatch.
operators-mended-headline = N'est plus le cas : { $headline }
operators-mended-action = Aucune action requise. Ce n'est plus le cas : { $headline }.

operators-calendar-ends-headline = Le calendrier { $calendar } s'arrête le { DAY($last) }
operators-calendar-ends-action = Prolongez le calendrier { $calendar } dans vos propres règles.
operators-calendar-ends-why = Au-delà, aucune limite ni date limite ne peut être calculée.

operators-notice-ends-headline = { $source } s'arrête le { DAY($last) } pour { $contracts }
operators-notice-ends-action = Chargez dans vos propres règles l'avis qui succède à { $source }.
operators-notice-ends-why = Au-delà, les limites sont présumées d'après d'anciens chiffres, ou absentes.

operators-limit-assumed-headline = { $market } : la limite de { LOTS($limit) } est présumée (assumed)
operators-limit-assumed-action = Chargez l'avis qui fixe la limite du contrat { $market }.
operators-limit-assumed-why = { $source } ne cite pas cette échéance : les adhérents sont contrôlés sur un chiffre reconduit.

operators-no-open-interest-headline = { $contract } : aucune position de place reçue
operators-no-open-interest-since = { $contract } : aucune position de place reçue depuis le { DAY($latest) }
operators-no-open-interest-action = Fournissez sans délai la position de place du contrat { $contract }.
operators-no-open-interest-why = Dans l'attente, aucune limite d'emprise ne peut y être contrôlée.

operators-member-failed-headline = { $member } n'a pas pu être contrôlé
operators-member-failed-action = Cherchez sans délai pourquoi le contrôle de l'adhérent { $member } a échoué.
operators-member-failed-why = L'adhérent ne reçoit aucune alerte tant qu'un contrôle n'aboutit pas. Chaque passage réessaie.

operators-test-title = Test
operators-test-headline = Message de test de lotwatch
operators-test-action = Aucune action requise : ceci est un test.
operators-test-why = Les messages de lotwatch parviennent à cette adresse.
