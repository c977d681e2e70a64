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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v21_input_proceeds Real)
(declare-const v22_input_temporary_income Real)
(declare-const v24_input_liquidation_due Real)
(declare-const v34_state_creditors_arrears Real)
(declare-const v37_state_a_interest_arrears Real)
(declare-const v60_state_a_caught_up Real)
(declare-const v71_state_a_interest_paid_before Real)
(declare-const v74 Real) ; creditors.accrued
(declare-const v76 Real) (assert (= v76 (+ v74 v34_state_creditors_arrears))) ; creditors.due
(declare-const v82 Real) ; a.interest.accrued
(declare-const v84 Real) (assert (= v84 (+ v82 v37_state_a_interest_arrears))) ; a.interest.due
(declare-const v113 Real) ; due at clause 14.3.1
(declare-const v146 Real) (assert (= v146 (+ v21_input_proceeds v22_input_temporary_income)))
(declare-const v147 Real) (assert (and (<= v147 v76) (<= v147 v146) (or (>= v147 v76) (>= v147 v146)))) ; paid to creditors at clause 18.3.2.1
(declare-const v149 Real) (assert (and (<= v149 v147) (<= v149 v21_input_proceeds) (or (>= v149 v147) (>= v149 v21_input_proceeds))))
(declare-const v150 Real) (assert (= v150 (- v147 v149)))
(declare-const v151 Real) (assert (= v151 (- v21_input_proceeds v149))) ; distributable after clause 18.3.2.1
(declare-const v153 Real) (assert (= v153 (- v22_input_temporary_income v150))) ; income after clause 18.3.2.1
(declare-const v158 Real) (assert (= v158 (* (/ 1.0 2.0) v153)))
(declare-const v159 Real) (assert (= v159 (* (/ 3.0 10.0) v153)))
(declare-const v160 Real) (assert (= v160 (* (/ 9.0 50.0) v153)))
(declare-const v161 Real) (assert (= v161 (* (/ 1.0 50.0) v153)))
(declare-const v256 Real) ; paid to a_income at clause 14.2
(declare-const v257 Real) ; paid to b_income at clause 14.2
(declare-const v258 Real) ; paid to c_income at clause 14.2
(declare-const v259 Real) ; paid to affiliate at clause 14.2
(declare-const v260 Real) (assert (= v260 (+ v256 v257)))
(declare-const v261 Real) (assert (= v261 (+ v260 v258)))
(declare-const v262 Real) (assert (= v262 (+ v261 v259))) ; paid at clause 14.2
(declare-const v263 Real) (assert (= v263 (- v153 v262))) ; income after clause 14.2
(declare-const v270 Real) (assert (= v270 (* (/ 1.0 2.0) v151)))
(declare-const v271 Real) (assert (= v271 (* (/ 3.0 10.0) v151)))
(declare-const v272 Real) (assert (= v272 (* (/ 9.0 50.0) v151)))
(declare-const v273 Real) (assert (= v273 (* (/ 1.0 50.0) v151)))
(declare-const v367 Real) ; paid to a_pot at clause 14.3
(declare-const v368 Real) ; paid to b_pot at clause 14.3
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(declare-const v370 Real) ; paid to affiliate at clause 14.3
(declare-const v371 Real) (assert (= v371 (+ v367 v368)))
(declare-const v372 Real) (assert (= v372 (+ v371 v369)))
(declare-const v373 Real) (assert (= v373 (+ v259 v370)))
(declare-const v374 Real) (assert (= v374 (+ v372 v370))) ; paid at clause 14.3
(declare-const v375 Real) (assert (= v375 (- v151 v374))) ; distributable after clause 14.3
(declare-const v382 Real) (assert (and (<= v382 v113) (<= v382 v367) (or (>= v382 v113) (>= v382 v367)))) ; paid to a.principal at clause 14.3.1
(declare-const v383 Real) (assert (= v383 (- v113 v382))) ; a.principal still owed after clause 14.3.1
(declare-const v384 Real) (assert (= v384 (- v367 v382))) ; a_pot after clause 14.3.1
(declare-const v392 Real) (assert (and (<= v392 v84) (<= v392 v384) (or (>= v392 v84) (>= v392 v384)))) ; paid to a.interest at clause 14.3.2
(declare-const v393 Real) (assert (= v393 (+ v382 v392)))
(declare-const v396 Real) (assert (= v396 (- v84 v392))) ; a.interest still owed after clause 14.3.2
(declare-const v399 Real) (assert (= v399 (- v384 v392))) ; a_pot after clause 14.3.2
(declare-const v402 Real) (assert (= v402 (+ v71_state_a_interest_paid_before v392)))
(declare-const v403 Real) (assert (= v403 (* (/ 1.0 5.0) v402)))
(declare-const v405 Real) (assert (= v405 (* (/ 5.0 3.0) v403)))
(declare-const v406 Real) (assert (= v406 (- v405 v60_state_a_caught_up)))
(declare-const v407 Real) (assert (and (>= v407 v406) (>= v407 0.0) (or (<= v407 v406) (<= v407 0.0))))
(declare-const v408 Real)
(declare-const v430 Real) (assert (and (<= v430 v408) (<= v430 v399) (or (>= v430 v408) (>= v430 v399))))
(declare-const v431 Real) (assert (= v431 (* (/ 4.0 5.0) v430)))
(declare-const v432 Real) (assert (= v432 (* (/ 1.0 5.0) v430)))
(declare-const v448 Real) ; paid to a_carry at clause 14.3.3
(declare-const v449 Real) ; paid to a_profit at clause 14.3.3
(declare-const v450 Real) (assert (= v450 (+ v448 v449))) ; paid at clause 14.3.3
(declare-const v451 Real) (assert (= v451 (- v399 v450))) ; a_pot after clause 14.3.3
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(define-fun v1437 () Bool (<= 0.0 v22_input_temporary_income))
(define-fun v1439 () Bool (<= 0.0 v24_input_liquidation_due))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v74 v24_input_liquidation_due))
(assert (rounded_half_up_1_100 v408 v407))
(assert (in_order_half_up_1_100 v408 v407 v402 v402))
(assert (in_order_half_up_1_100 v74 v24_input_liquidation_due v408 v407))
(assert (split_sum_4_largest_remainder_1_100 v153 v256 v257 v258 v259))
(assert (split_4_largest_remainder_1_100 v153 v256 v257 v258 v259 v158 v159 v160 v161 v153 v153 v153 v153))
(assert (split_sum_4_largest_remainder_1_100 v151 v367 v368 v369 v370))
(assert (split_4_largest_remainder_1_100 v151 v367 v368 v369 v370 v270 v271 v272 v273 v151 v151 v151 v151))
(assert (split_sum_2_largest_remainder_1_100 v430 v448 v449))
(assert (split_2_largest_remainder_1_100 v430 v448 v449 v431 v432 v430 v430))
(assert (=> (and (= v153 v151) (= v158 v270) (= v159 v271) (= v160 v272) (= v161 v273) (= v153 v151) (= v153 v151) (= v153 v151) (= v153 v151)) (and (= v256 v367) (= v257 v368) (= v258 v369) (= v259 v370))))
; What is given.
(assert v1436)
(assert v1437)
(assert v1439)
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v37_state_a_interest_arrears))
(assert (<= 0.0 v60_state_a_caught_up))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v21_input_proceeds))
(assert (<= 0.0 v22_input_temporary_income))
(assert (<= 0.0 v24_input_liquidation_due))
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v37_state_a_interest_arrears))
(assert (<= 0.0 v60_state_a_caught_up))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v74))
(assert (<= 0.0 v76))
(assert (<= 0.0 v82))
(assert (<= 0.0 v84))
(assert (<= 0.0 v113))
(assert (<= 0.0 v146))
(assert (<= 0.0 v147))
(assert (<= 0.0 v149))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v153))
(assert (<= v256 v153))
(assert (<= v257 v153))
(assert (<= 0.0 v158))
(assert (<= 0.0 v159))
(assert (<= 0.0 v160))
(assert (<= 0.0 v161))
(assert (<= 0.0 v256))
(assert (<= 0.0 v257))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v258)))
(declare-const goal1 Bool) (assert (= goal1 (<= v258 v153)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v259)))
(declare-const goal3 Bool) (assert (= goal3 (<= v259 v153)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v260)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v261)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v262)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v263)))
(declare-const goal8 Bool) (assert (= goal8 (<= v263 0.0)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v270)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v271)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v272)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v273)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v367)))
(declare-const goal14 Bool) (assert (= goal14 (<= v367 v151)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v368)))
(declare-const goal16 Bool) (assert (= goal16 (<= v368 v151)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v369)))
(declare-const goal18 Bool) (assert (= goal18 (<= v369 v151)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v370)))
(declare-const goal20 Bool) (assert (= goal20 (<= v370 v151)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v371)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v372)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v373)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v374)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v375)))
(declare-const goal26 Bool) (assert (= goal26 (<= v375 0.0)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v382)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v383)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v384)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v392)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v393)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v396)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v399)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v402)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v403)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v405)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v407)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v408)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v430)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v431)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v432)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v448)))
(declare-const goal43 Bool) (assert (= goal43 (<= v448 v430)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v449)))
(declare-const goal45 Bool) (assert (= goal45 (<= v449 v430)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v450)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v451)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
