; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v38_input_event_of_default Bool)
(declare-const v39_input_acceleration_notice Bool)
(declare-const v51_state_loan Real)
(declare-const v61_state_accelerated Bool)
(define-fun v94 () Bool (or v39_input_acceleration_notice v61_state_accelerated)) ; accelerated
(define-fun v96 () Bool (or v38_input_event_of_default v94)) ; in_default
(declare-const v1313 Real) ; enforcement_costs.due
(declare-const v1535 Real) ; indemnities still owed after step 10
(declare-const v1540 Real) ; loan.interest still owed after step 10
(declare-const v1656 Real) ; loan.principal still owed after clause 2.13(i)
(declare-const v1749 Real) ; paid to borrower at clause 7.9
(declare-const v1768 Real) ; enforcement_costs still owed after clause (i)
(declare-const v1782 Real) ; indemnities still owed after clause (ii)(first)
(declare-const v1791 Real)
(declare-const v1795 Real) ; revenue after clause (ii)(first)
(declare-const v1815 Real) (assert (and (<= v1815 v51_state_loan) (<= v1815 v1795) (or (>= v1815 v51_state_loan) (>= v1815 v1795)))) ; paid to loan.principal at clause (ii)(second)
(declare-const v1817 Real) ; loan.principal still owed after clause (ii)(second)
(declare-const v1818 Real) (assert (= v1818 (- v1795 v1815))) ; revenue after clause (ii)(second)
(declare-const v1826 Real) (assert (= v1826 (+ v1749 v1818)))
(declare-const v1838 Real) (assert (= v1838 (ite v96 v1817 v1656)))
(declare-const v1839 Real) (assert (= v1839 (ite v96 v1791 v1540)))
(declare-const v1842 Real) (assert (= v1842 (ite v96 v1768 v1313)))
(declare-const v1843 Real) (assert (= v1843 (ite v96 v1782 v1535)))
(declare-const v1861 Real) (assert (= v1861 (ite v96 v1826 v1749)))
; What is given.
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v1313))
(assert (<= 0.0 v1535))
(assert (<= 0.0 v1540))
(assert (<= 0.0 v1656))
(assert (<= 0.0 v1749))
(assert (<= 0.0 v1768))
(assert (<= 0.0 v1782))
(assert (<= 0.0 v1791))
(assert (<= 0.0 v1795))
(assert (<= 0.0 v1815))
(assert (<= 0.0 v1817))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1818)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1826)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1838)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1839)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1842)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1843)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1861)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6)))
(check-sat)
