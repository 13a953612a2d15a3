## The minimum delivery quantity.

minimum-name = minimum delivery quantity
minimum-close-by = A seller in default must close by { $time }.
minimum-too-late = The time to close it yourself, { $time }, has passed.
minimum-liquidation = The clearing house may liquidate the position from { $time }.

## Its explanation.

minimum-step = From { $cutOff } a seller must be short of at least { LOTS($lots) }.
minimum-cut-off = cut-off
minimum-tested-on = tested on
minimum-each-holder = each holder's net position
minimum-buyer = The minimum is for sellers only, so this passes.
minimum-met = { $lots } meets it, which passes.
