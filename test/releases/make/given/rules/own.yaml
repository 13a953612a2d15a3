# Examples only: none of this is listed or published anywhere.
format: 1
calendars:
  - { id: euronext, closed: [2017-06-09] }
  - { id: example-ended, name: A calendar that has run out, zone: Europe/Paris, years: [2015, 2016] }
contracts:
  - code: XOAT
    name: Example oats
    market: example
    source: Example oats specification
    settlement: physical
    months: [3, 6, 9, 12]
    lastTradingDay: { day: 14, roll: previous, time: "12:00" }
    lot: { size: 50, unit: tonne }
    currency: EUR
    timetables: [expiry, ramp, example-oats]
  - code: XRYE
    name: { en: Example rye, fr: Seigle d'exemple }
    market: example
    calendar: example-ended
    settlement: cash
    lastTradingDay: { day: 15, roll: previous }
timetables:
  - id: example-oats
    deadlines:
      - id: storage-certificate
        party: seller
        days: -3
        time: "11:00"
        title: Storage certificate
        action: Send the clearing house a storage certificate for each lot sold.
      - id: stock-count
        party: clearing-house
        days: -3
        time: "11:00"
        title: Stock count
        action: Count the oats in store.
notices:
  - id: example-oats
    rule: position-limit
    source: Example Clearing Notice 1 (not real figures)
    from: 2017-02-01
    amends: true
    limits:
      - { contract: XOAT, lots: 100 }
  - id: example-spot-month
    rule: spot-month
    source: Example spot-month limits (not real figures)
    from: 2017-01-01
    until: 2017-03-31
    count: trading-days
    limits:
      - contract: EDW
        spotMonth:
          lots: 1000
          steps: [{ daysBefore: 12, lots: 500 }]
        otherMonths: { lots: 2000 }
