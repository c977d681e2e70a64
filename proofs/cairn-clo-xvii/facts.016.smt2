; Facts that hold in any period.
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
; r is x rounded up to a multiple of 1/100.
(define-fun rounded_up_1_100 ((r Real) (x Real)) Bool (and
  (=> (>= x 0.0) (and (<= x r) (< r (+ x (/ 1.0 100.0)))))
  (=> (>= (- x) 0.0) (and (<= (- x) (- r)) (< (- r) (+ (- x) (/ 1.0 100.0)))))
  (=> (>= x 0.0) (>= r 0.0))
  (=> (<= x 0.0) (<= r 0.0))))
; Rounding x to r and y to s keeps their order. A whole number of units rounds to itself.
(define-fun in_order_up_1_100 ((r Real) (x Real) (s Real) (y Real)) Bool (and
  (=> (<= x y) (<= r s))
  (=> (>= x y) (>= r s))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 2 claims c, sum to it.
(define-fun shares_sum_2 ((a Real) (s0 Real) (s1 Real) (c0 Real) (c1 Real)) Bool
  (or (= (+ c0 c1) 0.0) (= (+ s0 s1) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The values.
(declare-const v15_calendar_period Real)
(define-fun v16 () Bool (<= 1.0 v15_calendar_period))
(declare-const v19_input_principal_proceeds_for_waterfall Real)
(declare-const v75_state_a Real)
(declare-const v79_state_b1 Real)
(declare-const v87_state_c Real)
(declare-const v88_state_c_interest_arrears Real)
(declare-const v120 Real) ; par_numerator
(declare-const v129 Real)
(declare-const v130 Real)
(define-fun v131 () Bool (< v120 v130))
(define-fun v132 () Bool (< 0.0 v129))
(define-fun v133 () Bool (and v132 v131)) ; par_c
(declare-const v208 Real) ; a.interest.accrued
(declare-const v216 Real) ; b1.interest.accrued
(declare-const v228 Real)
(declare-const v229 Real) (assert (= v229 (* (/ 1.0 360.0) v228)))
(declare-const v230 Real)
(declare-const v231 Real)
(declare-const v232 Real)
(declare-const v233 Real)
(declare-const v234 Real) (assert (= v234 (+ v231 v233))) ; c.interest.accrued
(declare-const v236 Real) (assert (= v236 (+ v234 v88_state_c_interest_arrears))) ; c.interest.due
(declare-const v326 Real) ; interest after clause Interest F
(define-fun v331 () Bool (<= 2.0 v15_calendar_period))
(declare-const v334 Real)
(declare-const v335 Real)
(define-fun v336 () Bool (< v326 v335))
(define-fun v337 () Bool (< 0.0 v334))
(define-fun v338 () Bool (and v331 v337))
(define-fun v339 () Bool (and v338 v336)) ; cover_ab
(declare-const v358 Real) ; paid to a.interest at clause Interest G
(declare-const v364 Real) (assert (= v364 (- v326 v358))) ; interest after clause Interest G
(declare-const v376 Real) ; due at clause Interest H
(declare-const v377 Real) (assert (and (<= v377 v376) (<= v377 v364) (or (>= v377 v376) (>= v377 v364)))) ; paid at clause Interest H
(declare-const v411 Real) (assert (= v411 (- v364 v377))) ; interest after clause Interest H
(declare-const v432 Real)
(declare-const v482 Real)
(declare-const v483 Real) (assert (and (<= v483 v75_state_a) (<= v483 v482) (or (>= v483 v75_state_a) (>= v483 v482)))) ; paid to a.principal at clause Interest I
(declare-const v486 Real)
(declare-const v487 Real) (assert (and (<= v487 v432) (<= v487 v486) (or (>= v487 v432) (>= v487 v486))))
(declare-const v515 Real) (assert (= v515 (+ v483 v487))) ; paid at clause Interest I
(declare-const v517 Real) (assert (= v517 (- v411 v515))) ; interest after clause Interest I
(declare-const v525 Real) (assert (and (<= v525 v234) (<= v525 v517) (or (>= v525 v234) (>= v525 v517)))) ; paid to c.current_interest at clause Interest J
(declare-const v526 Real) (assert (= v526 (- v234 v525))) ; c.current_interest still owed after clause Interest J
(declare-const v527 Real) (assert (= v527 (- v236 v525)))
(declare-const v528 Real) (assert (= v528 (- v517 v525))) ; interest after clause Interest J
(declare-const v534 Real) (assert (and (<= v534 v88_state_c_interest_arrears) (<= v534 v528) (or (>= v534 v88_state_c_interest_arrears) (>= v534 v528)))) ; paid to c.deferred_interest at clause Interest K
(declare-const v536 Real) (assert (= v536 (- v88_state_c_interest_arrears v534))) ; c.deferred_interest still owed after clause Interest K
(declare-const v537 Real) (assert (= v537 (- v527 v534)))
(declare-const v1036 Real) ; b1.principal still owed after clause Interest R
(declare-const v1039 Real) ; b2.principal still owed after clause Interest R
(declare-const v1190 Real) ; a.principal still owed after clause Interest U
(declare-const v1213 Real) ; paid to b1.principal at clause Interest U
(declare-const v1214 Real) ; paid to b2.principal at clause Interest U
(declare-const v1217 Real) (assert (= v1217 (- v1036 v1213))) ; b1.principal still owed after clause Interest U
(declare-const v1220 Real) (assert (= v1220 (- v1039 v1214))) ; b2.principal still owed after clause Interest U
(declare-const v1348 Real) ; paid to a.principal at clause Interest V
(declare-const v1351 Real) (assert (= v1351 (- v1190 v1348))) ; a.principal still owed after clause Interest V
(declare-const v1353 Real)
(declare-const v1357 Real)
(declare-const v1358 Real)
(declare-const v1374 Real) ; paid to b1.principal at clause Interest V
(declare-const v1375 Real) ; paid to b2.principal at clause Interest V
(declare-const v1378 Real) (assert (= v1378 (- v1217 v1374))) ; b1.principal still owed after clause Interest V
(declare-const v1381 Real) (assert (= v1381 (- v1220 v1375))) ; b2.principal still owed after clause Interest V
(declare-const v1386 Real)
(declare-const v1388 Real) ; c.principal still owed after clause Interest V
(declare-const v1412 Real) ; interest after clause Interest V
(declare-const v1463 Real) ; due at clause Interest W
(declare-const v1466 Real) (assert (and (<= v1466 v1463) (<= v1466 v1412) (or (>= v1466 v1463) (>= v1466 v1412)))) ; paid to principal at clause Interest W
(declare-const v1467 Real) (assert (= v1467 (+ v19_input_principal_proceeds_for_waterfall v1466))) ; principal after clause Interest W
(declare-const v1598 Real)
(declare-const v1638 Real) ; paid to a.interest at clause Principal A
(declare-const v1639 Real)
(declare-const v1648 Real)
(declare-const v1649 Real) (assert (and (<= v1649 v1598) (<= v1649 v1648) (or (>= v1649 v1598) (>= v1649 v1648))))
(declare-const v1672 Real)
(declare-const v1681 Real)
(declare-const v1695 Real)
(declare-const v1696 Real) (assert (= v1696 (+ v1695 v1638)))
(declare-const v1697 Real) (assert (= v1697 (+ v1696 v1649))) ; paid at clause Principal A
(declare-const v1698 Real) (assert (= v1698 (- v1467 v1697))) ; principal after clause Principal A
(declare-const v1714 Real) ; par_ab.cure
(declare-const v1718 Real)
(declare-const v1727 Real)
(declare-const v1730 Real)
(declare-const v1734 Real)
(declare-const v1735 Real) (assert (= v1735 (- v1730 v1718)))
(declare-const v1736 Real) (assert (and (>= v1736 v1735) (>= v1736 0.0) (or (<= v1736 v1735) (<= v1736 0.0))))
(declare-const v1737 Real) (assert (= v1737 (+ v1378 v1381)))
(declare-const v1738 Real) (assert (ite (= v1727 0.0) (= v1738 0.0) true))
(declare-const v1739 Real)
(define-fun v1740 () Bool (< v1727 v1736))
(declare-const v1741 Real) (assert (= v1741 (ite v1740 v1737 v1739)))
(declare-const v1742 Real) (assert (= v1742 (+ v1734 v1741)))
(declare-const v1745 Real)
(declare-const v1746 Real) (assert (= v1746 (ite v339 v1745 0.0))) ; cover_ab.cure
(declare-const v1747 Real) (assert (and (>= v1747 v1714) (>= v1747 v1746) (or (<= v1747 v1714) (<= v1747 v1746)))) ; cure_ab
(declare-const v1792 Real) (assert (and (<= v1792 v1747) (<= v1792 v1698) (or (>= v1792 v1747) (>= v1792 v1698))))
(declare-const v1793 Real) (assert (and (<= v1793 v1351) (<= v1793 v1792) (or (>= v1793 v1351) (>= v1793 v1792)))) ; paid to a.principal at clause Principal A
(declare-const v1794 Real) (assert (= v1794 (+ v1639 v1793)))
(declare-const v1796 Real) (assert (= v1796 (- v1351 v1793))) ; a.principal still owed after clause Principal A
(declare-const v1797 Real) (assert (= v1797 (- v1792 v1793)))
(declare-const v1798 Real) (assert (and (<= v1798 v1737) (<= v1798 v1797) (or (>= v1798 v1737) (>= v1798 v1797))))
(declare-const v1802 Real)
(declare-const v1803 Real)
(declare-const v1819 Real) ; paid to b1.principal at clause Principal A
(declare-const v1820 Real) ; paid to b2.principal at clause Principal A
(declare-const v1821 Real) (assert (= v1821 (+ v1672 v1819)))
(declare-const v1823 Real) (assert (= v1823 (- v1378 v1819))) ; b1.principal still owed after clause Principal A
(declare-const v1824 Real) (assert (= v1824 (+ v1681 v1820)))
(declare-const v1826 Real) (assert (= v1826 (- v1381 v1820))) ; b2.principal still owed after clause Principal A
(declare-const v1828 Real) (assert (= v1828 (+ v1793 v1798))) ; paid at clause Principal A
(declare-const v1830 Real) (assert (= v1830 (- v1698 v1828))) ; principal after clause Principal A
(declare-const v1837 Real) (assert (= v1837 (+ v1796 v1823)))
(declare-const v1838 Real) (assert (= v1838 (+ v1837 v1826)))
(define-fun v1839 () Bool (= v1838 0.0))
(declare-const v1851 Real) (assert (= v1851 (ite v1839 v1830 0.0)))
(declare-const v1852 Real) (assert (and (<= v1852 v526) (<= v1852 v1851) (or (>= v1852 v526) (>= v1852 v1851)))) ; paid to c.current_interest at clause Principal B
(declare-const v1853 Real) (assert (= v1853 (+ v1386 v1852)))
(declare-const v1857 Real) (assert (= v1857 (- v537 v1852)))
(declare-const v1858 Real) (assert (= v1858 (- v1830 v1852))) ; principal after clause Principal B
(declare-const v1880 Real) (assert (= v1880 (ite v1839 v1858 0.0)))
(declare-const v1881 Real) (assert (and (<= v1881 v536) (<= v1881 v1880) (or (>= v1881 v536) (>= v1881 v1880)))) ; paid to c.deferred_interest at clause Principal C
(declare-const v1882 Real) (assert (= v1882 (+ v1853 v1881)))
(declare-const v1886 Real) (assert (= v1886 (- v1857 v1881)))
(declare-const v1887 Real) (assert (= v1887 (- v1858 v1881))) ; principal after clause Principal C
(declare-const v1897 Real) (assert (= v1897 (+ v1838 v1388)))
(declare-const v1898 Real)
(declare-const v1899 Real) (assert (and (>= v1899 v1898) (>= v1899 0.0) (or (<= v1899 v1898) (<= v1899 0.0))))
(declare-const v1900 Real)
(declare-const v1901 Real) (assert (= v1901 (ite v133 v1900 0.0))) ; par_c.cure
(declare-const v1902 Real) (assert (ite (= v75_state_a 0.0) (= v1902 0.0) true))
(declare-const v1903 Real)
(define-fun v1904 () Bool (< v1796 v75_state_a))
(declare-const v1905 Real) (assert (= v1905 (ite v1904 v1903 v208)))
(declare-const v1906 Real) (assert (ite (= v79_state_b1 0.0) (= v1906 0.0) true))
(declare-const v1907 Real)
(define-fun v4471 () Bool (<= 0.0 v19_input_principal_proceeds_for_waterfall))
; What is known of products, splits and rounding.
(assert (common_factor v230 v87_state_c 0.0 0.0 v229))
(assert (common_factor v230 v87_state_c v229 1.0 v229))
(assert (common_factor v230 v229 (* (/ 11.0 1000.0) v87_state_c) (/ 11.0 1000.0) v87_state_c))
(assert (common_factor v230 v229 (* (/ 1573.0 9000.0) v87_state_c) (/ 1573.0 9000.0) v87_state_c))
(assert (common_factor v230 v229 v87_state_c 1.0 v87_state_c))
(assert (common_factor v232 v88_state_c_interest_arrears 0.0 0.0 v229))
(assert (common_factor v232 v88_state_c_interest_arrears v229 1.0 v229))
(assert (common_factor v232 v229 (* (/ 11.0 1000.0) v88_state_c_interest_arrears) (/ 11.0 1000.0) v88_state_c_interest_arrears))
(assert (common_factor v232 v229 (* (/ 1573.0 9000.0) v88_state_c_interest_arrears) (/ 1573.0 9000.0) v88_state_c_interest_arrears))
(assert (common_factor v232 v229 v88_state_c_interest_arrears 1.0 v88_state_c_interest_arrears))
(assert (=> (not (= v1727 0.0)) (common_factor v1736 v1738 0.0 0.0 v1727)))
(assert (=> (not (= v1727 0.0)) (common_factor v1736 v1738 v1727 1.0 v1727)))
(assert (=> (not (= v1727 0.0)) (common_factor v1736 v1727 v1738 1.0 v1738)))
(assert (common_factor v1739 v1737 0.0 0.0 v1738))
(assert (common_factor v1739 v1737 v1738 1.0 v1738))
(assert (common_factor v1739 v1738 v1737 1.0 v1737))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1796 v1902 0.0 0.0 v75_state_a)))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1796 v1902 v75_state_a 1.0 v75_state_a)))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1796 v75_state_a v1902 1.0 v1902)))
(assert (common_factor v1903 v208 0.0 0.0 v1902))
(assert (common_factor v1903 v208 v1902 1.0 v1902))
(assert (common_factor v1903 v1902 v208 1.0 v208))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1823 v1906 0.0 0.0 v79_state_b1)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1823 v1906 v79_state_b1 1.0 v79_state_b1)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1823 v79_state_b1 v1906 1.0 v1906)))
(assert (common_factor v1907 v216 0.0 0.0 v1906))
(assert (common_factor v1907 v216 v1906 1.0 v1906))
(assert (common_factor v1907 v1906 v216 1.0 v216))
(assert (common_factor v230 v87_state_c v232 v88_state_c_interest_arrears v229))
(assert (common_fraction v230 v87_state_c v232 v88_state_c_interest_arrears v229))
(assert (=> (not (= v1727 0.0)) (common_factor v1736 v1727 v1739 v1737 v1738)))
(assert (=> (not (= v1727 0.0)) (common_fraction v1736 v1727 v1739 v1737 v1738)))
(assert (=> (not (= v75_state_a 0.0)) (common_factor v1796 v75_state_a v1903 v208 v1902)))
(assert (=> (not (= v75_state_a 0.0)) (common_fraction v1796 v75_state_a v1903 v208 v1902)))
(assert (=> (not (= v79_state_b1 0.0)) (common_factor v1823 v79_state_b1 v1907 v216 v1906)))
(assert (=> (not (= v79_state_b1 0.0)) (common_fraction v1823 v79_state_b1 v1907 v216 v1906)))
(assert (rounded_half_up_1_100 v231 v230))
(assert (in_order_half_up_1_100 v231 v230 v87_state_c v87_state_c))
(assert (rounded_half_up_1_100 v233 v232))
(assert (in_order_half_up_1_100 v233 v232 v88_state_c_interest_arrears v88_state_c_interest_arrears))
(assert (rounded_up_1_100 v1745 v1742))
(assert (in_order_up_1_100 v1745 v1742 v1351 v1351))
(assert (in_order_up_1_100 v1745 v1742 v1737 v1737))
(assert (rounded_up_1_100 v1900 v1899))
(assert (in_order_up_1_100 v1900 v1899 v1897 v1897))
(assert (in_order_half_up_1_100 v231 v230 v233 v232))
(assert (in_order_up_1_100 v1745 v1742 v1900 v1899))
(assert (split_sum_2_largest_remainder_1_100 v1353 v1374 v1375))
(assert (split_2_largest_remainder_1_100 v1353 v1374 v1375 v1357 v1358 v1217 v1220))
(assert (shares_sum_2 v1798 v1802 v1803 v1378 v1381))
(assert (pro_rata_share v1802 v1378 v1798 (+ v1378 v1381)))
(assert (pro_rata_share v1803 v1381 v1798 (+ v1378 v1381)))
(assert (split_sum_2_largest_remainder_1_100 v1798 v1819 v1820))
(assert (split_2_largest_remainder_1_100 v1798 v1819 v1820 v1802 v1803 v1378 v1381))
(assert (=> (and (= v1353 v1798) (= v1357 v1802) (= v1358 v1803) (= v1217 v1378) (= v1220 v1381)) (and (= v1374 v1819) (= v1375 v1820))))
; What is given.
(assert v16)
(assert (<= 0.0 v15_calendar_period))
(assert v4471)
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v87_state_c))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v15_calendar_period))
(assert (<= 0.0 v19_input_principal_proceeds_for_waterfall))
(assert (<= 0.0 v75_state_a))
(assert (<= 0.0 v79_state_b1))
(assert (<= 0.0 v87_state_c))
(assert (<= 0.0 v88_state_c_interest_arrears))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v208))
(assert (<= 0.0 v216))
(assert (<= 0.0 v228))
(assert (<= 0.0 v229))
(assert (<= 0.0 v230))
(assert (<= 0.0 v231))
(assert (<= 0.0 v232))
(assert (<= 0.0 v233))
(assert (<= 0.0 v234))
(assert (<= 0.0 v236))
(assert (<= 0.0 v326))
(assert (<= 0.0 v334))
(assert (<= 0.0 v335))
(assert (<= 0.0 v358))
(assert (<= 0.0 v364))
(assert (<= 0.0 v376))
(assert (<= 0.0 v377))
(assert (<= 0.0 v411))
(assert (<= 0.0 v432))
(assert (<= 0.0 v482))
(assert (<= 0.0 v483))
(assert (<= 0.0 v486))
(assert (<= 0.0 v487))
(assert (<= 0.0 v515))
(assert (<= 0.0 v517))
(assert (<= 0.0 v525))
(assert (<= 0.0 v526))
(assert (<= 0.0 v527))
(assert (<= 0.0 v528))
(assert (<= 0.0 v534))
(assert (<= 0.0 v536))
(assert (<= 0.0 v537))
(assert (<= 0.0 v1036))
(assert (<= v1213 v1036))
(assert (<= 0.0 v1039))
(assert (<= v1214 v1039))
(assert (<= 0.0 v1190))
(assert (<= 0.0 v1213))
(assert (<= 0.0 v1214))
(assert (<= 0.0 v1217))
(assert (<= v1357 v1217))
(assert (<= v1374 v1217))
(assert (<= 0.0 v1220))
(assert (<= v1358 v1220))
(assert (<= v1375 v1220))
(assert (<= 0.0 v1348))
(assert (<= 0.0 v1351))
(assert (<= 0.0 v1353))
(assert (<= 0.0 v1357))
(assert (<= 0.0 v1358))
(assert (<= 0.0 v1374))
(assert (<= 0.0 v1375))
(assert (<= 0.0 v1378))
(assert (<= 0.0 v1381))
(assert (<= 0.0 v1386))
(assert (<= 0.0 v1388))
(assert (<= 0.0 v1412))
(assert (<= 0.0 v1463))
(assert (<= 0.0 v1466))
(assert (<= 0.0 v1467))
(assert (<= 0.0 v1598))
(assert (<= 0.0 v1638))
(assert (<= 0.0 v1639))
(assert (<= 0.0 v1648))
(assert (<= 0.0 v1649))
(assert (<= 0.0 v1672))
(assert (<= 0.0 v1681))
(assert (<= 0.0 v1695))
(assert (<= 0.0 v1696))
(assert (<= 0.0 v1697))
(assert (<= 0.0 v1698))
(assert (<= 0.0 v1714))
(assert (<= 0.0 v1718))
(assert (<= 0.0 v1727))
(assert (<= 0.0 v1730))
(assert (<= 0.0 v1734))
(assert (<= 0.0 v1736))
(assert (<= 0.0 v1737))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1738)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1739)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1741)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1742)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1745)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1746)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1747)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1792)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1793)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1794)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1796)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1797)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1798)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1802)))
(declare-const goal14 Bool) (assert (= goal14 (<= v1802 v1378)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1803)))
(declare-const goal16 Bool) (assert (= goal16 (<= v1803 v1381)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1819)))
(declare-const goal18 Bool) (assert (= goal18 (<= v1819 v1378)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1820)))
(declare-const goal20 Bool) (assert (= goal20 (<= v1820 v1381)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1821)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1823)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1824)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1826)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1828)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1830)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1837)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1838)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1851)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1852)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1853)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1857)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1858)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1880)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1881)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1882)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1886)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1887)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1897)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1899)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1900)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1901)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1902)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1903)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1905)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1906)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1907)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
