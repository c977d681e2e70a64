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
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real)) Bool
  (= (+ r0 r1 r2) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_3_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (e0 Real) (e1 Real) (e2 Real) (m0 Real) (m1 Real) (m2 Real)) Bool
  (=> (and (= (+ e0 e1 e2) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))))))
; The values.
(declare-const v35_input_reserve_earnings Real)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v52_state_reserve Real)
(declare-const v67_state_a1 Real)
(declare-const v71_state_a2 Real)
(declare-const v75_state_a3 Real)
(declare-const v79_state_a4 Real)
(declare-const v88_state_accelerated Bool)
(declare-const v96 Real) (assert (= v96 (+ v52_state_reserve v35_input_reserve_earnings))) ; reserve before the first step
(define-fun v100 () Bool (not v49_input_acceleration_rescinded))
(define-fun v101 () Bool (and v48_input_acceleration_notice v100))
(define-fun v104 () Bool (and v88_state_accelerated v100))
(define-fun v105 () Bool (or v101 v104)) ; accelerated
(declare-const v110 Real)
(define-fun v113 () Bool (<= v110 (/ 86369820587.0 500.0)))
(define-fun v114 () Bool (and v50_input_call_exercised v113)) ; clean_up_call
(define-fun v201 () Bool (or v114 v51_input_trust_liquidated)) ; winding_up
(declare-const v225 Real) ; notes
(declare-const v384 Real) ; available after clause fourth
(declare-const v389 Real)
(declare-const v408 Real) ; due at clause fifth
(declare-const v409 Real) (assert (and (<= v409 v408) (<= v409 v389) (or (>= v409 v408) (>= v409 v389)))) ; paid at clause fifth
(declare-const v513 Real) ; paid to a1.interest at clause fifth
(declare-const v514 Real) ; paid to a2.interest at clause fifth
(declare-const v515 Real) ; paid to a3.interest at clause fifth
(declare-const v516 Real) ; paid to a4.interest at clause fifth
(declare-const v537 Real) (assert (and (<= v537 v409) (<= v537 v384) (or (>= v537 v409) (>= v537 v384))))
(declare-const v538 Real) (assert (= v538 (- v409 v537)))
(declare-const v539 Real) (assert (= v539 (- v384 v537))) ; available after clause fifth
(declare-const v542 Real) (assert (= v542 (- v96 v538))) ; reserve after clause fifth
(declare-const v552 Real)
(declare-const v563 Real) ; notes_matured
(declare-const v564 Real) (assert (and (>= v564 v552) (>= v564 v563) (or (<= v564 v552) (<= v564 v563))))
(declare-const v565 Real) (assert (and (<= v565 v564) (<= v565 v225) (or (>= v565 v564) (>= v565 v225))))
(declare-const v566 Real) (assert (= v566 (ite v201 v225 v565))) ; note_principal_amount
(declare-const v567 Real) ; due at clause sixth
(declare-const v569 Real) (assert (= v569 (+ v539 v542)))
(declare-const v570 Real) (assert (and (<= v570 v567) (<= v570 v569) (or (>= v570 v567) (>= v570 v569)))) ; paid to principal at clause sixth
(declare-const v571 Real) (assert (and (<= v571 v570) (<= v571 v539) (or (>= v571 v570) (>= v571 v539))))
(declare-const v572 Real) (assert (= v572 (- v570 v571)))
(declare-const v573 Real) (assert (= v573 (- v539 v571))) ; available after clause sixth
(declare-const v576 Real) (assert (= v576 (- v542 v572))) ; reserve after clause sixth
(define-fun v581 () Bool (not v105))
(declare-const v606 Real) (assert (= v606 (ite v581 v570 0.0)))
(declare-const v607 Real) (assert (and (<= v607 v67_state_a1) (<= v607 v606) (or (>= v607 v67_state_a1) (>= v607 v606)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v608 Real) (assert (= v608 (+ v513 v607)))
(declare-const v609 Real) (assert (= v609 (- v67_state_a1 v607))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v610 Real) (assert (= v610 (- v606 v607)))
(declare-const v611 Real) (assert (and (<= v611 v71_state_a2) (<= v611 v610) (or (>= v611 v71_state_a2) (>= v611 v610)))) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v612 Real) (assert (= v612 (+ v514 v611)))
(declare-const v613 Real) (assert (= v613 (- v71_state_a2 v611))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v614 Real) (assert (= v614 (- v610 v611)))
(declare-const v615 Real) (assert (and (<= v615 v75_state_a3) (<= v615 v614) (or (>= v615 v75_state_a3) (>= v615 v614)))) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v616 Real) (assert (= v616 (+ v515 v615)))
(declare-const v617 Real) (assert (= v617 (- v75_state_a3 v615))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v618 Real) (assert (= v618 (- v614 v615)))
(declare-const v619 Real) (assert (and (<= v619 v79_state_a4) (<= v619 v618) (or (>= v619 v79_state_a4) (>= v619 v618)))) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v620 Real) (assert (= v620 (+ v516 v619)))
(declare-const v621 Real) (assert (= v621 (- v79_state_a4 v619))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v623 Real) (assert (= v623 (+ v607 v611)))
(declare-const v624 Real) (assert (= v624 (+ v623 v615)))
(declare-const v625 Real) (assert (= v625 (+ v624 v619))) ; paid at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v626 Real) (assert (= v626 (- v570 v625))) ; principal after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v658 Real) (assert (= v658 (+ v613 v617)))
(declare-const v659 Real) (assert (= v659 (+ v658 v621)))
(declare-const v747 Real) (assert (= v747 (ite v105 v626 0.0)))
(declare-const v748 Real) (assert (and (<= v748 v609) (<= v748 v747) (or (>= v748 v609) (>= v748 v747)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v749 Real) (assert (= v749 (+ v608 v748)))
(declare-const v751 Real) (assert (= v751 (- v609 v748))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v752 Real) (assert (= v752 (- v747 v748)))
(declare-const v753 Real) (assert (and (<= v753 v659) (<= v753 v752) (or (>= v753 v659) (>= v753 v752))))
(declare-const v758 Real)
(declare-const v759 Real)
(declare-const v760 Real)
(declare-const v819 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v820 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v821 Real) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 3
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v567 v566))
(assert (in_order_half_up_1_100 v567 v566 v225 v225))
(assert (in_order_half_up_1_100 v567 v566 v563 v563))
(assert (shares_sum_3 v753 v758 v759 v760 v613 v617 v621))
(assert (pro_rata_share v758 v613 v753 (+ v613 v617 v621)))
(assert (pro_rata_share v759 v617 v753 (+ v613 v617 v621)))
(assert (pro_rata_share v760 v621 v753 (+ v613 v617 v621)))
(assert (split_sum_3_largest_remainder_1_100 v753 v819 v820 v821))
(assert (split_3_largest_remainder_1_100 v753 v819 v820 v821 v758 v759 v760 v613 v617 v621))
; What is given.
(assert v1406)
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v35_input_reserve_earnings))
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v96))
(assert (<= 0.0 v225))
(assert (<= 0.0 v384))
(assert (<= 0.0 v389))
(assert (<= 0.0 v408))
(assert (<= 0.0 v409))
(assert (<= 0.0 v513))
(assert (<= 0.0 v514))
(assert (<= 0.0 v515))
(assert (<= 0.0 v516))
(assert (<= 0.0 v537))
(assert (<= 0.0 v538))
(assert (<= 0.0 v539))
(assert (<= 0.0 v542))
(assert (<= 0.0 v552))
(assert (<= 0.0 v563))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v564)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v565)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v566)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v567)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v569)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v570)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v571)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v572)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v573)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v576)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v606)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v607)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v608)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v609)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v610)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v611)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v612)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v613)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v614)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v615)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v616)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v617)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v618)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v619)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v620)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v621)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v623)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v624)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v625)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v626)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v658)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v659)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v747)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v748)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v749)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v751)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v752)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v753)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v758)))
(declare-const goal39 Bool) (assert (= goal39 (<= v758 v613)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v759)))
(declare-const goal41 Bool) (assert (= goal41 (<= v759 v617)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v760)))
(declare-const goal43 Bool) (assert (= goal43 (<= v760 v621)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v819)))
(declare-const goal45 Bool) (assert (= goal45 (<= v819 v613)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v820)))
(declare-const goal47 Bool) (assert (= goal47 (<= v820 v617)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
