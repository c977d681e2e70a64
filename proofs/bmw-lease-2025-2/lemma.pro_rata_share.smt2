; Lemma: the contract pro_rata_share is true.
(set-logic QF_NRA)
(set-info :status unsat)
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
(declare-const s Real)
(declare-const c Real)
(declare-const a Real)
(declare-const t Real)
(assert (ite (= t 0.0) (= s 0.0) (= (* s t) (* a c))))
(assert (not (pro_rata_share s c a t)))
(check-sat)
