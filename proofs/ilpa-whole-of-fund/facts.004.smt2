; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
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
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v12_calendar_days Real)
(define-fun v14 () Bool (<= 61.0 v12_calendar_days))
(define-fun v16 () Bool (<= v12_calendar_days 121.0))
(declare-const v21_input_proceeds Real)
(declare-const v22_input_temporary_income Real)
(declare-const v23_input_drawdown Real)
(declare-const v24_input_liquidation_due Real)
(declare-const v34_state_creditors_arrears Real)
(declare-const v36_state_a Real)
(declare-const v42_state_b Real)
(declare-const v43_state_b_interest_arrears Real)
(declare-const v48_state_c Real)
(declare-const v49_state_c_interest_arrears Real)
(declare-const v65_state_c_compounded Real)
(declare-const v68_state_a_principal_paid_before Real)
(declare-const v69_state_b_principal_paid_before Real)
(declare-const v70_state_c_principal_paid_before Real)
(declare-const v74 Real) ; creditors.accrued
(declare-const v76 Real) (assert (= v76 (+ v74 v34_state_creditors_arrears))) ; creditors.due
(declare-const v88 Real) ; b.interest.accrued
(declare-const v89 Real) ; b.interest.accrued
(declare-const v91 Real) (assert (= v91 (+ v89 v43_state_b_interest_arrears))) ; b.interest.due
(declare-const v92 Real) (assert (= v92 (+ v48_state_c v65_state_c_compounded)))
(declare-const v93 Real) (assert (= v93 (* (/ 2.0 25.0) v92)))
(declare-const v94 Real)
(declare-const v95 Real) (assert (= v95 (* (/ 1.0 365.0) v94))) ; c.interest.accrued
(declare-const v96 Real) ; c.interest.accrued
(declare-const v98 Real) (assert (= v98 (+ v96 v49_state_c_interest_arrears))) ; c.interest.due
(declare-const v103 Real) (assert (= v103 (* (/ 1.0 2.0) v23_input_drawdown)))
(declare-const v104 Real) (assert (= v104 (+ v36_state_a v68_state_a_principal_paid_before))) ; a_contributed
(declare-const v105 Real)
(declare-const v106 Real) (assert (and (>= v106 v105) (>= v106 0.0) (or (<= v106 v105) (<= v106 0.0))))
(declare-const v107 Real) (assert (and (<= v107 v103) (<= v107 v106) (or (>= v107 v103) (>= v107 v106)))) ; due at step 1
(declare-const v108 Real) ; due at step 1
(declare-const v110 Real)
(declare-const v111 Real) (assert (and (>= v111 v110) (>= v111 0.0) (or (<= v111 v110) (<= v111 0.0))))
(declare-const v112 Real) (assert (and (<= v112 v108) (<= v112 v111) (or (>= v112 v108) (>= v112 v111)))) ; paid to called at step 1
(declare-const v113 Real) (assert (= v113 (+ v36_state_a v112))) ; due at clause 14.3.1
(declare-const v116 Real) (assert (= v116 (* (/ 3.0 10.0) v23_input_drawdown)))
(declare-const v117 Real) (assert (= v117 (+ v42_state_b v69_state_b_principal_paid_before))) ; b_contributed
(declare-const v118 Real)
(declare-const v119 Real) (assert (and (>= v119 v118) (>= v119 0.0) (or (<= v119 v118) (<= v119 0.0))))
(declare-const v120 Real) (assert (and (<= v120 v116) (<= v120 v119) (or (>= v120 v116) (>= v120 v119)))) ; due at step 2
(declare-const v121 Real) ; due at step 2
(declare-const v123 Real)
(declare-const v124 Real) (assert (and (>= v124 v123) (>= v124 0.0) (or (<= v124 v123) (<= v124 0.0))))
(declare-const v125 Real) (assert (and (<= v125 v121) (<= v125 v124) (or (>= v125 v121) (>= v125 v124)))) ; paid to called at step 2
(declare-const v126 Real) (assert (= v126 (+ v42_state_b v125))) ; due at clause 14.3.1
(declare-const v127 Real) (assert (= v127 (+ v112 v125))) ; called after step 2
(declare-const v131 Real) (assert (= v131 (* (/ 9.0 50.0) v23_input_drawdown)))
(declare-const v132 Real) (assert (= v132 (+ v48_state_c v70_state_c_principal_paid_before))) ; c_contributed
(declare-const v133 Real)
(declare-const v134 Real) (assert (and (>= v134 v133) (>= v134 0.0) (or (<= v134 v133) (<= v134 0.0))))
(declare-const v135 Real) (assert (and (<= v135 v131) (<= v135 v134) (or (>= v135 v131) (>= v135 v134)))) ; due at step 3
(declare-const v136 Real) ; due at step 3
(declare-const v138 Real)
(declare-const v139 Real) (assert (and (>= v139 v138) (>= v139 0.0) (or (<= v139 v138) (<= v139 0.0))))
(declare-const v140 Real) (assert (and (<= v140 v136) (<= v140 v139) (or (>= v140 v136) (>= v140 v139)))) ; paid to called at step 3
(declare-const v141 Real) (assert (= v141 (+ v48_state_c v140))) ; due at clause 14.3.1
(declare-const v142 Real) (assert (= v142 (+ v127 v140))) ; called after step 3
(declare-const v146 Real) (assert (= v146 (+ v21_input_proceeds v22_input_temporary_income)))
(declare-const v147 Real) (assert (and (<= v147 v76) (<= v147 v146) (or (>= v147 v76) (>= v147 v146)))) ; paid to creditors at clause 18.3.2.1
(declare-const v149 Real) (assert (and (<= v149 v147) (<= v149 v21_input_proceeds) (or (>= v149 v147) (>= v149 v21_input_proceeds))))
(declare-const v150 Real) (assert (= v150 (- v147 v149)))
(declare-const v151 Real) (assert (= v151 (- v21_input_proceeds v149))) ; distributable after clause 18.3.2.1
(declare-const v153 Real) (assert (= v153 (- v22_input_temporary_income v150))) ; income after clause 18.3.2.1
(declare-const v158 Real) (assert (= v158 (* (/ 1.0 2.0) v153)))
(declare-const v159 Real) (assert (= v159 (* (/ 3.0 10.0) v153)))
(declare-const v160 Real) (assert (= v160 (* (/ 9.0 50.0) v153)))
(declare-const v161 Real) (assert (= v161 (* (/ 1.0 50.0) v153)))
(declare-const v256 Real) ; paid to a_income at clause 14.2
(declare-const v257 Real) ; paid to b_income at clause 14.2
(declare-const v258 Real) ; paid to c_income at clause 14.2
(declare-const v259 Real) ; paid to affiliate at clause 14.2
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(define-fun v1437 () Bool (<= 0.0 v22_input_temporary_income))
(define-fun v1438 () Bool (<= 0.0 v23_input_drawdown))
(define-fun v1439 () Bool (<= 0.0 v24_input_liquidation_due))
; What is known of products, splits and rounding.
(assert (common_factor v94 v93 0.0 0.0 v12_calendar_days))
(assert (common_factor v94 v93 v12_calendar_days 1.0 v12_calendar_days))
(assert (common_factor v94 v12_calendar_days v93 1.0 v93))
(assert (common_factor v94 v12_calendar_days (* 61.0 v93) 61.0 v93))
(assert (common_factor v94 v12_calendar_days (* 121.0 v93) 121.0 v93))
(assert (rounded_half_up_1_100 v74 v24_input_liquidation_due))
(assert (rounded_half_up_1_100 v89 v88))
(assert (rounded_half_up_1_100 v96 v95))
(assert (in_order_half_up_1_100 v96 v95 v12_calendar_days v12_calendar_days))
(assert (in_order_half_up_1_100 v96 v95 v48_state_c v48_state_c))
(assert (rounded_half_up_1_100 v108 v107))
(assert (in_order_half_up_1_100 v108 v107 v106 v106))
(assert (rounded_half_up_1_100 v121 v120))
(assert (in_order_half_up_1_100 v121 v120 v119 v119))
(assert (rounded_half_up_1_100 v136 v135))
(assert (in_order_half_up_1_100 v136 v135 v134 v134))
(assert (split_sum_4_largest_remainder_1_100 v153 v256 v257 v258 v259))
(assert (split_4_largest_remainder_1_100 v153 v256 v257 v258 v259 v158 v159 v160 v161 v153 v153 v153 v153))
; What is given.
(assert v14)
(assert v16)
(assert v1436)
(assert v1437)
(assert v1438)
(assert v1439)
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v36_state_a))
(assert (<= 0.0 v42_state_b))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v48_state_c))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v65_state_c_compounded))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v12_calendar_days))
(assert (<= 0.0 v21_input_proceeds))
(assert (<= 0.0 v22_input_temporary_income))
(assert (<= 0.0 v23_input_drawdown))
(assert (<= 0.0 v24_input_liquidation_due))
(assert (<= 0.0 v34_state_creditors_arrears))
(assert (<= 0.0 v36_state_a))
(assert (<= 0.0 v42_state_b))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v48_state_c))
(assert (<= 0.0 v49_state_c_interest_arrears))
(assert (<= 0.0 v65_state_c_compounded))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v70_state_c_principal_paid_before))
(assert (<= 0.0 v74))
(assert (<= 0.0 v76))
(assert (<= 0.0 v88))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v89)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v91)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v92)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v93)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v94)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v95)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v96)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v98)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v103)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v104)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v106)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v107)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v108)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v111)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v112)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v113)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v116)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v117)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v119)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v120)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v121)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v124)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v125)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v126)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v127)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v131)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v132)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v134)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v135)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v136)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v139)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v140)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v141)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v142)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v146)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v147)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v149)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v150)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v151)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v153)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v158)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v159)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v160)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v161)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v256)))
(declare-const goal45 Bool) (assert (= goal45 (<= v256 v153)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v257)))
(declare-const goal47 Bool) (assert (= goal47 (<= v257 v153)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
