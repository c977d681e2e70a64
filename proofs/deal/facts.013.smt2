; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v366 Real) ; enforcement_costs.due
(declare-const v704 Real) ; available after clause 4.2(g) (second run)
(declare-const v720 Real) (assert (and (<= v720 v366) (<= v720 v704) (or (>= v720 v366) (>= v720 v704)))) ; paid to enforcement_costs at clause 4.2(h) (second run)
(declare-const v722 Real) (assert (= v722 (- v704 v720))) ; available after clause 4.2(h) (second run)
; What is given.
(assert (<= 0.0 v366))
(assert (<= 0.0 v704))
(assert (<= 0.0 v720))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v722)))
(assert (not goal0))
(check-sat)
