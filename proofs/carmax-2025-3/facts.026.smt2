; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; The values.
(declare-const v8_calendar_new_year Bool)
(declare-const v18_input_finance_charge_collections Real)
(declare-const v19_input_principal_collections Real)
(declare-const v20_input_account_interest Real)
(declare-const v21_input_servicer_advances Real)
(declare-const v22_input_reserve_earnings Real)
(declare-const v23_input_pool_begin Real)
(declare-const v24_input_pool_end Real)
(declare-const v28_input_unrecoverable_advances_due Real)
(declare-const v29_input_successor_servicer_due Real)
(declare-const v32_input_asset_reviewer_due Real)
(declare-const v34_input_servicer_replaced Bool)
(declare-const v37_state_reserve Real)
(declare-const v38_state_transition_cap_used Real)
(declare-const v39_state_review_cap_used Real)
(declare-const v41_state_servicer_arrears Real)
(declare-const v43_state_advances_arrears Real)
(declare-const v45_state_successor_servicer_arrears Real)
(declare-const v51_state_asset_reviewer_arrears Real)
(declare-const v56_state_a1_interest_arrears Real)
(declare-const v60_state_a2a_interest_arrears Real)
(declare-const v64_state_a2b_interest_arrears Real)
(declare-const v68_state_a3_interest_arrears Real)
(declare-const v72_state_a4_interest_arrears Real)
(declare-const v89 Real) (assert (= v89 (+ v18_input_finance_charge_collections v19_input_principal_collections)))
(declare-const v90 Real) (assert (= v90 (+ v89 v20_input_account_interest)))
(declare-const v91 Real) (assert (= v91 (+ v90 v21_input_servicer_advances))) ; available before the first step
(declare-const v92 Real) (assert (= v92 (+ v37_state_reserve v22_input_reserve_earnings))) ; reserve before the first step
(declare-const v110 Real) (assert (= v110 (ite v8_calendar_new_year 0.0 v39_state_review_cap_used)))
(declare-const v111 Real) (assert (= v111 (* (/ 1.0 100.0) v23_input_pool_begin)))
(declare-const v113 Real) (assert (= v113 (* (/ 1.0 12.0) v111))) ; servicer.accrued
(declare-const v249 Real) (assert (= v249 (ite v34_input_servicer_replaced v92 0.0)))
(declare-const v264 Real) (assert (= v264 (- 175000.0 v38_state_transition_cap_used)))
(declare-const v265 Real) (assert (and (>= v265 v264) (>= v265 0.0) (or (<= v265 v264) (<= v265 0.0))))
(declare-const v269 Real) (assert (= v269 (- 175000.0 v110)))
(declare-const v270 Real) (assert (and (>= v270 v269) (>= v270 0.0) (or (<= v270 v269) (<= v270 0.0))))
(declare-const v575 Real) ; class_a
(declare-const v590 Real) ; class_a_matured
(define-fun v3575 () Bool (<= 0.0 v18_input_finance_charge_collections))
(define-fun v3576 () Bool (<= 0.0 v19_input_principal_collections))
(define-fun v3577 () Bool (<= 0.0 v20_input_account_interest))
(define-fun v3578 () Bool (<= 0.0 v21_input_servicer_advances))
(define-fun v3579 () Bool (<= 0.0 v22_input_reserve_earnings))
(define-fun v3580 () Bool (<= 0.0 v23_input_pool_begin))
(define-fun v3581 () Bool (<= 0.0 v24_input_pool_end))
(define-fun v3591 () Bool (<= 0.0 v28_input_unrecoverable_advances_due))
(define-fun v3592 () Bool (<= 0.0 v29_input_successor_servicer_due))
(define-fun v3595 () Bool (<= 0.0 v32_input_asset_reviewer_due))
(declare-const v3598 Real) (assert (= v3598 (+ v113 v41_state_servicer_arrears))) ; servicer.due
(declare-const v3599 Real) (assert (= v3599 (+ v28_input_unrecoverable_advances_due v43_state_advances_arrears))) ; advances.due
(declare-const v3600 Real) (assert (= v3600 (+ v29_input_successor_servicer_due v45_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v3603 Real) (assert (= v3603 (+ v32_input_asset_reviewer_due v51_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v3605 Real) ; a1.interest.accrued
(declare-const v3607 Real) (assert (= v3607 (+ v3605 v56_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v3608 Real) ; a2a.interest.accrued
(declare-const v3610 Real) (assert (= v3610 (+ v3608 v60_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v3611 Real) ; a2b.interest.accrued
(declare-const v3613 Real) (assert (= v3613 (+ v3611 v64_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v3614 Real) ; a3.interest.accrued
(declare-const v3616 Real) (assert (= v3616 (+ v3614 v68_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v3617 Real) ; a4.interest.accrued
(declare-const v3619 Real) (assert (= v3619 (+ v3617 v72_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v3622 Real) ; b.interest.due
(declare-const v3630 Real) (assert (and (<= v3630 v3598) (<= v3630 v91) (or (>= v3630 v3598) (>= v3630 v91)))) ; paid to servicer at clause 1
(declare-const v3631 Real) (assert (= v3631 (- v3598 v3630))) ; servicer still owed after clause 1
(declare-const v3632 Real) (assert (= v3632 (- v91 v3630)))
(declare-const v3633 Real) (assert (and (<= v3633 v3599) (<= v3633 v3632) (or (>= v3633 v3599) (>= v3633 v3632)))) ; paid to advances at clause 1
(declare-const v3636 Real) (assert (= v3636 (+ v3630 v3633))) ; paid at clause 1
(declare-const v3637 Real) (assert (= v3637 (- v91 v3636))) ; available after clause 1
(declare-const v3657 Real) (assert (and (<= v3657 v3631) (<= v3657 v249) (or (>= v3657 v3631) (>= v3657 v249)))) ; paid to servicer at clause D6
(declare-const v3660 Real) (assert (= v3660 (- v92 v3657))) ; reserve after clause D6
(declare-const v3669 Real) (assert (= v3669 (+ v3637 v3660)))
(declare-const v3670 Real) (assert (and (<= v3670 v3600) (<= v3670 v265) (or (>= v3670 v3600) (>= v3670 v265))))
(declare-const v3673 Real) (assert (and (<= v3673 v3603) (<= v3673 v270) (or (>= v3673 v3603) (>= v3673 v270))))
(declare-const v3676 Real) (assert (= v3676 (+ v3670 v3673))) ; due at clause 2
(declare-const v3677 Real) (assert (and (<= v3677 v3676) (<= v3677 v3669) (or (>= v3677 v3676) (>= v3677 v3669))))
(declare-const v3681 Real)
(declare-const v3682 Real)
(declare-const v3683 Real) (assert (and (<= v3683 v265) (<= v3683 v3681) (or (>= v3683 v265) (>= v3683 v3681))))
(declare-const v3684 Real) (assert (and (<= v3684 v3600) (<= v3684 v3683) (or (>= v3684 v3600) (>= v3684 v3683)))) ; paid to successor_servicer at clause 2
(declare-const v3687 Real) (assert (= v3687 (- v3681 v3684)))
(declare-const v3688 Real) (assert (= v3688 (- v3677 v3687)))
(declare-const v3689 Real) (assert (and (<= v3689 v270) (<= v3689 v3682) (or (>= v3689 v270) (>= v3689 v3682))))
(declare-const v3690 Real) (assert (and (<= v3690 v3603) (<= v3690 v3689) (or (>= v3690 v3603) (>= v3690 v3689)))) ; paid to asset_reviewer at clause 2
(declare-const v3691 Real) (assert (= v3691 (- v3603 v3690))) ; asset_reviewer still owed after clause 2
(declare-const v3693 Real) (assert (= v3693 (- v3682 v3690)))
(declare-const v3694 Real) (assert (= v3694 (- v3688 v3693))) ; paid at clause 2
(declare-const v3695 Real) (assert (and (<= v3695 v3694) (<= v3695 v3637) (or (>= v3695 v3694) (>= v3695 v3637))))
(declare-const v3696 Real) (assert (= v3696 (- v3694 v3695)))
(declare-const v3697 Real) (assert (= v3697 (- v3637 v3695))) ; available after clause 2
(declare-const v3701 Real) (assert (= v3701 (- v3660 v3696))) ; reserve after clause 2
(declare-const v3719 Real) (assert (= v3719 (+ v3697 v3701)))
(declare-const v3740 Real) (assert (= v3740 (+ v3607 v3610)))
(declare-const v3741 Real) (assert (= v3741 (+ v3740 v3613)))
(declare-const v3742 Real) (assert (= v3742 (+ v3741 v3616)))
(declare-const v3743 Real) (assert (= v3743 (+ v3742 v3619))) ; due at clause 3
(declare-const v3744 Real) (assert (and (<= v3744 v3743) (<= v3744 v3719) (or (>= v3744 v3743) (>= v3744 v3719)))) ; paid at clause 3
(declare-const v3751 Real) ; paid to a1.interest at clause 3
(declare-const v3752 Real) ; paid to a2a.interest at clause 3
(declare-const v3753 Real) ; paid to a2b.interest at clause 3
(declare-const v3754 Real) ; paid to a3.interest at clause 3
(declare-const v3755 Real) ; paid to a4.interest at clause 3
(declare-const v3758 Real) (assert (= v3758 (- v3607 v3751))) ; a1.interest still owed after clause 3
(declare-const v3763 Real) (assert (= v3763 (- v3610 v3752))) ; a2a.interest still owed after clause 3
(declare-const v3768 Real) (assert (= v3768 (- v3613 v3753))) ; a2b.interest still owed after clause 3
(declare-const v3773 Real) (assert (= v3773 (- v3616 v3754))) ; a3.interest still owed after clause 3
(declare-const v3778 Real) (assert (= v3778 (- v3619 v3755))) ; a4.interest still owed after clause 3
(declare-const v3781 Real) (assert (and (<= v3781 v3744) (<= v3781 v3697) (or (>= v3781 v3744) (>= v3781 v3697))))
(declare-const v3782 Real) (assert (= v3782 (- v3744 v3781)))
(declare-const v3783 Real) (assert (= v3783 (- v3697 v3781))) ; available after clause 3
(declare-const v3787 Real) (assert (= v3787 (- v3701 v3782))) ; reserve after clause 3
(declare-const v3817 Real) (assert (= v3817 (- v575 v24_input_pool_end)))
(declare-const v3818 Real) (assert (and (>= v3818 v3817) (>= v3818 v590) (or (<= v3818 v3817) (<= v3818 v590)))) ; due at clause 4
(declare-const v3821 Real) (assert (= v3821 (+ v3783 v3787)))
(declare-const v3822 Real) (assert (and (<= v3822 v3818) (<= v3822 v3821) (or (>= v3822 v3818) (>= v3822 v3821)))) ; paid to principal at clause 4
(declare-const v3823 Real) (assert (and (<= v3823 v3822) (<= v3823 v3783) (or (>= v3823 v3822) (>= v3823 v3783))))
(declare-const v3824 Real) (assert (= v3824 (- v3822 v3823)))
(declare-const v3825 Real) (assert (= v3825 (- v3783 v3823))) ; available after clause 4
(declare-const v3829 Real) (assert (= v3829 (- v3787 v3824))) ; reserve after clause 4
(declare-const v3841 Real) (assert (= v3841 (+ v3825 v3829)))
(declare-const v3846 Real) (assert (and (<= v3846 v3622) (<= v3846 v3841) (or (>= v3846 v3622) (>= v3846 v3841)))) ; paid to b.interest at clause 5
(declare-const v3849 Real) (assert (= v3849 (- v3622 v3846))) ; b.interest still owed after clause 5
(declare-const v3852 Real) (assert (and (<= v3852 v3846) (<= v3852 v3825) (or (>= v3852 v3846) (>= v3852 v3825))))
(declare-const v3853 Real) (assert (= v3853 (- v3846 v3852)))
(declare-const v3854 Real) (assert (= v3854 (- v3825 v3852))) ; available after clause 5
; What is known of products, splits and rounding.
(assert (shares_sum_2 v3677 v3681 v3682 v3670 v3673))
(assert (pro_rata_share v3681 v3670 v3677 (+ v3670 v3673)))
(assert (pro_rata_share v3682 v3673 v3677 (+ v3670 v3673)))
(assert (shares_sum_5 v3744 v3751 v3752 v3753 v3754 v3755 v3607 v3610 v3613 v3616 v3619))
(assert (pro_rata_share v3751 v3607 v3744 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v3752 v3610 v3744 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v3753 v3613 v3744 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v3754 v3616 v3744 (+ v3607 v3610 v3613 v3616 v3619)))
(assert (pro_rata_share v3755 v3619 v3744 (+ v3607 v3610 v3613 v3616 v3619)))
; What is given.
(assert v3575)
(assert v3576)
(assert v3577)
(assert v3578)
(assert v3579)
(assert v3580)
(assert v3581)
(assert v3591)
(assert v3592)
(assert v3595)
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v38_state_transition_cap_used))
(assert (<= 0.0 v39_state_review_cap_used))
(assert (<= 0.0 v41_state_servicer_arrears))
(assert (<= 0.0 v43_state_advances_arrears))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v60_state_a2a_interest_arrears))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v18_input_finance_charge_collections))
(assert (<= 0.0 v19_input_principal_collections))
(assert (<= 0.0 v20_input_account_interest))
(assert (<= 0.0 v21_input_servicer_advances))
(assert (<= 0.0 v22_input_reserve_earnings))
(assert (<= 0.0 v23_input_pool_begin))
(assert (<= 0.0 v24_input_pool_end))
(assert (<= 0.0 v28_input_unrecoverable_advances_due))
(assert (<= 0.0 v29_input_successor_servicer_due))
(assert (<= 0.0 v32_input_asset_reviewer_due))
(assert (<= 0.0 v37_state_reserve))
(assert (<= 0.0 v38_state_transition_cap_used))
(assert (<= 0.0 v39_state_review_cap_used))
(assert (<= 0.0 v41_state_servicer_arrears))
(assert (<= 0.0 v43_state_advances_arrears))
(assert (<= 0.0 v45_state_successor_servicer_arrears))
(assert (<= 0.0 v51_state_asset_reviewer_arrears))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v60_state_a2a_interest_arrears))
(assert (<= 0.0 v64_state_a2b_interest_arrears))
(assert (<= 0.0 v68_state_a3_interest_arrears))
(assert (<= 0.0 v72_state_a4_interest_arrears))
(assert (<= 0.0 v89))
(assert (<= 0.0 v90))
(assert (<= 0.0 v91))
(assert (<= 0.0 v92))
(assert (<= 0.0 v110))
(assert (<= 0.0 v111))
(assert (<= 0.0 v113))
(assert (<= 0.0 v249))
(assert (<= 0.0 v265))
(assert (<= 0.0 v270))
(assert (<= 0.0 v575))
(assert (<= 0.0 v590))
(assert (<= 0.0 v3598))
(assert (<= 0.0 v3599))
(assert (<= 0.0 v3600))
(assert (<= 0.0 v3603))
(assert (<= 0.0 v3605))
(assert (<= 0.0 v3607))
(assert (<= 0.0 v3608))
(assert (<= 0.0 v3610))
(assert (<= 0.0 v3611))
(assert (<= 0.0 v3613))
(assert (<= 0.0 v3614))
(assert (<= 0.0 v3616))
(assert (<= 0.0 v3617))
(assert (<= 0.0 v3619))
(assert (<= 0.0 v3622))
(assert (<= 0.0 v3630))
(assert (<= 0.0 v3631))
(assert (<= 0.0 v3632))
(assert (<= 0.0 v3633))
(assert (<= 0.0 v3636))
(assert (<= 0.0 v3637))
(assert (<= 0.0 v3657))
(assert (<= 0.0 v3660))
(assert (<= 0.0 v3669))
(assert (<= 0.0 v3670))
(assert (<= v3681 v3670))
(assert (<= 0.0 v3673))
(assert (<= v3682 v3673))
(assert (<= 0.0 v3676))
(assert (<= 0.0 v3677))
(assert (<= 0.0 v3681))
(assert (<= 0.0 v3682))
(assert (<= 0.0 v3683))
(assert (<= 0.0 v3684))
(assert (<= 0.0 v3687))
(assert (<= v3687 0.0))
(assert (<= 0.0 v3688))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3689)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3690)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3691)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3693)))
(declare-const goal4 Bool) (assert (= goal4 (<= v3693 0.0)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3694)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3695)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3696)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3697)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3701)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3719)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3740)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3741)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3742)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3743)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3744)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3751)))
(declare-const goal17 Bool) (assert (= goal17 (<= v3751 v3607)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3752)))
(declare-const goal19 Bool) (assert (= goal19 (<= v3752 v3610)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3753)))
(declare-const goal21 Bool) (assert (= goal21 (<= v3753 v3613)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3754)))
(declare-const goal23 Bool) (assert (= goal23 (<= v3754 v3616)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3755)))
(declare-const goal25 Bool) (assert (= goal25 (<= v3755 v3619)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3758)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3763)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3768)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3773)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3778)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3781)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3782)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3783)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3787)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3818)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3821)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3822)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3823)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3824)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3825)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3829)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3841)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3846)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3849)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3852)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3853)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3854)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
