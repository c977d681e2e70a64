; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
(declare-const v10_input_cash Real)
(declare-const v11_state_reserve Real)
(declare-const v13_state_senior_arrears Real)
(declare-const v15_state_agent_arrears Real)
(declare-const v17 Real) ; senior.accrued
(define-fun v18 () Bool (<= 0.0 v17))
(declare-const v19 Real) (assert (= v19 (+ v17 v13_state_senior_arrears))) ; senior.due
(declare-const v20 Real) (assert (= v20 (+ 1.0 v15_state_agent_arrears))) ; agent.due
(declare-const v21 Real) (assert (= v21 (+ v10_input_cash v11_state_reserve)))
(declare-const v23 Real) ; paid at clause 1
(declare-const v45 Real) ; paid to senior at clause 1
(declare-const v46 Real) ; paid to agent at clause 1
(declare-const v47 Real) (assert (= v47 (- v19 v45))) ; senior still owed after clause 1
(declare-const v48 Real) (assert (= v48 (- v20 v46))) ; agent still owed after clause 1
(declare-const v49 Real)
(declare-const v50 Real) (assert (= v50 (- v23 v49)))
(declare-const v51 Real) (assert (= v51 (- v10_input_cash v49))) ; pot after clause 1
(define-fun v52 () Bool (<= 0.0 v51))
(declare-const v53 Real) (assert (= v53 (- v11_state_reserve v50))) ; reserve after clause 1
(define-fun v54 () Bool (<= 0.0 v53))
(define-fun v56 () Bool (<= 0.0 v45))
(define-fun v57 () Bool (<= 0.0 v46))
(declare-const v61 Real) ; paid to reserve at clause 2
(declare-const v62 Real) (assert (= v62 (+ v53 v61))) ; reserve after clause 2
(declare-const v63 Real) (assert (= v63 (- v51 v61))) ; pot after clause 2
(define-fun v65 () Bool (<= 0.0 v63))
(define-fun v67 () Bool (<= 0.0 v61))
(define-fun v69 () Bool (<= 0.0 v47))
(define-fun v70 () Bool (<= 0.0 v48))
(declare-const v71 Real) (assert (= v71 (+ v45 v46)))
(declare-const v72 Real) (assert (= v72 (+ v71 v63)))
(declare-const v73 Real) (assert (= v73 (+ v72 v62)))
(declare-const v74 Real) (assert (= v74 (- v73 v21)))
(define-fun v75 () Bool (= v74 0.0))
(define-fun v103 () Bool (<= 0.0 v10_input_cash))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
(assert v18)
(assert v52)
(assert v54)
(assert v56)
(assert v57)
(assert v65)
(assert v67)
(assert v69)
(assert v70)
(assert v75)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v62)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v47)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v48)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
