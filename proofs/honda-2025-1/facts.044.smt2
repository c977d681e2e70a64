; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v204 Real) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(declare-const v381 Real) ; paid to asset_reviewer at clause fourth
(declare-const v382 Real) ; asset_reviewer still owed after clause fourth
(declare-const v875 Real) ; notes_left
(define-fun v876 () Bool (= v875 0.0))
(declare-const v893 Real) ; certificates.principal still owed after clause eighth
(declare-const v909 Real) ; reserve after clause ninth
(declare-const v946 Real) ; available after clause tenth
(declare-const v953 Real) (assert (and (<= v953 v382) (<= v953 v946) (or (>= v953 v382) (>= v953 v946)))) ; paid to asset_reviewer at clause eleventh
(declare-const v954 Real) (assert (= v954 (+ v381 v953)))
(declare-const v956 Real) (assert (= v956 (- v946 v953))) ; available after clause eleventh
(declare-const v961 Real)
(declare-const v962 Real) (assert (and (>= v962 v961) (>= v962 0.0) (or (<= v962 v961) (<= v962 0.0)))) ; due at clause Reserve Fund, paragraph 2
(declare-const v965 Real) (assert (and (<= v965 v962) (<= v965 v909) (or (>= v965 v962) (>= v965 v909)))) ; paid to depositor at clause Reserve Fund, paragraph 2
(declare-const v966 Real) (assert (= v966 (+ v956 v965)))
(declare-const v967 Real) (assert (= v967 (- v909 v965))) ; reserve after clause Reserve Fund, paragraph 2
(define-fun v972 () Bool (= v893 0.0))
(define-fun v973 () Bool (and v876 v972))
(declare-const v974 Real) (assert (= v974 (+ v967 v204)))
(declare-const v975 Real) (assert (= v975 (ite v973 v974 0.0))) ; paid to depositor at clause Termination; Optional Redemption, paragraph 2
(declare-const v976 Real) (assert (= v976 (+ v966 v975)))
; What is given.
(assert (<= 0.0 v204))
(assert (<= 0.0 v381))
(assert (<= 0.0 v382))
(assert (<= 0.0 v875))
(assert (<= 0.0 v893))
(assert (<= 0.0 v909))
(assert (<= 0.0 v946))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v953)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v954)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v956)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v962)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v965)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v966)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v967)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v974)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v975)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v976)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9)))
(check-sat)
