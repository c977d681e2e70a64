; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v83_state_certificates Real)
(declare-const v225 Real) ; notes
(declare-const v751 Real) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v824 Real) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v827 Real) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v830 Real) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v833 Real) ; principal after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v893 Real) ; certificates.principal still owed after clause eighth
(declare-const v979 Real) ; reserve after clause Termination; Optional Redemption, paragraph 2
(declare-const v984 Real) ; yield_supplement after clause Termination; Optional Redemption, paragraph 2
(define-fun v999 () Bool (<= 0.0 v751))
(define-fun v1001 () Bool (<= 0.0 v824))
(define-fun v1003 () Bool (<= 0.0 v827))
(define-fun v1005 () Bool (<= 0.0 v830))
(define-fun v1007 () Bool (<= 0.0 v893))
(define-fun v1008 () Bool (= v833 0.0))
(declare-const v1070 Real) (assert (= v1070 (+ v833 v979)))
(declare-const v1071 Real) (assert (= v1071 (+ v1070 v984)))
(declare-const v1073 Real) (assert (= v1073 (+ v225 v83_state_certificates)))
(declare-const v1074 Real) (assert (= v1074 (+ v1073 v751)))
(declare-const v1075 Real) (assert (= v1075 (+ v1074 v824)))
(declare-const v1076 Real) (assert (= v1076 (+ v1075 v827)))
(declare-const v1077 Real) (assert (= v1077 (+ v1076 v830)))
(declare-const v1078 Real) (assert (= v1078 (+ v1077 v893)))
; What is given.
(assert (<= 0.0 v83_state_certificates))
(assert (<= v83_state_certificates (/ 2159270587.0 50.0)))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v225))
(assert (<= 0.0 v751))
(assert v999)
(assert (<= 0.0 v824))
(assert v1001)
(assert (<= 0.0 v827))
(assert v1003)
(assert (<= 0.0 v830))
(assert v1005)
(assert (<= 0.0 v833))
(assert v1008)
(assert (<= 0.0 v893))
(assert v1007)
(assert (<= 0.0 v979))
(assert (<= 0.0 v984))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1070)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1071)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1073)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1074)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1075)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1076)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1077)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1078)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7)))
(check-sat)
