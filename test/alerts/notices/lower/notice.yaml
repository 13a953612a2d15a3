notices:
  - id: example-lower
    rule: position-limit
    source: Example notice of a lower limit
    from: 2024-07-24
    amends: true
    limits: [{ contract: ECO, lots: 1000, everyExpiry: true }]
