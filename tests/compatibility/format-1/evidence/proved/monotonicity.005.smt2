; monotonicity: it holds in any period.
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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v5_parameter_service Real)
(define-fun v6 () Bool (<= 0.0 v5_parameter_service))
(define-fun v8 () Bool (<= v5_parameter_service 100.0))
(declare-const v10_input_cash Real)
(declare-const v11_state_reserve Real)
(declare-const v13_state_senior_arrears Real)
(declare-const v15_state_agent_arrears Real)
(declare-const v20 Real) (assert (= v20 (+ 1.0 v15_state_agent_arrears))) ; agent.due
(declare-const v21 Real) (assert (= v21 (+ v10_input_cash v11_state_reserve)))
(define-fun v103 () Bool (<= 0.0 v10_input_cash))
(declare-const v104 Real) (assert (= v104 (+ v5_parameter_service v13_state_senior_arrears))) ; senior.due
(declare-const v105 Real) (assert (= v105 (+ v104 v20))) ; due at clause 1
(declare-const v106 Real) (assert (and (<= v106 v105) (<= v106 v21) (or (>= v106 v105) (>= v106 v21)))) ; paid at clause 1
(declare-const v110 Real) ; paid to senior at clause 1
(declare-const v111 Real) ; paid to agent at clause 1
(declare-const v114 Real) (assert (and (<= v114 v106) (<= v114 v10_input_cash) (or (>= v114 v106) (>= v114 v10_input_cash))))
(declare-const v115 Real) (assert (= v115 (- v106 v114)))
(declare-const v116 Real) (assert (= v116 (- v10_input_cash v114))) ; pot after clause 1
(declare-const v118 Real) (assert (= v118 (- v11_state_reserve v115))) ; reserve after clause 1
(declare-const v123 Real) (assert (= v123 (- 20.0 v118)))
(declare-const v124 Real) (assert (and (>= v124 v123) (>= v124 0.0) (or (<= v124 v123) (<= v124 0.0)))) ; due at clause 2
(declare-const v126 Real) (assert (and (<= v126 v124) (<= v126 v116) (or (>= v126 v124) (>= v126 v116)))) ; paid to reserve at clause 2
(declare-const v128 Real) (assert (= v128 (- v116 v126))) ; pot after clause 2
(declare-const v181_extra_input_cash Real)
(declare-const v182 Real) (assert (= v182 (+ v10_input_cash v181_extra_input_cash)))
(define-fun v183 () Bool (<= 0.0 v181_extra_input_cash))
(declare-const v184 Real) (assert (= v184 (+ v182 v11_state_reserve)))
(declare-const v185 Real) (assert (and (<= v185 v105) (<= v185 v184) (or (>= v185 v105) (>= v185 v184)))) ; paid at clause 1 (second run)
(declare-const v189 Real) ; paid to senior at clause 1 (second run)
(declare-const v190 Real) ; paid to agent at clause 1 (second run)
(declare-const v193 Real) (assert (and (<= v193 v185) (<= v193 v182) (or (>= v193 v185) (>= v193 v182))))
(declare-const v194 Real) (assert (= v194 (- v185 v193)))
(declare-const v195 Real) (assert (= v195 (- v182 v193))) ; pot after clause 1 (second run)
(declare-const v197 Real) (assert (= v197 (- v11_state_reserve v194))) ; reserve after clause 1 (second run)
(declare-const v202 Real) (assert (= v202 (- 20.0 v197)))
(declare-const v203 Real) (assert (and (>= v203 v202) (>= v203 0.0) (or (<= v203 v202) (<= v203 0.0)))) ; due at clause 2 (second run)
(declare-const v205 Real) (assert (and (<= v205 v203) (<= v205 v195) (or (>= v205 v203) (>= v205 v195)))) ; paid to reserve at clause 2 (second run)
(declare-const v207 Real) (assert (= v207 (- v195 v205))) ; pot after clause 2 (second run)
(define-fun v250 () Bool (<= 0.0 v182))
(define-fun v261 () Bool (<= v110 v189))
(define-fun v262 () Bool (<= v111 v190))
(define-fun v263 () Bool (<= v128 v207))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v106 v110 v111 v104 v20))
(assert (pro_rata_share v110 v104 v106 (+ v104 v20)))
(assert (pro_rata_share v111 v20 v106 (+ v104 v20)))
(assert (shares_sum_2 v185 v189 v190 v104 v20))
(assert (pro_rata_share v189 v104 v185 (+ v104 v20)))
(assert (pro_rata_share v190 v20 v185 (+ v104 v20)))
(assert (larger_share v110 v104 v106 (+ v104 v20) v189 v104 v185 (+ v104 v20)))
(assert (larger_share v189 v104 v185 (+ v104 v20) v110 v104 v106 (+ v104 v20)))
(assert (larger_share v111 v20 v106 (+ v104 v20) v190 v20 v185 (+ v104 v20)))
(assert (larger_share v190 v20 v185 (+ v104 v20) v111 v20 v106 (+ v104 v20)))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert v183)
(assert v250)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v261))
(declare-const goal1 Bool) (assert (= goal1 v262))
(declare-const goal2 Bool) (assert (= goal2 v263))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
