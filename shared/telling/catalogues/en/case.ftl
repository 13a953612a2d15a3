## A turn in a match. A headline and an action each follow the name of the match, so they start in lower case.

case-closed-badge = Closed
case-procedure-alternative-headline = closed under the alternative procedure
case-procedure-alternative-action = the alternative procedure applies. The parties deliver on their own terms, and the clearing house's guarantee has ended.
case-procedure-alternative-reason = The notice of performance is dated { $when }.
case-procedure-badge = Procedure
case-procedure-clearing-house-headline = the clearing house's procedure applies
case-procedure-clearing-house-action = the clearing house's procedure applies. Each party pays the delivery management fee and the delivery margin.
case-procedure-clearing-house-reason = No notice of performance was on record by { $when }.
case-performed-headline = performed and closed
case-performed-action = the notice of performance closed the match at { $when }.

case-loading-badge = Loading
case-loading-headline = { $late ->
    [yes] loading of { LOTS($lots) } at { $soon } (late notice)
   *[no] loading of { LOTS($lots) } at { $soon }
  }
case-loading-action = { $seller ->
    [yes] have { LOTS($lots) } ready to load at { $place }, at { $starts }.
   *[no] present your transport for { LOTS($lots) } at { $place }, at { $starts }.
  }
case-loading-given = The buyer gave notice at { $when }.
case-loading-late = That was late: it was due by { $due }. Agree on the time with the other party, or have a new notice given.

case-rejection-badge = Rejected
case-rejection-headline = documents rejected
case-rejection-action = the buyer has rejected the documents.
case-rejection-present-again = Present them again by { $by }.
case-rejection-no-payment = No payment is due until they are accepted.
case-grounds = The grounds:

case-acceptance-badge = Accepted
case-acceptance-headline = documents accepted
case-acceptance-headline-sum = documents accepted, { $sum } due
case-acceptance-pay = the documents are accepted. Pay { $sum } by { $by }.
case-acceptance-buyer-pays = the documents are accepted. The buyer is to pay { $sum }.
# In place of a sum, while the price is not known.
case-acceptance-goods = for the goods
case-acceptance-reason = { $tacit ->
    [yes] No rejection was on record by { $when }.
   *[no] The buyer accepted them at { $when }.
  } Title to the goods passes with payment.

# $fact is a kind of fact, as it is written in a file.
case-no-effect-badge = Too late
case-aside-headline-no-effect = your { $fact } came too late
case-aside-action-no-effect = your { $fact } at { $when } came after its deadline. It is on record, and changes nothing.
case-correction-badge = Correction
case-aside-headline-retraction = { $fact } withdrawn
case-aside-action-retraction = disregard the mail about the { $fact } at { $when }. That fact has been withdrawn.

## Chapter 12.

case-hindrance-badge = Force majeure
case-hindrance-headline = force majeure on { LOTS($lots) }
case-hindrance-action = { $party } has invoked force majeure. Loading of { LOTS($lots) } is suspended until the hindrance ends.
case-hindrance-expected = It is expected to last until { DAY($day) }.
case-hindrance-limit = If it lasts beyond { DAY($day) }, the contract is terminated for these lots. The claim can be contested in arbitration.
case-hindrance-end-headline = hindrance ended, loading resumes on { DAY($resumes) }
case-hindrance-end-action = resume on { DAY($resumes) }. Loading that fell due earlier can be done until { DAY($until) }, without penalty.
case-hindrance-ended = The hindrance ended at { $when }.
case-termination-badge = Terminated
case-termination-headline = terminated for { LOTS($lots) }
case-termination-headline-sum = terminated for { LOTS($lots) }, { $sum } to settle
case-termination-action = force majeure has terminated the contract for { LOTS($lots) }.
case-termination-not-loaded = They will not be loaded.
case-termination-fair-value = The exchange sets a fair value. The seller pays the difference if it is above the settlement price, and the buyer if it is below.

## Chapter 11. $defaulter is seller or buyer, and $who the same or you.

case-default-badge = Default
case-default = { $who ->
    [you] you are
    [seller] the seller is
   *[buyer] the buyer is
  } in default on { LOTS($lots) }
case-default-authorised = { case-default }, replacement authorised
case-default-quality = { case-default }, for quality
case-default-quality-action = { case-default-quality }. Settle it by agreement or in arbitration.
case-default-quality-collateral = The clearing house keeps both parties' collateral until they agree, or arbitration decides, and the seller has paid the penalty.
case-default-you-may = { case-default }. You may { $defaulter ->
    [seller] buy
   *[buyer] sell
  } the goods on the physical market until { $by }.
case-default-other-may = { case-default }. { $defaulter ->
    [seller] The buyer may now buy the goods elsewhere.
   *[buyer] The seller may now sell the goods elsewhere.
  }
case-default-unauthorised = { case-default }. { $defaulter ->
    [seller] The buyer needs the clearing house's authorisation to buy elsewhere.
   *[buyer] The seller needs the clearing house's authorisation to sell elsewhere.
  }
case-default-collateral = The clearing house sells the defaulter's collateral to pay the penalty, any loss on the replacement, and proven expenses.
case-default-settled = the default is settled
