; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v44_input_indenture_trustee_due Real)
(declare-const v45_input_owner_trustee_due Real)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v61_state_indenture_trustee_arrears Real)
(declare-const v63_state_owner_trustee_arrears Real)
(declare-const v83_state_certificates Real)
(declare-const v91_state_certificate_carryover Real)
(declare-const v108 Real) ; principal_amount
(define-fun v1415 () Bool (<= 0.0 v44_input_indenture_trustee_due))
(define-fun v1416 () Bool (<= 0.0 v45_input_owner_trustee_due))
(declare-const v1418 Real)
(define-fun v1419 () Bool (<= v1418 (/ 86369820587.0 500.0)))
(define-fun v1420 () Bool (and v50_input_call_exercised v1419)) ; clean_up_call
(declare-const v1424 Real) (assert (= v1424 (+ v44_input_indenture_trustee_due v61_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v1425 Real) (assert (= v1425 (+ v45_input_owner_trustee_due v63_state_owner_trustee_arrears))) ; owner_trustee.due
(define-fun v1448 () Bool (or v1420 v51_input_trust_liquidated)) ; winding_up
(declare-const v1451 Real) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(declare-const v1497 Real)
(declare-const v1501 Real)
(declare-const v1502 Real)
(declare-const v1503 Real) (assert (= v1503 (- v1424 v1501)))
(declare-const v1504 Real) (assert (= v1504 (- v1425 v1502)))
(declare-const v1507 Real)
(declare-const v1510 Real)
(declare-const v1511 Real) (assert (and (<= v1511 v1510) (<= v1511 v1507) (or (>= v1511 v1510) (>= v1511 v1507))))
(declare-const v1515 Real)
(declare-const v1516 Real)
(declare-const v1518 Real) (assert (= v1518 (- v1503 v1515))) ; indenture_trustee still owed after clause third
(declare-const v1520 Real) (assert (= v1520 (- v1504 v1516))) ; owner_trustee still owed after clause third
(declare-const v1546 Real) ; asset_reviewer still owed after clause fourth
(declare-const v1615 Real) ; note_monthly_principal
(declare-const v1625 Real) ; available after clause sixth
(declare-const v1628 Real) ; reserve after clause sixth
(declare-const v1719 Real) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1731 Real) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1734 Real) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1737 Real) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v1771 Real)
(declare-const v1772 Real)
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
(declare-const v1799 Real) ; certificates.principal still owed after clause eighth
(declare-const v1800 Real) (assert (and (<= v1800 v1797) (<= v1800 v1773) (or (>= v1800 v1797) (>= v1800 v1773))))
(declare-const v1801 Real) (assert (= v1801 (- v1797 v1800)))
(declare-const v1802 Real) (assert (= v1802 (- v1773 v1800))) ; available after clause eighth
(declare-const v1805 Real) (assert (= v1805 (- v1776 v1801))) ; reserve after clause eighth
(declare-const v1810 Real)
(declare-const v1811 Real) (assert (and (>= v1811 v1810) (>= v1811 0.0) (or (<= v1811 v1810) (<= v1811 0.0)))) ; due at clause ninth
(declare-const v1814 Real) (assert (and (<= v1814 v1811) (<= v1814 v1802) (or (>= v1814 v1811) (>= v1814 v1802)))) ; paid to reserve at clause ninth
(declare-const v1815 Real) (assert (= v1815 (+ v1805 v1814))) ; reserve after clause ninth
(declare-const v1817 Real) (assert (= v1817 (- v1802 v1814))) ; available after clause ninth
(declare-const v1824 Real) (assert (= v1824 (+ v1518 v1520))) ; due at clause tenth
(declare-const v1825 Real) (assert (and (<= v1825 v1824) (<= v1825 v1817) (or (>= v1825 v1824) (>= v1825 v1817)))) ; paid at clause tenth
(declare-const v1829 Real) ; paid to indenture_trustee at clause tenth
(declare-const v1830 Real) ; paid to owner_trustee at clause tenth
(declare-const v1832 Real) (assert (= v1832 (- v1518 v1829))) ; indenture_trustee still owed after clause tenth
(declare-const v1834 Real) (assert (= v1834 (- v1520 v1830))) ; owner_trustee still owed after clause tenth
(declare-const v1835 Real) (assert (= v1835 (- v1817 v1825))) ; available after clause tenth
(declare-const v1842 Real) (assert (and (<= v1842 v1546) (<= v1842 v1835) (or (>= v1842 v1546) (>= v1842 v1835)))) ; paid to asset_reviewer at clause eleventh
(declare-const v1844 Real) (assert (= v1844 (- v1546 v1842))) ; asset_reviewer still owed after clause eleventh
(declare-const v1845 Real) (assert (= v1845 (- v1835 v1842))) ; available after clause eleventh
(declare-const v1850 Real)
(declare-const v1851 Real) (assert (and (>= v1851 v1850) (>= v1851 0.0) (or (<= v1851 v1850) (<= v1851 0.0)))) ; due at clause Reserve Fund, paragraph 2
(declare-const v1854 Real) (assert (and (<= v1854 v1851) (<= v1854 v1815) (or (>= v1854 v1851) (>= v1854 v1815)))) ; paid to depositor at clause Reserve Fund, paragraph 2
(declare-const v1855 Real) (assert (= v1855 (+ v1845 v1854)))
(declare-const v1856 Real) (assert (= v1856 (- v1815 v1854))) ; reserve after clause Reserve Fund, paragraph 2
(define-fun v1861 () Bool (= v1799 0.0))
(define-fun v1862 () Bool (and v1783 v1861))
(declare-const v1863 Real) (assert (= v1863 (+ v1856 v1451)))
(declare-const v1864 Real) (assert (= v1864 (ite v1862 v1863 0.0))) ; paid to depositor at clause Termination; Optional Redemption, paragraph 2
(declare-const v1865 Real) (assert (= v1865 (+ v1855 v1864)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v1497 v1501 v1502 v1424 v1425))
(assert (pro_rata_share v1501 v1424 v1497 (+ v1424 v1425)))
(assert (pro_rata_share v1502 v1425 v1497 (+ v1424 v1425)))
(assert (shares_sum_2 v1511 v1515 v1516 v1503 v1504))
(assert (pro_rata_share v1515 v1503 v1511 (+ v1503 v1504)))
(assert (pro_rata_share v1516 v1504 v1511 (+ v1503 v1504)))
(assert (shares_sum_2 v1825 v1829 v1830 v1518 v1520))
(assert (pro_rata_share v1829 v1518 v1825 (+ v1518 v1520)))
(assert (pro_rata_share v1830 v1520 v1825 (+ v1518 v1520)))
(assert (larger_share v1501 v1424 v1497 (+ v1424 v1425) v1515 v1503 v1511 (+ v1503 v1504)))
(assert (larger_share v1515 v1503 v1511 (+ v1503 v1504) v1501 v1424 v1497 (+ v1424 v1425)))
(assert (larger_share v1502 v1425 v1497 (+ v1424 v1425) v1516 v1504 v1511 (+ v1503 v1504)))
(assert (larger_share v1516 v1504 v1511 (+ v1503 v1504) v1502 v1425 v1497 (+ v1424 v1425)))
(assert (larger_share v1501 v1424 v1497 (+ v1424 v1425) v1829 v1518 v1825 (+ v1518 v1520)))
(assert (larger_share v1829 v1518 v1825 (+ v1518 v1520) v1501 v1424 v1497 (+ v1424 v1425)))
(assert (larger_share v1502 v1425 v1497 (+ v1424 v1425) v1830 v1520 v1825 (+ v1518 v1520)))
(assert (larger_share v1830 v1520 v1825 (+ v1518 v1520) v1502 v1425 v1497 (+ v1424 v1425)))
(assert (larger_share v1515 v1503 v1511 (+ v1503 v1504) v1829 v1518 v1825 (+ v1518 v1520)))
(assert (larger_share v1829 v1518 v1825 (+ v1518 v1520) v1515 v1503 v1511 (+ v1503 v1504)))
(assert (larger_share v1516 v1504 v1511 (+ v1503 v1504) v1830 v1520 v1825 (+ v1518 v1520)))
(assert (larger_share v1830 v1520 v1825 (+ v1518 v1520) v1516 v1504 v1511 (+ v1503 v1504)))
; What is given.
(assert v1415)
(assert v1416)
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v83_state_certificates))
(assert (<= v83_state_certificates (/ 2159270587.0 50.0)))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v44_input_indenture_trustee_due))
(assert (<= 0.0 v45_input_owner_trustee_due))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v91_state_certificate_carryover))
(assert (<= 0.0 v108))
(assert (<= 0.0 v1424))
(assert (<= v1501 v1424))
(assert (<= 0.0 v1425))
(assert (<= v1502 v1425))
(assert (<= 0.0 v1451))
(assert (<= 0.0 v1497))
(assert (<= 0.0 v1501))
(assert (<= 0.0 v1502))
(assert (<= 0.0 v1503))
(assert (<= v1515 v1503))
(assert (<= 0.0 v1504))
(assert (<= v1516 v1504))
(assert (<= 0.0 v1507))
(assert (<= 0.0 v1510))
(assert (<= 0.0 v1511))
(assert (<= 0.0 v1515))
(assert (<= 0.0 v1516))
(assert (<= 0.0 v1518))
(assert (<= 0.0 v1520))
(assert (<= 0.0 v1546))
(assert (<= 0.0 v1615))
(assert (<= 0.0 v1625))
(assert (<= 0.0 v1628))
(assert (<= 0.0 v1719))
(assert (<= 0.0 v1731))
(assert (<= 0.0 v1734))
(assert (<= 0.0 v1737))
(assert (<= 0.0 v1771))
(assert (<= 0.0 v1772))
(assert (<= v1772 0.0))
(assert (<= 0.0 v1773))
(assert (<= 0.0 v1776))
(assert (<= 0.0 v1780))
(assert (<= 0.0 v1781))
(assert (<= 0.0 v1782))
(assert (<= 0.0 v1784))
(assert (<= 0.0 v1785))
(assert (<= 0.0 v1786))
(assert (<= 0.0 v1787))
(assert (<= 0.0 v1789))
(assert (<= 0.0 v1791))
(assert (<= 0.0 v1796))
(assert (<= 0.0 v1797))
(assert (<= 0.0 v1799))
(assert (<= 0.0 v1800))
(assert (<= 0.0 v1801))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1802)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1805)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1811)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1814)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1815)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1817)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1824)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1825)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1829)))
(declare-const goal9 Bool) (assert (= goal9 (<= v1829 v1518)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1830)))
(declare-const goal11 Bool) (assert (= goal11 (<= v1830 v1520)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1832)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1834)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1835)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1842)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1844)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1845)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1851)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1854)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1855)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1856)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1863)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1864)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1865)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24)))
(check-sat)
