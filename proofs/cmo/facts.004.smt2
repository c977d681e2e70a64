; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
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
(declare-const v12_input_pool_interest Real)
(declare-const v13_input_pool_principal Real)
(declare-const v15_state_pac Real)
(declare-const v19_state_a Real)
(declare-const v23_state_z Real)
(define-fun v71 () Bool (< 0.0 v19_state_a)) ; accreting
(declare-const v74 Real)
(declare-const v78 Real) ; pac.interest.due
(declare-const v82 Real) ; a.interest.due
(declare-const v83 Real) ; z.interest.accrued
(declare-const v84 Real) ; z.interest.accrued
(declare-const v94 Real) (assert (= v94 (+ v78 v82))) ; due at clause 1
(declare-const v95 Real) (assert (and (<= v95 v94) (<= v95 v12_input_pool_interest) (or (>= v95 v94) (>= v95 v12_input_pool_interest)))) ; paid at clause 1
(declare-const v129 Real) (assert (= v129 (- v12_input_pool_interest v95))) ; interest after clause 1
(declare-const v137 Real) (assert (and (<= v137 v84) (<= v137 v129) (or (>= v137 v84) (>= v137 v129)))) ; paid to principal at clause 2(a)
(declare-const v138 Real) ; principal after clause 2(a)
(declare-const v139 Real) (assert (= v139 (- v129 v137))) ; interest after clause 2(a)
(declare-const v163 Real) (assert (= v163 (ite v71 v138 v13_input_pool_principal)))
(declare-const v164 Real)
(declare-const v170 Real)
(declare-const v171 Real) (assert (and (>= v171 v170) (>= v171 0.0) (or (<= v171 v170) (<= v171 0.0))))
(declare-const v177 Real) (assert (and (<= v177 v171) (<= v177 v163) (or (>= v177 v171) (>= v177 v163))))
(declare-const v178 Real) (assert (and (<= v178 v15_state_pac) (<= v178 v177) (or (>= v178 v15_state_pac) (>= v178 v177)))) ; paid to pac.principal at clause 3
(declare-const v180 Real) (assert (= v180 (- v15_state_pac v178))) ; pac.principal still owed after clause 3
(declare-const v181 Real) (assert (= v181 (- v163 v178))) ; principal after clause 3
(declare-const v200 Real) (assert (and (<= v200 v19_state_a) (<= v200 v181) (or (>= v200 v19_state_a) (>= v200 v181)))) ; paid to a.principal at clause 4
(declare-const v202 Real) (assert (= v202 (- v19_state_a v200))) ; a.principal still owed after clause 4
(declare-const v203 Real) (assert (= v203 (- v181 v200)))
(declare-const v204 Real) (assert (and (<= v204 v23_state_z) (<= v204 v203) (or (>= v204 v23_state_z) (>= v204 v203)))) ; paid to z.principal at clause 4
(declare-const v206 Real) (assert (= v206 (- v23_state_z v204))) ; z.principal still owed after clause 4
(declare-const v207 Real) (assert (= v207 (- v203 v204)))
(declare-const v208 Real) (assert (and (<= v208 v164) (<= v208 v207) (or (>= v208 v164) (>= v208 v207)))) ; paid to z.interest at clause 4
(declare-const v218 Real) (assert (= v218 (- v207 v208)))
(declare-const v219 Real) (assert (and (<= v219 v180) (<= v219 v218) (or (>= v219 v180) (>= v219 v218)))) ; paid to pac.principal at clause 4
(declare-const v222 Real) (assert (= v222 (- v180 v219))) ; pac.principal still owed after clause 4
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
(define-fun v416 () Bool (<= 0.0 v12_input_pool_interest))
(define-fun v417 () Bool (<= 0.0 v13_input_pool_principal))
; What is known of products, splits and rounding.
(assert (common_factor v83 v23_state_z 0.0 0.0 v74))
(assert (common_factor v83 v23_state_z v74 1.0 v74))
(assert (common_factor v83 v74 (* (/ 1.0 200.0) v23_state_z) (/ 1.0 200.0) v23_state_z))
(assert (common_factor v83 v74 v23_state_z 1.0 v23_state_z))
(assert (rounded_half_up_1_100 v84 v83))
(assert (in_order_half_up_1_100 v84 v83 v23_state_z v23_state_z))
; What is given.
(assert v416)
(assert v417)
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v23_state_z))
(assert (<= 0.0 v12_input_pool_interest))
(assert (<= 0.0 v13_input_pool_principal))
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v23_state_z))
(assert (<= 0.0 v74))
(assert (<= 0.0 v78))
(assert (<= 0.0 v82))
(assert (<= 0.0 v83))
(assert (<= 0.0 v84))
(assert (<= 0.0 v94))
(assert (<= 0.0 v95))
(assert (<= 0.0 v129))
(assert (<= 0.0 v137))
(assert (<= 0.0 v138))
(assert (<= 0.0 v139))
(assert (<= 0.0 v163))
(assert (<= 0.0 v164))
(assert (<= 0.0 v171))
(assert v251)
(assert v252)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v177)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v178)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v180)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v181)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v200)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v202)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v203)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v204)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v206)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v207)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v208)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v218)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v219)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v222)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v224)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v225)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v226)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v227)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v235)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v236)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v237)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v238)))
(declare-const goal22 Bool) (assert (= goal22 (<= v238 0.0)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v241)))
(declare-const goal24 Bool) (assert (= goal24 (<= v241 0.0)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24)))
(check-sat)
