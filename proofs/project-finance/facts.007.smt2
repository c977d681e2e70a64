; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v25_state_loan Real)
(declare-const v77 Real) ; loan.interest.due
(declare-const v79 Real) ; instalment
(declare-const v87 Real) ; operator.due
(declare-const v88 Real)
(declare-const v89 Real) (assert (and (<= v89 v87) (<= v89 v88) (or (>= v89 v87) (>= v89 v88)))) ; paid to operator at clause 1
(declare-const v90 Real) (assert (= v90 (- v87 v89))) ; operator still owed after clause 1
(define-fun v97 () Bool (<= 0.0 v89))
(declare-const v99 Real)
(declare-const v104 Real) (assert (and (<= v104 v77) (<= v104 v99) (or (>= v104 v77) (>= v104 v99)))) ; paid to loan.interest at clause 2
(declare-const v107 Real) (assert (= v107 (- v77 v104))) ; loan.interest still owed after clause 2
(declare-const v110 Real)
(define-fun v122 () Bool (<= 0.0 v104))
(define-fun v123 () Bool (<= 0.0 v79))
(declare-const v125 Real)
(declare-const v126 Real) (assert (and (<= v126 v25_state_loan) (<= v126 v79) (or (>= v126 v25_state_loan) (>= v126 v79)))) ; due at clause 3
(declare-const v130 Real) (assert (and (<= v130 v79) (<= v130 v125) (or (>= v130 v79) (>= v130 v125))))
(declare-const v131 Real) (assert (and (<= v131 v25_state_loan) (<= v131 v130) (or (>= v131 v25_state_loan) (>= v131 v130)))) ; paid to loan.principal at clause 3
(declare-const v133 Real) ; loan.principal still owed after clause 3
(declare-const v147 Real) (assert (= v147 (- v126 v131)))
(define-fun v148 () Bool (<= 0.0 v131))
(define-fun v149 () Bool (< 0.0 v133))
(define-fun v150 () Bool (not v149))
(declare-const v152 Real)
(declare-const v153 Real)
(declare-const v154 Real) (assert (= v154 (ite v149 v152 0.0))) ; due at clause 4
(declare-const v156 Real) (assert (and (<= v156 v152) (<= v156 v153) (or (>= v156 v152) (>= v156 v153))))
(declare-const v157 Real) (assert (= v157 (ite v149 v156 0.0))) ; paid to reserve at clause 4
(declare-const v169 Real) (assert (= v169 (- v154 v157)))
(define-fun v170 () Bool (<= 0.0 v157))
(define-fun v171 () Bool (or v150 v170))
(declare-const v173 Real) (assert (= v173 (ite v149 v157 0.0)))
(declare-const v174 Real) (assert (= v174 (ite v149 v169 0.0)))
(declare-const v238 Real)
(declare-const v251 Real) (assert (and (<= v251 v104) (<= v251 v110) (or (>= v251 v104) (>= v251 v110))))
(declare-const v265 Real) (assert (= v265 (+ v238 v173)))
(declare-const v276 Real) (assert (= v276 (+ v265 v131)))
; What is given.
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v25_state_loan))
(assert (<= 0.0 v77))
(assert (<= 0.0 v79))
(assert v123)
(assert (<= 0.0 v87))
(assert (<= 0.0 v88))
(assert (<= 0.0 v89))
(assert v97)
(assert (<= 0.0 v99))
(assert (<= 0.0 v104))
(assert v122)
(assert (<= 0.0 v110))
(assert (<= 0.0 v125))
(assert (<= 0.0 v130))
(assert (<= 0.0 v131))
(assert v148)
(assert (<= 0.0 v133))
(assert v171)
(assert (<= 0.0 v152))
(assert (<= 0.0 v153))
(assert (<= 0.0 v156))
(assert (<= 0.0 v157))
(assert (<= 0.0 v238))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v90)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v107)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v126)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v147)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v154)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v169)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v173)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v174)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v251)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v265)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v276)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10)))
(check-sat)
