; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v729 Real)
(declare-const v733 Real)
(declare-const v734 Real)
(define-fun v758 () Bool (<= 0.0 v729))
(define-fun v760 () Bool (<= 0.0 v733))
(define-fun v762 () Bool (<= 0.0 v734))
(declare-const v843 Real) (assert (= v843 (+ v729 v733)))
(declare-const v1195 Real) (assert (= v1195 (+ v843 v734)))
; What is given.
(assert (<= 0.0 v729))
(assert v758)
(assert (<= 0.0 v733))
(assert v760)
(assert (<= 0.0 v734))
(assert v762)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v843)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1195)))
(assert (not (and goal0 goal1)))
(check-sat)
