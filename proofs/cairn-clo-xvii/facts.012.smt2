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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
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
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v95_state_e Real)
(declare-const v99_state_f Real)
(declare-const v100_state_f_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v267 Real) ; f.interest.accrued
(declare-const v677 Real) ; b1.principal still owed after clause Interest L
(declare-const v680 Real) ; b2.principal still owed after clause Interest L
(declare-const v870 Real) ; paid to b1.principal at clause Interest O
(declare-const v871 Real) ; paid to b2.principal at clause Interest O
(declare-const v874 Real) (assert (= v874 (- v677 v870))) ; b1.principal still owed after clause Interest O
(declare-const v877 Real) (assert (= v877 (- v680 v871))) ; b2.principal still owed after clause Interest O
(declare-const v884 Real) ; c.principal still owed after clause Interest O
(declare-const v890 Real) ; d.principal still owed after clause Interest O
(declare-const v917 Real) ; interest after clause Interest Q
(declare-const v1005 Real)
(declare-const v1006 Real) ; paid to a.principal at clause Interest R
(declare-const v1009 Real) ; a.principal still owed after clause Interest R
(declare-const v1011 Real)
(declare-const v1015 Real)
(declare-const v1016 Real)
(declare-const v1032 Real) ; paid to b1.principal at clause Interest R
(declare-const v1033 Real) ; paid to b2.principal at clause Interest R
(declare-const v1034 Real)
(declare-const v1036 Real) (assert (= v1036 (- v874 v1032))) ; b1.principal still owed after clause Interest R
(declare-const v1037 Real)
(declare-const v1039 Real) (assert (= v1039 (- v877 v1033))) ; b2.principal still owed after clause Interest R
(declare-const v1041 Real) (assert (= v1041 (+ v1006 v1011)))
(declare-const v1042 Real) (assert (= v1042 (- v1005 v1041)))
(declare-const v1043 Real) (assert (and (<= v1043 v884) (<= v1043 v1042) (or (>= v1043 v884) (>= v1043 v1042)))) ; paid to c.principal at clause Interest R
(declare-const v1044 Real)
(declare-const v1046 Real) (assert (= v1046 (- v884 v1043))) ; c.principal still owed after clause Interest R
(declare-const v1048 Real) (assert (= v1048 (+ v1041 v1043)))
(declare-const v1049 Real) (assert (= v1049 (- v1005 v1048)))
(declare-const v1050 Real) (assert (and (<= v1050 v890) (<= v1050 v1049) (or (>= v1050 v890) (>= v1050 v1049)))) ; paid to d.principal at clause Interest R
(declare-const v1051 Real)
(declare-const v1053 Real) (assert (= v1053 (- v890 v1050))) ; d.principal still owed after clause Interest R
(declare-const v1055 Real) (assert (= v1055 (+ v1048 v1050)))
(declare-const v1056 Real) (assert (= v1056 (- v1005 v1055)))
(declare-const v1057 Real) (assert (and (<= v1057 v95_state_e) (<= v1057 v1056) (or (>= v1057 v95_state_e) (>= v1057 v1056)))) ; paid to e.principal at clause Interest R
(declare-const v1058 Real)
(declare-const v1059 Real) (assert (= v1059 (- v95_state_e v1057))) ; e.principal still owed after clause Interest R
(declare-const v1061 Real) (assert (= v1061 (+ v1055 v1057))) ; paid at clause Interest R
(declare-const v1063 Real) (assert (= v1063 (- v917 v1061))) ; interest after clause Interest R
(declare-const v1074 Real) (assert (and (<= v1074 v267) (<= v1074 v1063) (or (>= v1074 v267) (>= v1074 v1063)))) ; paid to f.current_interest at clause Interest S
(declare-const v1077 Real) (assert (= v1077 (- v1063 v1074))) ; interest after clause Interest S
(declare-const v1083 Real) (assert (and (<= v1083 v100_state_f_interest_arrears) (<= v1083 v1077) (or (>= v1083 v100_state_f_interest_arrears) (>= v1083 v1077)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v1084 Real)
(declare-const v1087 Real) (assert (= v1087 (- v1077 v1083))) ; interest after clause Interest T
(declare-const v1091 Real) (assert (= v1091 (+ v1009 v1036)))
(declare-const v1092 Real) (assert (= v1092 (+ v1091 v1039)))
(declare-const v1093 Real) (assert (= v1093 (+ v1092 v1046)))
(declare-const v1094 Real) (assert (= v1094 (+ v1093 v1053)))
(declare-const v1095 Real) (assert (= v1095 (+ v1094 v1059)))
(declare-const v1096 Real) (assert (= v1096 (+ v1095 v99_state_f)))
(declare-const v1097 Real) (assert (= v1097 (* (/ 1000.0 1039.0) v120)))
(declare-const v1098 Real) (assert (= v1098 (- v1096 v1097)))
(declare-const v1099 Real) (assert (and (>= v1099 v1098) (>= v1099 0.0) (or (<= v1099 v1098) (<= v1099 0.0))))
(declare-const v1100 Real)
(declare-const v1101 Real) (assert (= v1101 (ite v155 v1100 0.0))) ; par_f.cure
(declare-const v1113 Real) (assert (= v1113 (+ v1036 v1039)))
(declare-const v1186 Real) (assert (and (<= v1186 v1101) (<= v1186 v1087) (or (>= v1186 v1101) (>= v1186 v1087))))
(declare-const v1187 Real) (assert (and (<= v1187 v1009) (<= v1187 v1186) (or (>= v1187 v1009) (>= v1187 v1186)))) ; paid to a.principal at clause Interest U
(declare-const v1188 Real)
(declare-const v1190 Real) ; a.principal still owed after clause Interest U
(declare-const v1191 Real) (assert (= v1191 (- v1186 v1187)))
(declare-const v1192 Real) (assert (and (<= v1192 v1113) (<= v1192 v1191) (or (>= v1192 v1113) (>= v1192 v1191))))
(declare-const v1196 Real)
(declare-const v1197 Real)
(declare-const v1213 Real) ; paid to b1.principal at clause Interest U
(declare-const v1214 Real) ; paid to b2.principal at clause Interest U
(declare-const v1215 Real) (assert (= v1215 (+ v1034 v1213)))
(declare-const v1217 Real) (assert (= v1217 (- v1036 v1213))) ; b1.principal still owed after clause Interest U
(declare-const v1218 Real) (assert (= v1218 (+ v1037 v1214)))
(declare-const v1220 Real) (assert (= v1220 (- v1039 v1214))) ; b2.principal still owed after clause Interest U
(declare-const v1222 Real) (assert (= v1222 (+ v1187 v1192)))
(declare-const v1223 Real) (assert (= v1223 (- v1186 v1222)))
(declare-const v1224 Real) (assert (and (<= v1224 v1046) (<= v1224 v1223) (or (>= v1224 v1046) (>= v1224 v1223)))) ; paid to c.principal at clause Interest U
(declare-const v1225 Real) (assert (= v1225 (+ v1044 v1224)))
(declare-const v1227 Real) (assert (= v1227 (- v1046 v1224))) ; c.principal still owed after clause Interest U
(declare-const v1229 Real) (assert (= v1229 (+ v1222 v1224)))
(declare-const v1230 Real) (assert (= v1230 (- v1186 v1229)))
(declare-const v1231 Real) (assert (and (<= v1231 v1053) (<= v1231 v1230) (or (>= v1231 v1053) (>= v1231 v1230)))) ; paid to d.principal at clause Interest U
(declare-const v1232 Real) (assert (= v1232 (+ v1051 v1231)))
(declare-const v1234 Real) (assert (= v1234 (- v1053 v1231))) ; d.principal still owed after clause Interest U
(declare-const v1236 Real) (assert (= v1236 (+ v1229 v1231)))
(declare-const v1237 Real) (assert (= v1237 (- v1186 v1236)))
(declare-const v1238 Real) (assert (and (<= v1238 v1059) (<= v1238 v1237) (or (>= v1238 v1059) (>= v1238 v1237)))) ; paid to e.principal at clause Interest U
(declare-const v1239 Real) (assert (= v1239 (+ v1058 v1238)))
(declare-const v1241 Real) (assert (= v1241 (- v1059 v1238))) ; e.principal still owed after clause Interest U
(declare-const v1243 Real) (assert (= v1243 (+ v1236 v1238)))
(declare-const v1244 Real) (assert (= v1244 (- v1186 v1243)))
(declare-const v1245 Real) (assert (and (<= v1245 v99_state_f) (<= v1245 v1244) (or (>= v1245 v99_state_f) (>= v1245 v1244)))) ; paid to f.principal at clause Interest U
(declare-const v1246 Real) (assert (= v1246 (+ v1084 v1245)))
(declare-const v1247 Real) (assert (= v1247 (- v99_state_f v1245))) ; f.principal still owed after clause Interest U
(declare-const v1249 Real) (assert (= v1249 (+ v1243 v1245))) ; paid at clause Interest U
(declare-const v1251 Real) (assert (= v1251 (- v1087 v1249))) ; interest after clause Interest U
(declare-const v1268 Real) (assert (= v1268 (+ v1217 v1220)))
(declare-const v1347 Real) (assert (= v1347 (ite v53_input_ratings_unconfirmed v1251 0.0)))
(declare-const v1348 Real) (assert (and (<= v1348 v1190) (<= v1348 v1347) (or (>= v1348 v1190) (>= v1348 v1347)))) ; paid to a.principal at clause Interest V
(declare-const v1349 Real) (assert (= v1349 (+ v1188 v1348)))
(declare-const v1351 Real) (assert (= v1351 (- v1190 v1348))) ; a.principal still owed after clause Interest V
(declare-const v1352 Real) (assert (= v1352 (- v1347 v1348)))
(declare-const v1353 Real) (assert (and (<= v1353 v1268) (<= v1353 v1352) (or (>= v1353 v1268) (>= v1353 v1352))))
(declare-const v1357 Real)
(declare-const v1358 Real)
(declare-const v1374 Real) ; paid to b1.principal at clause Interest V
(declare-const v1375 Real) ; paid to b2.principal at clause Interest V
(declare-const v1376 Real) (assert (= v1376 (+ v1215 v1374)))
(declare-const v1378 Real) (assert (= v1378 (- v1217 v1374))) ; b1.principal still owed after clause Interest V
(declare-const v1379 Real) (assert (= v1379 (+ v1218 v1375)))
; What is known of products, splits and rounding.
(assert (rounded_up_1_100 v1100 v1099))
(assert (in_order_up_1_100 v1100 v1099 v1096 v1096))
(assert (split_sum_2_largest_remainder_1_100 v1011 v1032 v1033))
(assert (split_2_largest_remainder_1_100 v1011 v1032 v1033 v1015 v1016 v874 v877))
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
(assert (=> (and (= v1011 v1192) (= v1015 v1196) (= v1016 v1197) (= v874 v1036) (= v877 v1039)) (and (= v1032 v1213) (= v1033 v1214))))
(assert (=> (and (= v1011 v1353) (= v1015 v1357) (= v1016 v1358) (= v874 v1217) (= v877 v1220)) (and (= v1032 v1374) (= v1033 v1375))))
(assert (=> (and (= v1192 v1353) (= v1196 v1357) (= v1197 v1358) (= v1036 v1217) (= v1039 v1220)) (and (= v1213 v1374) (= v1214 v1375))))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v95_state_e))
(assert (<= 0.0 v99_state_f))
(assert (<= 0.0 v100_state_f_interest_arrears))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v267))
(assert (<= 0.0 v677))
(assert (<= v870 v677))
(assert (<= 0.0 v680))
(assert (<= v871 v680))
(assert (<= 0.0 v870))
(assert (<= 0.0 v871))
(assert (<= 0.0 v874))
(assert (<= v1015 v874))
(assert (<= v1032 v874))
(assert (<= 0.0 v877))
(assert (<= v1016 v877))
(assert (<= v1033 v877))
(assert (<= 0.0 v884))
(assert (<= 0.0 v890))
(assert (<= 0.0 v917))
(assert (<= 0.0 v1005))
(assert (<= 0.0 v1006))
(assert (<= 0.0 v1009))
(assert (<= 0.0 v1011))
(assert (<= 0.0 v1015))
(assert (<= 0.0 v1016))
(assert (<= 0.0 v1032))
(assert (<= 0.0 v1033))
(assert (<= 0.0 v1034))
(assert (<= 0.0 v1036))
(assert (<= v1196 v1036))
(assert (<= 0.0 v1037))
(assert (<= 0.0 v1039))
(assert (<= v1197 v1039))
(assert (<= 0.0 v1041))
(assert (<= 0.0 v1042))
(assert (<= 0.0 v1043))
(assert (<= 0.0 v1044))
(assert (<= 0.0 v1046))
(assert (<= 0.0 v1048))
(assert (<= 0.0 v1049))
(assert (<= 0.0 v1050))
(assert (<= 0.0 v1051))
(assert (<= 0.0 v1053))
(assert (<= 0.0 v1055))
(assert (<= 0.0 v1056))
(assert (<= 0.0 v1057))
(assert (<= 0.0 v1058))
(assert (<= 0.0 v1059))
(assert (<= 0.0 v1061))
(assert (<= 0.0 v1063))
(assert (<= 0.0 v1074))
(assert (<= 0.0 v1077))
(assert (<= 0.0 v1083))
(assert (<= 0.0 v1084))
(assert (<= 0.0 v1087))
(assert (<= 0.0 v1091))
(assert (<= 0.0 v1092))
(assert (<= 0.0 v1093))
(assert (<= 0.0 v1094))
(assert (<= 0.0 v1095))
(assert (<= 0.0 v1096))
(assert (<= 0.0 v1099))
(assert (<= 0.0 v1100))
(assert (<= 0.0 v1101))
(assert (<= 0.0 v1113))
(assert (<= 0.0 v1186))
(assert (<= 0.0 v1187))
(assert (<= 0.0 v1188))
(assert (<= 0.0 v1190))
(assert (<= 0.0 v1191))
(assert (<= 0.0 v1192))
(assert (<= 0.0 v1196))
(assert (<= 0.0 v1197))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1213)))
(declare-const goal1 Bool) (assert (= goal1 (<= v1213 v1036)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1214)))
(declare-const goal3 Bool) (assert (= goal3 (<= v1214 v1039)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1215)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1217)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1218)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1220)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1222)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1223)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1224)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1225)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1227)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1229)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1230)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1231)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1232)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1234)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1236)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1237)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1238)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1239)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1241)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1243)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1244)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1245)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1246)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1247)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1249)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1251)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1268)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1347)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1348)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1349)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1351)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1352)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1353)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1357)))
(declare-const goal38 Bool) (assert (= goal38 (<= v1357 v1217)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1358)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1358 v1220)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1374)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1374 v1217)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1375)))
(declare-const goal44 Bool) (assert (= goal44 (<= v1375 v1220)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1376)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1378)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1379)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
