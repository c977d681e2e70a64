; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
; The values.
(declare-const v35_input_acceleration_notice Bool)
(declare-const v55_state_a1 Real)
(declare-const v59_state_a2a Real)
(declare-const v63_state_a2b Real)
(declare-const v67_state_a3 Real)
(declare-const v71_state_a4 Real)
(declare-const v75_state_b Real)
(declare-const v79_state_c Real)
(declare-const v83_state_d Real)
(declare-const v88_state_accelerated Bool)
(define-fun v93 () Bool (or v35_input_acceleration_notice v88_state_accelerated)) ; accelerated
(declare-const v122 Real) ; successor_servicer.due
(declare-const v125 Real) ; successor_other_costs.due
(declare-const v131 Real) ; asset_reviewer.due
(declare-const v134 Real) ; trustees.due
(define-fun v218 () Bool (not v93))
(declare-const v263 Real)
(declare-const v506 Real) ; paid to a1.interest at clause 3
(declare-const v507 Real) ; paid to a2a.interest at clause 3
(declare-const v508 Real) ; paid to a2b.interest at clause 3
(declare-const v509 Real) ; paid to a3.interest at clause 3
(declare-const v510 Real) ; paid to a4.interest at clause 3
(declare-const v576 Real) ; pool
(declare-const v591 Real) ; due at clause 4
(declare-const v619 Real) ; paid to b.interest at clause 5
(declare-const v647 Real) ; due at clause 6
(declare-const v677 Real) ; paid to c.interest at clause 7
(declare-const v706 Real) ; due at clause 8
(declare-const v712 Real) ; principal after clause 8
(declare-const v736 Real) ; paid to d.interest at clause 9
(declare-const v744 Real) ; available after clause 9
(declare-const v748 Real) ; reserve after clause 9
(declare-const v759 Real) ; notes
(declare-const v766 Real) ; due at clause 10
(declare-const v769 Real)
(declare-const v771 Real) (assert (and (<= v771 v766) (<= v771 v769) (or (>= v771 v766) (>= v771 v769)))) ; paid to principal at clause 10
(declare-const v772 Real) (assert (= v772 (+ v712 v771))) ; principal after clause 10
(declare-const v773 Real) (assert (and (<= v773 v771) (<= v773 v744) (or (>= v773 v771) (>= v773 v744))))
(declare-const v774 Real) (assert (= v774 (- v771 v773)))
(declare-const v775 Real) (assert (= v775 (- v744 v773))) ; available after clause 10
(declare-const v779 Real) (assert (= v779 (- v748 v774))) ; reserve after clause 10
(declare-const v791 Real) (assert (= v791 (- (/ 364324733.0 100.0) v779)))
(declare-const v792 Real) (assert (and (>= v792 v791) (>= v792 0.0) (or (<= v792 v791) (<= v792 0.0)))) ; due at clause 11
(declare-const v795 Real) (assert (and (<= v795 v792) (<= v795 v775) (or (>= v795 v792) (>= v795 v775)))) ; paid to reserve at clause 11
(declare-const v796 Real) (assert (= v796 (+ v779 v795))) ; reserve after clause 11
(declare-const v798 Real) (assert (= v798 (- v775 v795))) ; available after clause 11
(declare-const v810 Real) (assert (= v810 (+ v759 (/ 364324733.0 50.0))))
(declare-const v811 Real) (assert (= v811 (- v810 v576)))
(declare-const v812 Real) (assert (and (<= v812 v759) (<= v812 v811) (or (>= v812 v759) (>= v812 v811))))
(declare-const v813 Real) (assert (= v813 (+ v591 v647)))
(declare-const v814 Real) (assert (= v814 (+ v813 v706)))
(declare-const v815 Real) (assert (= v815 (+ v814 v766))) ; parity_principal
(declare-const v816 Real) (assert (= v816 (- v812 v815)))
(declare-const v817 Real) (assert (and (>= v817 v816) (>= v817 0.0) (or (<= v817 v816) (<= v817 0.0)))) ; due at clause 12
(declare-const v821 Real) (assert (and (<= v821 v817) (<= v821 v798) (or (>= v821 v817) (>= v821 v798)))) ; paid to principal at clause 12
(declare-const v822 Real) (assert (= v822 (+ v772 v821))) ; principal after clause 12
(declare-const v827 Real) (assert (= v827 (- v817 v821)))
(declare-const v943 Real) ; paid to successor_other_costs at clause 13
(declare-const v944 Real) ; paid to trustees at clause 13
(declare-const v950 Real) ; trustees still owed after clause 13
(declare-const v977 Real) (assert (= v977 (- v796 (/ 364324733.0 100.0))))
(declare-const v978 Real) (assert (and (>= v978 v977) (>= v978 0.0) (or (<= v978 v977) (<= v978 0.0)))) ; reserve_surplus
(declare-const v979 Real) (assert (and (<= v979 v978) (<= v979 v827) (or (>= v979 v978) (>= v979 v827)))) ; due at clause D7(a)
(declare-const v983 Real) (assert (and (<= v983 v979) (<= v983 v796) (or (>= v983 v979) (>= v983 v796)))) ; paid to principal at clause D7(a)
(declare-const v984 Real) (assert (= v984 (+ v822 v983))) ; principal after clause D7(a)
(declare-const v985 Real) ; reserve after clause D7(a)
(declare-const v996 Real) ; reserve_surplus
(declare-const v1004 Real)
(declare-const v1005 Real) (assert (= v1005 (+ v1004 v950)))
(declare-const v1121 Real) (assert (and (<= v1121 v996) (<= v1121 v985) (or (>= v1121 v996) (>= v1121 v985))))
(declare-const v1122 Real) (assert (and (<= v1122 v1005) (<= v1122 v1121) (or (>= v1122 v1005) (>= v1122 v1121)))) ; paid at clause D7(b)
(declare-const v1227 Real) ; paid to successor_other_costs at clause D7(b)
(declare-const v1228 Real) ; paid to trustees at clause D7(b)
(declare-const v1233 Real) (assert (= v1233 (+ v943 v1227)))
(declare-const v1235 Real) (assert (= v1235 (+ v944 v1228)))
(declare-const v1237 Real) (assert (= v1237 (- v985 v1122))) ; reserve after clause D7(b)
(declare-const v1261 Real)
(declare-const v1262 Real) (assert (and (>= v1262 v1261) (>= v1262 0.0) (or (<= v1262 v1261) (<= v1262 0.0)))) ; reserve_surplus
(declare-const v1265 Real) (assert (and (<= v1265 v1262) (<= v1265 v1237) (or (>= v1265 v1262) (>= v1265 v1237)))) ; paid to depositor at clause D7(c)
(declare-const v1266 Real) (assert (= v1266 (- v1237 v1265))) ; reserve after clause D7(c)
(declare-const v1279 Real) (assert (= v1279 (+ v59_state_a2a v63_state_a2b)))
(declare-const v1291 Real) (assert (and (<= v1291 v55_state_a1) (<= v1291 v984) (or (>= v1291 v55_state_a1) (>= v1291 v984)))) ; paid to a1.principal at clause Principal
(declare-const v1292 Real) (assert (= v1292 (+ v506 v1291)))
(declare-const v1294 Real) (assert (= v1294 (- v984 v1291)))
(declare-const v1295 Real) (assert (and (<= v1295 v1279) (<= v1295 v1294) (or (>= v1295 v1279) (>= v1295 v1294))))
(declare-const v1299 Real)
(declare-const v1300 Real)
(declare-const v1316 Real) ; paid to a2a.principal at clause Principal
(declare-const v1317 Real) ; paid to a2b.principal at clause Principal
(declare-const v1318 Real) (assert (= v1318 (+ v507 v1316)))
(declare-const v1320 Real) (assert (= v1320 (+ v508 v1317)))
(declare-const v1322 Real) (assert (= v1322 (- v1294 v1295)))
(declare-const v1323 Real) (assert (and (<= v1323 v67_state_a3) (<= v1323 v1322) (or (>= v1323 v67_state_a3) (>= v1323 v1322)))) ; paid to a3.principal at clause Principal
(declare-const v1324 Real) (assert (= v1324 (+ v509 v1323)))
(declare-const v1326 Real) (assert (= v1326 (- v1322 v1323)))
(declare-const v1327 Real) (assert (and (<= v1327 v71_state_a4) (<= v1327 v1326) (or (>= v1327 v71_state_a4) (>= v1327 v1326)))) ; paid to a4.principal at clause Principal
(declare-const v1328 Real) (assert (= v1328 (+ v510 v1327)))
(declare-const v1330 Real) (assert (= v1330 (- v1326 v1327)))
(declare-const v1331 Real) (assert (and (<= v1331 v75_state_b) (<= v1331 v1330) (or (>= v1331 v75_state_b) (>= v1331 v1330)))) ; paid to b.principal at clause Principal
(declare-const v1332 Real) (assert (= v1332 (+ v619 v1331)))
(declare-const v1334 Real) (assert (= v1334 (- v1330 v1331)))
(declare-const v1335 Real) (assert (and (<= v1335 v79_state_c) (<= v1335 v1334) (or (>= v1335 v79_state_c) (>= v1335 v1334)))) ; paid to c.principal at clause Principal
(declare-const v1336 Real) (assert (= v1336 (+ v677 v1335)))
(declare-const v1338 Real) (assert (= v1338 (- v1334 v1335)))
(declare-const v1339 Real) (assert (and (<= v1339 v83_state_d) (<= v1339 v1338) (or (>= v1339 v83_state_d) (>= v1339 v1338)))) ; paid to d.principal at clause Principal
(declare-const v1340 Real) (assert (= v1340 (+ v736 v1339)))
(declare-const v1343 Real) (assert (= v1343 (+ v1291 v1295)))
(declare-const v1344 Real) (assert (= v1344 (+ v1343 v1323)))
(declare-const v1345 Real) (assert (= v1345 (+ v1344 v1327)))
(declare-const v1346 Real) (assert (= v1346 (+ v1345 v1331)))
(declare-const v1347 Real) (assert (= v1347 (+ v1346 v1335)))
(declare-const v1348 Real) (assert (= v1348 (+ v1347 v1339))) ; paid at clause Principal
(declare-const v1349 Real) (assert (= v1349 (- v984 v1348))) ; principal after clause Principal
(declare-const v1389 Real) (assert (= v1389 (ite v218 v1349 0.0)))
(declare-const v1481 Real) (assert (= v1481 (+ v122 v131)))
(declare-const v1482 Real) (assert (= v1482 (+ v1481 v125)))
(declare-const v1483 Real) (assert (= v1483 (+ v1482 v134))) ; due at clause 5.4(b)(2)
(declare-const v1484 Real) (assert (and (<= v1484 v1483) (<= v1484 v263) (or (>= v1484 v1483) (>= v1484 v263)))) ; paid at clause 5.4(b)(2)
; What is known of products, splits and rounding.
(assert (shares_sum_2 v1295 v1299 v1300 v59_state_a2a v63_state_a2b))
(assert (pro_rata_share v1299 v59_state_a2a v1295 (+ v59_state_a2a v63_state_a2b)))
(assert (pro_rata_share v1300 v63_state_a2b v1295 (+ v59_state_a2a v63_state_a2b)))
(assert (split_sum_2_largest_remainder_1_100 v1295 v1316 v1317))
(assert (split_2_largest_remainder_1_100 v1295 v1316 v1317 v1299 v1300 v59_state_a2a v63_state_a2b))
; What is given.
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v59_state_a2a))
(assert (<= 0.0 v63_state_a2b))
(assert (<= 0.0 v67_state_a3))
(assert (<= 0.0 v71_state_a4))
(assert (<= 0.0 v75_state_b))
(assert (<= 0.0 v79_state_c))
(assert (<= 0.0 v83_state_d))
(assert (<= 0.0 v122))
(assert (<= 0.0 v125))
(assert (<= v943 v125))
(assert (<= 0.0 v131))
(assert (<= 0.0 v134))
(assert (<= v944 v134))
(assert (<= 0.0 v263))
(assert (<= 0.0 v506))
(assert (<= 0.0 v507))
(assert (<= 0.0 v508))
(assert (<= 0.0 v509))
(assert (<= 0.0 v510))
(assert (<= 0.0 v576))
(assert (<= 0.0 v591))
(assert (<= 0.0 v619))
(assert (<= 0.0 v647))
(assert (<= 0.0 v677))
(assert (<= 0.0 v706))
(assert (<= 0.0 v712))
(assert (<= 0.0 v736))
(assert (<= 0.0 v744))
(assert (<= 0.0 v748))
(assert (<= 0.0 v759))
(assert (<= 0.0 v766))
(assert (<= 0.0 v769))
(assert (<= 0.0 v771))
(assert (<= 0.0 v772))
(assert (<= 0.0 v773))
(assert (<= 0.0 v774))
(assert (<= 0.0 v775))
(assert (<= 0.0 v779))
(assert (<= 0.0 v792))
(assert (<= 0.0 v795))
(assert (<= 0.0 v796))
(assert (<= 0.0 v798))
(assert (<= 0.0 v810))
(assert (<= 0.0 v813))
(assert (<= 0.0 v814))
(assert (<= 0.0 v815))
(assert (<= 0.0 v817))
(assert (<= 0.0 v821))
(assert (<= 0.0 v822))
(assert (<= 0.0 v827))
(assert (<= 0.0 v943))
(assert (<= 0.0 v944))
(assert (<= 0.0 v950))
(assert (<= v1228 v950))
(assert (<= 0.0 v978))
(assert (<= 0.0 v979))
(assert (<= 0.0 v983))
(assert (<= 0.0 v984))
(assert (<= 0.0 v985))
(assert (<= 0.0 v996))
(assert (<= 0.0 v1004))
(assert (<= 0.0 v1005))
(assert (<= 0.0 v1121))
(assert (<= 0.0 v1122))
(assert (<= 0.0 v1227))
(assert (<= 0.0 v1228))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1233)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1235)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1237)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1262)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1265)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1266)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1279)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1291)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1292)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1294)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1295)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1299)))
(declare-const goal12 Bool) (assert (= goal12 (<= v1299 v59_state_a2a)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1300)))
(declare-const goal14 Bool) (assert (= goal14 (<= v1300 v63_state_a2b)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1316)))
(declare-const goal16 Bool) (assert (= goal16 (<= v1316 v59_state_a2a)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1317)))
(declare-const goal18 Bool) (assert (= goal18 (<= v1317 v63_state_a2b)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1318)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1320)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1322)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1323)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1324)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1326)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1327)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1328)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1330)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1331)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1332)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1334)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1335)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1336)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1338)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1339)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1340)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1343)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1344)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1345)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1346)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1347)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1348)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1349)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1389)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1481)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1482)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1483)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1484)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
