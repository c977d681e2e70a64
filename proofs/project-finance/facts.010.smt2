; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; The values.
(declare-const v6_parameter_sweep_share Real)
(define-fun v7 () Bool (<= 0.0 v6_parameter_sweep_share))
(define-fun v8 () Bool (<= v6_parameter_sweep_share 1.0))
(declare-const v18_input_revenue Real)
(declare-const v19_input_operating_costs Real)
(declare-const v20_state_reserve Real)
(declare-const v21_state_locked Real)
(declare-const v23_state_operator_arrears Real)
(declare-const v25_state_loan Real)
(declare-const v26_state_loan_interest_arrears Real)
(declare-const v71 Real)
(declare-const v73 Real)
(declare-const v79 Real) ; instalment
(declare-const v88 Real) (assert (= v88 (+ v18_input_revenue v21_state_locked)))
(define-fun v123 () Bool (<= 0.0 v79))
(define-fun v314 () Bool (<= 0.0 v18_input_revenue))
(define-fun v315 () Bool (<= 0.0 v19_input_operating_costs))
(declare-const v316 Real) (assert (= v316 (+ v71 v73))) ; loan.interest.accrued
(declare-const v318 Real) (assert (= v318 (+ v316 v26_state_loan_interest_arrears))) ; loan.interest.due
(declare-const v319 Real) (assert (= v319 (+ v318 v79)))
(declare-const v320 Real) (assert (= v320 (* (/ 23.0 20.0) v319)))
(declare-const v324 Real) (assert (= v324 (+ v19_input_operating_costs v23_state_operator_arrears))) ; operator.due
(declare-const v325 Real) (assert (and (<= v325 v324) (<= v325 v88) (or (>= v325 v324) (>= v325 v88)))) ; paid to operator at clause 1
(declare-const v326 Real) (assert (= v326 (- v324 v325))) ; operator still owed after clause 1
(declare-const v327 Real) (assert (and (<= v327 v325) (<= v327 v18_input_revenue) (or (>= v327 v325) (>= v327 v18_input_revenue))))
(declare-const v328 Real) (assert (= v328 (- v325 v327)))
(declare-const v329 Real) (assert (= v329 (- v18_input_revenue v327))) ; proceeds after clause 1
(declare-const v331 Real) (assert (= v331 (- v21_state_locked v328))) ; locked after clause 1
(declare-const v334 Real) (assert (= v334 (+ v329 v331)))
(declare-const v335 Real) (assert (= v335 (+ v334 v20_state_reserve)))
(declare-const v340 Real) (assert (and (<= v340 v318) (<= v340 v335) (or (>= v340 v318) (>= v340 v335)))) ; paid to loan.interest at clause 2
(declare-const v343 Real) (assert (= v343 (- v318 v340))) ; loan.interest still owed after clause 2
(declare-const v346 Real) (assert (and (<= v346 v340) (<= v346 v329) (or (>= v346 v340) (>= v346 v329))))
(declare-const v347 Real) (assert (= v347 (- v340 v346)))
(declare-const v348 Real) (assert (= v348 (- v329 v346))) ; proceeds after clause 2
(declare-const v351 Real) (assert (and (<= v351 v347) (<= v351 v331) (or (>= v351 v347) (>= v351 v331))))
(declare-const v352 Real) (assert (= v352 (- v347 v351)))
(declare-const v353 Real) (assert (= v353 (- v331 v351))) ; locked after clause 2
(declare-const v356 Real) (assert (= v356 (- v20_state_reserve v352))) ; reserve after clause 2
(declare-const v359 Real) (assert (= v359 (+ v348 v353)))
(declare-const v360 Real) (assert (= v360 (+ v359 v356)))
(declare-const v363 Real) (assert (and (<= v363 v79) (<= v363 v360) (or (>= v363 v79) (>= v363 v360))))
(declare-const v364 Real) (assert (and (<= v364 v25_state_loan) (<= v364 v363) (or (>= v364 v25_state_loan) (>= v364 v363)))) ; paid to loan.principal at clause 3
(declare-const v366 Real) (assert (= v366 (- v25_state_loan v364))) ; loan.principal still owed after clause 3
(declare-const v367 Real) (assert (and (<= v367 v364) (<= v367 v348) (or (>= v367 v364) (>= v367 v348))))
(declare-const v368 Real) (assert (= v368 (- v364 v367)))
(declare-const v369 Real) (assert (= v369 (- v348 v367))) ; proceeds after clause 3
(declare-const v372 Real) (assert (and (<= v372 v368) (<= v372 v353) (or (>= v372 v368) (>= v372 v353))))
(declare-const v373 Real) (assert (= v373 (- v368 v372)))
(declare-const v374 Real) (assert (= v374 (- v353 v372))) ; locked after clause 3
(declare-const v377 Real) (assert (= v377 (- v356 v373))) ; reserve after clause 3
(define-fun v382 () Bool (< 0.0 v366))
(declare-const v384 Real) (assert (= v384 (- 1300000.0 v377)))
(declare-const v385 Real) (assert (and (>= v385 v384) (>= v385 0.0) (or (<= v385 v384) (<= v385 0.0))))
(declare-const v386 Real) (assert (= v386 (+ v369 v374)))
(declare-const v389 Real) (assert (and (<= v389 v385) (<= v389 v386) (or (>= v389 v385) (>= v389 v386))))
(declare-const v390 Real) (assert (= v390 (ite v382 v389 0.0))) ; paid to reserve at clause 4
(declare-const v391 Real) (assert (= v391 (+ v377 v390))) ; reserve after clause 4
(declare-const v392 Real) (assert (and (<= v392 v390) (<= v392 v369) (or (>= v392 v390) (>= v392 v369))))
(declare-const v393 Real) (assert (= v393 (- v390 v392)))
(declare-const v394 Real) (assert (= v394 (- v369 v392))) ; proceeds after clause 4
(declare-const v398 Real) (assert (= v398 (- v374 v393))) ; locked after clause 4
(declare-const v411 Real) (assert (= v411 (+ v398 v394))) ; locked after clause 5
(declare-const v420 Real)
(declare-const v429 Real) (assert (and (<= v429 v420) (<= v429 v411) (or (>= v429 v420) (>= v429 v411))))
(declare-const v430 Real) (assert (and (<= v430 v366) (<= v430 v429) (or (>= v430 v366) (>= v430 v429)))) ; paid to loan.principal at clause 7
(declare-const v433 Real) (assert (= v433 (- v366 v430))) ; loan.principal still owed after clause 7
; What is known of products, splits and rounding.
(assert (common_factor v420 v6_parameter_sweep_share 0.0 0.0 v411))
(assert (common_factor v420 v6_parameter_sweep_share v411 1.0 v411))
(assert (common_factor v420 v411 v6_parameter_sweep_share 1.0 v6_parameter_sweep_share))
; What is given.
(assert v7)
(assert v8)
(assert v314)
(assert v315)
(assert (<= 0.0 v20_state_reserve))
(assert (<= 0.0 v21_state_locked))
(assert (<= 0.0 v23_state_operator_arrears))
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v26_state_loan_interest_arrears))
(assert (<= 0.0 v6_parameter_sweep_share))
(assert (<= 0.0 v18_input_revenue))
(assert (<= 0.0 v19_input_operating_costs))
(assert (<= 0.0 v20_state_reserve))
(assert (<= 0.0 v21_state_locked))
(assert (<= 0.0 v23_state_operator_arrears))
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v26_state_loan_interest_arrears))
(assert (<= 0.0 v71))
(assert (<= 0.0 v73))
(assert (<= 0.0 v79))
(assert v123)
(assert (<= 0.0 v88))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v316)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v318)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v319)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v320)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v324)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v325)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v326)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v327)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v328)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v329)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v331)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v334)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v335)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v340)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v343)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v346)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v347)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v348)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v351)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v352)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v353)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v356)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v359)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v360)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v363)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v364)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v366)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v367)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v368)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v369)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v372)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v373)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v374)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v377)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v385)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v386)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v389)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v390)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v391)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v392)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v393)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v394)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v398)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v411)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v420)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v429)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v430)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v433)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
