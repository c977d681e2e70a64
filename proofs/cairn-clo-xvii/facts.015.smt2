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
; r is x rounded up to a multiple of 1/100.
(define-fun rounded_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (<= x r) (< r (+ x (/ 1.0 100.0)))))
  (=> (>= (- x) 0.0) (and (<= (- x) (- r)) (< (- r) (+ (- x) (/ 1.0 100.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v19_input_principal_proceeds_for_waterfall Real)
(declare-const v75_state_a Real)
(declare-const v79_state_b1 Real)
(declare-const v80_state_b1_interest_arrears Real)
(declare-const v83_state_b2 Real)
(declare-const v84_state_b2_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v123 Real)
(declare-const v124 Real)
(define-fun v125 () Bool (< v120 v124))
(define-fun v126 () Bool (< 0.0 v123))
(define-fun v127 () Bool (and v126 v125)) ; par_ab
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(declare-const v150 Real)
(define-fun v153 () Bool (< 0.0 v150))
(declare-const v157 Real)
(define-fun v158 () Bool (< v120 v157))
(define-fun v159 () Bool (and v147 v153))
(define-fun v160 () Bool (and v159 v158)) ; reinvestment_oc
(declare-const v161 Real) ; senior_expenses_cap.limit
(declare-const v193 Real) ; subordinated_manager.due
(declare-const v208 Real) ; a.interest.accrued
(declare-const v215 Real) ; b1.interest.accrued
(declare-const v216 Real) ; b1.interest.accrued
(declare-const v218 Real) (assert (= v218 (+ v216 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v222 Real) ; b2.interest.accrued
(declare-const v223 Real) ; b2.interest.accrued
(declare-const v225 Real) (assert (= v225 (+ v223 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v276 Real) ; taxes still owed after clause Interest A(i)
(declare-const v282 Real) ; issuer_profit still owed after clause Interest A(ii)
(declare-const v292 Real) ; trustee still owed after clause Interest B
(declare-const v305 Real) ; administration still owed after clause Interest C
(declare-const v306 Real)
(declare-const v313 Real) ; expense_reserve still owed after clause Interest D
(declare-const v318 Real) ; paid to senior_manager at clause Interest E
(declare-const v319 Real) ; senior_manager still owed after clause Interest E
(declare-const v324 Real) ; paid to hedges at clause Interest F
(declare-const v325 Real) ; hedges still owed after clause Interest F
(declare-const v361 Real) ; a.interest still owed after clause Interest G
(declare-const v364 Real) ; interest after clause Interest G
(declare-const v376 Real) ; due at clause Interest H
(declare-const v377 Real) (assert (and (<= v377 v376) (<= v377 v364) (or (>= v377 v376) (>= v377 v364)))) ; paid at clause Interest H
(declare-const v381 Real)
(declare-const v382 Real)
(declare-const v399 Real) ; paid to b1.interest at clause Interest H
(declare-const v400 Real) ; paid to b2.interest at clause Interest H
(declare-const v403 Real) (assert (= v403 (- v218 v399))) ; b1.interest still owed after clause Interest H
(declare-const v408 Real) (assert (= v408 (- v225 v400))) ; b2.interest still owed after clause Interest H
(declare-const v1349 Real)
(declare-const v1351 Real) ; a.principal still owed after clause Interest V
(declare-const v1376 Real)
(declare-const v1378 Real) ; b1.principal still owed after clause Interest V
(declare-const v1379 Real)
(declare-const v1381 Real) ; b2.principal still owed after clause Interest V
(declare-const v1388 Real) ; c.principal still owed after clause Interest V
(declare-const v1395 Real) ; d.principal still owed after clause Interest V
(declare-const v1402 Real) ; e.principal still owed after clause Interest V
(declare-const v1409 Real) ; f.principal still owed after clause Interest V
(declare-const v1412 Real) ; interest after clause Interest V
(declare-const v1450 Real)
(declare-const v1451 Real)
(declare-const v1452 Real) (assert (= v1452 (+ v1451 v1381)))
(declare-const v1453 Real) (assert (= v1453 (+ v1452 v1388)))
(declare-const v1454 Real) (assert (= v1454 (+ v1453 v1395)))
(declare-const v1455 Real) (assert (= v1455 (+ v1454 v1402)))
(declare-const v1456 Real) (assert (= v1456 (+ v1455 v1409)))
(declare-const v1457 Real) (assert (= v1457 (* (/ 261.0 250.0) v1456)))
(declare-const v1458 Real) (assert (= v1458 (- v1457 v120)))
(declare-const v1459 Real) (assert (and (>= v1459 v1458) (>= v1459 0.0) (or (<= v1459 v1458) (<= v1459 0.0))))
(declare-const v1460 Real)
(declare-const v1461 Real) (assert (= v1461 (ite v160 v1460 0.0))) ; reinvestment_oc.deficit
(declare-const v1462 Real) (assert (and (<= v1462 v1450) (<= v1462 v1461) (or (>= v1462 v1450) (>= v1462 v1461))))
(declare-const v1463 Real) ; due at clause Interest W
(declare-const v1466 Real) (assert (and (<= v1466 v1463) (<= v1466 v1412) (or (>= v1466 v1463) (>= v1466 v1412)))) ; paid to principal at clause Interest W
(declare-const v1467 Real) (assert (= v1467 (+ v19_input_principal_proceeds_for_waterfall v1466))) ; principal after clause Interest W
(declare-const v1468 Real) (assert (= v1468 (- v1412 v1466))) ; interest after clause Interest W
(declare-const v1473 Real) (assert (and (<= v1473 v193) (<= v1473 v1468) (or (>= v1473 v193) (>= v1473 v1468)))) ; paid to subordinated_manager at clause Interest X
(declare-const v1475 Real) (assert (= v1475 (- v1468 v1473))) ; interest after clause Interest X
(declare-const v1480 Real) (assert (and (<= v1480 v292) (<= v1480 v1475) (or (>= v1480 v292) (>= v1480 v1475)))) ; paid to trustee at clause Interest Y
(declare-const v1482 Real) (assert (= v1482 (- v292 v1480))) ; trustee still owed after clause Interest Y
(declare-const v1483 Real) (assert (= v1483 (- v1475 v1480))) ; interest after clause Interest Y
(declare-const v1488 Real) (assert (and (<= v1488 v305) (<= v1488 v1483) (or (>= v1488 v305) (>= v1488 v1483)))) ; paid to administration at clause Interest Z
(declare-const v1490 Real) (assert (= v1490 (- v305 v1488))) ; administration still owed after clause Interest Z
(declare-const v1559 Real) (assert (= v1559 (- v161 v306)))
(declare-const v1560 Real) (assert (and (>= v1560 v1559) (>= v1560 0.0) (or (<= v1560 v1559) (<= v1560 0.0))))
(declare-const v1598 Real) (assert (= v1598 (+ v403 v408)))
(declare-const v1606 Real) (assert (and (<= v1606 v276) (<= v1606 v1467) (or (>= v1606 v276) (>= v1606 v1467)))) ; paid to taxes at clause Principal A
(declare-const v1609 Real) (assert (= v1609 (- v1467 v1606)))
(declare-const v1610 Real) (assert (and (<= v1610 v282) (<= v1610 v1609) (or (>= v1610 v282) (>= v1610 v1609)))) ; paid to issuer_profit at clause Principal A
(declare-const v1613 Real) (assert (= v1613 (- v1609 v1610)))
(declare-const v1614 Real) (assert (and (<= v1614 v1560) (<= v1614 v1613) (or (>= v1614 v1560) (>= v1614 v1613))))
(declare-const v1615 Real) (assert (and (<= v1615 v1482) (<= v1615 v1614) (or (>= v1615 v1482) (>= v1615 v1614)))) ; paid to trustee at clause Principal A
(declare-const v1618 Real) (assert (= v1618 (- v1614 v1615)))
(declare-const v1619 Real) (assert (and (<= v1619 v1490) (<= v1619 v1618) (or (>= v1619 v1490) (>= v1619 v1618)))) ; paid to administration at clause Principal A
(declare-const v1623 Real) (assert (= v1623 (+ v1615 v1619)))
(declare-const v1625 Real) (assert (= v1625 (- v1613 v1623)))
(declare-const v1626 Real) (assert (and (<= v1626 v313) (<= v1626 v1625) (or (>= v1626 v313) (>= v1626 v1625)))) ; paid to expense_reserve at clause Principal A
(declare-const v1629 Real) (assert (= v1629 (- v1625 v1626)))
(declare-const v1630 Real) (assert (and (<= v1630 v319) (<= v1630 v1629) (or (>= v1630 v319) (>= v1630 v1629)))) ; paid to senior_manager at clause Principal A
(declare-const v1631 Real) (assert (= v1631 (+ v318 v1630)))
(declare-const v1633 Real) (assert (= v1633 (- v1629 v1630)))
(declare-const v1634 Real) (assert (and (<= v1634 v325) (<= v1634 v1633) (or (>= v1634 v325) (>= v1634 v1633)))) ; paid to hedges at clause Principal A
(declare-const v1635 Real) (assert (= v1635 (+ v324 v1634)))
(declare-const v1637 Real) (assert (= v1637 (- v1633 v1634)))
(declare-const v1638 Real) (assert (and (<= v1638 v361) (<= v1638 v1637) (or (>= v1638 v361) (>= v1638 v1637)))) ; paid to a.interest at clause Principal A
(declare-const v1639 Real) (assert (= v1639 (+ v1349 v1638)))
(declare-const v1648 Real) (assert (= v1648 (- v1637 v1638)))
(declare-const v1649 Real) (assert (and (<= v1649 v1598) (<= v1649 v1648) (or (>= v1649 v1598) (>= v1649 v1648))))
(declare-const v1653 Real)
(declare-const v1654 Real)
(declare-const v1670 Real) ; paid to b1.interest at clause Principal A
(declare-const v1671 Real) ; paid to b2.interest at clause Principal A
(declare-const v1672 Real) (assert (= v1672 (+ v1376 v1670)))
(declare-const v1681 Real) (assert (= v1681 (+ v1379 v1671)))
(declare-const v1691 Real) (assert (= v1691 (+ v1606 v1610)))
(declare-const v1692 Real) (assert (= v1692 (+ v1691 v1623)))
(declare-const v1693 Real) (assert (= v1693 (+ v1692 v1626)))
(declare-const v1694 Real) (assert (= v1694 (+ v1693 v1630)))
(declare-const v1695 Real) (assert (= v1695 (+ v1694 v1634)))
(declare-const v1696 Real) (assert (= v1696 (+ v1695 v1638)))
(declare-const v1697 Real) (assert (= v1697 (+ v1696 v1649))) ; paid at clause Principal A
(declare-const v1698 Real) (assert (= v1698 (- v1467 v1697))) ; principal after clause Principal A
(declare-const v1711 Real)
(declare-const v1712 Real) (assert (and (>= v1712 v1711) (>= v1712 0.0) (or (<= v1712 v1711) (<= v1712 0.0))))
(declare-const v1713 Real)
(declare-const v1714 Real) (assert (= v1714 (ite v127 v1713 0.0))) ; par_ab.cure
(declare-const v1715 Real) (assert (ite (= v75_state_a 0.0) (= v1715 0.0) true))
(declare-const v1716 Real)
(define-fun v1717 () Bool (< v1351 v75_state_a))
(declare-const v1718 Real) (assert (= v1718 (ite v1717 v1716 v208)))
(declare-const v1719 Real) (assert (ite (= v79_state_b1 0.0) (= v1719 0.0) true))
(declare-const v1720 Real)
(define-fun v1721 () Bool (< v1378 v79_state_b1))
(declare-const v1722 Real) (assert (= v1722 (ite v1721 v1720 v216)))
(declare-const v1723 Real) (assert (ite (= v83_state_b2 0.0) (= v1723 0.0) true))
(declare-const v1724 Real)
(define-fun v1725 () Bool (< v1381 v83_state_b2))
(declare-const v1726 Real) (assert (= v1726 (ite v1725 v1724 v223)))
(declare-const v1727 Real) (assert (= v1727 (+ v1722 v1726)))
(declare-const v1728 Real) (assert (= v1728 (+ v1718 v1727)))
(declare-const v1729 Real)
(declare-const v1730 Real) (assert (and (>= v1730 v1729) (>= v1730 0.0) (or (<= v1730 v1729) (<= v1730 0.0))))
(declare-const v1731 Real) (assert (ite (= v1718 0.0) (= v1731 0.0) true))
(declare-const v1732 Real)
(define-fun v1733 () Bool (< v1718 v1730))
(declare-const v1734 Real) (assert (= v1734 (ite v1733 v1351 v1732)))
(declare-const v1735 Real)
(declare-const v1736 Real) (assert (and (>= v1736 v1735) (>= v1736 0.0) (or (<= v1736 v1735) (<= v1736 0.0))))
(declare-const v1737 Real) (assert (= v1737 (+ v1378 v1381)))
(define-fun v4471 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
; What is known of products, splits and rounding.
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1351 v1715 0.0 0.0 v75_state_a)))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1351 v1715 v75_state_a 1.0 v75_state_a)))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1351 v75_state_a v1715 1.0 v1715)))
(assert (common_factor v1716 v208 0.0 0.0 v1715))
(assert (common_factor v1716 v208 v1715 1.0 v1715))
(assert (common_factor v1716 v1715 v208 1.0 v208))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1378 v1719 0.0 0.0 v79_state_b1)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1378 v1719 v79_state_b1 1.0 v79_state_b1)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1378 v79_state_b1 v1719 1.0 v1719)))
(assert (common_factor v1720 v216 0.0 0.0 v1719))
(assert (common_factor v1720 v216 v1719 1.0 v1719))
(assert (common_factor v1720 v1719 v216 1.0 v216))
(assert (=> (not (= v83_state_b2 0.0)) (common_factor v1381 v1723 0.0 0.0 v83_state_b2)))
(assert (=> (not (= v83_state_b2 0.0)) (common_factor v1381 v1723 v83_state_b2 1.0 v83_state_b2)))
(assert (=> (not (= v83_state_b2 0.0)) (common_factor v1381 v83_state_b2 v1723 1.0 v1723)))
(assert (common_factor v1724 v223 0.0 0.0 v1723))
(assert (common_factor v1724 v223 v1723 1.0 v1723))
(assert (common_factor v1724 v1723 v223 1.0 v223))
(assert (=> (not (= v1718 0.0)) (common_factor v1730 v1731 0.0 0.0 v1718)))
(assert (=> (not (= v1718 0.0)) (common_factor v1730 v1731 v1718 1.0 v1718)))
(assert (=> (not (= v1718 0.0)) (common_factor v1730 v1718 v1731 1.0 v1731)))
(assert (common_factor v1732 v1351 0.0 0.0 v1731))
(assert (common_factor v1732 v1351 v1731 1.0 v1731))
(assert (common_factor v1732 v1731 v1351 1.0 v1351))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1351 v75_state_a v1716 v208 v1715)))
(assert (=> (not (= v75_state_a 0.0)) (common_fraction v1351 v75_state_a v1716 v208 v1715)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1378 v79_state_b1 v1720 v216 v1719)))
(assert (=> (not (= v79_state_b1 0.0)) (common_fraction v1378 v79_state_b1 v1720 v216 v1719)))
(assert (=> (not (= v83_state_b2 0.0)) (common_factor v1381 v83_state_b2 v1724 v223 v1723)))
(assert (=> (not (= v83_state_b2 0.0)) (common_fraction v1381 v83_state_b2 v1724 v223 v1723)))
(assert (=> (not (= v1718 0.0)) (common_factor v1730 v1718 v1732 v1351 v1731)))
(assert (=> (not (= v1718 0.0)) (common_fraction v1730 v1718 v1732 v1351 v1731)))
(assert (rounded_half_up_1_100 v216 v215))
(assert (in_order_half_up_1_100 v216 v215 v79_state_b1 v79_state_b1))
(assert (rounded_half_up_1_100 v223 v222))
(assert (in_order_half_up_1_100 v223 v222 v83_state_b2 v83_state_b2))
(assert (rounded_up_1_100 v1460 v1459))
(assert (in_order_up_1_100 v1460 v1459 v1456 v1456))
(assert (rounded_half_up_1_100 v1463 v1462))
(assert (in_order_half_up_1_100 v1463 v1462 v1461 v1461))
(assert (in_order_half_up_1_100 v1463 v1462 v1412 v1412))
(assert (rounded_up_1_100 v1713 v1712))
(assert (in_order_up_1_100 v1713 v1712 v1452 v1452))
(assert (in_order_half_up_1_100 v216 v215 v223 v222))
(assert (in_order_half_up_1_100 v216 v215 v1463 v1462))
(assert (in_order_half_up_1_100 v223 v222 v1463 v1462))
(assert (in_order_up_1_100 v1460 v1459 v1713 v1712))
(assert (shares_sum_2 v377 v381 v382 v218 v225))
(assert (pro_rata_share v381 v218 v377 (+ v218 v225)))
(assert (pro_rata_share v382 v225 v377 (+ v218 v225)))
(assert (split_sum_2_largest_remainder_1_100 v377 v399 v400))
(assert (split_2_largest_remainder_1_100 v377 v399 v400 v381 v382 v218 v225))
(assert (shares_sum_2 v1649 v1653 v1654 v403 v408))
(assert (pro_rata_share v1653 v403 v1649 (+ v403 v408)))
(assert (pro_rata_share v1654 v408 v1649 (+ v403 v408)))
(assert (split_sum_2_largest_remainder_1_100 v1649 v1670 v1671))
(assert (split_2_largest_remainder_1_100 v1649 v1670 v1671 v1653 v1654 v403 v408))
(assert (larger_share v381 v218 v377 (+ v218 v225) v1653 v403 v1649 (+ v403 v408)))
(assert (larger_share v1653 v403 v1649 (+ v403 v408) v381 v218 v377 (+ v218 v225)))
(assert (larger_share v382 v225 v377 (+ v218 v225) v1654 v408 v1649 (+ v403 v408)))
(assert (larger_share v1654 v408 v1649 (+ v403 v408) v382 v225 v377 (+ v218 v225)))
(assert (=> (and (= v377 v1649) (= v381 v1653) (= v382 v1654) (= v218 v403) (= v225 v408)) (and (= v399 v1670) (= v400 v1671))))
; What is given.
(assert v12)
(assert v14)
(assert v4471)
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v123))
(assert (<= 0.0 v124))
(assert (<= 0.0 v150))
(assert (<= 0.0 v157))
(assert (<= 0.0 v161))
(assert (<= 0.0 v193))
(assert (<= 0.0 v208))
(assert (<= 0.0 v215))
(assert (<= 0.0 v216))
(assert (<= 0.0 v218))
(assert (<= v381 v218))
(assert (<= v399 v218))
(assert (<= 0.0 v222))
(assert (<= 0.0 v223))
(assert (<= 0.0 v225))
(assert (<= v382 v225))
(assert (<= v400 v225))
(assert (<= 0.0 v276))
(assert (<= 0.0 v282))
(assert (<= 0.0 v292))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= 0.0 v313))
(assert (<= 0.0 v318))
(assert (<= 0.0 v319))
(assert (<= 0.0 v324))
(assert (<= 0.0 v325))
(assert (<= 0.0 v361))
(assert (<= 0.0 v364))
(assert (<= 0.0 v376))
(assert (<= 0.0 v377))
(assert (<= 0.0 v381))
(assert (<= 0.0 v382))
(assert (<= 0.0 v399))
(assert (<= 0.0 v400))
(assert (<= 0.0 v403))
(assert (<= 0.0 v408))
(assert (<= 0.0 v1349))
(assert (<= 0.0 v1351))
(assert (<= 0.0 v1376))
(assert (<= 0.0 v1378))
(assert (<= 0.0 v1379))
(assert (<= 0.0 v1381))
(assert (<= 0.0 v1388))
(assert (<= 0.0 v1395))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1409))
(assert (<= 0.0 v1412))
(assert (<= 0.0 v1450))
(assert (<= 0.0 v1451))
(assert (<= 0.0 v1452))
(assert (<= 0.0 v1453))
(assert (<= 0.0 v1454))
(assert (<= 0.0 v1455))
(assert (<= 0.0 v1456))
(assert (<= 0.0 v1457))
(assert (<= 0.0 v1459))
(assert (<= 0.0 v1460))
(assert (<= 0.0 v1461))
(assert (<= 0.0 v1462))
(assert (<= 0.0 v1463))
(assert (<= 0.0 v1466))
(assert (<= 0.0 v1467))
(assert (<= 0.0 v1468))
(assert (<= 0.0 v1473))
(assert (<= 0.0 v1475))
(assert (<= 0.0 v1480))
(assert (<= 0.0 v1482))
(assert (<= 0.0 v1483))
(assert (<= 0.0 v1488))
(assert (<= 0.0 v1490))
(assert (<= 0.0 v1559))
(assert (<= 0.0 v1560))
(assert (<= 0.0 v1598))
(assert (<= 0.0 v1606))
(assert (<= 0.0 v1609))
(assert (<= 0.0 v1610))
(assert (<= 0.0 v1613))
(assert (<= 0.0 v1614))
(assert (<= 0.0 v1615))
(assert (<= 0.0 v1618))
(assert (<= 0.0 v1619))
(assert (<= 0.0 v1623))
(assert (<= 0.0 v1625))
(assert (<= 0.0 v1626))
(assert (<= 0.0 v1629))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1630)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1631)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1633)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1634)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1635)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1637)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1638)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1639)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1648)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1649)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1653)))
(declare-const goal11 Bool) (assert (= goal11 (<= v1653 v403)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1654)))
(declare-const goal13 Bool) (assert (= goal13 (<= v1654 v408)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1670)))
(declare-const goal15 Bool) (assert (= goal15 (<= v1670 v403)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1671)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1671 v408)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1672)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1681)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1691)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1692)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1693)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1694)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1695)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1696)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1697)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1698)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1712)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1713)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1714)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1715)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1716)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1718)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1719)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1720)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1722)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1723)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1724)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1726)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1727)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1728)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1730)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1731)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1732)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1734)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1736)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1737)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
