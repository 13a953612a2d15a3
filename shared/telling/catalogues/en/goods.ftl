## The check of a lot against chapters 3 and 8.

goods-title-production-date = Date of production
goods-title-shelf-life = Shelf life
goods-title-batches = Production batches
goods-title-plant = Production plants
goods-title-loading-rate = Loading rate
goods-title-loading-window = Loading window

goods-answer-negative = negative
goods-answer-yes = yes
goods-figure = { $figure }
goods-at-least = at least { $figure }
goods-at-most = at most { $figure }
goods-range = { $from } to { $to }
goods-in-unit = { $figure } { $unit }
goods-months = { $months } months from production
goods-rate = at least { $figure } { $unit }/hour
goods-pace = { $weight } in { $minutes } minutes
goods-window = { $hours } hours from the notified time

goods-file = a description of goods
goods-unknown-item = This item is not known.
goods-unknown-item-cure = Write one of { $known }.
goods-unknown-answer = This answer is not known.
goods-unknown-answer-cure = { $answer ->
    [yes] Write yes or no.
   *[negative] Write negative or positive.
  }
goods-not-a-weight = This is not a number.
goods-not-a-weight-cure = Write 6 or 6.025.
goods-not-a-figure = This is not a number.
goods-not-a-figure-cure = { $hasUnit ->
    [yes] Write a figure in { $unit }, such as 12 or <10.
   *[no] Write a figure, such as 12 or <10.
  }
goods-negative = This cannot be negative.
goods-negative-cure = Check the figure.
