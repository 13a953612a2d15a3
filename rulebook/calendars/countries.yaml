# Countries of loading, with their nationwide public holidays from date-holidays. Each was compared with Python's
# holidays 0.93, and a comment settles or states each difference. A delivery point can name its region and closures.
format: 1
calendars:
  - { id: AT, name: Austria, zone: Europe/Vienna, years: [2015, 2041], holidays: { country: AT } }
  - { id: BE, name: Belgium, zone: Europe/Brussels, years: [2015, 2041], holidays: { country: BE } }
  # 26 December, the Monday after a holiday that falls on a weekend, and days off by decree.
  - id: BG
    name: Bulgaria
    zone: Europe/Sofia
    years: [2015, 2041]
    holidays: { country: BG, rules: ["12-26"] }
    closed:
      [
        2015-01-02,
        2015-03-02,
        2015-09-21,
        2015-12-31,
        2016-03-04,
        2016-05-23,
        2016-09-05,
        2016-09-23,
        2017-01-02,
        2017-05-08,
        2017-12-27,
        2018-03-05,
        2018-05-07,
        2018-09-24,
        2019-03-04,
        2019-09-23,
        2020-05-25,
        2020-09-07,
        2020-12-28,
        2021-05-04,
        2021-12-27,
        2021-12-28,
        2022-01-03,
        2022-05-02,
        2022-12-27,
        2022-12-28,
        2023-01-02,
        2023-05-08,
        2023-12-27,
        2024-03-04,
        2024-09-23,
        2025-05-26,
        2025-09-08,
        2025-12-31,
        2026-01-02,
        2026-05-25,
        2026-09-07,
        2026-12-28,
        2027-05-04,
        2027-12-27,
        2027-12-28,
        2028-01-03,
        2028-05-08,
        2028-12-27,
        2029-03-05,
        2029-05-07,
        2029-09-24,
        2030-03-04,
        2030-09-23,
        2031-05-26,
        2031-09-08,
        2032-05-04,
        2032-12-27,
        2032-12-28,
        2033-01-03,
        2033-05-02,
        2033-12-27,
        2033-12-28,
        2034-01-02,
        2034-05-08,
        2034-12-27,
        2035-03-05,
        2035-05-07,
        2035-09-24,
        2036-05-26,
        2036-09-08,
        2037-05-25,
        2037-09-07,
        2037-12-28,
        2038-05-03,
        2038-12-27,
        2038-12-28,
        2039-01-03,
        2039-05-02,
        2039-12-27,
        2039-12-28,
        2040-01-02,
        2040-03-05,
        2040-05-08,
        2040-09-24,
        2041-03-04,
        2041-09-23,
      ]
  # Differs: Good Friday, Easter Monday, Whit Monday and 26 December are cantonal, and closed here since most cantons
  # keep them.
  - { id: CH, name: Switzerland, zone: Europe/Zurich, years: [2015, 2041], holidays: { country: CH } }
  - { id: CY, name: Cyprus, zone: Asia/Nicosia, years: [2015, 2041], holidays: { country: CY } }
  # Good Friday is a holiday from 2016 on.
  - id: CZ
    name: Czechia
    zone: Europe/Prague
    years: [2015, 2041]
    holidays: { country: CZ }
    open: [2015-04-03]
  - { id: DE, name: Germany, zone: Europe/Berlin, years: [2015, 2041], holidays: { country: DE } }
  - { id: DK, name: Denmark, zone: Europe/Copenhagen, years: [2015, 2041], holidays: { country: DK } }
  - { id: EE, name: Estonia, zone: Europe/Tallinn, years: [2015, 2041], holidays: { country: EE } }
  # When Christmas is a Sunday, each region decides on the Monday.
  - id: ES
    name: Spain
    zone: Europe/Madrid
    years: [2015, 2041]
    holidays: { country: ES }
    open: [2016-12-26, 2022-12-26, 2033-12-26, 2039-12-26]
  # Midsummer Eve and Christmas Eve are not working days.
  - id: FI
    name: Finland
    zone: Europe/Helsinki
    years: [2015, 2041]
    holidays: { country: FI, rules: ["friday after 06-19", "12-24"] }
  - { id: FR, name: France, zone: Europe/Paris, years: [2015, 2041], holidays: { country: FR } }
  - { id: GB, name: England, zone: Europe/London, years: [2015, 2041], holidays: { country: GB, state: ENG } }
  # 1 May is moved when it falls around Easter. Years to come follow that custom.
  - id: GR
    name: Greece
    zone: Europe/Athens
    years: [2015, 2041]
    holidays: { country: GR }
    closed: [2021-05-04, 2022-05-02, 2027-05-04, 2032-05-04, 2033-05-02, 2038-05-03, 2039-05-02]
  - { id: HR, name: Croatia, zone: Europe/Zagreb, years: [2015, 2041], holidays: { country: HR } }
  # Bridge days, as far as they are decreed. The Saturdays worked in exchange are no business days under the notice.
  - id: HU
    name: Hungary
    zone: Europe/Budapest
    years: [2015, 2041]
    holidays: { country: HU }
    closed:
      [
        2015-01-02,
        2015-08-21,
        2015-12-24,
        2016-03-14,
        2016-10-31,
        2018-03-16,
        2018-04-30,
        2018-10-22,
        2018-11-02,
        2018-12-24,
        2018-12-31,
        2019-08-19,
        2019-12-24,
        2019-12-27,
        2020-08-21,
        2020-12-24,
        2021-12-24,
        2022-03-14,
        2022-10-31,
        2024-08-19,
        2024-12-24,
        2024-12-27,
        2025-05-02,
        2025-10-24,
        2025-12-24,
        2026-01-02,
        2026-08-21,
        2026-12-24,
      ]
  # A holiday of one year.
  - id: IE
    name: Ireland
    zone: Europe/Dublin
    years: [2015, 2041]
    holidays: { country: IE }
    closed: [2022-03-18]
  - { id: IT, name: Italy, zone: Europe/Rome, years: [2015, 2041], holidays: { country: IT } }
  - { id: LT, name: Lithuania, zone: Europe/Vilnius, years: [2015, 2041], holidays: { country: LT } }
  - { id: LU, name: Luxembourg, zone: Europe/Luxembourg, years: [2015, 2041], holidays: { country: LU } }
  # Holidays of one year.
  - id: LV
    name: Latvia
    zone: Europe/Riga
    years: [2015, 2041]
    holidays: { country: LV }
    closed: [2018-07-09, 2018-09-24, 2023-07-10]
  - { id: MT, name: Malta, zone: Europe/Malta, years: [2015, 2041], holidays: { country: MT } }
  # Differs: Good Friday and Liberation Day are open here, since they carry no general day off.
  - { id: NL, name: Netherlands, zone: Europe/Amsterdam, years: [2015, 2041], holidays: { country: NL } }
  # A holiday of one year.
  - id: PL
    name: Poland
    zone: Europe/Warsaw
    years: [2015, 2041]
    holidays: { country: PL }
    closed: [2018-11-12]
  # Three holidays were suspended until 2016.
  - id: PT
    name: Portugal
    zone: Europe/Lisbon
    years: [2015, 2041]
    holidays: { country: PT }
    open: [2015-06-04, 2015-10-05, 2015-12-01]
  - { id: RO, name: Romania, zone: Europe/Bucharest, years: [2015, 2041], holidays: { country: RO } }
  - { id: SE, name: Sweden, zone: Europe/Stockholm, years: [2015, 2041], holidays: { country: SE } }
  # A holiday of one year.
  - id: SI
    name: Slovenia
    zone: Europe/Ljubljana
    years: [2015, 2041]
    holidays: { country: SI }
    closed: [2023-08-14]
  # 8 May and 15 September are holidays again after 2026. 2018 had one of its own.
  - id: SK
    name: Slovakia
    zone: Europe/Bratislava
    years: [2015, 2041]
    holidays: { country: SK, rules: ["05-08 since 2027", "09-15 since 2027"] }
    closed: [2018-10-30]
