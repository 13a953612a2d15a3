## The limits on a share of open interest.

share-name = share of open interest
share-name-on-expiry-day = share of open interest on expiry day
share-inform = Under Article 6 you must answer the clearing house's requests for information.
share-remedy = { $whose ->
    [own] Unless it grants a derogation, reduce your own position.
    [clients] Unless it grants a derogation, accept only closing orders from any client responsible.
   *[either] Unless it grants a derogation, reduce your own position, or accept only closing orders from any client responsible.
  }
share-reached = The position has reached { $percent }% of open interest, so under Article 6 you must answer the clearing house's requests for information.
share-when-reached = From { $percent }% of open interest, Article 6 obliges you to answer the clearing house's requests for information.

## Their explanation.

share-series-net = Each series nets within one holder, and never between two.
share-legs = { $side ->
    [long] { $calls } long calls + { $puts } short puts = { $lots } on the long side.
   *[short] { $calls } short calls + { $puts } long puts = { $lots } on the short side.
  }
share-all-expiries = All expiries that still trade net together.
share-one-day = The limit applies all through { DATE($day) }, and on no other day.
share-none-given = No open interest is given for { DATE($day) } or earlier.
share-too-old = The latest open interest, of { DATE($date) }, is more than { $days } trading days old.
share-not-above = Open interest of { $lots } is not above { $above }.
share-above = Open interest of { $lots } is above { $above }.
share-rounded = { $percent }% of { $lots }, rounded down, is { $limit }.
share-figure = { $percent }% of open interest above { LOTS($above) }
share-market = market
share-no-entry = { $market }, as the class has no entry
share-interest = open interest
share-given = { LOTS($lots) } on { DATE($date) }
share-greatest-age = greatest age
share-days = { $days } trading days

## Remarks on their notices.

share-unused = No contract is on the market { $market }, so it limits nothing. Correct market.
share-misspelt = Its market is { $market }, so the limits of { $meant } miss it. Write it in lower case.
