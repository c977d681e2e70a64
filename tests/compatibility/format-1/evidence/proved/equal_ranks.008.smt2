; equal_ranks: it holds in any period.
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
; A claim c is the part p of a total t. What a pro rata payment leaves of it is the same part of what is left.
(define-fun part_kept ((s Real) (c Real) (a Real) (t Real) (p Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real) (p2 Real)) Bool
  (=> (and (= c2 (- c s)) (= t2 (- t a)) (< 0.0 t) (< 0.0 t2)) (= p p2)))
; Claims that are the same part p of their totals are left unpaid in the same order as those totals.
(define-fun same_part ((s Real) (c Real) (a Real) (t Real) (p Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real) (p2 Real)) Bool (and
  (=> (and (= c c2) (= t t2)) (= p p2))
  (=> (and (= p p2) (<= 0.0 c) (< 0.0 t) (< 0.0 t2) (<= (- t a) (- t2 a2))) (<= (- c s) (- c2 s2)))
  (=> (and (= p p2) (<= 0.0 c) (< 0.0 t) (< 0.0 t2) (>= (- t a) (- t2 a2))) (>= (- c s) (- c2 s2)))))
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
(declare-const v112 Real) (assert (= v112 (- v104 v110))) ; senior still owed after clause 1
(declare-const v113 Real) (assert (= v113 (- v20 v111))) ; agent still owed after clause 1
(declare-const v136 Real) (assert (= v136 (+ v110 v111)))
(declare-const v146 Real) (assert (= v146 (+ v110 v112)))
(declare-const v147 Real) (assert (= v147 (+ v111 v113)))
(declare-const v151 Real)
(declare-const v152 Real)
(define-fun v153 () Bool (= v110 v151))
(define-fun v154 () Bool (= v111 v152))
(define-fun v155 () Bool (and v153 v154))
(define-fun v156 () Bool (<= v112 0.0))
(define-fun v157 () Bool (<= v113 0.0))
(define-fun v158 () Bool (and v156 v157))
(declare-const v163 Real)
(declare-const v164 Real)
(define-fun v165 () Bool (= v110 v163))
(define-fun v166 () Bool (= v111 v164))
(define-fun v167 () Bool (and v165 v166))
(define-fun v168 () Bool (or v158 v155))
(define-fun v169 () Bool (or v168 v167))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v106 v110 v111 v104 v20))
(assert (pro_rata_share v110 v104 v106 (+ v104 v20)))
(assert (pro_rata_share v111 v20 v106 (+ v104 v20)))
(assert (shares_sum_2 v136 v151 v152 v104 v20))
(assert (pro_rata_share v151 v104 v136 (+ v104 v20)))
(assert (pro_rata_share v152 v20 v136 (+ v104 v20)))
(assert (shares_sum_2 v136 v163 v164 v146 v147))
(assert (pro_rata_share v163 v146 v136 (+ v146 v147)))
(assert (pro_rata_share v164 v147 v136 (+ v146 v147)))
(assert (larger_share v110 v104 v106 (+ v104 v20) v151 v104 v136 (+ v104 v20)))
(assert (larger_share v151 v104 v136 (+ v104 v20) v110 v104 v106 (+ v104 v20)))
(assert (larger_share v111 v20 v106 (+ v104 v20) v152 v20 v136 (+ v104 v20)))
(assert (larger_share v152 v20 v136 (+ v104 v20) v111 v20 v106 (+ v104 v20)))
(assert (larger_share v110 v104 v106 (+ v104 v20) v163 v146 v136 (+ v146 v147)))
(assert (larger_share v163 v146 v136 (+ v146 v147) v110 v104 v106 (+ v104 v20)))
(assert (larger_share v111 v20 v106 (+ v104 v20) v164 v147 v136 (+ v146 v147)))
(assert (larger_share v164 v147 v136 (+ v146 v147) v111 v20 v106 (+ v104 v20)))
(assert (larger_share v151 v104 v136 (+ v104 v20) v163 v146 v136 (+ v146 v147)))
(assert (larger_share v163 v146 v136 (+ v146 v147) v151 v104 v136 (+ v104 v20)))
(assert (larger_share v152 v20 v136 (+ v104 v20) v164 v147 v136 (+ v146 v147)))
(assert (larger_share v164 v147 v136 (+ v146 v147) v152 v20 v136 (+ v104 v20)))
(declare-const v110_part0 Real)
(declare-const v110_part1 Real)
(declare-const v163_part0 Real)
(declare-const v163_part1 Real)
(assert (part_kept v110 v104 v106 (+ v104 v20) v110_part0 v163 v146 v136 (+ v146 v147) v163_part0))
(assert (part_kept v111 v20 v106 (+ v104 v20) v110_part1 v164 v147 v136 (+ v146 v147) v163_part1))
(assert (same_part v110 v104 v106 (+ v104 v20) v110_part0 v163 v146 v136 (+ v146 v147) v163_part0))
(assert (same_part v111 v20 v106 (+ v104 v20) v110_part1 v164 v147 v136 (+ v146 v147) v163_part1))
; What is given.
(assert v6)
(assert v8)
(assert v103)
(assert (<= 0.0 v11_state_reserve))
(assert (<= 0.0 v13_state_senior_arrears))
(assert (<= 0.0 v15_state_agent_arrears))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v169))
(assert (not goal0))
(check-sat)
