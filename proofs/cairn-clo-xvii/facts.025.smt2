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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v5_parameter_incentive_share Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_incentive_share))
(define-fun v7 () Bool (<= v5_parameter_incentive_share 1.0))
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v44_input_late_reinvestment_amount Real)
(declare-const v54_input_irr_threshold_reached Bool)
(declare-const v72_state_defaulted_hedges_arrears Real)
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v197 Real) ; defaulted_hedges.accrued
(declare-const v199 Real) (assert (= v199 (+ v197 v72_state_defaulted_hedges_arrears))) ; defaulted_hedges.due
(declare-const v270 Real) ; paid to smoothing_account at clause D2
(declare-const v1473 Real) ; paid to subordinated_manager at clause Interest X
(declare-const v1474 Real) ; subordinated_manager still owed after clause Interest X
(declare-const v1490 Real) ; administration still owed after clause Interest Z
(declare-const v1491 Real) ; interest after clause Interest Z
(declare-const v1495 Real) (assert (and (<= v1495 v199) (<= v1495 v1491) (or (>= v1495 v199) (>= v1495 v1491)))) ; paid to defaulted_hedges at clause Interest AA
(declare-const v1496 Real) (assert (= v1496 (- v199 v1495))) ; defaulted_hedges still owed after clause Interest AA
(declare-const v1518 Real) (assert (= v1518 (ite v54_input_irr_threshold_reached v5_parameter_incentive_share 0.0)))
(declare-const v1519 Real) (assert (= v1519 (- 1.0 v5_parameter_incentive_share)))
(declare-const v1520 Real) (assert (= v1520 (ite v54_input_irr_threshold_reached v1519 1.0)))
(declare-const v1523 Real) (assert (= v1523 (+ v1518 v1520)))
(define-fun v1524 () Bool (= v1523 1.0))
(define-fun v1525 () Bool (< 0.0 v1518))
(define-fun v1526 () Bool (< 0.0 v1520))
(declare-const v1549 Real) ; paid to incentive_fee at clause Interest CC
(declare-const v1550 Real) ; paid to subordinated at clause Interest CC
(declare-const v1607 Real)
(declare-const v1611 Real)
(declare-const v1616 Real)
(declare-const v1617 Real) ; trustee still owed after clause Principal A
(declare-const v1619 Real) ; paid to administration at clause Principal A
(declare-const v1620 Real)
(declare-const v1621 Real) (assert (= v1621 (- v1490 v1619))) ; administration still owed after clause Principal A
(declare-const v1627 Real)
(declare-const v1631 Real)
(declare-const v1635 Real)
(declare-const v1886 Real)
(declare-const v2104 Real)
(declare-const v2353 Real)
(declare-const v2536 Real)
(declare-const v2560 Real) ; paid to f.deferred_interest at clause Principal L
(declare-const v2565 Real) (assert (= v2565 (- v2536 v2560)))
(declare-const v2566 Real) ; principal after clause Principal L
(declare-const v2730 Real) ; paid at clause Principal M
(declare-const v2732 Real) (assert (= v2732 (- v2566 v2730))) ; principal after clause Principal M
(declare-const v2876 Real) ; d.principal still owed after clause Principal N
(declare-const v2883 Real) ; e.principal still owed after clause Principal N
(declare-const v2885 Real)
(declare-const v2887 Real) ; paid to f.principal at clause Principal N
(declare-const v2890 Real) ; f.principal still owed after clause Principal N
(declare-const v2892 Real) (assert (= v2892 (+ v2885 v2887))) ; paid at clause Principal N
(declare-const v2893 Real) (assert (= v2893 (- v2732 v2892))) ; principal after clause Principal N
(declare-const v3015 Real)
(declare-const v3019 Real) ; a.principal still owed after clause Principal O
(declare-const v3046 Real) ; b1.principal still owed after clause Principal O
(declare-const v3049 Real) ; b2.principal still owed after clause Principal O
(declare-const v3056 Real) ; c.principal still owed after clause Principal O
(declare-const v3058 Real)
(declare-const v3059 Real) (assert (= v3059 (- v3015 v3058)))
(declare-const v3060 Real) (assert (and (<= v3060 v2876) (<= v3060 v3059) (or (>= v3060 v2876) (>= v3060 v3059)))) ; paid to d.principal at clause Principal O
(declare-const v3063 Real) (assert (= v3063 (- v2876 v3060))) ; d.principal still owed after clause Principal O
(declare-const v3065 Real) (assert (= v3065 (+ v3058 v3060)))
(declare-const v3066 Real) (assert (= v3066 (- v3015 v3065)))
(declare-const v3067 Real) (assert (and (<= v3067 v2883) (<= v3067 v3066) (or (>= v3067 v2883) (>= v3067 v3066)))) ; paid to e.principal at clause Principal O
(declare-const v3070 Real) (assert (= v3070 (- v2883 v3067))) ; e.principal still owed after clause Principal O
(declare-const v3072 Real) (assert (= v3072 (+ v3065 v3067)))
(declare-const v3073 Real) (assert (= v3073 (- v3015 v3072)))
(declare-const v3074 Real) (assert (and (<= v3074 v2890) (<= v3074 v3073) (or (>= v3074 v2890) (>= v3074 v3073)))) ; paid to f.principal at clause Principal O
(declare-const v3077 Real) (assert (= v3077 (- v2890 v3074))) ; f.principal still owed after clause Principal O
(declare-const v3079 Real) (assert (= v3079 (+ v3072 v3074))) ; paid at clause Principal O
(declare-const v3081 Real) (assert (= v3081 (- v2893 v3079))) ; principal after clause Principal O
(declare-const v3092 Real) (assert (= v3092 (ite v147 v3081 v44_input_late_reinvestment_amount)))
(declare-const v3093 Real) ; due at clause Principal P
(declare-const v3095 Real) (assert (and (<= v3095 v3093) (<= v3095 v3081) (or (>= v3095 v3093) (>= v3095 v3081)))) ; paid to reinvestment at clause Principal P
(declare-const v3096 Real) (assert (= v3096 (- v3081 v3095))) ; principal after clause Principal P
(declare-const v3107 Real) (assert (= v3107 (+ v3046 v3049)))
(declare-const v3267 Real) (assert (= v3267 (ite v148 v3096 0.0)))
(declare-const v3268 Real) (assert (and (<= v3268 v3019) (<= v3268 v3267) (or (>= v3268 v3019) (>= v3268 v3267)))) ; paid to a.principal at clause Principal Q
(declare-const v3272 Real) (assert (= v3272 (- v3267 v3268)))
(declare-const v3273 Real) (assert (and (<= v3273 v3107) (<= v3273 v3272) (or (>= v3273 v3107) (>= v3273 v3272))))
(declare-const v3303 Real) (assert (= v3303 (+ v3268 v3273)))
(declare-const v3304 Real) (assert (= v3304 (- v3267 v3303)))
(declare-const v3305 Real) (assert (and (<= v3305 v1886) (<= v3305 v3304) (or (>= v3305 v1886) (>= v3305 v3304)))) ; paid to c.interest at clause Principal Q
(declare-const v3315 Real) (assert (= v3315 (- v3304 v3305)))
(declare-const v3316 Real) (assert (and (<= v3316 v3056) (<= v3316 v3315) (or (>= v3316 v3056) (>= v3316 v3315)))) ; paid to c.principal at clause Principal Q
(declare-const v3320 Real) (assert (= v3320 (- v3315 v3316)))
(declare-const v3321 Real) (assert (and (<= v3321 v2104) (<= v3321 v3320) (or (>= v3321 v2104) (>= v3321 v3320)))) ; paid to d.interest at clause Principal Q
(declare-const v3331 Real) (assert (= v3331 (- v3320 v3321)))
(declare-const v3332 Real) (assert (and (<= v3332 v3063) (<= v3332 v3331) (or (>= v3332 v3063) (>= v3332 v3331)))) ; paid to d.principal at clause Principal Q
(declare-const v3336 Real) (assert (= v3336 (- v3331 v3332)))
(declare-const v3337 Real) (assert (and (<= v3337 v2353) (<= v3337 v3336) (or (>= v3337 v2353) (>= v3337 v3336)))) ; paid to e.interest at clause Principal Q
(declare-const v3347 Real) (assert (= v3347 (- v3336 v3337)))
(declare-const v3348 Real) (assert (and (<= v3348 v3070) (<= v3348 v3347) (or (>= v3348 v3070) (>= v3348 v3347)))) ; paid to e.principal at clause Principal Q
(declare-const v3352 Real) (assert (= v3352 (- v3347 v3348)))
(declare-const v3353 Real) (assert (and (<= v3353 v2565) (<= v3353 v3352) (or (>= v3353 v2565) (>= v3353 v3352)))) ; paid to f.interest at clause Principal Q
(declare-const v3363 Real) (assert (= v3363 (- v3352 v3353)))
(declare-const v3364 Real) (assert (and (<= v3364 v3077) (<= v3364 v3363) (or (>= v3364 v3077) (>= v3364 v3363)))) ; paid to f.principal at clause Principal Q
(declare-const v3369 Real) (assert (= v3369 (+ v3303 v3305)))
(declare-const v3370 Real) (assert (= v3370 (+ v3369 v3316)))
(declare-const v3371 Real) (assert (= v3371 (+ v3370 v3321)))
(declare-const v3372 Real) (assert (= v3372 (+ v3371 v3332)))
(declare-const v3373 Real) (assert (= v3373 (+ v3372 v3337)))
(declare-const v3374 Real) (assert (= v3374 (+ v3373 v3348)))
(declare-const v3375 Real) (assert (= v3375 (+ v3374 v3353)))
(declare-const v3376 Real) (assert (= v3376 (+ v3375 v3364))) ; paid at clause Principal Q
(declare-const v3377 Real) (assert (= v3377 (- v3096 v3376))) ; principal after clause Principal Q
(declare-const v3437 Real) (assert (and (<= v3437 v1474) (<= v3437 v3377) (or (>= v3437 v1474) (>= v3437 v3377)))) ; paid to subordinated_manager at clause Principal R
(declare-const v3438 Real) (assert (= v3438 (+ v1473 v3437)))
(declare-const v3440 Real) (assert (= v3440 (- v3377 v3437)))
(declare-const v3441 Real) (assert (and (<= v3441 v1617) (<= v3441 v3440) (or (>= v3441 v1617) (>= v3441 v3440)))) ; paid to trustee at clause Principal R
(declare-const v3442 Real) (assert (= v3442 (+ v1616 v3441)))
(declare-const v3444 Real) (assert (= v3444 (- v3440 v3441)))
(declare-const v3445 Real) (assert (and (<= v3445 v1621) (<= v3445 v3444) (or (>= v3445 v1621) (>= v3445 v3444)))) ; paid to administration at clause Principal R
(declare-const v3446 Real) (assert (= v3446 (+ v1620 v3445)))
(declare-const v3448 Real) (assert (= v3448 (- v3444 v3445)))
(declare-const v3449 Real) (assert (and (<= v3449 v1496) (<= v3449 v3448) (or (>= v3449 v1496) (>= v3449 v3448)))) ; paid to defaulted_hedges at clause Principal R
(declare-const v3450 Real) (assert (= v3450 (+ v1495 v3449)))
(declare-const v3453 Real) (assert (= v3453 (+ v3437 v3441)))
(declare-const v3454 Real) (assert (= v3454 (+ v3453 v3445)))
(declare-const v3455 Real) (assert (= v3455 (+ v3454 v3449))) ; paid at clause Principal R
(declare-const v3456 Real) (assert (= v3456 (- v3377 v3455))) ; principal after clause Principal R
(declare-const v3464 Real)
(declare-const v3465 Real)
(declare-const v3466 Real)
(declare-const v3467 Real)
(declare-const v3468 Real) (assert (= v3468 (ite v1524 v3456 v3467)))
(declare-const v3469 Real) (assert (= v3469 (ite v1525 v3468 0.0)))
(declare-const v3470 Real) (assert (= v3470 (ite v1526 v3468 0.0)))
(declare-const v3486 Real) ; paid to incentive_fee at clause Principal S
(declare-const v3487 Real) ; paid to subordinated at clause Principal S
(declare-const v3488 Real) (assert (= v3488 (+ v1549 v3486)))
(declare-const v3489 Real) (assert (= v3489 (+ v1550 v3487)))
(declare-const v3490 Real) (assert (= v3490 (+ v3486 v3487))) ; paid at clause Principal S
(declare-const v3491 Real) (assert (= v3491 (- v3456 v3490))) ; principal after clause Principal S
(declare-const v3523 Real) (assert (= v3523 (+ v270 v1607)))
(declare-const v3524 Real) (assert (= v3524 (+ v3523 v1611)))
(declare-const v3525 Real) (assert (= v3525 (+ v3524 v3442)))
(declare-const v3526 Real) (assert (= v3526 (+ v3525 v3446)))
(declare-const v3527 Real) (assert (= v3527 (+ v3526 v1627)))
(declare-const v3528 Real) (assert (= v3528 (+ v3527 v1631)))
(declare-const v3529 Real) (assert (= v3529 (+ v3528 v3438)))
(declare-const v3530 Real) (assert (= v3530 (+ v3529 v1635)))
(declare-const v3531 Real) (assert (= v3531 (+ v3530 v3450)))
(define-fun v4502 () Bool (<= 0.0 v44_input_late_reinvestment_amount))
; What is known of products, splits and rounding.
(assert (common_factor v3464 v1518 0.0 0.0 v3456))
(assert (common_factor v3464 v1518 v3456 1.0 v3456))
(assert (common_factor v3464 v3456 v1518 1.0 v1518))
(assert (common_factor v3465 v1520 0.0 0.0 v3456))
(assert (common_factor v3465 v1520 v3456 1.0 v3456))
(assert (common_factor v3465 v3456 v1520 1.0 v1520))
(assert (common_factor v3466 v1523 0.0 0.0 v3456))
(assert (common_factor v3466 v1523 v3456 1.0 v3456))
(assert (common_factor v3466 v1523 (* 2.0 v3456) 2.0 v3456))
(assert (common_factor v3466 v3456 v1523 1.0 v1523))
(assert (=> (= v1523 (+ v1518 v1520)) (= v3466 (+ v3464 v3465))))
(assert (common_factor v3464 v1518 v3465 v1520 v3456))
(assert (common_fraction v3464 v1518 v3465 v1520 v3456))
(assert (common_factor v3464 v1518 v3466 v1523 v3456))
(assert (common_fraction v3464 v1518 v3466 v1523 v3456))
(assert (common_factor v3465 v1520 v3466 v1523 v3456))
(assert (common_fraction v3465 v1520 v3466 v1523 v3456))
(assert (rounded_half_up_1_100 v3093 v3092))
(assert (in_order_half_up_1_100 v3093 v3092 v3081 v3081))
(assert (rounded_half_up_1_100 v3467 v3466))
(assert (in_order_half_up_1_100 v3467 v3466 v3456 v3456))
(assert (in_order_half_up_1_100 v3093 v3092 v3467 v3466))
(assert (split_sum_2_largest_remainder_1_100 v3468 v3486 v3487))
(assert (split_2_largest_remainder_1_100 v3468 v3486 v3487 v3464 v3465 v3469 v3470))
; What is given.
(assert v6)
(assert v7)
(assert v12)
(assert v14)
(assert v4502)
(assert (<= 0.0 v72_state_defaulted_hedges_arrears))
(assert (<= 0.0 v5_parameter_incentive_share))
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v44_input_late_reinvestment_amount))
(assert (<= 0.0 v72_state_defaulted_hedges_arrears))
(assert (<= 0.0 v197))
(assert (<= 0.0 v199))
(assert (<= 0.0 v270))
(assert (<= 0.0 v1473))
(assert (<= 0.0 v1474))
(assert (<= 0.0 v1490))
(assert (<= 0.0 v1491))
(assert (<= 0.0 v1495))
(assert (<= 0.0 v1496))
(assert (<= 0.0 v1518))
(assert (<= 0.0 v1519))
(assert (<= 0.0 v1520))
(assert (<= 0.0 v1523))
(assert (<= 0.0 v1549))
(assert (<= 0.0 v1550))
(assert (<= 0.0 v1607))
(assert (<= 0.0 v1611))
(assert (<= 0.0 v1616))
(assert (<= 0.0 v1617))
(assert (<= 0.0 v1619))
(assert (<= 0.0 v1620))
(assert (<= 0.0 v1621))
(assert (<= 0.0 v1627))
(assert (<= 0.0 v1631))
(assert (<= 0.0 v1635))
(assert (<= 0.0 v1886))
(assert (<= 0.0 v2104))
(assert (<= 0.0 v2353))
(assert (<= 0.0 v2536))
(assert (<= 0.0 v2560))
(assert (<= 0.0 v2565))
(assert (<= 0.0 v2566))
(assert (<= 0.0 v2730))
(assert (<= 0.0 v2732))
(assert (<= 0.0 v2876))
(assert (<= 0.0 v2883))
(assert (<= 0.0 v2885))
(assert (<= 0.0 v2887))
(assert (<= 0.0 v2890))
(assert (<= 0.0 v2892))
(assert (<= 0.0 v2893))
(assert (<= 0.0 v3015))
(assert (<= 0.0 v3019))
(assert (<= 0.0 v3046))
(assert (<= 0.0 v3049))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3058))
(assert (<= 0.0 v3059))
(assert (<= 0.0 v3060))
(assert (<= 0.0 v3063))
(assert (<= 0.0 v3065))
(assert (<= 0.0 v3066))
(assert (<= 0.0 v3067))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3072))
(assert (<= 0.0 v3073))
(assert (<= 0.0 v3074))
(assert (<= 0.0 v3077))
(assert (<= 0.0 v3079))
(assert (<= 0.0 v3081))
(assert (<= 0.0 v3092))
(assert (<= 0.0 v3093))
(assert (<= 0.0 v3095))
(assert (<= 0.0 v3096))
(assert (<= 0.0 v3107))
(assert (<= 0.0 v3267))
(assert (<= 0.0 v3268))
(assert (<= 0.0 v3272))
(assert (<= 0.0 v3273))
(assert (<= 0.0 v3303))
(assert (<= 0.0 v3304))
(assert (<= 0.0 v3305))
(assert (<= 0.0 v3315))
(assert (<= 0.0 v3316))
(assert (<= 0.0 v3320))
(assert (<= 0.0 v3321))
(assert (<= 0.0 v3331))
(assert (<= 0.0 v3332))
(assert (<= 0.0 v3336))
(assert (<= 0.0 v3337))
(assert (<= 0.0 v3347))
(assert (<= 0.0 v3348))
(assert (<= 0.0 v3352))
(assert (<= 0.0 v3353))
(assert (<= 0.0 v3363))
(assert (<= 0.0 v3364))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3369)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3370)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3371)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3372)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3373)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3374)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3375)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3376)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3377)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3437)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3438)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3440)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3441)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3442)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3444)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3445)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3446)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3448)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3449)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3450)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3453)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3454)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3455)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3456)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3464)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3465)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3466)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3467)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3468)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3469)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3470)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3486)))
(declare-const goal32 Bool) (assert (= goal32 (<= v3486 v3469)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3487)))
(declare-const goal34 Bool) (assert (= goal34 (<= v3487 v3470)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3488)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3489)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3490)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3491)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3523)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3524)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3525)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3526)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3527)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3528)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3529)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3530)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3531)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
