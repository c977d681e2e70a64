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
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v28_input_b_carry_taxes Real)
(declare-const v41_state_b_paid_before Real)
(declare-const v45_state_b_profit_paid_before Real)
(declare-const v57_state_b_escrow_ends Bool)
(declare-const v69_state_b_principal_paid_before Real)
(declare-const v72_state_b_interest_paid_before Real)
(declare-const v73_state_c_interest_paid_before Real)
(declare-const v98 Real) ; c.interest.due
(declare-const v141 Real) ; due at clause 14.3.1
(declare-const v369 Real) ; paid to c_pot at clause 14.3
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(declare-const v524 Real)
(declare-const v631 Real) ; paid to b.principal at clause 14.3.1
(declare-const v632 Real) ; b.principal still owed after clause 14.3.1
(declare-const v641 Real) ; paid to b.interest at clause 14.3.2
(declare-const v642 Real)
(declare-const v645 Real) ; b.interest still owed after clause 14.3.2
(declare-const v651 Real)
(declare-const v725 Real)
(declare-const v737 Real) ; b_escrow after clause 14.7.2
(declare-const v742 Real)
(declare-const v744 Real) ; b_carry_to_date
(declare-const v745 Real)
(declare-const v746 Real)
(declare-const v747 Real) (assert (= v747 (+ v745 v746))) ; b_received
(declare-const v749 Real) (assert (= v749 (+ v69_state_b_principal_paid_before v631)))
(declare-const v750 Real) (assert (= v750 (+ v632 v749))) ; b_contributed
(declare-const v753 Real) (assert (= v753 (+ v645 v651))) ; b_preferred
(declare-const v756 Real)
(declare-const v757 Real) (assert (and (>= v757 v756) (>= v757 0.0) (or (<= v757 v756) (<= v757 0.0))))
(declare-const v758 Real) ; b_excess_carry
(declare-const v759 Real) (assert (= v759 (+ v750 v753)))
(declare-const v760 Real) ; b_shortfall
(declare-const v761 Real) (assert (and (>= v761 v758) (>= v761 v760) (or (<= v761 v758) (<= v761 v760))))
(declare-const v762 Real) (assert (= v762 (- v744 v28_input_b_carry_taxes)))
(declare-const v763 Real) (assert (and (<= v763 v761) (<= v763 v762) (or (>= v763 v761) (>= v763 v762))))
(declare-const v764 Real) (assert (and (>= v764 v763) (>= v764 0.0) (or (<= v764 v763) (<= v764 0.0))))
(declare-const v765 Real) ; b_clawback_amount
(declare-const v766 Real) (assert (= v766 (- v765 v737)))
(declare-const v767 Real) (assert (and (>= v767 v766) (>= v767 0.0) (or (<= v767 v766) (<= v767 0.0)))) ; paid to b_escrow at clause 14.7.1, paragraph 2
(declare-const v770 Real) (assert (= v770 (+ v524 v767)))
(declare-const v771 Real) (assert (= v771 (+ v737 v767))) ; b_escrow after clause 14.7.1, paragraph 2
(declare-const v805 Real) (assert (and (<= v805 v765) (<= v805 v771) (or (>= v805 v765) (>= v805 v771))))
(declare-const v806 Real) (assert (and (<= v806 v632) (<= v806 v805) (or (>= v806 v632) (>= v806 v805)))) ; paid to b.principal at clause 14.7.1, paragraph 2
(declare-const v807 Real) (assert (= v807 (+ v642 v806)))
(declare-const v810 Real) (assert (= v810 (- v805 v806)))
(declare-const v811 Real) (assert (and (<= v811 v645) (<= v811 v810) (or (>= v811 v645) (>= v811 v810)))) ; paid to b.interest at clause 14.7.1, paragraph 2
(declare-const v812 Real) (assert (= v812 (+ v807 v811)))
(declare-const v815 Real) (assert (= v815 (+ v641 v811)))
(declare-const v816 Real) (assert (= v816 (- v645 v811))) ; b.interest still owed after clause 14.7.1, paragraph 2
(declare-const v821 Real) (assert (= v821 (- v810 v811))) ; paid to b_profit at clause 14.7.1, paragraph 2
(declare-const v822 Real) (assert (= v822 (+ v725 v821)))
(declare-const v823 Real) (assert (= v823 (+ v806 v811)))
(declare-const v824 Real) (assert (= v824 (+ v823 v821))) ; paid at clause 14.7.1, paragraph 2
(declare-const v825 Real) (assert (= v825 (- v771 v824))) ; b_escrow after clause 14.7.1, paragraph 2
(declare-const v844 Real) (assert (= v844 (ite v496 v825 v737)))
(declare-const v847 Real) (assert (= v847 (ite v496 v816 v645)))
(declare-const v851 Real) (assert (= v851 (ite v496 v812 v642)))
(declare-const v853 Real) (assert (= v853 (ite v496 v815 v641)))
(declare-const v856 Real) (assert (= v856 (ite v496 v822 v725)))
(declare-const v857 Real) (assert (= v857 (+ v41_state_b_paid_before v851)))
(declare-const v858 Real) (assert (= v858 (+ v45_state_b_profit_paid_before v856)))
(declare-const v859 Real) (assert (= v859 (+ v857 v858))) ; b_received
(declare-const v860 Real) (assert (= v860 (+ v72_state_b_interest_paid_before v853)))
(declare-const v861 Real) (assert (= v861 (+ v847 v860))) ; b_preferred
(declare-const v862 Real) (assert (= v862 (+ 30000000.0 v861)))
(define-fun v863 () Bool (<= v862 v859))
(define-fun v864 () Bool (or v26_input_final_distribution v863))
(define-fun v865 () Bool (or v864 v57_state_b_escrow_ends)) ; b_escrow_ends
(declare-const v866 Real) (assert (= v866 (ite v865 v844 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v867 Real) (assert (= v867 (+ v742 v866)))
(declare-const v868 Real) (assert (= v868 (- v844 v866))) ; b_escrow after clause 14.7.2
(declare-const v876 Real) (assert (and (<= v876 v141) (<= v876 v369) (or (>= v876 v141) (>= v876 v369)))) ; paid to c.principal at clause 14.3.1
(declare-const v877 Real) (assert (= v877 (- v141 v876))) ; c.principal still owed after clause 14.3.1
(declare-const v878 Real) (assert (= v878 (- v369 v876))) ; c_pot after clause 14.3.1
(declare-const v886 Real) (assert (and (<= v886 v98) (<= v886 v878) (or (>= v886 v98) (>= v886 v878)))) ; paid to c.interest at clause 14.3.2
(declare-const v887 Real) (assert (= v887 (+ v876 v886)))
(declare-const v890 Real) (assert (= v890 (- v98 v886))) ; c.interest still owed after clause 14.3.2
(declare-const v893 Real) (assert (= v893 (- v878 v886))) ; c_pot after clause 14.3.2
(declare-const v896 Real) (assert (= v896 (+ v73_state_c_interest_paid_before v886)))
(declare-const v897 Real) (assert (= v897 (* (/ 1.0 5.0) v896)))
(declare-const v898 Real) (assert (= v898 (* (/ 5.0 3.0) v897)))
(define-fun v1441 () Bool (<= 0.0 v28_input_b_carry_taxes))
; What is known of products, splits and rounding.
(assert (rounded_half_up_1_100 v765 v764))
(assert (in_order_half_up_1_100 v765 v764 v760 v760))
; What is given.
(assert v1441)
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v28_input_b_carry_taxes))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v73_state_c_interest_paid_before))
(assert (<= 0.0 v98))
(assert (<= 0.0 v141))
(assert (<= 0.0 v369))
(assert (<= 0.0 v524))
(assert (<= 0.0 v631))
(assert (<= 0.0 v632))
(assert (<= 0.0 v641))
(assert (<= 0.0 v642))
(assert (<= 0.0 v645))
(assert (<= 0.0 v651))
(assert (<= 0.0 v725))
(assert (<= 0.0 v737))
(assert (<= 0.0 v742))
(assert (<= 0.0 v745))
(assert (<= 0.0 v746))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v747)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v749)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v750)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v753)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v757)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v759)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v764)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v765)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v767)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v770)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v771)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v805)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v806)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v807)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v810)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v811)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v812)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v815)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v816)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v821)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v822)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v823)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v824)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v825)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v844)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v847)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v851)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v853)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v856)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v857)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v858)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v859)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v860)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v861)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v862)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v866)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v867)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v868)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v876)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v877)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v878)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v886)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v887)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v890)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v893)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v896)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v897)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v898)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
