# Every firm and address here is an example.
format: 1
sender: alerts@clearing.example
operators: [risk@clearing.example]
operatorBriefing: true
rules: rules
retentionYears: 100
reminders: { daysBefore: [], hoursBefore: [2] }
members:
  - id: ALPHA
    name: Alpha Example Clearing
    recipients: [ops@alpha.example]
    escalation: [compliance@alpha.example]
    fallback: [desk@alpha.example]
    feeds: {}
    groups: [{ id: MILLS, holders: [MILL-2, MILL-3] }]
  - id: BETA
    recipients: [ops@beta.example]
    language: fr
    zone: Europe/London
    briefing: true
    feeds: {}
  - id: GAMMA
    name: Gamma Example Markets
    recipients: [ops@gamma.example]
    feeds: {}
  - id: DELTA
    recipients: [ops@delta.example]
    briefing: true
    feeds: {}
  - id: ZETA
    recipients: [ops@zeta.example, invalid@zeta.example, { address: gone@zeta.example, kinds: [data, breach] }]
    briefing: true
    feeds: { main: {}, options: { due: "08:30" }, metals: {} }
exemptions:
  - reference: EX-1
    member: ALPHA
    holder: HEDGER
    contract: EBM
    rule: position-limit
    side: long
    expiry: 201703
    limit: 4500
    from: 2017-02-01
    until: 2017-03-10
  - { reference: EX-2, member: BETA, holder: OATS-2, contract: XOAT, limit: 150, from: 2017-02-01, until: 2017-03-20 }
delivery:
  seed: 1
  defaultPoint: P2
  areas: [East]
  points:
    P1: { area: North, country: NL }
    P2: { area: South, country: FR }
