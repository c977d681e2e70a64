; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_half_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
(declare-const v10_input_cash Real)
(declare-const v11_state_reserve Real)
(declare-const v13_state_senior_arrears Real)
(declare-const v15_state_agent_arrears Real)
(declare-const v17 Real) ; senior.accrued
(define-fun v18 () Bool (<= 0.0 v17))
(declare-const v19 Real) (assert (= v19 (+ v17 v13_state_senior_arrears))) ; senior.due
(declare-const v20 Real) (assert (= v20 (+ 1.0 v15_state_agent_arrears))) ; agent.due
(declare-const v21 Real) (assert (= v21 (+ v10_input_cash v11_state_reserve)))
(declare-const v22 Real) (assert (= v22 (+ v19 v20))) ; due at clause 1
(declare-const v23 Real) (assert (and (<= v23 v22) (<= v23 v21) (or (>= v23 v22) (>= v23 v21)))) ; paid at clause 1
(declare-const v27 Real)
(declare-const v28 Real)
(declare-const v45 Real) ; paid to senior at clause 1
(declare-const v46 Real) ; paid to agent at clause 1
(declare-const v47 Real) (assert (= v47 (- v19 v45))) ; senior still owed after clause 1
(declare-const v48 Real) (assert (= v48 (- v20 v46))) ; agent still owed after clause 1
(declare-const v49 Real) (assert (and (<= v49 v23) (<= v49 v10_input_cash) (or (>= v49 v23) (>= v49 v10_input_cash))))
(declare-const v50 Real) (assert (= v50 (- v23 v49)))
(declare-const v51 Real) (assert (= v51 (- v10_input_cash v49))) ; pot after clause 1
(define-fun v52 () Bool (<= 0.0 v51))
(declare-const v53 Real) (assert (= v53 (- v11_state_reserve v50))) ; reserve after clause 1
(define-fun v54 () Bool (<= 0.0 v53))
(define-fun v56 () Bool (<= 0.0 v45))
(define-fun v57 () Bool (<= 0.0 v46))
(declare-const v58 Real) (assert (= v58 (- 20.0 v53)))
(declare-const v59 Real) (assert (and (>= v59 v58) (>= v59 0.0) (or (<= v59 v58) (<= v59 0.0)))) ; due at clause 2
(declare-const v61 Real) (assert (and (<= v61 v59) (<= v61 v51) (or (>= v61 v59) (>= v61 v51)))) ; paid to reserve at clause 2
(declare-const v62 Real) (assert (= v62 (+ v53 v61))) ; reserve after clause 2
(declare-const v63 Real) (assert (= v63 (- v51 v61))) ; pot after clause 2
(define-fun v65 () Bool (<= 0.0 v63))
(define-fun v67 () Bool (<= 0.0 v61))
(define-fun v69 () Bool (<= 0.0 v47))
(define-fun v70 () Bool (<= 0.0 v48))
(declare-const v71 Real) (assert (= v71 (+ v45 v46)))
(declare-const v72 Real) (assert (= v72 (+ v71 v63)))
(declare-const v73 Real) (assert (= v73 (+ v72 v62)))
(declare-const v74 Real) (assert (= v74 (- v73 v21)))
(define-fun v75 () Bool (= v74 0.0))
(define-fun v81 () Bool (< 0.0 v63))
(define-fun v82 () Bool (< v63 0.0))
(define-fun v83 () Bool (or v81 v82))
(define-fun v84 () Bool (and v81 v83))
(define-fun v85 () Bool (< 0.0 v47))
(define-fun v86 () Bool (and v84 v85))
(define-fun v87 () Bool (not v86))
(define-fun v88 () Bool (< 0.0 v48))
(define-fun v89 () Bool (and v84 v88))
(define-fun v90 () Bool (not v89))
(define-fun v103 () Bool (<= 0.0 v10_input_cash))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v17 v5_parameter_service))
(assert (in_order_half_up_1_100 v17 v5_parameter_service 20.0 20.0))
(assert (shares_sum_2 v23 v27 v28 v19 v20))
(assert (pro_rata_share v27 v19 v23 (+ v19 v20)))
(assert (pro_rata_share v28 v20 v23 (+ v19 v20)))
(assert (split_sum_2_largest_remainder_1_100 v23 v45 v46))
(assert (split_2_largest_remainder_1_100 v23 v45 v46 v27 v28 v19 v20))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
(assert (<= v11_state_reserve 20.0))
(assert v18)
(assert v52)
(assert v54)
(assert v56)
(assert v57)
(assert v65)
(assert v67)
(assert v69)
(assert v70)
(assert v75)
(assert v18)
(assert v56)
(assert v57)
(assert v87)
(assert v69)
(assert v90)
(assert v70)
(assert v52)
(assert v54)
(assert v67)
(assert v65)
(assert v75)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= v62 20.0)))
(assert (not goal0))
(check-sat)
