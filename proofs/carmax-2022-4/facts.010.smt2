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
(declare-const v193 Real) ; notes
(define-fun v194 () Bool (< 0.0 v193))
(declare-const v195 Real)
(declare-const v311 Real)
(define-fun v312 () Bool (<= v311 v195))
(define-fun v313 () Bool (and v194 v312)) ; notes_can_be_retired
(declare-const v318 Real) ; trustees.due
(declare-const v803 Real) ; tertiary_amount
(declare-const v860 Real) ; quaternary_amount
(declare-const v866 Real) ; principal after clause 10
(declare-const v887 Real) ; reserve_target
(declare-const v895 Real) ; reserve after clause 11
(declare-const v897 Real) ; available after clause 11
(declare-const v912 Real)
(declare-const v913 Real)
(declare-const v914 Real) (assert (= v914 (+ v913 v803)))
(declare-const v915 Real) (assert (= v915 (+ v914 v860))) ; parity_principal
(declare-const v916 Real) (assert (= v916 (- v912 v915)))
(declare-const v917 Real) (assert (and (>= v917 v916) (>= v917 0.0) (or (<= v917 v916) (<= v917 0.0))))
(declare-const v918 Real) (assert (and (<= v918 v193) (<= v918 v917) (or (>= v918 v193) (>= v918 v917)))) ; regular_amount
(declare-const v919 Real) (assert (= v919 (- v193 v915)))
(declare-const v920 Real) (assert (and (<= v920 v918) (<= v920 v919) (or (>= v920 v918) (>= v920 v919)))) ; due at clause 12
(declare-const v924 Real) (assert (and (<= v924 v920) (<= v924 v897) (or (>= v924 v920) (>= v924 v897)))) ; paid to principal at clause 12
(declare-const v925 Real) (assert (= v925 (+ v866 v924))) ; principal after clause 12
(declare-const v926 Real) (assert (= v926 (- v897 v924))) ; available after clause 12
(declare-const v930 Real)
(declare-const v937 Real) (assert (= v937 (- v193 v925))) ; principal_unfunded
(declare-const v941 Real) (assert (= v941 (+ v926 v895)))
(declare-const v944 Real) (assert (and (<= v944 v937) (<= v944 v941) (or (>= v944 v937) (>= v944 v941))))
(declare-const v945 Real) (assert (= v945 (ite v313 v944 0.0))) ; paid to principal at clause paragraph 2
(declare-const v946 Real) (assert (= v946 (+ v925 v945))) ; principal after clause paragraph 2
(declare-const v1191 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v1194 Real) ; successor_servicer still owed after clause paragraph 2
(declare-const v1195 Real) ; successor_other_costs still owed after clause paragraph 2
(declare-const v1196 Real) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v1197 Real)
(declare-const v1198 Real) ; asset_reviewer still owed after clause paragraph 2
(declare-const v1201 Real) ; available after clause paragraph 2
(declare-const v1205 Real) ; reserve after clause paragraph 2
(declare-const v1238 Real) ; due at clause 13
(declare-const v1239 Real) (assert (and (<= v1239 v1238) (<= v1239 v1201) (or (>= v1239 v1238) (>= v1239 v1201)))) ; paid at clause 13
(declare-const v1246 Real)
(declare-const v1247 Real)
(declare-const v1248 Real)
(declare-const v1249 Real)
(declare-const v1250 Real)
(declare-const v1385 Real) ; paid to successor_servicer at clause 13
(declare-const v1386 Real) ; paid to successor_other_costs at clause 13
(declare-const v1387 Real) ; paid to successor_extra_fee at clause 13
(declare-const v1388 Real) ; paid to asset_reviewer at clause 13
(declare-const v1389 Real) ; paid to trustees at clause 13
(declare-const v1390 Real)
(declare-const v1391 Real) (assert (= v1391 (- v1194 v1385))) ; successor_servicer still owed after clause 13
(declare-const v1392 Real)
(declare-const v1393 Real) (assert (= v1393 (- v1195 v1386))) ; successor_other_costs still owed after clause 13
(declare-const v1394 Real) (assert (= v1394 (+ v1191 v1387)))
(declare-const v1395 Real) (assert (= v1395 (- v1196 v1387))) ; successor_extra_fee still owed after clause 13
(declare-const v1396 Real) (assert (= v1396 (+ v1197 v1388)))
(declare-const v1397 Real) (assert (= v1397 (- v1198 v1388))) ; asset_reviewer still owed after clause 13
(declare-const v1398 Real) (assert (= v1398 (- v318 v1389))) ; trustees still owed after clause 13
(declare-const v1399 Real) (assert (= v1399 (- v1201 v1239))) ; available after clause 13
(declare-const v1429 Real)
(declare-const v1430 Real) (assert (and (>= v1430 v1429) (>= v1430 0.0) (or (<= v1430 v1429) (<= v1430 0.0)))) ; reserve_surplus
(declare-const v1431 Real) (assert (= v1431 (- v193 v946))) ; principal_unfunded
(declare-const v1432 Real) (assert (and (<= v1432 v1430) (<= v1432 v930) (or (>= v1432 v1430) (>= v1432 v930))))
(declare-const v1433 Real) (assert (and (<= v1433 v1432) (<= v1433 v1431) (or (>= v1433 v1432) (>= v1433 v1431)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v1437 Real) (assert (and (<= v1437 v1433) (<= v1437 v1205) (or (>= v1437 v1433) (>= v1437 v1205)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v1438 Real) (assert (= v1438 (+ v946 v1437))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v1439 Real) (assert (= v1439 (- v1205 v1437))) ; reserve after clause Credit Enhancement > Reserve Account (first)
(declare-const v1449 Real) (assert (= v1449 (- v1439 v887)))
(declare-const v1450 Real) (assert (and (>= v1450 v1449) (>= v1450 0.0) (or (<= v1450 v1449) (<= v1450 0.0)))) ; reserve_surplus
(declare-const v1458 Real) (assert (= v1458 (+ v1391 v1393)))
(declare-const v1459 Real) (assert (= v1459 (+ v1458 v1395)))
(declare-const v1460 Real) (assert (= v1460 (+ v1459 v1397)))
(declare-const v1461 Real) (assert (= v1461 (+ v1460 v1398)))
(declare-const v1623 Real) (assert (and (<= v1623 v1450) (<= v1623 v1439) (or (>= v1623 v1450) (>= v1623 v1439))))
(declare-const v1624 Real) (assert (and (<= v1624 v1461) (<= v1624 v1623) (or (>= v1624 v1461) (>= v1624 v1623)))) ; paid at clause Credit Enhancement > Reserve Account (second)
(declare-const v1631 Real)
(declare-const v1632 Real)
(declare-const v1633 Real)
(declare-const v1634 Real)
(declare-const v1635 Real)
(declare-const v1770 Real) ; paid to successor_servicer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1771 Real) ; paid to successor_other_costs at clause Credit Enhancement > Reserve Account (second)
(declare-const v1772 Real) ; paid to successor_extra_fee at clause Credit Enhancement > Reserve Account (second)
(declare-const v1773 Real) ; paid to asset_reviewer at clause Credit Enhancement > Reserve Account (second)
(declare-const v1774 Real) ; paid to trustees at clause Credit Enhancement > Reserve Account (second)
(declare-const v1775 Real) (assert (= v1775 (+ v1390 v1770)))
(declare-const v1777 Real) (assert (= v1777 (+ v1392 v1771)))
(declare-const v1779 Real) (assert (= v1779 (+ v1394 v1772)))
(declare-const v1781 Real) (assert (= v1781 (+ v1396 v1773)))
(declare-const v1783 Real) (assert (= v1783 (+ v1389 v1774)))
(declare-const v1785 Real) (assert (= v1785 (- v1439 v1624))) ; reserve after clause Credit Enhancement > Reserve Account (second)
(declare-const v1813 Real)
(declare-const v1814 Real) (assert (and (>= v1814 v1813) (>= v1814 0.0) (or (<= v1814 v1813) (<= v1814 0.0)))) ; reserve_surplus
; What is known of products, splits and rounding.
(assert (shares_sum_5 v1239 v1246 v1247 v1248 v1249 v1250 v1194 v1195 v1196 v1198 v318))
(assert (pro_rata_share v1246 v1194 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1247 v1195 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1248 v1196 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1249 v1198 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1250 v318 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (split_sum_5_largest_remainder_1_100 v1239 v1385 v1386 v1387 v1388 v1389))
(assert (split_5_largest_remainder_1_100 v1239 v1385 v1386 v1387 v1388 v1389 v1246 v1247 v1248 v1249 v1250 v1194 v1195 v1196 v1198 v318))
(assert (shares_sum_5 v1624 v1631 v1632 v1633 v1634 v1635 v1391 v1393 v1395 v1397 v1398))
(assert (pro_rata_share v1631 v1391 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (pro_rata_share v1632 v1393 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (pro_rata_share v1633 v1395 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (pro_rata_share v1634 v1397 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (pro_rata_share v1635 v1398 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (split_sum_5_largest_remainder_1_100 v1624 v1770 v1771 v1772 v1773 v1774))
(assert (split_5_largest_remainder_1_100 v1624 v1770 v1771 v1772 v1773 v1774 v1631 v1632 v1633 v1634 v1635 v1391 v1393 v1395 v1397 v1398))
(assert (larger_share v1246 v1194 v1239 (+ v1194 v1195 v1196 v1198 v318) v1631 v1391 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (larger_share v1631 v1391 v1624 (+ v1391 v1393 v1395 v1397 v1398) v1246 v1194 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (larger_share v1247 v1195 v1239 (+ v1194 v1195 v1196 v1198 v318) v1632 v1393 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (larger_share v1632 v1393 v1624 (+ v1391 v1393 v1395 v1397 v1398) v1247 v1195 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (larger_share v1248 v1196 v1239 (+ v1194 v1195 v1196 v1198 v318) v1633 v1395 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (larger_share v1633 v1395 v1624 (+ v1391 v1393 v1395 v1397 v1398) v1248 v1196 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (larger_share v1249 v1198 v1239 (+ v1194 v1195 v1196 v1198 v318) v1634 v1397 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (larger_share v1634 v1397 v1624 (+ v1391 v1393 v1395 v1397 v1398) v1249 v1198 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (larger_share v1250 v318 v1239 (+ v1194 v1195 v1196 v1198 v318) v1635 v1398 v1624 (+ v1391 v1393 v1395 v1397 v1398)))
(assert (larger_share v1635 v1398 v1624 (+ v1391 v1393 v1395 v1397 v1398) v1250 v318 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (=> (and (= v1239 v1624) (= v1246 v1631) (= v1247 v1632) (= v1248 v1633) (= v1249 v1634) (= v1250 v1635) (= v1194 v1391) (= v1195 v1393) (= v1196 v1395) (= v1198 v1397) (= v318 v1398)) (and (= v1385 v1770) (= v1386 v1771) (= v1387 v1772) (= v1388 v1773) (= v1389 v1774))))
; What is given.
(assert (<= 0.0 v193))
(assert (<= 0.0 v195))
(assert (<= 0.0 v311))
(assert (<= 0.0 v318))
(assert (<= v1250 v318))
(assert (<= v1389 v318))
(assert (<= 0.0 v803))
(assert (<= 0.0 v860))
(assert (<= 0.0 v866))
(assert (<= 0.0 v887))
(assert (<= 0.0 v895))
(assert (<= 0.0 v897))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v915))
(assert (<= 0.0 v917))
(assert (<= 0.0 v918))
(assert (<= 0.0 v919))
(assert (<= 0.0 v920))
(assert (<= 0.0 v924))
(assert (<= 0.0 v925))
(assert (<= 0.0 v926))
(assert (<= 0.0 v930))
(assert (<= 0.0 v937))
(assert (<= 0.0 v941))
(assert (<= 0.0 v944))
(assert (<= 0.0 v945))
(assert (<= 0.0 v946))
(assert (<= 0.0 v1191))
(assert (<= 0.0 v1194))
(assert (<= v1246 v1194))
(assert (<= v1385 v1194))
(assert (<= 0.0 v1195))
(assert (<= v1247 v1195))
(assert (<= v1386 v1195))
(assert (<= 0.0 v1196))
(assert (<= v1248 v1196))
(assert (<= v1387 v1196))
(assert (<= 0.0 v1197))
(assert (<= 0.0 v1198))
(assert (<= v1249 v1198))
(assert (<= v1388 v1198))
(assert (<= 0.0 v1201))
(assert (<= 0.0 v1205))
(assert (<= 0.0 v1238))
(assert (<= 0.0 v1239))
(assert (<= 0.0 v1246))
(assert (<= 0.0 v1247))
(assert (<= 0.0 v1248))
(assert (<= 0.0 v1249))
(assert (<= 0.0 v1250))
(assert (<= 0.0 v1385))
(assert (<= 0.0 v1386))
(assert (<= 0.0 v1387))
(assert (<= 0.0 v1388))
(assert (<= 0.0 v1389))
(assert (<= 0.0 v1390))
(assert (<= 0.0 v1391))
(assert (<= 0.0 v1392))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1393)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1394)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1395)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1396)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1397)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1398)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1399)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1430)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1431)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1432)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1433)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1437)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1438)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1439)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1450)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1458)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1459)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1460)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1461)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1623)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1624)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1631)))
(declare-const goal22 Bool) (assert (= goal22 (<= v1631 v1391)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1632)))
(declare-const goal24 Bool) (assert (= goal24 (<= v1632 v1393)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1633)))
(declare-const goal26 Bool) (assert (= goal26 (<= v1633 v1395)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1634)))
(declare-const goal28 Bool) (assert (= goal28 (<= v1634 v1397)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1635)))
(declare-const goal30 Bool) (assert (= goal30 (<= v1635 v1398)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1770)))
(declare-const goal32 Bool) (assert (= goal32 (<= v1770 v1391)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1771)))
(declare-const goal34 Bool) (assert (= goal34 (<= v1771 v1393)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1772)))
(declare-const goal36 Bool) (assert (= goal36 (<= v1772 v1395)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1773)))
(declare-const goal38 Bool) (assert (= goal38 (<= v1773 v1397)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1774)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1774 v1398)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1775)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1777)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1779)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1781)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1783)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1785)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1814)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
