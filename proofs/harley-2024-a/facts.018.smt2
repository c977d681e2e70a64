; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v39_input_acceleration_notice Bool)
(declare-const v40_input_acceleration_rescinded Bool)
(declare-const v71_state_accelerated Bool)
(define-fun v75 () Bool (not v40_input_acceleration_rescinded))
(define-fun v76 () Bool (and v39_input_acceleration_notice v75))
(define-fun v79 () Bool (and v71_state_accelerated v75))
(define-fun v80 () Bool (or v76 v79)) ; accelerated
(declare-const v1657 Real) ; a1.interest still owed after clause (5)
(declare-const v1662 Real) ; a2.interest still owed after clause (5)
(declare-const v1667 Real) ; a3.interest still owed after clause (5)
(declare-const v1672 Real) ; a4.interest still owed after clause (5)
(declare-const v1739 Real) ; a1.principal still owed after clause (6)
(declare-const v1743 Real) ; a2.principal still owed after clause (6)
(declare-const v1747 Real) ; a3.principal still owed after clause (6)
(declare-const v1751 Real) ; a4.principal still owed after clause (6)
(declare-const v1843 Real) ; available after clause (9)
(declare-const v1942 Real) ; a1.interest still owed after clause third
(declare-const v1947 Real) ; a2.interest still owed after clause third
(declare-const v1952 Real) ; a3.interest still owed after clause third
(declare-const v1957 Real) ; a4.interest still owed after clause third
(declare-const v2017 Real) ; a1.principal still owed after clause fourth
(declare-const v2028 Real) ; a2.principal still owed after clause fourth
(declare-const v2030 Real) ; a3.principal still owed after clause fourth
(declare-const v2032 Real) ; a4.principal still owed after clause fourth
(declare-const v2072 Real) ; available after clause fifth
(declare-const v2083 Real)
(declare-const v2088 Real) (assert (= v2088 (ite v80 v2017 v1739)))
(declare-const v2089 Real) (assert (= v2089 (ite v80 v1942 v1657)))
(declare-const v2092 Real) (assert (= v2092 (ite v80 v2028 v1743)))
(declare-const v2093 Real) (assert (= v2093 (ite v80 v1947 v1662)))
(declare-const v2096 Real) (assert (= v2096 (ite v80 v2030 v1747)))
(declare-const v2097 Real) (assert (= v2097 (ite v80 v1952 v1667)))
(declare-const v2100 Real) (assert (= v2100 (ite v80 v2032 v1751)))
(declare-const v2101 Real) (assert (= v2101 (ite v80 v1957 v1672)))
(declare-const v2136 Real) (assert (= v2136 (ite v80 v2072 v1843)))
(declare-const v2137 Real) (assert (= v2137 (+ v2088 v2092)))
(declare-const v2138 Real) (assert (= v2138 (+ v2137 v2096)))
(declare-const v2139 Real) (assert (= v2139 (+ v2138 v2100))) ; notes_left
(declare-const v2140 Real) (assert (and (<= v2140 (/ 15195487161.0 10000.0)) (<= v2140 v2139) (or (>= v2140 (/ 15195487161.0 10000.0)) (>= v2140 v2139)))) ; reserve_target
(declare-const v2141 Real)
(declare-const v2142 Real) (assert (and (>= v2142 v2141) (>= v2142 0.0) (or (<= v2142 v2141) (<= v2142 0.0)))) ; due at clause Description of the Notes and the Indenture > The Reserve Fund, paragraph 2
(declare-const v2145 Real) (assert (and (<= v2145 v2142) (<= v2145 v2083) (or (>= v2145 v2142) (>= v2145 v2083)))) ; paid to certificates at clause Description of the Notes and the Indenture > The Reserve Fund, paragraph 2
(declare-const v2146 Real) (assert (= v2146 (+ v2136 v2145)))
; What is given.
(assert (<= 0.0 v1657))
(assert (<= 0.0 v1662))
(assert (<= 0.0 v1667))
(assert (<= 0.0 v1672))
(assert (<= 0.0 v1739))
(assert (<= 0.0 v1743))
(assert (<= 0.0 v1747))
(assert (<= 0.0 v1751))
(assert (<= 0.0 v1843))
(assert (<= 0.0 v1942))
(assert (<= 0.0 v1947))
(assert (<= 0.0 v1952))
(assert (<= 0.0 v1957))
(assert (<= 0.0 v2017))
(assert (<= 0.0 v2028))
(assert (<= 0.0 v2030))
(assert (<= 0.0 v2032))
(assert (<= 0.0 v2072))
(assert (<= 0.0 v2083))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2088)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2089)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2092)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2093)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2096)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2097)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2100)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2101)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2136)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2137)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2138)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v2139)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v2140)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v2142)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v2145)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v2146)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15)))
(check-sat)
