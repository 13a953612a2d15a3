## The statement of net positions that a breach calls for.

statement-headline = { $market }: send the statement of net positions
statement-badge = Statement
statement-action = Check the attached statement of net positions in { $market }, and send it to the clearing house without delay.
statement-column-holder = Order-giver
statement-column-long = Long
statement-column-short = Short
statement-column-net = Net
statement-all-lines = The file has all { $count } lines.
statement-unnamed = An account with unnamed clients has no net position: add its breakdown by client before you send the file.
statement-file = File
statement-break-down = Unnamed clients: give one line for each
