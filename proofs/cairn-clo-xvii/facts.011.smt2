; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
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
(declare-const v262 Real)
(declare-const v263 Real)
(declare-const v264 Real)
(declare-const v265 Real)
(declare-const v266 Real)
(declare-const v267 Real) (assert (= v267 (+ v264 v266))) ; f.interest.accrued
(declare-const v269 Real) (assert (= v269 (+ v267 v100_state_f_interest_arrears))) ; f.interest.due
(declare-const v847 Real) ; a.principal still owed after clause Interest O
(declare-const v874 Real) ; b1.principal still owed after clause Interest O
(declare-const v875 Real)
(declare-const v877 Real) ; b2.principal still owed after clause Interest O
(declare-const v882 Real)
(declare-const v884 Real) ; c.principal still owed after clause Interest O
(declare-const v889 Real)
(declare-const v890 Real) ; d.principal still owed after clause Interest O
(declare-const v894 Real) ; interest after clause Interest O
(declare-const v904 Real) ; paid to e.current_interest at clause Interest P
(declare-const v907 Real) (assert (= v907 (- v894 v904))) ; interest after clause Interest P
(declare-const v913 Real) ; paid to e.deferred_interest at clause Interest Q
(declare-const v914 Real)
(declare-const v917 Real) (assert (= v917 (- v907 v913))) ; interest after clause Interest Q
(declare-const v930 Real) ; par_e.cure
(declare-const v942 Real) (assert (= v942 (+ v874 v877)))
(declare-const v1005 Real) (assert (and (<= v1005 v930) (<= v1005 v917) (or (>= v1005 v930) (>= v1005 v917))))
(declare-const v1006 Real) (assert (and (<= v1006 v847) (<= v1006 v1005) (or (>= v1006 v847) (>= v1006 v1005)))) ; paid to a.principal at clause Interest R
(declare-const v1007 Real)
(declare-const v1009 Real) ; a.principal still owed after clause Interest R
(declare-const v1010 Real) (assert (= v1010 (- v1005 v1006)))
(declare-const v1011 Real) (assert (and (<= v1011 v942) (<= v1011 v1010) (or (>= v1011 v942) (>= v1011 v1010))))
(declare-const v1015 Real)
(declare-const v1016 Real)
(declare-const v1032 Real) ; paid to b1.principal at clause Interest R
(declare-const v1033 Real) ; paid to b2.principal at clause Interest R
(declare-const v1036 Real) (assert (= v1036 (- v874 v1032))) ; b1.principal still owed after clause Interest R
(declare-const v1037 Real) (assert (= v1037 (+ v875 v1033)))
(declare-const v1039 Real) (assert (= v1039 (- v877 v1033))) ; b2.principal still owed after clause Interest R
(declare-const v1041 Real) (assert (= v1041 (+ v1006 v1011)))
(declare-const v1042 Real) (assert (= v1042 (- v1005 v1041)))
(declare-const v1043 Real) (assert (and (<= v1043 v884) (<= v1043 v1042) (or (>= v1043 v884) (>= v1043 v1042)))) ; paid to c.principal at clause Interest R
(declare-const v1044 Real) (assert (= v1044 (+ v882 v1043)))
(declare-const v1046 Real) (assert (= v1046 (- v884 v1043))) ; c.principal still owed after clause Interest R
(declare-const v1048 Real) (assert (= v1048 (+ v1041 v1043)))
(declare-const v1049 Real) (assert (= v1049 (- v1005 v1048)))
(declare-const v1050 Real) (assert (and (<= v1050 v890) (<= v1050 v1049) (or (>= v1050 v890) (>= v1050 v1049)))) ; paid to d.principal at clause Interest R
(declare-const v1051 Real) (assert (= v1051 (+ v889 v1050)))
(declare-const v1053 Real) (assert (= v1053 (- v890 v1050))) ; d.principal still owed after clause Interest R
(declare-const v1055 Real) (assert (= v1055 (+ v1048 v1050)))
(declare-const v1056 Real) (assert (= v1056 (- v1005 v1055)))
(declare-const v1057 Real) (assert (and (<= v1057 v95_state_e) (<= v1057 v1056) (or (>= v1057 v95_state_e) (>= v1057 v1056)))) ; paid to e.principal at clause Interest R
(declare-const v1058 Real) (assert (= v1058 (+ v914 v1057)))
(declare-const v1059 Real) (assert (= v1059 (- v95_state_e v1057))) ; e.principal still owed after clause Interest R
(declare-const v1061 Real) (assert (= v1061 (+ v1055 v1057))) ; paid at clause Interest R
(declare-const v1063 Real) (assert (= v1063 (- v917 v1061))) ; interest after clause Interest R
(declare-const v1074 Real) (assert (and (<= v1074 v267) (<= v1074 v1063) (or (>= v1074 v267) (>= v1074 v1063)))) ; paid to f.current_interest at clause Interest S
(declare-const v1075 Real) (assert (= v1075 (- v267 v1074))) ; f.current_interest still owed after clause Interest S
(declare-const v1076 Real) (assert (= v1076 (- v269 v1074)))
(declare-const v1077 Real) (assert (= v1077 (- v1063 v1074))) ; interest after clause Interest S
(declare-const v1083 Real) (assert (and (<= v1083 v100_state_f_interest_arrears) (<= v1083 v1077) (or (>= v1083 v100_state_f_interest_arrears) (>= v1083 v1077)))) ; paid to f.deferred_interest at clause Interest T
(declare-const v1084 Real) (assert (= v1084 (+ v1074 v1083)))
(declare-const v1085 Real) (assert (= v1085 (- v100_state_f_interest_arrears v1083))) ; f.deferred_interest still owed after clause Interest T
(declare-const v1086 Real) (assert (= v1086 (- v1076 v1083)))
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
(declare-const v1188 Real) (assert (= v1188 (+ v1007 v1187)))
(declare-const v1190 Real) (assert (= v1190 (- v1009 v1187))) ; a.principal still owed after clause Interest U
(declare-const v1191 Real) (assert (= v1191 (- v1186 v1187)))
(declare-const v1192 Real) (assert (and (<= v1192 v1113) (<= v1192 v1191) (or (>= v1192 v1113) (>= v1192 v1191))))
(declare-const v1196 Real)
(declare-const v1197 Real)
; What is known of products, splits and rounding.
(assert (common_factor v263 v99_state_f 0.0 0.0 v262))
(assert (common_factor v263 v99_state_f v262 1.0 v262))
(assert (common_factor v263 v262 (* (/ 539.0 11250.0) v99_state_f) (/ 539.0 11250.0) v99_state_f))
(assert (common_factor v263 v262 (* (/ 4763.0 22500.0) v99_state_f) (/ 4763.0 22500.0) v99_state_f))
(assert (common_factor v263 v262 v99_state_f 1.0 v99_state_f))
(assert (common_factor v265 v100_state_f_interest_arrears 0.0 0.0 v262))
(assert (common_factor v265 v100_state_f_interest_arrears v262 1.0 v262))
(assert (common_factor v265 v262 (* (/ 539.0 11250.0) v100_state_f_interest_arrears) (/ 539.0 11250.0) v100_state_f_interest_arrears))
(assert (common_factor v265 v262 (* (/ 4763.0 22500.0) v100_state_f_interest_arrears) (/ 4763.0 22500.0) v100_state_f_interest_arrears))
(assert (common_factor v265 v262 v100_state_f_interest_arrears 1.0 v100_state_f_interest_arrears))
(assert (common_factor v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (common_fraction v263 v99_state_f v265 v100_state_f_interest_arrears v262))
(assert (rounded_half_up_1_100 v264 v263))
(assert (in_order_half_up_1_100 v264 v263 v99_state_f v99_state_f))
(assert (rounded_half_up_1_100 v266 v265))
(assert (in_order_half_up_1_100 v266 v265 v100_state_f_interest_arrears v100_state_f_interest_arrears))
(assert (rounded_up_1_100 v1100 v1099))
(assert (in_order_up_1_100 v1100 v1099 v1096 v1096))
(assert (in_order_half_up_1_100 v264 v263 v266 v265))
(assert (shares_sum_2 v1011 v1015 v1016 v874 v877))
(assert (pro_rata_share v1015 v874 v1011 (+ v874 v877)))
(assert (pro_rata_share v1016 v877 v1011 (+ v874 v877)))
(assert (split_sum_2_largest_remainder_1_100 v1011 v1032 v1033))
(assert (split_2_largest_remainder_1_100 v1011 v1032 v1033 v1015 v1016 v874 v877))
(assert (shares_sum_2 v1192 v1196 v1197 v1036 v1039))
(assert (pro_rata_share v1196 v1036 v1192 (+ v1036 v1039)))
(assert (pro_rata_share v1197 v1039 v1192 (+ v1036 v1039)))
(assert (larger_share v1015 v874 v1011 (+ v874 v877) v1196 v1036 v1192 (+ v1036 v1039)))
(assert (larger_share v1196 v1036 v1192 (+ v1036 v1039) v1015 v874 v1011 (+ v874 v877)))
(assert (larger_share v1016 v877 v1011 (+ v874 v877) v1197 v1039 v1192 (+ v1036 v1039)))
(assert (larger_share v1197 v1039 v1192 (+ v1036 v1039) v1016 v877 v1011 (+ v874 v877)))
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
(assert (<= 0.0 v262))
(assert (<= 0.0 v263))
(assert (<= 0.0 v264))
(assert (<= 0.0 v265))
(assert (<= 0.0 v266))
(assert (<= 0.0 v267))
(assert (<= 0.0 v269))
(assert (<= 0.0 v847))
(assert (<= 0.0 v874))
(assert (<= v1015 v874))
(assert (<= v1032 v874))
(assert (<= 0.0 v875))
(assert (<= 0.0 v877))
(assert (<= v1016 v877))
(assert (<= v1033 v877))
(assert (<= 0.0 v882))
(assert (<= 0.0 v884))
(assert (<= 0.0 v889))
(assert (<= 0.0 v890))
(assert (<= 0.0 v894))
(assert (<= 0.0 v904))
(assert (<= 0.0 v907))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v917))
(assert (<= 0.0 v930))
(assert (<= 0.0 v942))
(assert (<= 0.0 v1005))
(assert (<= 0.0 v1006))
(assert (<= 0.0 v1007))
(assert (<= 0.0 v1009))
(assert (<= 0.0 v1010))
(assert (<= 0.0 v1011))
(assert (<= 0.0 v1015))
(assert (<= 0.0 v1016))
(assert (<= 0.0 v1032))
(assert (<= 0.0 v1033))
(assert (<= 0.0 v1036))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1037)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1039)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1041)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1042)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1043)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1044)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1046)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1048)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1049)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1050)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1051)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1053)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1055)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1056)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1057)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1058)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1059)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1061)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1063)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1074)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1075)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1076)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1077)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1083)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1084)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1085)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1086)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1087)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1091)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1092)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1093)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1094)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1095)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1096)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1099)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1100)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1101)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1113)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1186)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1187)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1188)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1190)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1191)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1192)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1196)))
(declare-const goal45 Bool) (assert (= goal45 (<= v1196 v1036)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1197)))
(declare-const goal47 Bool) (assert (= goal47 (<= v1197 v1039)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
