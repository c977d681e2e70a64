; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; p = a * b is at most q = c * d if its factors are.
(define-fun larger_factors ((p Real) (a Real) (b Real) (q Real) (c Real) (d Real)) Bool (and
  (=> (and (= a c) (= b d)) (= p q))
  (=> (and (<= 0.0 a c) (<= 0.0 b d)) (<= p q))
  (=> (and (<= 0.0 a) (< a c) (<= 0.0 b d) (< 0.0 d)) (< p q))
  (=> (and (<= 0.0 b) (< b d) (<= 0.0 a c) (< 0.0 c)) (< p q))))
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
(declare-const v16_calendar_date Real)
(define-fun v17 () Bool (<= 732125.0 v16_calendar_date))
(declare-const v18_last_date Real)
(define-fun v19 () Bool (<= v18_last_date v16_calendar_date))
(declare-const v26_input_prepayment Real)
(declare-const v27_input_expenses_due Real)
(declare-const v28_input_other_due Real)
(declare-const v29_input_default_continues Bool)
(declare-const v30_input_event_of_default Bool)
(declare-const v31_input_deposit_failure Bool)
(declare-const v36_state_loans Real)
(declare-const v37_state_loans_interest_arrears Real)
(declare-const v40_state_non_use_fee_arrears Real)
(declare-const v42_state_prepayment_fee_arrears Real)
(declare-const v44_state_expenses_arrears Real)
(declare-const v46_state_other_obligations_arrears Real)
(declare-const v51 Real) ; collection before the first step
(declare-const v52 Real) ; sub_account before the first step
(declare-const v195 Real) ; commitment
(define-fun v197 () Bool (or v29_input_default_continues v30_input_event_of_default))
(define-fun v199 () Bool (or v197 v31_input_deposit_failure)) ; blocked
(declare-const v211 Real)
(declare-const v213 Real)
(define-fun v218 () Bool (<= 0.0 v195))
(declare-const v221 Real)
(declare-const v223 Real)
(declare-const v224 Real) ; non_use_fee.accrued
(define-fun v228 () Bool (< 0.0 v36_state_loans))
(declare-const v230 Real) (assert (and (>= v230 v36_state_loans) (>= v230 1000000.0) (or (<= v230 v36_state_loans) (<= v230 1000000.0))))
(define-fun v231 () Bool (<= v230 v26_input_prepayment))
(define-fun v232 () Bool (and v228 v231))
(define-fun v234 () Bool (<= v16_calendar_date 732490.0))
(define-fun v236 () Bool (< 733208.0 v16_calendar_date))
(declare-const v239 Real) (assert (= v239 (ite v236 0.0 (/ 1.0 100.0))))
(declare-const v241 Real) (assert (= v241 (ite v234 (/ 1.0 50.0) v239)))
(declare-const v242 Real)
(declare-const v244 Real) (assert (= v244 (ite v232 v242 0.0))) ; prepayment_fee.accrued
(define-fun v256 () Bool (not v199))
(declare-const v258 Real) ; paid to hybrid_facility at clause 5.03(b)
(declare-const v480 Real) (assert (= v480 (+ v51 v52))) ; collection after clause 5.03(d), paragraph 1
(define-fun v984 () Bool (<= 0.0 v26_input_prepayment))
(define-fun v985 () Bool (<= 0.0 v27_input_expenses_due))
(define-fun v986 () Bool (<= 0.0 v28_input_other_due))
(declare-const v987 Real) (assert (= v987 (+ v211 v213))) ; loans.interest.accrued
(declare-const v989 Real) (assert (= v989 (+ v987 v37_state_loans_interest_arrears))) ; loans.interest.due
(declare-const v991 Real) (assert (= v991 (+ v224 v40_state_non_use_fee_arrears))) ; non_use_fee.due
(declare-const v993 Real) (assert (= v993 (+ v244 v42_state_prepayment_fee_arrears))) ; prepayment_fee.due
(declare-const v994 Real) (assert (= v994 (+ v27_input_expenses_due v44_state_expenses_arrears))) ; expenses.due
(declare-const v995 Real) (assert (= v995 (+ v28_input_other_due v46_state_other_obligations_arrears))) ; other_obligations.due
(declare-const v1000 Real) (assert (= v1000 (+ v989 v991)))
(declare-const v1001 Real) (assert (= v1001 (+ v1000 v993)))
(declare-const v1002 Real) (assert (= v1002 (+ v1001 v994))) ; due at step 2
(declare-const v1003 Real) (assert (and (<= v1003 v1002) (<= v1003 v52) (or (>= v1003 v1002) (>= v1003 v52)))) ; paid at step 2
(declare-const v1009 Real) ; paid to loans.interest at step 2
(declare-const v1010 Real) ; paid to non_use_fee at step 2
(declare-const v1011 Real) ; paid to prepayment_fee at step 2
(declare-const v1012 Real) ; paid to expenses at step 2
(declare-const v1018 Real) (assert (= v1018 (- v991 v1010))) ; non_use_fee still owed after step 2
(declare-const v1019 Real) (assert (= v1019 (- v993 v1011))) ; prepayment_fee still owed after step 2
(declare-const v1020 Real) (assert (= v1020 (- v994 v1012))) ; expenses still owed after step 2
(declare-const v1021 Real) (assert (= v1021 (- v52 v1003))) ; sub_account after step 2
(declare-const v1044 Real)
(declare-const v1045 Real) (assert (and (>= v1045 v1044) (>= v1045 0.0) (or (<= v1045 v1044) (<= v1045 0.0))))
(declare-const v1046 Real) (assert (= v1046 (ite v30_input_event_of_default v36_state_loans v1045))) ; targeted_principal
(declare-const v1053 Real) (assert (and (<= v1053 v1046) (<= v1053 v1021) (or (>= v1053 v1046) (>= v1053 v1021))))
(declare-const v1054 Real) (assert (and (<= v1054 v36_state_loans) (<= v1054 v1053) (or (>= v1054 v36_state_loans) (>= v1054 v1053)))) ; paid to loans.principal at step 3
(declare-const v1055 Real) (assert (= v1055 (+ v1009 v1054)))
(declare-const v1056 Real) (assert (= v1056 (- v36_state_loans v1054))) ; loans.principal still owed after step 3
(declare-const v1057 Real) (assert (= v1057 (- v1021 v1054))) ; sub_account after step 3
(declare-const v1067 Real) (assert (and (<= v1067 v995) (<= v1067 v1057) (or (>= v1067 v995) (>= v1067 v1057)))) ; paid to other_obligations at step 4
(declare-const v1068 Real) (assert (= v1068 (- v995 v1067))) ; other_obligations still owed after step 4
(declare-const v1069 Real) (assert (= v1069 (- v1057 v1067))) ; sub_account after step 4
(declare-const v1078 Real)
(declare-const v1079 Real) (assert (and (>= v1079 v1078) (>= v1079 0.0) (or (<= v1079 v1078) (<= v1079 0.0)))) ; deficiency
(define-fun v1080 () Bool (= v1079 0.0))
(define-fun v1081 () Bool (and v256 v1080))
(declare-const v1083 Real) (assert (= v1083 (ite v1081 v1069 0.0))) ; paid to hybrid_facility at step 5
(declare-const v1084 Real) (assert (= v1084 (+ v258 v1083)))
(declare-const v1108 Real) (assert (and (<= v1108 v1002) (<= v1108 v480) (or (>= v1108 v1002) (>= v1108 v480)))) ; paid at clause (i)
(declare-const v1114 Real) ; paid to loans.interest at clause (i)
(declare-const v1115 Real) ; paid to non_use_fee at clause (i)
(declare-const v1116 Real) ; paid to prepayment_fee at clause (i)
(declare-const v1117 Real) ; paid to expenses at clause (i)
(declare-const v1123 Real) (assert (= v1123 (- v991 v1115))) ; non_use_fee still owed after clause (i)
(declare-const v1124 Real) (assert (= v1124 (- v993 v1116))) ; prepayment_fee still owed after clause (i)
(declare-const v1125 Real) (assert (= v1125 (- v994 v1117))) ; expenses still owed after clause (i)
(declare-const v1126 Real) (assert (= v1126 (- v480 v1108))) ; collection after clause (i)
; What is known of products, splits and rounding.
(assert (common_factor v224 v221 0.0 0.0 v223))
(assert (common_factor v224 v221 (* (/ 1.0 1600.0) v223) (/ 1.0 1600.0) v223))
(assert (common_factor v224 v221 v223 1.0 v223))
(assert (common_factor v224 v223 v221 1.0 v221))
(assert (common_factor v242 v195 0.0 0.0 v241))
(assert (common_factor v242 v195 v241 1.0 v241))
(assert (common_factor v242 v195 (* 150000000.0 v241) 150000000.0 v241))
(assert (common_factor v242 v241 (* (/ 1.0 100.0) v195) (/ 1.0 100.0) v195))
(assert (common_factor v242 v241 (* (/ 1.0 50.0) v195) (/ 1.0 50.0) v195))
(assert (common_factor v242 v241 v195 1.0 v195))
(assert (larger_factors v224 v221 v223 v242 v195 v241))
(assert (larger_factors v242 v195 v241 v224 v221 v223))
(assert (larger_factors v224 v221 v223 v242 v241 v195))
(assert (larger_factors v242 v241 v195 v224 v221 v223))
(assert (shares_sum_4 v1003 v1009 v1010 v1011 v1012 v989 v991 v993 v994))
(assert (pro_rata_share v1009 v989 v1003 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1010 v991 v1003 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1011 v993 v1003 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1012 v994 v1003 (+ v989 v991 v993 v994)))
(assert (shares_sum_4 v1108 v1114 v1115 v1116 v1117 v989 v991 v993 v994))
(assert (pro_rata_share v1114 v989 v1108 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1115 v991 v1108 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1116 v993 v1108 (+ v989 v991 v993 v994)))
(assert (pro_rata_share v1117 v994 v1108 (+ v989 v991 v993 v994)))
(assert (larger_share v1009 v989 v1003 (+ v989 v991 v993 v994) v1114 v989 v1108 (+ v989 v991 v993 v994)))
(assert (larger_share v1114 v989 v1108 (+ v989 v991 v993 v994) v1009 v989 v1003 (+ v989 v991 v993 v994)))
(assert (larger_share v1010 v991 v1003 (+ v989 v991 v993 v994) v1115 v991 v1108 (+ v989 v991 v993 v994)))
(assert (larger_share v1115 v991 v1108 (+ v989 v991 v993 v994) v1010 v991 v1003 (+ v989 v991 v993 v994)))
(assert (larger_share v1011 v993 v1003 (+ v989 v991 v993 v994) v1116 v993 v1108 (+ v989 v991 v993 v994)))
(assert (larger_share v1116 v993 v1108 (+ v989 v991 v993 v994) v1011 v993 v1003 (+ v989 v991 v993 v994)))
(assert (larger_share v1012 v994 v1003 (+ v989 v991 v993 v994) v1117 v994 v1108 (+ v989 v991 v993 v994)))
(assert (larger_share v1117 v994 v1108 (+ v989 v991 v993 v994) v1012 v994 v1003 (+ v989 v991 v993 v994)))
; What is given.
(assert v17)
(assert v19)
(assert v984)
(assert v985)
(assert v986)
(assert (<= 0.0 v36_state_loans))
(assert (<= 0.0 v37_state_loans_interest_arrears))
(assert (<= 0.0 v40_state_non_use_fee_arrears))
(assert (<= 0.0 v42_state_prepayment_fee_arrears))
(assert (<= 0.0 v44_state_expenses_arrears))
(assert (<= 0.0 v46_state_other_obligations_arrears))
(assert (<= 0.0 v16_calendar_date))
(assert (<= 0.0 v26_input_prepayment))
(assert (<= 0.0 v27_input_expenses_due))
(assert (<= 0.0 v28_input_other_due))
(assert (<= 0.0 v36_state_loans))
(assert (<= 0.0 v37_state_loans_interest_arrears))
(assert (<= 0.0 v40_state_non_use_fee_arrears))
(assert (<= 0.0 v42_state_prepayment_fee_arrears))
(assert (<= 0.0 v44_state_expenses_arrears))
(assert (<= 0.0 v46_state_other_obligations_arrears))
(assert (<= 0.0 v51))
(assert (<= 0.0 v52))
(assert (<= 0.0 v195))
(assert v218)
(assert (<= 0.0 v211))
(assert (<= 0.0 v213))
(assert (<= 0.0 v221))
(assert (<= 0.0 v223))
(assert (<= 0.0 v224))
(assert (<= 0.0 v230))
(assert (<= 0.0 v239))
(assert (<= 0.0 v241))
(assert (<= 0.0 v242))
(assert (<= 0.0 v244))
(assert (<= 0.0 v258))
(assert (<= 0.0 v480))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v987)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v989)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v991)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v993)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v994)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v995)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1000)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1001)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1002)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1003)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1009)))
(declare-const goal11 Bool) (assert (= goal11 (<= v1009 v989)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1010)))
(declare-const goal13 Bool) (assert (= goal13 (<= v1010 v991)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1011)))
(declare-const goal15 Bool) (assert (= goal15 (<= v1011 v993)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1012)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1012 v994)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1018)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1019)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1020)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1021)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1045)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1046)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1053)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1054)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1055)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1056)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1057)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1067)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1068)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1069)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1079)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1083)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1084)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1108)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1114)))
(declare-const goal37 Bool) (assert (= goal37 (<= v1114 v989)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1115)))
(declare-const goal39 Bool) (assert (= goal39 (<= v1115 v991)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1116)))
(declare-const goal41 Bool) (assert (= goal41 (<= v1116 v993)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1117)))
(declare-const goal43 Bool) (assert (= goal43 (<= v1117 v994)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1123)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1124)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1125)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1126)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
