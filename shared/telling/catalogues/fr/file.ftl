file-is-folder = { $path } est un dossier. Indiquez un fichier qui s'y trouve.
file-not-there = Le fichier { $path } n'existe pas. Vérifiez son nom et son dossier.
file-forbidden = { $path } ne peut pas être lu. Vérifiez ses droits d'accès.
file-locked = { $path } est verrouillé. Fermez-le dans le programme qui l'a ouvert.

file-send-again = Renvoyez le fichier complet.
file-other-format = C'est { $format ->
    [xls] un ancien classeur Excel (.xls), ou un classeur protégé par mot de passe
    [pdf] un document PDF
    [archive] une archive autre que gzip
    [parquet] un fichier Parquet
   *[json] du JSON
  }.
file-other-format-cure = Enregistrez-le en CSV, en .xlsx ou en FIXML.
file-bad-gzip = Le fichier gzip est { $cut ->
    [yes] tronqué
   *[no] endommagé
  }.
file-bad-gzip-cure = { file-send-again }
file-bad-utf16 = Son texte UTF-16 est tronqué ou endommagé.
file-bad-utf16-cure = { file-send-again }
file-zero-byte = Il contient un octet nul : le fichier est endommagé, ou n'est pas du texte.
file-zero-byte-cure = Enregistrez-le de nouveau en CSV, en .xlsx ou en FIXML.
file-open-quote = Un guillemet n'est jamais refermé : le fichier est tronqué, ou ce guillemet est en trop.
file-open-quote-cure = Refermez ou supprimez le guillemet, ou renvoyez le fichier complet.
file-stray-quote = Un guillemet s'ouvre ici, et se referme au milieu d'une cellule, plus bas.
file-stray-quote-cure = { file-open-quote-cure }
file-doctype = Il contient un DOCTYPE, qui pourrait déclarer des entités, or celles-ci ne sont jamais développées.
file-doctype-cure = Supprimez le DOCTYPE. S'il s'agit d'une page web, enregistrez le tableau en CSV ou en .xlsx.
file-bad-xml = Le XML est { $cut ->
    [yes] tronqué
   *[no] endommagé
  } ({ $reason }).
file-bad-xml-cure = { file-send-again }
file-too-many = Il y a plus de { $limit } { $things ->
    [columns] colonnes
    [members] adhérents
    [accounts] comptes
    [series] séries
    [nesting] niveaux d'imbrication
    [merged] cellules fusionnées
    [sheets] feuilles
    [parts] parties dans le classeur
    [texts] textes distincts
    [styles] styles de cellule
   *[rows] lignes
  }, ce qui est la limite.
file-too-many-cure = Vérifiez que c'est le bon fichier, ou scindez-le par adhérent ou par flux.
file-too-large = { $what ->
    [file] Le fichier
    [unpacked] Décompressé, il
    [workbook] Le classeur
   *[part] Sa partie { $what }
  } dépasse la limite de { $limit } Mo.
file-too-large-cure = Retirez les colonnes qui ne sont pas lues, ou scindez-le par adhérent ou par flux.
file-over-capacity = { $what ->
    [workbookBytes] Le classeur dépasse { $limit } Mo
    [accounts] Il y a plus de { $limit } comptes
    [series] Il y a plus de { $limit } séries
   *[rows] Il y a plus de { $limit } lignes
  }, ce qui est le maximum pour les { $memory } Mo de mémoire de ce déploiement.
file-over-capacity-cure = Scindez-le par adhérent, ou demandez à l'exploitation de déployer avec plus de mémoire.
file-too-long = { $what ->
    [field] Un champ
    [element] Un élément
   *[row] La ligne
  } dépasse la limite de { $limit } octets.
file-too-long-cure = Cherchez un guillemet jamais refermé, ou des fins de ligne manquantes.
file-bad-workbook = Le classeur est tronqué ou endommagé.
file-bad-workbook-cure = Enregistrez-le de nouveau, et envoyez le fichier complet.
file-other-zip = C'est une archive zip, mais pas un classeur .xlsx.
file-other-zip-cure = Décompressez-la, ou enregistrez en .xlsx ou en CSV. Pour compresser un fichier, utilisez gzip.
file-no-sheet = Le classeur n'a pas de feuille { $sheet }, seulement { $sheets }.
file-no-sheet-cure = Renommez la feuille, ou corrigez sheet: dans le paramétrage du flux.
file-several-sheets = Plusieurs feuilles pourraient être celle à lire : { $sheets }.
file-several-sheets-cure = Mettez toutes les lignes sur une seule feuille, ou indiquez sheet: dans le paramétrage du flux.
