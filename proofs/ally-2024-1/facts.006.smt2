; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; The values.
(declare-const v40_input_pool_end Real)
(declare-const v66_state_a1 Real)
(declare-const v70_state_a2 Real)
(declare-const v74_state_a3 Real)
(declare-const v78_state_a4 Real)
(declare-const v82_state_b Real)
(declare-const v86_state_c Real)
(declare-const v90_state_d Real)
(declare-const v166 Real) ; a3.interest.due
(declare-const v172 Real) ; a4.interest.due
(declare-const v178 Real) ; b.interest.due
(declare-const v184 Real) ; c.interest.due
(declare-const v190 Real) ; d.interest.due
(declare-const v361 Real) ; available after clause 2
(declare-const v367 Real)
(declare-const v368 Real) (assert (= v368 (+ v367 v166)))
(declare-const v369 Real) (assert (= v369 (+ v368 v172))) ; class_a_interest_amount
(declare-const v371 Real) (assert (and (<= v371 v369) (<= v371 v361) (or (>= v371 v369) (>= v371 v361)))) ; paid to note_account at clause 3
(declare-const v372 Real) (assert (= v372 (- v361 v371))) ; available after clause 3
(declare-const v377 Real) (assert (= v377 (+ v66_state_a1 v70_state_a2)))
(declare-const v378 Real) (assert (= v378 (+ v377 v74_state_a3)))
(declare-const v379 Real) (assert (= v379 (+ v378 v78_state_a4))) ; class_a
(declare-const v380 Real) ; pool
(declare-const v381 Real) (assert (= v381 (- v379 v380)))
(declare-const v382 Real) (assert (and (>= v382 v381) (>= v382 0.0) (or (<= v382 v381) (<= v382 0.0)))) ; first_amount
(declare-const v385 Real) (assert (and (<= v385 v382) (<= v385 v372) (or (>= v385 v382) (>= v385 v372)))) ; paid to note_account at clause 4
(declare-const v386 Real) (assert (= v386 (+ v371 v385))) ; note_account after clause 4
(declare-const v387 Real) (assert (= v387 (- v372 v385))) ; available after clause 4
(declare-const v394 Real) (assert (and (<= v394 v178) (<= v394 v387) (or (>= v394 v178) (>= v394 v387)))) ; paid to note_account at clause 5
(declare-const v395 Real) (assert (= v395 (+ v386 v394))) ; note_account after clause 5
(declare-const v396 Real) (assert (= v396 (- v387 v394))) ; available after clause 5
(declare-const v401 Real) (assert (= v401 (+ v379 v82_state_b)))
(declare-const v402 Real) (assert (= v402 (- v401 v380)))
(declare-const v403 Real) (assert (and (>= v403 v402) (>= v403 0.0) (or (<= v403 v402) (<= v403 0.0))))
(declare-const v404 Real) (assert (= v404 (- v403 v382)))
(declare-const v405 Real) (assert (and (>= v405 v404) (>= v405 0.0) (or (<= v405 v404) (<= v405 0.0)))) ; second_amount
(declare-const v408 Real) (assert (and (<= v408 v405) (<= v408 v396) (or (>= v408 v405) (>= v408 v396)))) ; paid to note_account at clause 6
(declare-const v409 Real) (assert (= v409 (+ v395 v408))) ; note_account after clause 6
(declare-const v410 Real) (assert (= v410 (- v396 v408))) ; available after clause 6
(declare-const v417 Real) (assert (and (<= v417 v184) (<= v417 v410) (or (>= v417 v184) (>= v417 v410)))) ; paid to note_account at clause 7
(declare-const v418 Real) (assert (= v418 (+ v409 v417))) ; note_account after clause 7
(declare-const v419 Real) (assert (= v419 (- v410 v417))) ; available after clause 7
(declare-const v424 Real) (assert (= v424 (+ v401 v86_state_c)))
(declare-const v425 Real) (assert (= v425 (- v424 v380)))
(declare-const v426 Real) (assert (and (>= v426 v425) (>= v426 0.0) (or (<= v426 v425) (<= v426 0.0))))
(declare-const v427 Real) (assert (= v427 (+ v382 v405)))
(declare-const v428 Real) (assert (= v428 (- v426 v427)))
(declare-const v429 Real) (assert (and (>= v429 v428) (>= v429 0.0) (or (<= v429 v428) (<= v429 0.0)))) ; third_amount
(declare-const v432 Real) (assert (and (<= v432 v429) (<= v432 v419) (or (>= v432 v429) (>= v432 v419)))) ; paid to note_account at clause 8
(declare-const v433 Real) (assert (= v433 (+ v418 v432))) ; note_account after clause 8
(declare-const v434 Real) (assert (= v434 (- v419 v432))) ; available after clause 8
(declare-const v441 Real) (assert (and (<= v441 v190) (<= v441 v434) (or (>= v441 v190) (>= v441 v434)))) ; paid to note_account at clause 9
(declare-const v442 Real) (assert (= v442 (+ v433 v441))) ; note_account after clause 9
(declare-const v443 Real) (assert (= v443 (- v434 v441))) ; available after clause 9
(declare-const v448 Real) (assert (= v448 (+ v424 v90_state_d))) ; notes
(declare-const v449 Real) (assert (= v449 (- v448 v380)))
(declare-const v450 Real) (assert (and (>= v450 v449) (>= v450 0.0) (or (<= v450 v449) (<= v450 0.0))))
(declare-const v451 Real) (assert (= v451 (+ v427 v429)))
(declare-const v452 Real) (assert (= v452 (- v450 v451)))
(declare-const v453 Real) (assert (and (>= v453 v452) (>= v453 0.0) (or (<= v453 v452) (<= v453 0.0)))) ; fourth_amount
(declare-const v456 Real) (assert (and (<= v456 v453) (<= v456 v443) (or (>= v456 v453) (>= v456 v443)))) ; paid to note_account at clause 10
(declare-const v457 Real) (assert (= v457 (+ v442 v456))) ; note_account after clause 10
(declare-const v458 Real) (assert (= v458 (- v443 v456))) ; available after clause 10
(declare-const v465 Real) (assert (and (<= v465 (/ 70124996.0 25.0)) (<= v465 v448) (or (>= v465 (/ 70124996.0 25.0)) (>= v465 v448)))) ; reserve_target
(declare-const v467 Real) (assert (and (>= v467 v465) (>= v467 0.0) (or (<= v467 v465) (<= v467 0.0)))) ; due at clause 11
(declare-const v468 Real) (assert (and (<= v468 v467) (<= v468 v458) (or (>= v468 v467) (>= v468 v458)))) ; paid to reserve at clause 11
(declare-const v469 Real) (assert (= v469 (- v458 v468))) ; available after clause 11
(define-fun v2881 () Bool (<= 0.0 v40_input_pool_end))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v380 v40_input_pool_end))
; What is given.
(assert v2881)
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v40_input_pool_end))
(assert (<= 0.0 v66_state_a1))
(assert (<= 0.0 v70_state_a2))
(assert (<= 0.0 v74_state_a3))
(assert (<= 0.0 v78_state_a4))
(assert (<= 0.0 v82_state_b))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v166))
(assert (<= 0.0 v172))
(assert (<= 0.0 v178))
(assert (<= 0.0 v184))
(assert (<= 0.0 v190))
(assert (<= 0.0 v361))
(assert (<= 0.0 v367))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v368)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v369)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v371)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v372)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v377)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v378)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v379)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v380)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v382)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v385)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v386)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v387)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v394)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v395)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v396)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v401)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v403)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v404)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v405)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v408)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v409)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v410)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v417)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v418)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v419)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v424)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v426)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v427)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v428)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v429)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v432)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v433)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v434)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v441)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v442)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v443)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v448)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v450)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v451)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v452)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v453)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v456)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v457)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v458)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v465)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v467)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v468)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v469)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
