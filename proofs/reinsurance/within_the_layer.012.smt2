; within_the_layer: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v8_input_loss Real)
(declare-const v9_state_deductible_used Real)
(declare-const v10_state_aggregate_used Real)
(declare-const v12_state_reinsurer_paid_before Real)
(declare-const v16 Real) (assert (and (<= v16 5000000.0) (<= v16 v8_input_loss) (or (>= v16 5000000.0) (>= v16 v8_input_loss)))) ; paid to cedent at clause 1
(declare-const v17 Real) (assert (= v17 (- v8_input_loss v16))) ; gross after clause 1
(define-fun v18 () Bool (<= 0.0 v17))
(define-fun v20 () Bool (<= 0.0 v16))
(declare-const v21 Real) (assert (= v21 (- 2000000.0 v9_state_deductible_used)))
(declare-const v22 Real) (assert (and (>= v22 v21) (>= v22 0.0) (or (<= v22 v21) (<= v22 0.0))))
(declare-const v26 Real) (assert (and (<= v26 10000000.0) (<= v26 v17) (or (>= v26 10000000.0) (>= v26 v17))))
(declare-const v27 Real) (assert (and (<= v27 v22) (<= v27 v26) (or (>= v27 v22) (>= v27 v26)))) ; paid to cedent at clause 2
(declare-const v30 Real) (assert (= v30 (- v17 v27))) ; gross after clause 2
(define-fun v31 () Bool (<= 0.0 v30))
(define-fun v33 () Bool (<= 0.0 v27))
(declare-const v34 Real) (assert (= v34 (- 10000000.0 v27)))
(define-fun v35 () Bool (<= 0.0 v34))
(declare-const v36 Real) (assert (= v36 (- 20000000.0 v10_state_aggregate_used)))
(declare-const v37 Real) (assert (and (>= v37 v36) (>= v37 0.0) (or (<= v37 v36) (<= v37 0.0))))
(declare-const v40 Real) (assert (and (<= v40 v34) (<= v40 v30) (or (>= v40 v34) (>= v40 v30))))
(declare-const v41 Real) (assert (and (<= v41 v37) (<= v41 v40) (or (>= v41 v37) (>= v41 v40)))) ; paid to reinsurer at clause 3
(declare-const v42 Real) (assert (= v42 (+ v10_state_aggregate_used v41)))
(define-fun v47 () Bool (<= 0.0 v41))
(define-fun v65 () Bool (<= v41 10000000.0))
(define-fun v66 () Bool (<= v42 20000000.0))
(define-fun v108 () Bool (<= 0.0 v8_input_loss))
; What is given.
(assert v108)
(assert (<= 0.0 v9_state_deductible_used))
(assert (<= 0.0 v10_state_aggregate_used))
(assert (<= 0.0 v12_state_reinsurer_paid_before))
(assert v20)
(assert v18)
(assert v33)
(assert v31)
(assert v35)
(assert v47)
(assert v66)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v65))
(declare-const goal1 Bool) (assert (= goal1 v66))
(assert (not (and goal0 goal1)))
(check-sat)
