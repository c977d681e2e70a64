; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v729 Real)
(declare-const v733 Real)
(define-fun v758 () Bool (<= 0.0 v729))
(define-fun v760 () Bool (<= 0.0 v733))
(declare-const v839 Real) (assert (= v839 (+ v729 v733)))
; What is given.
(assert (<= 0.0 v729))
(assert v758)
(assert (<= 0.0 v733))
(assert v760)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v839)))
(assert (not goal0))
(check-sat)
