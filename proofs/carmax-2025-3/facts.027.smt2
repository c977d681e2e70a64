; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v24_input_pool_end Real)
(declare-const v94 Real)
(define-fun v104 () Bool (<= 741518.0 v94)) ; b.matured
(define-fun v106 () Bool (<= 741547.0 v94)) ; c.matured
(define-fun v108 () Bool (<= 741945.0 v94)) ; d.matured
(declare-const v575 Real) ; class_a
(declare-const v590 Real) ; class_a_matured
(declare-const v642 Real) ; through_b
(declare-const v700 Real) ; through_c
(declare-const v759 Real) ; notes
(define-fun v3581 () Bool (<= 0.0 v24_input_pool_end))
(declare-const v3622 Real) ; b.interest.due
(declare-const v3625 Real) ; c.interest.due
(declare-const v3628 Real) ; d.interest.due
(declare-const v3697 Real) ; available after clause 2
(declare-const v3701 Real) ; reserve after clause 2
(declare-const v3744 Real) ; paid at clause 3
(declare-const v3781 Real)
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
(declare-const v3852 Real) (assert (and (<= v3852 v3846) (<= v3852 v3825) (or (>= v3852 v3846) (>= v3852 v3825))))
(declare-const v3853 Real) (assert (= v3853 (- v3846 v3852)))
(declare-const v3854 Real) (assert (= v3854 (- v3825 v3852))) ; available after clause 5
(declare-const v3858 Real) (assert (= v3858 (- v3829 v3853))) ; reserve after clause 5
(declare-const v3869 Real) (assert (= v3869 (- v642 v24_input_pool_end)))
(declare-const v3870 Real) (assert (= v3870 (ite v104 v642 v3869)))
(declare-const v3871 Real) (assert (= v3871 (- v3870 v3818)))
(declare-const v3872 Real) (assert (and (>= v3872 v3871) (>= v3872 0.0) (or (<= v3872 v3871) (<= v3872 0.0)))) ; due at clause 6
(declare-const v3875 Real) (assert (= v3875 (+ v3854 v3858)))
(declare-const v3877 Real) (assert (and (<= v3877 v3872) (<= v3877 v3875) (or (>= v3877 v3872) (>= v3877 v3875)))) ; paid to principal at clause 6
(declare-const v3878 Real) (assert (= v3878 (+ v3822 v3877))) ; principal after clause 6
(declare-const v3879 Real) (assert (and (<= v3879 v3877) (<= v3879 v3854) (or (>= v3879 v3877) (>= v3879 v3854))))
(declare-const v3880 Real) (assert (= v3880 (- v3877 v3879)))
(declare-const v3881 Real) (assert (= v3881 (- v3854 v3879))) ; available after clause 6
(declare-const v3885 Real) (assert (= v3885 (- v3858 v3880))) ; reserve after clause 6
(declare-const v3897 Real) (assert (= v3897 (+ v3881 v3885)))
(declare-const v3902 Real) (assert (and (<= v3902 v3625) (<= v3902 v3897) (or (>= v3902 v3625) (>= v3902 v3897)))) ; paid to c.interest at clause 7
(declare-const v3905 Real) (assert (= v3905 (- v3625 v3902))) ; c.interest still owed after clause 7
(declare-const v3908 Real) (assert (and (<= v3908 v3902) (<= v3908 v3881) (or (>= v3908 v3902) (>= v3908 v3881))))
(declare-const v3909 Real) (assert (= v3909 (- v3902 v3908)))
(declare-const v3910 Real) (assert (= v3910 (- v3881 v3908))) ; available after clause 7
(declare-const v3914 Real) (assert (= v3914 (- v3885 v3909))) ; reserve after clause 7
(declare-const v3925 Real) (assert (= v3925 (- v700 v24_input_pool_end)))
(declare-const v3926 Real) (assert (= v3926 (ite v106 v700 v3925)))
(declare-const v3927 Real) (assert (= v3927 (- v3926 v3818)))
(declare-const v3928 Real) (assert (= v3928 (- v3927 v3872)))
(declare-const v3929 Real) (assert (and (>= v3929 v3928) (>= v3929 0.0) (or (<= v3929 v3928) (<= v3929 0.0)))) ; due at clause 8
(declare-const v3932 Real) (assert (= v3932 (+ v3910 v3914)))
(declare-const v3934 Real) (assert (and (<= v3934 v3929) (<= v3934 v3932) (or (>= v3934 v3929) (>= v3934 v3932)))) ; paid to principal at clause 8
(declare-const v3935 Real) (assert (= v3935 (+ v3878 v3934))) ; principal after clause 8
(declare-const v3936 Real) (assert (and (<= v3936 v3934) (<= v3936 v3910) (or (>= v3936 v3934) (>= v3936 v3910))))
(declare-const v3937 Real) (assert (= v3937 (- v3934 v3936)))
(declare-const v3938 Real) (assert (= v3938 (- v3910 v3936))) ; available after clause 8
(declare-const v3942 Real) (assert (= v3942 (- v3914 v3937))) ; reserve after clause 8
(declare-const v3954 Real) (assert (= v3954 (+ v3938 v3942)))
(declare-const v3959 Real) (assert (and (<= v3959 v3628) (<= v3959 v3954) (or (>= v3959 v3628) (>= v3959 v3954)))) ; paid to d.interest at clause 9
(declare-const v3962 Real) (assert (= v3962 (- v3628 v3959))) ; d.interest still owed after clause 9
(declare-const v3965 Real) (assert (and (<= v3965 v3959) (<= v3965 v3938) (or (>= v3965 v3959) (>= v3965 v3938))))
(declare-const v3966 Real) (assert (= v3966 (- v3959 v3965)))
(declare-const v3967 Real) (assert (= v3967 (- v3938 v3965))) ; available after clause 9
(declare-const v3971 Real) (assert (= v3971 (- v3942 v3966))) ; reserve after clause 9
(declare-const v3982 Real) (assert (= v3982 (- v759 v24_input_pool_end)))
(declare-const v3983 Real) (assert (= v3983 (ite v108 v759 v3982)))
(declare-const v3984 Real) (assert (= v3984 (- v3983 v3818)))
(declare-const v3985 Real) (assert (= v3985 (- v3984 v3872)))
(declare-const v3986 Real) (assert (= v3986 (- v3985 v3929)))
(declare-const v3987 Real) (assert (and (>= v3987 v3986) (>= v3987 0.0) (or (<= v3987 v3986) (<= v3987 0.0)))) ; due at clause 10
(declare-const v3990 Real) (assert (= v3990 (+ v3967 v3971)))
(declare-const v3992 Real) (assert (and (<= v3992 v3987) (<= v3992 v3990) (or (>= v3992 v3987) (>= v3992 v3990)))) ; paid to principal at clause 10
(declare-const v3993 Real) (assert (= v3993 (+ v3935 v3992))) ; principal after clause 10
(declare-const v3994 Real) (assert (and (<= v3994 v3992) (<= v3994 v3967) (or (>= v3994 v3992) (>= v3994 v3967))))
(declare-const v3995 Real) (assert (= v3995 (- v3992 v3994)))
(declare-const v3996 Real) (assert (= v3996 (- v3967 v3994))) ; available after clause 10
(declare-const v4000 Real) (assert (= v4000 (- v3971 v3995))) ; reserve after clause 10
(declare-const v4012 Real)
(declare-const v4013 Real) (assert (and (>= v4013 v4012) (>= v4013 0.0) (or (<= v4013 v4012) (<= v4013 0.0)))) ; due at clause 11
(declare-const v4016 Real) (assert (and (<= v4016 v4013) (<= v4016 v3996) (or (>= v4016 v4013) (>= v4016 v3996)))) ; paid to reserve at clause 11
(declare-const v4017 Real) (assert (= v4017 (+ v4000 v4016))) ; reserve after clause 11
(declare-const v4019 Real) (assert (= v4019 (- v3996 v4016))) ; available after clause 11
(declare-const v4029 Real) (assert (= v4029 (+ v759 (/ 72864946627.0 10000.0))))
(declare-const v4032 Real) (assert (= v4032 (+ v3818 v3872)))
(declare-const v4033 Real) (assert (= v4033 (+ v4032 v3929)))
(declare-const v4034 Real) (assert (= v4034 (+ v4033 v3987))) ; parity_principal
(declare-const v4035 Real)
(declare-const v4036 Real) (assert (and (>= v4036 v4035) (>= v4036 0.0) (or (<= v4036 v4035) (<= v4036 0.0)))) ; due at clause 12
; What is given.
(assert v3581)
(assert (<= 0.0 v24_input_pool_end))
(assert (<= 0.0 v94))
(assert (<= 0.0 v575))
(assert (<= 0.0 v590))
(assert (<= 0.0 v642))
(assert (<= 0.0 v700))
(assert (<= 0.0 v759))
(assert (<= 0.0 v3622))
(assert (<= 0.0 v3625))
(assert (<= 0.0 v3628))
(assert (<= 0.0 v3697))
(assert (<= 0.0 v3701))
(assert (<= 0.0 v3744))
(assert (<= 0.0 v3781))
(assert (<= 0.0 v3782))
(assert (<= 0.0 v3783))
(assert (<= 0.0 v3787))
(assert (<= 0.0 v3818))
(assert (<= 0.0 v3821))
(assert (<= 0.0 v3822))
(assert (<= 0.0 v3823))
(assert (<= 0.0 v3824))
(assert (<= 0.0 v3825))
(assert (<= 0.0 v3829))
(assert (<= 0.0 v3841))
(assert (<= 0.0 v3846))
(assert (<= 0.0 v3852))
(assert (<= 0.0 v3853))
(assert (<= 0.0 v3854))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3858)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3872)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3875)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3877)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3878)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3879)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3880)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v3881)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v3885)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v3897)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v3902)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v3905)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v3908)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v3909)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v3910)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v3914)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v3929)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v3932)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v3934)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v3935)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v3936)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v3937)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v3938)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v3942)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v3954)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v3959)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v3962)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v3965)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v3966)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v3967)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v3971)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v3987)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v3990)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v3992)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v3993)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v3994)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v3995)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v3996)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4000)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v4013)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4016)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4017)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4019)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4029)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4032)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4033)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4034)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4036)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
