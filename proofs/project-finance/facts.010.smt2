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
(define-fun v344 () Bool (<= 0.0 v18_input_revenue))
(define-fun v345 () Bool (<= 0.0 v19_input_operating_costs))
(declare-const v346 Real) (assert (= v346 (+ v71 v73))) ; loan.interest.accrued
(declare-const v348 Real) (assert (= v348 (+ v346 v26_state_loan_interest_arrears))) ; loan.interest.due
(declare-const v349 Real) (assert (= v349 (+ v348 v79)))
(declare-const v350 Real) (assert (= v350 (* (/ 23.0 20.0) v349)))
(declare-const v354 Real) (assert (= v354 (+ v19_input_operating_costs v23_state_operator_arrears))) ; operator.due
(declare-const v355 Real) (assert (and (<= v355 v354) (<= v355 v88) (or (>= v355 v354) (>= v355 v88)))) ; paid to operator at clause 1
(declare-const v356 Real) (assert (= v356 (- v354 v355))) ; operator still owed after clause 1
(declare-const v357 Real) (assert (and (<= v357 v355) (<= v357 v18_input_revenue) (or (>= v357 v355) (>= v357 v18_input_revenue))))
(declare-const v358 Real) (assert (= v358 (- v355 v357)))
(declare-const v359 Real) (assert (= v359 (- v18_input_revenue v357))) ; proceeds after clause 1
(declare-const v361 Real) (assert (= v361 (- v21_state_locked v358))) ; locked after clause 1
(declare-const v364 Real) (assert (= v364 (+ v359 v361)))
(declare-const v365 Real) (assert (= v365 (+ v364 v20_state_reserve)))
(declare-const v370 Real) (assert (and (<= v370 v348) (<= v370 v365) (or (>= v370 v348) (>= v370 v365)))) ; paid to loan.interest at clause 2
(declare-const v373 Real) (assert (= v373 (- v348 v370))) ; loan.interest still owed after clause 2
(declare-const v376 Real) (assert (and (<= v376 v370) (<= v376 v359) (or (>= v376 v370) (>= v376 v359))))
(declare-const v377 Real) (assert (= v377 (- v370 v376)))
(declare-const v378 Real) (assert (= v378 (- v359 v376))) ; proceeds after clause 2
(declare-const v381 Real) (assert (and (<= v381 v377) (<= v381 v361) (or (>= v381 v377) (>= v381 v361))))
(declare-const v382 Real) (assert (= v382 (- v377 v381)))
(declare-const v383 Real) (assert (= v383 (- v361 v381))) ; locked after clause 2
(declare-const v386 Real) (assert (= v386 (- v20_state_reserve v382))) ; reserve after clause 2
(declare-const v389 Real) (assert (= v389 (+ v378 v383)))
(declare-const v390 Real) (assert (= v390 (+ v389 v386)))
(declare-const v393 Real) (assert (and (<= v393 v79) (<= v393 v390) (or (>= v393 v79) (>= v393 v390))))
(declare-const v394 Real) (assert (and (<= v394 v25_state_loan) (<= v394 v393) (or (>= v394 v25_state_loan) (>= v394 v393)))) ; paid to loan.principal at clause 3
(declare-const v396 Real) (assert (= v396 (- v25_state_loan v394))) ; loan.principal still owed after clause 3
(declare-const v397 Real) (assert (and (<= v397 v394) (<= v397 v378) (or (>= v397 v394) (>= v397 v378))))
(declare-const v398 Real) (assert (= v398 (- v394 v397)))
(declare-const v399 Real) (assert (= v399 (- v378 v397))) ; proceeds after clause 3
(declare-const v402 Real) (assert (and (<= v402 v398) (<= v402 v383) (or (>= v402 v398) (>= v402 v383))))
(declare-const v403 Real) (assert (= v403 (- v398 v402)))
(declare-const v404 Real) (assert (= v404 (- v383 v402))) ; locked after clause 3
(declare-const v407 Real) (assert (= v407 (- v386 v403))) ; reserve after clause 3
(define-fun v412 () Bool (< 0.0 v396))
(declare-const v414 Real) (assert (= v414 (- 1300000.0 v407)))
(declare-const v415 Real) (assert (and (>= v415 v414) (>= v415 0.0) (or (<= v415 v414) (<= v415 0.0))))
(declare-const v416 Real) (assert (= v416 (+ v399 v404)))
(declare-const v419 Real) (assert (and (<= v419 v415) (<= v419 v416) (or (>= v419 v415) (>= v419 v416))))
(declare-const v420 Real) (assert (= v420 (ite v412 v419 0.0))) ; paid to reserve at clause 4
(declare-const v421 Real) (assert (= v421 (+ v407 v420))) ; reserve after clause 4
(declare-const v422 Real) (assert (and (<= v422 v420) (<= v422 v399) (or (>= v422 v420) (>= v422 v399))))
(declare-const v423 Real) (assert (= v423 (- v420 v422)))
(declare-const v424 Real) (assert (= v424 (- v399 v422))) ; proceeds after clause 4
(declare-const v428 Real) (assert (= v428 (- v404 v423))) ; locked after clause 4
(declare-const v441 Real) (assert (= v441 (+ v428 v424))) ; locked after clause 5
(declare-const v450 Real)
(declare-const v459 Real) (assert (and (<= v459 v450) (<= v459 v441) (or (>= v459 v450) (>= v459 v441))))
(declare-const v460 Real) (assert (and (<= v460 v396) (<= v460 v459) (or (>= v460 v396) (>= v460 v459)))) ; paid to loan.principal at clause 7
(declare-const v463 Real) (assert (= v463 (- v396 v460))) ; loan.principal still owed after clause 7
; What is known of products, splits and rounding.
(assert (common_factor v450 v6_parameter_sweep_share 0.0 0.0 v441))
(assert (common_factor v450 v6_parameter_sweep_share v441 1.0 v441))
(assert (common_factor v450 v441 v6_parameter_sweep_share 1.0 v6_parameter_sweep_share))
; What is given.
(assert v7)
(assert v8)
(assert v344)
(assert v345)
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
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v346)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v348)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v349)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v350)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v354)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v355)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v356)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v357)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v358)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v359)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v361)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v364)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v365)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v370)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v373)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v376)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v377)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v378)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v381)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v382)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v383)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v386)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v389)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v390)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v393)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v394)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v396)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v397)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v398)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v399)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v402)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v403)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v404)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v407)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v415)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v416)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v419)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v420)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v421)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v422)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v423)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v424)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v428)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v441)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v450)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v459)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v460)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v463)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
