case-closed-badge = Clos
case-procedure-alternative-headline = clos selon la procédure alternative
case-procedure-alternative-action = la procédure alternative s'applique. Les parties livrent à leurs conditions, et la garantie de la chambre a pris fin.
case-procedure-alternative-reason = L'avis d'exécution date du { $when }.
case-procedure-badge = Procédure
case-procedure-clearing-house-headline = la procédure de la chambre s'applique
case-procedure-clearing-house-action = la procédure de la chambre s'applique. Chaque partie verse les frais de gestion et la couverture de livraison.
case-procedure-clearing-house-reason = Aucun avis d'exécution n'était enregistré le { $when }.
case-performed-headline = exécuté et clos
case-performed-action = l'avis d'exécution a clos le rapprochement le { $when }.

case-loading-badge = Chargement
case-loading-headline = { $late ->
    [yes] chargement de { LOTS($lots) } le { $soon } (préavis tardif)
   *[no] chargement de { LOTS($lots) } le { $soon }
  }
case-loading-action = { $seller ->
    [yes] tenez { LOTS($lots) } à disposition à { $place }, le { $starts }.
   *[no] présentez votre transport pour { LOTS($lots) } à { $place }, le { $starts }.
  }
case-loading-given = L'acheteur a donné son préavis le { $when }.
case-loading-late = C'est tardif : il était dû pour le { $due }. Convenez de l'heure avec l'autre partie, ou faites donner un nouveau préavis.

case-rejection-badge = Rejet
case-rejection-headline = documents rejetés
case-rejection-action = l'acheteur a rejeté les documents.
case-rejection-present-again = Présentez-les de nouveau pour le { $by }.
case-rejection-no-payment = Aucun paiement n'est dû avant leur acceptation.
case-grounds = Les motifs :

case-acceptance-badge = Acceptation
case-acceptance-headline = documents acceptés
case-acceptance-headline-sum = documents acceptés, { $sum } à payer
case-acceptance-pay = les documents sont acceptés. Payez { $sum } pour le { $by }.
case-acceptance-buyer-pays = les documents sont acceptés. L'acheteur doit payer { $sum }.
case-acceptance-goods = la marchandise
case-acceptance-reason = { $tacit ->
    [yes] Aucun rejet n'était enregistré le { $when }.
   *[no] L'acheteur les a acceptés le { $when }.
  } La propriété est transférée au paiement.

case-no-effect-badge = Hors délai
case-aside-headline-no-effect = votre fait { $fact } est hors délai
case-aside-action-no-effect = votre fait { $fact } du { $when } est hors délai. Il est enregistré, et ne change rien.
case-correction-badge = Correction
case-aside-headline-retraction = fait { $fact } retiré
case-aside-action-retraction = ne tenez pas compte du message sur le fait { $fact } du { $when }. Il a été retiré.


case-hindrance-badge = Force majeure
case-hindrance-headline = force majeure sur { LOTS($lots) }
case-hindrance-action = { $party } invoque la force majeure. Le chargement de { LOTS($lots) } est suspendu jusqu'à la fin de l'empêchement.
case-hindrance-expected = Il devrait durer jusqu'au { DAY($day) }.
case-hindrance-limit = S'il dure au-delà du { DAY($day) }, le contrat est résilié pour ces lots. La force majeure peut être contestée devant l'arbitre.
case-hindrance-end-headline = fin de l'empêchement, reprise le { DAY($resumes) }
case-hindrance-end-action = reprenez le { DAY($resumes) }. Un chargement échu entre-temps peut avoir lieu jusqu'au { DAY($until) }, sans pénalité.
case-hindrance-ended = L'empêchement a pris fin le { $when }.
case-termination-badge = Résiliation
case-termination-headline = résilié pour { LOTS($lots) }
case-termination-headline-sum = résilié pour { LOTS($lots) }, { $sum } à régler
case-termination-action = la force majeure entraîne la résiliation du contrat pour { LOTS($lots) }.
case-termination-not-loaded = Ces lots ne seront pas chargés.
case-termination-fair-value = Le marché fixe une juste valeur. Le vendeur paie l'écart si elle dépasse le cours de compensation, et l'acheteur si elle lui est inférieure.


case-default-badge = Défaut
case-default = { $who ->
    [you] vous êtes
    [seller] le vendeur est
   *[buyer] l'acheteur est
  } en défaut sur { LOTS($lots) }
case-default-authorised = { case-default }, remplacement autorisé
case-default-quality = { case-default }, pour la qualité
case-default-quality-action = { case-default-quality }. Réglez le litige à l'amiable ou par arbitrage.
case-default-quality-collateral = La chambre conserve les garanties des deux parties jusqu'à un accord ou une sentence arbitrale, et au paiement de la pénalité par le vendeur.
case-default-you-may = { case-default }. Vous pouvez { $defaulter ->
    [seller] acheter
   *[buyer] vendre
  } la marchandise sur le marché physique jusqu'au { $by }.
case-default-other-may = { case-default }. { $defaulter ->
    [seller] L'acheteur peut désormais acheter la marchandise ailleurs.
   *[buyer] Le vendeur peut désormais vendre la marchandise ailleurs.
  }
case-default-unauthorised = { case-default }. { $defaulter ->
    [seller] L'acheteur doit être autorisé par la chambre à acheter ailleurs.
   *[buyer] Le vendeur doit être autorisé par la chambre à vendre ailleurs.
  }
case-default-collateral = La chambre réalise les garanties du défaillant pour payer la pénalité, toute perte sur le remplacement et les frais justifiés.
case-default-settled = le défaut est réglé
