## Why a FIX position report cannot be used, and beside each fault its cure.

fix-no-report = It is XML with no position report (PosRpt).
fix-no-report-cure = Send FIXML positions, CSV or .xlsx.
fix-not-wanted = It holds positions.
fix-not-wanted-cure = Give { $kind }.
fix-short-batch = The batch holds { $count } { $count ->
    [one] message
   *[other] messages
  }.
fix-short-batch-cure = Send the whole batch.
fix-few-reports = The file holds only { $count } { $count ->
    [one] report
   *[other] reports
  }.
fix-few-reports-cure = Send them all in one file.
fix-second-sitting = The member's earlier reports are of { $first }, and its positions would count twice.
fix-second-sitting-cure = Send one, or choose it with keep: in the feed's mapping.
fix-request-failed = The request for positions failed.
fix-request-failed-cure = Ask for the report again.
fix-amends = The report replaces or withdraws another.
fix-amends-cure = Send the whole book as it now stands.
fix-no-right = This option does not say put or call.
fix-no-right-cure = Give its PutCall.
fix-several-closings = There are several closing (FIN) quantities.
fix-several-closings-cure = Give one.
fix-net-alone = The closing (FIN) quantity is only a net.
fix-net-alone-cure = Give its Long and Short.
fix-no-closing = There is no closing quantity, and start-of-day cannot stand in.
fix-no-closing-cure = Add <Qty Typ="FIN">.
fix-second-report = The report on line { $first } already gives this position, with other lots.
fix-second-report-cure = Send one report for each account and instrument.
fix-no-message = It is FIX with no position report (35=AP).
fix-no-message-cure = Send the position reports.
fix-as-sent = Send the messages as they were received, with no change of text, line ends or encoding.
fix-wrong-length = The message's body has { $count } { $count ->
    [one] byte
   *[other] bytes
  }, so it has been cut or changed.
fix-wrong-length-cure = { fix-as-sent }
fix-wrong-checksum = The message's checksum is { $sum }, so it has been changed.
fix-wrong-checksum-cure = { fix-as-sent }
fix-fragment = A FIX message has lost its start or its end, so the file is cut off or damaged.
fix-fragment-cure = { fix-as-sent }
