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
(define-fun v329 () Bool (<= 0.0 v12_input_pool_interest))
(define-fun v330 () Bool (<= 0.0 v13_input_pool_principal))
(declare-const v332 Real) (assert (= v332 (+ v75 v16_state_pac_interest_arrears))) ; pac.interest.due
(declare-const v334 Real) (assert (= v334 (+ v79 v20_state_a_interest_arrears))) ; a.interest.due
(declare-const v344 Real) (assert (= v344 (+ v332 v334))) ; due at clause 1
(declare-const v345 Real) (assert (and (<= v345 v344) (<= v345 v12_input_pool_interest) (or (>= v345 v344) (>= v345 v12_input_pool_interest)))) ; paid at clause 1
(declare-const v349 Real) ; paid to pac.interest at clause 1
(declare-const v350 Real) ; paid to a.interest at clause 1
(declare-const v353 Real) (assert (= v353 (- v332 v349))) ; pac.interest still owed after clause 1
(declare-const v358 Real) (assert (= v358 (- v334 v350))) ; a.interest still owed after clause 1
(declare-const v361 Real) (assert (= v361 (- v12_input_pool_interest v345))) ; interest after clause 1
(declare-const v368 Real) (assert (and (<= v368 v83) (<= v368 v361) (or (>= v368 v83) (>= v368 v361)))) ; paid to principal at clause 2(a)
(declare-const v369 Real) (assert (= v369 (+ v13_input_pool_principal v368))) ; principal after clause 2(a)
(declare-const v370 Real) (assert (= v370 (- v361 v368))) ; interest after clause 2(a)
(declare-const v374 Real) (assert (= v374 (- v83 v368))) ; z.interest still owed after clause 2(b)
(declare-const v393 Real) (assert (= v393 (ite v71 v369 v13_input_pool_principal)))
(declare-const v394 Real) (assert (= v394 (ite v71 v83 v374)))
(declare-const v402 Real) (assert (and (<= v402 v171) (<= v402 v393) (or (>= v402 v171) (>= v402 v393))))
(declare-const v403 Real) (assert (and (<= v403 v15_state_pac) (<= v403 v402) (or (>= v403 v15_state_pac) (>= v403 v402)))) ; paid to pac.principal at clause 3
(declare-const v405 Real) (assert (= v405 (- v15_state_pac v403))) ; pac.principal still owed after clause 3
(declare-const v406 Real) (assert (= v406 (- v393 v403))) ; principal after clause 3
(declare-const v424 Real) (assert (and (<= v424 v19_state_a) (<= v424 v406) (or (>= v424 v19_state_a) (>= v424 v406)))) ; paid to a.principal at clause 4
(declare-const v426 Real) (assert (= v426 (- v19_state_a v424))) ; a.principal still owed after clause 4
(declare-const v427 Real) (assert (= v427 (- v406 v424)))
(declare-const v428 Real) (assert (and (<= v428 v23_state_z) (<= v428 v427) (or (>= v428 v23_state_z) (>= v428 v427)))) ; paid to z.principal at clause 4
(declare-const v430 Real) (assert (= v430 (- v23_state_z v428))) ; z.principal still owed after clause 4
(declare-const v431 Real) (assert (= v431 (- v427 v428)))
(declare-const v432 Real) (assert (and (<= v432 v394) (<= v432 v431) (or (>= v432 v394) (>= v432 v431)))) ; paid to z.interest at clause 4
(declare-const v437 Real) (assert (= v437 (- v394 v432))) ; z.interest still owed after clause 4
(declare-const v442 Real) (assert (= v442 (- v431 v432)))
(declare-const v443 Real) (assert (and (<= v443 v405) (<= v443 v442) (or (>= v443 v405) (>= v443 v442)))) ; paid to pac.principal at clause 4
(declare-const v446 Real) (assert (= v446 (- v405 v443))) ; pac.principal still owed after clause 4
(declare-const v448 Real) (assert (= v448 (+ v424 v428)))
(declare-const v449 Real) (assert (= v449 (+ v448 v432)))
(declare-const v450 Real) (assert (= v450 (+ v449 v443))) ; paid at clause 4
(declare-const v451 Real) (assert (= v451 (- v406 v450))) ; principal after clause 4
(declare-const v459 Real) (assert (= v459 (+ v370 v451))) ; paid to residual at clause 5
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
(assert (shares_sum_2 v345 v349 v350 v332 v334))
(assert (pro_rata_share v349 v332 v345 (+ v332 v334)))
(assert (pro_rata_share v350 v334 v345 (+ v332 v334)))
; What is given.
(assert v10)
(assert v11)
(assert v329)
(assert v330)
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
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v332)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v334)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v344)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v345)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v349)))
(declare-const goal5 Bool) (assert (= goal5 (<= v349 v332)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v350)))
(declare-const goal7 Bool) (assert (= goal7 (<= v350 v334)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v353)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v358)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v361)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v368)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v369)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v370)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v374)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v393)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v394)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v402)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v403)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v405)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v406)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v424)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v426)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v427)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v428)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v430)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v431)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v432)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v437)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v442)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v443)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v446)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v448)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v449)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v450)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v451)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v459)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36)))
(check-sat)
