; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v200 Real) ; enhancement_account.accrued
(define-fun v201 () Bool (<= 0.0 v200))
(declare-const v1504 Real)
(declare-const v1505 Real) (assert (and (<= v1505 v200) (<= v1505 v1504) (or (>= v1505 v200) (>= v1505 v1504)))) ; paid to enhancement_account at clause Interest BB
(declare-const v1506 Real) (assert (= v1506 (- v200 v1505))) ; enhancement_account still owed after clause Interest BB
(declare-const v1617 Real) ; trustee still owed after clause Principal A
(declare-const v1621 Real) ; administration still owed after clause Principal A
(declare-const v3440 Real)
(declare-const v3441 Real) (assert (and (<= v3441 v1617) (<= v3441 v3440) (or (>= v3441 v1617) (>= v3441 v3440)))) ; paid to trustee at clause Principal R
(declare-const v3443 Real) (assert (= v3443 (- v1617 v3441))) ; trustee still owed after clause Principal R
(declare-const v3444 Real)
(declare-const v3445 Real) (assert (and (<= v3445 v1621) (<= v3445 v3444) (or (>= v3445 v1621) (>= v3445 v3444)))) ; paid to administration at clause Principal R
(declare-const v3447 Real) (assert (= v3447 (- v1621 v3445))) ; administration still owed after clause Principal R
(define-fun v3461 () Bool (<= 0.0 v3441))
(define-fun v3462 () Bool (<= 0.0 v3445))
; What is given.
(assert (<= 0.0 v200))
(assert v201)
(assert (<= 0.0 v1504))
(assert (<= 0.0 v1505))
(assert (<= 0.0 v1617))
(assert (<= 0.0 v1621))
(assert (<= 0.0 v3440))
(assert (<= 0.0 v3441))
(assert v3461)
(assert (<= 0.0 v3444))
(assert (<= 0.0 v3445))
(assert v3462)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1506)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v3443)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v3447)))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
