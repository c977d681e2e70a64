; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v356 Real) ; enforcement_costs.due
(declare-const v693 Real) ; available after clause 4.2(g) (second run)
(declare-const v709 Real) (assert (and (<= v709 v356) (<= v709 v693) (or (>= v709 v356) (>= v709 v693)))) ; paid to enforcement_costs at clause 4.2(h) (second run)
(declare-const v711 Real) (assert (= v711 (- v693 v709))) ; available after clause 4.2(h) (second run)
; What is given.
(assert (<= 0.0 v356))
(assert (<= 0.0 v693))
(assert (<= 0.0 v709))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v711)))
(assert (not goal0))
(check-sat)
