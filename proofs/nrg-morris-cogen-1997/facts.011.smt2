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
(declare-const v420 Real) ; loan.principal still owed after step 11
(declare-const v668 Real)
(declare-const v669 Real) (assert (and (<= v669 v420) (<= v669 v668) (or (>= v669 v420) (>= v669 v668)))) ; paid to loan.principal at clause 2.13(i)
(declare-const v672 Real) (assert (= v672 (- v420 v669))) ; loan.principal still owed after clause 2.13(i)
(declare-const v849 Real) ; revenue after clause (ii)(first)
(declare-const v870 Real) (assert (and (<= v870 v51_state_loan) (<= v870 v849) (or (>= v870 v51_state_loan) (>= v870 v849)))) ; paid to loan.principal at clause (ii)(second)
(declare-const v872 Real) (assert (= v872 (- v51_state_loan v870))) ; loan.principal still owed after clause (ii)(second)
(declare-const v894 Real) (assert (= v894 (ite v96 v872 v672)))
; What is given.
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v420))
(assert (<= 0.0 v668))
(assert (<= 0.0 v669))
(assert (<= 0.0 v849))
(assert (<= 0.0 v870))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v672)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v872)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v894)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
