# Option classes need no entry: one that no contract places on another market is a MONEP class.
format: 1
contracts:
  - code: FCE
    name: { en: CAC 40 future, fr: Future CAC 40 }
    market: monep
    settlement: cash
    symbols: { bloomberg: CF, reuters: FCE }
    lastTradingDay: { day: third-friday, roll: previous, time: "16:00", basis: outside }
