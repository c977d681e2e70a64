; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v19_calendar_date Real)
(define-fun v21 () Bool (<= 739035.0 v19_calendar_date))
(declare-const v22_last_date Real)
(define-fun v23 () Bool (<= v22_last_date v19_calendar_date))
(declare-const v24_calendar_scheduled_date Real)
(define-fun v25 () Bool (<= 739035.0 v24_calendar_scheduled_date))
(declare-const v26_last_scheduled_date Real)
(define-fun v27 () Bool (<= v26_last_scheduled_date v24_calendar_scheduled_date))
(declare-const v42_input_pool_end Real)
(declare-const v75_state_a1 Real)
(declare-const v79_state_a2a Real)
(declare-const v83_state_a2b Real)
(declare-const v87_state_a3 Real)
(declare-const v91_state_b Real)
(declare-const v95_state_c Real)
(declare-const v99_state_d Real)
(declare-const v124 Real) (assert (and (>= v124 v19_calendar_date) (>= v124 v24_calendar_scheduled_date) (or (<= v124 v19_calendar_date) (<= v124 v24_calendar_scheduled_date))))
(define-fun v132 () Bool (<= 740881.0 v124)) ; b.matured
(define-fun v134 () Bool (<= 741154.0 v124)) ; c.matured
(define-fun v136 () Bool (<= 741185.0 v124)) ; d.matured
(declare-const v673 Real) (assert (= v673 (+ v75_state_a1 v79_state_a2a)))
(declare-const v674 Real) (assert (= v674 (+ v673 v83_state_a2b)))
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v707 Real)
(declare-const v709 Real)
(declare-const v710 Real) (assert (= v710 (+ v707 v709))) ; class_a_matured
(declare-const v765 Real) (assert (= v765 (+ v675 v91_state_b))) ; through_b
(declare-const v848 Real) (assert (= v848 (+ v765 v95_state_c))) ; through_c
(declare-const v931 Real) (assert (= v931 (+ v848 v99_state_d))) ; through_d
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
(declare-const v3145 Real) ; c.interest.due
(declare-const v3148 Real) ; d.interest.due
(declare-const v3183 Real) ; available after clause 1
(declare-const v3186 Real) ; reserve after clause 1
(declare-const v3245 Real)
(declare-const v3246 Real)
(declare-const v3247 Real) (assert (= v3247 (- v3183 v3245))) ; available after clause 2
(declare-const v3251 Real) (assert (= v3251 (- v3186 v3246))) ; reserve after clause 2
(declare-const v3293 Real) ; paid at clause 3
(declare-const v3323 Real) (assert (and (<= v3323 v3293) (<= v3323 v3247) (or (>= v3323 v3293) (>= v3323 v3247))))
(declare-const v3324 Real) (assert (= v3324 (- v3293 v3323)))
(declare-const v3325 Real) (assert (= v3325 (- v3247 v3323))) ; available after clause 3
(declare-const v3329 Real) (assert (= v3329 (- v3251 v3324))) ; reserve after clause 3
(declare-const v3355 Real) (assert (= v3355 (- v675 v42_input_pool_end)))
(declare-const v3356 Real) (assert (and (>= v3356 v3355) (>= v3356 0.0) (or (<= v3356 v3355) (<= v3356 0.0)))) ; due at clause 4
(declare-const v3359 Real) (assert (= v3359 (+ v3325 v3329)))
(declare-const v3360 Real) (assert (and (<= v3360 v3356) (<= v3360 v3359) (or (>= v3360 v3356) (>= v3360 v3359)))) ; paid to principal at clause 4
(declare-const v3361 Real) (assert (and (<= v3361 v3360) (<= v3361 v3325) (or (>= v3361 v3360) (>= v3361 v3325))))
(declare-const v3362 Real) (assert (= v3362 (- v3360 v3361)))
(declare-const v3363 Real) (assert (= v3363 (- v3325 v3361))) ; available after clause 4
(declare-const v3367 Real) (assert (= v3367 (- v3329 v3362))) ; reserve after clause 4
(declare-const v3379 Real) (assert (= v3379 (- v710 v3360)))
(declare-const v3380 Real) (assert (and (>= v3380 v3379) (>= v3380 0.0) (or (<= v3380 v3379) (<= v3380 0.0)))) ; due at clause 5
(declare-const v3383 Real) (assert (= v3383 (+ v3363 v3367)))
(declare-const v3385 Real) (assert (and (<= v3385 v3380) (<= v3385 v3383) (or (>= v3385 v3380) (>= v3385 v3383)))) ; paid to principal at clause 5
(declare-const v3386 Real) (assert (= v3386 (+ v3360 v3385))) ; principal after clause 5
(declare-const v3387 Real)
(declare-const v3388 Real)
(declare-const v3389 Real) (assert (= v3389 (- v3363 v3387))) ; available after clause 5
(declare-const v3393 Real) (assert (= v3393 (- v3367 v3388))) ; reserve after clause 5
(declare-const v3410 Real) ; paid to b.interest at clause 6
(declare-const v3416 Real) (assert (and (<= v3416 v3410) (<= v3416 v3389) (or (>= v3416 v3410) (>= v3416 v3389))))
(declare-const v3417 Real) (assert (= v3417 (- v3410 v3416)))
(declare-const v3418 Real) (assert (= v3418 (- v3389 v3416))) ; available after clause 6
(declare-const v3422 Real) (assert (= v3422 (- v3393 v3417))) ; reserve after clause 6
(declare-const v3433 Real) (assert (= v3433 (- v765 v3386)))
(declare-const v3434 Real) (assert (= v3434 (- v3433 v42_input_pool_end)))
(declare-const v3435 Real) (assert (and (>= v3435 v3434) (>= v3435 0.0) (or (<= v3435 v3434) (<= v3435 0.0)))) ; due at clause 7
(declare-const v3438 Real) (assert (= v3438 (+ v3418 v3422)))
(declare-const v3440 Real) (assert (and (<= v3440 v3435) (<= v3440 v3438) (or (>= v3440 v3435) (>= v3440 v3438)))) ; paid to principal at clause 7
(declare-const v3441 Real) (assert (= v3441 (+ v3386 v3440))) ; principal after clause 7
(declare-const v3442 Real) (assert (and (<= v3442 v3440) (<= v3442 v3418) (or (>= v3442 v3440) (>= v3442 v3418))))
(declare-const v3443 Real) (assert (= v3443 (- v3440 v3442)))
(declare-const v3444 Real) (assert (= v3444 (- v3418 v3442))) ; available after clause 7
(declare-const v3448 Real) (assert (= v3448 (- v3422 v3443))) ; reserve after clause 7
(declare-const v3460 Real) (assert (= v3460 (- v765 v3441)))
(declare-const v3461 Real) (assert (= v3461 (ite v132 v3460 0.0))) ; due at clause 8
(declare-const v3464 Real) (assert (= v3464 (+ v3444 v3448)))
(declare-const v3466 Real) (assert (and (<= v3466 v3461) (<= v3466 v3464) (or (>= v3466 v3461) (>= v3466 v3464)))) ; paid to principal at clause 8
(declare-const v3467 Real) (assert (= v3467 (+ v3441 v3466))) ; principal after clause 8
(declare-const v3468 Real) (assert (and (<= v3468 v3466) (<= v3468 v3444) (or (>= v3468 v3466) (>= v3468 v3444))))
(declare-const v3469 Real) (assert (= v3469 (- v3466 v3468)))
(declare-const v3470 Real) (assert (= v3470 (- v3444 v3468))) ; available after clause 8
(declare-const v3474 Real) (assert (= v3474 (- v3448 v3469))) ; reserve after clause 8
(declare-const v3486 Real) (assert (= v3486 (+ v3470 v3474)))
(declare-const v3491 Real) (assert (and (<= v3491 v3145) (<= v3491 v3486) (or (>= v3491 v3145) (>= v3491 v3486)))) ; paid to c.interest at clause 9
(declare-const v3494 Real) (assert (= v3494 (- v3145 v3491))) ; c.interest still owed after clause 9
(declare-const v3497 Real) (assert (and (<= v3497 v3491) (<= v3497 v3470) (or (>= v3497 v3491) (>= v3497 v3470))))
(declare-const v3498 Real) (assert (= v3498 (- v3491 v3497)))
(declare-const v3499 Real) (assert (= v3499 (- v3470 v3497))) ; available after clause 9
(declare-const v3503 Real) (assert (= v3503 (- v3474 v3498))) ; reserve after clause 9
(declare-const v3514 Real) (assert (= v3514 (- v848 v3467)))
(declare-const v3515 Real) (assert (= v3515 (- v3514 v42_input_pool_end)))
(declare-const v3516 Real) (assert (and (>= v3516 v3515) (>= v3516 0.0) (or (<= v3516 v3515) (<= v3516 0.0)))) ; due at clause 10
(declare-const v3519 Real) (assert (= v3519 (+ v3499 v3503)))
(declare-const v3521 Real) (assert (and (<= v3521 v3516) (<= v3521 v3519) (or (>= v3521 v3516) (>= v3521 v3519)))) ; paid to principal at clause 10
(declare-const v3522 Real) (assert (= v3522 (+ v3467 v3521))) ; principal after clause 10
(declare-const v3523 Real) (assert (and (<= v3523 v3521) (<= v3523 v3499) (or (>= v3523 v3521) (>= v3523 v3499))))
(declare-const v3524 Real) (assert (= v3524 (- v3521 v3523)))
(declare-const v3525 Real) (assert (= v3525 (- v3499 v3523))) ; available after clause 10
(declare-const v3529 Real) (assert (= v3529 (- v3503 v3524))) ; reserve after clause 10
(declare-const v3541 Real) (assert (= v3541 (- v848 v3522)))
(declare-const v3542 Real) (assert (= v3542 (ite v134 v3541 0.0))) ; due at clause 11
(declare-const v3545 Real) (assert (= v3545 (+ v3525 v3529)))
(declare-const v3547 Real) (assert (and (<= v3547 v3542) (<= v3547 v3545) (or (>= v3547 v3542) (>= v3547 v3545)))) ; paid to principal at clause 11
(declare-const v3548 Real) (assert (= v3548 (+ v3522 v3547))) ; principal after clause 11
(declare-const v3549 Real) (assert (and (<= v3549 v3547) (<= v3549 v3525) (or (>= v3549 v3547) (>= v3549 v3525))))
(declare-const v3550 Real) (assert (= v3550 (- v3547 v3549)))
(declare-const v3551 Real) (assert (= v3551 (- v3525 v3549))) ; available after clause 11
(declare-const v3555 Real) (assert (= v3555 (- v3529 v3550))) ; reserve after clause 11
(declare-const v3567 Real) (assert (= v3567 (+ v3551 v3555)))
(declare-const v3572 Real) (assert (and (<= v3572 v3148) (<= v3572 v3567) (or (>= v3572 v3148) (>= v3572 v3567)))) ; paid to d.interest at clause 12
(declare-const v3575 Real) (assert (= v3575 (- v3148 v3572))) ; d.interest still owed after clause 12
(declare-const v3578 Real) (assert (and (<= v3578 v3572) (<= v3578 v3551) (or (>= v3578 v3572) (>= v3578 v3551))))
(declare-const v3579 Real) (assert (= v3579 (- v3572 v3578)))
(declare-const v3580 Real) (assert (= v3580 (- v3551 v3578))) ; available after clause 12
(declare-const v3584 Real) (assert (= v3584 (- v3555 v3579))) ; reserve after clause 12
(declare-const v3595 Real) (assert (= v3595 (- v931 v3548)))
(declare-const v3596 Real) (assert (= v3596 (- v3595 v42_input_pool_end)))
(declare-const v3597 Real) (assert (and (>= v3597 v3596) (>= v3597 0.0) (or (<= v3597 v3596) (<= v3597 0.0)))) ; due at clause 13
(declare-const v3600 Real) (assert (= v3600 (+ v3580 v3584)))
(declare-const v3602 Real) (assert (and (<= v3602 v3597) (<= v3602 v3600) (or (>= v3602 v3597) (>= v3602 v3600)))) ; paid to principal at clause 13
(declare-const v3603 Real) (assert (= v3603 (+ v3548 v3602))) ; principal after clause 13
(declare-const v3604 Real) (assert (and (<= v3604 v3602) (<= v3604 v3580) (or (>= v3604 v3602) (>= v3604 v3580))))
(declare-const v3605 Real) (assert (= v3605 (- v3602 v3604)))
(declare-const v3606 Real) (assert (= v3606 (- v3580 v3604))) ; available after clause 13
(declare-const v3610 Real) (assert (= v3610 (- v3584 v3605))) ; reserve after clause 13
(declare-const v3622 Real) (assert (= v3622 (- v931 v3603)))
(declare-const v3623 Real) (assert (= v3623 (ite v136 v3622 0.0))) ; due at clause 14
(declare-const v3626 Real) (assert (= v3626 (+ v3606 v3610)))
(declare-const v3628 Real) (assert (and (<= v3628 v3623) (<= v3628 v3626) (or (>= v3628 v3623) (>= v3628 v3626)))) ; paid to principal at clause 14
(declare-const v3629 Real) (assert (= v3629 (+ v3603 v3628))) ; principal after clause 14
(declare-const v3630 Real) (assert (and (<= v3630 v3628) (<= v3630 v3606) (or (>= v3630 v3628) (>= v3630 v3606))))
(declare-const v3631 Real) (assert (= v3631 (- v3628 v3630)))
(declare-const v3632 Real) (assert (= v3632 (- v3606 v3630))) ; available after clause 14
; What is given.
(assert v21)
(assert v23)
(assert v25)
(assert v27)
(assert v3107)
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v19_calendar_date))
(assert (<= 0.0 v24_calendar_scheduled_date))
(assert (<= 0.0 v42_input_pool_end))
(assert (<= 0.0 v75_state_a1))
(assert (<= 0.0 v79_state_a2a))
(assert (<= 0.0 v83_state_a2b))
(assert (<= 0.0 v87_state_a3))
(assert (<= 0.0 v91_state_b))
(assert (<= 0.0 v95_state_c))
(assert (<= 0.0 v99_state_d))
(assert (<= 0.0 v124))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v707))
(assert (<= 0.0 v709))
(assert (<= 0.0 v710))
(assert (<= 0.0 v765))
(assert (<= 0.0 v848))
(assert (<= 0.0 v931))
(assert (<= 0.0 v3145))
(assert (<= 0.0 v3148))
(assert (<= 0.0 v3183))
(assert (<= 0.0 v3186))
(assert (<= 0.0 v3245))
(assert (<= 0.0 v3246))
(assert (<= 0.0 v3247))
(assert (<= 0.0 v3251))
(assert (<= 0.0 v3293))
(assert (<= 0.0 v3323))
(assert (<= 0.0 v3324))
(assert (<= 0.0 v3325))
(assert (<= 0.0 v3329))
(assert (<= 0.0 v3356))
(assert (<= 0.0 v3359))
(assert (<= 0.0 v3360))
(assert (<= 0.0 v3361))
(assert (<= 0.0 v3362))
(assert (<= 0.0 v3363))
(assert (<= 0.0 v3367))
(assert (<= 0.0 v3380))
(assert (<= 0.0 v3383))
(assert (<= 0.0 v3385))
(assert (<= 0.0 v3386))
(assert (<= 0.0 v3387))
(assert (<= 0.0 v3388))
(assert (<= 0.0 v3389))
(assert (<= 0.0 v3393))
(assert (<= 0.0 v3410))
(assert (<= 0.0 v3416))
(assert (<= 0.0 v3417))
(assert (<= 0.0 v3418))
(assert (<= 0.0 v3422))
(assert (<= 0.0 v3433))
(assert (<= 0.0 v3435))
(assert (<= 0.0 v3438))
(assert (<= 0.0 v3440))
(assert (<= 0.0 v3441))
(assert (<= 0.0 v3442))
(assert (<= 0.0 v3443))
(assert (<= 0.0 v3444))
(assert (<= 0.0 v3448))
(assert (<= 0.0 v3460))
(assert (<= 0.0 v3461))
(assert (<= 0.0 v3464))
(assert (<= 0.0 v3466))
(assert (<= 0.0 v3467))
(assert (<= 0.0 v3468))
(assert (<= 0.0 v3469))
(assert (<= 0.0 v3470))
(assert (<= 0.0 v3474))
(assert (<= 0.0 v3486))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3491)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3494)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3497)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3498)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3499)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3503)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3514)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3516)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3519)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3521)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3522)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3523)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3524)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3525)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3529)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3541)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3542)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3545)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3547)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3548)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3549)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3550)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3551)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3555)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3567)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3572)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3575)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3578)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3579)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3580)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3584)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3595)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3597)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3600)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3602)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3603)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3604)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3605)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3606)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3610)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3622)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3623)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3626)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3628)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3629)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3630)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3631)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3632)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
