; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; p = a * b is at most q = c * d if its factors are.
(define-fun larger_factors ((p Real) (a Real) (b Real) (q Real) (c Real) (d Real)) Bool (and
  (=> (and (= a c) (= b d)) (= p q))
  (=> (and (<= 0.0 a c) (<= 0.0 b d)) (<= p q))
  (=> (and (<= 0.0 a) (< a c) (<= 0.0 b d) (< 0.0 d)) (< p q))
  (=> (and (<= 0.0 b) (< b d) (<= 0.0 a c) (< 0.0 c)) (< p q))))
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
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v27_calendar_days Real)
(define-fun v28 () Bool (<= 0.0 v27_calendar_days))
(define-fun v30 () Bool (<= v27_calendar_days 62.0))
(declare-const v31_calendar_days_30_360 Real)
(define-fun v33 () Bool (<= 30.0 v31_calendar_days_30_360))
(define-fun v35 () Bool (<= v31_calendar_days_30_360 32.0))
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v49_state_reserve Real)
(declare-const v66_state_a1 Real)
(declare-const v67_state_a1_interest_arrears Real)
(declare-const v70_state_a2 Real)
(declare-const v71_state_a2_interest_arrears Real)
(declare-const v74_state_a3 Real)
(declare-const v75_state_a3_interest_arrears Real)
(declare-const v78_state_a4 Real)
(declare-const v79_state_a4_interest_arrears Real)
(declare-const v94_state_accelerated Bool)
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v102 Real)
(define-fun v114 () Bool (<= 741855.0 v102)) ; d.matured
(declare-const v129 Real) ; servicer.due
(declare-const v148 Real) (assert (= v148 (* (/ 1103.0 20000.0) v27_calendar_days)))
(declare-const v150 Real) (assert (= v150 (* (/ 1.0 360.0) v148)))
(declare-const v151 Real) ; a1.interest.accrued
(declare-const v152 Real) ; a1.interest.accrued
(declare-const v154 Real) (assert (= v154 (+ v152 v67_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v155 Real) (assert (= v155 (* (/ 107.0 2000.0) v31_calendar_days_30_360)))
(declare-const v156 Real) (assert (= v156 (* (/ 1.0 360.0) v155)))
(declare-const v157 Real) ; a2.interest.accrued
(declare-const v158 Real) ; a2.interest.accrued
(declare-const v160 Real) (assert (= v160 (+ v158 v71_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v161 Real) (assert (= v161 (* (/ 517.0 10000.0) v31_calendar_days_30_360)))
(declare-const v162 Real) (assert (= v162 (* (/ 1.0 360.0) v161)))
(declare-const v163 Real) ; a3.interest.accrued
(declare-const v164 Real) ; a3.interest.accrued
(declare-const v166 Real) (assert (= v166 (+ v164 v75_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v167 Real) (assert (= v167 (* (/ 127.0 2500.0) v31_calendar_days_30_360)))
(declare-const v168 Real) (assert (= v168 (* (/ 1.0 360.0) v167)))
(declare-const v169 Real) ; a4.interest.accrued
(declare-const v170 Real) ; a4.interest.accrued
(declare-const v172 Real) (assert (= v172 (+ v170 v79_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v178 Real) ; b.interest.due
(declare-const v184 Real) ; c.interest.due
(declare-const v190 Real) ; d.interest.due
(declare-const v263 Real) ; indenture_trustee still owed after clause (1)
(declare-const v265 Real) ; review_costs still owed after clause (1)
(declare-const v273 Real) ; owner_trustee still owed after clause (2)
(declare-const v279 Real) ; asset_reviewer still owed after clause (3)
(declare-const v285 Real) ; administrator still owed after clause (4)
(declare-const v290 Real) ; available after clause (5)
(declare-const v292 Real) (assert (= v292 (+ v290 v49_state_reserve))) ; available after clause paragraph 1
(declare-const v294 Real) (assert (and (<= v294 v129) (<= v294 v292) (or (>= v294 v129) (>= v294 v292)))) ; paid to servicer at clause 1
(declare-const v296 Real) (assert (= v296 (- v292 v294))) ; available after clause 1
(declare-const v300 Real)
(declare-const v303 Real) (assert (= v303 (+ v279 v265)))
(declare-const v332 Real) (assert (and (<= v332 v300) (<= v332 v296) (or (>= v332 v300) (>= v332 v296))))
(declare-const v333 Real) (assert (and (<= v333 v303) (<= v333 v332) (or (>= v333 v303) (>= v333 v332)))) ; paid at clause 2
(declare-const v357 Real) ; asset_reviewer still owed after clause 2
(declare-const v359 Real) ; review_costs still owed after clause 2
(declare-const v361 Real) (assert (= v361 (- v296 v333))) ; available after clause 2
(declare-const v367 Real) (assert (= v367 (+ v154 v160)))
(declare-const v368 Real) (assert (= v368 (+ v367 v166)))
(declare-const v369 Real) (assert (= v369 (+ v368 v172))) ; class_a_interest_amount
(declare-const v371 Real) (assert (and (<= v371 v369) (<= v371 v361) (or (>= v371 v369) (>= v371 v361)))) ; paid to note_account at clause 3
(declare-const v394 Real) ; paid to note_account at clause 5
(declare-const v417 Real) ; paid to note_account at clause 7
(declare-const v433 Real) ; note_account after clause 8
(declare-const v441 Real) ; paid to note_account at clause 9
(declare-const v442 Real) (assert (= v442 (+ v433 v441))) ; note_account after clause 9
(declare-const v443 Real) ; available after clause 9
(declare-const v453 Real) ; fourth_amount
(declare-const v456 Real) (assert (and (<= v456 v453) (<= v456 v443) (or (>= v456 v453) (>= v456 v443)))) ; paid to note_account at clause 10
(declare-const v457 Real) (assert (= v457 (+ v442 v456))) ; note_account after clause 10
(declare-const v458 Real) ; available after clause 10
(declare-const v468 Real) ; paid to reserve at clause 11
(declare-const v469 Real) (assert (= v469 (- v458 v468))) ; available after clause 11
(declare-const v475 Real)
(declare-const v482 Real)
(declare-const v483 Real) (assert (and (>= v483 v482) (>= v483 0.0) (or (<= v483 v482) (<= v483 0.0))))
(declare-const v484 Real) (assert (and (<= v484 v475) (<= v484 v483) (or (>= v484 v475) (>= v484 v483))))
(declare-const v486 Real) (assert (= v486 (ite v114 v475 v484))) ; regular_amount
(declare-const v489 Real) (assert (and (<= v489 v486) (<= v489 v469) (or (>= v489 v486) (>= v489 v469)))) ; paid to note_account at clause 12
(declare-const v490 Real) (assert (= v490 (+ v457 v489))) ; note_account after clause 12
(declare-const v491 Real) ; available after clause 12
(declare-const v497 Real) ; paid to transition_costs at clause 13
(declare-const v500 Real) (assert (= v500 (- v491 v497))) ; available after clause 13
(declare-const v512 Real) ; due at clause 14
(declare-const v513 Real) (assert (and (<= v513 v512) (<= v513 v500) (or (>= v513 v512) (>= v513 v500)))) ; paid at clause 14
(declare-const v520 Real)
(declare-const v521 Real)
(declare-const v522 Real)
(declare-const v523 Real)
(declare-const v524 Real)
(declare-const v659 Real) ; paid to owner_trustee at clause 14
(declare-const v660 Real) ; paid to indenture_trustee at clause 14
(declare-const v661 Real) ; paid to review_costs at clause 14
(declare-const v662 Real) ; paid to administrator at clause 14
(declare-const v663 Real) ; paid to asset_reviewer at clause 14
(declare-const v673 Real) (assert (= v673 (- v357 v663))) ; asset_reviewer still owed after clause 14
(declare-const v674 Real) (assert (= v674 (- v500 v513))) ; available after clause 14
(declare-const v683 Real) (assert (= v683 (- v475 v486)))
(declare-const v685 Real) (assert (= v685 (ite v101 v683 0.0))) ; due at clause Rights Upon Event of Default, paragraph 8
(declare-const v688 Real) (assert (and (<= v688 v685) (<= v688 v674) (or (>= v688 v685) (>= v688 v674)))) ; paid to note_account at clause Rights Upon Event of Default, paragraph 8
(declare-const v689 Real) (assert (= v689 (+ v490 v688))) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v690 Real) (assert (= v690 (- v674 v688))) ; available after clause Rights Upon Event of Default, paragraph 8
(declare-const v841 Real) (assert (and (<= v841 v371) (<= v841 v689) (or (>= v841 v371) (>= v841 v689))))
(declare-const v842 Real) (assert (and (<= v842 v369) (<= v842 v841) (or (>= v842 v369) (>= v842 v841)))) ; paid at clause Payments of Interest, paragraph 3
(declare-const v848 Real)
(declare-const v849 Real)
(declare-const v850 Real)
(declare-const v851 Real)
(declare-const v945 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 3
(declare-const v946 Real) ; paid to a2.interest at clause Payments of Interest, paragraph 3
(declare-const v947 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 3
(declare-const v948 Real) ; paid to a4.interest at clause Payments of Interest, paragraph 3
(declare-const v969 Real) (assert (= v969 (- v689 v842))) ; note_account after clause Payments of Interest, paragraph 3
(declare-const v1003 Real) (assert (and (<= v1003 v394) (<= v1003 v969) (or (>= v1003 v394) (>= v1003 v969))))
(declare-const v1004 Real) (assert (and (<= v1004 v178) (<= v1004 v1003) (or (>= v1004 v178) (>= v1004 v1003)))) ; paid to b.interest at clause Payments of Interest, paragraph 3
(declare-const v1010 Real) (assert (= v1010 (- v969 v1004))) ; note_account after clause Payments of Interest, paragraph 3
(declare-const v1031 Real) (assert (and (<= v1031 v417) (<= v1031 v1010) (or (>= v1031 v417) (>= v1031 v1010))))
(declare-const v1032 Real) (assert (and (<= v1032 v184) (<= v1032 v1031) (or (>= v1032 v184) (>= v1032 v1031)))) ; paid to c.interest at clause Payments of Interest, paragraph 3
(declare-const v1038 Real) (assert (= v1038 (- v1010 v1032))) ; note_account after clause Payments of Interest, paragraph 3
(declare-const v1059 Real) (assert (and (<= v1059 v441) (<= v1059 v1038) (or (>= v1059 v441) (>= v1059 v1038))))
(declare-const v1060 Real) (assert (and (<= v1060 v190) (<= v1060 v1059) (or (>= v1060 v190) (>= v1060 v1059)))) ; paid to d.interest at clause Payments of Interest, paragraph 3
(declare-const v1066 Real) (assert (= v1066 (- v1038 v1060))) ; note_account after clause Payments of Interest, paragraph 3
(declare-const v1077 Real) (assert (and (<= v1077 v66_state_a1) (<= v1077 v1066) (or (>= v1077 v66_state_a1) (>= v1077 v1066)))) ; paid to a1.principal at clause Payments of Principal (first)
(declare-const v1078 Real) (assert (= v1078 (+ v945 v1077)))
(declare-const v1079 Real) (assert (= v1079 (- v66_state_a1 v1077))) ; a1.principal still owed after clause Payments of Principal (first)
(declare-const v1080 Real) (assert (= v1080 (- v1066 v1077))) ; note_account after clause Payments of Principal (first)
(declare-const v1090 Real) (assert (and (<= v1090 v70_state_a2) (<= v1090 v1080) (or (>= v1090 v70_state_a2) (>= v1090 v1080)))) ; paid to a2.principal at clause Payments of Principal (second)
(declare-const v1091 Real) (assert (= v1091 (+ v946 v1090)))
(declare-const v1092 Real) (assert (= v1092 (- v70_state_a2 v1090))) ; a2.principal still owed after clause Payments of Principal (second)
(declare-const v1093 Real) (assert (= v1093 (- v1080 v1090))) ; note_account after clause Payments of Principal (second)
(declare-const v1103 Real) (assert (and (<= v1103 v74_state_a3) (<= v1103 v1093) (or (>= v1103 v74_state_a3) (>= v1103 v1093)))) ; paid to a3.principal at clause Payments of Principal (third)
(declare-const v1104 Real) (assert (= v1104 (+ v947 v1103)))
(declare-const v1105 Real) (assert (= v1105 (- v74_state_a3 v1103))) ; a3.principal still owed after clause Payments of Principal (third)
(declare-const v1106 Real) (assert (= v1106 (- v1093 v1103))) ; note_account after clause Payments of Principal (third)
(declare-const v1116 Real) (assert (and (<= v1116 v78_state_a4) (<= v1116 v1106) (or (>= v1116 v78_state_a4) (>= v1116 v1106)))) ; paid to a4.principal at clause Payments of Principal (fourth)
; What is known of products, splits and rounding.
(assert (common_factor v151 v66_state_a1 0.0 0.0 v150))
(assert (common_factor v151 v66_state_a1 v150 1.0 v150))
(assert (common_factor v151 v150 (* (/ 34193.0 3600000.0) v66_state_a1) (/ 34193.0 3600000.0) v66_state_a1))
(assert (common_factor v151 v150 v66_state_a1 1.0 v66_state_a1))
(assert (common_factor v157 v70_state_a2 0.0 0.0 v156))
(assert (common_factor v157 v70_state_a2 v156 1.0 v156))
(assert (common_factor v157 v156 (* (/ 107.0 24000.0) v70_state_a2) (/ 107.0 24000.0) v70_state_a2))
(assert (common_factor v157 v156 (* (/ 107.0 22500.0) v70_state_a2) (/ 107.0 22500.0) v70_state_a2))
(assert (common_factor v157 v156 v70_state_a2 1.0 v70_state_a2))
(assert (common_factor v163 v74_state_a3 0.0 0.0 v162))
(assert (common_factor v163 v74_state_a3 v162 1.0 v162))
(assert (common_factor v163 v162 (* (/ 517.0 120000.0) v74_state_a3) (/ 517.0 120000.0) v74_state_a3))
(assert (common_factor v163 v162 (* (/ 517.0 112500.0) v74_state_a3) (/ 517.0 112500.0) v74_state_a3))
(assert (common_factor v163 v162 v74_state_a3 1.0 v74_state_a3))
(assert (common_factor v169 v78_state_a4 0.0 0.0 v168))
(assert (common_factor v169 v78_state_a4 v168 1.0 v168))
(assert (common_factor v169 v168 (* (/ 127.0 30000.0) v78_state_a4) (/ 127.0 30000.0) v78_state_a4))
(assert (common_factor v169 v168 (* (/ 127.0 28125.0) v78_state_a4) (/ 127.0 28125.0) v78_state_a4))
(assert (common_factor v169 v168 v78_state_a4 1.0 v78_state_a4))
(assert (larger_factors v151 v66_state_a1 v150 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v157 v156 v70_state_a2))
(assert (larger_factors v157 v156 v70_state_a2 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v163 v162 v74_state_a3))
(assert (larger_factors v163 v162 v74_state_a3 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v151 v66_state_a1 v150))
(assert (larger_factors v151 v66_state_a1 v150 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v151 v66_state_a1 v150))
(assert (larger_factors v157 v70_state_a2 v156 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v163 v162 v74_state_a3))
(assert (larger_factors v163 v162 v74_state_a3 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v157 v70_state_a2 v156))
(assert (larger_factors v157 v70_state_a2 v156 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v157 v70_state_a2 v156))
(assert (larger_factors v163 v74_state_a3 v162 v169 v78_state_a4 v168))
(assert (larger_factors v169 v78_state_a4 v168 v163 v74_state_a3 v162))
(assert (larger_factors v163 v74_state_a3 v162 v169 v168 v78_state_a4))
(assert (larger_factors v169 v168 v78_state_a4 v163 v74_state_a3 v162))
(assert (rounded_half_up_1_100 v152 v151))
(assert (in_order_half_up_1_100 v152 v151 v66_state_a1 v66_state_a1))
(assert (in_order_half_up_1_100 v152 v151 v27_calendar_days v27_calendar_days))
(assert (rounded_half_up_1_100 v158 v157))
(assert (in_order_half_up_1_100 v158 v157 v70_state_a2 v70_state_a2))
(assert (in_order_half_up_1_100 v158 v157 v31_calendar_days_30_360 v31_calendar_days_30_360))
(assert (rounded_half_up_1_100 v164 v163))
(assert (in_order_half_up_1_100 v164 v163 v74_state_a3 v74_state_a3))
(assert (in_order_half_up_1_100 v164 v163 v31_calendar_days_30_360 v31_calendar_days_30_360))
(assert (rounded_half_up_1_100 v170 v169))
(assert (in_order_half_up_1_100 v170 v169 v78_state_a4 v78_state_a4))
(assert (in_order_half_up_1_100 v170 v169 v31_calendar_days_30_360 v31_calendar_days_30_360))
(assert (in_order_half_up_1_100 v152 v151 v158 v157))
(assert (in_order_half_up_1_100 v152 v151 v164 v163))
(assert (in_order_half_up_1_100 v152 v151 v170 v169))
(assert (in_order_half_up_1_100 v158 v157 v164 v163))
(assert (in_order_half_up_1_100 v158 v157 v170 v169))
(assert (in_order_half_up_1_100 v164 v163 v170 v169))
(assert (shares_sum_5 v513 v520 v521 v522 v523 v524 v273 v263 v359 v285 v357))
(assert (pro_rata_share v520 v273 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v521 v263 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v522 v359 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v523 v285 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v524 v357 v513 (+ v273 v263 v359 v285 v357)))
(assert (split_sum_5_largest_remainder_1_100 v513 v659 v660 v661 v662 v663))
(assert (split_5_largest_remainder_1_100 v513 v659 v660 v661 v662 v663 v520 v521 v522 v523 v524 v273 v263 v359 v285 v357))
(assert (shares_sum_4 v842 v848 v849 v850 v851 v154 v160 v166 v172))
(assert (pro_rata_share v848 v154 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v849 v160 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v850 v166 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v851 v172 v842 (+ v154 v160 v166 v172)))
(assert (split_sum_4_largest_remainder_1_100 v842 v945 v946 v947 v948))
(assert (split_4_largest_remainder_1_100 v842 v945 v946 v947 v948 v848 v849 v850 v851 v154 v160 v166 v172))
; What is given.
(assert v28)
(assert v30)
(assert v33)
(assert v35)
(assert (<= 0.0 v49_state_reserve))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v67_state_a1_interest_arrears))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v71_state_a2_interest_arrears))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v75_state_a3_interest_arrears))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v79_state_a4_interest_arrears))
(assert (<= 0.0 v27_calendar_days))
(assert (<= 0.0 v31_calendar_days_30_360))
(assert (<= 0.0 v49_state_reserve))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v67_state_a1_interest_arrears))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v71_state_a2_interest_arrears))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v75_state_a3_interest_arrears))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v79_state_a4_interest_arrears))
(assert (<= 0.0 v102))
(assert (<= 0.0 v129))
(assert (<= 0.0 v148))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v152))
(assert (<= 0.0 v154))
(assert (<= 0.0 v155))
(assert (<= 0.0 v156))
(assert (<= 0.0 v157))
(assert (<= 0.0 v158))
(assert (<= 0.0 v160))
(assert (<= 0.0 v161))
(assert (<= 0.0 v162))
(assert (<= 0.0 v163))
(assert (<= 0.0 v164))
(assert (<= 0.0 v166))
(assert (<= 0.0 v167))
(assert (<= 0.0 v168))
(assert (<= 0.0 v169))
(assert (<= 0.0 v170))
(assert (<= 0.0 v172))
(assert (<= 0.0 v178))
(assert (<= 0.0 v184))
(assert (<= 0.0 v190))
(assert (<= 0.0 v263))
(assert (<= v521 v263))
(assert (<= v660 v263))
(assert (<= 0.0 v265))
(assert (<= 0.0 v273))
(assert (<= v520 v273))
(assert (<= v659 v273))
(assert (<= 0.0 v279))
(assert (<= 0.0 v285))
(assert (<= v523 v285))
(assert (<= v662 v285))
(assert (<= 0.0 v290))
(assert (<= 0.0 v292))
(assert (<= 0.0 v294))
(assert (<= 0.0 v296))
(assert (<= 0.0 v300))
(assert (<= 0.0 v303))
(assert (<= 0.0 v332))
(assert (<= 0.0 v333))
(assert (<= 0.0 v357))
(assert (<= v524 v357))
(assert (<= v663 v357))
(assert (<= 0.0 v359))
(assert (<= v522 v359))
(assert (<= v661 v359))
(assert (<= 0.0 v361))
(assert (<= 0.0 v367))
(assert (<= 0.0 v368))
(assert (<= 0.0 v369))
(assert (<= 0.0 v371))
(assert (<= 0.0 v394))
(assert (<= 0.0 v417))
(assert (<= 0.0 v433))
(assert (<= 0.0 v441))
(assert (<= 0.0 v442))
(assert (<= 0.0 v443))
(assert (<= 0.0 v453))
(assert (<= 0.0 v456))
(assert (<= 0.0 v457))
(assert (<= 0.0 v458))
(assert (<= 0.0 v468))
(assert (<= 0.0 v469))
(assert (<= 0.0 v475))
(assert (<= 0.0 v482))
(assert (<= 0.0 v483))
(assert (<= 0.0 v484))
(assert (<= 0.0 v486))
(assert (<= 0.0 v489))
(assert (<= 0.0 v490))
(assert (<= 0.0 v491))
(assert (<= 0.0 v497))
(assert (<= 0.0 v500))
(assert (<= 0.0 v512))
(assert (<= 0.0 v513))
(assert (<= 0.0 v520))
(assert (<= 0.0 v521))
(assert (<= 0.0 v522))
(assert (<= 0.0 v523))
(assert (<= 0.0 v524))
(assert (<= 0.0 v659))
(assert (<= 0.0 v660))
(assert (<= 0.0 v661))
(assert (<= 0.0 v662))
(assert (<= 0.0 v663))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v673)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v674)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v683)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v685)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v688)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v689)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v690)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v841)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v842)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v848)))
(declare-const goal10 Bool) (assert (= goal10 (<= v848 v154)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v849)))
(declare-const goal12 Bool) (assert (= goal12 (<= v849 v160)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v850)))
(declare-const goal14 Bool) (assert (= goal14 (<= v850 v166)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v851)))
(declare-const goal16 Bool) (assert (= goal16 (<= v851 v172)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v945)))
(declare-const goal18 Bool) (assert (= goal18 (<= v945 v154)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v946)))
(declare-const goal20 Bool) (assert (= goal20 (<= v946 v160)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v947)))
(declare-const goal22 Bool) (assert (= goal22 (<= v947 v166)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v948)))
(declare-const goal24 Bool) (assert (= goal24 (<= v948 v172)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v969)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1003)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1004)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1010)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1031)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1032)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1038)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1059)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1060)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1066)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1077)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1078)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1079)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1080)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1090)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1091)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1092)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1093)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1103)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1104)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1105)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1106)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1116)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
