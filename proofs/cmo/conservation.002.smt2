; conservation: it holds in any period.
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
(declare-const v5_calendar_period Real)
(define-fun v6 () Bool (<= 1.0 v5_calendar_period))
(declare-const v8_calendar_days_30_360 Real)
(define-fun v10 () Bool (<= 30.0 v8_calendar_days_30_360))
(define-fun v11 () Bool (<= v8_calendar_days_30_360 30.0))
(declare-const v12_input_pool_interest Real)
(declare-const v13_input_pool_principal Real)
(declare-const v15_state_pac Real)
(declare-const v16_state_pac_interest_arrears Real)
(declare-const v19_state_a Real)
(declare-const v20_state_a_interest_arrears Real)
(declare-const v23_state_z Real)
(define-fun v28 () Bool (< v5_calendar_period 7.0))
(define-fun v30 () Bool (< v5_calendar_period 4.0))
(define-fun v32 () Bool (< v5_calendar_period 2.0))
(define-fun v35 () Bool (< v5_calendar_period 3.0))
(declare-const v38 Real) (assert (= v38 (ite v35 5000000.0 4500000.0)))
(declare-const v39 Real) (assert (= v39 (ite v32 5500000.0 v38)))
(define-fun v41 () Bool (< v5_calendar_period 5.0))
(define-fun v44 () Bool (< v5_calendar_period 6.0))
(declare-const v47 Real) (assert (= v47 (ite v44 3500000.0 3000000.0)))
(declare-const v48 Real) (assert (= v48 (ite v41 4000000.0 v47)))
(declare-const v49 Real) (assert (= v49 (ite v30 v39 v48)))
(define-fun v51 () Bool (< v5_calendar_period 10.0))
(define-fun v53 () Bool (< v5_calendar_period 8.0))
(define-fun v56 () Bool (< v5_calendar_period 9.0))
(declare-const v59 Real) (assert (= v59 (ite v56 2000000.0 1500000.0)))
(declare-const v60 Real) (assert (= v60 (ite v53 2500000.0 v59)))
(define-fun v62 () Bool (< v5_calendar_period 11.0))
(define-fun v65 () Bool (< v5_calendar_period 12.0))
(declare-const v67 Real) (assert (= v67 (ite v65 500000.0 0.0)))
(declare-const v68 Real) (assert (= v68 (ite v62 1000000.0 v67)))
(declare-const v69 Real) (assert (= v69 (ite v51 v60 v68)))
(declare-const v70 Real) (assert (= v70 (ite v28 v49 v69))) ; planned_balance
(define-fun v71 () Bool (< 0.0 v19_state_a)) ; accreting
(declare-const v72 Real) (assert (= v72 (* (/ 3.0 50.0) v8_calendar_days_30_360)))
(declare-const v74 Real) (assert (= v74 (* (/ 1.0 360.0) v72)))
(declare-const v75 Real) ; pac.interest.accrued
(declare-const v76 Real) ; pac.interest.accrued
(declare-const v78 Real) (assert (= v78 (+ v76 v16_state_pac_interest_arrears))) ; pac.interest.due
(declare-const v79 Real) ; a.interest.accrued
(declare-const v80 Real) ; a.interest.accrued
(declare-const v82 Real) (assert (= v82 (+ v80 v20_state_a_interest_arrears))) ; a.interest.due
(declare-const v83 Real) ; z.interest.accrued
(declare-const v84 Real) ; z.interest.accrued
(declare-const v94 Real) (assert (= v94 (+ v78 v82))) ; due at clause 1
(declare-const v95 Real) (assert (and (<= v95 v94) (<= v95 v12_input_pool_interest) (or (>= v95 v94) (>= v95 v12_input_pool_interest)))) ; paid at clause 1
(declare-const v99 Real)
(declare-const v100 Real)
(declare-const v117 Real) ; paid to pac.interest at clause 1
(declare-const v118 Real) ; paid to a.interest at clause 1
(declare-const v129 Real) (assert (= v129 (- v12_input_pool_interest v95))) ; interest after clause 1
(declare-const v137 Real) (assert (and (<= v137 v84) (<= v137 v129) (or (>= v137 v84) (>= v137 v129)))) ; paid to principal at clause 2(a)
(declare-const v138 Real) (assert (= v138 (+ v13_input_pool_principal v137))) ; principal after clause 2(a)
(declare-const v139 Real) (assert (= v139 (- v129 v137))) ; interest after clause 2(a)
(declare-const v143 Real) (assert (= v143 (- v84 v137))) ; z.interest still owed after clause 2(b)
(declare-const v163 Real) (assert (= v163 (ite v71 v138 v13_input_pool_principal)))
(declare-const v164 Real) (assert (= v164 (ite v71 v84 v143)))
(declare-const v167 Real) (assert (= v167 (ite v71 0.0 v137)))
(declare-const v170 Real) (assert (= v170 (- v15_state_pac v70)))
(declare-const v171 Real) (assert (and (>= v171 v170) (>= v171 0.0) (or (<= v171 v170) (<= v171 0.0))))
(declare-const v177 Real) (assert (and (<= v177 v171) (<= v177 v163) (or (>= v177 v171) (>= v177 v163))))
(declare-const v178 Real) (assert (and (<= v178 v15_state_pac) (<= v178 v177) (or (>= v178 v15_state_pac) (>= v178 v177)))) ; paid to pac.principal at clause 3
(declare-const v179 Real) (assert (= v179 (+ v117 v178)))
(declare-const v180 Real) (assert (= v180 (- v15_state_pac v178))) ; pac.principal still owed after clause 3
(declare-const v181 Real) (assert (= v181 (- v163 v178))) ; principal after clause 3
(declare-const v200 Real) (assert (and (<= v200 v19_state_a) (<= v200 v181) (or (>= v200 v19_state_a) (>= v200 v181)))) ; paid to a.principal at clause 4
(declare-const v201 Real) (assert (= v201 (+ v118 v200)))
(declare-const v203 Real) (assert (= v203 (- v181 v200)))
(declare-const v204 Real) (assert (and (<= v204 v23_state_z) (<= v204 v203) (or (>= v204 v23_state_z) (>= v204 v203)))) ; paid to z.principal at clause 4
(declare-const v205 Real) (assert (= v205 (+ v167 v204)))
(declare-const v207 Real) (assert (= v207 (- v203 v204)))
(declare-const v208 Real) (assert (and (<= v208 v164) (<= v208 v207) (or (>= v208 v164) (>= v208 v207)))) ; paid to z.interest at clause 4
(declare-const v209 Real) (assert (= v209 (+ v205 v208)))
(declare-const v218 Real) (assert (= v218 (- v207 v208)))
(declare-const v219 Real) (assert (and (<= v219 v180) (<= v219 v218) (or (>= v219 v180) (>= v219 v218)))) ; paid to pac.principal at clause 4
(declare-const v220 Real) (assert (= v220 (+ v179 v219)))
(declare-const v224 Real) (assert (= v224 (+ v200 v204)))
(declare-const v225 Real) (assert (= v225 (+ v224 v208)))
(declare-const v226 Real) (assert (= v226 (+ v225 v219))) ; paid at clause 4
(declare-const v227 Real) (assert (= v227 (- v181 v226))) ; principal after clause 4
(declare-const v235 Real) (assert (= v235 (+ v139 v227))) ; paid to residual at clause 5
(declare-const v236 Real) (assert (and (<= v236 v235) (<= v236 v139) (or (>= v236 v235) (>= v236 v139))))
(declare-const v237 Real) (assert (= v237 (- v235 v236)))
(declare-const v238 Real) (assert (= v238 (- v139 v236))) ; interest after clause 5
(declare-const v241 Real) (assert (= v241 (- v227 v237))) ; principal after clause 5
(define-fun v251 () Bool (= v238 0.0))
(define-fun v252 () Bool (= v241 0.0))
(declare-const v253 Real) (assert (= v253 (+ v220 v201)))
(declare-const v254 Real) (assert (= v254 (+ v253 v209)))
(declare-const v255 Real) (assert (= v255 (+ v254 v235)))
(declare-const v256 Real) (assert (= v256 (+ v255 v238)))
(declare-const v257 Real) (assert (= v257 (+ v256 v241)))
(declare-const v258 Real) (assert (= v258 (+ v12_input_pool_interest v13_input_pool_principal)))
(declare-const v259 Real) (assert (= v259 (- v257 v258)))
(define-fun v260 () Bool (= v259 0.0))
(define-fun v416 () Bool (<= 0.0 v12_input_pool_interest))
(define-fun v417 () Bool (<= 0.0 v13_input_pool_principal))
; What is known of products, splits and rounding.
(assert (common_factor v75 v15_state_pac 0.0 0.0 v74))
(assert (common_factor v75 v15_state_pac v74 1.0 v74))
(assert (common_factor v75 v74 (* (/ 1.0 200.0) v15_state_pac) (/ 1.0 200.0) v15_state_pac))
(assert (common_factor v75 v74 v15_state_pac 1.0 v15_state_pac))
(assert (common_factor v79 v19_state_a 0.0 0.0 v74))
(assert (common_factor v79 v19_state_a v74 1.0 v74))
(assert (common_factor v79 v74 (* (/ 1.0 200.0) v19_state_a) (/ 1.0 200.0) v19_state_a))
(assert (common_factor v79 v74 v19_state_a 1.0 v19_state_a))
(assert (common_factor v83 v23_state_z 0.0 0.0 v74))
(assert (common_factor v83 v23_state_z v74 1.0 v74))
(assert (common_factor v83 v74 (* (/ 1.0 200.0) v23_state_z) (/ 1.0 200.0) v23_state_z))
(assert (common_factor v83 v74 v23_state_z 1.0 v23_state_z))
(assert (common_factor v75 v15_state_pac v79 v19_state_a v74))
(assert (common_fraction v75 v15_state_pac v79 v19_state_a v74))
(assert (common_factor v75 v15_state_pac v83 v23_state_z v74))
(assert (common_fraction v75 v15_state_pac v83 v23_state_z v74))
(assert (common_factor v79 v19_state_a v83 v23_state_z v74))
(assert (common_fraction v79 v19_state_a v83 v23_state_z v74))
(assert (rounded_half_up_1_100 v76 v75))
(assert (in_order_half_up_1_100 v76 v75 v15_state_pac v15_state_pac))
(assert (in_order_half_up_1_100 v76 v75 v72 v72))
(assert (rounded_half_up_1_100 v80 v79))
(assert (in_order_half_up_1_100 v80 v79 v19_state_a v19_state_a))
(assert (in_order_half_up_1_100 v80 v79 v72 v72))
(assert (rounded_half_up_1_100 v84 v83))
(assert (in_order_half_up_1_100 v84 v83 v23_state_z v23_state_z))
(assert (in_order_half_up_1_100 v84 v83 v72 v72))
(assert (in_order_half_up_1_100 v76 v75 v80 v79))
(assert (in_order_half_up_1_100 v76 v75 v84 v83))
(assert (in_order_half_up_1_100 v80 v79 v84 v83))
(assert (shares_sum_2 v95 v99 v100 v78 v82))
(assert (pro_rata_share v99 v78 v95 (+ v78 v82)))
(assert (pro_rata_share v100 v82 v95 (+ v78 v82)))
(assert (split_sum_2_largest_remainder_1_100 v95 v117 v118))
(assert (split_2_largest_remainder_1_100 v95 v117 v118 v99 v100 v78 v82))
; What is given.
(assert v6)
(assert v10)
(assert v11)
(assert v416)
(assert v417)
(assert (<= 0.0 v5_calendar_period))
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v16_state_pac_interest_arrears))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v20_state_a_interest_arrears))
(assert (<= 0.0 v23_state_z))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v251))
(declare-const goal1 Bool) (assert (= goal1 v252))
(declare-const goal2 Bool) (assert (= goal2 v260))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
