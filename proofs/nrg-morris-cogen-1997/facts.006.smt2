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
; The values.
(declare-const v19_calendar_period Real)
(define-fun v20 () Bool (<= 1.0 v19_calendar_period))
(declare-const v28_input_maintenance_amount Real)
(declare-const v38_input_event_of_default Bool)
(declare-const v39_input_acceleration_notice Bool)
(declare-const v51_state_loan Real)
(declare-const v61_state_accelerated Bool)
(declare-const v67_state_maintenance_arrears Real)
(define-fun v94 () Bool (or v39_input_acceleration_notice v61_state_accelerated)) ; accelerated
(define-fun v96 () Bool (or v38_input_event_of_default v94)) ; in_default
(define-fun v128 () Bool (not v96))
(declare-const v138 Real) ; loan.interest.due
(declare-const v142 Real) ; unsecured.due
(declare-const v148 Real) ; indemnities.due
(declare-const v211 Real) ; proceeds after clause (c)
(declare-const v216 Real) ; maintenance_reserve after clause (c)
(declare-const v222 Real) ; gas_reserve after clause (c)
(declare-const v225 Real) ; debt_reserve after clause (c)
(declare-const v277 Real) ; debt_payment after clause second
(declare-const v297 Real) ; principal_due
(declare-const v298 Real) ; secured_due
(declare-const v299 Real)
(declare-const v303 Real) ; due at clause 7.5
(declare-const v304 Real)
(declare-const v307 Real) (assert (and (<= v307 v303) (<= v307 v304) (or (>= v307 v303) (>= v307 v304)))) ; paid to debt_payment at clause 7.5
(declare-const v308 Real) (assert (= v308 (+ v277 v307))) ; debt_payment after clause 7.5
(declare-const v312 Real) ; revenue after clause 7.5
(declare-const v330 Real) (assert (= v330 (- v298 v308)))
(declare-const v331 Real) (assert (and (>= v331 v330) (>= v331 0.0) (or (<= v331 v330) (<= v331 0.0)))) ; due at clause proviso 1
(declare-const v334 Real) (assert (and (<= v334 v331) (<= v334 v225) (or (>= v334 v331) (>= v334 v225)))) ; paid to debt_payment at clause proviso 1
(declare-const v335 Real) (assert (= v335 (+ v308 v334))) ; debt_payment after clause proviso 1
(declare-const v347 Real) (assert (= v347 (- v299 v335)))
(declare-const v348 Real) (assert (and (>= v348 v347) (>= v348 0.0) (or (<= v348 v347) (<= v348 0.0)))) ; due at clause 7.5
(declare-const v349 Real) (assert (= v349 (+ v222 v211)))
(declare-const v350 Real) (assert (= v350 (+ v349 v216)))
(declare-const v353 Real) (assert (and (<= v353 v348) (<= v353 v350) (or (>= v353 v348) (>= v353 v350)))) ; paid to debt_payment at clause 7.5
(declare-const v354 Real) (assert (= v354 (+ v335 v353))) ; debt_payment after clause 7.5
(declare-const v356 Real) (assert (and (<= v356 v353) (<= v356 v222) (or (>= v356 v353) (>= v356 v222))))
(declare-const v357 Real) (assert (= v357 (- v353 v356)))
(declare-const v358 Real) (assert (= v358 (- v222 v356))) ; gas_reserve after clause 7.5
(declare-const v362 Real) (assert (and (<= v362 v357) (<= v362 v211) (or (>= v362 v357) (>= v362 v211))))
(declare-const v363 Real) (assert (= v363 (- v357 v362)))
(declare-const v364 Real) (assert (= v364 (- v211 v362))) ; proceeds after clause 7.5
(declare-const v368 Real) (assert (= v368 (- v216 v363))) ; maintenance_reserve after clause 7.5
(declare-const v385 Real) (assert (and (<= v385 v148) (<= v385 v354) (or (>= v385 v148) (>= v385 v354)))) ; paid to indemnities at step 10
(declare-const v387 Real) (assert (= v387 (- v354 v385)))
(declare-const v388 Real) (assert (and (<= v388 v138) (<= v388 v387) (or (>= v388 v138) (>= v388 v387)))) ; paid to loan.interest at step 10
(declare-const v395 Real) (assert (= v395 (+ v385 v388))) ; paid at step 10
(declare-const v396 Real) (assert (= v396 (- v354 v395))) ; debt_payment after step 10
(declare-const v417 Real) (assert (and (<= v417 v297) (<= v417 v396) (or (>= v417 v297) (>= v417 v396))))
(declare-const v418 Real) (assert (and (<= v418 v51_state_loan) (<= v418 v417) (or (>= v418 v51_state_loan) (>= v418 v417)))) ; paid to loan.principal at step 11
(declare-const v419 Real) (assert (= v419 (+ v388 v418)))
(declare-const v420 Real) (assert (= v420 (- v51_state_loan v418))) ; loan.principal still owed after step 11
(declare-const v421 Real) (assert (= v421 (- v396 v418))) ; debt_payment after step 11
(declare-const v431 Real) (assert (and (<= v431 v142) (<= v431 v421) (or (>= v431 v142) (>= v431 v421)))) ; paid to unsecured at step 12
(declare-const v433 Real) (assert (= v433 (- v421 v431))) ; debt_payment after step 12
(declare-const v440 Real) (assert (= v440 (ite v128 v431 0.0)))
(declare-const v442 Real) (assert (= v442 (* (/ 1.0 12.0) v28_input_maintenance_amount)))
(declare-const v443 Real)
(declare-const v444 Real) (assert (= v444 (+ v443 v67_state_maintenance_arrears))) ; maintenance_deposit_due
(declare-const v445 Real) ; due at clause 7.6
(declare-const v449 Real) (assert (and (<= v449 v445) (<= v449 v312) (or (>= v449 v445) (>= v449 v312)))) ; paid to maintenance_reserve at clause 7.6
(declare-const v450 Real) (assert (= v450 (+ v368 v449))) ; maintenance_reserve after clause 7.6
(declare-const v451 Real) (assert (= v451 (- v312 v449))) ; revenue after clause 7.6
(declare-const v455 Real) (assert (= v455 (- v445 v449)))
(declare-const v460 Real) (assert (= v460 (ite v128 v455 0.0)))
(define-fun v462 () Bool (< v19_calendar_period 31.0))
(define-fun v464 () Bool (< v19_calendar_period 16.0))
(define-fun v490 () Bool (< v19_calendar_period 23.0))
(define-fun v498 () Bool (< v19_calendar_period 21.0))
(define-fun v504 () Bool (< v19_calendar_period 27.0))
(define-fun v506 () Bool (< v19_calendar_period 25.0))
(define-fun v508 () Bool (< v19_calendar_period 24.0))
(declare-const v509 Real) (assert (= v509 (ite v508 0.0 (/ 9.0 1250.0))))
(declare-const v512 Real) (assert (= v512 (ite v506 v509 (/ 9.0 1250.0))))
(declare-const v519 Real) (assert (= v519 (ite v504 v512 (/ 9.0 1250.0))))
(declare-const v520 Real) (assert (= v520 (ite v490 0.0 v519)))
(declare-const v521 Real) (assert (= v521 (ite v464 0.0 v520)))
(define-fun v523 () Bool (< v19_calendar_period 46.0))
(define-fun v525 () Bool (< v19_calendar_period 38.0))
(define-fun v527 () Bool (< v19_calendar_period 34.0))
(define-fun v533 () Bool (< v19_calendar_period 36.0))
(declare-const v538 Real) (assert (= v538 (ite v533 (/ 9.0 1250.0) (/ 213.0 25000.0))))
(declare-const v539 Real) (assert (= v539 (ite v527 (/ 9.0 1250.0) v538)))
(declare-const v554 Real) (assert (= v554 (ite v525 v539 (/ 213.0 25000.0))))
(define-fun v556 () Bool (< v19_calendar_period 54.0))
(define-fun v558 () Bool (< v19_calendar_period 50.0))
(define-fun v560 () Bool (< v19_calendar_period 48.0))
(declare-const v565 Real) (assert (= v565 (ite v560 (/ 213.0 25000.0) (/ 59.0 6250.0))))
(declare-const v572 Real) (assert (= v572 (ite v558 v565 (/ 59.0 6250.0))))
(define-fun v574 () Bool (< v19_calendar_period 58.0))
(define-fun v576 () Bool (< v19_calendar_period 56.0))
(define-fun v580 () Bool (< v19_calendar_period 57.0))
(declare-const v581 Real) (assert (= v581 (ite v580 (/ 59.0 6250.0) (/ 568.0 625.0))))
(declare-const v582 Real) (assert (= v582 (ite v576 (/ 59.0 6250.0) v581)))
(define-fun v583 () Bool (< v19_calendar_period 60.0))
(declare-const v588 Real) (assert (= v588 (ite v583 (/ 568.0 625.0) 0.0)))
(declare-const v589 Real) (assert (= v589 (ite v574 v582 v588)))
(declare-const v590 Real) (assert (= v590 (ite v556 v572 v589)))
(declare-const v591 Real) (assert (= v591 (ite v523 v554 v590)))
(declare-const v592 Real) (assert (= v592 (ite v462 v521 v591)))
(declare-const v593 Real) (assert (= v593 (ite v498 0.0 (/ 9.0 1250.0))))
(define-fun v1298 () Bool (<= 0.0 v28_input_maintenance_amount))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v443 v442))
(assert (rounded_half_up_1_100 v445 v444))
(assert (in_order_half_up_1_100 v445 v444 v443 v443))
(assert (in_order_half_up_1_100 v443 v442 v445 v444))
; What is given.
(assert v20)
(assert (<= 0.0 v19_calendar_period))
(assert v1298)
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v67_state_maintenance_arrears))
(assert (<= 0.0 v19_calendar_period))
(assert (<= 0.0 v28_input_maintenance_amount))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v67_state_maintenance_arrears))
(assert (<= 0.0 v138))
(assert (<= 0.0 v142))
(assert (<= 0.0 v148))
(assert (<= 0.0 v211))
(assert (<= 0.0 v216))
(assert (<= 0.0 v222))
(assert (<= 0.0 v225))
(assert (<= 0.0 v277))
(assert (<= 0.0 v297))
(assert (<= 0.0 v298))
(assert (<= 0.0 v299))
(assert (<= 0.0 v303))
(assert (<= 0.0 v304))
(assert (<= 0.0 v307))
(assert (<= 0.0 v308))
(assert (<= 0.0 v312))
(assert (<= 0.0 v331))
(assert (<= 0.0 v334))
(assert (<= 0.0 v335))
(assert (<= 0.0 v348))
(assert (<= 0.0 v349))
(assert (<= 0.0 v350))
(assert (<= 0.0 v353))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v354)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v356)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v357)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v358)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v362)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v363)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v364)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v368)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v385)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v387)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v388)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v395)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v396)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v417)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v418)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v419)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v420)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v421)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v431)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v433)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v440)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v442)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v443)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v444)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v445)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v449)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v450)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v451)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v455)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v460)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v509)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v512)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v519)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v520)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v521)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v538)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v539)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v554)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v565)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v572)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v581)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v582)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v588)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v589)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v590)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v591)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v592)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v593)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
