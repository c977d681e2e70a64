; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v15_state_pac Real)
(declare-const v19_state_a Real)
(define-fun v71 () Bool (< 0.0 v19_state_a)) ; accreting
(declare-const v78 Real) ; pac.interest.due
(declare-const v82 Real) ; a.interest.due
(declare-const v95 Real) ; paid at clause 1
(declare-const v99 Real)
(declare-const v100 Real)
(declare-const v117 Real) ; paid to pac.interest at clause 1
(declare-const v118 Real) ; paid to a.interest at clause 1
(declare-const v121 Real) (assert (= v121 (- v78 v117))) ; pac.interest still owed after clause 1
(declare-const v126 Real) (assert (= v126 (- v82 v118))) ; a.interest still owed after clause 1
(define-fun v132 () Bool (<= 0.0 v117))
(define-fun v133 () Bool (<= 0.0 v118))
(define-fun v134 () Bool (not v71))
(declare-const v137 Real) ; paid to principal at clause 2(a)
(declare-const v143 Real) ; z.interest still owed after clause 2(b)
(define-fun v144 () Bool (<= 0.0 v137))
(define-fun v145 () Bool (or v134 v144))
(declare-const v147 Real) (assert (= v147 (ite v71 v137 0.0)))
(declare-const v148 Real) (assert (= v148 (ite v71 v143 0.0)))
(define-fun v157 () Bool (not v134))
(define-fun v159 () Bool (or v157 v144))
(declare-const v161 Real) (assert (= v161 (ite v134 v137 0.0)))
(declare-const v163 Real)
(declare-const v164 Real)
(declare-const v171 Real)
(define-fun v172 () Bool (<= 0.0 v171))
(declare-const v173 Real) (assert (and (<= v173 v15_state_pac) (<= v173 v171) (or (>= v173 v15_state_pac) (>= v173 v171)))) ; due at clause 3
(declare-const v177 Real) (assert (and (<= v177 v171) (<= v177 v163) (or (>= v177 v171) (>= v177 v163))))
(declare-const v178 Real) (assert (and (<= v178 v15_state_pac) (<= v178 v177) (or (>= v178 v15_state_pac) (>= v178 v177)))) ; paid to pac.principal at clause 3
(declare-const v183 Real) (assert (= v183 (- v173 v178)))
(define-fun v184 () Bool (<= 0.0 v178))
(declare-const v204 Real) ; paid to z.principal at clause 4
(declare-const v207 Real)
(declare-const v208 Real) (assert (and (<= v208 v164) (<= v208 v207) (or (>= v208 v164) (>= v208 v207)))) ; paid to z.interest at clause 4
(declare-const v213 Real) (assert (= v213 (- v164 v208))) ; z.interest still owed after clause 4
(define-fun v232 () Bool (<= 0.0 v204))
(define-fun v233 () Bool (<= 0.0 v208))
(declare-const v235 Real) ; paid to residual at clause 5
(declare-const v236 Real)
(declare-const v237 Real)
(define-fun v244 () Bool (<= 0.0 v235))
(declare-const v261 Real) (assert (and (<= v261 v235) (<= v261 v236) (or (>= v261 v235) (>= v261 v236))))
(declare-const v262 Real) (assert (and (<= v262 v235) (<= v262 v237) (or (>= v262 v235) (>= v262 v237))))
(declare-const v316 Real) (assert (= v316 (+ v261 v147)))
(declare-const v346 Real) (assert (= v346 (+ v261 v161)))
(declare-const v371 Real) (assert (= v371 (+ v262 v208)))
(declare-const v381 Real) (assert (= v381 (+ v371 v204)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v95 v99 v100 v78 v82))
(assert (pro_rata_share v99 v78 v95 (+ v78 v82)))
(assert (pro_rata_share v100 v82 v95 (+ v78 v82)))
(assert (split_sum_2_largest_remainder_1_100 v95 v117 v118))
(assert (split_2_largest_remainder_1_100 v95 v117 v118 v99 v100 v78 v82))
; What is given.
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v19_state_a))
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v19_state_a))
(assert v145)
(assert v159)
(assert (<= 0.0 v78))
(assert (<= v99 v78))
(assert (<= v117 v78))
(assert (<= 0.0 v82))
(assert (<= v100 v82))
(assert (<= v118 v82))
(assert (<= 0.0 v95))
(assert (<= 0.0 v99))
(assert (<= 0.0 v100))
(assert (<= 0.0 v117))
(assert v132)
(assert (<= 0.0 v118))
(assert v133)
(assert (<= 0.0 v137))
(assert (<= 0.0 v143))
(assert (<= 0.0 v163))
(assert (<= 0.0 v164))
(assert (<= 0.0 v171))
(assert v172)
(assert (<= 0.0 v177))
(assert (<= 0.0 v178))
(assert v184)
(assert (<= 0.0 v204))
(assert v232)
(assert (<= 0.0 v207))
(assert (<= 0.0 v208))
(assert v233)
(assert (<= 0.0 v235))
(assert v244)
(assert (<= 0.0 v236))
(assert (<= 0.0 v237))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v121)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v126)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v147)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v148)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v161)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v173)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v183)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v213)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v261)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v262)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v316)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v346)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v371)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v381)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13)))
(check-sat)
