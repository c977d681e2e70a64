; caught_up_before_the_split: it holds in any period.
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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The values.
(declare-const v6_calendar_days_30_360 Real)
(define-fun v8 () Bool (<= 357.0 v6_calendar_days_30_360))
(define-fun v10 () Bool (<= v6_calendar_days_30_360 363.0))
(declare-const v11_input_proceeds Real)
(declare-const v12_input_capital_called Real)
(declare-const v14_state_capital Real)
(declare-const v15_state_capital_interest_arrears Real)
(declare-const v18_state_investors_paid_before Real)
(declare-const v19_state_manager_paid_before Real)
(declare-const v20_state_earlier_preferred Real)
(declare-const v21 Real) (assert (= v21 (* (/ 2.0 25.0) v6_calendar_days_30_360)))
(declare-const v23 Real) (assert (= v23 (* (/ 1.0 360.0) v21)))
(declare-const v24 Real)
(declare-const v25 Real)
(declare-const v26 Real)
(declare-const v27 Real)
(declare-const v28 Real) (assert (= v28 (+ v25 v27))) ; capital.interest.accrued
(define-fun v29 () Bool (<= 0.0 v28))
(declare-const v30 Real) (assert (= v30 (+ v28 v15_state_capital_interest_arrears))) ; capital.interest.due
(declare-const v32 Real) ; due at clause 1(a)
(define-fun v33 () Bool (<= 0.0 v32))
(declare-const v34 Real) (assert (= v34 (- 25000000.0 v14_state_capital)))
(declare-const v35 Real) (assert (and (>= v35 v34) (>= v35 0.0) (or (<= v35 v34) (<= v35 0.0))))
(declare-const v36 Real) (assert (and (<= v36 v32) (<= v36 v35) (or (>= v36 v32) (>= v36 v35)))) ; paid to called at clause 1(a)
(declare-const v37 Real) (assert (= v37 (+ v14_state_capital v36))) ; due at clause 2
(define-fun v39 () Bool (<= 0.0 v36))
(declare-const v40 Real) (assert (and (<= v40 v37) (<= v40 v11_input_proceeds) (or (>= v40 v37) (>= v40 v11_input_proceeds)))) ; paid to capital.principal at clause 2
(declare-const v42 Real) (assert (= v42 (- v11_input_proceeds v40))) ; distributable after clause 2
(define-fun v43 () Bool (<= 0.0 v42))
(define-fun v44 () Bool (<= 0.0 v40))
(declare-const v50 Real) (assert (and (<= v50 v30) (<= v50 v42) (or (>= v50 v30) (>= v50 v42)))) ; paid to capital.interest at clause 3
(declare-const v57 Real) (assert (= v57 (- v42 v50))) ; distributable after clause 3
(define-fun v58 () Bool (<= 0.0 v57))
(define-fun v59 () Bool (<= 0.0 v50))
(declare-const v60 Real) (assert (= v60 (+ v20_state_earlier_preferred v50))) ; earlier_preferred.closing
(declare-const v61 Real) (assert (= v61 (+ v60 v18_state_investors_paid_before))) ; investor_profit
(declare-const v62 Real) (assert (= v62 (* (/ 1.0 5.0) v61)))
(declare-const v64 Real) (assert (= v64 (* (/ 5.0 4.0) v62))) ; full_carry
(declare-const v65 Real) (assert (= v65 (- v64 v19_state_manager_paid_before)))
(declare-const v66 Real) (assert (and (>= v66 v65) (>= v66 0.0) (or (<= v66 v65) (<= v66 0.0))))
(declare-const v67 Real) ; due at clause 4
(define-fun v68 () Bool (<= 0.0 v67))
(declare-const v69 Real) (assert (and (<= v69 v67) (<= v69 v57) (or (>= v69 v67) (>= v69 v57)))) ; paid to manager at clause 4
(declare-const v70 Real) (assert (= v70 (- v57 v69))) ; distributable after clause 4
(define-fun v72 () Bool (<= 0.0 v70))
(define-fun v74 () Bool (<= 0.0 v69))
(declare-const v75 Real) (assert (= v75 (* (/ 4.0 5.0) v70)))
(declare-const v76 Real) (assert (= v76 (* (/ 1.0 5.0) v70)))
(declare-const v93 Real) ; paid to investors at clause 5
(declare-const v94 Real) ; paid to manager at clause 5
(declare-const v95 Real) (assert (= v95 (+ v69 v94)))
(define-fun v100 () Bool (<= 0.0 v93))
(define-fun v101 () Bool (<= 0.0 v94))
(declare-const v115 Real) (assert (= v115 (+ v18_state_investors_paid_before v93)))
(declare-const v116 Real) (assert (= v116 (+ v19_state_manager_paid_before v95)))
(declare-const v117 Real) (assert (= v117 (+ v60 v115))) ; investor_profit
(declare-const v118 Real) (assert (= v118 (* (/ 1.0 5.0) v117)))
(declare-const v119 Real) (assert (= v119 (* (/ 5.0 4.0) v118))) ; full_carry
(declare-const v121 Real) (assert (= v121 (- v119 (/ 1.0 20.0))))
(define-fun v122 () Bool (<= v121 v116))
(define-fun v123 () Bool (< 0.0 v93))
(define-fun v171 () Bool (not v123))
(define-fun v172 () Bool (or v171 v122))
(define-fun v175 () Bool (<= 0.0 v11_input_proceeds))
(define-fun v176 () Bool (<= 0.0 v12_input_capital_called))
; What is known of products, splits and rounding.
(assert (common_factor v24 v14_state_capital 0.0 0.0 v23))
(assert (common_factor v24 v14_state_capital v23 1.0 v23))
(assert (common_factor v24 v23 (* (/ 119.0 1500.0) v14_state_capital) (/ 119.0 1500.0) v14_state_capital))
(assert (common_factor v24 v23 (* (/ 121.0 1500.0) v14_state_capital) (/ 121.0 1500.0) v14_state_capital))
(assert (common_factor v24 v23 v14_state_capital 1.0 v14_state_capital))
(assert (common_factor v26 v15_state_capital_interest_arrears 0.0 0.0 v23))
(assert (common_factor v26 v15_state_capital_interest_arrears v23 1.0 v23))
(assert (common_factor v26 v23 (* (/ 119.0 1500.0) v15_state_capital_interest_arrears) (/ 119.0 1500.0) v15_state_capital_interest_arrears))
(assert (common_factor v26 v23 (* (/ 121.0 1500.0) v15_state_capital_interest_arrears) (/ 121.0 1500.0) v15_state_capital_interest_arrears))
(assert (common_factor v26 v23 v15_state_capital_interest_arrears 1.0 v15_state_capital_interest_arrears))
(assert (common_factor v24 v14_state_capital v26 v15_state_capital_interest_arrears v23))
(assert (common_fraction v24 v14_state_capital v26 v15_state_capital_interest_arrears v23))
(assert (rounded_half_up_1_100 v25 v24))
(assert (in_order_half_up_1_100 v25 v24 v14_state_capital v14_state_capital))
(assert (in_order_half_up_1_100 v25 v24 v21 v21))
(assert (rounded_half_up_1_100 v27 v26))
(assert (in_order_half_up_1_100 v27 v26 v15_state_capital_interest_arrears v15_state_capital_interest_arrears))
(assert (in_order_half_up_1_100 v27 v26 v21 v21))
(assert (rounded_half_up_1_100 v32 v12_input_capital_called))
(assert (rounded_half_up_1_100 v67 v66))
(assert (in_order_half_up_1_100 v67 v66 v19_state_manager_paid_before v19_state_manager_paid_before))
(assert (in_order_half_up_1_100 v25 v24 v27 v26))
(assert (in_order_half_up_1_100 v25 v24 v32 v12_input_capital_called))
(assert (in_order_half_up_1_100 v25 v24 v67 v66))
(assert (in_order_half_up_1_100 v27 v26 v32 v12_input_capital_called))
(assert (in_order_half_up_1_100 v27 v26 v67 v66))
(assert (in_order_half_up_1_100 v32 v12_input_capital_called v67 v66))
(assert (split_sum_2_largest_remainder_1_100 v70 v93 v94))
(assert (split_2_largest_remainder_1_100 v70 v93 v94 v75 v76 v70 v70))
; What is given.
(assert v8)
(assert v10)
(assert v175)
(assert v176)
(assert (<= 0.0 v14_state_capital))
(assert (<= 0.0 v15_state_capital_interest_arrears))
(assert (<= 0.0 v18_state_investors_paid_before))
(assert (<= 0.0 v19_state_manager_paid_before))
(assert (<= 0.0 v20_state_earlier_preferred))
(assert v29)
(assert v33)
(assert v39)
(assert v44)
(assert v43)
(assert v59)
(assert v58)
(assert v68)
(assert v74)
(assert v72)
(assert v100)
(assert v101)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v172))
(assert (not goal0))
(check-sat)
