; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (e4 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real) (m4 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3 e4) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3) (<= 0.0 e4 m4))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))) (<= 0.0 r4 m4) (<= (- e4 (/ 1.0 100.0)) r4 (+ e4 (/ 1.0 100.0))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v74_state_a1 Real)
(declare-const v78_state_a2a Real)
(declare-const v82_state_a2b Real)
(declare-const v131 Real) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(declare-const v249 Real)
(define-fun v250 () Bool (<= v249 v133))
(define-fun v251 () Bool (and v132 v250)) ; notes_can_be_retired
(declare-const v271 Real) ; trustees.due
(declare-const v580 Real) ; paid to a1.interest at clause 3
(declare-const v773 Real) ; tertiary_amount
(declare-const v832 Real) ; quaternary_amount
(declare-const v838 Real) ; principal after clause 10
(declare-const v858 Real) ; reserve_target
(declare-const v866 Real) ; reserve after clause 11
(declare-const v868 Real) ; available after clause 11
(declare-const v881 Real)
(declare-const v882 Real)
(declare-const v883 Real) (assert (= v883 (+ v882 v773)))
(declare-const v884 Real) (assert (= v884 (+ v883 v832))) ; parity_principal
(declare-const v885 Real) (assert (= v885 (- v881 v884)))
(declare-const v886 Real) (assert (and (>= v886 v885) (>= v886 0.0) (or (<= v886 v885) (<= v886 0.0))))
(declare-const v887 Real) (assert (and (<= v887 v131) (<= v887 v886) (or (>= v887 v131) (>= v887 v886)))) ; regular_amount
(declare-const v888 Real) (assert (= v888 (- v131 v884)))
(declare-const v889 Real) (assert (and (<= v889 v887) (<= v889 v888) (or (>= v889 v887) (>= v889 v888)))) ; due at clause 12
(declare-const v893 Real) (assert (and (<= v893 v889) (<= v893 v868) (or (>= v893 v889) (>= v893 v868)))) ; paid to principal at clause 12
(declare-const v894 Real) (assert (= v894 (+ v838 v893))) ; principal after clause 12
(declare-const v895 Real) (assert (= v895 (- v868 v893))) ; available after clause 12
(declare-const v899 Real)
(declare-const v906 Real) (assert (= v906 (- v131 v894))) ; principal_unfunded
(declare-const v910 Real) (assert (= v910 (+ v895 v866)))
(declare-const v913 Real) (assert (and (<= v913 v906) (<= v913 v910) (or (>= v913 v906) (>= v913 v910))))
(declare-const v914 Real) (assert (= v914 (ite v251 v913 0.0))) ; paid to principal at clause paragraph 2
(declare-const v915 Real) (assert (= v915 (+ v894 v914))) ; principal after clause paragraph 2
(declare-const v1163 Real) ; successor_servicer still owed after clause paragraph 2
(declare-const v1164 Real) ; successor_other_costs still owed after clause paragraph 2
(declare-const v1165 Real) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v1167 Real) ; asset_reviewer still owed after clause paragraph 2
(declare-const v1170 Real) ; available after clause paragraph 2
(declare-const v1174 Real) ; reserve after clause paragraph 2
(declare-const v1207 Real) ; due at clause 13
(declare-const v1208 Real) (assert (and (<= v1208 v1207) (<= v1208 v1170) (or (>= v1208 v1207) (>= v1208 v1170)))) ; paid at clause 13
(declare-const v1215 Real)
(declare-const v1216 Real)
(declare-const v1217 Real)
(declare-const v1218 Real)
(declare-const v1219 Real)
(declare-const v1354 Real) ; paid to successor_servicer at clause 13
(declare-const v1355 Real) ; paid to successor_other_costs at clause 13
(declare-const v1356 Real) ; paid to successor_extra_fee at clause 13
(declare-const v1357 Real) ; paid to asset_reviewer at clause 13
(declare-const v1358 Real) ; paid to trustees at clause 13
(declare-const v1359 Real)
(declare-const v1360 Real) (assert (= v1360 (- v1163 v1354))) ; successor_servicer still owed after clause 13
(declare-const v1361 Real)
(declare-const v1362 Real) (assert (= v1362 (- v1164 v1355))) ; successor_other_costs still owed after clause 13
(declare-const v1363 Real)
(declare-const v1364 Real) (assert (= v1364 (- v1165 v1356))) ; successor_extra_fee still owed after clause 13
(declare-const v1365 Real)
(declare-const v1366 Real) (assert (= v1366 (- v1167 v1357))) ; asset_reviewer still owed after clause 13
(declare-const v1367 Real) (assert (= v1367 (- v271 v1358))) ; trustees still owed after clause 13
(declare-const v1368 Real) (assert (= v1368 (- v1170 v1208))) ; available after clause 13
(declare-const v1398 Real)
(declare-const v1399 Real) (assert (and (>= v1399 v1398) (>= v1399 0.0) (or (<= v1399 v1398) (<= v1399 0.0)))) ; reserve_surplus
(declare-const v1400 Real) (assert (= v1400 (- v131 v915))) ; principal_unfunded
(declare-const v1401 Real) (assert (and (<= v1401 v1399) (<= v1401 v899) (or (>= v1401 v1399) (>= v1401 v899))))
(declare-const v1402 Real) (assert (and (<= v1402 v1401) (<= v1402 v1400) (or (>= v1402 v1401) (>= v1402 v1400)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v1406 Real) (assert (and (<= v1406 v1402) (<= v1406 v1174) (or (>= v1406 v1402) (>= v1406 v1174)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v1407 Real) (assert (= v1407 (+ v915 v1406))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v1408 Real) (assert (= v1408 (- v1174 v1406))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v1418 Real) (assert (= v1418 (- v1408 v858)))
(declare-const v1419 Real) (assert (and (>= v1419 v1418) (>= v1419 0.0) (or (<= v1419 v1418) (<= v1419 0.0)))) ; reserve_surplus
(declare-const v1427 Real) (assert (= v1427 (+ v1360 v1362)))
(declare-const v1428 Real) (assert (= v1428 (+ v1427 v1364)))
(declare-const v1429 Real) (assert (= v1429 (+ v1428 v1366)))
(declare-const v1430 Real) (assert (= v1430 (+ v1429 v1367)))
(declare-const v1592 Real) (assert (and (<= v1592 v1419) (<= v1592 v1408) (or (>= v1592 v1419) (>= v1592 v1408))))
(declare-const v1593 Real) (assert (and (<= v1593 v1430) (<= v1593 v1592) (or (>= v1593 v1430) (>= v1593 v1592)))) ; paid at clause Credit Enhancement > Reserve Account (second)
(declare-const v1600 Real)
(declare-const v1601 Real)
(declare-const v1602 Real)
(declare-const v1603 Real)
(declare-const v1604 Real)
(declare-const v1739 Real) ; paid to successor_servicer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1740 Real) ; paid to successor_other_costs at clause Credit Enhancement > Reserve Account (second)
(declare-const v1741 Real) ; paid to successor_extra_fee at clause Credit Enhancement > Reserve Account (second)
(declare-const v1742 Real) ; paid to asset_reviewer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1743 Real) ; paid to trustees at clause Credit Enhancement > Reserve Account (second)
(declare-const v1744 Real) (assert (= v1744 (+ v1359 v1739)))
(declare-const v1746 Real) (assert (= v1746 (+ v1361 v1740)))
(declare-const v1748 Real) (assert (= v1748 (+ v1363 v1741)))
(declare-const v1750 Real) (assert (= v1750 (+ v1365 v1742)))
(declare-const v1752 Real) (assert (= v1752 (+ v1358 v1743)))
(declare-const v1754 Real) (assert (= v1754 (- v1408 v1593))) ; reserve after clause Credit Enhancement > Reserve Account (second)
(declare-const v1782 Real)
(declare-const v1783 Real) (assert (and (>= v1783 v1782) (>= v1783 0.0) (or (<= v1783 v1782) (<= v1783 0.0)))) ; reserve_surplus
(declare-const v1786 Real) (assert (and (<= v1786 v1783) (<= v1786 v1754) (or (>= v1786 v1783) (>= v1786 v1754)))) ; paid to depositor at clause Credit Enhancement > Reserve Account (third)
(declare-const v1787 Real) (assert (= v1787 (- v1754 v1786))) ; reserve after clause Credit Enhancement > Reserve Account (third)
(declare-const v1800 Real) (assert (= v1800 (+ v78_state_a2a v82_state_a2b)))
(declare-const v1812 Real) (assert (and (<= v1812 v74_state_a1) (<= v1812 v1407) (or (>= v1812 v74_state_a1) (>= v1812 v1407)))) ; paid to a1.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1813 Real) (assert (= v1813 (+ v580 v1812)))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v1208 v1215 v1216 v1217 v1218 v1219 v1163 v1164 v1165 v1167 v271))
(assert (pro_rata_share v1215 v1163 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1216 v1164 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1217 v1165 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1218 v1167 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1219 v271 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (split_sum_5_largest_remainder_1_100 v1208 v1354 v1355 v1356 v1357 v1358))
(assert (split_5_largest_remainder_1_100 v1208 v1354 v1355 v1356 v1357 v1358 v1215 v1216 v1217 v1218 v1219 v1163 v1164 v1165 v1167 v271))
(assert (shares_sum_5 v1593 v1600 v1601 v1602 v1603 v1604 v1360 v1362 v1364 v1366 v1367))
(assert (pro_rata_share v1600 v1360 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (pro_rata_share v1601 v1362 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (pro_rata_share v1602 v1364 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (pro_rata_share v1603 v1366 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (pro_rata_share v1604 v1367 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (split_sum_5_largest_remainder_1_100 v1593 v1739 v1740 v1741 v1742 v1743))
(assert (split_5_largest_remainder_1_100 v1593 v1739 v1740 v1741 v1742 v1743 v1600 v1601 v1602 v1603 v1604 v1360 v1362 v1364 v1366 v1367))
(assert (larger_share v1215 v1163 v1208 (+ v1163 v1164 v1165 v1167 v271) v1600 v1360 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (larger_share v1600 v1360 v1593 (+ v1360 v1362 v1364 v1366 v1367) v1215 v1163 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (larger_share v1216 v1164 v1208 (+ v1163 v1164 v1165 v1167 v271) v1601 v1362 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (larger_share v1601 v1362 v1593 (+ v1360 v1362 v1364 v1366 v1367) v1216 v1164 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (larger_share v1217 v1165 v1208 (+ v1163 v1164 v1165 v1167 v271) v1602 v1364 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (larger_share v1602 v1364 v1593 (+ v1360 v1362 v1364 v1366 v1367) v1217 v1165 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (larger_share v1218 v1167 v1208 (+ v1163 v1164 v1165 v1167 v271) v1603 v1366 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (larger_share v1603 v1366 v1593 (+ v1360 v1362 v1364 v1366 v1367) v1218 v1167 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (larger_share v1219 v271 v1208 (+ v1163 v1164 v1165 v1167 v271) v1604 v1367 v1593 (+ v1360 v1362 v1364 v1366 v1367)))
(assert (larger_share v1604 v1367 v1593 (+ v1360 v1362 v1364 v1366 v1367) v1219 v271 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (=> (and (= v1208 v1593) (= v1215 v1600) (= v1216 v1601) (= v1217 v1602) (= v1218 v1603) (= v1219 v1604) (= v1163 v1360) (= v1164 v1362) (= v1165 v1364) (= v1167 v1366) (= v271 v1367)) (and (= v1354 v1739) (= v1355 v1740) (= v1356 v1741) (= v1357 v1742) (= v1358 v1743))))
; What is given.
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v249))
(assert (<= 0.0 v271))
(assert (<= v1219 v271))
(assert (<= v1358 v271))
(assert (<= 0.0 v580))
(assert (<= 0.0 v773))
(assert (<= 0.0 v832))
(assert (<= 0.0 v838))
(assert (<= 0.0 v858))
(assert (<= 0.0 v866))
(assert (<= 0.0 v868))
(assert (<= 0.0 v882))
(assert (<= 0.0 v883))
(assert (<= 0.0 v884))
(assert (<= 0.0 v886))
(assert (<= 0.0 v887))
(assert (<= 0.0 v888))
(assert (<= 0.0 v889))
(assert (<= 0.0 v893))
(assert (<= 0.0 v894))
(assert (<= 0.0 v895))
(assert (<= 0.0 v899))
(assert (<= 0.0 v906))
(assert (<= 0.0 v910))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v915))
(assert (<= 0.0 v1163))
(assert (<= v1215 v1163))
(assert (<= v1354 v1163))
(assert (<= 0.0 v1164))
(assert (<= v1216 v1164))
(assert (<= v1355 v1164))
(assert (<= 0.0 v1165))
(assert (<= v1217 v1165))
(assert (<= v1356 v1165))
(assert (<= 0.0 v1167))
(assert (<= v1218 v1167))
(assert (<= v1357 v1167))
(assert (<= 0.0 v1170))
(assert (<= 0.0 v1174))
(assert (<= 0.0 v1207))
(assert (<= 0.0 v1208))
(assert (<= 0.0 v1215))
(assert (<= 0.0 v1216))
(assert (<= 0.0 v1217))
(assert (<= 0.0 v1218))
(assert (<= 0.0 v1219))
(assert (<= 0.0 v1354))
(assert (<= 0.0 v1355))
(assert (<= 0.0 v1356))
(assert (<= 0.0 v1357))
(assert (<= 0.0 v1358))
(assert (<= 0.0 v1359))
(assert (<= 0.0 v1360))
(assert (<= 0.0 v1361))
(assert (<= 0.0 v1362))
(assert (<= 0.0 v1363))
(assert (<= 0.0 v1364))
(assert (<= 0.0 v1365))
(assert (<= 0.0 v1366))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1367)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1368)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1399)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1400)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1401)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1402)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1406)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1407)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1408)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1419)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1427)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1428)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1429)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1430)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1592)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1593)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1600)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1600 v1360)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1601)))
(declare-const goal19 Bool) (assert (= goal19 (<= v1601 v1362)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1602)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1602 v1364)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1603)))
(declare-const goal23 Bool) (assert (= goal23 (<= v1603 v1366)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1604)))
(declare-const goal25 Bool) (assert (= goal25 (<= v1604 v1367)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1739)))
(declare-const goal27 Bool) (assert (= goal27 (<= v1739 v1360)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1740)))
(declare-const goal29 Bool) (assert (= goal29 (<= v1740 v1362)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1741)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1741 v1364)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1742)))
(declare-const goal33 Bool) (assert (= goal33 (<= v1742 v1366)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1743)))
(declare-const goal35 Bool) (assert (= goal35 (<= v1743 v1367)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1744)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1746)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1748)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1750)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1752)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1754)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1783)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1786)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1787)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1800)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1812)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1813)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
