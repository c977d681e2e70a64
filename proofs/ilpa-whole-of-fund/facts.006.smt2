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
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v27_input_a_carry_taxes Real)
(declare-const v30_state_a_escrow Real)
(declare-const v35_state_a_paid_before Real)
(declare-const v39_state_a_profit_paid_before Real)
(declare-const v68_state_a_principal_paid_before Real)
(declare-const v84 Real) ; a.interest.due
(declare-const v113 Real) ; due at clause 14.3.1
(declare-const v142 Real) ; called after step 3
(declare-const v151 Real) ; distributable after clause 18.3.2.1
(declare-const v270 Real)
(declare-const v271 Real)
(declare-const v272 Real)
(declare-const v273 Real)
(declare-const v367 Real) ; paid to a_pot at clause 14.3
(declare-const v368 Real) ; paid to b_pot at clause 14.3
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(declare-const v370 Real) ; paid to affiliate at clause 14.3
(declare-const v382 Real) (assert (and (<= v382 v113) (<= v382 v367) (or (>= v382 v113) (>= v382 v367)))) ; paid to a.principal at clause 14.3.1
(declare-const v383 Real) ; a.principal still owed after clause 14.3.1
(declare-const v384 Real) (assert (= v384 (- v367 v382))) ; a_pot after clause 14.3.1
(declare-const v392 Real) (assert (and (<= v392 v84) (<= v392 v384) (or (>= v392 v84) (>= v392 v384)))) ; paid to a.interest at clause 14.3.2
(declare-const v393 Real)
(declare-const v396 Real) ; a.interest still owed after clause 14.3.2
(declare-const v399 Real) (assert (= v399 (- v384 v392))) ; a_pot after clause 14.3.2
(declare-const v402 Real)
(declare-const v430 Real)
(declare-const v431 Real)
(declare-const v432 Real)
(declare-const v448 Real) ; paid to a_carry at clause 14.3.3
(declare-const v449 Real) ; paid to a_profit at clause 14.3.3
(declare-const v450 Real) (assert (= v450 (+ v448 v449))) ; paid at clause 14.3.3
(declare-const v451 Real) (assert (= v451 (- v399 v450))) ; a_pot after clause 14.3.3
(declare-const v457 Real) (assert (= v457 (* (/ 1.0 5.0) v451)))
(declare-const v458 Real) (assert (= v458 (* (/ 4.0 5.0) v451)))
(declare-const v474 Real) ; paid to a_carry at clause 14.3.4
(declare-const v475 Real) ; paid to a_profit at clause 14.3.4
(declare-const v476 Real) (assert (= v476 (+ v448 v474))) ; a_carry after clause 14.3.4
(declare-const v477 Real) (assert (= v477 (+ v449 v475)))
(declare-const v478 Real) (assert (= v478 (+ v474 v475))) ; paid at clause 14.3.4
(declare-const v479 Real) (assert (= v479 (- v451 v478))) ; a_pot after clause 14.3.4
(declare-const v484 Real) (assert (= v484 (* (/ 3.0 10.0) v476)))
(declare-const v485 Real) ; due at clause 14.7.2
(declare-const v488 Real) (assert (and (<= v488 v485) (<= v488 v476) (or (>= v488 v485) (>= v488 v476)))) ; paid to a_escrow at clause 14.7.2
(declare-const v489 Real) (assert (= v489 (+ v30_state_a_escrow v488))) ; a_escrow after clause 14.7.2
(declare-const v490 Real) (assert (= v490 (- v476 v488))) ; a_carry after clause 14.7.2
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(declare-const v498 Real) ; a_carry_to_date
(declare-const v499 Real) (assert (= v499 (+ v35_state_a_paid_before v393)))
(declare-const v500 Real) (assert (= v500 (+ v39_state_a_profit_paid_before v477)))
(declare-const v501 Real) (assert (= v501 (+ v499 v500))) ; a_received
(declare-const v503 Real) (assert (= v503 (+ v68_state_a_principal_paid_before v382)))
(declare-const v504 Real) (assert (= v504 (+ v383 v503))) ; a_contributed
(declare-const v507 Real) (assert (= v507 (+ v396 v402))) ; a_preferred
(declare-const v510 Real)
(declare-const v511 Real) (assert (and (>= v511 v510) (>= v511 0.0) (or (<= v511 v510) (<= v511 0.0))))
(declare-const v512 Real) ; a_excess_carry
(declare-const v513 Real) (assert (= v513 (+ v504 v507)))
(declare-const v514 Real) ; a_shortfall
(declare-const v515 Real) (assert (and (>= v515 v512) (>= v515 v514) (or (<= v515 v512) (<= v515 v514))))
(declare-const v516 Real) (assert (= v516 (- v498 v27_input_a_carry_taxes)))
(declare-const v517 Real) (assert (and (<= v517 v515) (<= v517 v516) (or (>= v517 v515) (>= v517 v516))))
(declare-const v518 Real) (assert (and (>= v518 v517) (>= v518 0.0) (or (<= v518 v517) (<= v518 0.0))))
(declare-const v519 Real) ; a_clawback_amount
(declare-const v520 Real) (assert (= v520 (- v519 v489)))
(declare-const v521 Real) (assert (and (>= v521 v520) (>= v521 0.0) (or (<= v521 v520) (<= v521 0.0)))) ; paid to a_escrow at clause 14.7.1, paragraph 2
(declare-const v524 Real) (assert (= v524 (+ v142 v521)))
(declare-const v525 Real) (assert (= v525 (+ v489 v521))) ; a_escrow after clause 14.7.1, paragraph 2
(declare-const v559 Real) (assert (and (<= v559 v519) (<= v559 v525) (or (>= v559 v519) (>= v559 v525))))
(declare-const v560 Real) (assert (and (<= v560 v383) (<= v560 v559) (or (>= v560 v383) (>= v560 v559)))) ; paid to a.principal at clause 14.7.1, paragraph 2
(declare-const v561 Real) (assert (= v561 (+ v393 v560)))
(declare-const v564 Real) (assert (= v564 (- v559 v560)))
(declare-const v565 Real) (assert (and (<= v565 v396) (<= v565 v564) (or (>= v565 v396) (>= v565 v564)))) ; paid to a.interest at clause 14.7.1, paragraph 2
(declare-const v566 Real) (assert (= v566 (+ v561 v565)))
(declare-const v569 Real) (assert (= v569 (+ v392 v565)))
(declare-const v570 Real) (assert (= v570 (- v396 v565))) ; a.interest still owed after clause 14.7.1, paragraph 2
(declare-const v575 Real) (assert (= v575 (- v564 v565))) ; paid to a_profit at clause 14.7.1, paragraph 2
(declare-const v576 Real) (assert (= v576 (+ v477 v575)))
(declare-const v577 Real) (assert (= v577 (+ v560 v565)))
(declare-const v578 Real) (assert (= v578 (+ v577 v575))) ; paid at clause 14.7.1, paragraph 2
(declare-const v579 Real) (assert (= v579 (- v525 v578))) ; a_escrow after clause 14.7.1, paragraph 2
(declare-const v598 Real) (assert (= v598 (ite v496 v579 v489)))
(declare-const v601 Real) (assert (= v601 (ite v496 v570 v396)))
(declare-const v605 Real) (assert (= v605 (ite v496 v566 v393)))
(declare-const v607 Real) (assert (= v607 (ite v496 v569 v392)))
(declare-const v610 Real) (assert (= v610 (ite v496 v576 v477)))
(declare-const v611 Real) (assert (= v611 (+ v35_state_a_paid_before v605)))
(define-fun v1440 () Bool (<= 0.0 v27_input_a_carry_taxes))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v485 v484))
(assert (in_order_half_up_1_100 v485 v484 v476 v476))
(assert (rounded_half_up_1_100 v519 v518))
(assert (in_order_half_up_1_100 v519 v518 v514 v514))
(assert (in_order_half_up_1_100 v519 v518 v476 v476))
(assert (in_order_half_up_1_100 v485 v484 v519 v518))
(assert (split_sum_4_largest_remainder_1_100 v151 v367 v368 v369 v370))
(assert (split_4_largest_remainder_1_100 v151 v367 v368 v369 v370 v270 v271 v272 v273 v151 v151 v151 v151))
(assert (split_sum_2_largest_remainder_1_100 v430 v448 v449))
(assert (split_2_largest_remainder_1_100 v430 v448 v449 v431 v432 v430 v430))
(assert (split_sum_2_largest_remainder_1_100 v451 v474 v475))
(assert (split_2_largest_remainder_1_100 v451 v474 v475 v457 v458 v451 v451))
(assert (=> (and (= v430 v451) (= v431 v457) (= v432 v458) (= v430 v451) (= v430 v451)) (and (= v448 v474) (= v449 v475))))
; What is given.
(assert v1440)
(assert (<= 0.0 v30_state_a_escrow))
(assert (<= 0.0 v35_state_a_paid_before))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v27_input_a_carry_taxes))
(assert (<= 0.0 v30_state_a_escrow))
(assert (<= 0.0 v35_state_a_paid_before))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v84))
(assert (<= 0.0 v113))
(assert (<= 0.0 v142))
(assert (<= 0.0 v151))
(assert (<= v367 v151))
(assert (<= v368 v151))
(assert (<= v369 v151))
(assert (<= v370 v151))
(assert (<= 0.0 v270))
(assert (<= 0.0 v271))
(assert (<= 0.0 v272))
(assert (<= 0.0 v273))
(assert (<= 0.0 v367))
(assert (<= 0.0 v368))
(assert (<= 0.0 v369))
(assert (<= 0.0 v370))
(assert (<= 0.0 v382))
(assert (<= 0.0 v383))
(assert (<= 0.0 v384))
(assert (<= 0.0 v392))
(assert (<= 0.0 v393))
(assert (<= 0.0 v396))
(assert (<= 0.0 v399))
(assert (<= 0.0 v402))
(assert (<= 0.0 v430))
(assert (<= v448 v430))
(assert (<= v449 v430))
(assert (<= 0.0 v431))
(assert (<= 0.0 v432))
(assert (<= 0.0 v448))
(assert (<= 0.0 v449))
(assert (<= 0.0 v450))
(assert (<= 0.0 v451))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v457)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v458)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v474)))
(declare-const goal3 Bool) (assert (= goal3 (<= v474 v451)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v475)))
(declare-const goal5 Bool) (assert (= goal5 (<= v475 v451)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v476)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v477)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v478)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v479)))
(declare-const goal10 Bool) (assert (= goal10 (<= v479 0.0)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v484)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v485)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v488)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v489)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v490)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v499)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v500)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v501)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v503)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v504)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v507)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v511)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v513)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v518)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v519)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v521)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v524)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v525)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v559)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v560)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v561)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v564)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v565)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v566)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v569)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v570)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v575)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v576)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v577)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v578)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v579)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v598)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v601)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v605)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v607)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v610)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v611)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
