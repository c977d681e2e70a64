; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v24_input_pool_end Real)
(declare-const v30_input_successor_other_costs_due Real)
(declare-const v33_input_trustees_due Real)
(declare-const v47_state_successor_other_costs_arrears Real)
(declare-const v53_state_trustees_arrears Real)
(declare-const v55_state_a1 Real)
(declare-const v759 Real) ; notes
(define-fun v3581 () Bool (<= 0.0 v24_input_pool_end))
(define-fun v3593 () Bool (<= 0.0 v30_input_successor_other_costs_due))
(define-fun v3596 () Bool (<= 0.0 v33_input_trustees_due))
(declare-const v3600 Real) ; successor_servicer.due
(declare-const v3601 Real) (assert (= v3601 (+ v30_input_successor_other_costs_due v47_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v3603 Real) ; asset_reviewer.due
(declare-const v3604 Real) (assert (= v3604 (+ v33_input_trustees_due v53_state_trustees_arrears))) ; trustees.due
(declare-const v3684 Real) ; paid to successor_servicer at clause 2
(declare-const v3685 Real) (assert (= v3685 (- v3600 v3684))) ; successor_servicer still owed after clause 2
(declare-const v3690 Real) ; paid to asset_reviewer at clause 2
(declare-const v3691 Real) (assert (= v3691 (- v3603 v3690))) ; asset_reviewer still owed after clause 2
(declare-const v3818 Real) ; due at clause 4
(declare-const v3872 Real) ; due at clause 6
(declare-const v3929 Real) ; due at clause 8
(declare-const v3987 Real) ; due at clause 10
(declare-const v3993 Real) ; principal after clause 10
(declare-const v4017 Real) ; reserve after clause 11
(declare-const v4019 Real) ; available after clause 11
(declare-const v4029 Real) (assert (= v4029 (+ v759 (/ 72864946627.0 10000.0))))
(declare-const v4030 Real) (assert (= v4030 (- v4029 v24_input_pool_end)))
(declare-const v4031 Real) (assert (and (<= v4031 v759) (<= v4031 v4030) (or (>= v4031 v759) (>= v4031 v4030))))
(declare-const v4032 Real) (assert (= v4032 (+ v3818 v3872)))
(declare-const v4033 Real) (assert (= v4033 (+ v4032 v3929)))
(declare-const v4034 Real) (assert (= v4034 (+ v4033 v3987))) ; parity_principal
(declare-const v4035 Real) (assert (= v4035 (- v4031 v4034)))
(declare-const v4036 Real) (assert (and (>= v4036 v4035) (>= v4036 0.0) (or (<= v4036 v4035) (<= v4036 0.0)))) ; due at clause 12
(declare-const v4040 Real) (assert (and (<= v4040 v4036) (<= v4040 v4019) (or (>= v4040 v4036) (>= v4040 v4019)))) ; paid to principal at clause 12
(declare-const v4041 Real) (assert (= v4041 (+ v3993 v4040))) ; principal after clause 12
(declare-const v4042 Real) (assert (= v4042 (- v4019 v4040))) ; available after clause 12
(declare-const v4046 Real) (assert (= v4046 (- v4036 v4040)))
(declare-const v4054 Real) (assert (= v4054 (+ v3685 v3691)))
(declare-const v4055 Real) (assert (= v4055 (+ v4054 v3601)))
(declare-const v4056 Real) (assert (= v4056 (+ v4055 v3604))) ; due at clause 13
(declare-const v4057 Real) (assert (and (<= v4057 v4056) (<= v4057 v4042) (or (>= v4057 v4056) (>= v4057 v4042)))) ; paid at clause 13
(declare-const v4063 Real) ; paid to successor_servicer at clause 13
(declare-const v4064 Real) ; paid to asset_reviewer at clause 13
(declare-const v4065 Real) ; paid to successor_other_costs at clause 13
(declare-const v4066 Real) ; paid to trustees at clause 13
(declare-const v4068 Real) (assert (= v4068 (- v3685 v4063))) ; successor_servicer still owed after clause 13
(declare-const v4070 Real) (assert (= v4070 (- v3691 v4064))) ; asset_reviewer still owed after clause 13
(declare-const v4071 Real) (assert (= v4071 (- v3601 v4065))) ; successor_other_costs still owed after clause 13
(declare-const v4072 Real) (assert (= v4072 (- v3604 v4066))) ; trustees still owed after clause 13
(declare-const v4073 Real) (assert (= v4073 (- v4042 v4057))) ; available after clause 13
(declare-const v4099 Real) (assert (= v4099 (- v4017 (/ 364324733.0 100.0))))
(declare-const v4100 Real) (assert (and (>= v4100 v4099) (>= v4100 0.0) (or (<= v4100 v4099) (<= v4100 0.0)))) ; reserve_surplus
(declare-const v4101 Real) (assert (and (<= v4101 v4100) (<= v4101 v4046) (or (>= v4101 v4100) (>= v4101 v4046)))) ; due at clause D7(a)
(declare-const v4105 Real) (assert (and (<= v4105 v4101) (<= v4105 v4017) (or (>= v4105 v4101) (>= v4105 v4017)))) ; paid to principal at clause D7(a)
(declare-const v4106 Real) (assert (= v4106 (+ v4041 v4105))) ; principal after clause D7(a)
(declare-const v4107 Real) (assert (= v4107 (- v4017 v4105))) ; reserve after clause D7(a)
(declare-const v4117 Real) (assert (= v4117 (- v4107 (/ 364324733.0 100.0))))
(declare-const v4118 Real) (assert (and (>= v4118 v4117) (>= v4118 0.0) (or (<= v4118 v4117) (<= v4118 0.0)))) ; reserve_surplus
(declare-const v4125 Real) (assert (= v4125 (+ v4068 v4070)))
(declare-const v4126 Real) (assert (= v4126 (+ v4125 v4071)))
(declare-const v4127 Real) (assert (= v4127 (+ v4126 v4072)))
(declare-const v4146 Real) (assert (and (<= v4146 v4118) (<= v4146 v4107) (or (>= v4146 v4118) (>= v4146 v4107))))
(declare-const v4147 Real) (assert (and (<= v4147 v4127) (<= v4147 v4146) (or (>= v4147 v4127) (>= v4147 v4146)))) ; paid at clause D7(b)
(declare-const v4153 Real) ; paid to successor_servicer at clause D7(b)
(declare-const v4154 Real) ; paid to asset_reviewer at clause D7(b)
(declare-const v4155 Real) ; paid to successor_other_costs at clause D7(b)
(declare-const v4156 Real) ; paid to trustees at clause D7(b)
(declare-const v4158 Real) (assert (= v4158 (- v4068 v4153))) ; successor_servicer still owed after clause D7(b)
(declare-const v4160 Real) (assert (= v4160 (- v4070 v4154))) ; asset_reviewer still owed after clause D7(b)
(declare-const v4162 Real) (assert (= v4162 (- v4071 v4155))) ; successor_other_costs still owed after clause D7(b)
(declare-const v4164 Real) (assert (= v4164 (- v4072 v4156))) ; trustees still owed after clause D7(b)
(declare-const v4165 Real) (assert (= v4165 (- v4107 v4147))) ; reserve after clause D7(b)
(declare-const v4189 Real)
(declare-const v4190 Real) (assert (and (>= v4190 v4189) (>= v4190 0.0) (or (<= v4190 v4189) (<= v4190 0.0)))) ; reserve_surplus
(declare-const v4193 Real) (assert (and (<= v4193 v4190) (<= v4193 v4165) (or (>= v4193 v4190) (>= v4193 v4165)))) ; paid to depositor at clause D7(c)
(declare-const v4212 Real) (assert (and (<= v4212 v55_state_a1) (<= v4212 v4106) (or (>= v4212 v55_state_a1) (>= v4212 v4106)))) ; paid to a1.principal at clause Principal
; What is known of products, splits and rounding.
(assert (shares_sum_4 v4057 v4063 v4064 v4065 v4066 v3685 v3691 v3601 v3604))
(assert (pro_rata_share v4063 v3685 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (pro_rata_share v4064 v3691 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (pro_rata_share v4065 v3601 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (pro_rata_share v4066 v3604 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (shares_sum_4 v4147 v4153 v4154 v4155 v4156 v4068 v4070 v4071 v4072))
(assert (pro_rata_share v4153 v4068 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (pro_rata_share v4154 v4070 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (pro_rata_share v4155 v4071 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (pro_rata_share v4156 v4072 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (larger_share v4063 v3685 v4057 (+ v3685 v3691 v3601 v3604) v4153 v4068 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (larger_share v4153 v4068 v4147 (+ v4068 v4070 v4071 v4072) v4063 v3685 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (larger_share v4064 v3691 v4057 (+ v3685 v3691 v3601 v3604) v4154 v4070 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (larger_share v4154 v4070 v4147 (+ v4068 v4070 v4071 v4072) v4064 v3691 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (larger_share v4065 v3601 v4057 (+ v3685 v3691 v3601 v3604) v4155 v4071 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (larger_share v4155 v4071 v4147 (+ v4068 v4070 v4071 v4072) v4065 v3601 v4057 (+ v3685 v3691 v3601 v3604)))
(assert (larger_share v4066 v3604 v4057 (+ v3685 v3691 v3601 v3604) v4156 v4072 v4147 (+ v4068 v4070 v4071 v4072)))
(assert (larger_share v4156 v4072 v4147 (+ v4068 v4070 v4071 v4072) v4066 v3604 v4057 (+ v3685 v3691 v3601 v3604)))
; What is given.
(assert v3581)
(assert v3593)
(assert v3596)
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v24_input_pool_end))
(assert (<= 0.0 v30_input_successor_other_costs_due))
(assert (<= 0.0 v33_input_trustees_due))
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v759))
(assert (<= 0.0 v3600))
(assert (<= 0.0 v3601))
(assert (<= 0.0 v3603))
(assert (<= 0.0 v3604))
(assert (<= 0.0 v3684))
(assert (<= 0.0 v3685))
(assert (<= 0.0 v3690))
(assert (<= 0.0 v3691))
(assert (<= 0.0 v3818))
(assert (<= 0.0 v3872))
(assert (<= 0.0 v3929))
(assert (<= 0.0 v3987))
(assert (<= 0.0 v3993))
(assert (<= 0.0 v4017))
(assert (<= 0.0 v4019))
(assert (<= 0.0 v4029))
(assert (<= 0.0 v4032))
(assert (<= 0.0 v4033))
(assert (<= 0.0 v4034))
(assert (<= 0.0 v4036))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4040)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4041)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4042)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4046)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4054)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4055)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4056)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4057)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4063)))
(declare-const goal9 Bool) (assert (= goal9 (<= v4063 v3685)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4064)))
(declare-const goal11 Bool) (assert (= goal11 (<= v4064 v3691)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4065)))
(declare-const goal13 Bool) (assert (= goal13 (<= v4065 v3601)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v4066)))
(declare-const goal15 Bool) (assert (= goal15 (<= v4066 v3604)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v4068)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v4070)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v4071)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v4072)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v4073)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v4100)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v4101)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v4105)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v4106)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v4107)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v4118)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v4125)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v4126)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v4127)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v4146)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v4147)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v4153)))
(declare-const goal33 Bool) (assert (= goal33 (<= v4153 v4068)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v4154)))
(declare-const goal35 Bool) (assert (= goal35 (<= v4154 v4070)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v4155)))
(declare-const goal37 Bool) (assert (= goal37 (<= v4155 v4071)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v4156)))
(declare-const goal39 Bool) (assert (= goal39 (<= v4156 v4072)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v4158)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v4160)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v4162)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v4164)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v4165)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v4190)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v4193)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v4212)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
