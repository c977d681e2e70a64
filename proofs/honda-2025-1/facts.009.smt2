; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; r is x rounded half up to a multiple of 1/100.
(define-fun rounded_half_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (< (- x (/ 1.0 200.0)) r) (<= r (+ x (/ 1.0 200.0)))))
  (=> (>= (- x) 0.0) (and (< (- (- x) (/ 1.0 200.0)) (- r)) (<= (- r) (+ (- x) (/ 1.0 200.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_half_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The values.
(declare-const v35_input_reserve_earnings Real)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v52_state_reserve Real)
(declare-const v53_state_yield_supplement Real)
(declare-const v95 Real) ; available before the first step
(declare-const v110 Real)
(define-fun v113 () Bool (<= v110 (/ 86369820587.0 500.0)))
(define-fun v114 () Bool (and v50_input_call_exercised v113)) ; clean_up_call
(declare-const v190 Real) ; yield_supplement_withdrawal
(declare-const v191 Real) ; due at clause Yield Supplement Account, paragraph 2
(declare-const v194 Real) (assert (and (<= v194 v191) (<= v194 v53_state_yield_supplement) (or (>= v194 v191) (>= v194 v53_state_yield_supplement)))) ; paid to available at clause Yield Supplement Account, paragraph 2
(declare-const v196 Real) (assert (= v196 (- v53_state_yield_supplement v194))) ; yield_supplement after clause Yield Supplement Account, paragraph 2
(define-fun v201 () Bool (or v114 v51_input_trust_liquidated)) ; winding_up
(declare-const v202 Real) (assert (= v202 (ite v201 v196 0.0))) ; paid to available at clause Termination; Optional Redemption, paragraph 4
(declare-const v204 Real) (assert (= v204 (- v196 v202))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(declare-const v220 Real)
(declare-const v350 Real) ; paid to indenture_trustee at clause third
(declare-const v352 Real) ; paid to owner_trustee at clause third
(declare-const v381 Real) ; paid to asset_reviewer at clause fourth
(declare-const v382 Real) ; asset_reviewer still owed after clause fourth
(declare-const v749 Real)
(declare-const v822 Real)
(declare-const v825 Real)
(declare-const v828 Real)
(declare-const v833 Real) ; principal after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v875 Real) ; notes_left
(define-fun v876 () Bool (= v875 0.0))
(declare-const v892 Real)
(declare-const v893 Real) ; certificates.principal still owed after clause eighth
(declare-const v899 Real) ; reserve after clause eighth
(declare-const v908 Real) ; paid to reserve at clause ninth
(declare-const v909 Real) (assert (= v909 (+ v899 v908))) ; reserve after clause ninth
(declare-const v911 Real) ; available after clause ninth
(declare-const v918 Real) ; due at clause tenth
(declare-const v919 Real) (assert (and (<= v919 v918) (<= v919 v911) (or (>= v919 v918) (>= v919 v911)))) ; paid at clause tenth
(declare-const v940 Real) ; paid to indenture_trustee at clause tenth
(declare-const v941 Real) ; paid to owner_trustee at clause tenth
(declare-const v942 Real) (assert (= v942 (+ v350 v940)))
(declare-const v944 Real) (assert (= v944 (+ v352 v941)))
(declare-const v946 Real) (assert (= v946 (- v911 v919))) ; available after clause tenth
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
(declare-const v977 Real) (assert (and (<= v977 v975) (<= v977 v967) (or (>= v977 v975) (>= v977 v967))))
(declare-const v978 Real) (assert (= v978 (- v975 v977)))
(declare-const v979 Real) (assert (= v979 (- v967 v977))) ; reserve after clause Termination; Optional Redemption, paragraph 2
(declare-const v984 Real) (assert (= v984 (- v204 v978))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 2
(declare-const v1009 Real) (assert (= v1009 (+ v220 v942)))
(declare-const v1010 Real) (assert (= v1010 (+ v1009 v944)))
(declare-const v1011 Real) (assert (= v1011 (+ v1010 v954)))
(declare-const v1012 Real) (assert (= v1012 (+ v1011 v749)))
(declare-const v1013 Real) (assert (= v1013 (+ v1012 v822)))
(declare-const v1014 Real) (assert (= v1014 (+ v1013 v825)))
(declare-const v1015 Real) (assert (= v1015 (+ v1014 v828)))
(declare-const v1016 Real) (assert (= v1016 (+ v1015 v892)))
(declare-const v1017 Real) (assert (= v1017 (+ v1016 v976)))
(declare-const v1018 Real) (assert (= v1018 (+ v1017 v833)))
(declare-const v1019 Real) (assert (= v1019 (+ v1018 v979)))
(declare-const v1020 Real) (assert (= v1020 (+ v1019 v984)))
(declare-const v1021 Real) (assert (= v1021 (+ v95 v35_input_reserve_earnings)))
(declare-const v1022 Real) (assert (= v1022 (+ v1021 v52_state_reserve)))
(declare-const v1023 Real) (assert (= v1023 (+ v1022 v53_state_yield_supplement)))
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v191 v190))
(assert (in_order_half_up_1_100 v191 v190 v53_state_yield_supplement v53_state_yield_supplement))
; What is given.
(assert v1406)
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= 0.0 v35_input_reserve_earnings))
(assert (<= 0.0 v52_state_reserve))
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= 0.0 v95))
(assert (<= 0.0 v190))
(assert (<= 0.0 v191))
(assert (<= 0.0 v194))
(assert (<= 0.0 v196))
(assert (<= 0.0 v202))
(assert (<= 0.0 v204))
(assert (<= 0.0 v220))
(assert (<= 0.0 v350))
(assert (<= 0.0 v352))
(assert (<= 0.0 v381))
(assert (<= 0.0 v382))
(assert (<= 0.0 v749))
(assert (<= 0.0 v822))
(assert (<= 0.0 v825))
(assert (<= 0.0 v828))
(assert (<= 0.0 v833))
(assert (<= 0.0 v875))
(assert (<= 0.0 v892))
(assert (<= 0.0 v893))
(assert (<= 0.0 v899))
(assert (<= 0.0 v908))
(assert (<= 0.0 v909))
(assert (<= 0.0 v911))
(assert (<= 0.0 v918))
(assert (<= 0.0 v919))
(assert (<= 0.0 v940))
(assert (<= 0.0 v941))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v942)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v944)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v946)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v953)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v954)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v956)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v962)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v965)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v966)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v967)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v974)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v975)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v976)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v977)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v978)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v979)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v984)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1009)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1010)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1011)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1012)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1013)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1014)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1015)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1016)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1017)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1018)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1019)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1020)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1021)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1022)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1023)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31)))
(check-sat)
