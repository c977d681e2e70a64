; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_half_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v5_parameter_incentive_share Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_incentive_share))
(define-fun v7 () Bool (<= v5_parameter_incentive_share 1.0))
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v18_input_interest_account Real)
(declare-const v20_input_interest_smoothing_amount Real)
(declare-const v54_input_irr_threshold_reached Bool)
(define-fun v114 () Bool (<= v20_input_interest_smoothing_amount v18_input_interest_account))
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(declare-const v161 Real) ; senior_expenses_cap.limit
(declare-const v163 Real) ; smoothing_account.accrued
(declare-const v168 Real) ; taxes.due
(declare-const v171 Real) ; issuer_profit.due
(declare-const v174 Real) ; trustee.due
(declare-const v185 Real) ; administration.due
(declare-const v199 Real) ; defaulted_hedges.due
(declare-const v200 Real) ; enhancement_account.accrued
(declare-const v270 Real) (assert (and (<= v270 v163) (<= v270 v18_input_interest_account) (or (>= v270 v163) (>= v270 v18_input_interest_account)))) ; paid to smoothing_account at clause D2
(declare-const v272 Real) (assert (= v272 (- v18_input_interest_account v270))) ; interest after clause D2
(declare-const v275 Real) (assert (and (<= v275 v168) (<= v275 v272) (or (>= v275 v168) (>= v275 v272)))) ; paid to taxes at clause Interest A(i)
(declare-const v276 Real) ; taxes still owed after clause Interest A(i)
(declare-const v277 Real) (assert (= v277 (- v272 v275))) ; interest after clause Interest A(i)
(declare-const v281 Real) (assert (and (<= v281 v171) (<= v281 v277) (or (>= v281 v171) (>= v281 v277)))) ; paid to issuer_profit at clause Interest A(ii)
(declare-const v282 Real) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v283 Real) (assert (= v283 (- v277 v281))) ; interest after clause Interest A(ii)
(declare-const v287 Real) (assert (and (>= v287 v161) (>= v287 0.0) (or (<= v287 v161) (<= v287 0.0))))
(declare-const v290 Real) (assert (and (<= v290 v287) (<= v290 v283) (or (>= v290 v287) (>= v290 v283))))
(declare-const v291 Real) (assert (and (<= v291 v174) (<= v291 v290) (or (>= v291 v174) (>= v291 v290)))) ; paid to trustee at clause Interest B
(declare-const v292 Real) ; trustee still owed after clause Interest B
(declare-const v293 Real) (assert (= v293 (- v283 v291))) ; interest after clause Interest B
(declare-const v298 Real) (assert (= v298 (- v161 v291)))
(declare-const v299 Real) (assert (and (>= v299 v298) (>= v299 0.0) (or (<= v299 v298) (<= v299 0.0))))
(declare-const v303 Real) (assert (and (<= v303 v299) (<= v303 v293) (or (>= v303 v299) (>= v303 v293))))
(declare-const v304 Real) (assert (and (<= v304 v185) (<= v304 v303) (or (>= v304 v185) (>= v304 v303)))) ; paid to administration at clause Interest C
(declare-const v305 Real) ; administration still owed after clause Interest C
(declare-const v306 Real) (assert (= v306 (+ v291 v304)))
(declare-const v312 Real) ; paid to expense_reserve at clause Interest D
(declare-const v313 Real) ; expense_reserve still owed after clause Interest D
(declare-const v403 Real) ; b1.interest still owed after clause Interest H
(declare-const v408 Real) ; b2.interest still owed after clause Interest H
(declare-const v1467 Real) ; principal after clause Interest W
(declare-const v1475 Real) ; interest after clause Interest X
(declare-const v1480 Real) ; paid to trustee at clause Interest Y
(declare-const v1481 Real)
(declare-const v1482 Real) (assert (= v1482 (- v292 v1480))) ; trustee still owed after clause Interest Y
(declare-const v1483 Real) (assert (= v1483 (- v1475 v1480))) ; interest after clause Interest Y
(declare-const v1488 Real) (assert (and (<= v1488 v305) (<= v1488 v1483) (or (>= v1488 v305) (>= v1488 v1483)))) ; paid to administration at clause Interest Z
(declare-const v1489 Real)
(declare-const v1490 Real) (assert (= v1490 (- v305 v1488))) ; administration still owed after clause Interest Z
(declare-const v1491 Real) (assert (= v1491 (- v1483 v1488))) ; interest after clause Interest Z
(declare-const v1495 Real) (assert (and (<= v1495 v199) (<= v1495 v1491) (or (>= v1495 v199) (>= v1495 v1491)))) ; paid to defaulted_hedges at clause Interest AA
(declare-const v1496 Real) (assert (= v1496 (- v199 v1495))) ; defaulted_hedges still owed after clause Interest AA
(declare-const v1497 Real) (assert (= v1497 (- v1491 v1495))) ; interest after clause Interest AA
(declare-const v1504 Real) (assert (= v1504 (ite v147 v1497 0.0)))
(declare-const v1505 Real) (assert (and (<= v1505 v200) (<= v1505 v1504) (or (>= v1505 v200) (>= v1505 v1504)))) ; paid to enhancement_account at clause Interest BB
(declare-const v1507 Real) (assert (= v1507 (- v1497 v1505))) ; interest after clause Interest BB
(declare-const v1518 Real) (assert (= v1518 (ite v54_input_irr_threshold_reached v5_parameter_incentive_share 0.0)))
(declare-const v1519 Real) (assert (= v1519 (- 1.0 v5_parameter_incentive_share)))
(declare-const v1520 Real) (assert (= v1520 (ite v54_input_irr_threshold_reached v1519 1.0)))
(declare-const v1523 Real) (assert (= v1523 (+ v1518 v1520)))
(define-fun v1524 () Bool (= v1523 1.0))
(define-fun v1525 () Bool (< 0.0 v1518))
(define-fun v1526 () Bool (< 0.0 v1520))
(declare-const v1527 Real)
(declare-const v1528 Real)
(declare-const v1529 Real)
(declare-const v1530 Real)
(declare-const v1531 Real) (assert (= v1531 (ite v1524 v1507 v1530)))
(declare-const v1532 Real) (assert (= v1532 (ite v1525 v1531 0.0)))
(declare-const v1533 Real) (assert (= v1533 (ite v1526 v1531 0.0)))
(declare-const v1549 Real) ; paid to incentive_fee at clause Interest CC
(declare-const v1550 Real) ; paid to subordinated at clause Interest CC
(declare-const v1551 Real) (assert (= v1551 (+ v1549 v1550))) ; paid at clause Interest CC
(declare-const v1552 Real) (assert (= v1552 (- v1507 v1551))) ; interest after clause Interest CC
(declare-const v1559 Real) (assert (= v1559 (- v161 v306)))
(declare-const v1560 Real) (assert (and (>= v1560 v1559) (>= v1560 0.0) (or (<= v1560 v1559) (<= v1560 0.0))))
(declare-const v1598 Real) (assert (= v1598 (+ v403 v408)))
(declare-const v1606 Real) (assert (and (<= v1606 v276) (<= v1606 v1467) (or (>= v1606 v276) (>= v1606 v1467)))) ; paid to taxes at clause Principal A
(declare-const v1607 Real) (assert (= v1607 (+ v275 v1606)))
(declare-const v1609 Real) (assert (= v1609 (- v1467 v1606)))
(declare-const v1610 Real) (assert (and (<= v1610 v282) (<= v1610 v1609) (or (>= v1610 v282) (>= v1610 v1609)))) ; paid to issuer_profit at clause Principal A
(declare-const v1611 Real) (assert (= v1611 (+ v281 v1610)))
(declare-const v1613 Real) (assert (= v1613 (- v1609 v1610)))
(declare-const v1614 Real) (assert (and (<= v1614 v1560) (<= v1614 v1613) (or (>= v1614 v1560) (>= v1614 v1613))))
(declare-const v1615 Real) (assert (and (<= v1615 v1482) (<= v1615 v1614) (or (>= v1615 v1482) (>= v1615 v1614)))) ; paid to trustee at clause Principal A
(declare-const v1616 Real) (assert (= v1616 (+ v1481 v1615)))
(declare-const v1617 Real) (assert (= v1617 (- v1482 v1615))) ; trustee still owed after clause Principal A
(declare-const v1618 Real) (assert (= v1618 (- v1614 v1615)))
(declare-const v1619 Real) (assert (and (<= v1619 v1490) (<= v1619 v1618) (or (>= v1619 v1490) (>= v1619 v1618)))) ; paid to administration at clause Principal A
(declare-const v1620 Real) (assert (= v1620 (+ v1489 v1619)))
(declare-const v1621 Real) (assert (= v1621 (- v1490 v1619))) ; administration still owed after clause Principal A
(declare-const v1623 Real) (assert (= v1623 (+ v1615 v1619)))
(declare-const v1625 Real) (assert (= v1625 (- v1613 v1623)))
(declare-const v1626 Real) (assert (and (<= v1626 v313) (<= v1626 v1625) (or (>= v1626 v313) (>= v1626 v1625)))) ; paid to expense_reserve at clause Principal A
(declare-const v1627 Real) (assert (= v1627 (+ v312 v1626)))
(declare-const v1629 Real) (assert (= v1629 (- v1625 v1626)))
(define-fun v4470 () Bool (<= 0.0 v18_input_interest_account))
; What is known of products, splits and rounding.
(assert (common_factor v1527 v1518 0.0 0.0 v1507))
(assert (common_factor v1527 v1518 v1507 1.0 v1507))
(assert (common_factor v1527 v1507 v1518 1.0 v1518))
(assert (common_factor v1528 v1520 0.0 0.0 v1507))
(assert (common_factor v1528 v1520 v1507 1.0 v1507))
(assert (common_factor v1528 v1507 v1520 1.0 v1520))
(assert (common_factor v1529 v1523 0.0 0.0 v1507))
(assert (common_factor v1529 v1523 v1507 1.0 v1507))
(assert (common_factor v1529 v1523 (* 2.0 v1507) 2.0 v1507))
(assert (common_factor v1529 v1507 v1523 1.0 v1523))
(assert (=> (= v1523 (+ v1518 v1520)) (= v1529 (+ v1527 v1528))))
(assert (common_factor v1527 v1518 v1528 v1520 v1507))
(assert (common_fraction v1527 v1518 v1528 v1520 v1507))
(assert (common_factor v1527 v1518 v1529 v1523 v1507))
(assert (common_fraction v1527 v1518 v1529 v1523 v1507))
(assert (common_factor v1528 v1520 v1529 v1523 v1507))
(assert (common_fraction v1528 v1520 v1529 v1523 v1507))
(assert (rounded_half_up_1_100 v1530 v1529))
(assert (in_order_half_up_1_100 v1530 v1529 v1507 v1507))
(assert (split_sum_2_largest_remainder_1_100 v1531 v1549 v1550))
(assert (split_2_largest_remainder_1_100 v1531 v1549 v1550 v1527 v1528 v1532 v1533))
; What is given.
(assert v6)
(assert v7)
(assert v12)
(assert v14)
(assert v4470)
(assert v114)
(assert (<= 0.0 v5_parameter_incentive_share))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v18_input_interest_account))
(assert (<= 0.0 v161))
(assert (<= 0.0 v163))
(assert (<= 0.0 v168))
(assert (<= 0.0 v171))
(assert (<= 0.0 v174))
(assert (<= 0.0 v185))
(assert (<= 0.0 v199))
(assert (<= 0.0 v200))
(assert (<= 0.0 v270))
(assert (<= 0.0 v272))
(assert (<= 0.0 v275))
(assert (<= 0.0 v276))
(assert (<= 0.0 v277))
(assert (<= 0.0 v281))
(assert (<= 0.0 v282))
(assert (<= 0.0 v283))
(assert (<= 0.0 v287))
(assert (<= 0.0 v290))
(assert (<= 0.0 v291))
(assert (<= 0.0 v292))
(assert (<= 0.0 v293))
(assert (<= 0.0 v298))
(assert (<= 0.0 v299))
(assert (<= 0.0 v303))
(assert (<= 0.0 v304))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= 0.0 v312))
(assert (<= 0.0 v313))
(assert (<= 0.0 v403))
(assert (<= 0.0 v408))
(assert (<= 0.0 v1467))
(assert (<= 0.0 v1475))
(assert (<= 0.0 v1480))
(assert (<= 0.0 v1481))
(assert (<= 0.0 v1482))
(assert (<= 0.0 v1483))
(assert (<= 0.0 v1488))
(assert (<= 0.0 v1489))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1490)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1491)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1495)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1496)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1497)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1504)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1505)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1507)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1518)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1519)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1520)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1523)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1527)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1528)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1529)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1530)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1531)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1532)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1533)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1549)))
(declare-const goal20 Bool) (assert (= goal20 (<= v1549 v1532)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1550)))
(declare-const goal22 Bool) (assert (= goal22 (<= v1550 v1533)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1551)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1552)))
(declare-const goal25 Bool) (assert (= goal25 (<= v1552 0.0)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1559)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1560)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1598)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1606)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1607)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1609)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1610)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1611)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1613)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1614)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1615)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1616)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1617)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1618)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1619)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1620)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1621)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1623)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1625)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1626)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1627)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1629)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
