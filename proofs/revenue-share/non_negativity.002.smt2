; non_negativity: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
; The values.
(declare-const v5_parameter_investor_share Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_investor_share))
(define-fun v7 () Bool (<= v5_parameter_investor_share 1.0))
(declare-const v8_input_revenue Real)
(declare-const v11 Real) (assert (= v11 (- 1.0 v5_parameter_investor_share)))
(define-fun v12 () Bool (<= 0.0 v11))
(declare-const v17 Real) ; paid to investor at clause 7.5
(declare-const v18 Real) ; paid to sponsor at clause 7.5
(declare-const v23 Real) (assert (= v23 (+ v17 v18))) ; paid at clause 7.5
(declare-const v24 Real) (assert (= v24 (- v8_input_revenue v23))) ; available after clause 7.5
(define-fun v25 () Bool (<= 0.0 v24))
(define-fun v26 () Bool (<= 0.0 v17))
(define-fun v27 () Bool (<= 0.0 v18))
(define-fun v28 () Bool (= v24 0.0))
(define-fun v36 () Bool (<= 0.0 v8_input_revenue))
; What is known of products, splits and rounding.
(assert (common_factor v17 v5_parameter_investor_share 0.0 0.0 v8_input_revenue))
(assert (common_factor v17 v5_parameter_investor_share v8_input_revenue 1.0 v8_input_revenue))
(assert (common_factor v17 v8_input_revenue v5_parameter_investor_share 1.0 v5_parameter_investor_share))
(assert (common_factor v18 v11 0.0 0.0 v8_input_revenue))
(assert (common_factor v18 v11 v8_input_revenue 1.0 v8_input_revenue))
(assert (common_factor v18 v8_input_revenue v11 1.0 v11))
(assert (=> (= v11 (+ 1.0 (* (- 1.0) v5_parameter_investor_share))) (= v18 (+ v8_input_revenue (* (- 1.0) v17)))))
(assert (common_factor v17 v5_parameter_investor_share v18 v11 v8_input_revenue))
(assert (common_fraction v17 v5_parameter_investor_share v18 v11 v8_input_revenue))
; What is given.
(assert v6)
(assert v7)
(assert v36)
(assert v28)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v6))
(declare-const goal1 Bool) (assert (= goal1 v12))
(declare-const goal2 Bool) (assert (= goal2 v25))
(declare-const goal3 Bool) (assert (= goal3 v26))
(declare-const goal4 Bool) (assert (= goal4 v27))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
