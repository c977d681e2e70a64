; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v67_state_a1 Real)
(declare-const v71_state_a2 Real)
(declare-const v75_state_a3 Real)
(declare-const v79_state_a4 Real)
(declare-const v83_state_certificates Real)
(declare-const v84_state_certificates_interest_arrears Real) ; certificates.interest.due
(declare-const v88_state_accelerated Bool)
(declare-const v91_state_certificate_carryover Real)
(declare-const v96 Real) ; reserve before the first step
(define-fun v100 () Bool (not v49_input_acceleration_rescinded))
(define-fun v101 () Bool (and v48_input_acceleration_notice v100))
(define-fun v104 () Bool (and v88_state_accelerated v100))
(define-fun v105 () Bool (or v101 v104)) ; accelerated
(declare-const v108 Real) ; principal_amount
(declare-const v225 Real) ; notes
(declare-const v550 Real)
(define-fun v581 () Bool (not v105))
(declare-const v1418 Real)
(define-fun v1419 () Bool (<= v1418 (/ 86369820587.0 500.0)))
(define-fun v1420 () Bool (and v50_input_call_exercised v1419)) ; clean_up_call
(define-fun v1448 () Bool (or v1420 v51_input_trust_liquidated)) ; winding_up
(declare-const v1523 Real) ; available after clause third
(declare-const v1545 Real) ; paid to asset_reviewer at clause fourth
(declare-const v1548 Real) (assert (= v1548 (- v1523 v1545))) ; available after clause fourth
(declare-const v1573 Real) ; paid at clause fifth
(declare-const v1603 Real) (assert (and (<= v1603 v1573) (<= v1603 v1548) (or (>= v1603 v1573) (>= v1603 v1548))))
(declare-const v1604 Real)
(declare-const v1605 Real) (assert (= v1605 (- v1548 v1603))) ; available after clause fifth
(declare-const v1608 Real) (assert (= v1608 (- v96 v1604))) ; reserve after clause fifth
(declare-const v1615 Real) (assert (and (<= v1615 v108) (<= v1615 v550) (or (>= v1615 v108) (>= v1615 v550)))) ; note_monthly_principal
(declare-const v1617 Real)
(declare-const v1618 Real) (assert (and (<= v1618 v1617) (<= v1618 v225) (or (>= v1618 v1617) (>= v1618 v225))))
(declare-const v1619 Real) (assert (= v1619 (ite v1448 v225 v1618))) ; note_principal_amount
(declare-const v1621 Real) (assert (= v1621 (+ v1605 v1608)))
(declare-const v1622 Real) (assert (and (<= v1622 v1619) (<= v1622 v1621) (or (>= v1622 v1619) (>= v1622 v1621)))) ; paid to principal at clause sixth
(declare-const v1623 Real) (assert (and (<= v1623 v1622) (<= v1623 v1605) (or (>= v1623 v1622) (>= v1623 v1605))))
(declare-const v1624 Real) (assert (= v1624 (- v1622 v1623)))
(declare-const v1625 Real) (assert (= v1625 (- v1605 v1623))) ; available after clause sixth
(declare-const v1628 Real) (assert (= v1628 (- v1608 v1624))) ; reserve after clause sixth
(declare-const v1641 Real) (assert (= v1641 (ite v581 v1622 0.0)))
(declare-const v1642 Real) (assert (and (<= v1642 v67_state_a1) (<= v1642 v1641) (or (>= v1642 v67_state_a1) (>= v1642 v1641)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1644 Real) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1645 Real) (assert (= v1645 (- v1641 v1642)))
(declare-const v1646 Real) (assert (and (<= v1646 v71_state_a2) (<= v1646 v1645) (or (>= v1646 v71_state_a2) (>= v1646 v1645)))) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1648 Real) (assert (= v1648 (- v71_state_a2 v1646))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1649 Real) (assert (= v1649 (- v1645 v1646)))
(declare-const v1650 Real) (assert (and (<= v1650 v75_state_a3) (<= v1650 v1649) (or (>= v1650 v75_state_a3) (>= v1650 v1649)))) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1652 Real) (assert (= v1652 (- v75_state_a3 v1650))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1653 Real) (assert (= v1653 (- v1649 v1650)))
(declare-const v1654 Real) (assert (and (<= v1654 v79_state_a4) (<= v1654 v1653) (or (>= v1654 v79_state_a4) (>= v1654 v1653)))) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1656 Real) (assert (= v1656 (- v79_state_a4 v1654))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1658 Real) (assert (= v1658 (+ v1642 v1646)))
(declare-const v1659 Real) (assert (= v1659 (+ v1658 v1650)))
(declare-const v1660 Real) (assert (= v1660 (+ v1659 v1654))) ; paid at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1661 Real) (assert (= v1661 (- v1622 v1660))) ; principal after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v1687 Real) (assert (= v1687 (+ v1648 v1652)))
(declare-const v1688 Real) (assert (= v1688 (+ v1687 v1656)))
(declare-const v1715 Real) (assert (= v1715 (ite v105 v1661 0.0)))
(declare-const v1716 Real) (assert (and (<= v1716 v1644) (<= v1716 v1715) (or (>= v1716 v1644) (>= v1716 v1715)))) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1719 Real) (assert (= v1719 (- v1644 v1716))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1720 Real) (assert (= v1720 (- v1715 v1716)))
(declare-const v1721 Real) (assert (and (<= v1721 v1688) (<= v1721 v1720) (or (>= v1721 v1688) (>= v1721 v1720))))
(declare-const v1726 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1727 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1728 Real) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1731 Real) (assert (= v1731 (- v1648 v1726))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1734 Real) (assert (= v1734 (- v1652 v1727))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1737 Real) (assert (= v1737 (- v1656 v1728))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1764 Real) (assert (= v1764 (+ v1625 v1628)))
(declare-const v1765 Real) (assert (and (<= v1765 v84_state_certificates_interest_arrears) (<= v1765 v1764) (or (>= v1765 v84_state_certificates_interest_arrears) (>= v1765 v1764)))) ; paid to certificates.interest at clause seventh
(declare-const v1768 Real) (assert (= v1768 (- v84_state_certificates_interest_arrears v1765))) ; certificates.interest still owed after clause seventh
(declare-const v1771 Real) (assert (and (<= v1771 v1765) (<= v1771 v1625) (or (>= v1771 v1765) (>= v1771 v1625))))
(declare-const v1772 Real) (assert (= v1772 (- v1765 v1771)))
(declare-const v1773 Real) (assert (= v1773 (- v1625 v1771))) ; available after clause seventh
(declare-const v1776 Real) (assert (= v1776 (- v1628 v1772))) ; reserve after clause seventh
(declare-const v1780 Real) (assert (= v1780 (+ v1719 v1731)))
(declare-const v1781 Real) (assert (= v1781 (+ v1780 v1734)))
(declare-const v1782 Real) (assert (= v1782 (+ v1781 v1737))) ; notes_left
(define-fun v1783 () Bool (= v1782 0.0))
(declare-const v1784 Real) (assert (= v1784 (- v108 v1615))) ; certificate_monthly_principal
(declare-const v1785 Real) (assert (= v1785 (+ v1784 v91_state_certificate_carryover)))
(declare-const v1786 Real) (assert (and (<= v1786 v1785) (<= v1786 v83_state_certificates) (or (>= v1786 v1785) (>= v1786 v83_state_certificates))))
(declare-const v1787 Real) (assert (= v1787 (ite v1448 v83_state_certificates v1786))) ; certificate_principal_amount
(declare-const v1789 Real) (assert (= v1789 (ite v1783 v1787 0.0)))
(declare-const v1791 Real) (assert (= v1791 (+ v1773 v1776)))
(declare-const v1796 Real) (assert (and (<= v1796 v1789) (<= v1796 v1791) (or (>= v1796 v1789) (>= v1796 v1791))))
(declare-const v1797 Real) (assert (and (<= v1797 v83_state_certificates) (<= v1797 v1796) (or (>= v1797 v83_state_certificates) (>= v1797 v1796)))) ; paid to certificates.principal at clause eighth
(declare-const v1799 Real) (assert (= v1799 (- v83_state_certificates v1797))) ; certificates.principal still owed after clause eighth
(declare-const v1800 Real) (assert (and (<= v1800 v1797) (<= v1800 v1773) (or (>= v1800 v1797) (>= v1800 v1773))))
(declare-const v1801 Real) (assert (= v1801 (- v1797 v1800)))
; What is known of products, splits and rounding.
(assert (shares_sum_3 v1721 v1726 v1727 v1728 v1648 v1652 v1656))
(assert (pro_rata_share v1726 v1648 v1721 (+ v1648 v1652 v1656)))
(assert (pro_rata_share v1727 v1652 v1721 (+ v1648 v1652 v1656)))
(assert (pro_rata_share v1728 v1656 v1721 (+ v1648 v1652 v1656)))
; What is given.
(assert (<= 0.0 v67_state_a1))
(assert (<= v67_state_a1 426500000.0))
(assert (<= 0.0 v71_state_a2))
(assert (<= v71_state_a2 530000000.0))
(assert (<= 0.0 v75_state_a3))
(assert (<= v75_state_a3 634000000.0))
(assert (<= 0.0 v79_state_a4))
(assert (<= v79_state_a4 93711000.0))
(assert (<= 0.0 v83_state_certificates))
(assert (<= v83_state_certificates (/ 2159270587.0 50.0)))
(assert (<= 0.0 v84_state_certificates_interest_arrears))
(assert (<= v84_state_certificates_interest_arrears 0.0))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v84_state_certificates_interest_arrears))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v96))
(assert (<= 0.0 v108))
(assert (<= 0.0 v225))
(assert (<= 0.0 v550))
(assert (<= 0.0 v1523))
(assert (<= 0.0 v1545))
(assert (<= 0.0 v1548))
(assert (<= 0.0 v1573))
(assert (<= 0.0 v1603))
(assert (<= 0.0 v1604))
(assert (<= 0.0 v1605))
(assert (<= 0.0 v1608))
(assert (<= 0.0 v1615))
(assert (<= 0.0 v1617))
(assert (<= 0.0 v1618))
(assert (<= 0.0 v1619))
(assert (<= 0.0 v1621))
(assert (<= 0.0 v1622))
(assert (<= 0.0 v1623))
(assert (<= 0.0 v1624))
(assert (<= 0.0 v1625))
(assert (<= 0.0 v1628))
(assert (<= 0.0 v1641))
(assert (<= 0.0 v1642))
(assert (<= 0.0 v1644))
(assert (<= 0.0 v1645))
(assert (<= 0.0 v1646))
(assert (<= 0.0 v1648))
(assert (<= 0.0 v1649))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1650)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1652)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1653)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1654)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1656)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1658)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1659)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1660)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1661)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1687)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1688)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1715)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1716)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1719)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1720)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1721)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1726)))
(declare-const goal17 Bool) (assert (= goal17 (<= v1726 v1648)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1727)))
(declare-const goal19 Bool) (assert (= goal19 (<= v1727 v1652)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1728)))
(declare-const goal21 Bool) (assert (= goal21 (<= v1728 v1656)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1731)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1734)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1737)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1764)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1765)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1768)))
(declare-const goal28 Bool) (assert (= goal28 (<= v1768 0.0)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1771)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1772)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1772 0.0)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1773)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1776)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1780)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1781)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1782)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1784)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1785)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1786)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1787)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1789)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1791)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1796)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1797)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1799)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1800)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1801)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
