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
(declare-const v163 Real)
(declare-const v171 Real)
(define-fun v172 () Bool (<= 0.0 v171))
(declare-const v173 Real) (assert (and (<= v173 v15_state_pac) (<= v173 v171) (or (>= v173 v15_state_pac) (>= v173 v171)))) ; due at clause 3
(declare-const v177 Real) (assert (and (<= v177 v171) (<= v177 v163) (or (>= v177 v171) (>= v177 v163))))
(declare-const v178 Real) (assert (and (<= v178 v15_state_pac) (<= v178 v177) (or (>= v178 v15_state_pac) (>= v178 v177)))) ; paid to pac.principal at clause 3
(declare-const v183 Real) (assert (= v183 (- v173 v178)))
(define-fun v184 () Bool (<= 0.0 v178))
(declare-const v235 Real) ; paid to residual at clause 5
(declare-const v236 Real)
(define-fun v244 () Bool (<= 0.0 v235))
(declare-const v261 Real) (assert (and (<= v261 v235) (<= v261 v236) (or (>= v261 v235) (>= v261 v236))))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v95 v99 v100 v78 v82))
(assert (pro_rata_share v99 v78 v95 (+ v78 v82)))
(assert (pro_rata_share v100 v82 v95 (+ v78 v82)))
(assert (split_sum_2_largest_remainder_1_100 v95 v117 v118))
(assert (split_2_largest_remainder_1_100 v95 v117 v118 v99 v100 v78 v82))
; What is given.
(assert (<= 0.0 v15_state_pac))
(assert (<= 0.0 v15_state_pac))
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
(assert (<= 0.0 v163))
(assert (<= 0.0 v171))
(assert v172)
(assert (<= 0.0 v177))
(assert (<= 0.0 v178))
(assert v184)
(assert (<= 0.0 v235))
(assert v244)
(assert (<= 0.0 v236))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v121)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v126)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v173)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v183)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v261)))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
