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
; The values.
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
(define-fun v71 () Bool (< 0.0 v19_state_a)) ; accreting
(declare-const v72 Real) (assert (= v72 (* (/ 3.0 50.0) v8_calendar_days_30_360)))
(declare-const v74 Real) (assert (= v74 (* (/ 1.0 360.0) v72)))
(declare-const v75 Real) ; pac.interest.accrued
(declare-const v79 Real) ; a.interest.accrued
(declare-const v83 Real) ; z.interest.accrued
(declare-const v171 Real)
(define-fun v172 () Bool (<= 0.0 v171))
(define-fun v416 () Bool (<= 0.0 v12_input_pool_interest))
(define-fun v417 () Bool (<= 0.0 v13_input_pool_principal))
(declare-const v419 Real) (assert (= v419 (+ v75 v16_state_pac_interest_arrears))) ; pac.interest.due
(declare-const v421 Real) (assert (= v421 (+ v79 v20_state_a_interest_arrears))) ; a.interest.due
(declare-const v431 Real) (assert (= v431 (+ v419 v421))) ; due at clause 1
(declare-const v432 Real) (assert (and (<= v432 v431) (<= v432 v12_input_pool_interest) (or (>= v432 v431) (>= v432 v12_input_pool_interest)))) ; paid at clause 1
(declare-const v436 Real) ; paid to pac.interest at clause 1
(declare-const v437 Real) ; paid to a.interest at clause 1
(declare-const v440 Real) (assert (= v440 (- v419 v436))) ; pac.interest still owed after clause 1
(declare-const v445 Real) (assert (= v445 (- v421 v437))) ; a.interest still owed after clause 1
(declare-const v448 Real) (assert (= v448 (- v12_input_pool_interest v432))) ; interest after clause 1
(declare-const v455 Real) (assert (and (<= v455 v83) (<= v455 v448) (or (>= v455 v83) (>= v455 v448)))) ; paid to principal at clause 2(a)
(declare-const v456 Real) (assert (= v456 (+ v13_input_pool_principal v455))) ; principal after clause 2(a)
(declare-const v457 Real) (assert (= v457 (- v448 v455))) ; interest after clause 2(a)
(declare-const v461 Real) (assert (= v461 (- v83 v455))) ; z.interest still owed after clause 2(b)
(declare-const v480 Real) (assert (= v480 (ite v71 v456 v13_input_pool_principal)))
(declare-const v481 Real) (assert (= v481 (ite v71 v83 v461)))
(declare-const v489 Real) (assert (and (<= v489 v171) (<= v489 v480) (or (>= v489 v171) (>= v489 v480))))
(declare-const v490 Real) (assert (and (<= v490 v15_state_pac) (<= v490 v489) (or (>= v490 v15_state_pac) (>= v490 v489)))) ; paid to pac.principal at clause 3
(declare-const v492 Real) (assert (= v492 (- v15_state_pac v490))) ; pac.principal still owed after clause 3
(declare-const v493 Real) (assert (= v493 (- v480 v490))) ; principal after clause 3
(declare-const v511 Real) (assert (and (<= v511 v19_state_a) (<= v511 v493) (or (>= v511 v19_state_a) (>= v511 v493)))) ; paid to a.principal at clause 4
(declare-const v513 Real) (assert (= v513 (- v19_state_a v511))) ; a.principal still owed after clause 4
(declare-const v514 Real) (assert (= v514 (- v493 v511)))
(declare-const v515 Real) (assert (and (<= v515 v23_state_z) (<= v515 v514) (or (>= v515 v23_state_z) (>= v515 v514)))) ; paid to z.principal at clause 4
(declare-const v517 Real) (assert (= v517 (- v23_state_z v515))) ; z.principal still owed after clause 4
(declare-const v518 Real) (assert (= v518 (- v514 v515)))
(declare-const v519 Real) (assert (and (<= v519 v481) (<= v519 v518) (or (>= v519 v481) (>= v519 v518)))) ; paid to z.interest at clause 4
(declare-const v524 Real) (assert (= v524 (- v481 v519))) ; z.interest still owed after clause 4
(declare-const v529 Real) (assert (= v529 (- v518 v519)))
(declare-const v530 Real) (assert (and (<= v530 v492) (<= v530 v529) (or (>= v530 v492) (>= v530 v529)))) ; paid to pac.principal at clause 4
(declare-const v533 Real) (assert (= v533 (- v492 v530))) ; pac.principal still owed after clause 4
(declare-const v535 Real) (assert (= v535 (+ v511 v515)))
(declare-const v536 Real) (assert (= v536 (+ v535 v519)))
(declare-const v537 Real) (assert (= v537 (+ v536 v530))) ; paid at clause 4
(declare-const v538 Real) (assert (= v538 (- v493 v537))) ; principal after clause 4
(declare-const v546 Real) (assert (= v546 (+ v457 v538))) ; paid to residual at clause 5
; What is known of products, splits and rounding.
(assert (common_factor v75 v15_state_pac 0.0 0.0 v74))
(assert (common_factor v75 v15_state_pac v74 1.0 v74))
(assert (common_factor v75 v74 (* (/ 1.0 200.0) v15_state_pac) (/ 1.0 200.0) v15_state_pac))
(assert (common_factor v75 v74 v15_state_pac 1.0 v15_state_pac))
(assert (common_factor v79 v19_state_a 0.0 0.0 v74))
(assert (common_factor v79 v19_state_a v74 1.0 v74))
(assert (common_factor v79 v74 (* (/ 1.0 200.0) v19_state_a) (/ 1.0 200.0) v19_state_a))
(assert (common_factor v79 v74 v19_state_a 1.0 v19_state_a))
(assert (common_factor v75 v15_state_pac v79 v19_state_a v74))
(assert (common_fraction v75 v15_state_pac v79 v19_state_a v74))
(assert (shares_sum_2 v432 v436 v437 v419 v421))
(assert (pro_rata_share v436 v419 v432 (+ v419 v421)))
(assert (pro_rata_share v437 v421 v432 (+ v419 v421)))
; What is given.
(assert v10)
(assert v11)
(assert v416)
(assert v417)
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v16_state_pac_interest_arrears))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v20_state_a_interest_arrears))
(assert (<= 0.0 v23_state_z))
(assert (<= 0.0 v8_calendar_days_30_360))
(assert (<= 0.0 v12_input_pool_interest))
(assert (<= 0.0 v13_input_pool_principal))
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v16_state_pac_interest_arrears))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v20_state_a_interest_arrears))
(assert (<= 0.0 v23_state_z))
(assert (<= 0.0 v72))
(assert (<= 0.0 v74))
(assert (<= 0.0 v75))
(assert (<= 0.0 v79))
(assert (<= 0.0 v83))
(assert (<= 0.0 v171))
(assert v172)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v419)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v421)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v431)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v432)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v436)))
(declare-const goal5 Bool) (assert (= goal5 (<= v436 v419)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v437)))
(declare-const goal7 Bool) (assert (= goal7 (<= v437 v421)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v440)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v445)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v448)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v455)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v456)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v457)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v461)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v480)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v481)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v489)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v490)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v492)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v493)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v511)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v513)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v514)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v515)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v517)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v518)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v519)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v524)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v529)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v530)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v533)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v535)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v536)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v537)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v538)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v546)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36)))
(check-sat)
