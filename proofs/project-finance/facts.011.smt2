; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; The values.
(declare-const v6_parameter_sweep_share Real)
(define-fun v7 () Bool (<= 0.0 v6_parameter_sweep_share))
(define-fun v8 () Bool (<= v6_parameter_sweep_share 1.0))
(declare-const v66 Real)
(declare-const v319 Real)
(declare-const v320 Real)
(define-fun v321 () Bool (< v66 v320))
(define-fun v322 () Bool (< 0.0 v319))
(define-fun v323 () Bool (and v322 v321)) ; lock_up
(declare-const v366 Real) ; loan.principal still owed after clause 3
(declare-const v391 Real) ; reserve after clause 4
(declare-const v411 Real) ; locked after clause 5
(declare-const v420 Real)
(declare-const v429 Real) (assert (and (<= v429 v420) (<= v429 v411) (or (>= v429 v420) (>= v429 v411))))
(declare-const v430 Real) (assert (and (<= v430 v366) (<= v430 v429) (or (>= v430 v366) (>= v430 v429)))) ; paid to loan.principal at clause 7
(declare-const v433 Real) ; loan.principal still owed after clause 7
(declare-const v434 Real) (assert (= v434 (- v411 v430))) ; proceeds after clause 7
(define-fun v446 () Bool (= v433 0.0))
(declare-const v448 Real) (assert (= v448 (ite v446 v391 0.0))) ; paid to sponsor at clause 9
(declare-const v449 Real) (assert (= v449 (+ v434 v448)))
(declare-const v461 Real) (assert (= v461 (ite v323 v366 v433)))
(declare-const v470 Real) (assert (= v470 (ite v323 0.0 v449)))
; What is known of products, splits and rounding.
(assert (common_factor v420 v6_parameter_sweep_share 0.0 0.0 v411))
(assert (common_factor v420 v6_parameter_sweep_share v411 1.0 v411))
(assert (common_factor v420 v411 v6_parameter_sweep_share 1.0 v6_parameter_sweep_share))
; What is given.
(assert v7)
(assert v8)
(assert (<= 0.0 v6_parameter_sweep_share))
(assert (<= 0.0 v319))
(assert (<= 0.0 v320))
(assert (<= 0.0 v366))
(assert (<= 0.0 v391))
(assert (<= 0.0 v411))
(assert (<= 0.0 v420))
(assert (<= 0.0 v429))
(assert (<= 0.0 v430))
(assert (<= 0.0 v433))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v434)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v448)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v449)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v461)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v470)))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
