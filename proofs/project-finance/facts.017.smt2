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
; The values.
(declare-const v6_parameter_sweep_share Real)
(define-fun v7 () Bool (<= 0.0 v6_parameter_sweep_share))
(define-fun v8 () Bool (<= v6_parameter_sweep_share 1.0))
(declare-const v20_state_reserve Real)
(declare-const v25_state_loan Real)
(declare-const v66 Real)
(declare-const v79 Real) ; instalment
(declare-const v80 Real)
(declare-const v81 Real)
(define-fun v82 () Bool (< v66 v81))
(define-fun v83 () Bool (< 0.0 v80))
(define-fun v84 () Bool (and v83 v82)) ; lock_up
(declare-const v93 Real) ; proceeds after clause 1
(declare-const v95 Real) ; locked after clause 1
(declare-const v104 Real) ; paid to loan.interest at clause 2
(declare-const v110 Real) (assert (and (<= v110 v104) (<= v110 v93) (or (>= v110 v104) (>= v110 v93))))
(declare-const v111 Real) (assert (= v111 (- v104 v110)))
(declare-const v112 Real) (assert (= v112 (- v93 v110))) ; proceeds after clause 2
(declare-const v115 Real) (assert (and (<= v115 v111) (<= v115 v95) (or (>= v115 v111) (>= v115 v95))))
(declare-const v116 Real) (assert (= v116 (- v111 v115)))
(declare-const v117 Real) (assert (= v117 (- v95 v115))) ; locked after clause 2
(declare-const v120 Real) (assert (= v120 (- v20_state_reserve v116))) ; reserve after clause 2
(declare-const v124 Real) (assert (= v124 (+ v112 v117)))
(declare-const v125 Real) (assert (= v125 (+ v124 v120)))
(declare-const v130 Real) (assert (and (<= v130 v79) (<= v130 v125) (or (>= v130 v79) (>= v130 v125))))
(declare-const v131 Real) (assert (and (<= v131 v25_state_loan) (<= v131 v130) (or (>= v131 v25_state_loan) (>= v131 v130)))) ; paid to loan.principal at clause 3
(declare-const v132 Real) (assert (= v132 (+ v104 v131)))
(declare-const v133 Real) (assert (= v133 (- v25_state_loan v131))) ; loan.principal still owed after clause 3
(declare-const v134 Real) (assert (and (<= v134 v131) (<= v134 v112) (or (>= v134 v131) (>= v134 v112))))
(declare-const v135 Real) (assert (= v135 (- v131 v134)))
(declare-const v136 Real) (assert (= v136 (- v112 v134))) ; proceeds after clause 3
(declare-const v139 Real) (assert (and (<= v139 v135) (<= v139 v117) (or (>= v139 v135) (>= v139 v117))))
(declare-const v140 Real) (assert (= v140 (- v135 v139)))
(declare-const v141 Real) (assert (= v141 (- v117 v139))) ; locked after clause 3
(declare-const v144 Real) (assert (= v144 (- v120 v140))) ; reserve after clause 3
(define-fun v149 () Bool (< 0.0 v133))
(declare-const v151 Real) (assert (= v151 (- 1300000.0 v144)))
(declare-const v152 Real) (assert (and (>= v152 v151) (>= v152 0.0) (or (<= v152 v151) (<= v152 0.0))))
(declare-const v153 Real) (assert (= v153 (+ v136 v141)))
(declare-const v156 Real) (assert (and (<= v156 v152) (<= v156 v153) (or (>= v156 v152) (>= v156 v153))))
(declare-const v157 Real) (assert (= v157 (ite v149 v156 0.0))) ; paid to reserve at clause 4
(declare-const v158 Real) (assert (= v158 (+ v144 v157))) ; reserve after clause 4
(declare-const v159 Real) (assert (and (<= v159 v157) (<= v159 v136) (or (>= v159 v157) (>= v159 v136))))
(declare-const v160 Real) (assert (= v160 (- v157 v159)))
(declare-const v161 Real) (assert (= v161 (- v136 v159))) ; proceeds after clause 4
(declare-const v165 Real) (assert (= v165 (- v141 v160))) ; locked after clause 4
(declare-const v178 Real) (assert (= v178 (+ v165 v161))) ; locked after clause 5
(declare-const v187 Real)
(declare-const v188 Real)
(declare-const v197 Real) (assert (and (<= v197 v188) (<= v197 v178) (or (>= v197 v188) (>= v197 v178))))
(declare-const v198 Real) (assert (and (<= v198 v133) (<= v198 v197) (or (>= v198 v133) (>= v198 v197)))) ; paid to loan.principal at clause 7
(declare-const v199 Real) (assert (= v199 (+ v132 v198)))
(declare-const v201 Real) (assert (= v201 (- v133 v198))) ; loan.principal still owed after clause 7
(declare-const v202 Real) (assert (= v202 (- v178 v198))) ; proceeds after clause 7
(define-fun v214 () Bool (= v201 0.0))
(declare-const v216 Real) (assert (= v216 (ite v214 v158 0.0))) ; paid to sponsor at clause 9
(declare-const v217 Real) (assert (= v217 (+ v202 v216)))
(declare-const v232 Real) (assert (= v232 (ite v84 v132 v199)))
(declare-const v238 Real) (assert (= v238 (ite v84 0.0 v217)))
; What is known of products, splits and rounding.
(assert (common_factor v187 v6_parameter_sweep_share 0.0 0.0 v178))
(assert (common_factor v187 v6_parameter_sweep_share v178 1.0 v178))
(assert (common_factor v187 v178 v6_parameter_sweep_share 1.0 v6_parameter_sweep_share))
(assert (rounded_half_up_1_100 v188 v187))
(assert (in_order_half_up_1_100 v188 v187 v178 v178))
; What is given.
(assert v7)
(assert v8)
(assert (<= 0.0 v20_state_reserve))
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v6_parameter_sweep_share))
(assert (<= 0.0 v20_state_reserve))
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v79))
(assert (<= 0.0 v80))
(assert (<= 0.0 v81))
(assert (<= 0.0 v93))
(assert (<= 0.0 v95))
(assert (<= 0.0 v104))
(assert (<= 0.0 v110))
(assert (<= 0.0 v111))
(assert (<= 0.0 v112))
(assert (<= 0.0 v115))
(assert (<= 0.0 v116))
(assert (<= 0.0 v117))
(assert (<= 0.0 v120))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v124)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v125)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v130)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v131)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v132)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v133)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v134)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v135)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v136)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v139)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v140)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v141)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v144)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v152)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v153)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v156)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v157)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v158)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v159)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v160)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v161)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v165)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v178)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v187)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v188)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v197)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v198)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v199)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v201)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v202)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v216)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v217)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v232)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v238)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33)))
(check-sat)
