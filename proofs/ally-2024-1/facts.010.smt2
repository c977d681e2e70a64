; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v66_state_a1 Real)
(declare-const v70_state_a2 Real)
(declare-const v74_state_a3 Real)
(declare-const v78_state_a4 Real)
(declare-const v82_state_b Real)
(declare-const v86_state_c Real)
(declare-const v90_state_d Real)
(declare-const v94_state_accelerated Bool)
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v154 Real) ; a1.interest.due
(declare-const v160 Real) ; a2.interest.due
(declare-const v166 Real) ; a3.interest.due
(declare-const v172 Real) ; a4.interest.due
(declare-const v178 Real) ; b.interest.due
(declare-const v184 Real) ; c.interest.due
(declare-const v190 Real) ; d.interest.due
(declare-const v689 Real) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v1079 Real) ; a1.principal still owed after clause Payments of Principal (first)
(declare-const v1092 Real) ; a2.principal still owed after clause Payments of Principal (second)
(declare-const v1105 Real) ; a3.principal still owed after clause Payments of Principal (third)
(declare-const v1118 Real) ; a4.principal still owed after clause Payments of Principal (fourth)
(declare-const v1130 Real)
(declare-const v1131 Real) ; b.principal still owed after clause Payments of Principal (fifth)
(declare-const v1143 Real)
(declare-const v1144 Real) ; c.principal still owed after clause Payments of Principal (sixth)
(declare-const v1156 Real)
(declare-const v1157 Real) ; d.principal still owed after clause Payments of Principal (seventh)
(declare-const v1158 Real) ; note_account after clause Payments of Principal (seventh)
(declare-const v1309 Real)
(declare-const v1310 Real)
(declare-const v1311 Real)
(declare-const v1312 Real)
(declare-const v1315 Real)
(declare-const v1316 Real)
(declare-const v1317 Real)
(declare-const v1318 Real)
(declare-const v1319 Real)
(declare-const v1413 Real)
(declare-const v1414 Real)
(declare-const v1415 Real)
(declare-const v1416 Real)
(declare-const v1417 Real) (assert (and (<= v1417 v154) (<= v1417 v1413) (or (>= v1417 v154) (>= v1417 v1413)))) ; paid to a1.interest at clause Payments of Interest, paragraph 5
(declare-const v1420 Real) (assert (= v1420 (- v154 v1417))) ; a1.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1423 Real) (assert (and (<= v1423 v160) (<= v1423 v1414) (or (>= v1423 v160) (>= v1423 v1414)))) ; paid to a2.interest at clause Payments of Interest, paragraph 5
(declare-const v1426 Real) (assert (= v1426 (- v160 v1423))) ; a2.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1429 Real) (assert (= v1429 (+ v1417 v1423)))
(declare-const v1430 Real) (assert (and (<= v1430 v166) (<= v1430 v1415) (or (>= v1430 v166) (>= v1430 v1415)))) ; paid to a3.interest at clause Payments of Interest, paragraph 5
(declare-const v1433 Real) (assert (= v1433 (- v166 v1430))) ; a3.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1436 Real) (assert (= v1436 (+ v1429 v1430)))
(declare-const v1437 Real) (assert (and (<= v1437 v172) (<= v1437 v1416) (or (>= v1437 v172) (>= v1437 v1416)))) ; paid to a4.interest at clause Payments of Interest, paragraph 5
(declare-const v1440 Real) (assert (= v1440 (- v172 v1437))) ; a4.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1443 Real) (assert (= v1443 (+ v1436 v1437))) ; paid at clause Payments of Interest, paragraph 5
(declare-const v1444 Real) (assert (= v1444 (- v689 v1443))) ; note_account after clause Payments of Interest, paragraph 5
(declare-const v1495 Real) (assert (= v1495 (+ v1420 v1426)))
(declare-const v1496 Real) (assert (= v1496 (+ v1495 v1433)))
(declare-const v1497 Real) (assert (= v1497 (+ v1496 v1440)))
(declare-const v1512 Real) (assert (and (<= v1512 v1497) (<= v1512 v1444) (or (>= v1512 v1497) (>= v1512 v1444))))
(declare-const v1651 Real) (assert (= v1651 (- v1444 v1512)))
(declare-const v1652 Real) (assert (and (<= v1652 v66_state_a1) (<= v1652 v1651) (or (>= v1652 v66_state_a1) (>= v1652 v1651)))) ; paid to a1.principal at clause Priorities for Applications, paragraph 2
(declare-const v1654 Real) ; a1.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1655 Real) (assert (= v1655 (- v1651 v1652)))
(declare-const v1656 Real) (assert (and (<= v1656 v70_state_a2) (<= v1656 v1655) (or (>= v1656 v70_state_a2) (>= v1656 v1655)))) ; paid to a2.principal at clause Priorities for Applications, paragraph 2
(declare-const v1658 Real) (assert (= v1658 (- v70_state_a2 v1656))) ; a2.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1659 Real) (assert (= v1659 (- v1655 v1656)))
(declare-const v1660 Real) (assert (and (<= v1660 v74_state_a3) (<= v1660 v1659) (or (>= v1660 v74_state_a3) (>= v1660 v1659)))) ; paid to a3.principal at clause Priorities for Applications, paragraph 2
(declare-const v1662 Real) (assert (= v1662 (- v74_state_a3 v1660))) ; a3.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1663 Real) (assert (= v1663 (- v1659 v1660)))
(declare-const v1664 Real) (assert (and (<= v1664 v78_state_a4) (<= v1664 v1663) (or (>= v1664 v78_state_a4) (>= v1664 v1663)))) ; paid to a4.principal at clause Priorities for Applications, paragraph 2
(declare-const v1666 Real) (assert (= v1666 (- v78_state_a4 v1664))) ; a4.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1668 Real) (assert (= v1668 (+ v1652 v1656)))
(declare-const v1669 Real) (assert (= v1669 (+ v1668 v1660)))
(declare-const v1670 Real) (assert (= v1670 (+ v1669 v1664)))
(declare-const v1671 Real) (assert (= v1671 (- v1651 v1670)))
(declare-const v1672 Real) (assert (and (<= v1672 v178) (<= v1672 v1671) (or (>= v1672 v178) (>= v1672 v1671)))) ; paid to b.interest at clause Priorities for Applications, paragraph 2
(declare-const v1678 Real) (assert (= v1678 (- v1671 v1672)))
(declare-const v1679 Real) (assert (and (<= v1679 v82_state_b) (<= v1679 v1678) (or (>= v1679 v82_state_b) (>= v1679 v1678)))) ; paid to b.principal at clause Priorities for Applications, paragraph 2
(declare-const v1680 Real) (assert (= v1680 (+ v1672 v1679)))
(declare-const v1681 Real) (assert (= v1681 (- v82_state_b v1679))) ; b.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1682 Real) (assert (= v1682 (- v1678 v1679)))
(declare-const v1683 Real) (assert (and (<= v1683 v184) (<= v1683 v1682) (or (>= v1683 v184) (>= v1683 v1682)))) ; paid to c.interest at clause Priorities for Applications, paragraph 2
(declare-const v1689 Real) (assert (= v1689 (- v1682 v1683)))
(declare-const v1690 Real) (assert (and (<= v1690 v86_state_c) (<= v1690 v1689) (or (>= v1690 v86_state_c) (>= v1690 v1689)))) ; paid to c.principal at clause Priorities for Applications, paragraph 2
(declare-const v1691 Real) (assert (= v1691 (+ v1683 v1690)))
(declare-const v1692 Real) (assert (= v1692 (- v86_state_c v1690))) ; c.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1693 Real) (assert (= v1693 (- v1689 v1690)))
(declare-const v1694 Real) (assert (and (<= v1694 v190) (<= v1694 v1693) (or (>= v1694 v190) (>= v1694 v1693)))) ; paid to d.interest at clause Priorities for Applications, paragraph 2
(declare-const v1700 Real) (assert (= v1700 (- v1693 v1694)))
(declare-const v1701 Real) (assert (and (<= v1701 v90_state_d) (<= v1701 v1700) (or (>= v1701 v90_state_d) (>= v1701 v1700)))) ; paid to d.principal at clause Priorities for Applications, paragraph 2
(declare-const v1702 Real) (assert (= v1702 (+ v1694 v1701)))
(declare-const v1703 Real) (assert (= v1703 (- v90_state_d v1701))) ; d.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v1705 Real) (assert (= v1705 (+ v1512 v1670)))
(declare-const v1706 Real) (assert (= v1706 (+ v1705 v1672)))
(declare-const v1707 Real) (assert (= v1707 (+ v1706 v1679)))
(declare-const v1708 Real) (assert (= v1708 (+ v1707 v1683)))
(declare-const v1709 Real) (assert (= v1709 (+ v1708 v1690)))
(declare-const v1710 Real) (assert (= v1710 (+ v1709 v1694)))
(declare-const v1711 Real) (assert (= v1711 (+ v1710 v1701))) ; paid at clause Priorities for Applications, paragraph 2
(declare-const v1712 Real) (assert (= v1712 (- v1444 v1711))) ; note_account after clause Priorities for Applications, paragraph 2
(declare-const v1776 Real) (assert (= v1776 (ite v101 v1712 v1158)))
(declare-const v1777 Real) (assert (= v1777 (ite v101 v1654 v1079)))
(declare-const v1781 Real) (assert (= v1781 (ite v101 v1658 v1092)))
(declare-const v1785 Real) (assert (= v1785 (ite v101 v1662 v1105)))
(declare-const v1789 Real) (assert (= v1789 (ite v101 v1666 v1118)))
(declare-const v1793 Real) (assert (= v1793 (ite v101 v1681 v1131)))
(declare-const v1797 Real) (assert (= v1797 (ite v101 v1692 v1144)))
(declare-const v1801 Real) (assert (= v1801 (ite v101 v1703 v1157)))
(declare-const v1822 Real) (assert (= v1822 (ite v101 v1680 v1130)))
(declare-const v1826 Real) (assert (= v1826 (ite v101 v1691 v1143)))
(declare-const v1830 Real) (assert (= v1830 (ite v101 v1702 v1156)))
(declare-const v1841 Real) (assert (= v1841 (+ v1777 v1781)))
(declare-const v1842 Real) (assert (= v1842 (+ v1841 v1785)))
(declare-const v1843 Real) (assert (= v1843 (+ v1842 v1789)))
(declare-const v1844 Real) (assert (= v1844 (+ v1843 v1793)))
(declare-const v1845 Real) (assert (= v1845 (+ v1844 v1797)))
(declare-const v1846 Real) (assert (= v1846 (+ v1845 v1801))) ; notes_left
; What is known of products, splits and rounding.
(assert (split_sum_4_largest_remainder_1_100 v1315 v1413 v1414 v1415 v1416))
(assert (split_4_largest_remainder_1_100 v1315 v1413 v1414 v1415 v1416 v1309 v1310 v1311 v1312 v1316 v1317 v1318 v1319))
; What is given.
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v154))
(assert (<= 0.0 v160))
(assert (<= 0.0 v166))
(assert (<= 0.0 v172))
(assert (<= 0.0 v178))
(assert (<= 0.0 v184))
(assert (<= 0.0 v190))
(assert (<= 0.0 v689))
(assert (<= 0.0 v1079))
(assert (<= 0.0 v1092))
(assert (<= 0.0 v1105))
(assert (<= 0.0 v1118))
(assert (<= 0.0 v1130))
(assert (<= 0.0 v1131))
(assert (<= 0.0 v1143))
(assert (<= 0.0 v1144))
(assert (<= 0.0 v1156))
(assert (<= 0.0 v1157))
(assert (<= 0.0 v1158))
(assert (<= 0.0 v1309))
(assert (<= 0.0 v1310))
(assert (<= 0.0 v1311))
(assert (<= 0.0 v1312))
(assert (<= 0.0 v1315))
(assert (<= 0.0 v1316))
(assert (<= 0.0 v1317))
(assert (<= 0.0 v1318))
(assert (<= 0.0 v1319))
(assert (<= 0.0 v1420))
(assert (<= 0.0 v1426))
(assert (<= 0.0 v1433))
(assert (<= 0.0 v1440))
(assert (<= 0.0 v1495))
(assert (<= 0.0 v1496))
(assert (<= 0.0 v1497))
(assert (<= 0.0 v1651))
(assert (<= 0.0 v1652))
(assert (<= 0.0 v1654))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1655)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1656)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1658)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1659)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1660)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1662)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1663)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1664)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1666)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1668)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1669)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1670)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1671)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1672)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1678)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1679)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1680)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1681)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1682)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1683)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1689)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1690)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1691)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1692)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1693)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1694)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1700)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1701)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1702)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1703)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1712)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1776)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1777)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1781)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1785)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1789)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1793)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1797)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1801)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1822)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1826)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1830)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1841)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1842)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1843)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1844)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1845)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1846)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
