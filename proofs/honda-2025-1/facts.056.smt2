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
(declare-const v351 Real) ; indenture_trustee still owed after clause third
(declare-const v353 Real) ; owner_trustee still owed after clause third
(declare-const v919 Real) ; paid at clause tenth
(declare-const v923 Real)
(declare-const v924 Real)
(declare-const v940 Real) ; paid to indenture_trustee at clause tenth
(declare-const v941 Real) ; paid to owner_trustee at clause tenth
(declare-const v943 Real) (assert (= v943 (- v351 v940))) ; indenture_trustee still owed after clause tenth
(declare-const v945 Real) (assert (= v945 (- v353 v941))) ; owner_trustee still owed after clause tenth
(define-fun v950 () Bool (<= 0.0 v940))
(define-fun v951 () Bool (<= 0.0 v941))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v919 v923 v924 v351 v353))
(assert (pro_rata_share v923 v351 v919 (+ v351 v353)))
(assert (pro_rata_share v924 v353 v919 (+ v351 v353)))
(assert (split_sum_2_largest_remainder_1_100 v919 v940 v941))
(assert (split_2_largest_remainder_1_100 v919 v940 v941 v923 v924 v351 v353))
; What is given.
(assert (<= 0.0 v351))
(assert (<= v923 v351))
(assert (<= v940 v351))
(assert (<= 0.0 v353))
(assert (<= v924 v353))
(assert (<= v941 v353))
(assert (<= 0.0 v919))
(assert (<= 0.0 v923))
(assert (<= 0.0 v924))
(assert (<= 0.0 v940))
(assert v950)
(assert (<= 0.0 v941))
(assert v951)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v943)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v945)))
(assert (not (and goal0 goal1)))
(check-sat)
