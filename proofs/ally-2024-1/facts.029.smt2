; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v94_state_accelerated Bool)
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v2920 Real) ; indenture_trustee still owed after clause (1)
(declare-const v2930 Real) ; owner_trustee still owed after clause (2)
(declare-const v2942 Real) ; administrator still owed after clause (4)
(declare-const v2977 Real) ; asset_reviewer still owed after clause 2
(declare-const v2979 Real) ; review_costs still owed after clause 2
(declare-const v3079 Real) ; paid to reserve at clause 11
(declare-const v3106 Real) ; transition_costs still owed after clause 13
(declare-const v3127 Real) ; paid to owner_trustee at clause 14
(declare-const v3128 Real) ; paid to indenture_trustee at clause 14
(declare-const v3129 Real) ; paid to review_costs at clause 14
(declare-const v3130 Real) ; paid to administrator at clause 14
(declare-const v3131 Real) ; paid to asset_reviewer at clause 14
(declare-const v3133 Real) (assert (= v3133 (- v2930 v3127))) ; owner_trustee still owed after clause 14
(declare-const v3135 Real) (assert (= v3135 (- v2920 v3128))) ; indenture_trustee still owed after clause 14
(declare-const v3137 Real) (assert (= v3137 (- v2979 v3129))) ; review_costs still owed after clause 14
(declare-const v3139 Real) (assert (= v3139 (- v2942 v3130))) ; administrator still owed after clause 14
(declare-const v3141 Real) (assert (= v3141 (- v2977 v3131))) ; asset_reviewer still owed after clause 14
(declare-const v3157 Real) ; available after clause Rights Upon Event of Default, paragraph 8
(declare-const v3223 Real) ; a1.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3228 Real) ; a2.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3233 Real) ; a3.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3238 Real) ; a4.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3279 Real) ; b.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3307 Real) ; c.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3335 Real) ; d.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v3363 Real) ; a2.principal still owed after clause Payments of Principal (second)
(declare-const v3375 Real) ; a3.principal still owed after clause Payments of Principal (third)
(declare-const v3387 Real) ; a4.principal still owed after clause Payments of Principal (fourth)
(declare-const v3399 Real) ; b.principal still owed after clause Payments of Principal (fifth)
(declare-const v3411 Real) ; c.principal still owed after clause Payments of Principal (sixth)
(declare-const v3423 Real) ; d.principal still owed after clause Payments of Principal (seventh)
(declare-const v3665 Real) ; a1.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3673 Real) ; a2.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3681 Real) ; a3.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3689 Real) ; a4.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3701 Real) ; a2.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3705 Real) ; a3.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3709 Real) ; a4.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3718 Real) ; b.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3724 Real) ; b.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3729 Real) ; c.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3735 Real) ; c.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3740 Real) ; d.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v3746 Real) ; d.principal still owed after clause Priorities for Applications, paragraph 2
(declare-const v3813 Real)
(declare-const v3814 Real) (assert (= v3814 (ite v101 v3665 v3223)))
(declare-const v3817 Real) (assert (= v3817 (ite v101 v3701 v3363)))
(declare-const v3818 Real) (assert (= v3818 (ite v101 v3673 v3228)))
(declare-const v3821 Real) (assert (= v3821 (ite v101 v3705 v3375)))
(declare-const v3822 Real) (assert (= v3822 (ite v101 v3681 v3233)))
(declare-const v3825 Real) (assert (= v3825 (ite v101 v3709 v3387)))
(declare-const v3826 Real) (assert (= v3826 (ite v101 v3689 v3238)))
(declare-const v3829 Real) (assert (= v3829 (ite v101 v3724 v3399)))
(declare-const v3830 Real) (assert (= v3830 (ite v101 v3718 v3279)))
(declare-const v3833 Real) (assert (= v3833 (ite v101 v3735 v3411)))
(declare-const v3834 Real) (assert (= v3834 (ite v101 v3729 v3307)))
(declare-const v3837 Real) (assert (= v3837 (ite v101 v3746 v3423)))
(declare-const v3838 Real) (assert (= v3838 (ite v101 v3740 v3335)))
(declare-const v3877 Real) (assert (= v3877 (+ v3813 v3817)))
(declare-const v3878 Real) (assert (= v3878 (+ v3877 v3821)))
(declare-const v3879 Real) (assert (= v3879 (+ v3878 v3825)))
(declare-const v3880 Real) (assert (= v3880 (+ v3879 v3829)))
(declare-const v3881 Real) (assert (= v3881 (+ v3880 v3833)))
(declare-const v3882 Real) (assert (= v3882 (+ v3881 v3837))) ; notes_left
(define-fun v3883 () Bool (= v3882 0.0))
(declare-const v3890 Real) (assert (= v3890 (+ v3133 v3135)))
(declare-const v3891 Real) (assert (= v3891 (+ v3890 v3137)))
(declare-const v3892 Real) (assert (= v3892 (+ v3891 v3139)))
(declare-const v3893 Real) (assert (= v3893 (+ v3892 v3141)))
(declare-const v3895 Real) (assert (= v3895 (ite v3883 v3079 0.0)))
(declare-const v3896 Real) (assert (and (<= v3896 v3106) (<= v3896 v3895) (or (>= v3896 v3106) (>= v3896 v3895)))) ; paid to transition_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3898 Real) (assert (= v3898 (- v3106 v3896))) ; transition_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3899 Real) (assert (= v3899 (- v3895 v3896)))
(declare-const v3900 Real) (assert (and (<= v3900 v3893) (<= v3900 v3899) (or (>= v3900 v3893) (>= v3900 v3899))))
(declare-const v3907 Real) ; paid to owner_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3908 Real) ; paid to indenture_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3909 Real) ; paid to review_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3910 Real) ; paid to administrator at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3911 Real) ; paid to asset_reviewer at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3913 Real) (assert (= v3913 (- v3133 v3907))) ; owner_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3915 Real) (assert (= v3915 (- v3135 v3908))) ; indenture_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3917 Real) (assert (= v3917 (- v3137 v3909))) ; review_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3919 Real) (assert (= v3919 (- v3139 v3910))) ; administrator still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3921 Real) (assert (= v3921 (- v3141 v3911))) ; asset_reviewer still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3923 Real) (assert (= v3923 (+ v3896 v3900)))
(declare-const v3924 Real) (assert (= v3924 (- v3895 v3923))) ; paid to certificates at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v3925 Real) (assert (= v3925 (+ v3157 v3924)))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v3900 v3907 v3908 v3909 v3910 v3911 v3133 v3135 v3137 v3139 v3141))
(assert (pro_rata_share v3907 v3133 v3900 (+ v3133 v3135 v3137 v3139 v3141)))
(assert (pro_rata_share v3908 v3135 v3900 (+ v3133 v3135 v3137 v3139 v3141)))
(assert (pro_rata_share v3909 v3137 v3900 (+ v3133 v3135 v3137 v3139 v3141)))
(assert (pro_rata_share v3910 v3139 v3900 (+ v3133 v3135 v3137 v3139 v3141)))
(assert (pro_rata_share v3911 v3141 v3900 (+ v3133 v3135 v3137 v3139 v3141)))
; What is given.
(assert (or v94_state_accelerated (not v94_state_accelerated)))
(assert (<= 0.0 v2920))
(assert (<= v3128 v2920))
(assert (<= 0.0 v2930))
(assert (<= v3127 v2930))
(assert (<= 0.0 v2942))
(assert (<= v3130 v2942))
(assert (<= 0.0 v2977))
(assert (<= v3131 v2977))
(assert (<= 0.0 v2979))
(assert (<= v3129 v2979))
(assert (<= 0.0 v3079))
(assert (<= 0.0 v3106))
(assert (<= 0.0 v3127))
(assert (<= 0.0 v3128))
(assert (<= 0.0 v3129))
(assert (<= 0.0 v3130))
(assert (<= 0.0 v3131))
(assert (<= 0.0 v3133))
(assert (<= 0.0 v3135))
(assert (<= 0.0 v3137))
(assert (<= 0.0 v3139))
(assert (<= 0.0 v3141))
(assert (<= 0.0 v3157))
(assert (<= 0.0 v3223))
(assert (<= 0.0 v3228))
(assert (<= 0.0 v3233))
(assert (<= 0.0 v3238))
(assert (<= 0.0 v3279))
(assert (<= 0.0 v3307))
(assert (<= 0.0 v3335))
(assert (<= 0.0 v3363))
(assert (<= 0.0 v3375))
(assert (<= 0.0 v3387))
(assert (<= 0.0 v3399))
(assert (<= 0.0 v3411))
(assert (<= 0.0 v3423))
(assert (<= 0.0 v3665))
(assert (<= 0.0 v3673))
(assert (<= 0.0 v3681))
(assert (<= 0.0 v3689))
(assert (<= 0.0 v3701))
(assert (<= 0.0 v3705))
(assert (<= 0.0 v3709))
(assert (<= 0.0 v3718))
(assert (<= 0.0 v3724))
(assert (<= 0.0 v3729))
(assert (<= 0.0 v3735))
(assert (<= 0.0 v3740))
(assert (<= 0.0 v3746))
(assert (<= 0.0 v3813))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3814)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3817)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3818)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3821)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3822)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3825)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3826)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3829)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3830)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3833)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3834)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3837)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3838)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3877)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3878)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3879)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3880)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3881)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3882)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3890)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3891)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3892)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3893)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3895)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3896)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3898)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3899)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3900)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3907)))
(declare-const goal29 Bool) (assert (= goal29 (<= v3907 v3133)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3908)))
(declare-const goal31 Bool) (assert (= goal31 (<= v3908 v3135)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3909)))
(declare-const goal33 Bool) (assert (= goal33 (<= v3909 v3137)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3910)))
(declare-const goal35 Bool) (assert (= goal35 (<= v3910 v3139)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3911)))
(declare-const goal37 Bool) (assert (= goal37 (<= v3911 v3141)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v3913)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v3915)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v3917)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v3919)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v3921)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v3923)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v3924)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v3925)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45)))
(check-sat)
