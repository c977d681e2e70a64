; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v21_input_proceeds Real)
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v28_input_b_carry_taxes Real)
(declare-const v31_state_b_escrow Real)
(declare-const v41_state_b_paid_before Real)
(declare-const v43_state_b_interest_arrears Real)
(declare-const v45_state_b_profit_paid_before Real)
(declare-const v69_state_b_principal_paid_before Real)
(declare-const v88 Real) ; b.interest.accrued
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(define-fun v1436 () Bool (<= 0.0 v21_input_proceeds))
(define-fun v1441 () Bool (<= 0.0 v28_input_b_carry_taxes))
(declare-const v1447 Real) (assert (= v1447 (+ v88 v43_state_b_interest_arrears))) ; b.interest.due
(declare-const v1457 Real) ; due at clause 14.3.1
(declare-const v1470 Real)
(declare-const v1472 Real) (assert (= v1472 (- v21_input_proceeds v1470))) ; distributable after clause 18.3.2.1
(declare-const v1492 Real) (assert (= v1492 (* (/ 3.0 10.0) v1472))) ; paid to b_pot at clause 14.3
(declare-const v1687 Real)
(declare-const v1696 Real) (assert (and (<= v1696 v1457) (<= v1696 v1492) (or (>= v1696 v1457) (>= v1696 v1492)))) ; paid to b.principal at clause 14.3.1
(declare-const v1697 Real) ; b.principal still owed after clause 14.3.1
(declare-const v1698 Real) (assert (= v1698 (- v1492 v1696))) ; b_pot after clause 14.3.1
(declare-const v1706 Real) (assert (and (<= v1706 v1447) (<= v1706 v1698) (or (>= v1706 v1447) (>= v1706 v1698)))) ; paid to b.interest at clause 14.3.2
(declare-const v1707 Real)
(declare-const v1710 Real) ; b.interest still owed after clause 14.3.2
(declare-const v1713 Real) (assert (= v1713 (- v1698 v1706))) ; b_pot after clause 14.3.2
(declare-const v1716 Real)
(declare-const v1717 Real) (assert (= v1717 (* (/ 1.0 5.0) v1716)))
(declare-const v1718 Real) (assert (= v1718 (* (/ 5.0 3.0) v1717)))
(declare-const v1719 Real)
(declare-const v1720 Real) (assert (and (>= v1720 v1719) (>= v1720 0.0) (or (<= v1720 v1719) (<= v1720 0.0))))
(declare-const v1725 Real) (assert (and (<= v1725 v1720) (<= v1725 v1713) (or (>= v1725 v1720) (>= v1725 v1713))))
(declare-const v1726 Real) (assert (= v1726 (* (/ 4.0 5.0) v1725))) ; paid to b_carry at clause 14.3.3
(declare-const v1727 Real) (assert (= v1727 (* (/ 1.0 5.0) v1725))) ; paid to b_profit at clause 14.3.3
(declare-const v1728 Real) (assert (= v1728 (+ v1726 v1727))) ; paid at clause 14.3.3
(declare-const v1729 Real) (assert (= v1729 (- v1713 v1728))) ; b_pot after clause 14.3.3
(declare-const v1735 Real) (assert (= v1735 (* (/ 1.0 5.0) v1729))) ; paid to b_carry at clause 14.3.4
(declare-const v1736 Real) (assert (= v1736 (* (/ 4.0 5.0) v1729))) ; paid to b_profit at clause 14.3.4
(declare-const v1737 Real) (assert (= v1737 (+ v1726 v1735))) ; b_carry after clause 14.3.4
(declare-const v1738 Real) (assert (= v1738 (+ v1727 v1736)))
(declare-const v1745 Real) (assert (= v1745 (* (/ 3.0 10.0) v1737))) ; due at clause 14.7.2
(declare-const v1748 Real) (assert (and (<= v1748 v1745) (<= v1748 v1737) (or (>= v1748 v1745) (>= v1748 v1737)))) ; paid to b_escrow at clause 14.7.2
(declare-const v1749 Real) (assert (= v1749 (+ v31_state_b_escrow v1748))) ; b_escrow after clause 14.7.2
(declare-const v1750 Real) (assert (= v1750 (- v1737 v1748))) ; b_carry after clause 14.7.2
(declare-const v1754 Real) (assert (= v1754 (+ v1687 v1750)))
(declare-const v1756 Real) ; b_carry_to_date
(declare-const v1757 Real) (assert (= v1757 (+ v41_state_b_paid_before v1707)))
(declare-const v1758 Real) (assert (= v1758 (+ v45_state_b_profit_paid_before v1738)))
(declare-const v1759 Real) (assert (= v1759 (+ v1757 v1758))) ; b_received
(declare-const v1761 Real) (assert (= v1761 (+ v69_state_b_principal_paid_before v1696)))
(declare-const v1762 Real) (assert (= v1762 (+ v1697 v1761))) ; b_contributed
(declare-const v1765 Real) (assert (= v1765 (+ v1710 v1716))) ; b_preferred
(declare-const v1768 Real)
(declare-const v1769 Real) (assert (and (>= v1769 v1768) (>= v1769 0.0) (or (<= v1769 v1768) (<= v1769 0.0))))
(declare-const v1770 Real) ; b_excess_carry
(declare-const v1771 Real) (assert (= v1771 (+ v1762 v1765)))
(declare-const v1772 Real) (assert (= v1772 (- v1771 v1759))) ; b_shortfall
(declare-const v1773 Real) (assert (and (>= v1773 v1770) (>= v1773 v1772) (or (<= v1773 v1770) (<= v1773 v1772))))
(declare-const v1774 Real) (assert (= v1774 (- v1756 v28_input_b_carry_taxes)))
(declare-const v1775 Real) (assert (and (<= v1775 v1773) (<= v1775 v1774) (or (>= v1775 v1773) (>= v1775 v1774))))
(declare-const v1776 Real) (assert (and (>= v1776 v1775) (>= v1776 0.0) (or (<= v1776 v1775) (<= v1776 0.0)))) ; b_clawback_amount
(declare-const v1777 Real) (assert (= v1777 (- v1776 v1749)))
(declare-const v1778 Real) (assert (and (>= v1778 v1777) (>= v1778 0.0) (or (<= v1778 v1777) (<= v1778 0.0)))) ; paid to b_escrow at clause 14.7.1, paragraph 2
(declare-const v1782 Real) (assert (= v1782 (+ v1749 v1778))) ; b_escrow after clause 14.7.1, paragraph 2
(declare-const v1816 Real) (assert (and (<= v1816 v1776) (<= v1816 v1782) (or (>= v1816 v1776) (>= v1816 v1782))))
(declare-const v1817 Real) (assert (and (<= v1817 v1697) (<= v1817 v1816) (or (>= v1817 v1697) (>= v1817 v1816)))) ; paid to b.principal at clause 14.7.1, paragraph 2
(declare-const v1818 Real) (assert (= v1818 (+ v1707 v1817)))
(declare-const v1821 Real) (assert (= v1821 (- v1816 v1817)))
(declare-const v1822 Real) (assert (and (<= v1822 v1710) (<= v1822 v1821) (or (>= v1822 v1710) (>= v1822 v1821)))) ; paid to b.interest at clause 14.7.1, paragraph 2
(declare-const v1823 Real) (assert (= v1823 (+ v1818 v1822)))
(declare-const v1826 Real) (assert (= v1826 (+ v1706 v1822)))
(declare-const v1827 Real) (assert (= v1827 (- v1710 v1822))) ; b.interest still owed after clause 14.7.1, paragraph 2
(declare-const v1832 Real) (assert (= v1832 (- v1821 v1822))) ; paid to b_profit at clause 14.7.1, paragraph 2
(declare-const v1833 Real) (assert (= v1833 (+ v1738 v1832)))
(declare-const v1834 Real) (assert (= v1834 (+ v1817 v1822)))
(declare-const v1835 Real) (assert (= v1835 (+ v1834 v1832))) ; paid at clause 14.7.1, paragraph 2
(declare-const v1836 Real) (assert (= v1836 (- v1782 v1835))) ; b_escrow after clause 14.7.1, paragraph 2
(declare-const v1855 Real) (assert (= v1855 (ite v496 v1836 v1749)))
(declare-const v1858 Real) (assert (= v1858 (ite v496 v1827 v1710)))
(declare-const v1862 Real) (assert (= v1862 (ite v496 v1823 v1707)))
(declare-const v1864 Real) (assert (= v1864 (ite v496 v1826 v1706)))
(declare-const v1867 Real) (assert (= v1867 (ite v496 v1833 v1738)))
(declare-const v1868 Real) (assert (= v1868 (+ v41_state_b_paid_before v1862)))
(declare-const v1869 Real) (assert (= v1869 (+ v45_state_b_profit_paid_before v1867)))
; What is given.
(assert v1436)
(assert v1441)
(assert (<= 0.0 v31_state_b_escrow))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v21_input_proceeds))
(assert (<= 0.0 v28_input_b_carry_taxes))
(assert (<= 0.0 v31_state_b_escrow))
(assert (<= 0.0 v41_state_b_paid_before))
(assert (<= 0.0 v43_state_b_interest_arrears))
(assert (<= 0.0 v45_state_b_profit_paid_before))
(assert (<= 0.0 v69_state_b_principal_paid_before))
(assert (<= 0.0 v88))
(assert (<= 0.0 v1447))
(assert (<= 0.0 v1457))
(assert (<= 0.0 v1470))
(assert (<= 0.0 v1472))
(assert (<= 0.0 v1492))
(assert (<= 0.0 v1687))
(assert (<= 0.0 v1696))
(assert (<= 0.0 v1697))
(assert (<= 0.0 v1698))
(assert (<= 0.0 v1706))
(assert (<= 0.0 v1707))
(assert (<= 0.0 v1710))
(assert (<= 0.0 v1713))
(assert (<= 0.0 v1716))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1717)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1718)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1720)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1725)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1726)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1727)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1728)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1729)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1735)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1736)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1737)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1738)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1745)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1748)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1749)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1750)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1754)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1757)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1758)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1759)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1761)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1762)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1765)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1769)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1771)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1776)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1778)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1782)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1816)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1817)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1818)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1821)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1822)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1823)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1826)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1827)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1832)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1833)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1834)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1835)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1836)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1855)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1858)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1862)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1864)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1867)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1868)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1869)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
