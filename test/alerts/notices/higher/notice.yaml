notices:
  - id: example-higher
    rule: position-limit
    source: Example notice of a higher limit
    from: 2024-07-24
    amends: true
    limits: [{ contract: ECO, lots: 9000, everyExpiry: true }]
