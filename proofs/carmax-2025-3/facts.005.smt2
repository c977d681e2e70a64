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
(declare-const v8_calendar_new_year Bool)
(declare-const v18_input_finance_charge_collections Real)
(declare-const v19_input_principal_collections Real)
(declare-const v20_input_account_interest Real)
(declare-const v21_input_servicer_advances Real)
(declare-const v22_input_reserve_earnings Real)
(declare-const v23_input_pool_begin Real)
(declare-const v28_input_unrecoverable_advances_due Real)
(declare-const v29_input_successor_servicer_due Real)
(declare-const v32_input_asset_reviewer_due Real)
(declare-const v34_input_servicer_replaced Bool)
(declare-const v37_state_reserve Real)
(declare-const v38_state_transition_cap_used Real)
(declare-const v39_state_review_cap_used Real)
(declare-const v41_state_servicer_arrears Real)
(declare-const v43_state_advances_arrears Real)
(declare-const v45_state_successor_servicer_arrears Real)
(declare-const v51_state_asset_reviewer_arrears Real)
(declare-const v56_state_a1_interest_arrears Real)
(declare-const v60_state_a2a_interest_arrears Real)
(declare-const v64_state_a2b_interest_arrears Real)
(declare-const v68_state_a3_interest_arrears Real)
(declare-const v72_state_a4_interest_arrears Real)
(declare-const v89 Real) (assert (= v89 (+ v18_input_finance_charge_collections v19_input_principal_collections)))
(declare-const v90 Real) (assert (= v90 (+ v89 v20_input_account_interest)))
(declare-const v91 Real) (assert (= v91 (+ v90 v21_input_servicer_advances))) ; available before the first step
(declare-const v92 Real) (assert (= v92 (+ v37_state_reserve v22_input_reserve_earnings))) ; reserve before the first step
(declare-const v110 Real) (assert (= v110 (ite v8_calendar_new_year 0.0 v39_state_review_cap_used)))
(declare-const v111 Real) (assert (= v111 (* (/ 1.0 100.0) v23_input_pool_begin)))
(declare-const v113 Real) (assert (= v113 (* (/ 1.0 12.0) v111))) ; servicer.accrued
(declare-const v114 Real) ; servicer.accrued
(declare-const v116 Real) (assert (= v116 (+ v114 v41_state_servicer_arrears))) ; servicer.due
(declare-const v117 Real) ; advances.accrued
(declare-const v119 Real) (assert (= v119 (+ v117 v43_state_advances_arrears))) ; advances.due
(declare-const v120 Real) ; successor_servicer.accrued
(declare-const v122 Real) (assert (= v122 (+ v120 v45_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v129 Real) ; asset_reviewer.accrued
(declare-const v131 Real) (assert (= v131 (+ v129 v51_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v143 Real) ; a1.interest.accrued
(declare-const v145 Real) (assert (= v145 (+ v143 v56_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v153 Real) ; a2a.interest.accrued
(declare-const v155 Real) (assert (= v155 (+ v153 v60_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v165 Real) ; a2b.interest.accrued
(declare-const v167 Real) (assert (= v167 (+ v165 v64_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v175 Real) ; a3.interest.accrued
(declare-const v177 Real) (assert (= v177 (+ v175 v68_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v185 Real) ; a4.interest.accrued
(declare-const v187 Real) (assert (= v187 (+ v185 v72_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v221 Real) (assert (and (<= v221 v116) (<= v221 v91) (or (>= v221 v116) (>= v221 v91)))) ; paid to servicer at clause 1
(declare-const v222 Real) (assert (= v222 (- v116 v221))) ; servicer still owed after clause 1
(declare-const v223 Real) (assert (= v223 (- v91 v221)))
(declare-const v224 Real) (assert (and (<= v224 v119) (<= v224 v223) (or (>= v224 v119) (>= v224 v223)))) ; paid to advances at clause 1
(declare-const v227 Real) (assert (= v227 (+ v221 v224))) ; paid at clause 1
(declare-const v228 Real) (assert (= v228 (- v91 v227))) ; available after clause 1
(declare-const v249 Real) (assert (= v249 (ite v34_input_servicer_replaced v92 0.0)))
(declare-const v250 Real) (assert (and (<= v250 v222) (<= v250 v249) (or (>= v250 v222) (>= v250 v249)))) ; paid to servicer at clause D6
(declare-const v253 Real) (assert (= v253 (- v92 v250))) ; reserve after clause D6
(declare-const v263 Real) (assert (= v263 (+ v228 v253)))
(declare-const v264 Real) (assert (= v264 (- 175000.0 v38_state_transition_cap_used)))
(declare-const v265 Real) (assert (and (>= v265 v264) (>= v265 0.0) (or (<= v265 v264) (<= v265 0.0))))
(declare-const v266 Real) (assert (and (<= v266 v122) (<= v266 v265) (or (>= v266 v122) (>= v266 v265))))
(declare-const v269 Real) (assert (= v269 (- 175000.0 v110)))
(declare-const v270 Real) (assert (and (>= v270 v269) (>= v270 0.0) (or (<= v270 v269) (<= v270 0.0))))
(declare-const v271 Real) (assert (and (<= v271 v131) (<= v271 v270) (or (>= v271 v131) (>= v271 v270))))
(declare-const v274 Real) (assert (= v274 (+ v266 v271))) ; due at clause 2
(declare-const v275 Real) (assert (and (<= v275 v274) (<= v275 v263) (or (>= v275 v274) (>= v275 v263))))
(declare-const v279 Real)
(declare-const v280 Real)
(declare-const v296 Real)
(declare-const v297 Real)
(declare-const v298 Real) (assert (and (<= v298 v265) (<= v298 v296) (or (>= v298 v265) (>= v298 v296))))
(declare-const v299 Real) (assert (and (<= v299 v122) (<= v299 v298) (or (>= v299 v122) (>= v299 v298)))) ; paid to successor_servicer at clause 2
(declare-const v300 Real) (assert (= v300 (- v122 v299))) ; successor_servicer still owed after clause 2
(declare-const v302 Real) (assert (= v302 (- v296 v299)))
(declare-const v303 Real) (assert (= v303 (- v275 v302)))
(declare-const v304 Real) (assert (and (<= v304 v270) (<= v304 v297) (or (>= v304 v270) (>= v304 v297))))
(declare-const v305 Real) (assert (and (<= v305 v131) (<= v305 v304) (or (>= v305 v131) (>= v305 v304)))) ; paid to asset_reviewer at clause 2
(declare-const v306 Real) (assert (= v306 (- v131 v305))) ; asset_reviewer still owed after clause 2
(declare-const v308 Real) (assert (= v308 (- v297 v305)))
(declare-const v309 Real) (assert (= v309 (- v303 v308))) ; paid at clause 2
(declare-const v310 Real) (assert (and (<= v310 v309) (<= v310 v228) (or (>= v310 v309) (>= v310 v228))))
(declare-const v311 Real) (assert (= v311 (- v309 v310)))
(declare-const v312 Real) (assert (= v312 (- v228 v310))) ; available after clause 2
(declare-const v316 Real) (assert (= v316 (- v253 v311))) ; reserve after clause 2
(declare-const v334 Real) (assert (= v334 (+ v312 v316)))
(declare-const v355 Real) (assert (= v355 (+ v145 v155)))
(declare-const v356 Real) (assert (= v356 (+ v355 v167)))
(declare-const v357 Real) (assert (= v357 (+ v356 v177)))
(declare-const v358 Real) (assert (= v358 (+ v357 v187))) ; due at clause 3
(declare-const v359 Real) (assert (and (<= v359 v358) (<= v359 v334) (or (>= v359 v358) (>= v359 v334)))) ; paid at clause 3
(declare-const v366 Real)
(declare-const v367 Real)
(declare-const v368 Real)
(declare-const v369 Real)
(declare-const v370 Real)
(declare-const v506 Real) ; paid to a1.interest at clause 3
(declare-const v507 Real) ; paid to a2a.interest at clause 3
(declare-const v508 Real) ; paid to a2b.interest at clause 3
(declare-const v509 Real) ; paid to a3.interest at clause 3
(declare-const v510 Real) ; paid to a4.interest at clause 3
(define-fun v3575 () Bool (<= 0.0 v18_input_finance_charge_collections))
(define-fun v3576 () Bool (<= 0.0 v19_input_principal_collections))
(define-fun v3577 () Bool (<= 0.0 v20_input_account_interest))
(define-fun v3578 () Bool (<= 0.0 v21_input_servicer_advances))
(define-fun v3579 () Bool (<= 0.0 v22_input_reserve_earnings))
(define-fun v3580 () Bool (<= 0.0 v23_input_pool_begin))
(define-fun v3591 () Bool (<= 0.0 v28_input_unrecoverable_advances_due))
(define-fun v3592 () Bool (<= 0.0 v29_input_successor_servicer_due))
(define-fun v3595 () Bool (<= 0.0 v32_input_asset_reviewer_due))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v114 v113))
(assert (rounded_half_up_1_100 v117 v28_input_unrecoverable_advances_due))
(assert (rounded_half_up_1_100 v120 v29_input_successor_servicer_due))
(assert (rounded_half_up_1_100 v129 v32_input_asset_reviewer_due))
(assert (in_order_half_up_1_100 v114 v113 v117 v28_input_unrecoverable_advances_due))
(assert (in_order_half_up_1_100 v114 v113 v120 v29_input_successor_servicer_due))
(assert (in_order_half_up_1_100 v114 v113 v129 v32_input_asset_reviewer_due))
(assert (in_order_half_up_1_100 v117 v28_input_unrecoverable_advances_due v120 v29_input_successor_servicer_due))
(assert (in_order_half_up_1_100 v117 v28_input_unrecoverable_advances_due v129 v32_input_asset_reviewer_due))
(assert (in_order_half_up_1_100 v120 v29_input_successor_servicer_due v129 v32_input_asset_reviewer_due))
(assert (shares_sum_2 v275 v279 v280 v266 v271))
(assert (pro_rata_share v279 v266 v275 (+ v266 v271)))
(assert (pro_rata_share v280 v271 v275 (+ v266 v271)))
(assert (split_sum_2_largest_remainder_1_100 v275 v296 v297))
(assert (split_2_largest_remainder_1_100 v275 v296 v297 v279 v280 v266 v271))
(assert (shares_sum_5 v359 v366 v367 v368 v369 v370 v145 v155 v167 v177 v187))
(assert (pro_rata_share v366 v145 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v367 v155 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v368 v167 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v369 v177 v359 (+ v145 v155 v167 v177 v187)))
(assert (pro_rata_share v370 v187 v359 (+ v145 v155 v167 v177 v187)))
(assert (split_sum_5_largest_remainder_1_100 v359 v506 v507 v508 v509 v510))
(assert (split_5_largest_remainder_1_100 v359 v506 v507 v508 v509 v510 v366 v367 v368 v369 v370 v145 v155 v167 v177 v187))
; What is given.
(assert v3575)
(assert v3576)
(assert v3577)
(assert v3578)
(assert v3579)
(assert v3580)
(assert v3591)
(assert v3592)
(assert v3595)
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v38_state_transition_cap_used))
(assert (<= 0.0 v39_state_review_cap_used))
(assert (<= 0.0 v41_state_servicer_arrears))
(assert (<= 0.0 v43_state_advances_arrears))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v60_state_a2a_interest_arrears))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v18_input_finance_charge_collections))
(assert (<= 0.0 v19_input_principal_collections))
(assert (<= 0.0 v20_input_account_interest))
(assert (<= 0.0 v21_input_servicer_advances))
(assert (<= 0.0 v22_input_reserve_earnings))
(assert (<= 0.0 v23_input_pool_begin))
(assert (<= 0.0 v28_input_unrecoverable_advances_due))
(assert (<= 0.0 v29_input_successor_servicer_due))
(assert (<= 0.0 v32_input_asset_reviewer_due))
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v38_state_transition_cap_used))
(assert (<= 0.0 v39_state_review_cap_used))
(assert (<= 0.0 v41_state_servicer_arrears))
(assert (<= 0.0 v43_state_advances_arrears))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v60_state_a2a_interest_arrears))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v89))
(assert (<= 0.0 v90))
(assert (<= 0.0 v91))
(assert (<= 0.0 v92))
(assert (<= 0.0 v110))
(assert (<= 0.0 v111))
(assert (<= 0.0 v113))
(assert (<= 0.0 v114))
(assert (<= 0.0 v116))
(assert (<= 0.0 v117))
(assert (<= 0.0 v119))
(assert (<= 0.0 v120))
(assert (<= 0.0 v122))
(assert (<= 0.0 v129))
(assert (<= 0.0 v131))
(assert (<= 0.0 v143))
(assert (<= 0.0 v145))
(assert (<= 0.0 v153))
(assert (<= 0.0 v155))
(assert (<= 0.0 v165))
(assert (<= 0.0 v167))
(assert (<= 0.0 v175))
(assert (<= 0.0 v177))
(assert (<= 0.0 v185))
(assert (<= 0.0 v187))
(assert (<= 0.0 v221))
(assert (<= 0.0 v222))
(assert (<= 0.0 v223))
(assert (<= 0.0 v224))
(assert (<= 0.0 v227))
(assert (<= 0.0 v228))
(assert (<= 0.0 v249))
(assert (<= 0.0 v250))
(assert (<= 0.0 v253))
(assert (<= 0.0 v263))
(assert (<= 0.0 v265))
(assert (<= 0.0 v266))
(assert (<= 0.0 v270))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v271)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v274)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v275)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v279)))
(declare-const goal4 Bool) (assert (= goal4 (<= v279 v266)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v280)))
(declare-const goal6 Bool) (assert (= goal6 (<= v280 v271)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v296)))
(declare-const goal8 Bool) (assert (= goal8 (<= v296 v266)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v297)))
(declare-const goal10 Bool) (assert (= goal10 (<= v297 v271)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v298)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v299)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v300)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v302)))
(declare-const goal15 Bool) (assert (= goal15 (<= v302 0.0)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v303)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v304)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v305)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v306)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v308)))
(declare-const goal21 Bool) (assert (= goal21 (<= v308 0.0)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v309)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v310)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v311)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v312)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v316)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v334)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v355)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v356)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v357)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v358)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v359)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v366)))
(declare-const goal34 Bool) (assert (= goal34 (<= v366 v145)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v367)))
(declare-const goal36 Bool) (assert (= goal36 (<= v367 v155)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v368)))
(declare-const goal38 Bool) (assert (= goal38 (<= v368 v167)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v369)))
(declare-const goal40 Bool) (assert (= goal40 (<= v369 v177)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v370)))
(declare-const goal42 Bool) (assert (= goal42 (<= v370 v187)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v506)))
(declare-const goal44 Bool) (assert (= goal44 (<= v506 v145)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v507)))
(declare-const goal46 Bool) (assert (= goal46 (<= v507 v155)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v508)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
