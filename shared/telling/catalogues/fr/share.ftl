## The limits on a share of open interest.

share-name = limite d'emprise
share-name-on-expiry-day = limite d'emprise du jour d'échéance
share-inform = En vertu de l'article 6, vous devez répondre aux demandes d'information de la chambre.
share-remedy = { $whose ->
    [own] Sauf dérogation, réduisez votre position propre.
    [clients] Sauf dérogation, n'acceptez plus que des ordres de dénouement de tout donneur d'ordres en cause.
   *[either] Sauf dérogation, réduisez votre position propre, ou n'acceptez plus que des ordres de dénouement de tout donneur d'ordres en cause.
  }
share-reached = La position atteint { $percent } % de la position de place : en vertu de l'article 6, vous devez répondre aux demandes d'information de la chambre.
share-when-reached = À partir de { $percent } % de la position de place, l'article 6 vous oblige à répondre aux demandes d'information de la chambre.

## Their explanation.

share-series-net = Chaque série se compense chez un même détenteur, jamais entre deux détenteurs.
share-legs = { $side ->
    [long] { $calls } en achats de calls + { $puts } en ventes de puts = { $lots } dans le sens acheteur.
   *[short] { $calls } en ventes de calls + { $puts } en achats de puts = { $lots } dans le sens vendeur.
  }
share-all-expiries = Toutes les échéances encore négociées se compensent entre elles.
share-one-day = La limite s'applique toute la journée du { DATE($day) }, et aucun autre jour.
share-none-given = Aucune position de place n'est fournie pour le { DATE($day) } ni pour un jour antérieur.
share-too-old = La dernière position de place, du { DATE($date) }, a plus de { $days } { $days ->
    [one] jour
   *[other] jours
  } de négociation.
share-not-above = La position de place, { $lots }, ne dépasse pas { $above }.
share-above = La position de place, { $lots }, dépasse { $above }.
share-rounded = { $percent } % de { $lots }, arrondis au lot inférieur, font { $limit }.
share-figure = { $percent } % de la position de place, si elle dépasse { LOTS($above) }
share-market = marché
share-no-entry = { $market }, la classe étant absente du référentiel
share-interest = position de place
share-given = { LOTS($lots) } le { DATE($date) }
share-greatest-age = ancienneté maximale
share-days = { $days } { $days ->
    [one] jour
   *[other] jours
  } de négociation

## Remarks on their notices.

share-unused = Aucun contrat n'est sur le marché { $market } : l'avis ne limite rien. Corrigez market.
share-misspelt = Son marché est { $market } : il échappe aux limites de { $meant }. Écrivez-le en minuscules.
