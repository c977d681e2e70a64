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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v45_input_acceleration_notice Bool)
(declare-const v46_input_acceleration_rescinded Bool)
(declare-const v61_state_a1 Real)
(declare-const v65_state_a2a Real)
(declare-const v69_state_a2b Real)
(declare-const v73_state_a3 Real)
(declare-const v77_state_a4 Real)
(declare-const v81_state_accelerated Bool)
(define-fun v87 () Bool (not v46_input_acceleration_rescinded))
(define-fun v88 () Bool (and v45_input_acceleration_notice v87))
(define-fun v91 () Bool (and v81_state_accelerated v87))
(define-fun v92 () Bool (or v88 v91)) ; accelerated
(declare-const v222 Real) ; paid to advances at clause (a)
(declare-const v240 Real) ; paid to servicer at clause (b)
(declare-const v464 Real) ; due at clause (d)
(declare-const v862 Real)
(declare-const v874 Real) (assert (= v874 (+ v65_state_a2a v69_state_a2b))) ; due at clause Principal (2)
(declare-const v1101 Real)
(declare-const v1103 Real)
(declare-const v1105 Real)
(declare-const v1137 Real) ; reserve after clause Priority of Payments > Reserve Fund, paragraph 2
(declare-const v1272 Real) ; paid to indenture_trustee at clause first
(declare-const v1273 Real) ; paid to owner_trustee at clause first
(declare-const v1274 Real) ; paid to asset_reviewer at clause first
(declare-const v1283 Real) ; reserve after clause first
(declare-const v1305 Real) ; paid to advances at clause second
(declare-const v1308 Real)
(declare-const v1309 Real) ; available after clause second
(declare-const v1313 Real) (assert (= v1313 (- v1283 v1308))) ; reserve after clause second
(declare-const v1325 Real) ; paid to servicer at clause third
(declare-const v1327 Real)
(declare-const v1328 Real) (assert (= v1328 (- v1325 v1327)))
(declare-const v1329 Real) (assert (= v1329 (- v1309 v1327))) ; available after clause third
(declare-const v1333 Real) (assert (= v1333 (- v1313 v1328))) ; reserve after clause third
(declare-const v1344 Real)
(declare-const v1345 Real) (assert (and (<= v1345 v464) (<= v1345 v1344) (or (>= v1345 v464) (>= v1345 v1344)))) ; paid at clause fourth
(declare-const v1491 Real) ; paid to a1.interest at clause fourth
(declare-const v1492 Real) ; paid to a2a.interest at clause fourth
(declare-const v1493 Real) ; paid to a2b.interest at clause fourth
(declare-const v1494 Real) ; paid to a3.interest at clause fourth
(declare-const v1495 Real) ; paid to a4.interest at clause fourth
(declare-const v1521 Real) (assert (and (<= v1521 v1345) (<= v1521 v1329) (or (>= v1521 v1345) (>= v1521 v1329))))
(declare-const v1522 Real) (assert (= v1522 (- v1345 v1521)))
(declare-const v1523 Real) (assert (= v1523 (- v1329 v1521))) ; available after clause fourth
(declare-const v1527 Real) (assert (= v1527 (- v1333 v1522))) ; reserve after clause fourth
(declare-const v1557 Real) (assert (= v1557 (+ v1523 v1527)))
(declare-const v1559 Real) (assert (and (<= v1559 v61_state_a1) (<= v1559 v1557) (or (>= v1559 v61_state_a1) (>= v1559 v1557)))) ; paid to a1.principal at clause fifth
(declare-const v1560 Real) (assert (= v1560 (+ v1491 v1559)))
(declare-const v1562 Real) (assert (and (<= v1562 v1559) (<= v1562 v1523) (or (>= v1562 v1559) (>= v1562 v1523))))
(declare-const v1563 Real) (assert (= v1563 (- v1559 v1562)))
(declare-const v1564 Real) (assert (= v1564 (- v1523 v1562))) ; available after clause fifth
(declare-const v1568 Real) (assert (= v1568 (- v1527 v1563))) ; reserve after clause fifth
(declare-const v1579 Real) (assert (= v1579 (+ v1564 v1568)))
(declare-const v1584 Real) (assert (= v1584 (+ v874 v73_state_a3)))
(declare-const v1585 Real) (assert (= v1585 (+ v1584 v77_state_a4))) ; due at clause sixth
(declare-const v1586 Real) (assert (and (<= v1586 v1585) (<= v1586 v1579) (or (>= v1586 v1585) (>= v1586 v1579)))) ; paid at clause sixth
(declare-const v1592 Real)
(declare-const v1593 Real)
(declare-const v1594 Real)
(declare-const v1595 Real)
(declare-const v1689 Real) ; paid to a2a.principal at clause sixth
(declare-const v1690 Real) ; paid to a2b.principal at clause sixth
(declare-const v1691 Real) ; paid to a3.principal at clause sixth
(declare-const v1692 Real) ; paid to a4.principal at clause sixth
(declare-const v1693 Real) (assert (= v1693 (+ v1492 v1689)))
(declare-const v1695 Real) (assert (= v1695 (+ v1493 v1690)))
(declare-const v1697 Real) (assert (= v1697 (+ v1494 v1691)))
(declare-const v1699 Real) (assert (= v1699 (+ v1495 v1692)))
(declare-const v1701 Real) (assert (and (<= v1701 v1586) (<= v1701 v1564) (or (>= v1701 v1586) (>= v1701 v1564))))
(declare-const v1702 Real) (assert (= v1702 (- v1586 v1701)))
(declare-const v1703 Real) (assert (= v1703 (- v1564 v1701))) ; available after clause sixth
(declare-const v1707 Real) (assert (= v1707 (- v1568 v1702))) ; reserve after clause sixth
(declare-const v1733 Real) (assert (= v1733 (+ v1703 v1707))) ; paid to certificates at clause seventh
(declare-const v1734 Real) (assert (and (<= v1734 v1733) (<= v1734 v1703) (or (>= v1734 v1733) (>= v1734 v1703))))
(declare-const v1735 Real) (assert (= v1735 (- v1733 v1734)))
(declare-const v1736 Real) (assert (= v1736 (- v1703 v1734))) ; available after clause seventh
(declare-const v1740 Real) (assert (= v1740 (- v1707 v1735))) ; reserve after clause seventh
(declare-const v1749 Real) (assert (= v1749 (ite v92 v1736 0.0)))
(declare-const v1750 Real) (assert (= v1750 (ite v92 v1740 v1137)))
(declare-const v1776 Real) (assert (= v1776 (ite v92 v1305 v222)))
(declare-const v1779 Real) (assert (= v1779 (ite v92 v1325 v240)))
(declare-const v1780 Real) (assert (= v1780 (ite v92 v1272 v1101)))
(declare-const v1781 Real) (assert (= v1781 (ite v92 v1273 v1103)))
(declare-const v1782 Real) (assert (= v1782 (ite v92 v1274 v1105)))
(declare-const v1783 Real) (assert (= v1783 (ite v92 v1560 v862)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1586 v1592 v1593 v1594 v1595 v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4))
(assert (pro_rata_share v1592 v65_state_a2a v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1593 v69_state_a2b v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1594 v73_state_a3 v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1595 v77_state_a4 v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (split_sum_4_largest_remainder_1_100 v1586 v1689 v1690 v1691 v1692))
(assert (split_4_largest_remainder_1_100 v1586 v1689 v1690 v1691 v1692 v1592 v1593 v1594 v1595 v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4))
; What is given.
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= 0.0 v222))
(assert (<= 0.0 v240))
(assert (<= 0.0 v464))
(assert (<= 0.0 v862))
(assert (<= 0.0 v874))
(assert (<= 0.0 v1101))
(assert (<= 0.0 v1103))
(assert (<= 0.0 v1105))
(assert (<= 0.0 v1137))
(assert (<= 0.0 v1272))
(assert (<= 0.0 v1273))
(assert (<= 0.0 v1274))
(assert (<= 0.0 v1283))
(assert (<= 0.0 v1305))
(assert (<= 0.0 v1308))
(assert (<= 0.0 v1309))
(assert (<= 0.0 v1313))
(assert (<= 0.0 v1325))
(assert (<= 0.0 v1327))
(assert (<= 0.0 v1328))
(assert (<= 0.0 v1329))
(assert (<= 0.0 v1333))
(assert (<= 0.0 v1344))
(assert (<= 0.0 v1345))
(assert (<= 0.0 v1491))
(assert (<= 0.0 v1492))
(assert (<= 0.0 v1493))
(assert (<= 0.0 v1494))
(assert (<= 0.0 v1495))
(assert (<= 0.0 v1521))
(assert (<= 0.0 v1522))
(assert (<= 0.0 v1523))
(assert (<= 0.0 v1527))
(assert (<= 0.0 v1557))
(assert (<= 0.0 v1559))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1560)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1562)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1563)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1564)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1568)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1579)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1584)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1585)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1586)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1592)))
(declare-const goal10 Bool) (assert (= goal10 (<= v1592 v65_state_a2a)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1593)))
(declare-const goal12 Bool) (assert (= goal12 (<= v1593 v69_state_a2b)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1594)))
(declare-const goal14 Bool) (assert (= goal14 (<= v1594 v73_state_a3)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1595)))
(declare-const goal16 Bool) (assert (= goal16 (<= v1595 v77_state_a4)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1689)))
(declare-const goal18 Bool) (assert (= goal18 (<= v1689 v65_state_a2a)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1690)))
(declare-const goal20 Bool) (assert (= goal20 (<= v1690 v69_state_a2b)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1691)))
(declare-const goal22 Bool) (assert (= goal22 (<= v1691 v73_state_a3)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1692)))
(declare-const goal24 Bool) (assert (= goal24 (<= v1692 v77_state_a4)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1693)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1695)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1697)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1699)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1701)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1702)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1703)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1707)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1733)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1734)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1735)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1736)))
(declare-const goal37 Bool) (assert (= goal37 (<= v1736 0.0)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1740)))
(declare-const goal39 Bool) (assert (= goal39 (<= v1740 0.0)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1749)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1750)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1776)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1779)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1780)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1781)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1782)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1783)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
