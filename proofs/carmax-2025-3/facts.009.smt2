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
(declare-const v64_state_successor_other_costs_arrears Real)
(declare-const v66_state_successor_extra_fee_arrears Real)
(declare-const v70_state_trustees_arrears Real)
(declare-const v131 Real) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(declare-const v237 Real) ; successor_other_costs.accrued
(declare-const v239 Real) (assert (= v239 (+ v237 v64_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v241 Real) ; successor_extra_fee.accrued
(declare-const v243 Real) (assert (= v243 (+ v241 v66_state_successor_extra_fee_arrears))) ; successor_extra_fee.due
(declare-const v247 Real) ; asset_reviewer.due
(declare-const v249 Real)
(define-fun v250 () Bool (<= v249 v133))
(define-fun v251 () Bool (and v132 v250)) ; notes_can_be_retired
(declare-const v269 Real) ; trustees.accrued
(declare-const v271 Real) (assert (= v271 (+ v269 v70_state_trustees_arrears))) ; trustees.due
(declare-const v377 Real) ; paid to successor_servicer at clause 2
(declare-const v378 Real) ; successor_servicer still owed after clause 2
(declare-const v383 Real) ; paid to asset_reviewer at clause 2
(declare-const v384 Real) (assert (= v384 (- v247 v383))) ; asset_reviewer still owed after clause 2
(declare-const v866 Real) ; reserve after clause 11
(declare-const v895 Real) ; available after clause 12
(declare-const v906 Real) ; principal_unfunded
(declare-const v910 Real) (assert (= v910 (+ v895 v866)))
(declare-const v913 Real) (assert (and (<= v913 v906) (<= v913 v910) (or (>= v913 v906) (>= v913 v910))))
(declare-const v914 Real) (assert (= v914 (ite v251 v913 0.0))) ; paid to principal at clause paragraph 2
(declare-const v916 Real) (assert (and (<= v916 v914) (<= v916 v895) (or (>= v916 v914) (>= v916 v895))))
(declare-const v917 Real) (assert (= v917 (- v914 v916)))
(declare-const v918 Real) (assert (= v918 (- v895 v916))) ; available after clause paragraph 2
(declare-const v922 Real) (assert (= v922 (- v866 v917))) ; reserve after clause paragraph 2
(declare-const v934 Real) (assert (= v934 (+ v918 v922)))
(declare-const v937 Real) (assert (= v937 (+ v378 v239)))
(declare-const v938 Real) (assert (= v938 (+ v937 v243)))
(declare-const v939 Real) (assert (= v939 (+ v938 v384)))
(declare-const v1054 Real) (assert (= v1054 (ite v251 v934 0.0)))
(declare-const v1055 Real) (assert (and (<= v1055 v939) (<= v1055 v1054) (or (>= v1055 v939) (>= v1055 v1054)))) ; paid at clause paragraph 2
(declare-const v1061 Real)
(declare-const v1062 Real)
(declare-const v1063 Real)
(declare-const v1064 Real)
(declare-const v1158 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v1159 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v1160 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v1161 Real) ; paid to asset_reviewer at clause paragraph 2
(declare-const v1162 Real) (assert (= v1162 (+ v377 v1158)))
(declare-const v1163 Real) (assert (= v1163 (- v378 v1158))) ; successor_servicer still owed after clause paragraph 2
(declare-const v1164 Real) (assert (= v1164 (- v239 v1159))) ; successor_other_costs still owed after clause paragraph 2
(declare-const v1165 Real) (assert (= v1165 (- v243 v1160))) ; successor_extra_fee still owed after clause paragraph 2
(declare-const v1166 Real) (assert (= v1166 (+ v383 v1161)))
(declare-const v1167 Real) (assert (= v1167 (- v384 v1161))) ; asset_reviewer still owed after clause paragraph 2
(declare-const v1168 Real) (assert (and (<= v1168 v1055) (<= v1168 v918) (or (>= v1168 v1055) (>= v1168 v918))))
(declare-const v1169 Real) (assert (= v1169 (- v1055 v1168)))
(declare-const v1170 Real) (assert (= v1170 (- v918 v1168))) ; available after clause paragraph 2
(declare-const v1174 Real) (assert (= v1174 (- v922 v1169))) ; reserve after clause paragraph 2
(declare-const v1204 Real) (assert (= v1204 (+ v1163 v1164)))
(declare-const v1205 Real) (assert (= v1205 (+ v1204 v1165)))
(declare-const v1206 Real) (assert (= v1206 (+ v1205 v1167)))
(declare-const v1207 Real) (assert (= v1207 (+ v1206 v271))) ; due at clause 13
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
(declare-const v1359 Real) (assert (= v1359 (+ v1162 v1354)))
(declare-const v1360 Real) (assert (= v1360 (- v1163 v1354))) ; successor_servicer still owed after clause 13
(declare-const v1361 Real) (assert (= v1361 (+ v1159 v1355)))
(declare-const v1362 Real) (assert (= v1362 (- v1164 v1355))) ; successor_other_costs still owed after clause 13
(declare-const v1363 Real) (assert (= v1363 (+ v1160 v1356)))
(declare-const v1364 Real) (assert (= v1364 (- v1165 v1356))) ; successor_extra_fee still owed after clause 13
(declare-const v1365 Real) (assert (= v1365 (+ v1166 v1357)))
(declare-const v1366 Real) (assert (= v1366 (- v1167 v1357))) ; asset_reviewer still owed after clause 13
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1055 v1061 v1062 v1063 v1064 v378 v239 v243 v384))
(assert (pro_rata_share v1061 v378 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1062 v239 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1063 v243 v1055 (+ v378 v239 v243 v384)))
(assert (pro_rata_share v1064 v384 v1055 (+ v378 v239 v243 v384)))
(assert (split_sum_4_largest_remainder_1_100 v1055 v1158 v1159 v1160 v1161))
(assert (split_4_largest_remainder_1_100 v1055 v1158 v1159 v1160 v1161 v1061 v1062 v1063 v1064 v378 v239 v243 v384))
(assert (shares_sum_5 v1208 v1215 v1216 v1217 v1218 v1219 v1163 v1164 v1165 v1167 v271))
(assert (pro_rata_share v1215 v1163 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1216 v1164 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1217 v1165 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1218 v1167 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (pro_rata_share v1219 v271 v1208 (+ v1163 v1164 v1165 v1167 v271)))
(assert (split_sum_5_largest_remainder_1_100 v1208 v1354 v1355 v1356 v1357 v1358))
(assert (split_5_largest_remainder_1_100 v1208 v1354 v1355 v1356 v1357 v1358 v1215 v1216 v1217 v1218 v1219 v1163 v1164 v1165 v1167 v271))
; What is given.
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v66_state_successor_extra_fee_arrears))
(assert (<= 0.0 v70_state_trustees_arrears))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v237))
(assert (<= 0.0 v239))
(assert (<= v1062 v239))
(assert (<= 0.0 v241))
(assert (<= 0.0 v243))
(assert (<= v1063 v243))
(assert (<= 0.0 v247))
(assert (<= 0.0 v249))
(assert (<= 0.0 v269))
(assert (<= 0.0 v271))
(assert (<= 0.0 v377))
(assert (<= 0.0 v378))
(assert (<= v1061 v378))
(assert (<= v1158 v378))
(assert (<= 0.0 v383))
(assert (<= 0.0 v384))
(assert (<= v1064 v384))
(assert (<= 0.0 v866))
(assert (<= 0.0 v895))
(assert (<= 0.0 v906))
(assert (<= 0.0 v910))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v916))
(assert (<= 0.0 v917))
(assert (<= 0.0 v918))
(assert (<= 0.0 v922))
(assert (<= 0.0 v934))
(assert (<= 0.0 v937))
(assert (<= 0.0 v938))
(assert (<= 0.0 v939))
(assert (<= 0.0 v1054))
(assert (<= 0.0 v1055))
(assert (<= 0.0 v1061))
(assert (<= 0.0 v1062))
(assert (<= 0.0 v1063))
(assert (<= 0.0 v1064))
(assert (<= 0.0 v1158))
(assert (<= 0.0 v1159))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v1159 v239)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1160)))
(declare-const goal2 Bool) (assert (= goal2 (<= v1160 v243)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1161)))
(declare-const goal4 Bool) (assert (= goal4 (<= v1161 v384)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1162)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1163)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1164)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1165)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1166)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1167)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1168)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1169)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1170)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1174)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1204)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1205)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1206)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1207)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1208)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1215)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1215 v1163)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1216)))
(declare-const goal23 Bool) (assert (= goal23 (<= v1216 v1164)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1217)))
(declare-const goal25 Bool) (assert (= goal25 (<= v1217 v1165)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1218)))
(declare-const goal27 Bool) (assert (= goal27 (<= v1218 v1167)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1219)))
(declare-const goal29 Bool) (assert (= goal29 (<= v1219 v271)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1354)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1354 v1163)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1355)))
(declare-const goal33 Bool) (assert (= goal33 (<= v1355 v1164)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1356)))
(declare-const goal35 Bool) (assert (= goal35 (<= v1356 v1165)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1357)))
(declare-const goal37 Bool) (assert (= goal37 (<= v1357 v1167)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1358)))
(declare-const goal39 Bool) (assert (= goal39 (<= v1358 v271)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1359)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1360)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1361)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1362)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1363)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1364)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1365)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1366)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
