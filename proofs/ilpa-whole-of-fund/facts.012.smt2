; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v383 Real) ; a.principal still owed after clause 14.3.1
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(declare-const v559 Real)
(declare-const v560 Real) (assert (and (<= v560 v383) (<= v560 v559) (or (>= v560 v383) (>= v560 v559)))) ; paid to a.principal at clause 14.7.1, paragraph 2
(declare-const v563 Real) (assert (= v563 (- v383 v560))) ; a.principal still owed after clause 14.7.1, paragraph 2
(declare-const v600 Real) (assert (= v600 (ite v496 v563 v383)))
(declare-const v632 Real) ; b.principal still owed after clause 14.3.1
(declare-const v805 Real)
(declare-const v806 Real) (assert (and (<= v806 v632) (<= v806 v805) (or (>= v806 v632) (>= v806 v805)))) ; paid to b.principal at clause 14.7.1, paragraph 2
(declare-const v809 Real) (assert (= v809 (- v632 v806))) ; b.principal still owed after clause 14.7.1, paragraph 2
(declare-const v846 Real) (assert (= v846 (ite v496 v809 v632)))
(declare-const v877 Real) ; c.principal still owed after clause 14.3.1
(declare-const v1050 Real)
(declare-const v1051 Real) (assert (and (<= v1051 v877) (<= v1051 v1050) (or (>= v1051 v877) (>= v1051 v1050)))) ; paid to c.principal at clause 14.7.1, paragraph 2
(declare-const v1054 Real) (assert (= v1054 (- v877 v1051))) ; c.principal still owed after clause 14.7.1, paragraph 2
(declare-const v1091 Real) (assert (= v1091 (ite v496 v1054 v877)))
; What is given.
(assert (<= 0.0 v383))
(assert (<= 0.0 v559))
(assert (<= 0.0 v560))
(assert (<= 0.0 v632))
(assert (<= 0.0 v805))
(assert (<= 0.0 v806))
(assert (<= 0.0 v877))
(assert (<= 0.0 v1050))
(assert (<= 0.0 v1051))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v563)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v600)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v809)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v846)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1054)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1091)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5)))
(check-sat)
