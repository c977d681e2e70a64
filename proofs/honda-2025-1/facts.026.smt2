; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v35_input_reserve_earnings Real)
(declare-const v47_input_event_of_default Bool)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v52_state_reserve Real)
(declare-const v67_state_a1 Real)
(declare-const v68_state_a1_interest_arrears Real)
(declare-const v71_state_a2 Real)
(declare-const v72_state_a2_interest_arrears Real)
(declare-const v76_state_a3_interest_arrears Real)
(declare-const v80_state_a4_interest_arrears Real)
(declare-const v87_state_defaulted Bool)
(declare-const v88_state_accelerated Bool)
(declare-const v90_state_note_carryover Real)
(declare-const v96 Real) (assert (= v96 (+ v52_state_reserve v35_input_reserve_earnings))) ; reserve before the first step
(define-fun v98 () Bool (or v47_input_event_of_default v48_input_acceleration_notice))
(define-fun v99 () Bool (or v98 v87_state_defaulted)) ; defaulted
(define-fun v100 () Bool (not v49_input_acceleration_rescinded))
(define-fun v101 () Bool (and v48_input_acceleration_notice v100))
(define-fun v104 () Bool (and v88_state_accelerated v100))
(define-fun v105 () Bool (or v101 v104)) ; accelerated
(declare-const v108 Real) ; principal_amount
(declare-const v225 Real) ; notes
(define-fun v226 () Bool (< 0.0 v225))
(define-fun v229 () Bool (= v225 0.0))
(define-fun v231 () Bool (or v229 v99))
(declare-const v363 Real)
(declare-const v550 Real)
(declare-const v563 Real) ; notes_matured
(define-fun v581 () Bool (not v105))
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
(declare-const v1418 Real)
(define-fun v1419 () Bool (<= v1418 (/ 86369820587.0 500.0)))
(define-fun v1420 () Bool (and v50_input_call_exercised v1419)) ; clean_up_call
(declare-const v1425 Real) ; owner_trustee.due
(declare-const v1426 Real) ; asset_reviewer.due
(declare-const v1427 Real) ; a1.interest.accrued
(declare-const v1429 Real) (assert (= v1429 (+ v1427 v68_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v1430 Real) ; a2.interest.accrued
(declare-const v1432 Real) (assert (= v1432 (+ v1430 v72_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v1433 Real) ; a3.interest.accrued
(declare-const v1435 Real) (assert (= v1435 (+ v1433 v76_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v1436 Real) ; a4.interest.accrued
(declare-const v1438 Real) (assert (= v1438 (+ v1436 v80_state_a4_interest_arrears))) ; a4.interest.due
(define-fun v1448 () Bool (or v1420 v51_input_trust_liquidated)) ; winding_up
(declare-const v1466 Real) ; available after clause second
(declare-const v1497 Real)
(declare-const v1502 Real)
(declare-const v1503 Real)
(declare-const v1504 Real) (assert (= v1504 (- v1425 v1502)))
(declare-const v1506 Real) (assert (= v1506 (- v1466 v1497)))
(declare-const v1507 Real) (assert (= v1507 (ite v231 v1506 0.0)))
(declare-const v1510 Real) (assert (= v1510 (+ v1503 v1504)))
(declare-const v1511 Real) (assert (and (<= v1511 v1510) (<= v1511 v1507) (or (>= v1511 v1510) (>= v1511 v1507))))
(declare-const v1522 Real) (assert (= v1522 (+ v1497 v1511))) ; paid at clause third
(declare-const v1523 Real) (assert (= v1523 (- v1466 v1522))) ; available after clause third
(declare-const v1537 Real) (assert (and (<= v1537 v363) (<= v1537 v1523) (or (>= v1537 v363) (>= v1537 v1523))))
(declare-const v1538 Real) (assert (= v1538 (ite v226 v1537 0.0)))
(declare-const v1539 Real) (assert (and (<= v1539 v1426) (<= v1539 v1538) (or (>= v1539 v1426) (>= v1539 v1538))))
(declare-const v1540 Real) (assert (= v1540 (- v1426 v1539)))
(declare-const v1542 Real) (assert (= v1542 (- v1523 v1539)))
(declare-const v1543 Real) (assert (= v1543 (ite v229 v1542 0.0)))
(declare-const v1544 Real) (assert (and (<= v1544 v1540) (<= v1544 v1543) (or (>= v1544 v1540) (>= v1544 v1543))))
(declare-const v1545 Real) (assert (= v1545 (+ v1539 v1544))) ; paid to asset_reviewer at clause fourth
(declare-const v1546 Real) (assert (= v1546 (- v1540 v1544))) ; asset_reviewer still owed after clause fourth
(declare-const v1548 Real) (assert (= v1548 (- v1523 v1545))) ; available after clause fourth
(declare-const v1553 Real) (assert (= v1553 (+ v1548 v96)))
(declare-const v1570 Real) (assert (= v1570 (+ v1429 v1432)))
(declare-const v1571 Real) (assert (= v1571 (+ v1570 v1435)))
(declare-const v1572 Real) (assert (= v1572 (+ v1571 v1438))) ; due at clause fifth
(declare-const v1573 Real) (assert (and (<= v1573 v1572) (<= v1573 v1553) (or (>= v1573 v1572) (>= v1573 v1553)))) ; paid at clause fifth
(declare-const v1579 Real) ; paid to a1.interest at clause fifth
(declare-const v1580 Real) ; paid to a2.interest at clause fifth
(declare-const v1581 Real) ; paid to a3.interest at clause fifth
(declare-const v1582 Real) ; paid to a4.interest at clause fifth
(declare-const v1585 Real) (assert (= v1585 (- v1429 v1579))) ; a1.interest still owed after clause fifth
(declare-const v1590 Real) (assert (= v1590 (- v1432 v1580))) ; a2.interest still owed after clause fifth
(declare-const v1595 Real) (assert (= v1595 (- v1435 v1581))) ; a3.interest still owed after clause fifth
(declare-const v1600 Real) (assert (= v1600 (- v1438 v1582))) ; a4.interest still owed after clause fifth
(declare-const v1603 Real) (assert (and (<= v1603 v1573) (<= v1603 v1548) (or (>= v1603 v1573) (>= v1603 v1548))))
(declare-const v1604 Real) (assert (= v1604 (- v1573 v1603)))
(declare-const v1605 Real) (assert (= v1605 (- v1548 v1603))) ; available after clause fifth
(declare-const v1608 Real) (assert (= v1608 (- v96 v1604))) ; reserve after clause fifth
(declare-const v1615 Real) (assert (and (<= v1615 v108) (<= v1615 v550) (or (>= v1615 v108) (>= v1615 v550)))) ; note_monthly_principal
(declare-const v1616 Real) (assert (= v1616 (+ v1615 v90_state_note_carryover)))
(declare-const v1617 Real) (assert (and (>= v1617 v1616) (>= v1617 v563) (or (<= v1617 v1616) (<= v1617 v563))))
(declare-const v1618 Real) (assert (and (<= v1618 v1617) (<= v1618 v225) (or (>= v1618 v1617) (>= v1618 v225))))
(declare-const v1619 Real) (assert (= v1619 (ite v1448 v225 v1618))) ; note_principal_amount
(declare-const v1621 Real) (assert (= v1621 (+ v1605 v1608)))
(declare-const v1622 Real) (assert (and (<= v1622 v1619) (<= v1622 v1621) (or (>= v1622 v1619) (>= v1622 v1621)))) ; paid to principal at clause sixth
(declare-const v1623 Real) (assert (and (<= v1623 v1622) (<= v1623 v1605) (or (>= v1623 v1622) (>= v1623 v1605))))
(declare-const v1624 Real) (assert (= v1624 (- v1622 v1623)))
(declare-const v1625 Real) (assert (= v1625 (- v1605 v1623))) ; available after clause sixth
(declare-const v1628 Real) (assert (= v1628 (- v1608 v1624))) ; reserve after clause sixth
(declare-const v1641 Real) (assert (= v1641 (ite v581 v1622 0.0)))
(declare-const v1642 Real) (assert (and (<= v1642 v67_state_a1) (<= v1642 v1641) (or (>= v1642 v67_state_a1) (>= v1642 v1641)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1644 Real) (assert (= v1644 (- v67_state_a1 v1642))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1645 Real) (assert (= v1645 (- v1641 v1642)))
(declare-const v1646 Real) (assert (and (<= v1646 v71_state_a2) (<= v1646 v1645) (or (>= v1646 v71_state_a2) (>= v1646 v1645)))) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1648 Real) (assert (= v1648 (- v71_state_a2 v1646))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1649 Real) (assert (= v1649 (- v1645 v1646)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1573 v1579 v1580 v1581 v1582 v1429 v1432 v1435 v1438))
(assert (pro_rata_share v1579 v1429 v1573 (+ v1429 v1432 v1435 v1438)))
(assert (pro_rata_share v1580 v1432 v1573 (+ v1429 v1432 v1435 v1438)))
(assert (pro_rata_share v1581 v1435 v1573 (+ v1429 v1432 v1435 v1438)))
(assert (pro_rata_share v1582 v1438 v1573 (+ v1429 v1432 v1435 v1438)))
; What is given.
(assert v1406)
(assert (<= 0.0 v52_state_reserve))
(assert (<= v52_state_reserve (/ 431849103.0 100.0)))
(assert (<= 0.0 v67_state_a1))
(assert (<= v67_state_a1 426500000.0))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v71_state_a2))
(assert (<= v71_state_a2 530000000.0))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v90_state_note_carryover))
(assert (<= 0.0 v35_input_reserve_earnings))
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v90_state_note_carryover))
(assert (<= 0.0 v96))
(assert (<= 0.0 v108))
(assert (<= 0.0 v225))
(assert (<= 0.0 v363))
(assert (<= 0.0 v550))
(assert (<= 0.0 v563))
(assert (<= 0.0 v1425))
(assert (<= v1502 v1425))
(assert (<= 0.0 v1426))
(assert (<= 0.0 v1427))
(assert (<= 0.0 v1429))
(assert (<= 0.0 v1430))
(assert (<= 0.0 v1432))
(assert (<= 0.0 v1433))
(assert (<= 0.0 v1435))
(assert (<= 0.0 v1436))
(assert (<= 0.0 v1438))
(assert (<= 0.0 v1466))
(assert (<= 0.0 v1497))
(assert (<= 0.0 v1502))
(assert (<= 0.0 v1503))
(assert (<= 0.0 v1504))
(assert (<= 0.0 v1506))
(assert (<= 0.0 v1507))
(assert (<= 0.0 v1510))
(assert (<= 0.0 v1511))
(assert (<= 0.0 v1522))
(assert (<= 0.0 v1523))
(assert (<= 0.0 v1537))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1538)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1539)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1540)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1542)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1543)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1544)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1545)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1546)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1548)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1553)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1570)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1571)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1572)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1573)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1579)))
(declare-const goal15 Bool) (assert (= goal15 (<= v1579 v1429)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1580)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1580 v1432)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1581)))
(declare-const goal19 Bool) (assert (= goal19 (<= v1581 v1435)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1582)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1582 v1438)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1585)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1590)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1595)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1600)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1603)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1604)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1605)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1608)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1615)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1616)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1617)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1618)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1619)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1621)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1622)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1623)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1624)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1625)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1628)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1641)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1642)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1644)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1645)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1646)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1648)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1649)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
