reading-repeats = La ligne { $row } répète exactement la ligne { $original }{ $count ->
    [1] { "" }
   *[other] , avec { $count } répétitions exactes en tout
  }. { $addUp ->
    [yes] Les lignes répétées s'additionnent : supprimez celles qui ont été envoyées deux fois.
   *[no] Une répétition ne compte qu'une fois.
  }
reading-rival = Les colonnes { $heading } et { $rival } pourraient toutes deux être { $key }, et c'est { $heading } qui est lue. Pour lire l'autre, déclarez-la sous columns: dans le paramétrage du flux.
reading-lookalike-holder = La colonne { $heading } n'est pas lue : chaque compte client est donc son propre détenteur. Pour la lire comme holder, déclarez-la sous columns: dans le paramétrage du flux.
reading-lookalike-long = La colonne { $heading } n'est pas lue : les lots acheteurs viennent donc d'une autre colonne. Pour la lire comme long, déclarez-la sous columns: dans le paramétrage du flux.
reading-lookalike-time = La colonne { $heading } n'est pas lue : une date seule désigne donc la clôture de ce jour. Pour dater des positions en cours de journée, écrivez la date et l'heure dans une même colonne.
reading-unended = La ligne { $row } n'a pas de fin de ligne. Si le fichier a été tronqué à cet endroit, il peut manquer des chiffres sous { $heading }.
reading-weekly = L'échéance { $text } est lue comme { $expiry } : elle se compense donc avec le reste de ce mois.
reading-expiry-date = L'échéance { $text } n'est pas un dernier jour de négociation de { $contract } : elle est donc lue comme son propre mois, { $expiry }.
reading-midnight = L'heure 00:00:00, comme dans { $text }, est lue comme une date seule, soit la clôture de ce jour.
reading-placeholder = { $value } est lu comme un nom : ses lignes s'additionnent et se compensent comme celles d'une même personne. S'il désigne un total, écartez ses lignes avec drop: dans le paramétrage du flux. S'il signifie l'absence de détenteur, donnez-lui l'alias "".
reading-negative-shorts = Tous les chiffres sous { $heading } sont négatifs, et sont lus comme autant de lots vendeurs.
reading-unsigned = Aucun chiffre sous { $heading } n'est négatif : toutes les positions sont donc acheteuses. Si une autre colonne donne le sens, déclarez-la sous columns: dans le paramétrage du flux.
reading-no-account-type = Il n'y a pas de colonne account_type : chaque ligne est donc lue comme celle d'un client. Les comptes maison ne se compensent pas entre eux.
reading-report-without-type = Le rapport de la ligne { $row } n'a pas d'AcctTyp. Ces rapports sont lus comme ceux d'un client.
reading-dates = { $member } a des lignes datées du { DATE($from) } au { DATE($to) }. Toutes s'additionnent, comme ses positions du { DATE($to) }.
reading-no-strike = La ligne { $row } est une option sans prix d'exercice. Ces lignes se compensent comme une seule série, ce qui peut masquer un dépassement.
reading-hidden = Les lignes masquées, comme la ligne { $row }, comptent comme les autres.
reading-sheets = Seule la feuille { $sheet } est lue, et non { $others }.
