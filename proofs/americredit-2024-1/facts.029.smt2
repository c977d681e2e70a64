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
(declare-const v103_state_e Real)
(declare-const v110_state_principal_carryover Real)
(declare-const v124 Real) (assert (and (>= v124 v19_calendar_date) (>= v124 v24_calendar_scheduled_date) (or (<= v124 v19_calendar_date) (<= v124 v24_calendar_scheduled_date))))
(define-fun v132 () Bool (<= 740881.0 v124)) ; b.matured
(define-fun v134 () Bool (<= 741154.0 v124)) ; c.matured
(define-fun v136 () Bool (<= 741185.0 v124)) ; d.matured
(define-fun v138 () Bool (<= 742071.0 v124)) ; e.matured
(declare-const v673 Real) (assert (= v673 (+ v75_state_a1 v79_state_a2a)))
(declare-const v674 Real) (assert (= v674 (+ v673 v83_state_a2b)))
(declare-const v675 Real) (assert (= v675 (+ v674 v87_state_a3))) ; class_a
(declare-const v765 Real) (assert (= v765 (+ v675 v91_state_b))) ; through_b
(declare-const v848 Real) (assert (= v848 (+ v765 v95_state_c))) ; through_c
(declare-const v931 Real) (assert (= v931 (+ v848 v99_state_d))) ; through_d
(declare-const v1014 Real) (assert (= v1014 (+ v931 v103_state_e))) ; notes
(declare-const v1097 Real) ; pool_principal
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
(declare-const v3151 Real) ; e.interest.due
(declare-const v3360 Real) ; paid to principal at clause 4
(declare-const v3385 Real) ; paid to principal at clause 5
(declare-const v3386 Real) (assert (= v3386 (+ v3360 v3385))) ; principal after clause 5
(declare-const v3435 Real) ; due at clause 7
(declare-const v3438 Real)
(declare-const v3440 Real) (assert (and (<= v3440 v3435) (<= v3440 v3438) (or (>= v3440 v3435) (>= v3440 v3438)))) ; paid to principal at clause 7
(declare-const v3441 Real) (assert (= v3441 (+ v3386 v3440))) ; principal after clause 7
(declare-const v3444 Real) ; available after clause 7
(declare-const v3448 Real) ; reserve after clause 7
(declare-const v3460 Real)
(declare-const v3461 Real) (assert (= v3461 (ite v132 v3460 0.0))) ; due at clause 8
(declare-const v3464 Real) (assert (= v3464 (+ v3444 v3448)))
(declare-const v3466 Real) (assert (and (<= v3466 v3461) (<= v3466 v3464) (or (>= v3466 v3461) (>= v3466 v3464)))) ; paid to principal at clause 8
(declare-const v3467 Real) (assert (= v3467 (+ v3441 v3466))) ; principal after clause 8
(declare-const v3499 Real) ; available after clause 9
(declare-const v3503 Real) ; reserve after clause 9
(declare-const v3515 Real)
(declare-const v3516 Real) (assert (and (>= v3516 v3515) (>= v3516 0.0) (or (<= v3516 v3515) (<= v3516 0.0)))) ; due at clause 10
(declare-const v3519 Real) (assert (= v3519 (+ v3499 v3503)))
(declare-const v3521 Real) (assert (and (<= v3521 v3516) (<= v3521 v3519) (or (>= v3521 v3516) (>= v3521 v3519)))) ; paid to principal at clause 10
(declare-const v3522 Real) (assert (= v3522 (+ v3467 v3521))) ; principal after clause 10
(declare-const v3523 Real)
(declare-const v3524 Real)
(declare-const v3525 Real) (assert (= v3525 (- v3499 v3523))) ; available after clause 10
(declare-const v3529 Real) (assert (= v3529 (- v3503 v3524))) ; reserve after clause 10
(declare-const v3541 Real) (assert (= v3541 (- v848 v3522)))
(declare-const v3542 Real) (assert (= v3542 (ite v134 v3541 0.0))) ; due at clause 11
(declare-const v3545 Real) (assert (= v3545 (+ v3525 v3529)))
(declare-const v3547 Real) (assert (and (<= v3547 v3542) (<= v3547 v3545) (or (>= v3547 v3542) (>= v3547 v3545)))) ; paid to principal at clause 11
(declare-const v3548 Real) (assert (= v3548 (+ v3522 v3547))) ; principal after clause 11
(declare-const v3549 Real)
(declare-const v3550 Real)
(declare-const v3551 Real) (assert (= v3551 (- v3525 v3549))) ; available after clause 11
(declare-const v3555 Real) (assert (= v3555 (- v3529 v3550))) ; reserve after clause 11
(declare-const v3572 Real) ; paid to d.interest at clause 12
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
(declare-const v3636 Real) (assert (= v3636 (- v3610 v3631))) ; reserve after clause 14
(declare-const v3648 Real) (assert (= v3648 (+ v3632 v3636)))
(declare-const v3653 Real) (assert (and (<= v3653 v3151) (<= v3653 v3648) (or (>= v3653 v3151) (>= v3653 v3648)))) ; paid to e.interest at clause 15
(declare-const v3656 Real) (assert (= v3656 (- v3151 v3653))) ; e.interest still owed after clause 15
(declare-const v3659 Real) (assert (and (<= v3659 v3653) (<= v3659 v3632) (or (>= v3659 v3653) (>= v3659 v3632))))
(declare-const v3660 Real) (assert (= v3660 (- v3653 v3659)))
(declare-const v3661 Real) (assert (= v3661 (- v3632 v3659))) ; available after clause 15
(declare-const v3665 Real) (assert (= v3665 (- v3636 v3660))) ; reserve after clause 15
(declare-const v3676 Real) (assert (= v3676 (- v1014 v3629)))
(declare-const v3677 Real) (assert (= v3677 (- v3676 v42_input_pool_end)))
(declare-const v3678 Real) (assert (and (>= v3678 v3677) (>= v3678 0.0) (or (<= v3678 v3677) (<= v3678 0.0)))) ; due at clause 16
(declare-const v3681 Real) (assert (= v3681 (+ v3661 v3665)))
(declare-const v3683 Real) (assert (and (<= v3683 v3678) (<= v3683 v3681) (or (>= v3683 v3678) (>= v3683 v3681)))) ; paid to principal at clause 16
(declare-const v3684 Real) (assert (= v3684 (+ v3629 v3683))) ; principal after clause 16
(declare-const v3685 Real) (assert (and (<= v3685 v3683) (<= v3685 v3661) (or (>= v3685 v3683) (>= v3685 v3661))))
(declare-const v3686 Real) (assert (= v3686 (- v3683 v3685)))
(declare-const v3687 Real) (assert (= v3687 (- v3661 v3685))) ; available after clause 16
(declare-const v3691 Real) (assert (= v3691 (- v3665 v3686))) ; reserve after clause 16
(declare-const v3703 Real) (assert (= v3703 (- v1014 v3684)))
(declare-const v3704 Real) (assert (= v3704 (ite v138 v3703 0.0))) ; due at clause 17
(declare-const v3707 Real) (assert (= v3707 (+ v3687 v3691)))
(declare-const v3709 Real) (assert (and (<= v3709 v3704) (<= v3709 v3707) (or (>= v3709 v3704) (>= v3709 v3707)))) ; paid to principal at clause 17
(declare-const v3710 Real) (assert (= v3710 (+ v3684 v3709))) ; principal after clause 17
(declare-const v3711 Real) (assert (and (<= v3711 v3709) (<= v3711 v3687) (or (>= v3711 v3709) (>= v3711 v3687))))
(declare-const v3712 Real) (assert (= v3712 (- v3709 v3711)))
(declare-const v3713 Real) (assert (= v3713 (- v3687 v3711))) ; available after clause 17
(declare-const v3717 Real) (assert (= v3717 (- v3691 v3712))) ; reserve after clause 17
(declare-const v3729 Real) (assert (= v3729 (+ v3713 v3717)))
(declare-const v3730 Real) (assert (= v3730 (- v1014 v3710))) ; unfunded
(define-fun v3731 () Bool (< v3730 v3729)) ; reserve_in_surplus
(declare-const v3732 Real) (assert (= v3732 (- v3717 (/ 65843083453.0 5000.0))))
(declare-const v3733 Real) (assert (and (>= v3733 v3732) (>= v3733 0.0) (or (<= v3733 v3732) (<= v3733 0.0))))
(declare-const v3735 Real) (assert (= v3735 (ite v3731 v3717 v3733))) ; due at clause paragraph 2
(declare-const v3740 Real) (assert (and (<= v3740 v3735) (<= v3740 v3717) (or (>= v3740 v3735) (>= v3740 v3717)))) ; paid to available at clause paragraph 2
(declare-const v3741 Real) (assert (= v3741 (+ v3713 v3740))) ; available after clause paragraph 2
(declare-const v3743 Real) (assert (= v3743 (- v3717 v3740))) ; reserve after clause paragraph 2
(declare-const v3753 Real) (assert (= v3753 (* (/ 59.0 400.0) v42_input_pool_end)))
(declare-const v3754 Real) (assert (and (<= v3754 (/ 65843083453.0 5000.0)) (<= v3754 v1014) (or (>= v3754 (/ 65843083453.0 5000.0)) (>= v3754 v1014))))
(declare-const v3755 Real) (assert (= v3755 (- v3753 v3754)))
(declare-const v3756 Real) (assert (and (>= v3756 v3755) (>= v3756 0.0) (or (<= v3756 v3755) (<= v3756 0.0))))
(declare-const v3757 Real) (assert (= v3757 (- v42_input_pool_end v3756))) ; required_balance
(declare-const v3758 Real) (assert (= v3758 (- v3730 v110_state_principal_carryover)))
(declare-const v3759 Real) (assert (= v3759 (- v3758 v1097))) ; balance_before_step_down
(declare-const v3760 Real) (assert (= v3760 (- v3757 v3759)))
(declare-const v3761 Real) (assert (and (>= v3761 v3760) (>= v3761 0.0) (or (<= v3761 v3760) (<= v3761 0.0))))
(declare-const v3762 Real) (assert (= v3762 (- v42_input_pool_end v3759)))
(declare-const v3763 Real) (assert (= v3763 (- v3762 (/ 65843083453.0 10000.0))))
(declare-const v3764 Real) (assert (and (>= v3764 v3763) (>= v3764 0.0) (or (<= v3764 v3763) (<= v3764 0.0))))
(declare-const v3765 Real) (assert (and (<= v3765 v3761) (<= v3765 v3764) (or (>= v3765 v3761) (>= v3765 v3764)))) ; step_down
(declare-const v3766 Real) (assert (= v3766 (- v1097 v3765)))
(declare-const v3767 Real) (assert (and (>= v3767 v3766) (>= v3767 0.0) (or (<= v3767 v3766) (<= v3767 0.0)))) ; principal_amount
(declare-const v3768 Real) (assert (= v3768 (+ v3767 v110_state_principal_carryover))) ; noteholders_principal
(declare-const v3769 Real) (assert (and (<= v3769 v3768) (<= v3769 v3730) (or (>= v3769 v3768) (>= v3769 v3730)))) ; due at clause 18
(declare-const v3773 Real) (assert (and (<= v3773 v3769) (<= v3773 v3741) (or (>= v3773 v3769) (>= v3773 v3741)))) ; paid to principal at clause 18
(declare-const v3774 Real) (assert (= v3774 (+ v3710 v3773))) ; principal after clause 18
(declare-const v3775 Real) (assert (= v3775 (- v3741 v3773))) ; available after clause 18
(declare-const v3785 Real) (assert (= v3785 (+ v3775 v3743)))
(declare-const v3786 Real) (assert (= v3786 (- v1014 v3774))) ; unfunded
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
(assert (<= 0.0 v103_state_e))
(assert (<= 0.0 v110_state_principal_carryover))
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
(assert (<= 0.0 v103_state_e))
(assert (<= 0.0 v110_state_principal_carryover))
(assert (<= 0.0 v124))
(assert (<= 0.0 v673))
(assert (<= 0.0 v674))
(assert (<= 0.0 v675))
(assert (<= 0.0 v765))
(assert (<= 0.0 v848))
(assert (<= 0.0 v931))
(assert (<= 0.0 v1014))
(assert (<= 0.0 v1097))
(assert (<= 0.0 v3151))
(assert (<= 0.0 v3360))
(assert (<= 0.0 v3385))
(assert (<= 0.0 v3386))
(assert (<= 0.0 v3435))
(assert (<= 0.0 v3438))
(assert (<= 0.0 v3440))
(assert (<= 0.0 v3441))
(assert (<= 0.0 v3444))
(assert (<= 0.0 v3448))
(assert (<= 0.0 v3460))
(assert (<= 0.0 v3461))
(assert (<= 0.0 v3464))
(assert (<= 0.0 v3466))
(assert (<= 0.0 v3467))
(assert (<= 0.0 v3499))
(assert (<= 0.0 v3503))
(assert (<= 0.0 v3516))
(assert (<= 0.0 v3519))
(assert (<= 0.0 v3521))
(assert (<= 0.0 v3522))
(assert (<= 0.0 v3523))
(assert (<= 0.0 v3524))
(assert (<= 0.0 v3525))
(assert (<= 0.0 v3529))
(assert (<= 0.0 v3541))
(assert (<= 0.0 v3542))
(assert (<= 0.0 v3545))
(assert (<= 0.0 v3547))
(assert (<= 0.0 v3548))
(assert (<= 0.0 v3549))
(assert (<= 0.0 v3550))
(assert (<= 0.0 v3551))
(assert (<= 0.0 v3555))
(assert (<= 0.0 v3572))
(assert (<= 0.0 v3578))
(assert (<= 0.0 v3579))
(assert (<= 0.0 v3580))
(assert (<= 0.0 v3584))
(assert (<= 0.0 v3595))
(assert (<= 0.0 v3597))
(assert (<= 0.0 v3600))
(assert (<= 0.0 v3602))
(assert (<= 0.0 v3603))
(assert (<= 0.0 v3604))
(assert (<= 0.0 v3605))
(assert (<= 0.0 v3606))
(assert (<= 0.0 v3610))
(assert (<= 0.0 v3622))
(assert (<= 0.0 v3623))
(assert (<= 0.0 v3626))
(assert (<= 0.0 v3628))
(assert (<= 0.0 v3629))
(assert (<= 0.0 v3630))
(assert (<= 0.0 v3631))
(assert (<= 0.0 v3632))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3636)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3648)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3653)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3656)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3659)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3660)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3661)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3665)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3676)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3678)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3681)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3683)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3684)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3685)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3686)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3687)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3691)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3703)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3704)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3707)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3709)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3710)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3711)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3712)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3713)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3717)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3729)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3730)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3733)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3735)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3740)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3741)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3743)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3753)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3754)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3756)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3757)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3761)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3764)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3765)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3767)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3768)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3769)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3773)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3774)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3775)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3785)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3786)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
