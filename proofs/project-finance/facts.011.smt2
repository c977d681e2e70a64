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
(declare-const v349 Real)
(declare-const v350 Real)
(define-fun v351 () Bool (< v66 v350))
(define-fun v352 () Bool (< 0.0 v349))
(define-fun v353 () Bool (and v352 v351)) ; lock_up
(declare-const v396 Real) ; loan.principal still owed after clause 3
(declare-const v421 Real) ; reserve after clause 4
(declare-const v441 Real) ; locked after clause 5
(declare-const v450 Real)
(declare-const v459 Real) (assert (and (<= v459 v450) (<= v459 v441) (or (>= v459 v450) (>= v459 v441))))
(declare-const v460 Real) (assert (and (<= v460 v396) (<= v460 v459) (or (>= v460 v396) (>= v460 v459)))) ; paid to loan.principal at clause 7
(declare-const v463 Real) ; loan.principal still owed after clause 7
(declare-const v464 Real) (assert (= v464 (- v441 v460))) ; proceeds after clause 7
(define-fun v476 () Bool (= v463 0.0))
(declare-const v478 Real) (assert (= v478 (ite v476 v421 0.0))) ; paid to sponsor at clause 9
(declare-const v479 Real) (assert (= v479 (+ v464 v478)))
(declare-const v491 Real) (assert (= v491 (ite v353 v396 v463)))
(declare-const v500 Real) (assert (= v500 (ite v353 0.0 v479)))
; What is known of products, splits and rounding.
(assert (common_factor v450 v6_parameter_sweep_share 0.0 0.0 v441))
(assert (common_factor v450 v6_parameter_sweep_share v441 1.0 v441))
(assert (common_factor v450 v441 v6_parameter_sweep_share 1.0 v6_parameter_sweep_share))
; What is given.
(assert v7)
(assert v8)
(assert (<= 0.0 v6_parameter_sweep_share))
(assert (<= 0.0 v349))
(assert (<= 0.0 v350))
(assert (<= 0.0 v396))
(assert (<= 0.0 v421))
(assert (<= 0.0 v441))
(assert (<= 0.0 v450))
(assert (<= 0.0 v459))
(assert (<= 0.0 v460))
(assert (<= 0.0 v463))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v464)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v478)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v479)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v491)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v500)))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
