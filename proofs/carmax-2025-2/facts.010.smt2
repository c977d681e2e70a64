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
(declare-const v269 Real) ; trustees.due
(declare-const v578 Real) ; paid to a1.interest at clause 3
(declare-const v770 Real) ; tertiary_amount
(declare-const v829 Real) ; quaternary_amount
(declare-const v835 Real) ; principal after clause 10
(declare-const v855 Real) ; reserve_target
(declare-const v863 Real) ; reserve after clause 11
(declare-const v865 Real) ; available after clause 11
(declare-const v878 Real)
(declare-const v879 Real)
(declare-const v880 Real) (assert (= v880 (+ v879 v770)))
(declare-const v881 Real) (assert (= v881 (+ v880 v829))) ; parity_principal
(declare-const v882 Real) (assert (= v882 (- v878 v881)))
(declare-const v883 Real) (assert (and (>= v883 v882) (>= v883 0.0) (or (<= v883 v882) (<= v883 0.0))))
(declare-const v884 Real) (assert (and (<= v884 v131) (<= v884 v883) (or (>= v884 v131) (>= v884 v883)))) ; regular_amount
(declare-const v885 Real) (assert (= v885 (- v131 v881)))
(declare-const v886 Real) (assert (and (<= v886 v884) (<= v886 v885) (or (>= v886 v884) (>= v886 v885)))) ; due at clause 12
(declare-const v890 Real) (assert (and (<= v890 v886) (<= v890 v865) (or (>= v890 v886) (>= v890 v865)))) ; paid to principal at clause 12
(declare-const v891 Real) (assert (= v891 (+ v835 v890))) ; principal after clause 12
(declare-const v892 Real) (assert (= v892 (- v865 v890))) ; available after clause 12
(declare-const v896 Real)
(declare-const v903 Real) (assert (= v903 (- v131 v891))) ; principal_unfunded
(declare-const v907 Real) (assert (= v907 (+ v892 v863)))
(declare-const v910 Real) (assert (and (<= v910 v903) (<= v910 v907) (or (>= v910 v903) (>= v910 v907))))
(declare-const v911 Real) (assert (= v911 (ite v251 v910 0.0))) ; paid to principal at clause paragraph 2
(declare-const v912 Real) (assert (= v912 (+ v891 v911))) ; principal after clause paragraph 2
(declare-const v1160 Real) ; successor_servicer still owed after clause paragraph 2
(declare-const v1161 Real) ; successor_other_costs still owed after clause paragraph 2
(declare-const v1162 Real) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v1164 Real) ; asset_reviewer still owed after clause paragraph 2
(declare-const v1167 Real) ; available after clause paragraph 2
(declare-const v1171 Real) ; reserve after clause paragraph 2
(declare-const v1204 Real) ; due at clause 13
(declare-const v1205 Real) (assert (and (<= v1205 v1204) (<= v1205 v1167) (or (>= v1205 v1204) (>= v1205 v1167)))) ; paid at clause 13
(declare-const v1212 Real)
(declare-const v1213 Real)
(declare-const v1214 Real)
(declare-const v1215 Real)
(declare-const v1216 Real)
(declare-const v1351 Real) ; paid to successor_servicer at clause 13
(declare-const v1352 Real) ; paid to successor_other_costs at clause 13
(declare-const v1353 Real) ; paid to successor_extra_fee at clause 13
(declare-const v1354 Real) ; paid to asset_reviewer at clause 13
(declare-const v1355 Real) ; paid to trustees at clause 13
(declare-const v1356 Real)
(declare-const v1357 Real) (assert (= v1357 (- v1160 v1351))) ; successor_servicer still owed after clause 13
(declare-const v1358 Real)
(declare-const v1359 Real) (assert (= v1359 (- v1161 v1352))) ; successor_other_costs still owed after clause 13
(declare-const v1360 Real)
(declare-const v1361 Real) (assert (= v1361 (- v1162 v1353))) ; successor_extra_fee still owed after clause 13
(declare-const v1362 Real)
(declare-const v1363 Real) (assert (= v1363 (- v1164 v1354))) ; asset_reviewer still owed after clause 13
(declare-const v1364 Real) (assert (= v1364 (- v269 v1355))) ; trustees still owed after clause 13
(declare-const v1365 Real) (assert (= v1365 (- v1167 v1205))) ; available after clause 13
(declare-const v1395 Real)
(declare-const v1396 Real) (assert (and (>= v1396 v1395) (>= v1396 0.0) (or (<= v1396 v1395) (<= v1396 0.0)))) ; reserve_surplus
(declare-const v1397 Real) (assert (= v1397 (- v131 v912))) ; principal_unfunded
(declare-const v1398 Real) (assert (and (<= v1398 v1396) (<= v1398 v896) (or (>= v1398 v1396) (>= v1398 v896))))
(declare-const v1399 Real) (assert (and (<= v1399 v1398) (<= v1399 v1397) (or (>= v1399 v1398) (>= v1399 v1397)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v1403 Real) (assert (and (<= v1403 v1399) (<= v1403 v1171) (or (>= v1403 v1399) (>= v1403 v1171)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v1404 Real) (assert (= v1404 (+ v912 v1403))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v1405 Real) (assert (= v1405 (- v1171 v1403))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v1415 Real) (assert (= v1415 (- v1405 v855)))
(declare-const v1416 Real) (assert (and (>= v1416 v1415) (>= v1416 0.0) (or (<= v1416 v1415) (<= v1416 0.0)))) ; reserve_surplus
(declare-const v1424 Real) (assert (= v1424 (+ v1357 v1359)))
(declare-const v1425 Real) (assert (= v1425 (+ v1424 v1361)))
(declare-const v1426 Real) (assert (= v1426 (+ v1425 v1363)))
(declare-const v1427 Real) (assert (= v1427 (+ v1426 v1364)))
(declare-const v1589 Real) (assert (and (<= v1589 v1416) (<= v1589 v1405) (or (>= v1589 v1416) (>= v1589 v1405))))
(declare-const v1590 Real) (assert (and (<= v1590 v1427) (<= v1590 v1589) (or (>= v1590 v1427) (>= v1590 v1589)))) ; paid at clause Credit Enhancement > Reserve Account (second)
(declare-const v1597 Real)
(declare-const v1598 Real)
(declare-const v1599 Real)
(declare-const v1600 Real)
(declare-const v1601 Real)
(declare-const v1736 Real) ; paid to successor_servicer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1737 Real) ; paid to successor_other_costs at clause Credit Enhancement > Reserve Account (second)
(declare-const v1738 Real) ; paid to successor_extra_fee at clause Credit Enhancement > Reserve Account (second)
(declare-const v1739 Real) ; paid to asset_reviewer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1740 Real) ; paid to trustees at clause Credit Enhancement > Reserve Account (second)
(declare-const v1741 Real) (assert (= v1741 (+ v1356 v1736)))
(declare-const v1743 Real) (assert (= v1743 (+ v1358 v1737)))
(declare-const v1745 Real) (assert (= v1745 (+ v1360 v1738)))
(declare-const v1747 Real) (assert (= v1747 (+ v1362 v1739)))
(declare-const v1749 Real) (assert (= v1749 (+ v1355 v1740)))
(declare-const v1751 Real) (assert (= v1751 (- v1405 v1590))) ; reserve after clause Credit Enhancement > Reserve Account (second)
(declare-const v1779 Real)
(declare-const v1780 Real) (assert (and (>= v1780 v1779) (>= v1780 0.0) (or (<= v1780 v1779) (<= v1780 0.0)))) ; reserve_surplus
(declare-const v1783 Real) (assert (and (<= v1783 v1780) (<= v1783 v1751) (or (>= v1783 v1780) (>= v1783 v1751)))) ; paid to depositor at clause Credit Enhancement > Reserve Account (third)
(declare-const v1784 Real) (assert (= v1784 (- v1751 v1783))) ; reserve after clause Credit Enhancement > Reserve Account (third)
(declare-const v1797 Real) (assert (= v1797 (+ v78_state_a2a v82_state_a2b)))
(declare-const v1809 Real) (assert (and (<= v1809 v74_state_a1) (<= v1809 v1404) (or (>= v1809 v74_state_a1) (>= v1809 v1404)))) ; paid to a1.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1810 Real) (assert (= v1810 (+ v578 v1809)))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v1205 v1212 v1213 v1214 v1215 v1216 v1160 v1161 v1162 v1164 v269))
(assert (pro_rata_share v1212 v1160 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (pro_rata_share v1213 v1161 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (pro_rata_share v1214 v1162 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (pro_rata_share v1215 v1164 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (pro_rata_share v1216 v269 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (split_sum_5_largest_remainder_1_100 v1205 v1351 v1352 v1353 v1354 v1355))
(assert (split_5_largest_remainder_1_100 v1205 v1351 v1352 v1353 v1354 v1355 v1212 v1213 v1214 v1215 v1216 v1160 v1161 v1162 v1164 v269))
(assert (shares_sum_5 v1590 v1597 v1598 v1599 v1600 v1601 v1357 v1359 v1361 v1363 v1364))
(assert (pro_rata_share v1597 v1357 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (pro_rata_share v1598 v1359 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (pro_rata_share v1599 v1361 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (pro_rata_share v1600 v1363 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (pro_rata_share v1601 v1364 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (split_sum_5_largest_remainder_1_100 v1590 v1736 v1737 v1738 v1739 v1740))
(assert (split_5_largest_remainder_1_100 v1590 v1736 v1737 v1738 v1739 v1740 v1597 v1598 v1599 v1600 v1601 v1357 v1359 v1361 v1363 v1364))
(assert (larger_share v1212 v1160 v1205 (+ v1160 v1161 v1162 v1164 v269) v1597 v1357 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (larger_share v1597 v1357 v1590 (+ v1357 v1359 v1361 v1363 v1364) v1212 v1160 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (larger_share v1213 v1161 v1205 (+ v1160 v1161 v1162 v1164 v269) v1598 v1359 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (larger_share v1598 v1359 v1590 (+ v1357 v1359 v1361 v1363 v1364) v1213 v1161 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (larger_share v1214 v1162 v1205 (+ v1160 v1161 v1162 v1164 v269) v1599 v1361 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (larger_share v1599 v1361 v1590 (+ v1357 v1359 v1361 v1363 v1364) v1214 v1162 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (larger_share v1215 v1164 v1205 (+ v1160 v1161 v1162 v1164 v269) v1600 v1363 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (larger_share v1600 v1363 v1590 (+ v1357 v1359 v1361 v1363 v1364) v1215 v1164 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (larger_share v1216 v269 v1205 (+ v1160 v1161 v1162 v1164 v269) v1601 v1364 v1590 (+ v1357 v1359 v1361 v1363 v1364)))
(assert (larger_share v1601 v1364 v1590 (+ v1357 v1359 v1361 v1363 v1364) v1216 v269 v1205 (+ v1160 v1161 v1162 v1164 v269)))
(assert (=> (and (= v1205 v1590) (= v1212 v1597) (= v1213 v1598) (= v1214 v1599) (= v1215 v1600) (= v1216 v1601) (= v1160 v1357) (= v1161 v1359) (= v1162 v1361) (= v1164 v1363) (= v269 v1364)) (and (= v1351 v1736) (= v1352 v1737) (= v1353 v1738) (= v1354 v1739) (= v1355 v1740))))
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
(assert (<= 0.0 v269))
(assert (<= v1216 v269))
(assert (<= v1355 v269))
(assert (<= 0.0 v578))
(assert (<= 0.0 v770))
(assert (<= 0.0 v829))
(assert (<= 0.0 v835))
(assert (<= 0.0 v855))
(assert (<= 0.0 v863))
(assert (<= 0.0 v865))
(assert (<= 0.0 v879))
(assert (<= 0.0 v880))
(assert (<= 0.0 v881))
(assert (<= 0.0 v883))
(assert (<= 0.0 v884))
(assert (<= 0.0 v885))
(assert (<= 0.0 v886))
(assert (<= 0.0 v890))
(assert (<= 0.0 v891))
(assert (<= 0.0 v892))
(assert (<= 0.0 v896))
(assert (<= 0.0 v903))
(assert (<= 0.0 v907))
(assert (<= 0.0 v910))
(assert (<= 0.0 v911))
(assert (<= 0.0 v912))
(assert (<= 0.0 v1160))
(assert (<= v1212 v1160))
(assert (<= v1351 v1160))
(assert (<= 0.0 v1161))
(assert (<= v1213 v1161))
(assert (<= v1352 v1161))
(assert (<= 0.0 v1162))
(assert (<= v1214 v1162))
(assert (<= v1353 v1162))
(assert (<= 0.0 v1164))
(assert (<= v1215 v1164))
(assert (<= v1354 v1164))
(assert (<= 0.0 v1167))
(assert (<= 0.0 v1171))
(assert (<= 0.0 v1204))
(assert (<= 0.0 v1205))
(assert (<= 0.0 v1212))
(assert (<= 0.0 v1213))
(assert (<= 0.0 v1214))
(assert (<= 0.0 v1215))
(assert (<= 0.0 v1216))
(assert (<= 0.0 v1351))
(assert (<= 0.0 v1352))
(assert (<= 0.0 v1353))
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
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1364)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1365)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1396)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1397)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1398)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1399)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1403)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1404)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1405)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1416)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1424)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1425)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1426)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1427)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1589)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1590)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1597)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1597 v1357)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1598)))
(declare-const goal19 Bool) (assert (= goal19 (<= v1598 v1359)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1599)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1599 v1361)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1600)))
(declare-const goal23 Bool) (assert (= goal23 (<= v1600 v1363)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1601)))
(declare-const goal25 Bool) (assert (= goal25 (<= v1601 v1364)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1736)))
(declare-const goal27 Bool) (assert (= goal27 (<= v1736 v1357)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1737)))
(declare-const goal29 Bool) (assert (= goal29 (<= v1737 v1359)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1738)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1738 v1361)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1739)))
(declare-const goal33 Bool) (assert (= goal33 (<= v1739 v1363)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1740)))
(declare-const goal35 Bool) (assert (= goal35 (<= v1740 v1364)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1741)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1743)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1745)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1747)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1749)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1751)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1780)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1783)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1784)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1797)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1809)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1810)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
