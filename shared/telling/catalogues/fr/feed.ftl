feed-title = Positions { $member }, flux { $feed }
feed-latest = Dernières positions
feed-as-of = arrêtées le { $time }
feed-follow-up = Relancez { $member } : « { $action } »

feed-late-headline = { $problem ->
    [missing] Positions du { DAY($day) } manquantes (flux { $feed }), attendues le { $due }
   *[late] Positions du { DAY($day) } en retard (flux { $feed }), attendues le { $due }
  }
feed-late-action = Envoyez sans délai les positions du { DAY($day) }. Elles étaient attendues le { $due }.
feed-late-why = { $problem ->
    [missing] Le fichier est manquant.
   *[late] Le fichier est en retard.
  } Dans l'attente, les contrôles portent sur d'anciennes positions et ne peuvent détecter un nouveau dépassement.

feed-never-filed-headline = Aucun fichier reçu (flux { $feed }), le premier était attendu le { $due }
feed-never-filed-action = Envoyez sans délai votre premier fichier de positions. Il était attendu le { $due }.
feed-never-filed-why = Dans l'attente, rien n'est contrôlé sur ce flux. Si vous n'avez aucune position, envoyez une ligne à zéro.


feed-stale-headline = { $market } : envoyez les positions du jour { $by }
feed-stale-action = Envoyez vos positions à jour sur { $market } { $by }.
feed-stale-passed = sans délai (l'heure limite du { $time } est passée)
feed-stale-why = La quantité minimale des vendeurs est contrôlée à cette heure. Faute de fichier plus récent, vos dernières positions font foi.

feed-cleared-headline = Positions reçues sur le flux { $feed }
feed-cleared-action = Aucune action requise : de nouvelles positions sont arrivées sur le flux { $feed }.
feed-cleared-why = Le problème de données est levé, et les contrôles utilisent le nouveau fichier.

feed-ended-headline = Fin des rappels pour le flux { $feed }
feed-ended-action = Les rappels pour le flux { $feed } prennent fin, bien que les positions ne soient pas arrivées.
feed-ended-why = { $problem ->
    [stale] L'heure pour laquelle elles étaient requises est passée.
   *[other] Ce flux n'est plus attendu.
  }

feed-refused-title = Fichier refusé
feed-refused-headline = Fichier refusé : { $file }
feed-refused-action = Corrigez { $file } et renvoyez-le sans délai. Il a été refusé.
feed-refused-why = Rien n'en a été retenu : les contrôles portent toujours sur le fichier précédent. Le motif :
feed-refused-rows-action = Corrigez ces lignes de { $file } et renvoyez les positions sans délai. Elles ont été refusées.
feed-refused-rows-why = Aucune de ces positions n'a été retenue : leurs contrôles portent toujours sur le fichier précédent. Le fichier a été accepté pour les autres adhérents. Le motif :
feed-refused-file = Fichier
feed-refused-received = Reçu
