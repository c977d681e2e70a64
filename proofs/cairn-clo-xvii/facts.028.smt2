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
(declare-const v3019 Real) ; a.principal still owed after clause Principal O
(declare-const v3046 Real) ; b1.principal still owed after clause Principal O
(declare-const v3049 Real) ; b2.principal still owed after clause Principal O
(declare-const v3056 Real) ; c.principal still owed after clause Principal O
(declare-const v3063 Real) ; d.principal still owed after clause Principal O
(declare-const v3070 Real) ; e.principal still owed after clause Principal O
(declare-const v3077 Real) ; f.principal still owed after clause Principal O
(declare-const v3267 Real)
(declare-const v3268 Real) (assert (and (<= v3268 v3019) (<= v3268 v3267) (or (>= v3268 v3019) (>= v3268 v3267)))) ; paid to a.principal at clause Principal Q
(declare-const v3271 Real) (assert (= v3271 (- v3019 v3268))) ; a.principal still owed after clause Principal Q
(declare-const v3273 Real)
(declare-const v3277 Real)
(declare-const v3278 Real)
(declare-const v3294 Real) ; paid to b1.principal at clause Principal Q
(declare-const v3295 Real) ; paid to b2.principal at clause Principal Q
(declare-const v3298 Real) (assert (= v3298 (- v3046 v3294))) ; b1.principal still owed after clause Principal Q
(declare-const v3301 Real) (assert (= v3301 (- v3049 v3295))) ; b2.principal still owed after clause Principal Q
(declare-const v3315 Real)
(declare-const v3316 Real) (assert (and (<= v3316 v3056) (<= v3316 v3315) (or (>= v3316 v3056) (>= v3316 v3315)))) ; paid to c.principal at clause Principal Q
(declare-const v3319 Real) (assert (= v3319 (- v3056 v3316))) ; c.principal still owed after clause Principal Q
(declare-const v3331 Real)
(declare-const v3332 Real) (assert (and (<= v3332 v3063) (<= v3332 v3331) (or (>= v3332 v3063) (>= v3332 v3331)))) ; paid to d.principal at clause Principal Q
(declare-const v3335 Real) (assert (= v3335 (- v3063 v3332))) ; d.principal still owed after clause Principal Q
(declare-const v3347 Real)
(declare-const v3348 Real) (assert (and (<= v3348 v3070) (<= v3348 v3347) (or (>= v3348 v3070) (>= v3348 v3347)))) ; paid to e.principal at clause Principal Q
(declare-const v3351 Real) (assert (= v3351 (- v3070 v3348))) ; e.principal still owed after clause Principal Q
(declare-const v3363 Real)
(declare-const v3364 Real) (assert (and (<= v3364 v3077) (<= v3364 v3363) (or (>= v3364 v3077) (>= v3364 v3363)))) ; paid to f.principal at clause Principal Q
(declare-const v3367 Real) (assert (= v3367 (- v3077 v3364))) ; f.principal still owed after clause Principal Q
; What is known of products, splits and rounding.
(assert (shares_sum_2 v3273 v3277 v3278 v3046 v3049))
(assert (pro_rata_share v3277 v3046 v3273 (+ v3046 v3049)))
(assert (pro_rata_share v3278 v3049 v3273 (+ v3046 v3049)))
(assert (split_sum_2_largest_remainder_1_100 v3273 v3294 v3295))
(assert (split_2_largest_remainder_1_100 v3273 v3294 v3295 v3277 v3278 v3046 v3049))
; What is given.
(assert (<= 0.0 v3019))
(assert (<= 0.0 v3046))
(assert (<= v3277 v3046))
(assert (<= v3294 v3046))
(assert (<= 0.0 v3049))
(assert (<= v3278 v3049))
(assert (<= v3295 v3049))
(assert (<= 0.0 v3056))
(assert (<= 0.0 v3063))
(assert (<= 0.0 v3070))
(assert (<= 0.0 v3077))
(assert (<= 0.0 v3267))
(assert (<= 0.0 v3268))
(assert (<= 0.0 v3273))
(assert (<= 0.0 v3277))
(assert (<= 0.0 v3278))
(assert (<= 0.0 v3294))
(assert (<= 0.0 v3295))
(assert (<= 0.0 v3315))
(assert (<= 0.0 v3316))
(assert (<= 0.0 v3331))
(assert (<= 0.0 v3332))
(assert (<= 0.0 v3347))
(assert (<= 0.0 v3348))
(assert (<= 0.0 v3363))
(assert (<= 0.0 v3364))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v3271)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3298)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3301)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v3319)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v3335)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v3351)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v3367)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6)))
(check-sat)
