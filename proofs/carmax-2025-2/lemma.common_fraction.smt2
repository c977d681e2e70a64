; Lemma: the contract common_fraction is true.
(set-logic QF_NRA)
(set-info :status unsat)
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
(declare-const p Real)
(declare-const a Real)
(declare-const q Real)
(declare-const c Real)
(declare-const b Real)
(assert (= p (* a b)))
(assert (= q (* c b)))
(assert (not (common_fraction p a q c b)))
(check-sat)
