; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v43_input_principal_collected Real)
(declare-const v44_input_liquidated_balance Real)
(declare-const v45_input_purchased_principal Real)
(declare-const v46_input_cram_down_losses Real)
(declare-const v75_state_a1 Real)
(declare-const v79_state_a2a Real)
(declare-const v83_state_a2b Real)
(declare-const v110_state_principal_carryover Real)
(declare-const v124 Real)
(define-fun v138 () Bool (<= 742071.0 v124)) ; e.matured
(declare-const v167 Real) ; trustee.due
(declare-const v170 Real) ; owner_trustee.due
(declare-const v173 Real) ; asset_reviewer.due
(declare-const v449 Real) ; paid to trustee at clause 2
(declare-const v450 Real) (assert (= v450 (- v167 v449))) ; trustee still owed after clause 2
(declare-const v455 Real) ; paid to owner_trustee at clause 2
(declare-const v456 Real) (assert (= v456 (- v170 v455))) ; owner_trustee still owed after clause 2
(declare-const v461 Real) ; paid to asset_reviewer at clause 2
(declare-const v462 Real) (assert (= v462 (- v173 v461))) ; asset_reviewer still owed after clause 2
(declare-const v617 Real) ; paid to a1.interest at clause 3
(declare-const v676 Real) ; pool
(declare-const v967 Real) ; principal after clause 14
(declare-const v999 Real) ; available after clause 15
(declare-const v1003 Real) ; reserve after clause 15
(declare-const v1014 Real) ; notes
(declare-const v1017 Real) ; due at clause 16
(declare-const v1020 Real)
(declare-const v1022 Real) (assert (and (<= v1022 v1017) (<= v1022 v1020) (or (>= v1022 v1017) (>= v1022 v1020)))) ; paid to principal at clause 16
(declare-const v1023 Real) (assert (= v1023 (+ v967 v1022))) ; principal after clause 16
(declare-const v1024 Real) (assert (and (<= v1024 v1022) (<= v1024 v999) (or (>= v1024 v1022) (>= v1024 v999))))
(declare-const v1025 Real) (assert (= v1025 (- v1022 v1024)))
(declare-const v1026 Real) (assert (= v1026 (- v999 v1024))) ; available after clause 16
(declare-const v1030 Real) (assert (= v1030 (- v1003 v1025))) ; reserve after clause 16
(declare-const v1042 Real) (assert (= v1042 (- v1014 v1023)))
(declare-const v1044 Real) (assert (= v1044 (ite v138 v1042 0.0))) ; due at clause 17
(declare-const v1047 Real) (assert (= v1047 (+ v1026 v1030)))
(declare-const v1049 Real) (assert (and (<= v1049 v1044) (<= v1049 v1047) (or (>= v1049 v1044) (>= v1049 v1047)))) ; paid to principal at clause 17
(declare-const v1050 Real) (assert (= v1050 (+ v1023 v1049))) ; principal after clause 17
(declare-const v1051 Real) (assert (and (<= v1051 v1049) (<= v1051 v1026) (or (>= v1051 v1049) (>= v1051 v1026))))
(declare-const v1052 Real) (assert (= v1052 (- v1049 v1051)))
(declare-const v1053 Real) (assert (= v1053 (- v1026 v1051))) ; available after clause 17
(declare-const v1057 Real) (assert (= v1057 (- v1030 v1052))) ; reserve after clause 17
(declare-const v1069 Real) (assert (= v1069 (+ v1053 v1057)))
(declare-const v1070 Real) (assert (= v1070 (- v1014 v1050))) ; unfunded
(define-fun v1071 () Bool (< v1070 v1069)) ; reserve_in_surplus
(declare-const v1074 Real) (assert (= v1074 (- v1057 (/ 1316861669.0 100.0))))
(declare-const v1075 Real) (assert (and (>= v1075 v1074) (>= v1075 0.0) (or (<= v1075 v1074) (<= v1075 0.0))))
(declare-const v1077 Real) (assert (= v1077 (ite v1071 v1057 v1075))) ; due at clause paragraph 2
(declare-const v1082 Real) (assert (and (<= v1082 v1077) (<= v1082 v1057) (or (>= v1082 v1077) (>= v1082 v1057)))) ; paid to available at clause paragraph 2
(declare-const v1083 Real) (assert (= v1083 (+ v1053 v1082))) ; available after clause paragraph 2
(declare-const v1085 Real) (assert (= v1085 (- v1057 v1082))) ; reserve after clause paragraph 2
(declare-const v1095 Real) (assert (= v1095 (+ v43_input_principal_collected v44_input_liquidated_balance)))
(declare-const v1096 Real) (assert (= v1096 (+ v1095 v45_input_purchased_principal)))
(declare-const v1097 Real) (assert (= v1097 (+ v1096 v46_input_cram_down_losses)))
(declare-const v1098 Real) ; pool_principal
(declare-const v1100 Real) (assert (= v1100 (* (/ 59.0 400.0) v676)))
(declare-const v1101 Real)
(declare-const v1102 Real) (assert (and (<= v1102 (/ 1316861669.0 100.0)) (<= v1102 v1014) (or (>= v1102 (/ 1316861669.0 100.0)) (>= v1102 v1014))))
(declare-const v1103 Real) (assert (= v1103 (- v1101 v1102)))
(declare-const v1104 Real) (assert (and (>= v1104 v1103) (>= v1104 0.0) (or (<= v1104 v1103) (<= v1104 0.0))))
(declare-const v1105 Real) (assert (= v1105 (- v676 v1104))) ; required_balance
(declare-const v1106 Real) (assert (= v1106 (- v1070 v110_state_principal_carryover)))
(declare-const v1107 Real) (assert (= v1107 (- v1106 v1098))) ; balance_before_step_down
(declare-const v1108 Real) (assert (= v1108 (- v1105 v1107)))
(declare-const v1109 Real) (assert (and (>= v1109 v1108) (>= v1109 0.0) (or (<= v1109 v1108) (<= v1109 0.0))))
(declare-const v1110 Real) (assert (= v1110 (- v676 v1107)))
(declare-const v1114 Real) (assert (= v1114 (- v1110 (/ 131686167.0 20.0))))
(declare-const v1115 Real) (assert (and (>= v1115 v1114) (>= v1115 0.0) (or (<= v1115 v1114) (<= v1115 0.0))))
(declare-const v1116 Real) (assert (and (<= v1116 v1109) (<= v1116 v1115) (or (>= v1116 v1109) (>= v1116 v1115)))) ; step_down
(declare-const v1117 Real) (assert (= v1117 (- v1098 v1116)))
(declare-const v1118 Real) (assert (and (>= v1118 v1117) (>= v1118 0.0) (or (<= v1118 v1117) (<= v1118 0.0)))) ; principal_amount
(declare-const v1119 Real) (assert (= v1119 (+ v1118 v110_state_principal_carryover))) ; noteholders_principal
(declare-const v1120 Real) (assert (and (<= v1120 v1119) (<= v1120 v1070) (or (>= v1120 v1119) (>= v1120 v1070))))
(declare-const v1121 Real) ; due at clause 18
(declare-const v1125 Real) (assert (and (<= v1125 v1121) (<= v1125 v1083) (or (>= v1125 v1121) (>= v1125 v1083)))) ; paid to principal at clause 18
(declare-const v1126 Real) (assert (= v1126 (+ v1050 v1125))) ; principal after clause 18
(declare-const v1127 Real) (assert (= v1127 (- v1083 v1125))) ; available after clause 18
(declare-const v1137 Real) (assert (= v1137 (+ v1127 v1085)))
(declare-const v1138 Real) (assert (= v1138 (- v1014 v1126))) ; unfunded
(define-fun v1139 () Bool (< v1138 v1137)) ; reserve_in_surplus
(declare-const v1140 Real) (assert (= v1140 (- v1138 v1105)))
(declare-const v1141 Real) (assert (and (>= v1141 v1140) (>= v1141 0.0) (or (<= v1141 v1140) (<= v1141 0.0)))) ; accelerated_amount
(declare-const v1142 Real) (assert (= v1142 (- v1138 v1141)))
(declare-const v1144 Real) (assert (= v1144 (ite v1139 v1142 v1138)))
(declare-const v1145 Real) (assert (and (<= v1145 (/ 1316861669.0 100.0)) (<= v1145 v1144) (or (>= v1145 (/ 1316861669.0 100.0)) (>= v1145 v1144)))) ; reserve_target
(declare-const v1148 Real) (assert (= v1148 (- v1145 v1085)))
(declare-const v1149 Real) (assert (and (>= v1149 v1148) (>= v1149 0.0) (or (<= v1149 v1148) (<= v1149 0.0)))) ; due at clause 19
(declare-const v1151 Real) (assert (and (<= v1151 v1149) (<= v1151 v1127) (or (>= v1151 v1149) (>= v1151 v1127)))) ; paid to reserve at clause 19
(declare-const v1153 Real) (assert (= v1153 (- v1127 v1151))) ; available after clause 19
(declare-const v1166 Real) (assert (and (<= v1166 v1141) (<= v1166 v1153) (or (>= v1166 v1141) (>= v1166 v1153)))) ; paid to principal at clause 20
(declare-const v1167 Real) (assert (= v1167 (+ v1126 v1166))) ; principal after clause 20
(declare-const v1168 Real) (assert (= v1168 (- v1153 v1166))) ; available after clause 20
(declare-const v1181 Real) (assert (= v1181 (+ v450 v456)))
(declare-const v1182 Real) (assert (= v1182 (+ v1181 v462))) ; due at clause 21
(declare-const v1183 Real) (assert (and (<= v1183 v1182) (<= v1183 v1168) (or (>= v1183 v1182) (>= v1183 v1168)))) ; paid at clause 21
(declare-const v1188 Real)
(declare-const v1189 Real)
(declare-const v1190 Real)
(declare-const v1249 Real) ; paid to trustee at clause 21
(declare-const v1250 Real) ; paid to owner_trustee at clause 21
(declare-const v1251 Real) ; paid to asset_reviewer at clause 21
(declare-const v1252 Real) (assert (= v1252 (+ v449 v1249)))
(declare-const v1254 Real) (assert (= v1254 (+ v455 v1250)))
(declare-const v1256 Real) (assert (= v1256 (+ v461 v1251)))
(declare-const v1258 Real) (assert (= v1258 (- v1168 v1183))) ; available after clause 21
(declare-const v1281 Real) (assert (and (<= v1281 v75_state_a1) (<= v1281 v1167) (or (>= v1281 v75_state_a1) (>= v1281 v1167)))) ; paid to a1.principal at clause (bullet 1)
(declare-const v1282 Real) (assert (= v1282 (+ v617 v1281)))
(declare-const v1284 Real) (assert (= v1284 (- v1167 v1281))) ; principal after clause (bullet 1)
(declare-const v1294 Real) (assert (= v1294 (+ v79_state_a2a v83_state_a2b))) ; due at clause (bullet 2)
(declare-const v1295 Real) (assert (and (<= v1295 v1294) (<= v1295 v1284) (or (>= v1295 v1294) (>= v1295 v1284)))) ; paid at clause (bullet 2)
(declare-const v1299 Real)
(declare-const v1300 Real)
(declare-const v1316 Real) ; paid to a2a.principal at clause (bullet 2)
(declare-const v1317 Real) ; paid to a2b.principal at clause (bullet 2)
(define-fun v3108 () Bool (<= 0.0 v43_input_principal_collected))
(define-fun v3109 () Bool (<= 0.0 v44_input_liquidated_balance))
(define-fun v3110 () Bool (<= 0.0 v45_input_purchased_principal))
(define-fun v3111 () Bool (<= 0.0 v46_input_cram_down_losses))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v1098 v1097))
(assert (rounded_half_up_1_100 v1101 v1100))
(assert (in_order_half_up_1_100 v1101 v1100 v676 v676))
(assert (rounded_half_up_1_100 v1121 v1120))
(assert (in_order_half_up_1_100 v1121 v1120 v1070 v1070))
(assert (in_order_half_up_1_100 v1121 v1120 v1098 v1098))
(assert (in_order_half_up_1_100 v1098 v1097 v1101 v1100))
(assert (in_order_half_up_1_100 v1098 v1097 v1121 v1120))
(assert (in_order_half_up_1_100 v1101 v1100 v1121 v1120))
(assert (shares_sum_3 v1183 v1188 v1189 v1190 v450 v456 v462))
(assert (pro_rata_share v1188 v450 v1183 (+ v450 v456 v462)))
(assert (pro_rata_share v1189 v456 v1183 (+ v450 v456 v462)))
(assert (pro_rata_share v1190 v462 v1183 (+ v450 v456 v462)))
(assert (split_sum_3_largest_remainder_1_100 v1183 v1249 v1250 v1251))
(assert (split_3_largest_remainder_1_100 v1183 v1249 v1250 v1251 v1188 v1189 v1190 v450 v456 v462))
(assert (shares_sum_2 v1295 v1299 v1300 v79_state_a2a v83_state_a2b))
(assert (pro_rata_share v1299 v79_state_a2a v1295 (+ v79_state_a2a v83_state_a2b)))
(assert (pro_rata_share v1300 v83_state_a2b v1295 (+ v79_state_a2a v83_state_a2b)))
(assert (split_sum_2_largest_remainder_1_100 v1295 v1316 v1317))
(assert (split_2_largest_remainder_1_100 v1295 v1316 v1317 v1299 v1300 v79_state_a2a v83_state_a2b))
; What is given.
(assert v3108)
(assert v3109)
(assert v3110)
(assert v3111)
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v110_state_principal_carryover))
(assert (<= 0.0 v43_input_principal_collected))
(assert (<= 0.0 v44_input_liquidated_balance))
(assert (<= 0.0 v45_input_purchased_principal))
(assert (<= 0.0 v46_input_cram_down_losses))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v110_state_principal_carryover))
(assert (<= 0.0 v124))
(assert (<= 0.0 v167))
(assert (<= 0.0 v170))
(assert (<= 0.0 v173))
(assert (<= 0.0 v449))
(assert (<= 0.0 v450))
(assert (<= 0.0 v455))
(assert (<= 0.0 v456))
(assert (<= 0.0 v461))
(assert (<= 0.0 v462))
(assert (<= 0.0 v617))
(assert (<= 0.0 v676))
(assert (<= 0.0 v967))
(assert (<= 0.0 v999))
(assert (<= 0.0 v1003))
(assert (<= 0.0 v1014))
(assert (<= 0.0 v1017))
(assert (<= 0.0 v1020))
(assert (<= 0.0 v1022))
(assert (<= 0.0 v1023))
(assert (<= 0.0 v1024))
(assert (<= 0.0 v1025))
(assert (<= 0.0 v1026))
(assert (<= 0.0 v1030))
(assert (<= 0.0 v1042))
(assert (<= 0.0 v1044))
(assert (<= 0.0 v1047))
(assert (<= 0.0 v1049))
(assert (<= 0.0 v1050))
(assert (<= 0.0 v1051))
(assert (<= 0.0 v1052))
(assert (<= 0.0 v1053))
(assert (<= 0.0 v1057))
(assert (<= 0.0 v1069))
(assert (<= 0.0 v1070))
(assert (<= 0.0 v1075))
(assert (<= 0.0 v1077))
(assert (<= 0.0 v1082))
(assert (<= 0.0 v1083))
(assert (<= 0.0 v1085))
(assert (<= 0.0 v1095))
(assert (<= 0.0 v1096))
(assert (<= 0.0 v1097))
(assert (<= 0.0 v1098))
(assert (<= 0.0 v1100))
(assert (<= 0.0 v1101))
(assert (<= 0.0 v1102))
(assert (<= 0.0 v1104))
(assert (<= 0.0 v1105))
(assert (<= 0.0 v1109))
(assert (<= 0.0 v1115))
(assert (<= 0.0 v1116))
(assert (<= 0.0 v1118))
(assert (<= 0.0 v1119))
(assert (<= 0.0 v1120))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1121)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1125)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1126)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1127)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1137)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1138)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1141)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1142)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1144)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1145)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1148)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1149)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1151)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1153)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1166)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1167)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1168)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1181)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1182)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1183)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1188)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1188 v450)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1189)))
(declare-const goal23 Bool) (assert (= goal23 (<= v1189 v456)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1190)))
(declare-const goal25 Bool) (assert (= goal25 (<= v1190 v462)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1249)))
(declare-const goal27 Bool) (assert (= goal27 (<= v1249 v450)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1250)))
(declare-const goal29 Bool) (assert (= goal29 (<= v1250 v456)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1251)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1251 v462)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1252)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1254)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1256)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1258)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1281)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1282)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1284)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1294)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1295)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1299)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1299 v79_state_a2a)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1300)))
(declare-const goal44 Bool) (assert (= goal44 (<= v1300 v83_state_a2b)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1316)))
(declare-const goal46 Bool) (assert (= goal46 (<= v1316 v79_state_a2a)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1317)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
