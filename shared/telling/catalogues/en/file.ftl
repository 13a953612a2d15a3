file-is-folder = { $path } is a folder. Name a file in it.
file-not-there = There is no file { $path }. Check its name and folder.
file-forbidden = { $path } cannot be read. Check its permissions.
file-locked = { $path } is locked. Close it in the program that has it open.

## Why a file's bytes cannot be read, and beside each fault its cure.

file-send-again = Send the whole file again.
file-other-format = It is { $format ->
    [xls] an old Excel workbook (.xls), or one with a password
    [pdf] a PDF document
    [archive] an archive other than gzip
    [parquet] a Parquet file
   *[json] JSON
  }.
file-other-format-cure = Save it as CSV, as .xlsx or as FIXML.
file-bad-gzip = The gzip file is { $cut ->
    [yes] cut off
   *[no] damaged
  }.
file-bad-gzip-cure = { file-send-again }
file-bad-utf16 = Its UTF-16 text is cut off or damaged.
file-bad-utf16-cure = { file-send-again }
file-zero-byte = There is a zero byte, so the file is damaged or is not text.
file-zero-byte-cure = Save it again as CSV, as .xlsx or as FIXML.
file-open-quote = A quote is never closed: the file is cut off, or the quote is stray.
file-open-quote-cure = Close or remove the quote, or send the whole file again.
file-stray-quote = A quote opens here, and closes in the middle of a cell on a later row.
file-stray-quote-cure = { file-open-quote-cure }
file-doctype = It has a DOCTYPE, which could declare entities, and those are never expanded.
file-doctype-cure = Remove the DOCTYPE. If this is a web page, save the table as CSV or .xlsx.

# $reason is the XML library's, in English.
file-bad-xml = The XML is { $cut ->
    [yes] cut off
   *[no] damaged
  } ({ $reason }).
file-bad-xml-cure = { file-send-again }

## Limits

file-too-many = There are more than { $limit } { $things ->
    [columns] columns
    [members] members
    [accounts] accounts
    [series] series
    [nesting] levels of nesting
    [merged] merged cells
    [sheets] sheets
    [parts] parts in the workbook
    [texts] distinct texts
    [styles] cell styles
   *[rows] rows
  }, which is the limit.
file-too-many-cure = Check that this is the right file, or split it by member or by feed.
file-too-large = { $what ->
    [file] The file
    [unpacked] Unpacked, it
    [workbook] The workbook
   *[part] Its part { $what }
  } is larger than the limit of { $limit } MB.
file-too-large-cure = Leave out the columns that are not read, or split it by member or by feed.
file-over-capacity = { $what ->
    [workbookBytes] The workbook is larger than { $limit } MB
    [accounts] There are more than { $limit } accounts
    [series] There are more than { $limit } series
   *[rows] There are more than { $limit } rows
  }, which is all that fits in this deployment's { $memory } MB of memory.
file-over-capacity-cure = Split it by member, or have the operators deploy with more memory.
file-too-long = { $what ->
    [field] A field
    [element] An element
   *[row] The row
  } is longer than the limit of { $limit } bytes.
file-too-long-cure = Look for a quote that is never closed, or for missing line ends.

## Workbooks

file-bad-workbook = The workbook is cut off or damaged.
file-bad-workbook-cure = Save it again, and send the whole file.
file-other-zip = It is a zip archive, but not an .xlsx workbook.
file-other-zip-cure = Unpack it, or save it as .xlsx or CSV. To compress a file, use gzip.
file-no-sheet = The workbook has no sheet { $sheet }, only { $sheets }.
file-no-sheet-cure = Rename the sheet, or correct sheet: in the feed's mapping.
file-several-sheets = Several sheets could be the one to read: { $sheets }.
file-several-sheets-cure = Put all the rows on one sheet, or set sheet: in the feed's mapping.
