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
(declare-const v26_input_final_distribution Bool)
(declare-const v31_state_b_escrow Real)
(declare-const v39_state_a_profit_paid_before Real)
(declare-const v41_state_b_paid_before Real)
(declare-const v43_state_b_interest_arrears Real)
(declare-const v45_state_b_profit_paid_before Real)
(declare-const v56_state_a_escrow_ends Bool)
(declare-const v63_state_b_caught_up Real)
(declare-const v71_state_a_interest_paid_before Real)
(declare-const v72_state_b_interest_paid_before Real)
(declare-const v89 Real) ; b.interest.accrued
(declare-const v91 Real) (assert (= v91 (+ v89 v43_state_b_interest_arrears))) ; b.interest.due
(declare-const v126 Real) ; due at clause 14.3.1
(declare-const v151 Real) ; distributable after clause 18.3.2.1
(declare-const v270 Real)
(declare-const v271 Real)
(declare-const v272 Real)
(declare-const v273 Real)
(declare-const v367 Real) ; paid to a_pot at clause 14.3
(declare-const v368 Real) ; paid to b_pot at clause 14.3
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(declare-const v370 Real) ; paid to affiliate at clause 14.3
(declare-const v490 Real) ; a_carry after clause 14.7.2
(declare-const v598 Real)
(declare-const v601 Real)
(declare-const v607 Real)
(declare-const v610 Real)
(declare-const v611 Real)
(declare-const v612 Real) (assert (= v612 (+ v39_state_a_profit_paid_before v610)))
(declare-const v613 Real) (assert (= v613 (+ v611 v612))) ; a_received
(declare-const v614 Real) (assert (= v614 (+ v71_state_a_interest_paid_before v607)))
(declare-const v615 Real) (assert (= v615 (+ v601 v614))) ; a_preferred
(declare-const v616 Real) (assert (= v616 (+ 50000000.0 v615)))
(define-fun v617 () Bool (<= v616 v613))
(define-fun v619 () Bool (or v26_input_final_distribution v617))
(define-fun v620 () Bool (or v619 v56_state_a_escrow_ends)) ; a_escrow_ends
(declare-const v621 Real) (assert (= v621 (ite v620 v598 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v622 Real) (assert (= v622 (+ v490 v621)))
(declare-const v623 Real) (assert (= v623 (- v598 v621))) ; a_escrow after clause 14.7.2
(declare-const v631 Real) (assert (and (<= v631 v126) (<= v631 v368) (or (>= v631 v126) (>= v631 v368)))) ; paid to b.principal at clause 14.3.1
(declare-const v632 Real) (assert (= v632 (- v126 v631))) ; b.principal still owed after clause 14.3.1
(declare-const v633 Real) (assert (= v633 (- v368 v631))) ; b_pot after clause 14.3.1
(declare-const v641 Real) (assert (and (<= v641 v91) (<= v641 v633) (or (>= v641 v91) (>= v641 v633)))) ; paid to b.interest at clause 14.3.2
(declare-const v642 Real) (assert (= v642 (+ v631 v641)))
(declare-const v645 Real) (assert (= v645 (- v91 v641))) ; b.interest still owed after clause 14.3.2
(declare-const v648 Real) (assert (= v648 (- v633 v641))) ; b_pot after clause 14.3.2
(declare-const v651 Real) (assert (= v651 (+ v72_state_b_interest_paid_before v641)))
(declare-const v652 Real) (assert (= v652 (* (/ 1.0 5.0) v651)))
(declare-const v653 Real) (assert (= v653 (* (/ 5.0 3.0) v652)))
(declare-const v654 Real) (assert (= v654 (- v653 v63_state_b_caught_up)))
(declare-const v655 Real) (assert (and (>= v655 v654) (>= v655 0.0) (or (<= v655 v654) (<= v655 0.0))))
(declare-const v656 Real)
(declare-const v678 Real) (assert (and (<= v678 v656) (<= v678 v648) (or (>= v678 v656) (>= v678 v648))))
(declare-const v679 Real) (assert (= v679 (* (/ 4.0 5.0) v678)))
(declare-const v680 Real) (assert (= v680 (* (/ 1.0 5.0) v678)))
(declare-const v696 Real) ; paid to b_carry at clause 14.3.3
(declare-const v697 Real) ; paid to b_profit at clause 14.3.3
(declare-const v698 Real) (assert (= v698 (+ v696 v697))) ; paid at clause 14.3.3
(declare-const v699 Real) (assert (= v699 (- v648 v698))) ; b_pot after clause 14.3.3
(declare-const v705 Real) (assert (= v705 (* (/ 1.0 5.0) v699)))
(declare-const v706 Real) (assert (= v706 (* (/ 4.0 5.0) v699)))
(declare-const v722 Real) ; paid to b_carry at clause 14.3.4
(declare-const v723 Real) ; paid to b_profit at clause 14.3.4
(declare-const v724 Real) (assert (= v724 (+ v696 v722))) ; b_carry after clause 14.3.4
(declare-const v725 Real) (assert (= v725 (+ v697 v723)))
(declare-const v726 Real) (assert (= v726 (+ v722 v723))) ; paid at clause 14.3.4
(declare-const v727 Real) (assert (= v727 (- v699 v726))) ; b_pot after clause 14.3.4
(declare-const v732 Real) (assert (= v732 (* (/ 3.0 10.0) v724)))
(declare-const v733 Real) ; due at clause 14.7.2
(declare-const v736 Real) (assert (and (<= v736 v733) (<= v736 v724) (or (>= v736 v733) (>= v736 v724)))) ; paid to b_escrow at clause 14.7.2
(declare-const v737 Real) (assert (= v737 (+ v31_state_b_escrow v736))) ; b_escrow after clause 14.7.2
(declare-const v738 Real) (assert (= v738 (- v724 v736))) ; b_carry after clause 14.7.2
(declare-const v742 Real) (assert (= v742 (+ v622 v738)))
(declare-const v745 Real) (assert (= v745 (+ v41_state_b_paid_before v642)))
(declare-const v746 Real) (assert (= v746 (+ v45_state_b_profit_paid_before v725)))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v656 v655))
(assert (in_order_half_up_1_100 v656 v655 v651 v651))
(assert (rounded_half_up_1_100 v733 v732))
(assert (in_order_half_up_1_100 v733 v732 v724 v724))
(assert (in_order_half_up_1_100 v656 v655 v733 v732))
(assert (split_sum_4_largest_remainder_1_100 v151 v367 v368 v369 v370))
(assert (split_4_largest_remainder_1_100 v151 v367 v368 v369 v370 v270 v271 v272 v273 v151 v151 v151 v151))
(assert (split_sum_2_largest_remainder_1_100 v678 v696 v697))
(assert (split_2_largest_remainder_1_100 v678 v696 v697 v679 v680 v678 v678))
(assert (split_sum_2_largest_remainder_1_100 v699 v722 v723))
(assert (split_2_largest_remainder_1_100 v699 v722 v723 v705 v706 v699 v699))
(assert (=> (and (= v678 v699) (= v679 v705) (= v680 v706) (= v678 v699) (= v678 v699)) (and (= v696 v722) (= v697 v723))))
; What is given.
(assert (<= 0.0 v31_state_b_escrow))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v63_state_b_caught_up))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v31_state_b_escrow))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v63_state_b_caught_up))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v89))
(assert (<= 0.0 v91))
(assert (<= 0.0 v126))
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
(assert (<= 0.0 v490))
(assert (<= 0.0 v598))
(assert (<= 0.0 v601))
(assert (<= 0.0 v607))
(assert (<= 0.0 v610))
(assert (<= 0.0 v611))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v612)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v613)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v614)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v615)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v616)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v621)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v622)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v623)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v631)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v632)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v633)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v641)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v642)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v645)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v648)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v651)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v652)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v653)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v655)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v656)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v678)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v679)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v680)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v696)))
(declare-const goal24 Bool) (assert (= goal24 (<= v696 v678)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v697)))
(declare-const goal26 Bool) (assert (= goal26 (<= v697 v678)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v698)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v699)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v705)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v706)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v722)))
(declare-const goal32 Bool) (assert (= goal32 (<= v722 v699)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v723)))
(declare-const goal34 Bool) (assert (= goal34 (<= v723 v699)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v724)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v725)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v726)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v727)))
(declare-const goal39 Bool) (assert (= goal39 (<= v727 0.0)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v732)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v733)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v736)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v737)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v738)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v742)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v745)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v746)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
