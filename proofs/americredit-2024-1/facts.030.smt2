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
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; The values.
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
(declare-const v124 Real)
(define-fun v138 () Bool (<= 742071.0 v124)) ; e.matured
(declare-const v1014 Real) ; notes
(declare-const v1097 Real) ; pool_principal
(declare-const v1294 Real) (assert (= v1294 (+ v79_state_a2a v83_state_a2b))) ; due at clause (bullet 2)
(define-fun v3107 () Bool (<= 0.0 v42_input_pool_end))
(declare-const v3125 Real) ; trustee.due
(declare-const v3126 Real) ; owner_trustee.due
(declare-const v3127 Real) ; asset_reviewer.due
(declare-const v3228 Real) ; paid to trustee at clause 2
(declare-const v3229 Real) (assert (= v3229 (- v3125 v3228))) ; trustee still owed after clause 2
(declare-const v3234 Real) ; paid to owner_trustee at clause 2
(declare-const v3235 Real) (assert (= v3235 (- v3126 v3234))) ; owner_trustee still owed after clause 2
(declare-const v3240 Real) ; paid to asset_reviewer at clause 2
(declare-const v3241 Real) (assert (= v3241 (- v3127 v3240))) ; asset_reviewer still owed after clause 2
(declare-const v3661 Real) ; available after clause 15
(declare-const v3665 Real) ; reserve after clause 15
(declare-const v3683 Real) ; paid to principal at clause 16
(declare-const v3684 Real) ; principal after clause 16
(declare-const v3685 Real)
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
(define-fun v3787 () Bool (< v3786 v3785)) ; reserve_in_surplus
(declare-const v3788 Real) (assert (= v3788 (- v3786 v3757)))
(declare-const v3789 Real) (assert (and (>= v3789 v3788) (>= v3789 0.0) (or (<= v3789 v3788) (<= v3789 0.0)))) ; accelerated_amount
(declare-const v3790 Real) (assert (= v3790 (- v3786 v3789)))
(declare-const v3792 Real) (assert (= v3792 (ite v3787 v3790 v3786)))
(declare-const v3793 Real) (assert (and (<= v3793 (/ 65843083453.0 5000.0)) (<= v3793 v3792) (or (>= v3793 (/ 65843083453.0 5000.0)) (>= v3793 v3792)))) ; reserve_target
(declare-const v3796 Real) (assert (= v3796 (- v3793 v3743)))
(declare-const v3797 Real) (assert (and (>= v3797 v3796) (>= v3797 0.0) (or (<= v3797 v3796) (<= v3797 0.0)))) ; due at clause 19
(declare-const v3799 Real) (assert (and (<= v3799 v3797) (<= v3799 v3775) (or (>= v3799 v3797) (>= v3799 v3775)))) ; paid to reserve at clause 19
(declare-const v3801 Real) (assert (= v3801 (- v3775 v3799))) ; available after clause 19
(declare-const v3814 Real) (assert (and (<= v3814 v3789) (<= v3814 v3801) (or (>= v3814 v3789) (>= v3814 v3801)))) ; paid to principal at clause 20
(declare-const v3815 Real) (assert (= v3815 (+ v3774 v3814))) ; principal after clause 20
(declare-const v3816 Real) (assert (= v3816 (- v3801 v3814))) ; available after clause 20
(declare-const v3829 Real) (assert (= v3829 (+ v3229 v3235)))
(declare-const v3830 Real) (assert (= v3830 (+ v3829 v3241))) ; due at clause 21
(declare-const v3831 Real) (assert (and (<= v3831 v3830) (<= v3831 v3816) (or (>= v3831 v3830) (>= v3831 v3816)))) ; paid at clause 21
(declare-const v3836 Real) ; paid to trustee at clause 21
(declare-const v3837 Real) ; paid to owner_trustee at clause 21
(declare-const v3838 Real) ; paid to asset_reviewer at clause 21
(declare-const v3840 Real) (assert (= v3840 (- v3229 v3836))) ; trustee still owed after clause 21
(declare-const v3842 Real) (assert (= v3842 (- v3235 v3837))) ; owner_trustee still owed after clause 21
(declare-const v3844 Real) (assert (= v3844 (- v3241 v3838))) ; asset_reviewer still owed after clause 21
(declare-const v3845 Real) (assert (= v3845 (- v3816 v3831))) ; available after clause 21
(declare-const v3868 Real) (assert (and (<= v3868 v75_state_a1) (<= v3868 v3815) (or (>= v3868 v75_state_a1) (>= v3868 v3815)))) ; paid to a1.principal at clause (bullet 1)
(declare-const v3870 Real) (assert (= v3870 (- v75_state_a1 v3868))) ; a1.principal still owed after clause (bullet 1)
(declare-const v3871 Real) (assert (= v3871 (- v3815 v3868))) ; principal after clause (bullet 1)
(declare-const v3880 Real) (assert (and (<= v3880 v1294) (<= v3880 v3871) (or (>= v3880 v1294) (>= v3880 v3871)))) ; paid at clause (bullet 2)
(declare-const v3884 Real) ; paid to a2a.principal at clause (bullet 2)
(declare-const v3885 Real) ; paid to a2b.principal at clause (bullet 2)
(declare-const v3887 Real) (assert (= v3887 (- v79_state_a2a v3884))) ; a2a.principal still owed after clause (bullet 2)
(declare-const v3889 Real) (assert (= v3889 (- v83_state_a2b v3885))) ; a2b.principal still owed after clause (bullet 2)
(declare-const v3890 Real) (assert (= v3890 (- v3871 v3880))) ; principal after clause (bullet 2)
(declare-const v3904 Real) (assert (and (<= v3904 v87_state_a3) (<= v3904 v3890) (or (>= v3904 v87_state_a3) (>= v3904 v3890)))) ; paid to a3.principal at clause (bullet 3)
(declare-const v3906 Real) (assert (= v3906 (- v87_state_a3 v3904))) ; a3.principal still owed after clause (bullet 3)
(declare-const v3907 Real) (assert (= v3907 (- v3890 v3904))) ; principal after clause (bullet 3)
(declare-const v3916 Real) (assert (and (<= v3916 v91_state_b) (<= v3916 v3907) (or (>= v3916 v91_state_b) (>= v3916 v3907)))) ; paid to b.principal at clause (bullet 4)
(declare-const v3918 Real) (assert (= v3918 (- v91_state_b v3916))) ; b.principal still owed after clause (bullet 4)
(declare-const v3919 Real) (assert (= v3919 (- v3907 v3916))) ; principal after clause (bullet 4)
(declare-const v3928 Real) (assert (and (<= v3928 v95_state_c) (<= v3928 v3919) (or (>= v3928 v95_state_c) (>= v3928 v3919)))) ; paid to c.principal at clause (bullet 5)
(declare-const v3930 Real) (assert (= v3930 (- v95_state_c v3928))) ; c.principal still owed after clause (bullet 5)
(declare-const v3931 Real) (assert (= v3931 (- v3919 v3928))) ; principal after clause (bullet 5)
(declare-const v3940 Real) (assert (and (<= v3940 v99_state_d) (<= v3940 v3931) (or (>= v3940 v99_state_d) (>= v3940 v3931)))) ; paid to d.principal at clause (bullet 6)
(declare-const v3942 Real) (assert (= v3942 (- v99_state_d v3940))) ; d.principal still owed after clause (bullet 6)
(declare-const v3943 Real) (assert (= v3943 (- v3931 v3940))) ; principal after clause (bullet 6)
(declare-const v3952 Real) (assert (and (<= v3952 v103_state_e) (<= v3952 v3943) (or (>= v3952 v103_state_e) (>= v3952 v3943)))) ; paid to e.principal at clause (bullet 7)
; What is known of products, splits and rounding.
(assert (shares_sum_3 v3831 v3836 v3837 v3838 v3229 v3235 v3241))
(assert (pro_rata_share v3836 v3229 v3831 (+ v3229 v3235 v3241)))
(assert (pro_rata_share v3837 v3235 v3831 (+ v3229 v3235 v3241)))
(assert (pro_rata_share v3838 v3241 v3831 (+ v3229 v3235 v3241)))
(assert (shares_sum_2 v3880 v3884 v3885 v79_state_a2a v83_state_a2b))
(assert (pro_rata_share v3884 v79_state_a2a v3880 (+ v79_state_a2a v83_state_a2b)))
(assert (pro_rata_share v3885 v83_state_a2b v3880 (+ v79_state_a2a v83_state_a2b)))
; What is given.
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
(assert (<= 0.0 v1014))
(assert (<= 0.0 v1097))
(assert (<= 0.0 v1294))
(assert (<= 0.0 v3125))
(assert (<= 0.0 v3126))
(assert (<= 0.0 v3127))
(assert (<= 0.0 v3228))
(assert (<= 0.0 v3229))
(assert (<= 0.0 v3234))
(assert (<= 0.0 v3235))
(assert (<= 0.0 v3240))
(assert (<= 0.0 v3241))
(assert (<= 0.0 v3661))
(assert (<= 0.0 v3665))
(assert (<= 0.0 v3683))
(assert (<= 0.0 v3684))
(assert (<= 0.0 v3685))
(assert (<= 0.0 v3686))
(assert (<= 0.0 v3687))
(assert (<= 0.0 v3691))
(assert (<= 0.0 v3703))
(assert (<= 0.0 v3704))
(assert (<= 0.0 v3707))
(assert (<= 0.0 v3709))
(assert (<= 0.0 v3710))
(assert (<= 0.0 v3711))
(assert (<= 0.0 v3712))
(assert (<= 0.0 v3713))
(assert (<= 0.0 v3717))
(assert (<= 0.0 v3729))
(assert (<= 0.0 v3730))
(assert (<= 0.0 v3733))
(assert (<= 0.0 v3735))
(assert (<= 0.0 v3740))
(assert (<= 0.0 v3741))
(assert (<= 0.0 v3743))
(assert (<= 0.0 v3753))
(assert (<= 0.0 v3754))
(assert (<= 0.0 v3756))
(assert (<= 0.0 v3757))
(assert (<= 0.0 v3761))
(assert (<= 0.0 v3764))
(assert (<= 0.0 v3765))
(assert (<= 0.0 v3767))
(assert (<= 0.0 v3768))
(assert (<= 0.0 v3769))
(assert (<= 0.0 v3773))
(assert (<= 0.0 v3774))
(assert (<= 0.0 v3775))
(assert (<= 0.0 v3785))
(assert (<= 0.0 v3786))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3789)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3790)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3792)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3793)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3796)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3797)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3799)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3801)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3814)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3815)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3816)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3829)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3830)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3831)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3836)))
(declare-const goal15 Bool) (assert (= goal15 (<= v3836 v3229)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3837)))
(declare-const goal17 Bool) (assert (= goal17 (<= v3837 v3235)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3838)))
(declare-const goal19 Bool) (assert (= goal19 (<= v3838 v3241)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3840)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3842)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3844)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3845)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3868)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3870)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3871)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3880)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3884)))
(declare-const goal29 Bool) (assert (= goal29 (<= v3884 v79_state_a2a)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3885)))
(declare-const goal31 Bool) (assert (= goal31 (<= v3885 v83_state_a2b)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3887)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3889)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3890)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3904)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3906)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3907)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3916)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3918)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3919)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3928)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3930)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3931)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3940)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3942)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v3943)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v3952)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
