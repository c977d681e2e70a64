; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v3310 Real) ; c.interest still owed after clause Principal Q
(declare-const v3326 Real) ; d.interest still owed after clause Principal Q
(declare-const v3342 Real) ; e.interest still owed after clause Principal Q
(declare-const v3358 Real) ; f.interest still owed after clause Principal Q
(define-fun v3513 () Bool (<= 0.0 v3310))
(define-fun v3515 () Bool (<= 0.0 v3326))
(define-fun v3517 () Bool (<= 0.0 v3342))
(define-fun v3519 () Bool (<= 0.0 v3358))
(declare-const v3634 Real) (assert (= v3634 (+ v3310 v3326)))
(declare-const v3635 Real) (assert (= v3635 (+ v3634 v3342)))
(declare-const v3636 Real) (assert (= v3636 (+ v3635 v3358)))
; What is given.
(assert (<= 0.0 v3310))
(assert v3513)
(assert (<= 0.0 v3326))
(assert v3515)
(assert (<= 0.0 v3342))
(assert v3517)
(assert (<= 0.0 v3358))
(assert v3519)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3634)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3635)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3636)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
