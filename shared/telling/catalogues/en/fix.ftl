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
