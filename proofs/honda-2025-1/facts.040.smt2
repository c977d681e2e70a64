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
(declare-const v41_input_yield_supplement_amount Real)
(declare-const v44_input_indenture_trustee_due Real)
(declare-const v45_input_owner_trustee_due Real)
(declare-const v47_input_event_of_default Bool)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v53_state_yield_supplement Real)
(declare-const v61_state_indenture_trustee_arrears Real)
(declare-const v63_state_owner_trustee_arrears Real)
(declare-const v67_state_a1 Real)
(declare-const v71_state_a2 Real)
(declare-const v75_state_a3 Real)
(declare-const v79_state_a4 Real)
(declare-const v87_state_defaulted Bool)
(declare-const v95 Real) ; available before the first step
(define-fun v98 () Bool (or v47_input_event_of_default v48_input_acceleration_notice))
(define-fun v99 () Bool (or v98 v87_state_defaulted)) ; defaulted
(declare-const v110 Real)
(define-fun v113 () Bool (<= v110 (/ 86369820587.0 500.0)))
(define-fun v114 () Bool (and v50_input_call_exercised v113)) ; clean_up_call
(declare-const v130 Real) ; advances.due
(declare-const v143 Real) ; servicer.due
(declare-const v144 Real) ; indenture_trustee.accrued
(declare-const v146 Real) (assert (= v146 (+ v144 v61_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v147 Real) ; owner_trustee.accrued
(declare-const v149 Real) (assert (= v149 (+ v147 v63_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v188 Real)
(declare-const v189 Real) (assert (= v189 (+ v41_input_yield_supplement_amount v188)))
(declare-const v190 Real) (assert (and (<= v190 v53_state_yield_supplement) (<= v190 v189) (or (>= v190 v53_state_yield_supplement) (>= v190 v189)))) ; yield_supplement_withdrawal
(declare-const v191 Real) ; due at clause Yield Supplement Account, paragraph 2
(declare-const v194 Real) (assert (and (<= v194 v191) (<= v194 v53_state_yield_supplement) (or (>= v194 v191) (>= v194 v53_state_yield_supplement)))) ; paid to available at clause Yield Supplement Account, paragraph 2
(declare-const v195 Real) (assert (= v195 (+ v95 v194))) ; available after clause Yield Supplement Account, paragraph 2
(declare-const v196 Real) (assert (= v196 (- v53_state_yield_supplement v194))) ; yield_supplement after clause Yield Supplement Account, paragraph 2
(define-fun v201 () Bool (or v114 v51_input_trust_liquidated)) ; winding_up
(declare-const v202 Real) (assert (= v202 (ite v201 v196 0.0))) ; paid to available at clause Termination; Optional Redemption, paragraph 4
(declare-const v203 Real) (assert (= v203 (+ v195 v202))) ; available after clause Termination; Optional Redemption, paragraph 4
(declare-const v204 Real) (assert (= v204 (- v196 v202))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(declare-const v212 Real) (assert (and (<= v212 v130) (<= v212 v203) (or (>= v212 v130) (>= v212 v203)))) ; paid to advances at clause first
(declare-const v214 Real) (assert (= v214 (- v203 v212))) ; available after clause first
(declare-const v217 Real) (assert (and (<= v217 v143) (<= v217 v214) (or (>= v217 v143) (>= v217 v214)))) ; paid to servicer at clause second
(declare-const v219 Real) (assert (= v219 (- v214 v217))) ; available after clause second
(declare-const v223 Real) (assert (= v223 (+ v67_state_a1 v71_state_a2)))
(declare-const v224 Real) (assert (= v224 (+ v223 v75_state_a3)))
(declare-const v225 Real) (assert (= v225 (+ v224 v79_state_a4))) ; notes
(define-fun v226 () Bool (< 0.0 v225))
(define-fun v227 () Bool (not v99))
(define-fun v228 () Bool (and v226 v227))
(define-fun v229 () Bool (= v225 0.0))
(define-fun v231 () Bool (or v229 v99))
(declare-const v232 Real)
(declare-const v233 Real) (assert (and (>= v233 v232) (>= v233 0.0) (or (<= v233 v232) (<= v233 0.0))))
(declare-const v235 Real) (assert (= v235 (+ v146 v149)))
(declare-const v294 Real) (assert (and (<= v294 v233) (<= v294 v219) (or (>= v294 v233) (>= v294 v219))))
(declare-const v295 Real) (assert (= v295 (ite v228 v294 0.0)))
(declare-const v296 Real) (assert (and (<= v296 v235) (<= v296 v295) (or (>= v296 v235) (>= v296 v295))))
(declare-const v300 Real)
(declare-const v301 Real)
(declare-const v317 Real)
(declare-const v318 Real)
(declare-const v319 Real) (assert (= v319 (- v146 v317)))
(declare-const v320 Real) (assert (= v320 (- v149 v318)))
(declare-const v322 Real) (assert (= v322 (- v219 v296)))
(declare-const v323 Real) (assert (= v323 (ite v231 v322 0.0)))
(declare-const v326 Real) (assert (= v326 (+ v319 v320)))
(declare-const v327 Real) (assert (and (<= v327 v326) (<= v327 v323) (or (>= v327 v326) (>= v327 v323))))
(declare-const v331 Real)
(declare-const v332 Real)
(declare-const v348 Real)
(declare-const v349 Real)
(declare-const v350 Real) (assert (= v350 (+ v317 v348))) ; paid to indenture_trustee at clause third
(declare-const v351 Real) (assert (= v351 (- v319 v348))) ; indenture_trustee still owed after clause third
(declare-const v352 Real) (assert (= v352 (+ v318 v349))) ; paid to owner_trustee at clause third
(declare-const v353 Real) (assert (= v353 (- v320 v349))) ; owner_trustee still owed after clause third
(declare-const v355 Real) (assert (= v355 (+ v296 v327))) ; paid at clause third
(define-fun v1412 () Bool (<= 0.0 v41_input_yield_supplement_amount))
(define-fun v1415 () Bool (<= 0.0 v44_input_indenture_trustee_due))
(define-fun v1416 () Bool (<= 0.0 v45_input_owner_trustee_due))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v144 v44_input_indenture_trustee_due))
(assert (rounded_half_up_1_100 v147 v45_input_owner_trustee_due))
(assert (rounded_half_up_1_100 v191 v190))
(assert (in_order_half_up_1_100 v191 v190 v53_state_yield_supplement v53_state_yield_supplement))
(assert (in_order_half_up_1_100 v144 v44_input_indenture_trustee_due v147 v45_input_owner_trustee_due))
(assert (in_order_half_up_1_100 v144 v44_input_indenture_trustee_due v191 v190))
(assert (in_order_half_up_1_100 v147 v45_input_owner_trustee_due v191 v190))
(assert (shares_sum_2 v296 v300 v301 v146 v149))
(assert (pro_rata_share v300 v146 v296 (+ v146 v149)))
(assert (pro_rata_share v301 v149 v296 (+ v146 v149)))
(assert (split_sum_2_largest_remainder_1_100 v296 v317 v318))
(assert (split_2_largest_remainder_1_100 v296 v317 v318 v300 v301 v146 v149))
(assert (shares_sum_2 v327 v331 v332 v319 v320))
(assert (pro_rata_share v331 v319 v327 (+ v319 v320)))
(assert (pro_rata_share v332 v320 v327 (+ v319 v320)))
(assert (split_sum_2_largest_remainder_1_100 v327 v348 v349))
(assert (split_2_largest_remainder_1_100 v327 v348 v349 v331 v332 v319 v320))
(assert (larger_share v300 v146 v296 (+ v146 v149) v331 v319 v327 (+ v319 v320)))
(assert (larger_share v331 v319 v327 (+ v319 v320) v300 v146 v296 (+ v146 v149)))
(assert (larger_share v301 v149 v296 (+ v146 v149) v332 v320 v327 (+ v319 v320)))
(assert (larger_share v332 v320 v327 (+ v319 v320) v301 v149 v296 (+ v146 v149)))
(assert (=> (and (= v296 v327) (= v300 v331) (= v301 v332) (= v146 v319) (= v149 v320)) (and (= v317 v348) (= v318 v349))))
; What is given.
(assert v1412)
(assert v1415)
(assert v1416)
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v41_input_yield_supplement_amount))
(assert (<= 0.0 v44_input_indenture_trustee_due))
(assert (<= 0.0 v45_input_owner_trustee_due))
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v95))
(assert (<= 0.0 v130))
(assert (<= 0.0 v143))
(assert (<= 0.0 v144))
(assert (<= 0.0 v146))
(assert (<= 0.0 v147))
(assert (<= 0.0 v149))
(assert (<= 0.0 v188))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v189)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v190)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v191)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v194)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v195)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v196)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v202)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v203)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v204)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v212)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v214)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v217)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v219)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v223)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v224)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v225)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v233)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v235)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v294)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v295)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v296)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v300)))
(declare-const goal22 Bool) (assert (= goal22 (<= v300 v146)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v301)))
(declare-const goal24 Bool) (assert (= goal24 (<= v301 v149)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v317)))
(declare-const goal26 Bool) (assert (= goal26 (<= v317 v146)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v318)))
(declare-const goal28 Bool) (assert (= goal28 (<= v318 v149)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v319)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v320)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v322)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v323)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v326)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v327)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v331)))
(declare-const goal36 Bool) (assert (= goal36 (<= v331 v319)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v332)))
(declare-const goal38 Bool) (assert (= goal38 (<= v332 v320)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v348)))
(declare-const goal40 Bool) (assert (= goal40 (<= v348 v319)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v349)))
(declare-const goal42 Bool) (assert (= goal42 (<= v349 v320)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v350)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v351)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v352)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v353)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v355)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
