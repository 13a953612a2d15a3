## The minimum delivery quantity.

minimum-name = quantité minimale de livraison
minimum-close-by = Un vendeur défaillant doit solder sa position au plus tard le { $time }.
minimum-too-late = Le délai pour la solder vous-même a expiré le { $time }.
minimum-liquidation = La chambre de compensation peut la liquider d'office à partir du { $time }.

## Its explanation.

minimum-step = À partir du { WHEN($cutOff) }, toute position vendeuse doit être d'au moins { LOTS($lots) }.
minimum-cut-off = heure limite
minimum-tested-on = assiette
minimum-each-holder = la position nette de chaque détenteur
minimum-buyer = Le minimum ne vise que les vendeurs : la position est conforme.
minimum-met = Avec { $lots }, le minimum est atteint : la position est conforme.
