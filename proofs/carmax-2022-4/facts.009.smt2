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
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (e4 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real) (m4 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3 e4) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3) (<= 0.0 e4 m4))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))) (<= 0.0 r4 m4) (<= (- e4 (/ 1.0 100.0)) r4 (+ e4 (/ 1.0 100.0))))))
; The values.
(declare-const v126_state_successor_other_costs_arrears Real)
(declare-const v128_state_successor_extra_fee_arrears Real)
(declare-const v132_state_trustees_arrears Real)
(declare-const v193 Real) ; notes
(define-fun v194 () Bool (< 0.0 v193))
(declare-const v195 Real)
(declare-const v298 Real) ; successor_servicer.due
(declare-const v299 Real) ; successor_other_costs.accrued
(declare-const v301 Real) (assert (= v301 (+ v299 v126_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v303 Real) ; successor_extra_fee.accrued
(declare-const v305 Real) (assert (= v305 (+ v303 v128_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v309 Real) ; asset_reviewer.due
(declare-const v311 Real)
(define-fun v312 () Bool (<= v311 v195))
(define-fun v313 () Bool (and v194 v312)) ; notes_can_be_retired
(declare-const v316 Real) ; trustees.accrued
(declare-const v318 Real) (assert (= v318 (+ v316 v132_state_trustees_arrears))) ; trustees.due
(declare-const v424 Real) ; paid to successor_servicer at clause 2
(declare-const v425 Real) (assert (= v425 (- v298 v424))) ; successor_servicer still owed after clause 2
(declare-const v430 Real) ; paid to asset_reviewer at clause 2
(declare-const v431 Real) (assert (= v431 (- v309 v430))) ; asset_reviewer still owed after clause 2
(declare-const v895 Real) ; reserve after clause 11
(declare-const v925 Real) ; principal after clause 12
(declare-const v926 Real) ; available after clause 12
(declare-const v937 Real) (assert (= v937 (- v193 v925))) ; principal_unfunded
(declare-const v941 Real) (assert (= v941 (+ v926 v895)))
(declare-const v944 Real) (assert (and (<= v944 v937) (<= v944 v941) (or (>= v944 v937) (>= v944 v941))))
(declare-const v945 Real) (assert (= v945 (ite v313 v944 0.0))) ; paid to principal at clause paragraph 2
(declare-const v947 Real) (assert (and (<= v947 v945) (<= v947 v926) (or (>= v947 v945) (>= v947 v926))))
(declare-const v948 Real) (assert (= v948 (- v945 v947)))
(declare-const v949 Real) (assert (= v949 (- v926 v947))) ; available after clause paragraph 2
(declare-const v953 Real) (assert (= v953 (- v895 v948))) ; reserve after clause paragraph 2
(declare-const v965 Real) (assert (= v965 (+ v949 v953)))
(declare-const v968 Real) (assert (= v968 (+ v425 v301)))
(declare-const v969 Real) (assert (= v969 (+ v968 v305)))
(declare-const v970 Real) (assert (= v970 (+ v969 v431)))
(declare-const v1085 Real) (assert (= v1085 (ite v313 v965 0.0)))
(declare-const v1086 Real) (assert (and (<= v1086 v970) (<= v1086 v1085) (or (>= v1086 v970) (>= v1086 v1085)))) ; paid at clause paragraph 2
(declare-const v1092 Real)
(declare-const v1093 Real)
(declare-const v1094 Real)
(declare-const v1095 Real)
(declare-const v1189 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v1190 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v1191 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v1192 Real) ; paid to asset_reviewer at clause paragraph 2
(declare-const v1193 Real) (assert (= v1193 (+ v424 v1189)))
(declare-const v1194 Real) (assert (= v1194 (- v425 v1189))) ; successor_servicer still owed after clause paragraph 2
(declare-const v1195 Real) (assert (= v1195 (- v301 v1190))) ; successor_other_costs still owed after clause paragraph 2
(declare-const v1196 Real) (assert (= v1196 (- v305 v1191))) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v1197 Real) (assert (= v1197 (+ v430 v1192)))
(declare-const v1198 Real) (assert (= v1198 (- v431 v1192))) ; asset_reviewer still owed after clause paragraph 2
(declare-const v1199 Real) (assert (and (<= v1199 v1086) (<= v1199 v949) (or (>= v1199 v1086) (>= v1199 v949))))
(declare-const v1200 Real) (assert (= v1200 (- v1086 v1199)))
(declare-const v1201 Real) (assert (= v1201 (- v949 v1199))) ; available after clause paragraph 2
(declare-const v1205 Real) (assert (= v1205 (- v953 v1200))) ; reserve after clause paragraph 2
(declare-const v1235 Real) (assert (= v1235 (+ v1194 v1195)))
(declare-const v1236 Real) (assert (= v1236 (+ v1235 v1196)))
(declare-const v1237 Real) (assert (= v1237 (+ v1236 v1198)))
(declare-const v1238 Real) (assert (= v1238 (+ v1237 v318))) ; due at clause 13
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
(declare-const v1390 Real) (assert (= v1390 (+ v1193 v1385)))
(declare-const v1391 Real) (assert (= v1391 (- v1194 v1385))) ; successor_servicer still owed after clause 13
(declare-const v1392 Real) (assert (= v1392 (+ v1190 v1386)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1086 v1092 v1093 v1094 v1095 v425 v301 v305 v431))
(assert (pro_rata_share v1092 v425 v1086 (+ v425 v301 v305 v431)))
(assert (pro_rata_share v1093 v301 v1086 (+ v425 v301 v305 v431)))
(assert (pro_rata_share v1094 v305 v1086 (+ v425 v301 v305 v431)))
(assert (pro_rata_share v1095 v431 v1086 (+ v425 v301 v305 v431)))
(assert (split_sum_4_largest_remainder_1_100 v1086 v1189 v1190 v1191 v1192))
(assert (split_4_largest_remainder_1_100 v1086 v1189 v1190 v1191 v1192 v1092 v1093 v1094 v1095 v425 v301 v305 v431))
(assert (shares_sum_5 v1239 v1246 v1247 v1248 v1249 v1250 v1194 v1195 v1196 v1198 v318))
(assert (pro_rata_share v1246 v1194 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1247 v1195 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1248 v1196 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1249 v1198 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (pro_rata_share v1250 v318 v1239 (+ v1194 v1195 v1196 v1198 v318)))
(assert (split_sum_5_largest_remainder_1_100 v1239 v1385 v1386 v1387 v1388 v1389))
(assert (split_5_largest_remainder_1_100 v1239 v1385 v1386 v1387 v1388 v1389 v1246 v1247 v1248 v1249 v1250 v1194 v1195 v1196 v1198 v318))
; What is given.
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v126_state_successor_other_costs_arrears))
(assert (<= 0.0 v128_state_successor_extra_fee_arrears))
(assert (<= 0.0 v132_state_trustees_arrears))
(assert (<= 0.0 v193))
(assert (<= 0.0 v195))
(assert (<= 0.0 v298))
(assert (<= 0.0 v299))
(assert (<= 0.0 v301))
(assert (<= v1093 v301))
(assert (<= 0.0 v303))
(assert (<= 0.0 v305))
(assert (<= v1094 v305))
(assert (<= 0.0 v309))
(assert (<= 0.0 v311))
(assert (<= 0.0 v316))
(assert (<= 0.0 v318))
(assert (<= 0.0 v424))
(assert (<= 0.0 v425))
(assert (<= v1092 v425))
(assert (<= 0.0 v430))
(assert (<= 0.0 v431))
(assert (<= 0.0 v895))
(assert (<= 0.0 v925))
(assert (<= 0.0 v926))
(assert (<= 0.0 v937))
(assert (<= 0.0 v941))
(assert (<= 0.0 v944))
(assert (<= 0.0 v945))
(assert (<= 0.0 v947))
(assert (<= 0.0 v948))
(assert (<= 0.0 v949))
(assert (<= 0.0 v953))
(assert (<= 0.0 v965))
(assert (<= 0.0 v968))
(assert (<= 0.0 v969))
(assert (<= 0.0 v970))
(assert (<= 0.0 v1085))
(assert (<= 0.0 v1086))
(assert (<= 0.0 v1092))
(assert (<= 0.0 v1093))
(assert (<= 0.0 v1094))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1095)))
(declare-const goal1 Bool) (assert (= goal1 (<= v1095 v431)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1189)))
(declare-const goal3 Bool) (assert (= goal3 (<= v1189 v425)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1190)))
(declare-const goal5 Bool) (assert (= goal5 (<= v1190 v301)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1191)))
(declare-const goal7 Bool) (assert (= goal7 (<= v1191 v305)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1192)))
(declare-const goal9 Bool) (assert (= goal9 (<= v1192 v431)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1193)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1194)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1195)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1196)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1197)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1198)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1199)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1200)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1201)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1205)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1235)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1236)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1237)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1238)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1239)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1246)))
(declare-const goal26 Bool) (assert (= goal26 (<= v1246 v1194)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1247)))
(declare-const goal28 Bool) (assert (= goal28 (<= v1247 v1195)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1248)))
(declare-const goal30 Bool) (assert (= goal30 (<= v1248 v1196)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1249)))
(declare-const goal32 Bool) (assert (= goal32 (<= v1249 v1198)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1250)))
(declare-const goal34 Bool) (assert (= goal34 (<= v1250 v318)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1385)))
(declare-const goal36 Bool) (assert (= goal36 (<= v1385 v1194)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1386)))
(declare-const goal38 Bool) (assert (= goal38 (<= v1386 v1195)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1387)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1387 v1196)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1388)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1388 v1198)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1389)))
(declare-const goal44 Bool) (assert (= goal44 (<= v1389 v318)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1390)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1391)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1392)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
