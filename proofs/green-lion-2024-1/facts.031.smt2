; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v36_input_enforcement_notice Bool)
(declare-const v66_state_enforced Bool)
(declare-const v75 Real) ; revenue before the first step
(define-fun v78 () Bool (or v36_input_enforcement_notice v66_state_enforced)) ; enforced
(declare-const v100 Real) ; deductions.due
(define-fun v152 () Bool (not v78))
(define-fun v153 () Bool (not v152))
(declare-const v154 Real) (assert (and (<= v154 v100) (<= v154 v75) (or (>= v154 v100) (>= v154 v75)))) ; paid to deductions at clause D1
(declare-const v155 Real) (assert (= v155 (- v100 v154))) ; deductions still owed after clause D1
(define-fun v159 () Bool (<= 0.0 v154))
(define-fun v160 () Bool (or v153 v159))
(declare-const v373 Real) (assert (= v373 (ite v152 v155 v100)))
; What is given.
(assert v160)
(assert (<= 0.0 v75))
(assert (<= 0.0 v100))
(assert (<= 0.0 v154))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v155)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v373)))
(assert (not (and goal0 goal1)))
(check-sat)
