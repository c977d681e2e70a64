; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v35_input_acceleration_notice Bool)
(declare-const v88_state_accelerated Bool)
(define-fun v93 () Bool (or v35_input_acceleration_notice v88_state_accelerated)) ; accelerated
(declare-const v128 Real) ; successor_extra_fee.due
(define-fun v218 () Bool (not v93))
(declare-const v2722 Real)
(declare-const v2723 Real) (assert (and (<= v2723 v128) (<= v2723 v2722) (or (>= v2723 v128) (>= v2723 v2722)))) ; paid to successor_extra_fee at clause 5.4(b)(6)
(declare-const v2724 Real) (assert (= v2724 (- v128 v2723))) ; successor_extra_fee still owed after clause 5.4(b)(6)
(define-fun v2735 () Bool (<= 0.0 v2723))
(define-fun v2736 () Bool (or v218 v2735))
(declare-const v2749 Real) (assert (= v2749 (ite v93 v2724 v128)))
; What is given.
(assert v2736)
(assert (<= 0.0 v128))
(assert (<= 0.0 v2722))
(assert (<= 0.0 v2723))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2724)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2749)))
(assert (not (and goal0 goal1)))
(check-sat)
