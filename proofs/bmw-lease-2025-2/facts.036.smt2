; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v1894 Real) ; notes_left
(define-fun v1897 () Bool (= v1894 0.0))
(declare-const v1899 Real) (assert (= v1899 (ite v1897 0.0 (/ 287852621.0 100.0)))) ; reserve_target
; What is given.
(assert (<= 0.0 v1894))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1899)))
(assert (not goal0))
(check-sat)
