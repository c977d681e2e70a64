; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v247 Real) ; a2.principal still owed after clause 7
(declare-const v251 Real) ; a3.principal still owed after clause 7
(declare-const v255 Real) ; a4.principal still owed after clause 7
(declare-const v259 Real) ; b.principal still owed after clause 7
(declare-const v263 Real) ; c.principal still owed after clause 7
(declare-const v267 Real) ; d.principal still owed after clause 7
(define-fun v289 () Bool (<= 0.0 v247))
(define-fun v291 () Bool (<= 0.0 v251))
(define-fun v293 () Bool (<= 0.0 v255))
(define-fun v295 () Bool (<= 0.0 v259))
(define-fun v297 () Bool (<= 0.0 v263))
(define-fun v299 () Bool (<= 0.0 v267))
(declare-const v318 Real) (assert (= v318 (+ v247 v251)))
(declare-const v319 Real) (assert (= v319 (+ v318 v255)))
(declare-const v320 Real) (assert (= v320 (+ v319 v259)))
(declare-const v321 Real) (assert (= v321 (+ v320 v263)))
(declare-const v322 Real) (assert (= v322 (+ v321 v267)))
; What is given.
(assert (<= 0.0 v247))
(assert v289)
(assert (<= 0.0 v251))
(assert v291)
(assert (<= 0.0 v255))
(assert v293)
(assert (<= 0.0 v259))
(assert v295)
(assert (<= 0.0 v263))
(assert v297)
(assert (<= 0.0 v267))
(assert v299)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v318)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v319)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v320)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v321)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v322)))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
