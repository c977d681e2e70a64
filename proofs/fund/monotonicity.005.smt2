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
(define-fun v175 () Bool (<= 0.0 v11_input_proceeds))
(define-fun v176 () Bool (<= 0.0 v12_input_capital_called))
(declare-const v177 Real) (assert (= v177 (+ v24 v26))) ; capital.interest.accrued
(declare-const v179 Real) (assert (= v179 (+ v177 v15_state_capital_interest_arrears))) ; capital.interest.due
(declare-const v180 Real) (assert (and (<= v180 v12_input_capital_called) (<= v180 v35) (or (>= v180 v12_input_capital_called) (>= v180 v35)))) ; paid to called at clause 1(a)
(declare-const v181 Real) (assert (= v181 (+ v14_state_capital v180))) ; due at clause 2
(declare-const v184 Real) (assert (and (<= v184 v181) (<= v184 v11_input_proceeds) (or (>= v184 v181) (>= v184 v11_input_proceeds)))) ; paid to capital.principal at clause 2
(declare-const v186 Real) (assert (= v186 (- v11_input_proceeds v184))) ; distributable after clause 2
(declare-const v194 Real) (assert (and (<= v194 v179) (<= v194 v186) (or (>= v194 v179) (>= v194 v186)))) ; paid to capital.interest at clause 3
(declare-const v195 Real) (assert (= v195 (+ v184 v194)))
(declare-const v201 Real) (assert (= v201 (- v186 v194))) ; distributable after clause 3
(declare-const v204 Real) (assert (= v204 (+ v20_state_earlier_preferred v194))) ; earlier_preferred.closing
(declare-const v205 Real) (assert (= v205 (+ v204 v18_state_investors_paid_before))) ; investor_profit
(declare-const v206 Real) (assert (= v206 (* (/ 1.0 5.0) v205)))
(declare-const v207 Real) (assert (= v207 (* (/ 5.0 4.0) v206))) ; full_carry
(declare-const v208 Real) (assert (= v208 (- v207 v19_state_manager_paid_before)))
(declare-const v209 Real) (assert (and (>= v209 v208) (>= v209 0.0) (or (<= v209 v208) (<= v209 0.0)))) ; due at clause 4
(declare-const v211 Real) (assert (and (<= v211 v209) (<= v211 v201) (or (>= v211 v209) (>= v211 v201)))) ; paid to manager at clause 4
(declare-const v212 Real) (assert (= v212 (- v201 v211))) ; distributable after clause 4
(declare-const v217 Real) (assert (= v217 (* (/ 4.0 5.0) v212))) ; paid to investors at clause 5
(declare-const v218 Real) (assert (= v218 (* (/ 1.0 5.0) v212))) ; paid to manager at clause 5
(declare-const v219 Real) (assert (= v219 (+ v211 v218)))
(declare-const v269_extra_input_proceeds Real)
(declare-const v270 Real) (assert (= v270 (+ v11_input_proceeds v269_extra_input_proceeds)))
(define-fun v271 () Bool (<= 0.0 v269_extra_input_proceeds))
(declare-const v272 Real) (assert (and (<= v272 v181) (<= v272 v270) (or (>= v272 v181) (>= v272 v270)))) ; paid to capital.principal at clause 2 (second run)
(declare-const v274 Real) (assert (= v274 (- v270 v272))) ; distributable after clause 2 (second run)
(declare-const v278 Real) (assert (and (<= v278 v179) (<= v278 v274) (or (>= v278 v179) (>= v278 v274)))) ; paid to capital.interest at clause 3 (second run)
(declare-const v279 Real) (assert (= v279 (+ v272 v278)))
(declare-const v285 Real) (assert (= v285 (- v274 v278))) ; distributable after clause 3 (second run)
(declare-const v288 Real) (assert (= v288 (+ v20_state_earlier_preferred v278))) ; earlier_preferred.closing (second run)
(declare-const v289 Real) (assert (= v289 (+ v288 v18_state_investors_paid_before))) ; investor_profit (second run)
(declare-const v290 Real) (assert (= v290 (* (/ 1.0 5.0) v289)))
(declare-const v291 Real) (assert (= v291 (* (/ 5.0 4.0) v290))) ; full_carry (second run)
(declare-const v292 Real) (assert (= v292 (- v291 v19_state_manager_paid_before)))
(declare-const v293 Real) (assert (and (>= v293 v292) (>= v293 0.0) (or (<= v293 v292) (<= v293 0.0)))) ; due at clause 4 (second run)
(declare-const v295 Real) (assert (and (<= v295 v293) (<= v295 v285) (or (>= v295 v293) (>= v295 v285)))) ; paid to manager at clause 4 (second run)
(declare-const v296 Real) (assert (= v296 (- v285 v295))) ; distributable after clause 4 (second run)
(declare-const v301 Real) (assert (= v301 (* (/ 4.0 5.0) v296))) ; paid to investors at clause 5 (second run)
(declare-const v302 Real) (assert (= v302 (* (/ 1.0 5.0) v296))) ; paid to manager at clause 5 (second run)
(declare-const v303 Real) (assert (= v303 (+ v295 v302)))
(define-fun v332 () Bool (<= 0.0 v270))
(define-fun v343 () Bool (<= v195 v279))
(define-fun v344 () Bool (<= v217 v301))
(define-fun v345 () Bool (<= v219 v303))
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
(assert v175)
(assert v176)
(assert v271)
(assert v332)
(assert v176)
(assert (<= 0.0 v14_state_capital))
(assert (<= 0.0 v15_state_capital_interest_arrears))
(assert (<= 0.0 v18_state_investors_paid_before))
(assert (<= 0.0 v19_state_manager_paid_before))
(assert (<= 0.0 v20_state_earlier_preferred))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 v343))
(declare-const goal1 Bool) (assert (= goal1 v344))
(declare-const goal2 Bool) (assert (= goal2 v345))
(assert (not (and goal0 goal1 goal2)))
(check-sat)
