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
(define-fun v4302 () Bool (<= 0.0 v22_input_actual_days))
(define-fun v4304 () Bool (<= v22_input_actual_days 150.0))
(define-fun v4305 () Bool (<= 0.0 v23_input_days_30_360))
(define-fun v4306 () Bool (<= v23_input_days_30_360 150.0))
(declare-const v4346 Real) ; a.interest.due
(declare-const v4348 Real) (assert (= v4348 (+ v215 v80_state_b1_interest_arrears))) ; b1.interest.due
(declare-const v4350 Real) (assert (= v4350 (+ v222 v84_state_b2_interest_arrears))) ; b2.interest.due
(declare-const v4351 Real) ; c.interest.accrued
(declare-const v4354 Real) ; d.interest.accrued
(declare-const v4413 Real) ; interest after clause Interest E
(declare-const v4417 Real) ; paid to hedges at clause Interest F
(declare-const v4419 Real) (assert (= v4419 (- v4413 v4417))) ; interest after clause Interest F
(declare-const v4423 Real)
(declare-const v4424 Real)
(declare-const v4425 Real)
(define-fun v4426 () Bool (< v4419 v4425))
(define-fun v4427 () Bool (< 0.0 v4424))
(define-fun v4428 () Bool (and v331 v4427))
(define-fun v4429 () Bool (and v4428 v4426)) ; cover_ab
(declare-const v4430 Real)
(declare-const v4436 Real) (assert (= v4436 (+ v4430 v4354)))
(declare-const v4437 Real) (assert (= v4437 (* (/ 21.0 20.0) v4436)))
(declare-const v4446 Real) (assert (and (<= v4446 v4346) (<= v4446 v4419) (or (>= v4446 v4346) (>= v4446 v4419)))) ; paid to a.interest at clause Interest G
(declare-const v4449 Real) (assert (= v4449 (- v4346 v4446))) ; a.interest still owed after clause Interest G
(declare-const v4452 Real) (assert (= v4452 (- v4419 v4446))) ; interest after clause Interest G
(declare-const v4464 Real) (assert (= v4464 (+ v4348 v4350))) ; due at clause Interest H
(declare-const v4465 Real) (assert (and (<= v4465 v4464) (<= v4465 v4452) (or (>= v4465 v4464) (>= v4465 v4452)))) ; paid at clause Interest H
(declare-const v4469 Real) ; paid to b1.interest at clause Interest H
(declare-const v4470 Real) ; paid to b2.interest at clause Interest H
(declare-const v4473 Real) (assert (= v4473 (- v4348 v4469))) ; b1.interest still owed after clause Interest H
(declare-const v4478 Real) (assert (= v4478 (- v4350 v4470))) ; b2.interest still owed after clause Interest H
(declare-const v4481 Real) (assert (= v4481 (- v4452 v4465))) ; interest after clause Interest H
(declare-const v4487 Real) (assert (= v4487 (ite v127 v419 0.0))) ; par_ab.cure
(declare-const v4488 Real) (assert (= v4488 (* (/ 5.0 6.0) v4419)))
(declare-const v4489 Real)
(declare-const v4490 Real) (assert (and (>= v4490 v4489) (>= v4490 0.0) (or (<= v4490 v4489) (<= v4490 0.0))))
(declare-const v4491 Real) (assert (ite (= v207 0.0) (= v4491 0.0) true))
(declare-const v4492 Real)
(define-fun v4493 () Bool (< v207 v4490))
(declare-const v4494 Real) (assert (= v4494 (ite v4493 v75_state_a v4492)))
(declare-const v4495 Real) (assert (= v4495 (- v4490 v207)))
(declare-const v4496 Real) (assert (and (>= v4496 v4495) (>= v4496 0.0) (or (<= v4496 v4495) (<= v4496 0.0))))
(declare-const v4497 Real) (assert (ite (= v4423 0.0) (= v4497 0.0) true))
(declare-const v4498 Real)
(define-fun v4499 () Bool (< v4423 v4496))
(declare-const v4500 Real) (assert (= v4500 (ite v4499 v432 v4498)))
(declare-const v4501 Real) (assert (= v4501 (+ v4494 v4500)))
(declare-const v4504 Real) (assert (= v4504 (ite v4429 v4501 0.0))) ; cover_ab.cure
(declare-const v4506 Real) (assert (and (>= v4506 v4487) (>= v4506 v4504) (or (<= v4506 v4487) (<= v4506 v4504)))) ; cure_ab
(declare-const v4527 Real) (assert (and (<= v4527 v4506) (<= v4527 v4481) (or (>= v4527 v4506) (>= v4527 v4481))))
(declare-const v4528 Real) (assert (and (<= v4528 v75_state_a) (<= v4528 v4527) (or (>= v4528 v75_state_a) (>= v4528 v4527)))) ; paid to a.principal at clause Interest I
(declare-const v4530 Real) (assert (= v4530 (- v75_state_a v4528))) ; a.principal still owed after clause Interest I
(declare-const v4531 Real) (assert (= v4531 (- v4527 v4528)))
(declare-const v4532 Real) (assert (and (<= v4532 v432) (<= v4532 v4531) (or (>= v4532 v432) (>= v4532 v4531))))
(declare-const v4536 Real) ; paid to b1.principal at clause Interest I
(declare-const v4537 Real) ; paid to b2.principal at clause Interest I
(declare-const v4539 Real) (assert (= v4539 (- v79_state_b1 v4536))) ; b1.principal still owed after clause Interest I
(declare-const v4541 Real) (assert (= v4541 (- v83_state_b2 v4537))) ; b2.principal still owed after clause Interest I
(declare-const v4543 Real) (assert (= v4543 (+ v4528 v4532))) ; paid at clause Interest I
(declare-const v4545 Real) (assert (= v4545 (- v4481 v4543))) ; interest after clause Interest I
(declare-const v4553 Real) (assert (and (<= v4553 v4351) (<= v4553 v4545) (or (>= v4553 v4351) (>= v4553 v4545)))) ; paid to c.current_interest at clause Interest J
(declare-const v4554 Real) (assert (= v4554 (- v4351 v4553))) ; c.current_interest still owed after clause Interest J
(declare-const v4556 Real) (assert (= v4556 (- v4545 v4553))) ; interest after clause Interest J
(declare-const v4562 Real) (assert (and (<= v4562 v88_state_c_interest_arrears) (<= v4562 v4556) (or (>= v4562 v88_state_c_interest_arrears) (>= v4562 v4556)))) ; paid to c.deferred_interest at clause Interest K
(declare-const v4564 Real) (assert (= v4564 (- v88_state_c_interest_arrears v4562))) ; c.deferred_interest still owed after clause Interest K
(declare-const v4566 Real) (assert (= v4566 (- v4556 v4562))) ; interest after clause Interest K
(declare-const v4570 Real) (assert (= v4570 (+ v4530 v4539)))
(declare-const v4571 Real) (assert (= v4571 (+ v4570 v4541)))
; What is known of products, splits and rounding.
(assert (common_factor v213 v212 0.0 0.0 v22_input_actual_days))
(assert (common_factor v213 v212 (* (/ 19.0 2000.0) v22_input_actual_days) (/ 19.0 2000.0) v22_input_actual_days))
(assert (common_factor v213 v212 (* (/ 111.0 400.0) v22_input_actual_days) (/ 111.0 400.0) v22_input_actual_days))
(assert (common_factor v213 v212 v22_input_actual_days 1.0 v22_input_actual_days))
(assert (common_factor v213 v22_input_actual_days v212 1.0 v212))
(assert (common_factor v213 v22_input_actual_days (* 150.0 v212) 150.0 v212))
(assert (common_factor v215 v79_state_b1 0.0 0.0 v214))
(assert (common_factor v215 v79_state_b1 v214 1.0 v214))
(assert (common_factor v215 v214 (* (/ 19.0 4800.0) v79_state_b1) (/ 19.0 4800.0) v79_state_b1))
(assert (common_factor v215 v214 (* (/ 37.0 320.0) v79_state_b1) (/ 37.0 320.0) v79_state_b1))
(assert (common_factor v215 v214 v79_state_b1 1.0 v79_state_b1))
(assert (common_factor v222 v83_state_b2 0.0 0.0 v221))
(assert (common_factor v222 v83_state_b2 v221 1.0 v221))
(assert (common_factor v222 v221 (* (/ 229.0 8000.0) v83_state_b2) (/ 229.0 8000.0) v83_state_b2))
(assert (common_factor v222 v221 v83_state_b2 1.0 v83_state_b2))
(assert (=> (not (= v207 0.0)) (common_factor v4490 v4491 0.0 0.0 v207)))
(assert (=> (not (= v207 0.0)) (common_factor v4490 v4491 v207 1.0 v207)))
(assert (=> (not (= v207 0.0)) (common_factor v4490 v207 v4491 1.0 v4491)))
(assert (common_factor v4492 v75_state_a 0.0 0.0 v4491))
(assert (common_factor v4492 v75_state_a v4491 1.0 v4491))
(assert (common_factor v4492 v4491 v75_state_a 1.0 v75_state_a))
(assert (=> (not (= v4423 0.0)) (common_factor v4496 v4497 0.0 0.0 v4423)))
(assert (=> (not (= v4423 0.0)) (common_factor v4496 v4497 v4423 1.0 v4423)))
(assert (=> (not (= v4423 0.0)) (common_factor v4496 v4423 v4497 1.0 v4497)))
(assert (common_factor v4498 v432 0.0 0.0 v4497))
(assert (common_factor v4498 v432 v4497 1.0 v4497))
(assert (common_factor v4498 v4497 v432 1.0 v432))
(assert (=> (not (= v207 0.0)) (common_factor v4490 v207 v4492 v75_state_a v4491)))
(assert (=> (not (= v207 0.0)) (common_fraction v4490 v207 v4492 v75_state_a v4491)))
(assert (=> (not (= v4423 0.0)) (common_factor v4496 v4423 v4498 v432 v4497)))
(assert (=> (not (= v4423 0.0)) (common_fraction v4496 v4423 v4498 v432 v4497)))
(assert (shares_sum_2 v4465 v4469 v4470 v4348 v4350))
(assert (pro_rata_share v4469 v4348 v4465 (+ v4348 v4350)))
(assert (pro_rata_share v4470 v4350 v4465 (+ v4348 v4350)))
(assert (shares_sum_2 v4532 v4536 v4537 v79_state_b1 v83_state_b2))
(assert (pro_rata_share v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (pro_rata_share v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4469 v4348 v4465 (+ v4348 v4350) v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4536 v79_state_b1 v4532 (+ v79_state_b1 v83_state_b2) v4469 v4348 v4465 (+ v4348 v4350)))
(assert (larger_share v4470 v4350 v4465 (+ v4348 v4350) v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2)))
(assert (larger_share v4537 v83_state_b2 v4532 (+ v79_state_b1 v83_state_b2) v4470 v4350 v4465 (+ v4348 v4350)))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert v4302)
(assert v4304)
(assert v4305)
(assert v4306)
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
(assert (<= 0.0 v4346))
(assert (<= 0.0 v4348))
(assert (<= 0.0 v4350))
(assert (<= 0.0 v4351))
(assert (<= 0.0 v4354))
(assert (<= 0.0 v4413))
(assert (<= 0.0 v4417))
(assert (<= 0.0 v4419))
(assert (<= 0.0 v4423))
(assert (<= 0.0 v4424))
(assert (<= 0.0 v4425))
(assert (<= 0.0 v4430))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4436)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4437)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4446)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4449)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4452)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4464)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4465)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4469)))
(declare-const goal8 Bool) (assert (= goal8 (<= v4469 v4348)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4470)))
(declare-const goal10 Bool) (assert (= goal10 (<= v4470 v4350)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4473)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4478)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4481)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4487)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v4488)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4490)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4491)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4492)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4494)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4496)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4497)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4498)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4500)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4501)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4504)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4506)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4527)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4528)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4530)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4531)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4532)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4536)))
(declare-const goal33 Bool) (assert (= goal33 (<= v4536 v79_state_b1)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4537)))
(declare-const goal35 Bool) (assert (= goal35 (<= v4537 v83_state_b2)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4539)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v4541)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4543)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4545)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4553)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4554)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4556)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4562)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4564)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4566)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4570)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4571)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
