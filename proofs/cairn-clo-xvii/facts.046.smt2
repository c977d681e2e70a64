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
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v22_input_actual_days Real)
(declare-const v23_input_days_30_360 Real)
(declare-const v75_state_a Real)
(declare-const v79_state_b1 Real)
(declare-const v80_state_b1_interest_arrears Real)
(declare-const v83_state_b2 Real)
(declare-const v84_state_b2_interest_arrears Real)
(declare-const v88_state_c_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v123 Real)
(declare-const v124 Real)
(define-fun v125 () Bool (< v120 v124))
(define-fun v126 () Bool (< 0.0 v123))
(define-fun v127 () Bool (and v126 v125)) ; par_ab
(declare-const v207 Real) ; a.interest.accrued
(declare-const v212 Real) ; b1.rate
(declare-const v213 Real)
(declare-const v214 Real) (assert (= v214 (* (/ 1.0 360.0) v213)))
(declare-const v215 Real) ; b1.interest.accrued
(declare-const v220 Real) (assert (= v220 (* (/ 687.0 10000.0) v23_input_days_30_360)))
(declare-const v221 Real) (assert (= v221 (* (/ 1.0 360.0) v220)))
(declare-const v222 Real) ; b2.interest.accrued
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v419 Real)
(declare-const v432 Real) (assert (= v432 (+ v79_state_b1 v83_state_b2)))
(define-fun v4477 () Bool (<= 0.0 v22_input_actual_days))
(define-fun v4479 () Bool (<= v22_input_actual_days 220.0))
(define-fun v4480 () Bool (<= 0.0 v23_input_days_30_360))
(define-fun v4481 () Bool (<= v23_input_days_30_360 220.0))
(declare-const v4521 Real) ; a.interest.due
(declare-const v4523 Real) (assert (= v4523 (+ v215 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v4525 Real) (assert (= v4525 (+ v222 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v4526 Real) ; c.interest.accrued
(declare-const v4529 Real) ; d.interest.accrued
(declare-const v4588 Real) ; interest after clause Interest E
(declare-const v4592 Real) ; paid to hedges at clause Interest F
(declare-const v4594 Real) (assert (= v4594 (- v4588 v4592))) ; interest after clause Interest F
(declare-const v4598 Real)
(declare-const v4599 Real)
(declare-const v4600 Real)
(define-fun v4601 () Bool (< v4594 v4600))
(define-fun v4602 () Bool (< 0.0 v4599))
(define-fun v4603 () Bool (and v331 v4602))
(define-fun v4604 () Bool (and v4603 v4601)) ; cover_ab
(declare-const v4605 Real)
(declare-const v4611 Real) (assert (= v4611 (+ v4605 v4529)))
(declare-const v4612 Real) (assert (= v4612 (* (/ 21.0 20.0) v4611)))
(declare-const v4621 Real) (assert (and (<= v4621 v4521) (<= v4621 v4594) (or (>= v4621 v4521) (>= v4621 v4594)))) ; paid to a.interest at clause Interest G
(declare-const v4624 Real) (assert (= v4624 (- v4521 v4621))) ; a.interest still owed after clause Interest G
(declare-const v4627 Real) (assert (= v4627 (- v4594 v4621))) ; interest after clause Interest G
(declare-const v4639 Real) (assert (= v4639 (+ v4523 v4525))) ; due at clause Interest H
(declare-const v4640 Real) (assert (and (<= v4640 v4639) (<= v4640 v4627) (or (>= v4640 v4639) (>= v4640 v4627)))) ; paid at clause Interest H
(declare-const v4644 Real) ; paid to b1.interest at clause Interest H
(declare-const v4645 Real) ; paid to b2.interest at clause Interest H
(declare-const v4648 Real) (assert (= v4648 (- v4523 v4644))) ; b1.interest still owed after clause Interest H
(declare-const v4653 Real) (assert (= v4653 (- v4525 v4645))) ; b2.interest still owed after clause Interest H
(declare-const v4656 Real) (assert (= v4656 (- v4627 v4640))) ; interest after clause Interest H
(declare-const v4662 Real) (assert (= v4662 (ite v127 v419 0.0))) ; par_ab.cure
(declare-const v4663 Real) (assert (= v4663 (* (/ 5.0 6.0) v4594)))
(declare-const v4664 Real)
(declare-const v4665 Real) (assert (and (>= v4665 v4664) (>= v4665 0.0) (or (<= v4665 v4664) (<= v4665 0.0))))
(declare-const v4666 Real) (assert (ite (= v207 0.0) (= v4666 0.0) true))
(declare-const v4667 Real)
(define-fun v4668 () Bool (< v207 v4665))
(declare-const v4669 Real) (assert (= v4669 (ite v4668 v75_state_a v4667)))
(declare-const v4670 Real) (assert (= v4670 (- v4665 v207)))
(declare-const v4671 Real) (assert (and (>= v4671 v4670) (>= v4671 0.0) (or (<= v4671 v4670) (<= v4671 0.0))))
(declare-const v4672 Real) (assert (ite (= v4598 0.0) (= v4672 0.0) true))
(declare-const v4673 Real)
(define-fun v4674 () Bool (< v4598 v4671))
(declare-const v4675 Real) (assert (= v4675 (ite v4674 v432 v4673)))
(declare-const v4676 Real) (assert (= v4676 (+ v4669 v4675)))
(declare-const v4679 Real) (assert (= v4679 (ite v4604 v4676 0.0))) ; cover_ab.cure
(declare-const v4681 Real) (assert (and (>= v4681 v4662) (>= v4681 v4679) (or (<= v4681 v4662) (<= v4681 v4679)))) ; cure_ab
(declare-const v4702 Real) (assert (and (<= v4702 v4681) (<= v4702 v4656) (or (>= v4702 v4681) (>= v4702 v4656))))
(declare-const v4703 Real) (assert (and (<= v4703 v75_state_a) (<= v4703 v4702) (or (>= v4703 v75_state_a) (>= v4703 v4702)))) ; paid to a.principal at clause Interest I
(declare-const v4705 Real) (assert (= v4705 (- v75_state_a v4703))) ; a.principal still owed after clause Interest I
(declare-const v4706 Real) (assert (= v4706 (- v4702 v4703)))
(declare-const v4707 Real) (assert (and (<= v4707 v432) (<= v4707 v4706) (or (>= v4707 v432) (>= v4707 v4706))))
(declare-const v4711 Real) ; paid to b1.principal at clause Interest I
(declare-const v4712 Real) ; paid to b2.principal at clause Interest I
(declare-const v4714 Real) (assert (= v4714 (- v79_state_b1 v4711))) ; b1.principal still owed after clause Interest I
(declare-const v4716 Real) (assert (= v4716 (- v83_state_b2 v4712))) ; b2.principal still owed after clause Interest I
(declare-const v4718 Real) (assert (= v4718 (+ v4703 v4707))) ; paid at clause Interest I
(declare-const v4720 Real) (assert (= v4720 (- v4656 v4718))) ; interest after clause Interest I
(declare-const v4728 Real) (assert (and (<= v4728 v4526) (<= v4728 v4720) (or (>= v4728 v4526) (>= v4728 v4720)))) ; paid to c.current_interest at clause Interest J
(declare-const v4729 Real) (assert (= v4729 (- v4526 v4728))) ; c.current_interest still owed after clause Interest J
(declare-const v4731 Real) (assert (= v4731 (- v4720 v4728))) ; interest after clause Interest J
(declare-const v4737 Real) (assert (and (<= v4737 v88_state_c_interest_arrears) (<= v4737 v4731) (or (>= v4737 v88_state_c_interest_arrears) (>= v4737 v4731)))) ; paid to c.deferred_interest at clause Interest K
(declare-const v4739 Real) (assert (= v4739 (- v88_state_c_interest_arrears v4737))) ; c.deferred_interest still owed after clause Interest K
(declare-const v4741 Real) (assert (= v4741 (- v4731 v4737))) ; interest after clause Interest K
(declare-const v4745 Real) (assert (= v4745 (+ v4705 v4714)))
(declare-const v4746 Real) (assert (= v4746 (+ v4745 v4716)))
; What is known of products, splits and rounding.
(assert (common_factor v213 v212 0.0 0.0 v22_input_actual_days))
(assert (common_factor v213 v212 (* (/ 19.0 2000.0) v22_input_actual_days) (/ 19.0 2000.0) v22_input_actual_days))
(assert (common_factor v213 v212 (* (/ 111.0 400.0) v22_input_actual_days) (/ 111.0 400.0) v22_input_actual_days))
(assert (common_factor v213 v212 v22_input_actual_days 1.0 v22_input_actual_days))
(assert (common_factor v213 v22_input_actual_days v212 1.0 v212))
(assert (common_factor v213 v22_input_actual_days (* 220.0 v212) 220.0 v212))
(assert (common_factor v215 v79_state_b1 0.0 0.0 v214))
(assert (common_factor v215 v79_state_b1 v214 1.0 v214))
(assert (common_factor v215 v214 (* (/ 209.0 36000.0) v79_state_b1) (/ 209.0 36000.0) v79_state_b1))
(assert (common_factor v215 v214 (* (/ 407.0 2400.0) v79_state_b1) (/ 407.0 2400.0) v79_state_b1))
(assert (common_factor v215 v214 v79_state_b1 1.0 v79_state_b1))
(assert (common_factor v222 v83_state_b2 0.0 0.0 v221))
(assert (common_factor v222 v83_state_b2 v221 1.0 v221))
(assert (common_factor v222 v221 (* (/ 2519.0 60000.0) v83_state_b2) (/ 2519.0 60000.0) v83_state_b2))
(assert (common_factor v222 v221 v83_state_b2 1.0 v83_state_b2))
(assert (=> (not (= v207 0.0)) (common_factor v4665 v4666 0.0 0.0 v207)))
(assert (=> (not (= v207 0.0)) (common_factor v4665 v4666 v207 1.0 v207)))
(assert (=> (not (= v207 0.0)) (common_factor v4665 v207 v4666 1.0 v4666)))
(assert (common_factor v4667 v75_state_a 0.0 0.0 v4666))
(assert (common_factor v4667 v75_state_a v4666 1.0 v4666))
(assert (common_factor v4667 v4666 v75_state_a 1.0 v75_state_a))
(assert (=> (not (= v4598 0.0)) (common_factor v4671 v4672 0.0 0.0 v4598)))
(assert (=> (not (= v4598 0.0)) (common_factor v4671 v4672 v4598 1.0 v4598)))
(assert (=> (not (= v4598 0.0)) (common_factor v4671 v4598 v4672 1.0 v4672)))
(assert (common_factor v4673 v432 0.0 0.0 v4672))
(assert (common_factor v4673 v432 v4672 1.0 v4672))
(assert (common_factor v4673 v4672 v432 1.0 v432))
(assert (=> (not (= v207 0.0)) (common_factor v4665 v207 v4667 v75_state_a v4666)))
(assert (=> (not (= v207 0.0)) (common_fraction v4665 v207 v4667 v75_state_a v4666)))
(assert (=> (not (= v4598 0.0)) (common_factor v4671 v4598 v4673 v432 v4672)))
(assert (=> (not (= v4598 0.0)) (common_fraction v4671 v4598 v4673 v432 v4672)))
(assert (shares_sum_2 v4640 v4644 v4645 v4523 v4525))
(assert (pro_rata_share v4644 v4523 v4640 (+ v4523 v4525)))
(assert (pro_rata_share v4645 v4525 v4640 (+ v4523 v4525)))
(assert (shares_sum_2 v4707 v4711 v4712 v79_state_b1 v83_state_b2))
(assert (pro_rata_share v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (pro_rata_share v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4644 v4523 v4640 (+ v4523 v4525) v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4711 v79_state_b1 v4707 (+ v79_state_b1 v83_state_b2) v4644 v4523 v4640 (+ v4523 v4525)))
(assert (larger_share v4645 v4525 v4640 (+ v4523 v4525) v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4712 v83_state_b2 v4707 (+ v79_state_b1 v83_state_b2) v4645 v4525 v4640 (+ v4523 v4525)))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert v4477)
(assert v4479)
(assert v4480)
(assert v4481)
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v22_input_actual_days))
(assert (<= 0.0 v23_input_days_30_360))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v80_state_b1_interest_arrears))
(assert (<= 0.0 v83_state_b2))
(assert (<= 0.0 v84_state_b2_interest_arrears))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v123))
(assert (<= 0.0 v124))
(assert (<= 0.0 v207))
(assert (<= 0.0 v212))
(assert (<= 0.0 v213))
(assert (<= 0.0 v214))
(assert (<= 0.0 v215))
(assert (<= 0.0 v220))
(assert (<= 0.0 v221))
(assert (<= 0.0 v222))
(assert (<= 0.0 v419))
(assert (<= 0.0 v432))
(assert (<= 0.0 v4521))
(assert (<= 0.0 v4523))
(assert (<= 0.0 v4525))
(assert (<= 0.0 v4526))
(assert (<= 0.0 v4529))
(assert (<= 0.0 v4588))
(assert (<= 0.0 v4592))
(assert (<= 0.0 v4594))
(assert (<= 0.0 v4598))
(assert (<= 0.0 v4599))
(assert (<= 0.0 v4600))
(assert (<= 0.0 v4605))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4611)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4612)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4621)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4624)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4627)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4639)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4640)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4644)))
(declare-const goal8 Bool) (assert (= goal8 (<= v4644 v4523)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4645)))
(declare-const goal10 Bool) (assert (= goal10 (<= v4645 v4525)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4648)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4653)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4656)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4662)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4663)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4665)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4666)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4667)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4669)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4671)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4672)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4673)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4675)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4676)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4679)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4681)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4702)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4703)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4705)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4706)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4707)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4711)))
(declare-const goal33 Bool) (assert (= goal33 (<= v4711 v79_state_b1)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4712)))
(declare-const goal35 Bool) (assert (= goal35 (<= v4712 v83_state_b2)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4714)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4716)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4718)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4720)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4728)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4729)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4731)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4737)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4739)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4741)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4745)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4746)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
