fix-no-report = C'est du XML sans rapport de position (PosRpt).
fix-no-report-cure = Envoyez des positions en FIXML, en CSV ou en .xlsx.
fix-not-wanted = Il contient des positions.
fix-not-wanted-cure = Donnez { $kind }.
fix-short-batch = L'envoi contient { $count } { $count ->
    [one] message
   *[other] messages
  }.
fix-short-batch-cure = Transmettez l'envoi complet.
fix-few-reports = Le fichier ne contient que { $count } { $count ->
    [one] rapport
   *[other] rapports
  }.
fix-few-reports-cure = Envoyez-les tous dans un seul fichier.
fix-second-sitting = Les rapports précédents de l'adhérent portent sur { $first }, et ses positions compteraient deux fois.
fix-second-sitting-cure = N'envoyez que l'un des deux, ou choisissez-le avec keep: dans le paramétrage du flux.
fix-request-failed = La demande de positions a échoué.
fix-request-failed-cure = Redemandez le rapport.
fix-amends = Ce rapport en remplace ou en annule un autre.
fix-amends-cure = Envoyez toutes les positions dans leur état actuel.
fix-no-right = Cette option ne précise pas put ou call.
fix-no-right-cure = Indiquez son PutCall.
fix-several-closings = Il y a plusieurs quantités de clôture (FIN).
fix-several-closings-cure = N'en donnez qu'une.
fix-net-alone = La quantité de clôture (FIN) n'est qu'un solde net.
fix-net-alone-cure = Indiquez ses Long et Short.
fix-no-closing = Il n'y a pas de quantité de clôture, et celle d'ouverture ne peut pas la remplacer.
fix-no-closing-cure = Ajoutez <Qty Typ="FIN">.
fix-second-report = Le rapport de la ligne { $first } donne déjà cette position, avec d'autres lots.
fix-second-report-cure = Envoyez un seul rapport par compte et par instrument.
fix-no-message = C'est du FIX sans rapport de position (35=AP).
fix-no-message-cure = Envoyez les rapports de position.
fix-as-sent = Envoyez les messages tels qu'ils ont été reçus, sans changer leur texte, leurs fins de ligne ni leur encodage.
fix-wrong-length = Le corps du message fait { $count } { $count ->
    [one] octet
   *[other] octets
  } : il a donc été tronqué ou modifié.
fix-wrong-length-cure = { fix-as-sent }
fix-wrong-checksum = La somme de contrôle du message est { $sum } : il a donc été modifié.
fix-wrong-checksum-cure = { fix-as-sent }
fix-fragment = Un message FIX a perdu son début ou sa fin : le fichier est tronqué ou endommagé.
fix-fragment-cure = { fix-as-sent }
