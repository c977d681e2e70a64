; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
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
(declare-const v25 Real)
(declare-const v27 Real)
(declare-const v28 Real) (assert (= v28 (+ v25 v27))) ; capital.interest.accrued
(define-fun v29 () Bool (<= 0.0 v28))
(declare-const v30 Real) (assert (= v30 (+ v28 v15_state_capital_interest_arrears))) ; capital.interest.due
(declare-const v32 Real) ; due at clause 1(a)
(define-fun v33 () Bool (<= 0.0 v32))
(declare-const v36 Real) ; paid to called at clause 1(a)
(declare-const v37 Real) (assert (= v37 (+ v14_state_capital v36))) ; due at clause 2
(define-fun v39 () Bool (<= 0.0 v36))
(declare-const v40 Real) ; paid to capital.principal at clause 2
(declare-const v41 Real) (assert (= v41 (- v37 v40))) ; capital.principal still owed after clause 2
(declare-const v42 Real) (assert (= v42 (- v11_input_proceeds v40))) ; distributable after clause 2
(define-fun v43 () Bool (<= 0.0 v42))
(define-fun v44 () Bool (<= 0.0 v40))
(declare-const v50 Real) ; paid to capital.interest at clause 3
(declare-const v51 Real) (assert (= v51 (+ v40 v50)))
(declare-const v54 Real) (assert (= v54 (- v30 v50))) ; capital.interest still owed after clause 3
(declare-const v57 Real) (assert (= v57 (- v42 v50))) ; distributable after clause 3
(define-fun v58 () Bool (<= 0.0 v57))
(define-fun v59 () Bool (<= 0.0 v50))
(declare-const v60 Real) (assert (= v60 (+ v20_state_earlier_preferred v50))) ; earlier_preferred.closing
(declare-const v67 Real) ; due at clause 4
(define-fun v68 () Bool (<= 0.0 v67))
(declare-const v69 Real) ; paid to manager at clause 4
(declare-const v70 Real) (assert (= v70 (- v57 v69))) ; distributable after clause 4
(define-fun v72 () Bool (<= 0.0 v70))
(define-fun v74 () Bool (<= 0.0 v69))
(declare-const v93 Real) ; paid to investors at clause 5
(declare-const v94 Real) ; paid to manager at clause 5
(declare-const v95 Real) (assert (= v95 (+ v69 v94)))
(declare-const v96 Real) (assert (= v96 (+ v93 v94))) ; paid at clause 5
(declare-const v97 Real) (assert (= v97 (- v70 v96))) ; distributable after clause 5
(define-fun v99 () Bool (<= 0.0 v97))
(define-fun v100 () Bool (<= 0.0 v93))
(define-fun v101 () Bool (<= 0.0 v94))
(define-fun v102 () Bool (<= 0.0 v54))
(define-fun v103 () Bool (<= 0.0 v41))
(define-fun v104 () Bool (= v97 0.0))
(declare-const v105 Real) (assert (= v105 (+ v51 v36)))
(declare-const v106 Real) (assert (= v106 (+ v105 v93)))
(declare-const v107 Real) (assert (= v107 (+ v106 v95)))
(declare-const v108 Real) (assert (= v108 (+ v107 v97)))
(declare-const v109 Real) (assert (= v109 (+ v36 v11_input_proceeds)))
(declare-const v110 Real) (assert (= v110 (- v108 v109)))
(define-fun v111 () Bool (= v110 0.0))
(declare-const v115 Real) (assert (= v115 (+ v18_state_investors_paid_before v93)))
(declare-const v116 Real) (assert (= v116 (+ v19_state_manager_paid_before v95)))
(define-fun v175 () Bool (<= 0.0 v11_input_proceeds))
(define-fun v176 () Bool (<= 0.0 v12_input_capital_called))
; What is given.
(assert v8)
(assert v10)
(assert v175)
(assert v176)
(assert (<= 0.0 v14_state_capital))
(assert (<= 0.0 v15_state_capital_interest_arrears))
(assert (<= 0.0 v18_state_investors_paid_before))
(assert (<= 0.0 v19_state_manager_paid_before))
(assert (<= 0.0 v20_state_earlier_preferred))
(assert v29)
(assert v33)
(assert v39)
(assert v43)
(assert v44)
(assert v58)
(assert v59)
(assert v68)
(assert v72)
(assert v74)
(assert v99)
(assert v100)
(assert v101)
(assert v102)
(assert v103)
(assert v104)
(assert v111)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v41)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v54)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v115)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v116)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v60)))
(assert (not (and goal0 goal1 goal2 goal3 goal4)))
(check-sat)
