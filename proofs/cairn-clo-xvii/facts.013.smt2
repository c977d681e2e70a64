; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v99_state_f Real)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(declare-const v150 Real)
(define-fun v153 () Bool (< 0.0 v150))
(declare-const v157 Real)
(define-fun v158 () Bool (< v120 v157))
(define-fun v159 () Bool (and v147 v153))
(define-fun v160 () Bool (and v159 v158)) ; reinvestment_oc
(declare-const v193 Real) ; subordinated_manager.due
(declare-const v291 Real) ; paid to trustee at clause Interest B
(declare-const v292 Real) ; trustee still owed after clause Interest B
(declare-const v304 Real) ; paid to administration at clause Interest C
(declare-const v305 Real) ; administration still owed after clause Interest C
(declare-const v1009 Real) ; a.principal still owed after clause Interest R
(declare-const v1036 Real) ; b1.principal still owed after clause Interest R
(declare-const v1039 Real) ; b2.principal still owed after clause Interest R
(declare-const v1046 Real) ; c.principal still owed after clause Interest R
(declare-const v1053 Real) ; d.principal still owed after clause Interest R
(declare-const v1059 Real) ; e.principal still owed after clause Interest R
(declare-const v1087 Real) ; interest after clause Interest T
(declare-const v1101 Real) ; par_f.cure
(declare-const v1113 Real)
(declare-const v1186 Real) (assert (and (<= v1186 v1101) (<= v1186 v1087) (or (>= v1186 v1101) (>= v1186 v1087))))
(declare-const v1187 Real) (assert (and (<= v1187 v1009) (<= v1187 v1186) (or (>= v1187 v1009) (>= v1187 v1186)))) ; paid to a.principal at clause Interest U
(declare-const v1190 Real) (assert (= v1190 (- v1009 v1187))) ; a.principal still owed after clause Interest U
(declare-const v1191 Real) (assert (= v1191 (- v1186 v1187)))
(declare-const v1192 Real) (assert (and (<= v1192 v1113) (<= v1192 v1191) (or (>= v1192 v1113) (>= v1192 v1191))))
(declare-const v1196 Real)
(declare-const v1197 Real)
(declare-const v1213 Real) ; paid to b1.principal at clause Interest U
(declare-const v1214 Real) ; paid to b2.principal at clause Interest U
(declare-const v1217 Real) (assert (= v1217 (- v1036 v1213))) ; b1.principal still owed after clause Interest U
(declare-const v1220 Real) (assert (= v1220 (- v1039 v1214))) ; b2.principal still owed after clause Interest U
(declare-const v1222 Real) (assert (= v1222 (+ v1187 v1192)))
(declare-const v1223 Real) (assert (= v1223 (- v1186 v1222)))
(declare-const v1224 Real) (assert (and (<= v1224 v1046) (<= v1224 v1223) (or (>= v1224 v1046) (>= v1224 v1223)))) ; paid to c.principal at clause Interest U
(declare-const v1225 Real)
(declare-const v1227 Real) (assert (= v1227 (- v1046 v1224))) ; c.principal still owed after clause Interest U
(declare-const v1229 Real) (assert (= v1229 (+ v1222 v1224)))
(declare-const v1230 Real) (assert (= v1230 (- v1186 v1229)))
(declare-const v1231 Real) (assert (and (<= v1231 v1053) (<= v1231 v1230) (or (>= v1231 v1053) (>= v1231 v1230)))) ; paid to d.principal at clause Interest U
(declare-const v1232 Real)
(declare-const v1234 Real) (assert (= v1234 (- v1053 v1231))) ; d.principal still owed after clause Interest U
(declare-const v1236 Real) (assert (= v1236 (+ v1229 v1231)))
(declare-const v1237 Real) (assert (= v1237 (- v1186 v1236)))
(declare-const v1238 Real) (assert (and (<= v1238 v1059) (<= v1238 v1237) (or (>= v1238 v1059) (>= v1238 v1237)))) ; paid to e.principal at clause Interest U
(declare-const v1239 Real)
(declare-const v1241 Real) (assert (= v1241 (- v1059 v1238))) ; e.principal still owed after clause Interest U
(declare-const v1243 Real) (assert (= v1243 (+ v1236 v1238)))
(declare-const v1244 Real) (assert (= v1244 (- v1186 v1243)))
(declare-const v1245 Real) (assert (and (<= v1245 v99_state_f) (<= v1245 v1244) (or (>= v1245 v99_state_f) (>= v1245 v1244)))) ; paid to f.principal at clause Interest U
(declare-const v1246 Real)
(declare-const v1247 Real) (assert (= v1247 (- v99_state_f v1245))) ; f.principal still owed after clause Interest U
(declare-const v1249 Real) (assert (= v1249 (+ v1243 v1245))) ; paid at clause Interest U
(declare-const v1251 Real) (assert (= v1251 (- v1087 v1249))) ; interest after clause Interest U
(declare-const v1268 Real) (assert (= v1268 (+ v1217 v1220)))
(declare-const v1347 Real) (assert (= v1347 (ite v53_input_ratings_unconfirmed v1251 0.0)))
(declare-const v1348 Real) (assert (and (<= v1348 v1190) (<= v1348 v1347) (or (>= v1348 v1190) (>= v1348 v1347)))) ; paid to a.principal at clause Interest V
(declare-const v1351 Real) ; a.principal still owed after clause Interest V
(declare-const v1352 Real) (assert (= v1352 (- v1347 v1348)))
(declare-const v1353 Real) (assert (and (<= v1353 v1268) (<= v1353 v1352) (or (>= v1353 v1268) (>= v1353 v1352))))
(declare-const v1357 Real)
(declare-const v1358 Real)
(declare-const v1374 Real) ; paid to b1.principal at clause Interest V
(declare-const v1375 Real) ; paid to b2.principal at clause Interest V
(declare-const v1378 Real) ; b1.principal still owed after clause Interest V
(declare-const v1381 Real) (assert (= v1381 (- v1220 v1375))) ; b2.principal still owed after clause Interest V
(declare-const v1383 Real) (assert (= v1383 (+ v1348 v1353)))
(declare-const v1384 Real) (assert (= v1384 (- v1347 v1383)))
(declare-const v1385 Real) (assert (and (<= v1385 v1227) (<= v1385 v1384) (or (>= v1385 v1227) (>= v1385 v1384)))) ; paid to c.principal at clause Interest V
(declare-const v1386 Real) (assert (= v1386 (+ v1225 v1385)))
(declare-const v1388 Real) (assert (= v1388 (- v1227 v1385))) ; c.principal still owed after clause Interest V
(declare-const v1390 Real) (assert (= v1390 (+ v1383 v1385)))
(declare-const v1391 Real) (assert (= v1391 (- v1347 v1390)))
(declare-const v1392 Real) (assert (and (<= v1392 v1234) (<= v1392 v1391) (or (>= v1392 v1234) (>= v1392 v1391)))) ; paid to d.principal at clause Interest V
(declare-const v1393 Real) (assert (= v1393 (+ v1232 v1392)))
(declare-const v1395 Real) (assert (= v1395 (- v1234 v1392))) ; d.principal still owed after clause Interest V
(declare-const v1397 Real) (assert (= v1397 (+ v1390 v1392)))
(declare-const v1398 Real) (assert (= v1398 (- v1347 v1397)))
(declare-const v1399 Real) (assert (and (<= v1399 v1241) (<= v1399 v1398) (or (>= v1399 v1241) (>= v1399 v1398)))) ; paid to e.principal at clause Interest V
(declare-const v1400 Real) (assert (= v1400 (+ v1239 v1399)))
(declare-const v1402 Real) (assert (= v1402 (- v1241 v1399))) ; e.principal still owed after clause Interest V
(declare-const v1404 Real) (assert (= v1404 (+ v1397 v1399)))
(declare-const v1405 Real) (assert (= v1405 (- v1347 v1404)))
(declare-const v1406 Real) (assert (and (<= v1406 v1247) (<= v1406 v1405) (or (>= v1406 v1247) (>= v1406 v1405)))) ; paid to f.principal at clause Interest V
(declare-const v1407 Real) (assert (= v1407 (+ v1246 v1406)))
(declare-const v1409 Real) (assert (= v1409 (- v1247 v1406))) ; f.principal still owed after clause Interest V
(declare-const v1411 Real) (assert (= v1411 (+ v1404 v1406))) ; paid at clause Interest V
(declare-const v1412 Real) (assert (= v1412 (- v1251 v1411))) ; interest after clause Interest V
(declare-const v1450 Real) (assert (= v1450 (* (/ 1.0 2.0) v1412)))
(declare-const v1451 Real) (assert (= v1451 (+ v1351 v1378)))
(declare-const v1452 Real) (assert (= v1452 (+ v1451 v1381)))
(declare-const v1453 Real) (assert (= v1453 (+ v1452 v1388)))
(declare-const v1454 Real) (assert (= v1454 (+ v1453 v1395)))
(declare-const v1455 Real) (assert (= v1455 (+ v1454 v1402)))
(declare-const v1456 Real) (assert (= v1456 (+ v1455 v1409)))
(declare-const v1457 Real) (assert (= v1457 (* (/ 261.0 250.0) v1456)))
(declare-const v1458 Real)
(declare-const v1459 Real) (assert (and (>= v1459 v1458) (>= v1459 0.0) (or (<= v1459 v1458) (<= v1459 0.0))))
(declare-const v1460 Real)
(declare-const v1461 Real) (assert (= v1461 (ite v160 v1460 0.0))) ; reinvestment_oc.deficit
(declare-const v1462 Real) (assert (and (<= v1462 v1450) (<= v1462 v1461) (or (>= v1462 v1450) (>= v1462 v1461))))
(declare-const v1463 Real) ; due at clause Interest W
(declare-const v1466 Real) (assert (and (<= v1466 v1463) (<= v1466 v1412) (or (>= v1466 v1463) (>= v1466 v1412)))) ; paid to principal at clause Interest W
(declare-const v1467 Real) (assert (= v1467 (+ v19_input_principal_proceeds_for_waterfall v1466))) ; principal after clause Interest W
(declare-const v1468 Real) (assert (= v1468 (- v1412 v1466))) ; interest after clause Interest W
(declare-const v1473 Real) (assert (and (<= v1473 v193) (<= v1473 v1468) (or (>= v1473 v193) (>= v1473 v1468)))) ; paid to subordinated_manager at clause Interest X
(declare-const v1474 Real) (assert (= v1474 (- v193 v1473))) ; subordinated_manager still owed after clause Interest X
(declare-const v1475 Real) (assert (= v1475 (- v1468 v1473))) ; interest after clause Interest X
(declare-const v1480 Real) (assert (and (<= v1480 v292) (<= v1480 v1475) (or (>= v1480 v292) (>= v1480 v1475)))) ; paid to trustee at clause Interest Y
(declare-const v1481 Real) (assert (= v1481 (+ v291 v1480)))
(declare-const v1482 Real) (assert (= v1482 (- v292 v1480))) ; trustee still owed after clause Interest Y
(declare-const v1483 Real) (assert (= v1483 (- v1475 v1480))) ; interest after clause Interest Y
(declare-const v1488 Real) (assert (and (<= v1488 v305) (<= v1488 v1483) (or (>= v1488 v305) (>= v1488 v1483)))) ; paid to administration at clause Interest Z
(declare-const v1489 Real) (assert (= v1489 (+ v304 v1488)))
(define-fun v4471 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
; What is known of products, splits and rounding.
(assert (rounded_up_1_100 v1460 v1459))
(assert (in_order_up_1_100 v1460 v1459 v1456 v1456))
(assert (rounded_half_up_1_100 v1463 v1462))
(assert (in_order_half_up_1_100 v1463 v1462 v1461 v1461))
(assert (in_order_half_up_1_100 v1463 v1462 v1412 v1412))
(assert (shares_sum_2 v1192 v1196 v1197 v1036 v1039))
(assert (pro_rata_share v1196 v1036 v1192 (+ v1036 v1039)))
(assert (pro_rata_share v1197 v1039 v1192 (+ v1036 v1039)))
(assert (split_sum_2_largest_remainder_1_100 v1192 v1213 v1214))
(assert (split_2_largest_remainder_1_100 v1192 v1213 v1214 v1196 v1197 v1036 v1039))
(assert (shares_sum_2 v1353 v1357 v1358 v1217 v1220))
(assert (pro_rata_share v1357 v1217 v1353 (+ v1217 v1220)))
(assert (pro_rata_share v1358 v1220 v1353 (+ v1217 v1220)))
(assert (split_sum_2_largest_remainder_1_100 v1353 v1374 v1375))
(assert (split_2_largest_remainder_1_100 v1353 v1374 v1375 v1357 v1358 v1217 v1220))
(assert (larger_share v1196 v1036 v1192 (+ v1036 v1039) v1357 v1217 v1353 (+ v1217 v1220)))
(assert (larger_share v1357 v1217 v1353 (+ v1217 v1220) v1196 v1036 v1192 (+ v1036 v1039)))
(assert (larger_share v1197 v1039 v1192 (+ v1036 v1039) v1358 v1220 v1353 (+ v1217 v1220)))
(assert (larger_share v1358 v1220 v1353 (+ v1217 v1220) v1197 v1039 v1192 (+ v1036 v1039)))
(assert (=> (and (= v1192 v1353) (= v1196 v1357) (= v1197 v1358) (= v1036 v1217) (= v1039 v1220)) (and (= v1213 v1374) (= v1214 v1375))))
; What is given.
(assert v12)
(assert v14)
(assert v4471)
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v150))
(assert (<= 0.0 v157))
(assert (<= 0.0 v193))
(assert (<= 0.0 v291))
(assert (<= 0.0 v292))
(assert (<= 0.0 v304))
(assert (<= 0.0 v305))
(assert (<= 0.0 v1009))
(assert (<= 0.0 v1036))
(assert (<= v1196 v1036))
(assert (<= v1213 v1036))
(assert (<= 0.0 v1039))
(assert (<= v1197 v1039))
(assert (<= v1214 v1039))
(assert (<= 0.0 v1046))
(assert (<= 0.0 v1053))
(assert (<= 0.0 v1059))
(assert (<= 0.0 v1087))
(assert (<= 0.0 v1101))
(assert (<= 0.0 v1113))
(assert (<= 0.0 v1186))
(assert (<= 0.0 v1187))
(assert (<= 0.0 v1190))
(assert (<= 0.0 v1191))
(assert (<= 0.0 v1192))
(assert (<= 0.0 v1196))
(assert (<= 0.0 v1197))
(assert (<= 0.0 v1213))
(assert (<= 0.0 v1214))
(assert (<= 0.0 v1217))
(assert (<= v1357 v1217))
(assert (<= v1374 v1217))
(assert (<= 0.0 v1220))
(assert (<= v1358 v1220))
(assert (<= v1375 v1220))
(assert (<= 0.0 v1222))
(assert (<= 0.0 v1223))
(assert (<= 0.0 v1224))
(assert (<= 0.0 v1225))
(assert (<= 0.0 v1227))
(assert (<= 0.0 v1229))
(assert (<= 0.0 v1230))
(assert (<= 0.0 v1231))
(assert (<= 0.0 v1232))
(assert (<= 0.0 v1234))
(assert (<= 0.0 v1236))
(assert (<= 0.0 v1237))
(assert (<= 0.0 v1238))
(assert (<= 0.0 v1239))
(assert (<= 0.0 v1241))
(assert (<= 0.0 v1243))
(assert (<= 0.0 v1244))
(assert (<= 0.0 v1245))
(assert (<= 0.0 v1246))
(assert (<= 0.0 v1247))
(assert (<= 0.0 v1249))
(assert (<= 0.0 v1251))
(assert (<= 0.0 v1268))
(assert (<= 0.0 v1347))
(assert (<= 0.0 v1348))
(assert (<= 0.0 v1351))
(assert (<= 0.0 v1352))
(assert (<= 0.0 v1353))
(assert (<= 0.0 v1357))
(assert (<= 0.0 v1358))
(assert (<= 0.0 v1374))
(assert (<= 0.0 v1375))
(assert (<= 0.0 v1378))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1381)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1383)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1384)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1385)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1386)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1388)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1390)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1391)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1392)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1393)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1395)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1397)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1398)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1399)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1400)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1402)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1404)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1405)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1406)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1407)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1409)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1411)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1412)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1450)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1451)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1452)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1453)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1454)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1455)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1456)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1457)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1459)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1460)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1461)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1462)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1463)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1466)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1467)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1468)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1473)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1474)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1475)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1480)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1481)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1482)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1483)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1488)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1489)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
