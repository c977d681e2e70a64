; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The pro rata shares s of an amount a, among 3 claims c, sum to it.
(define-fun shares_sum_3 ((a Real) (s0 Real) (s1 Real) (s2 Real) (c0 Real) (c1 Real) (c2 Real)) Bool
  (or (= (+ c0 c1 c2) 0.0) (= (+ s0 s1 s2) a)))
; The values.
(declare-const v32_input_reserve_earnings Real)
(declare-const v39_input_acceleration_notice Bool)
(declare-const v40_input_acceleration_rescinded Bool)
(declare-const v41_state_reserve Real)
(declare-const v55_state_a1 Real)
(declare-const v56_state_a1_interest_arrears Real)
(declare-const v59_state_a2 Real)
(declare-const v60_state_a2_interest_arrears Real)
(declare-const v63_state_a3 Real)
(declare-const v64_state_a3_interest_arrears Real)
(declare-const v67_state_a4 Real)
(declare-const v68_state_a4_interest_arrears Real)
(declare-const v71_state_accelerated Bool)
(declare-const v74 Real) (assert (= v74 (+ v41_state_reserve v32_input_reserve_earnings))) ; reserve before the first step
(define-fun v75 () Bool (not v40_input_acceleration_rescinded))
(define-fun v76 () Bool (and v39_input_acceleration_notice v75))
(define-fun v79 () Bool (and v71_state_accelerated v75))
(define-fun v80 () Bool (or v76 v79)) ; accelerated
(declare-const v194 Real)
(declare-const v408 Real)
(declare-const v410 Real)
(declare-const v411 Real) (assert (= v411 (+ v408 v410))) ; notes_matured
(declare-const v799 Real) (assert (= v799 (+ v59_state_a2 v63_state_a3)))
(declare-const v800 Real) (assert (= v800 (+ v799 v67_state_a4)))
(define-fun v1544 () Bool (<= 0.0 v32_input_reserve_earnings))
(declare-const v1554 Real) ; trustee_fee.due
(declare-const v1555 Real) ; trustee_expenses.due
(declare-const v1556 Real) ; asset_reviewer.due
(declare-const v1557 Real) ; a1.interest.accrued
(declare-const v1559 Real) (assert (= v1559 (+ v1557 v56_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v1560 Real) ; a2.interest.accrued
(declare-const v1562 Real) (assert (= v1562 (+ v1560 v60_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v1563 Real) ; a3.interest.accrued
(declare-const v1565 Real) (assert (= v1565 (+ v1563 v64_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v1566 Real) ; a4.interest.accrued
(declare-const v1568 Real) (assert (= v1568 (+ v1566 v68_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v1571 Real) ; available after clause Distributions (1)
(declare-const v1574 Real) ; paid to servicer at clause Distributions (2)
(declare-const v1576 Real) (assert (= v1576 (- v1571 v1574))) ; available after clause Distributions (2)
(declare-const v1580 Real) (assert (and (<= v1580 v1554) (<= v1580 v1576) (or (>= v1580 v1554) (>= v1580 v1576)))) ; paid to trustee_fee at clause (3)(i)
(declare-const v1581 Real) ; trustee_fee still owed after clause (3)(i)
(declare-const v1582 Real) (assert (= v1582 (- v1576 v1580))) ; available after clause (3)(i)
(declare-const v1642 Real) (assert (= v1642 (+ v1559 v1562)))
(declare-const v1643 Real) (assert (= v1643 (+ v1642 v1565)))
(declare-const v1644 Real) (assert (= v1644 (+ v1643 v1568))) ; due at clause (5)
(declare-const v1707 Real)
(declare-const v1708 Real) (assert (and (>= v1708 v1707) (>= v1708 0.0) (or (<= v1708 v1707) (<= v1708 0.0))))
(declare-const v1709 Real) (assert (and (>= v1709 v1708) (>= v1709 v411) (or (<= v1709 v1708) (<= v1709 v411)))) ; principal_amount
(declare-const v1800 Real) ; reserve after clause (7)
(declare-const v1817 Real) ; trustee_fee still owed after clause (8)
(declare-const v1821 Real) ; trustee_expenses still owed after clause (8)
(declare-const v1842 Real) ; asset_reviewer still owed after clause (9)
(declare-const v1896 Real) (assert (and (<= v1896 v1555) (<= v1896 v1582) (or (>= v1896 v1555) (>= v1896 v1582)))) ; paid to trustee_expenses at clause first
(declare-const v1897 Real) ; trustee_expenses still owed after clause first
(declare-const v1899 Real) (assert (= v1899 (+ v1580 v1896))) ; paid at clause first
(declare-const v1900 Real) (assert (= v1900 (- v1576 v1899))) ; available after clause first
(declare-const v1915 Real) (assert (and (<= v1915 v194) (<= v1915 v1900) (or (>= v1915 v194) (>= v1915 v1900))))
(declare-const v1916 Real) (assert (and (<= v1916 v1556) (<= v1916 v1915) (or (>= v1916 v1556) (>= v1916 v1915)))) ; paid to asset_reviewer at clause second
(declare-const v1917 Real) (assert (= v1917 (- v1556 v1916))) ; asset_reviewer still owed after clause second
(declare-const v1919 Real) (assert (= v1919 (- v1900 v1916))) ; available after clause second
(declare-const v1929 Real) (assert (= v1929 (+ v1919 v74)))
(declare-const v1930 Real) (assert (and (<= v1930 v1644) (<= v1930 v1929) (or (>= v1930 v1644) (>= v1930 v1929)))) ; paid at clause third
(declare-const v1936 Real) ; paid to a1.interest at clause third
(declare-const v1937 Real) ; paid to a2.interest at clause third
(declare-const v1938 Real) ; paid to a3.interest at clause third
(declare-const v1939 Real) ; paid to a4.interest at clause third
(declare-const v1942 Real) (assert (= v1942 (- v1559 v1936))) ; a1.interest still owed after clause third
(declare-const v1947 Real) (assert (= v1947 (- v1562 v1937))) ; a2.interest still owed after clause third
(declare-const v1952 Real) (assert (= v1952 (- v1565 v1938))) ; a3.interest still owed after clause third
(declare-const v1957 Real) (assert (= v1957 (- v1568 v1939))) ; a4.interest still owed after clause third
(declare-const v1960 Real) (assert (and (<= v1960 v1930) (<= v1960 v1919) (or (>= v1960 v1930) (>= v1960 v1919))))
(declare-const v1961 Real) (assert (= v1961 (- v1930 v1960)))
(declare-const v1962 Real) (assert (= v1962 (- v1919 v1960))) ; available after clause third
(declare-const v1966 Real) (assert (= v1966 (- v74 v1961))) ; reserve after clause third
(declare-const v1992 Real) (assert (= v1992 (+ v1962 v1966)))
(declare-const v2014 Real) (assert (and (<= v2014 v1709) (<= v2014 v1992) (or (>= v2014 v1709) (>= v2014 v1992))))
(declare-const v2015 Real) (assert (and (<= v2015 v55_state_a1) (<= v2015 v2014) (or (>= v2015 v55_state_a1) (>= v2015 v2014)))) ; paid to a1.principal at clause fourth
(declare-const v2017 Real) (assert (= v2017 (- v55_state_a1 v2015))) ; a1.principal still owed after clause fourth
(declare-const v2018 Real) (assert (= v2018 (- v2014 v2015)))
(declare-const v2019 Real) (assert (and (<= v2019 v800) (<= v2019 v2018) (or (>= v2019 v800) (>= v2019 v2018))))
(declare-const v2024 Real) ; paid to a2.principal at clause fourth
(declare-const v2025 Real) ; paid to a3.principal at clause fourth
(declare-const v2026 Real) ; paid to a4.principal at clause fourth
(declare-const v2028 Real) (assert (= v2028 (- v59_state_a2 v2024))) ; a2.principal still owed after clause fourth
(declare-const v2030 Real) (assert (= v2030 (- v63_state_a3 v2025))) ; a3.principal still owed after clause fourth
(declare-const v2032 Real) (assert (= v2032 (- v67_state_a4 v2026))) ; a4.principal still owed after clause fourth
(declare-const v2034 Real) (assert (= v2034 (+ v2015 v2019))) ; paid at clause fourth
(declare-const v2036 Real) (assert (and (<= v2036 v2034) (<= v2036 v1962) (or (>= v2036 v2034) (>= v2036 v1962))))
(declare-const v2037 Real) (assert (= v2037 (- v2034 v2036)))
(declare-const v2038 Real) (assert (= v2038 (- v1962 v2036))) ; available after clause fourth
(declare-const v2042 Real) (assert (= v2042 (- v1966 v2037))) ; reserve after clause fourth
(declare-const v2069 Real) (assert (and (<= v2069 v1917) (<= v2069 v2038) (or (>= v2069 v1917) (>= v2069 v2038)))) ; paid to asset_reviewer at clause fifth
(declare-const v2071 Real) (assert (= v2071 (- v1917 v2069))) ; asset_reviewer still owed after clause fifth
(declare-const v2072 Real) (assert (= v2072 (- v2038 v2069))) ; available after clause fifth
(declare-const v2083 Real) (assert (= v2083 (ite v80 v2042 v1800)))
(declare-const v2085 Real) (assert (= v2085 (ite v80 v1581 v1817)))
(declare-const v2086 Real) (assert (= v2086 (ite v80 v1897 v1821)))
(declare-const v2087 Real) (assert (= v2087 (ite v80 v2071 v1842)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1930 v1936 v1937 v1938 v1939 v1559 v1562 v1565 v1568))
(assert (pro_rata_share v1936 v1559 v1930 (+ v1559 v1562 v1565 v1568)))
(assert (pro_rata_share v1937 v1562 v1930 (+ v1559 v1562 v1565 v1568)))
(assert (pro_rata_share v1938 v1565 v1930 (+ v1559 v1562 v1565 v1568)))
(assert (pro_rata_share v1939 v1568 v1930 (+ v1559 v1562 v1565 v1568)))
(assert (shares_sum_3 v2019 v2024 v2025 v2026 v59_state_a2 v63_state_a3 v67_state_a4))
(assert (pro_rata_share v2024 v59_state_a2 v2019 (+ v59_state_a2 v63_state_a3 v67_state_a4)))
(assert (pro_rata_share v2025 v63_state_a3 v2019 (+ v59_state_a2 v63_state_a3 v67_state_a4)))
(assert (pro_rata_share v2026 v67_state_a4 v2019 (+ v59_state_a2 v63_state_a3 v67_state_a4)))
; What is given.
(assert v1544)
(assert (<= 0.0 v41_state_reserve))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v59_state_a2))
(assert (<= 0.0 v60_state_a2_interest_arrears))
(assert (<= 0.0 v63_state_a3))
(assert (<= 0.0 v64_state_a3_interest_arrears))
(assert (<= 0.0 v67_state_a4))
(assert (<= 0.0 v68_state_a4_interest_arrears))
(assert (<= 0.0 v32_input_reserve_earnings))
(assert (<= 0.0 v41_state_reserve))
(assert (<= 0.0 v55_state_a1))
(assert (<= 0.0 v56_state_a1_interest_arrears))
(assert (<= 0.0 v59_state_a2))
(assert (<= 0.0 v60_state_a2_interest_arrears))
(assert (<= 0.0 v63_state_a3))
(assert (<= 0.0 v64_state_a3_interest_arrears))
(assert (<= 0.0 v67_state_a4))
(assert (<= 0.0 v68_state_a4_interest_arrears))
(assert (<= 0.0 v74))
(assert (<= 0.0 v194))
(assert (<= 0.0 v408))
(assert (<= 0.0 v410))
(assert (<= 0.0 v411))
(assert (<= 0.0 v799))
(assert (<= 0.0 v800))
(assert (<= 0.0 v1554))
(assert (<= 0.0 v1555))
(assert (<= 0.0 v1556))
(assert (<= 0.0 v1557))
(assert (<= 0.0 v1559))
(assert (<= 0.0 v1560))
(assert (<= 0.0 v1562))
(assert (<= 0.0 v1563))
(assert (<= 0.0 v1565))
(assert (<= 0.0 v1566))
(assert (<= 0.0 v1568))
(assert (<= 0.0 v1571))
(assert (<= 0.0 v1574))
(assert (<= 0.0 v1576))
(assert (<= 0.0 v1580))
(assert (<= 0.0 v1581))
(assert (<= 0.0 v1582))
(assert (<= 0.0 v1642))
(assert (<= 0.0 v1643))
(assert (<= 0.0 v1644))
(assert (<= 0.0 v1708))
(assert (<= 0.0 v1709))
(assert (<= 0.0 v1800))
(assert (<= 0.0 v1817))
(assert (<= 0.0 v1821))
(assert (<= 0.0 v1842))
(assert (<= 0.0 v1896))
(assert (<= 0.0 v1897))
(assert (<= 0.0 v1899))
(assert (<= 0.0 v1900))
(assert (<= 0.0 v1915))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1916)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1917)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1919)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1929)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1930)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1936)))
(declare-const goal6 Bool) (assert (= goal6 (<= v1936 v1559)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1937)))
(declare-const goal8 Bool) (assert (= goal8 (<= v1937 v1562)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1938)))
(declare-const goal10 Bool) (assert (= goal10 (<= v1938 v1565)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1939)))
(declare-const goal12 Bool) (assert (= goal12 (<= v1939 v1568)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1942)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1947)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1952)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1957)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1960)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1961)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1962)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1966)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1992)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v2014)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v2015)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v2017)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v2018)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v2019)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v2024)))
(declare-const goal28 Bool) (assert (= goal28 (<= v2024 v59_state_a2)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v2025)))
(declare-const goal30 Bool) (assert (= goal30 (<= v2025 v63_state_a3)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v2026)))
(declare-const goal32 Bool) (assert (= goal32 (<= v2026 v67_state_a4)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v2028)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v2030)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v2032)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v2034)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v2036)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2037)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2038)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2042)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2069)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2071)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2072)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2083)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2085)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2086)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2087)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
