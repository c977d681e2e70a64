; Lemma: the contract common_factor is true.
(set-logic QF_NRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
(declare-const p Real)
(declare-const a Real)
(declare-const q Real)
(declare-const c Real)
(declare-const b Real)
(assert (= p (* a b)))
(assert (= q (* c b)))
(assert (not (common_factor p a q c b)))
(check-sat)
