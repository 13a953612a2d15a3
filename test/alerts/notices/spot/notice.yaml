notices:
  - id: example-spot
    rule: spot-month
    source: Example spot-month notice
    from: 2024-01-01
    limits: [{ contract: ECO, spotMonth: { lots: 1000 }, otherMonths: { lots: 50000 } }]
