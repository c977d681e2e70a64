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
; The values.
(declare-const v42_input_pool_end Real)
(declare-const v43_input_principal_collected Real)
(declare-const v44_input_liquidated_balance Real)
(declare-const v45_input_purchased_principal Real)
(declare-const v46_input_cram_down_losses Real)
(declare-const v87_state_a3 Real)
(declare-const v91_state_b Real)
(declare-const v95_state_c Real)
(declare-const v99_state_d Real)
(declare-const v103_state_e Real)
(declare-const v110_state_principal_carryover Real)
(declare-const v124 Real)
(define-fun v136 () Bool (<= 741185.0 v124)) ; d.matured
(define-fun v138 () Bool (<= 742071.0 v124)) ; e.matured
(declare-const v248 Real) ; e.interest.due
(declare-const v674 Real)
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v676 Real) ; pool
(declare-const v765 Real) (assert (= v765 (+ v675 v91_state_b))) ; through_b
(declare-const v848 Real) (assert (= v848 (+ v765 v95_state_c))) ; through_c
(declare-const v884 Real) ; principal after clause 11
(declare-const v916 Real) ; available after clause 12
(declare-const v920 Real) ; reserve after clause 12
(declare-const v931 Real) (assert (= v931 (+ v848 v99_state_d))) ; through_d
(declare-const v932 Real)
(declare-const v933 Real) (assert (= v933 (- v932 v676)))
(declare-const v934 Real) (assert (and (>= v934 v933) (>= v934 0.0) (or (<= v934 v933) (<= v934 0.0)))) ; due at clause 13
(declare-const v937 Real) (assert (= v937 (+ v916 v920)))
(declare-const v939 Real) (assert (and (<= v939 v934) (<= v939 v937) (or (>= v939 v934) (>= v939 v937)))) ; paid to principal at clause 13
(declare-const v940 Real) (assert (= v940 (+ v884 v939))) ; principal after clause 13
(declare-const v941 Real) (assert (and (<= v941 v939) (<= v941 v916) (or (>= v941 v939) (>= v941 v916))))
(declare-const v942 Real) (assert (= v942 (- v939 v941)))
(declare-const v943 Real) (assert (= v943 (- v916 v941))) ; available after clause 13
(declare-const v947 Real) (assert (= v947 (- v920 v942))) ; reserve after clause 13
(declare-const v959 Real) (assert (= v959 (- v931 v940)))
(declare-const v961 Real) (assert (= v961 (ite v136 v959 0.0))) ; due at clause 14
(declare-const v964 Real) (assert (= v964 (+ v943 v947)))
(declare-const v966 Real) (assert (and (<= v966 v961) (<= v966 v964) (or (>= v966 v961) (>= v966 v964)))) ; paid to principal at clause 14
(declare-const v967 Real) (assert (= v967 (+ v940 v966))) ; principal after clause 14
(declare-const v968 Real) (assert (and (<= v968 v966) (<= v968 v943) (or (>= v968 v966) (>= v968 v943))))
(declare-const v969 Real) (assert (= v969 (- v966 v968)))
(declare-const v970 Real) (assert (= v970 (- v943 v968))) ; available after clause 14
(declare-const v974 Real) (assert (= v974 (- v947 v969))) ; reserve after clause 14
(declare-const v986 Real) (assert (= v986 (+ v970 v974)))
(declare-const v991 Real) (assert (and (<= v991 v248) (<= v991 v986) (or (>= v991 v248) (>= v991 v986)))) ; paid to e.interest at clause 15
(declare-const v997 Real) (assert (and (<= v997 v991) (<= v997 v970) (or (>= v997 v991) (>= v997 v970))))
(declare-const v998 Real) (assert (= v998 (- v991 v997)))
(declare-const v999 Real) (assert (= v999 (- v970 v997))) ; available after clause 15
(declare-const v1003 Real) (assert (= v1003 (- v974 v998))) ; reserve after clause 15
(declare-const v1014 Real) (assert (= v1014 (+ v931 v103_state_e))) ; notes
(declare-const v1015 Real) (assert (= v1015 (- v1014 v967)))
(declare-const v1016 Real) (assert (= v1016 (- v1015 v676)))
(declare-const v1017 Real) (assert (and (>= v1017 v1016) (>= v1017 0.0) (or (<= v1017 v1016) (<= v1017 0.0)))) ; due at clause 16
(declare-const v1020 Real) (assert (= v1020 (+ v999 v1003)))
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
(declare-const v1074 Real)
(declare-const v1075 Real) (assert (and (>= v1075 v1074) (>= v1075 0.0) (or (<= v1075 v1074) (<= v1075 0.0))))
(declare-const v1077 Real) (assert (= v1077 (ite v1071 v1057 v1075))) ; due at clause paragraph 2
(declare-const v1082 Real) (assert (and (<= v1082 v1077) (<= v1082 v1057) (or (>= v1082 v1077) (>= v1082 v1057)))) ; paid to available at clause paragraph 2
(declare-const v1083 Real) (assert (= v1083 (+ v1053 v1082))) ; available after clause paragraph 2
(declare-const v1085 Real) (assert (= v1085 (- v1057 v1082))) ; reserve after clause paragraph 2
(declare-const v1095 Real) (assert (= v1095 (+ v43_input_principal_collected v44_input_liquidated_balance)))
(declare-const v1096 Real) (assert (= v1096 (+ v1095 v45_input_purchased_principal)))
(declare-const v1097 Real) (assert (= v1097 (+ v1096 v46_input_cram_down_losses))) ; pool_principal
(declare-const v1098 Real) ; pool_principal
(declare-const v1100 Real) (assert (= v1100 (* (/ 59.0 400.0) v676)))
(declare-const v1101 Real)
(declare-const v1102 Real) (assert (and (<= v1102 (/ 1316861669.0 100.0)) (<= v1102 v1014) (or (>= v1102 (/ 1316861669.0 100.0)) (>= v1102 v1014))))
(declare-const v1103 Real) (assert (= v1103 (- v1101 v1102)))
(declare-const v1104 Real) (assert (and (>= v1104 v1103) (>= v1104 0.0) (or (<= v1104 v1103) (<= v1104 0.0))))
(declare-const v1105 Real) (assert (= v1105 (- v676 v1104))) ; required_balance
(declare-const v1108 Real)
(declare-const v1109 Real) (assert (and (>= v1109 v1108) (>= v1109 0.0) (or (<= v1109 v1108) (<= v1109 0.0))))
(declare-const v1114 Real)
(declare-const v1115 Real) (assert (and (>= v1115 v1114) (>= v1115 0.0) (or (<= v1115 v1114) (<= v1115 0.0))))
(declare-const v1116 Real) (assert (and (<= v1116 v1109) (<= v1116 v1115) (or (>= v1116 v1109) (>= v1116 v1115)))) ; step_down
(declare-const v1117 Real)
(declare-const v1118 Real) (assert (and (>= v1118 v1117) (>= v1118 0.0) (or (<= v1118 v1117) (<= v1118 0.0)))) ; principal_amount
(declare-const v1119 Real) (assert (= v1119 (+ v1118 v110_state_principal_carryover))) ; noteholders_principal
(declare-const v1120 Real) (assert (and (<= v1120 v1119) (<= v1120 v1070) (or (>= v1120 v1119) (>= v1120 v1070))))
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
(define-fun v3108 () Bool (<= 0.0 v43_input_principal_collected))
(define-fun v3109 () Bool (<= 0.0 v44_input_liquidated_balance))
(define-fun v3110 () Bool (<= 0.0 v45_input_purchased_principal))
(define-fun v3111 () Bool (<= 0.0 v46_input_cram_down_losses))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v676 v42_input_pool_end))
(assert (rounded_half_up_1_100 v1098 v1097))
(assert (rounded_half_up_1_100 v1101 v1100))
(assert (in_order_half_up_1_100 v1101 v1100 v676 v676))
(assert (in_order_half_up_1_100 v676 v42_input_pool_end v1098 v1097))
(assert (in_order_half_up_1_100 v676 v42_input_pool_end v1101 v1100))
(assert (in_order_half_up_1_100 v1098 v1097 v1101 v1100))
; What is given.
(assert v3107)
(assert v3108)
(assert v3109)
(assert v3110)
(assert v3111)
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v103_state_e))
(assert (<= 0.0 v110_state_principal_carryover))
(assert (<= 0.0 v42_input_pool_end))
(assert (<= 0.0 v43_input_principal_collected))
(assert (<= 0.0 v44_input_liquidated_balance))
(assert (<= 0.0 v45_input_purchased_principal))
(assert (<= 0.0 v46_input_cram_down_losses))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v103_state_e))
(assert (<= 0.0 v110_state_principal_carryover))
(assert (<= 0.0 v124))
(assert (<= 0.0 v248))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v676))
(assert (<= 0.0 v765))
(assert (<= 0.0 v848))
(assert (<= 0.0 v884))
(assert (<= 0.0 v916))
(assert (<= 0.0 v920))
(assert (<= 0.0 v931))
(assert (<= 0.0 v932))
(assert (<= 0.0 v934))
(assert (<= 0.0 v937))
(assert (<= 0.0 v939))
(assert (<= 0.0 v940))
(assert (<= 0.0 v941))
(assert (<= 0.0 v942))
(assert (<= 0.0 v943))
(assert (<= 0.0 v947))
(assert (<= 0.0 v959))
(assert (<= 0.0 v961))
(assert (<= 0.0 v964))
(assert (<= 0.0 v966))
(assert (<= 0.0 v967))
(assert (<= 0.0 v968))
(assert (<= 0.0 v969))
(assert (<= 0.0 v970))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v974)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v986)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v991)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v997)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v998)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v999)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1003)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1014)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1015)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1017)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1020)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1022)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1023)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1024)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1025)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1026)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1030)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1042)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1044)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1047)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1049)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1050)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1051)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1052)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1053)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1057)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1069)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1070)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1075)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1077)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1082)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1083)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1085)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1095)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1096)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1097)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1098)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1100)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1101)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1102)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1104)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1105)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1109)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1115)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1116)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1118)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1119)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1120)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
