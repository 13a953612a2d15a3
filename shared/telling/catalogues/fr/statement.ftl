## The statement of net positions that a breach calls for.

statement-headline = { $market } : envoyez l'état des positions nettes
statement-badge = État à fournir
statement-action = Vérifiez l'état des positions nettes { $market } ci-joint, et adressez-le sans délai à la chambre.
statement-column-holder = Donneur d'ordres
statement-column-long = Achat
statement-column-short = Vente
statement-column-net = Net
statement-all-lines = Le fichier contient les { $count } lignes.
statement-unnamed = Un compte de clients non identifiés n'a pas de position nette : ajoutez sa ventilation par client avant l'envoi.
statement-file = Fichier
statement-break-down = Clients non identifiés : une ligne par client
