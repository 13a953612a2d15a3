## The position limit.

position-name = limite de position
position-statement = Ce dépassement vous oblige à adresser à la chambre un état détaillé des positions nettes de vos donneurs d'ordres ({ $source }).

## Its explanation.

position-account = Le compte { $account } est aussi contrôlé seul, car l'article 4 vise chaque compte.
position-step = À partir de la clôture du { DATE($date) } ({ $label }), la limite est de { $percent } % de { $figure } = { $limit }.
position-cash = Le contrat est réglé en espèces : la limite est de { $limit } chaque jour.
position-figure = { $assumed ->
    [yes] { LOTS($figure) }, chiffre reconduit pour { $expiry }
   *[no] { LOTS($figure) }
  }
position-expiry = échéance
position-misprint = { $expiry }, imprimée { $misprint }
position-ramp = dégressivité
position-falls = { $startPercent } % à J-{ $days }, moins { $stepPercent } % par jour jusqu'à 100 %
position-early = avis appliqué par avance
position-lists-expiry = il cite cette échéance
position-end-of-day = fin de journée

## Remarks on its notices.

position-unfinished = Sa limite est encore à { $percent } % le dernier jour de négociation : le chiffre lui-même ne s'applique jamais. Vérifiez ramp.
position-dropped = Il omet { $contracts } : aucune limite de position à partir du { DATE($from) }. Si les chiffres antérieurs valent toujours, citez-les, ou indiquez amends.
position-notice-missing = Il remplace { $replaces }, qui n'est pas chargé : l'avis { $earlier } en tient lieu jusqu'au { DATE($until) }.
