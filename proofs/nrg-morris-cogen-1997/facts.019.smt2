; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v11_calendar_month Real)
(define-fun v12 () Bool (<= 1.0 v11_calendar_month))
(define-fun v14 () Bool (<= v11_calendar_month 12.0))
(declare-const v30_input_reserve_interest Real)
(declare-const v34_input_cover_ratio Real)
(declare-const v36_input_indemnities_due Real)
(declare-const v37_input_default_continues Bool)
(declare-const v38_input_event_of_default Bool)
(declare-const v39_input_acceleration_notice Bool)
(declare-const v44_state_debt_reserve Real)
(declare-const v45_state_gas_reserve Real)
(declare-const v46_state_retention Real)
(declare-const v51_state_loan Real)
(declare-const v52_state_loan_interest_arrears Real)
(declare-const v59_state_indemnities_arrears Real)
(declare-const v61_state_accelerated Bool)
(declare-const v63_state_cash_sweep Bool)
(declare-const v65_state_unbilled_interest Real)
(declare-const v69 Real) ; proceeds before the first step
(define-fun v94 () Bool (or v39_input_acceleration_notice v61_state_accelerated)) ; accelerated
(define-fun v96 () Bool (or v38_input_event_of_default v94)) ; in_default
(define-fun v98 () Bool (= v11_calendar_month 3.0))
(define-fun v100 () Bool (= v11_calendar_month 6.0))
(define-fun v102 () Bool (or v98 v100))
(define-fun v104 () Bool (= v11_calendar_month 9.0))
(define-fun v106 () Bool (or v102 v104))
(define-fun v107 () Bool (= v11_calendar_month 12.0))
(define-fun v109 () Bool (or v106 v107)) ; quarterly_date
(define-fun v111 () Bool (< v34_input_cover_ratio (/ 11.0 10.0)))
(define-fun v112 () Bool (and v109 v111))
(define-fun v115 () Bool (not v109))
(define-fun v116 () Bool (and v63_state_cash_sweep v115))
(define-fun v117 () Bool (or v112 v116)) ; cash_sweep
(define-fun v121 () Bool (or v109 v96))
(define-fun v128 () Bool (not v96))
(declare-const v130 Real)
(declare-const v132 Real) (assert (= v132 (* (/ 1.0 360.0) v130))) ; month_interest
(declare-const v133 Real) (assert (= v133 (+ v65_state_unbilled_interest v132)))
(declare-const v135 Real) (assert (= v135 (ite v121 v133 0.0))) ; loan.interest.accrued
(declare-const v640 Real) ; gas_reserve_required
(define-fun v659 () Bool (and v117 v63_state_cash_sweep))
(define-fun v756 () Bool (not v37_input_default_continues))
(define-fun v757 () Bool (and v109 v756))
(define-fun v758 () Bool (and v757 v128))
(define-fun v769 () Bool (<= (/ 6.0 5.0) v34_input_cover_ratio))
(define-fun v799 () Bool (<= 0.0 v44_state_debt_reserve))
(define-fun v800 () Bool (or v128 v799))
(declare-const v803 Real) ; revenue after step 25
(define-fun v805 () Bool (<= 0.0 v45_state_gas_reserve))
(define-fun v806 () Bool (or v128 v805))
(define-fun v817 () Bool (<= 0.0 v69))
(define-fun v818 () Bool (or v128 v817))
(define-fun v1300 () Bool (<= 0.0 v30_input_reserve_interest))
(define-fun v1307 () Bool (<= 0.0 v36_input_indemnities_due))
(declare-const v1308 Real) ; operators.due
(declare-const v1310 Real) (assert (= v1310 (+ v135 v52_state_loan_interest_arrears))) ; loan.interest.due
(declare-const v1312 Real) ; unsecured.due
(declare-const v1313 Real) ; enforcement_costs.due
(declare-const v1314 Real) (assert (= v1314 (+ v36_input_indemnities_due v59_state_indemnities_arrears))) ; indemnities.due
(declare-const v1329 Real)
(declare-const v1402 Real) ; operators still owed after clause (c)
(declare-const v1425 Real)
(declare-const v1442 Real)
(declare-const v1465 Real) ; retention after clause 7.5
(declare-const v1486 Real) ; debt_reserve after clause proviso 1
(declare-const v1507 Real) ; gas_reserve after clause 7.5
(declare-const v1569 Real) ; loan.principal still owed after step 11
(declare-const v1581 Real) ; unsecured still owed after step 12
(declare-const v1597 Real) ; revenue after clause 7.6
(declare-const v1606 Real)
(declare-const v1609 Real)
(declare-const v1610 Real) (assert (= v1610 (+ v30_input_reserve_interest v1609))) ; debt_reserve_required
(declare-const v1613 Real)
(declare-const v1614 Real) (assert (and (>= v1614 v1613) (>= v1614 0.0) (or (<= v1614 v1613) (<= v1614 0.0)))) ; due at clause 7.7
(declare-const v1616 Real) (assert (and (<= v1616 v1614) (<= v1616 v1597) (or (>= v1616 v1614) (>= v1616 v1597)))) ; paid to debt_reserve at clause 7.7
(declare-const v1617 Real) (assert (= v1617 (+ v1486 v1616))) ; debt_reserve after clause 7.7
(declare-const v1618 Real) (assert (= v1618 (- v1597 v1616))) ; revenue after clause 7.7
(declare-const v1630 Real)
(declare-const v1631 Real) (assert (and (>= v1631 v1630) (>= v1631 0.0) (or (<= v1631 v1630) (<= v1631 0.0)))) ; due at clause 7.8
(declare-const v1633 Real) (assert (and (<= v1633 v1631) (<= v1633 v1618) (or (>= v1633 v1631) (>= v1633 v1618)))) ; paid to gas_reserve at clause 7.8
(declare-const v1634 Real) (assert (= v1634 (+ v1507 v1633))) ; gas_reserve after clause 7.8
(declare-const v1635 Real) (assert (= v1635 (- v1618 v1633))) ; revenue after clause 7.8
(declare-const v1652 Real) (assert (= v1652 (ite v659 v1635 0.0)))
(declare-const v1653 Real) (assert (and (<= v1653 v1569) (<= v1653 v1652) (or (>= v1653 v1569) (>= v1653 v1652)))) ; paid to loan.principal at clause 2.13(i)
(declare-const v1656 Real) (assert (= v1656 (- v1569 v1653))) ; loan.principal still owed after clause 2.13(i)
(declare-const v1657 Real) (assert (= v1657 (- v1635 v1653))) ; revenue after clause 2.13(i)
(declare-const v1667 Real) (assert (= v1667 (+ v1465 v1657))) ; retention after clause 7.9
(declare-const v1671 Real)
(declare-const v1672 Real) (assert (and (>= v1672 v1671) (>= v1672 0.0) (or (<= v1672 v1671) (<= v1672 0.0)))) ; due at clause 7.7
(declare-const v1676 Real) (assert (and (<= v1676 v1672) (<= v1676 v1617) (or (>= v1676 v1672) (>= v1676 v1617)))) ; paid to revenue at clause 7.7
(declare-const v1678 Real) (assert (= v1678 (- v1617 v1676))) ; debt_reserve after clause 7.7
(declare-const v1688 Real)
(declare-const v1689 Real) (assert (and (>= v1689 v1688) (>= v1689 0.0) (or (<= v1689 v1688) (<= v1689 0.0)))) ; due at clause 7.8
(declare-const v1694 Real) (assert (and (<= v1694 v1689) (<= v1694 v1634) (or (>= v1694 v1689) (>= v1694 v1634)))) ; paid to revenue at clause 7.8
(declare-const v1697 Real) (assert (= v1697 (- v1634 v1694))) ; gas_reserve after clause 7.8
(declare-const v1714 Real) (assert (= v1714 (ite v128 v1678 v44_state_debt_reserve)))
(declare-const v1715 Real) (assert (= v1715 (ite v128 v1697 v45_state_gas_reserve)))
(declare-const v1716 Real) (assert (= v1716 (ite v128 v1667 v46_state_retention)))
(declare-const v1718 Real) (assert (= v1718 (ite v128 v1402 v1308)))
(declare-const v1723 Real) (assert (= v1723 (ite v128 v1581 v1312)))
(declare-const v1739 Real) (assert (= v1739 (+ v1329 v1425)))
(declare-const v1740 Real) (assert (= v1740 (+ v1739 v1442)))
(declare-const v1741 Real) (assert (= v1741 (+ v1740 v1606)))
(define-fun v1742 () Bool (= v1741 0.0))
(define-fun v1743 () Bool (<= v1610 v1714))
(define-fun v1744 () Bool (and v1742 v1743))
(define-fun v1745 () Bool (<= v640 v1715))
(define-fun v1746 () Bool (and v1744 v1745)) ; accounts_funded
(define-fun v1747 () Bool (and v758 v1746))
(define-fun v1748 () Bool (and v1747 v769)) ; may_distribute
(declare-const v1749 Real) (assert (= v1749 (ite v1748 v1716 0.0))) ; paid to borrower at clause 7.9
(declare-const v1750 Real) (assert (= v1750 (- v1716 v1749))) ; retention after clause 7.9
(declare-const v1758 Real) (assert (= v1758 (+ v803 v1750))) ; revenue after step 26
(declare-const v1764 Real) (assert (= v1764 (+ v1758 v69))) ; revenue after step 27
(declare-const v1767 Real) (assert (and (<= v1767 v1313) (<= v1767 v1764) (or (>= v1767 v1313) (>= v1767 v1764)))) ; paid to enforcement_costs at clause (i)
(declare-const v1768 Real) (assert (= v1768 (- v1313 v1767))) ; enforcement_costs still owed after clause (i)
(declare-const v1769 Real) (assert (= v1769 (- v1764 v1767))) ; revenue after clause (i)
(declare-const v1781 Real) (assert (and (<= v1781 v1314) (<= v1781 v1769) (or (>= v1781 v1314) (>= v1781 v1769)))) ; paid to indemnities at clause (ii)(first)
(declare-const v1782 Real) (assert (= v1782 (- v1314 v1781))) ; indemnities still owed after clause (ii)(first)
(declare-const v1783 Real) (assert (= v1783 (- v1769 v1781)))
(declare-const v1784 Real) (assert (and (<= v1784 v52_state_loan_interest_arrears) (<= v1784 v1783) (or (>= v1784 v52_state_loan_interest_arrears) (>= v1784 v1783)))) ; paid to loan.deferred_interest at clause (ii)(first)
(declare-const v1786 Real) (assert (= v1786 (- v1310 v1784)))
(declare-const v1787 Real) (assert (= v1787 (- v1783 v1784)))
(declare-const v1788 Real) (assert (and (<= v1788 v135) (<= v1788 v1787) (or (>= v1788 v135) (>= v1788 v1787)))) ; paid to loan.current_interest at clause (ii)(first)
(declare-const v1791 Real) (assert (= v1791 (- v1786 v1788)))
(declare-const v1793 Real) (assert (= v1793 (+ v1781 v1784)))
(declare-const v1794 Real) (assert (= v1794 (+ v1793 v1788))) ; paid at clause (ii)(first)
(declare-const v1795 Real) (assert (= v1795 (- v1769 v1794))) ; revenue after clause (ii)(first)
(declare-const v1815 Real) (assert (and (<= v1815 v51_state_loan) (<= v1815 v1795) (or (>= v1815 v51_state_loan) (>= v1815 v1795)))) ; paid to loan.principal at clause (ii)(second)
(declare-const v1817 Real) (assert (= v1817 (- v51_state_loan v1815))) ; loan.principal still owed after clause (ii)(second)
; What is given.
(assert v12)
(assert v14)
(assert v1300)
(assert v1307)
(assert (<= 0.0 v44_state_debt_reserve))
(assert (<= 0.0 v45_state_gas_reserve))
(assert (<= 0.0 v46_state_retention))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v52_state_loan_interest_arrears))
(assert (<= 0.0 v59_state_indemnities_arrears))
(assert (<= 0.0 v65_state_unbilled_interest))
(assert (<= 0.0 v11_calendar_month))
(assert (<= 0.0 v30_input_reserve_interest))
(assert (<= 0.0 v36_input_indemnities_due))
(assert v800)
(assert v806)
(assert v818)
(assert (<= 0.0 v44_state_debt_reserve))
(assert (<= 0.0 v45_state_gas_reserve))
(assert (<= 0.0 v46_state_retention))
(assert (<= 0.0 v51_state_loan))
(assert (<= 0.0 v52_state_loan_interest_arrears))
(assert (<= 0.0 v59_state_indemnities_arrears))
(assert (<= 0.0 v65_state_unbilled_interest))
(assert (<= 0.0 v69))
(assert (<= 0.0 v130))
(assert (<= 0.0 v132))
(assert (<= 0.0 v133))
(assert (<= 0.0 v135))
(assert (<= 0.0 v640))
(assert (<= 0.0 v803))
(assert (<= 0.0 v1308))
(assert (<= 0.0 v1310))
(assert (<= 0.0 v1312))
(assert (<= 0.0 v1313))
(assert (<= 0.0 v1314))
(assert (<= 0.0 v1329))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1425))
(assert (<= 0.0 v1442))
(assert (<= 0.0 v1465))
(assert (<= 0.0 v1486))
(assert (<= 0.0 v1507))
(assert (<= 0.0 v1569))
(assert (<= 0.0 v1581))
(assert (<= 0.0 v1597))
(assert (<= 0.0 v1606))
(assert (<= 0.0 v1609))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1610)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1614)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1616)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1617)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1618)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1631)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1633)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1634)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1635)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1652)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1653)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1656)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1657)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1667)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1672)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1676)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1678)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1689)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1694)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1697)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1714)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1715)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1716)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1718)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1723)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1739)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1740)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1741)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1749)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1750)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1758)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1764)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1767)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1768)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1769)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1781)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1782)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1783)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1784)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1786)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1787)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1788)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1791)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1793)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1794)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1795)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1815)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1817)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
