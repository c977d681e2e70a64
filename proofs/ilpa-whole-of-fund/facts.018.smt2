; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v25_input_clawback_date Bool)
(declare-const v26_input_final_distribution Bool)
(declare-const v27_input_a_carry_taxes Real)
(declare-const v30_state_a_escrow Real)
(declare-const v35_state_a_paid_before Real)
(declare-const v39_state_a_profit_paid_before Real)
(declare-const v56_state_a_escrow_ends Bool)
(declare-const v68_state_a_principal_paid_before Real)
(declare-const v71_state_a_interest_paid_before Real)
(declare-const v72_state_b_interest_paid_before Real)
(define-fun v496 () Bool (or v25_input_clawback_date v26_input_final_distribution))
(define-fun v1440 () Bool (<= 0.0 v27_input_a_carry_taxes))
(declare-const v1447 Real) ; b.interest.due
(declare-const v1457 Real) ; due at clause 14.3.1
(declare-const v1492 Real) ; paid to b_pot at clause 14.3
(declare-const v1506 Real) ; paid to a.principal at clause 14.3.1
(declare-const v1507 Real) ; a.principal still owed after clause 14.3.1
(declare-const v1516 Real) ; paid to a.interest at clause 14.3.2
(declare-const v1517 Real)
(declare-const v1520 Real) ; a.interest still owed after clause 14.3.2
(declare-const v1526 Real)
(declare-const v1547 Real) ; a_carry after clause 14.3.4
(declare-const v1548 Real)
(declare-const v1555 Real) ; due at clause 14.7.2
(declare-const v1558 Real) (assert (and (<= v1558 v1555) (<= v1558 v1547) (or (>= v1558 v1555) (>= v1558 v1547)))) ; paid to a_escrow at clause 14.7.2
(declare-const v1559 Real) (assert (= v1559 (+ v30_state_a_escrow v1558))) ; a_escrow after clause 14.7.2
(declare-const v1560 Real) (assert (= v1560 (- v1547 v1558))) ; a_carry after clause 14.7.2
(declare-const v1565 Real) ; a_carry_to_date
(declare-const v1566 Real) (assert (= v1566 (+ v35_state_a_paid_before v1517)))
(declare-const v1567 Real) (assert (= v1567 (+ v39_state_a_profit_paid_before v1548)))
(declare-const v1568 Real) (assert (= v1568 (+ v1566 v1567))) ; a_received
(declare-const v1570 Real) (assert (= v1570 (+ v68_state_a_principal_paid_before v1506)))
(declare-const v1571 Real) (assert (= v1571 (+ v1507 v1570))) ; a_contributed
(declare-const v1574 Real) (assert (= v1574 (+ v1520 v1526))) ; a_preferred
(declare-const v1577 Real)
(declare-const v1578 Real) (assert (and (>= v1578 v1577) (>= v1578 0.0) (or (<= v1578 v1577) (<= v1578 0.0))))
(declare-const v1579 Real) ; a_excess_carry
(declare-const v1580 Real) (assert (= v1580 (+ v1571 v1574)))
(declare-const v1581 Real) (assert (= v1581 (- v1580 v1568))) ; a_shortfall
(declare-const v1582 Real) (assert (and (>= v1582 v1579) (>= v1582 v1581) (or (<= v1582 v1579) (<= v1582 v1581))))
(declare-const v1583 Real) (assert (= v1583 (- v1565 v27_input_a_carry_taxes)))
(declare-const v1584 Real) (assert (and (<= v1584 v1582) (<= v1584 v1583) (or (>= v1584 v1582) (>= v1584 v1583))))
(declare-const v1585 Real) (assert (and (>= v1585 v1584) (>= v1585 0.0) (or (<= v1585 v1584) (<= v1585 0.0)))) ; a_clawback_amount
(declare-const v1586 Real) (assert (= v1586 (- v1585 v1559)))
(declare-const v1587 Real) (assert (and (>= v1587 v1586) (>= v1587 0.0) (or (<= v1587 v1586) (<= v1587 0.0)))) ; paid to a_escrow at clause 14.7.1, paragraph 2
(declare-const v1591 Real) (assert (= v1591 (+ v1559 v1587))) ; a_escrow after clause 14.7.1, paragraph 2
(declare-const v1625 Real) (assert (and (<= v1625 v1585) (<= v1625 v1591) (or (>= v1625 v1585) (>= v1625 v1591))))
(declare-const v1626 Real) (assert (and (<= v1626 v1507) (<= v1626 v1625) (or (>= v1626 v1507) (>= v1626 v1625)))) ; paid to a.principal at clause 14.7.1, paragraph 2
(declare-const v1627 Real) (assert (= v1627 (+ v1517 v1626)))
(declare-const v1630 Real) (assert (= v1630 (- v1625 v1626)))
(declare-const v1631 Real) (assert (and (<= v1631 v1520) (<= v1631 v1630) (or (>= v1631 v1520) (>= v1631 v1630)))) ; paid to a.interest at clause 14.7.1, paragraph 2
(declare-const v1632 Real) (assert (= v1632 (+ v1627 v1631)))
(declare-const v1635 Real) (assert (= v1635 (+ v1516 v1631)))
(declare-const v1636 Real) (assert (= v1636 (- v1520 v1631))) ; a.interest still owed after clause 14.7.1, paragraph 2
(declare-const v1641 Real) (assert (= v1641 (- v1630 v1631))) ; paid to a_profit at clause 14.7.1, paragraph 2
(declare-const v1642 Real) (assert (= v1642 (+ v1548 v1641)))
(declare-const v1643 Real) (assert (= v1643 (+ v1626 v1631)))
(declare-const v1644 Real) (assert (= v1644 (+ v1643 v1641))) ; paid at clause 14.7.1, paragraph 2
(declare-const v1645 Real) (assert (= v1645 (- v1591 v1644))) ; a_escrow after clause 14.7.1, paragraph 2
(declare-const v1664 Real) (assert (= v1664 (ite v496 v1645 v1559)))
(declare-const v1667 Real) (assert (= v1667 (ite v496 v1636 v1520)))
(declare-const v1671 Real) (assert (= v1671 (ite v496 v1632 v1517)))
(declare-const v1673 Real) (assert (= v1673 (ite v496 v1635 v1516)))
(declare-const v1676 Real) (assert (= v1676 (ite v496 v1642 v1548)))
(declare-const v1677 Real) (assert (= v1677 (+ v35_state_a_paid_before v1671)))
(declare-const v1678 Real) (assert (= v1678 (+ v39_state_a_profit_paid_before v1676)))
(declare-const v1679 Real) (assert (= v1679 (+ v1677 v1678))) ; a_received
(declare-const v1680 Real) (assert (= v1680 (+ v71_state_a_interest_paid_before v1673)))
(declare-const v1681 Real) (assert (= v1681 (+ v1667 v1680))) ; a_preferred
(declare-const v1682 Real) (assert (= v1682 (+ 50000000.0 v1681)))
(define-fun v1683 () Bool (<= v1682 v1679))
(define-fun v1684 () Bool (or v26_input_final_distribution v1683))
(define-fun v1685 () Bool (or v1684 v56_state_a_escrow_ends)) ; a_escrow_ends
(declare-const v1686 Real) (assert (= v1686 (ite v1685 v1664 0.0))) ; paid to general_partner at clause 14.7.2
(declare-const v1687 Real) (assert (= v1687 (+ v1560 v1686)))
(declare-const v1696 Real) (assert (and (<= v1696 v1457) (<= v1696 v1492) (or (>= v1696 v1457) (>= v1696 v1492)))) ; paid to b.principal at clause 14.3.1
(declare-const v1697 Real) (assert (= v1697 (- v1457 v1696))) ; b.principal still owed after clause 14.3.1
(declare-const v1698 Real) (assert (= v1698 (- v1492 v1696))) ; b_pot after clause 14.3.1
(declare-const v1706 Real) (assert (and (<= v1706 v1447) (<= v1706 v1698) (or (>= v1706 v1447) (>= v1706 v1698)))) ; paid to b.interest at clause 14.3.2
(declare-const v1707 Real) (assert (= v1707 (+ v1696 v1706)))
(declare-const v1710 Real) (assert (= v1710 (- v1447 v1706))) ; b.interest still owed after clause 14.3.2
(declare-const v1713 Real) (assert (= v1713 (- v1698 v1706))) ; b_pot after clause 14.3.2
(declare-const v1716 Real) (assert (= v1716 (+ v72_state_b_interest_paid_before v1706)))
; What is given.
(assert v1440)
(assert (<= 0.0 v30_state_a_escrow))
(assert (<= 0.0 v35_state_a_paid_before))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v27_input_a_carry_taxes))
(assert (<= 0.0 v30_state_a_escrow))
(assert (<= 0.0 v35_state_a_paid_before))
(assert (<= 0.0 v39_state_a_profit_paid_before))
(assert (<= 0.0 v68_state_a_principal_paid_before))
(assert (<= 0.0 v71_state_a_interest_paid_before))
(assert (<= 0.0 v72_state_b_interest_paid_before))
(assert (<= 0.0 v1447))
(assert (<= 0.0 v1457))
(assert (<= 0.0 v1492))
(assert (<= 0.0 v1506))
(assert (<= 0.0 v1507))
(assert (<= 0.0 v1516))
(assert (<= 0.0 v1517))
(assert (<= 0.0 v1520))
(assert (<= 0.0 v1526))
(assert (<= 0.0 v1547))
(assert (<= 0.0 v1548))
(assert (<= 0.0 v1555))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1558)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1559)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1560)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1566)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1567)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1568)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1570)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1571)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1574)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1578)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1580)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1585)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1587)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1591)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1625)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1626)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1627)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1630)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1631)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1632)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1635)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1636)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1641)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1642)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1643)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1644)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1645)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1664)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1667)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1671)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1673)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1676)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1677)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1678)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1679)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1680)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1681)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1682)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1686)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1687)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1696)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1697)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1698)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1706)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1707)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1710)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1713)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1716)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
