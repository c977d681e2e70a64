; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v66 Real)
(declare-const v80 Real)
(declare-const v81 Real)
(define-fun v82 () Bool (< v66 v81))
(define-fun v83 () Bool (< 0.0 v80))
(define-fun v84 () Bool (and v83 v82)) ; lock_up
(declare-const v133 Real) ; loan.principal still owed after clause 3
(declare-const v201 Real) ; loan.principal still owed after clause 7
(declare-const v229 Real) (assert (= v229 (ite v84 v133 v201)))
; What is given.
(assert (<= 0.0 v80))
(assert (<= 0.0 v81))
(assert (<= 0.0 v133))
(assert (<= 0.0 v201))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v229)))
(assert (not goal0))
(check-sat)
