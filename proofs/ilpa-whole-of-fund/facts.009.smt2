; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v32_state_c_escrow Real)
(declare-const v47_state_c_paid_before Real)
(declare-const v49_state_c_interest_arrears Real)
(declare-const v51_state_c_profit_paid_before Real)
(declare-const v66_state_c_caught_up Real)
(declare-const v70_state_c_principal_paid_before Real)
(declare-const v96 Real) ; c.interest.accrued
(declare-const v98 Real) (assert (= v98 (+ v96 v49_state_c_interest_arrears))) ; c.interest.due
(declare-const v141 Real) ; due at clause 14.3.1
(declare-const v151 Real) ; distributable after clause 18.3.2.1
(declare-const v270 Real)
(declare-const v271 Real)
(declare-const v272 Real)
(declare-const v273 Real)
(declare-const v367 Real) ; paid to a_pot at clause 14.3
(declare-const v368 Real) ; paid to b_pot at clause 14.3
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(declare-const v370 Real) ; paid to affiliate at clause 14.3
(declare-const v770 Real)
(declare-const v867 Real)
(declare-const v876 Real) (assert (and (<= v876 v141) (<= v876 v369) (or (>= v876 v141) (>= v876 v369)))) ; paid to c.principal at clause 14.3.1
(declare-const v877 Real) ; c.principal still owed after clause 14.3.1
(declare-const v878 Real) (assert (= v878 (- v369 v876))) ; c_pot after clause 14.3.1
(declare-const v886 Real) (assert (and (<= v886 v98) (<= v886 v878) (or (>= v886 v98) (>= v886 v878)))) ; paid to c.interest at clause 14.3.2
(declare-const v887 Real)
(declare-const v890 Real) ; c.interest still owed after clause 14.3.2
(declare-const v893 Real) (assert (= v893 (- v878 v886))) ; c_pot after clause 14.3.2
(declare-const v896 Real)
(declare-const v898 Real)
(declare-const v899 Real) (assert (= v899 (- v898 v66_state_c_caught_up)))
(declare-const v900 Real) (assert (and (>= v900 v899) (>= v900 0.0) (or (<= v900 v899) (<= v900 0.0))))
(declare-const v901 Real)
(declare-const v923 Real) (assert (and (<= v923 v901) (<= v923 v893) (or (>= v923 v901) (>= v923 v893))))
(declare-const v924 Real) (assert (= v924 (* (/ 4.0 5.0) v923)))
(declare-const v925 Real) (assert (= v925 (* (/ 1.0 5.0) v923)))
(declare-const v941 Real) ; paid to c_carry at clause 14.3.3
(declare-const v942 Real) ; paid to c_profit at clause 14.3.3
(declare-const v943 Real) (assert (= v943 (+ v941 v942))) ; paid at clause 14.3.3
(declare-const v944 Real) (assert (= v944 (- v893 v943))) ; c_pot after clause 14.3.3
(declare-const v950 Real) (assert (= v950 (* (/ 1.0 5.0) v944)))
(declare-const v951 Real) (assert (= v951 (* (/ 4.0 5.0) v944)))
(declare-const v967 Real) ; paid to c_carry at clause 14.3.4
(declare-const v968 Real) ; paid to c_profit at clause 14.3.4
(declare-const v969 Real) (assert (= v969 (+ v941 v967))) ; c_carry after clause 14.3.4
(declare-const v970 Real) (assert (= v970 (+ v942 v968)))
(declare-const v971 Real) (assert (= v971 (+ v967 v968))) ; paid at clause 14.3.4
(declare-const v972 Real) (assert (= v972 (- v944 v971))) ; c_pot after clause 14.3.4
(declare-const v977 Real) (assert (= v977 (* (/ 3.0 10.0) v969)))
(declare-const v978 Real) ; due at clause 14.7.2
(declare-const v981 Real) (assert (and (<= v981 v978) (<= v981 v969) (or (>= v981 v978) (>= v981 v969)))) ; paid to c_escrow at clause 14.7.2
(declare-const v982 Real) (assert (= v982 (+ v32_state_c_escrow v981))) ; c_escrow after clause 14.7.2
(declare-const v983 Real) (assert (= v983 (- v969 v981))) ; c_carry after clause 14.7.2
(declare-const v987 Real) (assert (= v987 (+ v867 v983)))
(declare-const v990 Real) (assert (= v990 (+ v47_state_c_paid_before v887)))
(declare-const v991 Real) (assert (= v991 (+ v51_state_c_profit_paid_before v970)))
(declare-const v992 Real) (assert (= v992 (+ v990 v991))) ; c_received
(declare-const v994 Real) (assert (= v994 (+ v70_state_c_principal_paid_before v876)))
(declare-const v995 Real) (assert (= v995 (+ v877 v994))) ; c_contributed
(declare-const v998 Real) (assert (= v998 (+ v890 v896))) ; c_preferred
(declare-const v1001 Real)
(declare-const v1002 Real) (assert (and (>= v1002 v1001) (>= v1002 0.0) (or (<= v1002 v1001) (<= v1002 0.0))))
(declare-const v1004 Real) (assert (= v1004 (+ v995 v998)))
(declare-const v1008 Real)
(declare-const v1009 Real) (assert (and (>= v1009 v1008) (>= v1009 0.0) (or (<= v1009 v1008) (<= v1009 0.0))))
(declare-const v1010 Real) ; c_clawback_amount
(declare-const v1011 Real)
(declare-const v1012 Real) (assert (and (>= v1012 v1011) (>= v1012 0.0) (or (<= v1012 v1011) (<= v1012 0.0)))) ; paid to c_escrow at clause 14.7.1, paragraph 2
(declare-const v1015 Real) (assert (= v1015 (+ v770 v1012)))
(declare-const v1016 Real) (assert (= v1016 (+ v982 v1012))) ; c_escrow after clause 14.7.1, paragraph 2
(declare-const v1050 Real) (assert (and (<= v1050 v1010) (<= v1050 v1016) (or (>= v1050 v1010) (>= v1050 v1016))))
(declare-const v1051 Real) (assert (and (<= v1051 v877) (<= v1051 v1050) (or (>= v1051 v877) (>= v1051 v1050)))) ; paid to c.principal at clause 14.7.1, paragraph 2
(declare-const v1052 Real) (assert (= v1052 (+ v887 v1051)))
(declare-const v1055 Real) (assert (= v1055 (- v1050 v1051)))
(declare-const v1056 Real) (assert (and (<= v1056 v890) (<= v1056 v1055) (or (>= v1056 v890) (>= v1056 v1055)))) ; paid to c.interest at clause 14.7.1, paragraph 2
(declare-const v1057 Real) (assert (= v1057 (+ v1052 v1056)))
(declare-const v1060 Real) (assert (= v1060 (+ v886 v1056)))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v901 v900))
(assert (rounded_half_up_1_100 v978 v977))
(assert (in_order_half_up_1_100 v978 v977 v969 v969))
(assert (rounded_half_up_1_100 v1010 v1009))
(assert (in_order_half_up_1_100 v901 v900 v978 v977))
(assert (in_order_half_up_1_100 v901 v900 v1010 v1009))
(assert (in_order_half_up_1_100 v978 v977 v1010 v1009))
(assert (split_sum_4_largest_remainder_1_100 v151 v367 v368 v369 v370))
(assert (split_4_largest_remainder_1_100 v151 v367 v368 v369 v370 v270 v271 v272 v273 v151 v151 v151 v151))
(assert (split_sum_2_largest_remainder_1_100 v923 v941 v942))
(assert (split_2_largest_remainder_1_100 v923 v941 v942 v924 v925 v923 v923))
(assert (split_sum_2_largest_remainder_1_100 v944 v967 v968))
(assert (split_2_largest_remainder_1_100 v944 v967 v968 v950 v951 v944 v944))
(assert (=> (and (= v923 v944) (= v924 v950) (= v925 v951) (= v923 v944) (= v923 v944)) (and (= v941 v967) (= v942 v968))))
; What is given.
(assert (<= 0.0 v32_state_c_escrow))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v66_state_c_caught_up))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v32_state_c_escrow))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v66_state_c_caught_up))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v96))
(assert (<= 0.0 v98))
(assert (<= 0.0 v141))
(assert (<= 0.0 v151))
(assert (<= v367 v151))
(assert (<= v368 v151))
(assert (<= v369 v151))
(assert (<= v370 v151))
(assert (<= 0.0 v270))
(assert (<= 0.0 v271))
(assert (<= 0.0 v272))
(assert (<= 0.0 v273))
(assert (<= 0.0 v367))
(assert (<= 0.0 v368))
(assert (<= 0.0 v369))
(assert (<= 0.0 v370))
(assert (<= 0.0 v770))
(assert (<= 0.0 v867))
(assert (<= 0.0 v876))
(assert (<= 0.0 v877))
(assert (<= 0.0 v878))
(assert (<= 0.0 v886))
(assert (<= 0.0 v887))
(assert (<= 0.0 v890))
(assert (<= 0.0 v893))
(assert (<= 0.0 v896))
(assert (<= 0.0 v898))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v900)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v901)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v923)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v924)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v925)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v941)))
(declare-const goal6 Bool) (assert (= goal6 (<= v941 v923)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v942)))
(declare-const goal8 Bool) (assert (= goal8 (<= v942 v923)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v943)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v944)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v950)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v951)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v967)))
(declare-const goal14 Bool) (assert (= goal14 (<= v967 v944)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v968)))
(declare-const goal16 Bool) (assert (= goal16 (<= v968 v944)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v969)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v970)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v971)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v972)))
(declare-const goal21 Bool) (assert (= goal21 (<= v972 0.0)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v977)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v978)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v981)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v982)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v983)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v987)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v990)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v991)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v992)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v994)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v995)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v998)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1002)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1004)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1009)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1010)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1012)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1015)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1016)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1050)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1051)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1052)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1055)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1056)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1057)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1060)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
