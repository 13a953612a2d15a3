broker-no-member = C'est un relevé de courtier, qui ne désigne aucun adhérent.
broker-no-member-cure = Ajoutez constants: { "{" } member: VOTRE-CODE { "}" } au paramétrage du flux.
broker-no-positions = C'est un relevé de courtier sans section de positions ouvertes.
broker-no-positions-cure = Ajoutez Open Positions au relevé ou à la requête. Pour un adhérent sans position, envoyez une ligne de zéros.
broker-cut-off = Le relevé est tronqué.
broker-cut-off-cure = Renvoyez le fichier complet.
broker-few-statements = Le fichier ne contient que { $count } { $count ->
    [one] relevé
   *[other] relevés
  }.
broker-few-statements-cure = { broker-cut-off-cure }
broker-no-total = Le relevé s'arrête à la ligne { $row }, au milieu des positions ouvertes et sans total : il est peut-être tronqué. { broker-cut-off-cure }
broker-stray-row = Cette ligne ne relève pas de l'en-tête qui la précède.
broker-stray-row-cure = Envoyez le relevé tel que le courtier l'a produit.
