; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v22_calendar_date Real)
(define-fun v24 () Bool (<= 739399.0 v22_calendar_date))
(declare-const v25_last_date Real)
(define-fun v26 () Bool (<= v25_last_date v22_calendar_date))
(declare-const v27_calendar_scheduled_date Real)
(define-fun v28 () Bool (<= 739399.0 v27_calendar_scheduled_date))
(declare-const v29_last_scheduled_date Real)
(define-fun v30 () Bool (<= v29_last_scheduled_date v27_calendar_scheduled_date))
(declare-const v35_input_pool_end Real)
(declare-const v57_state_a1 Real)
(declare-const v61_state_a2 Real)
(declare-const v65_state_a3 Real)
(declare-const v69_state_b Real)
(declare-const v73_state_c Real)
(declare-const v93 Real) (assert (= v93 (+ v57_state_a1 v61_state_a2)))
(declare-const v94 Real) (assert (= v94 (+ v93 v65_state_a3))) ; class_a
(declare-const v95 Real) (assert (= v95 (+ v94 v69_state_b))) ; through_b
(declare-const v96 Real) (assert (= v96 (+ v95 v73_state_c))) ; through_c
(declare-const v201 Real) (assert (and (>= v201 v22_calendar_date) (>= v201 v27_calendar_scheduled_date) (or (<= v201 v22_calendar_date) (<= v201 v27_calendar_scheduled_date))))
(define-fun v203 () Bool (<= 739782.0 v201)) ; a1.matured
(define-fun v205 () Bool (<= 740574.0 v201)) ; a2.matured
(define-fun v207 () Bool (<= 742066.0 v201)) ; a3.matured
(declare-const v924 Real) (assert (= v924 (ite v203 v57_state_a1 0.0)))
(declare-const v926 Real) (assert (= v926 (ite v205 v61_state_a2 0.0)))
(declare-const v927 Real) (assert (= v927 (+ v924 v926)))
(declare-const v929 Real) (assert (= v929 (ite v207 v65_state_a3 0.0)))
(declare-const v930 Real) (assert (= v930 (+ v927 v929))) ; class_a_matured
(define-fun v3159 () Bool (<= 0.0 v35_input_pool_end))
(declare-const v3177 Real) ; due at clause second
(declare-const v3181 Real) ; a1.interest.due
(declare-const v3184 Real) ; a2.interest.due
(declare-const v3188 Real) ; a3.interest.due
(declare-const v3189 Real) ; due at clause third
(declare-const v3192 Real) ; b.interest.due
(declare-const v3196 Real) ; c.interest.due
(declare-const v3215 Real) ; available after clause definition of Available Funds
(declare-const v3216 Real) ; reserve after clause definition of Available Funds
(declare-const v3270 Real)
(declare-const v3294 Real)
(declare-const v3313 Real) (assert (= v3313 (+ v3270 v3294))) ; paid at clause first
(declare-const v3314 Real) (assert (and (<= v3314 v3313) (<= v3314 v3215) (or (>= v3314 v3313) (>= v3314 v3215))))
(declare-const v3315 Real) (assert (= v3315 (- v3313 v3314)))
(declare-const v3316 Real) (assert (= v3316 (- v3215 v3314))) ; available after clause first
(declare-const v3319 Real) (assert (= v3319 (- v3216 v3315))) ; reserve after clause first
(declare-const v3345 Real) (assert (= v3345 (+ v3316 v3319)))
(declare-const v3346 Real) (assert (and (<= v3346 v3177) (<= v3346 v3345) (or (>= v3346 v3177) (>= v3346 v3345)))) ; paid at clause second
(declare-const v3354 Real) (assert (and (<= v3354 v3346) (<= v3354 v3316) (or (>= v3354 v3346) (>= v3354 v3316))))
(declare-const v3355 Real) (assert (= v3355 (- v3346 v3354)))
(declare-const v3356 Real) (assert (= v3356 (- v3316 v3354))) ; available after clause second
(declare-const v3360 Real) (assert (= v3360 (- v3319 v3355))) ; reserve after clause second
(declare-const v3378 Real) (assert (= v3378 (+ v3356 v3360)))
(declare-const v3391 Real) (assert (and (<= v3391 v3189) (<= v3391 v3378) (or (>= v3391 v3189) (>= v3391 v3378)))) ; paid at clause third
(declare-const v3396 Real) ; paid to a1.interest at clause third
(declare-const v3397 Real) ; paid to a2.interest at clause third
(declare-const v3398 Real) ; paid to a3.interest at clause third
(declare-const v3401 Real) (assert (= v3401 (- v3181 v3396))) ; a1.interest still owed after clause third
(declare-const v3406 Real) (assert (= v3406 (- v3184 v3397))) ; a2.interest still owed after clause third
(declare-const v3411 Real) (assert (= v3411 (- v3188 v3398))) ; a3.interest still owed after clause third
(declare-const v3414 Real) (assert (and (<= v3414 v3391) (<= v3414 v3356) (or (>= v3414 v3391) (>= v3414 v3356))))
(declare-const v3415 Real) (assert (= v3415 (- v3391 v3414)))
(declare-const v3416 Real) (assert (= v3416 (- v3356 v3414))) ; available after clause third
(declare-const v3420 Real) (assert (= v3420 (- v3360 v3415))) ; reserve after clause third
(declare-const v3442 Real) (assert (= v3442 (- v94 v35_input_pool_end)))
(declare-const v3443 Real) (assert (and (>= v3443 v3442) (>= v3443 0.0) (or (<= v3443 v3442) (<= v3443 0.0))))
(declare-const v3444 Real) (assert (and (>= v3444 v3443) (>= v3444 v930) (or (<= v3444 v3443) (<= v3444 v930)))) ; first_allocation
(declare-const v3447 Real) (assert (= v3447 (+ v3416 v3420)))
(declare-const v3448 Real) (assert (and (<= v3448 v3444) (<= v3448 v3447) (or (>= v3448 v3444) (>= v3448 v3447)))) ; paid to principal at clause fourth
(declare-const v3449 Real) (assert (and (<= v3449 v3448) (<= v3449 v3416) (or (>= v3449 v3448) (>= v3449 v3416))))
(declare-const v3450 Real) (assert (= v3450 (- v3448 v3449)))
(declare-const v3451 Real) (assert (= v3451 (- v3416 v3449))) ; available after clause fourth
(declare-const v3455 Real) (assert (= v3455 (- v3420 v3450))) ; reserve after clause fourth
(declare-const v3467 Real) (assert (= v3467 (+ v3451 v3455)))
(declare-const v3472 Real) (assert (and (<= v3472 v3192) (<= v3472 v3467) (or (>= v3472 v3192) (>= v3472 v3467)))) ; paid to b.interest at clause fifth
(declare-const v3475 Real) (assert (= v3475 (- v3192 v3472))) ; b.interest still owed after clause fifth
(declare-const v3478 Real) (assert (and (<= v3478 v3472) (<= v3478 v3451) (or (>= v3478 v3472) (>= v3478 v3451))))
(declare-const v3479 Real) (assert (= v3479 (- v3472 v3478)))
(declare-const v3480 Real) (assert (= v3480 (- v3451 v3478))) ; available after clause fifth
(declare-const v3484 Real) (assert (= v3484 (- v3455 v3479))) ; reserve after clause fifth
(declare-const v3495 Real) (assert (= v3495 (- v95 v35_input_pool_end)))
(declare-const v3496 Real) (assert (and (>= v3496 v3495) (>= v3496 0.0) (or (<= v3496 v3495) (<= v3496 0.0))))
(declare-const v3497 Real) (assert (= v3497 (- v3496 v3444)))
(declare-const v3498 Real) (assert (= v3498 (- v95 v3444)))
(declare-const v3499 Real) (assert (= v3499 (ite v207 v3498 0.0)))
(declare-const v3500 Real) (assert (and (>= v3500 v3497) (>= v3500 v3499) (or (<= v3500 v3497) (<= v3500 v3499)))) ; second_allocation
(declare-const v3503 Real) (assert (= v3503 (+ v3480 v3484)))
(declare-const v3505 Real) (assert (and (<= v3505 v3500) (<= v3505 v3503) (or (>= v3505 v3500) (>= v3505 v3503)))) ; paid to principal at clause sixth
(declare-const v3506 Real) (assert (= v3506 (+ v3448 v3505))) ; principal after clause sixth
(declare-const v3507 Real) (assert (and (<= v3507 v3505) (<= v3507 v3480) (or (>= v3507 v3505) (>= v3507 v3480))))
(declare-const v3508 Real) (assert (= v3508 (- v3505 v3507)))
(declare-const v3509 Real) (assert (= v3509 (- v3480 v3507))) ; available after clause sixth
(declare-const v3513 Real) (assert (= v3513 (- v3484 v3508))) ; reserve after clause sixth
(declare-const v3525 Real) (assert (= v3525 (+ v3509 v3513)))
(declare-const v3530 Real) (assert (and (<= v3530 v3196) (<= v3530 v3525) (or (>= v3530 v3196) (>= v3530 v3525)))) ; paid to c.interest at clause seventh
(declare-const v3533 Real) (assert (= v3533 (- v3196 v3530))) ; c.interest still owed after clause seventh
(declare-const v3536 Real) (assert (and (<= v3536 v3530) (<= v3536 v3509) (or (>= v3536 v3530) (>= v3536 v3509))))
(declare-const v3537 Real) (assert (= v3537 (- v3530 v3536)))
(declare-const v3538 Real) (assert (= v3538 (- v3509 v3536))) ; available after clause seventh
(declare-const v3542 Real) (assert (= v3542 (- v3513 v3537))) ; reserve after clause seventh
(declare-const v3553 Real)
(declare-const v3554 Real) (assert (and (>= v3554 v3553) (>= v3554 0.0) (or (<= v3554 v3553) (<= v3554 0.0))))
(declare-const v3555 Real) (assert (= v3555 (+ v3444 v3500)))
(declare-const v3556 Real)
(declare-const v3557 Real) (assert (= v3557 (- v96 v3444)))
(declare-const v3558 Real) (assert (= v3558 (- v3557 v3500)))
(declare-const v3559 Real) (assert (= v3559 (ite v207 v3558 0.0)))
(declare-const v3560 Real) (assert (and (>= v3560 v3556) (>= v3560 v3559) (or (<= v3560 v3556) (<= v3560 v3559)))) ; third_allocation
(declare-const v3563 Real) (assert (= v3563 (+ v3538 v3542)))
(declare-const v3565 Real) (assert (and (<= v3565 v3560) (<= v3565 v3563) (or (>= v3565 v3560) (>= v3565 v3563)))) ; paid to principal at clause eighth
; What is known of products, splits and rounding.
(assert (shares_sum_3 v3391 v3396 v3397 v3398 v3181 v3184 v3188))
(assert (pro_rata_share v3396 v3181 v3391 (+ v3181 v3184 v3188)))
(assert (pro_rata_share v3397 v3184 v3391 (+ v3181 v3184 v3188)))
(assert (pro_rata_share v3398 v3188 v3391 (+ v3181 v3184 v3188)))
; What is given.
(assert v24)
(assert v26)
(assert v28)
(assert v30)
(assert v3159)
(assert (<= 0.0 v57_state_a1))
(assert (<= 0.0 v61_state_a2))
(assert (<= 0.0 v65_state_a3))
(assert (<= 0.0 v69_state_b))
(assert (<= 0.0 v73_state_c))
(assert (<= 0.0 v22_calendar_date))
(assert (<= 0.0 v27_calendar_scheduled_date))
(assert (<= 0.0 v35_input_pool_end))
(assert (<= 0.0 v57_state_a1))
(assert (<= 0.0 v61_state_a2))
(assert (<= 0.0 v65_state_a3))
(assert (<= 0.0 v69_state_b))
(assert (<= 0.0 v73_state_c))
(assert (<= 0.0 v93))
(assert (<= 0.0 v94))
(assert (<= 0.0 v95))
(assert (<= 0.0 v96))
(assert (<= 0.0 v201))
(assert (<= 0.0 v924))
(assert (<= 0.0 v926))
(assert (<= 0.0 v927))
(assert (<= 0.0 v929))
(assert (<= 0.0 v930))
(assert (<= 0.0 v3177))
(assert (<= 0.0 v3181))
(assert (<= v3396 v3181))
(assert (<= 0.0 v3184))
(assert (<= v3397 v3184))
(assert (<= 0.0 v3188))
(assert (<= v3398 v3188))
(assert (<= 0.0 v3189))
(assert (<= 0.0 v3192))
(assert (<= 0.0 v3196))
(assert (<= 0.0 v3215))
(assert (<= 0.0 v3216))
(assert (<= 0.0 v3270))
(assert (<= 0.0 v3294))
(assert (<= 0.0 v3313))
(assert (<= 0.0 v3314))
(assert (<= 0.0 v3315))
(assert (<= 0.0 v3316))
(assert (<= 0.0 v3319))
(assert (<= 0.0 v3345))
(assert (<= 0.0 v3346))
(assert (<= 0.0 v3354))
(assert (<= 0.0 v3355))
(assert (<= 0.0 v3356))
(assert (<= 0.0 v3360))
(assert (<= 0.0 v3378))
(assert (<= 0.0 v3391))
(assert (<= 0.0 v3396))
(assert (<= 0.0 v3397))
(assert (<= 0.0 v3398))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3401)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3406)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3411)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3414)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3415)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3416)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3420)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3443)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3444)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3447)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3448)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3449)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3450)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3451)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3455)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3467)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3472)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3475)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3478)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3479)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3480)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3484)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3496)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3498)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3499)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3500)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3503)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3505)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3506)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3507)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3508)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3509)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3513)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3525)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3530)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3533)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3536)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3537)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3538)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3542)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3554)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3555)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3557)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3558)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3559)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3560)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3563)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3565)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
