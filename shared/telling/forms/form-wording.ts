const en = {
  titles: {
    "notification-notice": "Notification notice",
    "delivery-notice": "Delivery notice",
    "notice-of-performance": "Notice of performance",
  },
  statements: {
    "notification-notice":
      "The seller will deliver the quantity above against its futures sales, in sound and merchantable condition, with duties and taxes paid. It undertakes to follow the clearing rules.",
    "delivery-notice":
      "The seller will deliver the quantity above to the buyer at the point named, and the buyer will take it. Both undertake to follow the clearing rules.",
    "notice-of-performance":
      "Seller and buyer confirm that each has done what it owed the other, as marked above. The clearing house then returns their margins, has no further part in this delivery, and no longer guarantees it.",
  },
  returns: {
    "notification-notice": "Use one notice for each origin and delivery area. Send it to the clearing house",
    "delivery-notice":
      "The seller signs first. The buyer signs, copies the seller, and sends the original to the clearing house",
    "notice-of-performance": "Send the original, signed and sealed by both, to the clearing house",
  },
  by: "by",
  onPayment: "on the day of payment",
  future: "Futures contract on",
  match: "Matching number",
  seller: "Selling clearing member",
  buyer: "Buying clearing member",
  sellerHolder: "Seller's order-giver",
  buyerHolder: "Buyer's order-giver",
  origin: "Origin",
  origins: { house: "house", client: "client" },
  month: "Delivery month",
  lots: "Number of lots",
  quantity: "Net quantity",
  price: "Price",
  per: "per",
  area: "Delivery area",
  point: "Delivery and loading point",
  notification: "Notification notice and date",
  outcome: "Performance",
  whole: "In full",
  part: "In part, for",
  procedure: "Procedure",
  procedures: { "clearing-house": "The clearing house's procedure", alternative: "Alternative: a commercial contract" },
  place: "Place",
  date: "Date",
  signature: "Signature and seal",
  decimalMark: ".",
};

const fr: typeof en = {
  titles: {
    "notification-notice": "Avis de notification",
    "delivery-notice": "Avis de livraison",
    "notice-of-performance": "Avis d'exécution",
  },
  statements: {
    "notification-notice":
      "Le vendeur livrera la quantité ci-dessus au titre de ses ventes à terme, en qualité saine, loyale et marchande, droits et taxes acquittés. Il s'engage à respecter les règles de compensation.",
    "delivery-notice":
      "Le vendeur livrera à l'acheteur la quantité ci-dessus au point indiqué, et l'acheteur en prendra livraison. Tous deux s'engagent à respecter les règles de compensation.",
    "notice-of-performance":
      "Le vendeur et l'acheteur confirment avoir rempli leurs obligations réciproques, comme indiqué ci-dessus. La chambre restitue alors leurs couvertures, n'intervient plus dans cette livraison et cesse de la garantir.",
  },
  returns: {
    "notification-notice": "Établissez un avis par origine et par zone de livraison. Envoyez-le à la chambre",
    "delivery-notice":
      "Le vendeur signe le premier. L'acheteur signe, lui adresse une copie et envoie l'original à la chambre",
    "notice-of-performance": "Envoyez l'original à la chambre, avec les deux signatures et cachets,",
  },
  by: "au plus tard le",
  onPayment: "le jour du paiement",
  future: "Contrat à terme sur",
  match: "Numéro de rapprochement",
  seller: "Adhérent vendeur",
  buyer: "Adhérent acheteur",
  sellerHolder: "Donneur d'ordres du vendeur",
  buyerHolder: "Donneur d'ordres de l'acheteur",
  origin: "Origine",
  origins: { house: "maison", client: "client" },
  month: "Mois de livraison",
  lots: "Nombre de lots",
  quantity: "Quantité nette",
  price: "Prix",
  per: "par",
  area: "Zone de livraison",
  point: "Point de livraison et de chargement",
  notification: "Avis de notification et date",
  outcome: "Exécution",
  whole: "Totale",
  part: "Partielle, pour",
  procedure: "Procédure",
  procedures: { "clearing-house": "Procédure de la chambre", alternative: "Alternative : contrat commercial" },
  place: "Lieu",
  date: "Date",
  signature: "Signature et cachet",
  decimalMark: ",",
};

export const FORM_WORDING = { en, fr };
export type FormWording = typeof en;
