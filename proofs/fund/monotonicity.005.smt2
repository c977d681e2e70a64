; monotonicity: it holds in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; p = a * b and q = c * b compare as a and c do.
(define-fun common_factor ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (= b 0.0) (and (= p 0.0) (= q 0.0)))
  (=> (> b 0.0) (and (= (<= a c) (<= p q)) (= (>= a c) (>= p q))))
  (=> (< b 0.0) (and (= (<= a c) (>= p q)) (= (>= a c) (<= p q))))))
; If b is at most 1, what is left of a after p = a * b, and of c after q = c * b, compare as a and c do.
(define-fun common_fraction ((p Real) (a Real) (q Real) (c Real) (b Real)) Bool (and
  (=> (and (<= b 1.0) (<= a c)) (<= (- a p) (- c q)))
  (=> (and (<= b 1.0) (<= c a)) (<= (- c q) (- a p)))))
; The values.
(declare-const v6_calendar_days_30_360 Real)
(define-fun v8 () Bool (<= 357.0 v6_calendar_days_30_360))
(define-fun v10 () Bool (<= v6_calendar_days_30_360 363.0))
(declare-const v11_input_proceeds Real)
(declare-const v12_input_capital_called Real)
(declare-const v14_state_capital Real)
(declare-const v15_state_capital_interest_arrears Real)
(declare-const v18_state_investors_paid_before Real)
(declare-const v19_state_manager_paid_before Real)
(declare-const v20_state_earlier_preferred Real)
(declare-const v21 Real) (assert (= v21 (* (/ 2.0 25.0) v6_calendar_days_30_360)))
(declare-const v23 Real) (assert (= v23 (* (/ 1.0 360.0) v21)))
(declare-const v24 Real)
(declare-const v26 Real)
(declare-const v34 Real) (assert (= v34 (- 25000000.0 v14_state_capital)))
(declare-const v35 Real) (assert (and (>= v35 v34) (>= v35 0.0) (or (<= v35 v34) (<= v35 0.0))))
(define-fun v170 () Bool (<= 0.0 v11_input_proceeds))
(define-fun v171 () Bool (<= 0.0 v12_input_capital_called))
(declare-const v172 Real) (assert (= v172 (+ v24 v26))) ; capital.interest.accrued
(declare-const v174 Real) (assert (= v174 (+ v172 v15_state_capital_interest_arrears))) ; capital.interest.due
(declare-const v175 Real) (assert (and (<= v175 v12_input_capital_called) (<= v175 v35) (or (>= v175 v12_input_capital_called) (>= v175 v35)))) ; paid to called at clause 1(a)
(declare-const v176 Real) (assert (= v176 (+ v14_state_capital v175))) ; due at clause 2
(declare-const v179 Real) (assert (and (<= v179 v176) (<= v179 v11_input_proceeds) (or (>= v179 v176) (>= v179 v11_input_proceeds)))) ; paid to capital.principal at clause 2
(declare-const v181 Real) (assert (= v181 (- v11_input_proceeds v179))) ; distributable after clause 2
(declare-const v189 Real) (assert (and (<= v189 v174) (<= v189 v181) (or (>= v189 v174) (>= v189 v181)))) ; paid to capital.interest at clause 3
(declare-const v190 Real) (assert (= v190 (+ v179 v189)))
(declare-const v196 Real) (assert (= v196 (- v181 v189))) ; distributable after clause 3
(declare-const v199 Real) (assert (= v199 (+ v20_state_earlier_preferred v189))) ; earlier_preferred.closing
(declare-const v200 Real) (assert (= v200 (+ v199 v18_state_investors_paid_before))) ; investor_profit
(declare-const v201 Real) (assert (= v201 (* (/ 1.0 5.0) v200)))
(declare-const v202 Real) (assert (= v202 (* (/ 5.0 4.0) v201))) ; full_carry
(declare-const v203 Real) (assert (= v203 (- v202 v19_state_manager_paid_before)))
(declare-const v204 Real) (assert (and (>= v204 v203) (>= v204 0.0) (or (<= v204 v203) (<= v204 0.0)))) ; due at clause 4
(declare-const v206 Real) (assert (and (<= v206 v204) (<= v206 v196) (or (>= v206 v204) (>= v206 v196)))) ; paid to manager at clause 4
(declare-const v207 Real) (assert (= v207 (- v196 v206))) ; distributable after clause 4
(declare-const v212 Real) (assert (= v212 (* (/ 4.0 5.0) v207))) ; paid to investors at clause 5
(declare-const v213 Real) (assert (= v213 (* (/ 1.0 5.0) v207))) ; paid to manager at clause 5
(declare-const v214 Real) (assert (= v214 (+ v206 v213)))
(declare-const v261_extra_input_proceeds Real)
(declare-const v262 Real) (assert (= v262 (+ v11_input_proceeds v261_extra_input_proceeds)))
(define-fun v263 () Bool (<= 0.0 v261_extra_input_proceeds))
(declare-const v264 Real) (assert (and (<= v264 v176) (<= v264 v262) (or (>= v264 v176) (>= v264 v262)))) ; paid to capital.principal at clause 2 (second run)
(declare-const v266 Real) (assert (= v266 (- v262 v264))) ; distributable after clause 2 (second run)
(declare-const v270 Real) (assert (and (<= v270 v174) (<= v270 v266) (or (>= v270 v174) (>= v270 v266)))) ; paid to capital.interest at clause 3 (second run)
(declare-const v271 Real) (assert (= v271 (+ v264 v270)))
(declare-const v277 Real) (assert (= v277 (- v266 v270))) ; distributable after clause 3 (second run)
(declare-const v280 Real) (assert (= v280 (+ v20_state_earlier_preferred v270))) ; earlier_preferred.closing (second run)
(declare-const v281 Real) (assert (= v281 (+ v280 v18_state_investors_paid_before))) ; investor_profit (second run)
(declare-const v282 Real) (assert (= v282 (* (/ 1.0 5.0) v281)))
(declare-const v283 Real) (assert (= v283 (* (/ 5.0 4.0) v282))) ; full_carry (second run)
(declare-const v284 Real) (assert (= v284 (- v283 v19_state_manager_paid_before)))
(declare-const v285 Real) (assert (and (>= v285 v284) (>= v285 0.0) (or (<= v285 v284) (<= v285 0.0)))) ; due at clause 4 (second run)
(declare-const v287 Real) (assert (and (<= v287 v285) (<= v287 v277) (or (>= v287 v285) (>= v287 v277)))) ; paid to manager at clause 4 (second run)
(declare-const v288 Real) (assert (= v288 (- v277 v287))) ; distributable after clause 4 (second run)
(declare-const v293 Real) (assert (= v293 (* (/ 4.0 5.0) v288))) ; paid to investors at clause 5 (second run)
(declare-const v294 Real) (assert (= v294 (* (/ 1.0 5.0) v288))) ; paid to manager at clause 5 (second run)
(declare-const v295 Real) (assert (= v295 (+ v287 v294)))
(define-fun v321 () Bool (<= 0.0 v262))
(define-fun v332 () Bool (<= v190 v271))
(define-fun v333 () Bool (<= v212 v293))
(define-fun v334 () Bool (<= v214 v295))
; What is known of products, splits and rounding.
(assert (common_factor v24 v14_state_capital 0.0 0.0 v23))
(assert (common_factor v24 v14_state_capital v23 1.0 v23))
(assert (common_factor v24 v23 (* (/ 119.0 1500.0) v14_state_capital) (/ 119.0 1500.0) v14_state_capital))
(assert (common_factor v24 v23 (* (/ 121.0 1500.0) v14_state_capital) (/ 121.0 1500.0) v14_state_capital))
(assert (common_factor v24 v23 v14_state_capital 1.0 v14_state_capital))
(assert (common_factor v26 v15_state_capital_interest_arrears 0.0 0.0 v23))
(assert (common_factor v26 v15_state_capital_interest_arrears v23 1.0 v23))
(assert (common_factor v26 v23 (* (/ 119.0 1500.0) v15_state_capital_interest_arrears) (/ 119.0 1500.0) v15_state_capital_interest_arrears))
(assert (common_factor v26 v23 (* (/ 121.0 1500.0) v15_state_capital_interest_arrears) (/ 121.0 1500.0) v15_state_capital_interest_arrears))
(assert (common_factor v26 v23 v15_state_capital_interest_arrears 1.0 v15_state_capital_interest_arrears))
(assert (common_factor v24 v14_state_capital v26 v15_state_capital_interest_arrears v23))
(assert (common_fraction v24 v14_state_capital v26 v15_state_capital_interest_arrears v23))
; What is given.
(assert v8)
(assert v10)
(assert v170)
(assert v171)
(assert v263)
(assert v321)
(assert v171)
(assert (<= 0.0 v14_state_capital))
(assert (<= 0.0 v15_state_capital_interest_arrears))
(assert (<= 0.0 v18_state_investors_paid_before))
(assert (<= 0.0 v19_state_manager_paid_before))
(assert (<= 0.0 v20_state_earlier_preferred))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v332))
(declare-const goal1 Bool) (assert (= goal1 v333))
(declare-const goal2 Bool) (assert (= goal2 v334))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
