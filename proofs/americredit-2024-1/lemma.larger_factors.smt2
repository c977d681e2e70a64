; Lemma: the contract larger_factors is true.
(set-logic QF_NRA)
(set-info :status unsat)
; p = a * b is at most q = c * d if its factors are.
(define-fun larger_factors ((p Real) (a Real) (b Real) (q Real) (c Real) (d Real)) Bool (and
  (=> (and (= a c) (= b d)) (= p q))
  (=> (and (<= 0.0 a c) (<= 0.0 b d)) (<= p q))
  (=> (and (<= 0.0 a) (< a c) (<= 0.0 b d) (< 0.0 d)) (< p q))
  (=> (and (<= 0.0 b) (< b d) (<= 0.0 a c) (< 0.0 c)) (< p q))))
(declare-const p Real)
(declare-const a Real)
(declare-const b Real)
(declare-const q Real)
(declare-const c Real)
(declare-const d Real)
(assert (= p (* a b)))
(assert (= q (* c d)))
(assert (not (larger_factors p a b q c d)))
(check-sat)
