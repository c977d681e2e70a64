; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v29_input_c_carry_taxes Real)
(declare-const v47_state_c_paid_before Real)
(declare-const v51_state_c_profit_paid_before Real)
(declare-const v58_state_c_escrow_ends Bool)
(declare-const v73_state_c_interest_paid_before Real)
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(define-fun v1442 () Bool (<= 0.0 v29_input_c_carry_taxes))
(declare-const v1888 Real) ; c.principal still owed after clause 14.3.1
(declare-const v1897 Real) ; paid to c.interest at clause 14.3.2
(declare-const v1898 Real)
(declare-const v1901 Real) ; c.interest still owed after clause 14.3.2
(declare-const v1929 Real)
(declare-const v1940 Real) ; c_escrow after clause 14.7.2
(declare-const v1945 Real)
(declare-const v1947 Real) ; c_carry_to_date
(declare-const v1950 Real) ; c_received
(declare-const v1961 Real) ; c_excess_carry
(declare-const v1962 Real)
(declare-const v1963 Real) (assert (= v1963 (- v1962 v1950))) ; c_shortfall
(declare-const v1964 Real) (assert (and (>= v1964 v1961) (>= v1964 v1963) (or (<= v1964 v1961) (<= v1964 v1963))))
(declare-const v1965 Real) (assert (= v1965 (- v1947 v29_input_c_carry_taxes)))
(declare-const v1966 Real) (assert (and (<= v1966 v1964) (<= v1966 v1965) (or (>= v1966 v1964) (>= v1966 v1965))))
(declare-const v1967 Real) (assert (and (>= v1967 v1966) (>= v1967 0.0) (or (<= v1967 v1966) (<= v1967 0.0)))) ; c_clawback_amount
(declare-const v1968 Real) (assert (= v1968 (- v1967 v1940)))
(declare-const v1969 Real) (assert (and (>= v1969 v1968) (>= v1969 0.0) (or (<= v1969 v1968) (<= v1969 0.0)))) ; paid to c_escrow at clause 14.7.1, paragraph 2
(declare-const v1973 Real) (assert (= v1973 (+ v1940 v1969))) ; c_escrow after clause 14.7.1, paragraph 2
(declare-const v2007 Real) (assert (and (<= v2007 v1967) (<= v2007 v1973) (or (>= v2007 v1967) (>= v2007 v1973))))
(declare-const v2008 Real) (assert (and (<= v2008 v1888) (<= v2008 v2007) (or (>= v2008 v1888) (>= v2008 v2007)))) ; paid to c.principal at clause 14.7.1, paragraph 2
(declare-const v2012 Real) (assert (= v2012 (- v2007 v2008)))
(declare-const v2013 Real) (assert (and (<= v2013 v1901) (<= v2013 v2012) (or (>= v2013 v1901) (>= v2013 v2012)))) ; paid to c.interest at clause 14.7.1, paragraph 2
(declare-const v2014 Real)
(declare-const v2017 Real) (assert (= v2017 (+ v1897 v2013)))
(declare-const v2018 Real) (assert (= v2018 (- v1901 v2013))) ; c.interest still owed after clause 14.7.1, paragraph 2
(declare-const v2023 Real) (assert (= v2023 (- v2012 v2013))) ; paid to c_profit at clause 14.7.1, paragraph 2
(declare-const v2024 Real) (assert (= v2024 (+ v1929 v2023)))
(declare-const v2025 Real) (assert (= v2025 (+ v2008 v2013)))
(declare-const v2026 Real) (assert (= v2026 (+ v2025 v2023))) ; paid at clause 14.7.1, paragraph 2
(declare-const v2027 Real) (assert (= v2027 (- v1973 v2026))) ; c_escrow after clause 14.7.1, paragraph 2
(declare-const v2046 Real) (assert (= v2046 (ite v496 v2027 v1940)))
(declare-const v2049 Real) (assert (= v2049 (ite v496 v2018 v1901)))
(declare-const v2053 Real) (assert (= v2053 (ite v496 v2014 v1898)))
(declare-const v2055 Real) (assert (= v2055 (ite v496 v2017 v1897)))
(declare-const v2058 Real) (assert (= v2058 (ite v496 v2024 v1929)))
(declare-const v2059 Real) (assert (= v2059 (+ v47_state_c_paid_before v2053)))
(declare-const v2060 Real) (assert (= v2060 (+ v51_state_c_profit_paid_before v2058)))
(declare-const v2061 Real) (assert (= v2061 (+ v2059 v2060))) ; c_received
(declare-const v2062 Real) (assert (= v2062 (+ v73_state_c_interest_paid_before v2055)))
(declare-const v2063 Real) (assert (= v2063 (+ v2049 v2062))) ; c_preferred
(declare-const v2064 Real) (assert (= v2064 (+ 18000000.0 v2063)))
(define-fun v2065 () Bool (<= v2064 v2061))
(define-fun v2066 () Bool (or v26_input_final_distribution v2065))
(define-fun v2067 () Bool (or v2066 v58_state_c_escrow_ends)) ; c_escrow_ends
(declare-const v2068 Real) (assert (= v2068 (ite v2067 v2046 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v2069 Real) (assert (= v2069 (+ v1945 v2068)))
; What is given.
(assert v1442)
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v29_input_c_carry_taxes))
(assert (<= 0.0 v47_state_c_paid_before))
(assert (<= 0.0 v51_state_c_profit_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v1888))
(assert (<= 0.0 v1897))
(assert (<= 0.0 v1898))
(assert (<= 0.0 v1901))
(assert (<= 0.0 v1929))
(assert (<= 0.0 v1940))
(assert (<= 0.0 v1945))
(assert (<= 0.0 v1950))
(assert (<= 0.0 v1962))
(assert (<= 0.0 v1967))
(assert (<= 0.0 v1969))
(assert (<= 0.0 v1973))
(assert (<= 0.0 v2007))
(assert (<= 0.0 v2008))
(assert (<= 0.0 v2012))
(assert (<= 0.0 v2013))
(assert (<= 0.0 v2014))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v2017)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v2018)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v2023)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v2024)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v2025)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v2026)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v2027)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v2046)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v2049)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v2053)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v2055)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v2058)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v2059)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v2060)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v2061)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v2062)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v2063)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v2064)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v2068)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v2069)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19)))
(check-sat)
