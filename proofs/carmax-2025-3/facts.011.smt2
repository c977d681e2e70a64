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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real)) Bool
  (= (+ r0 r1) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_2_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (e0 Real) (e1 Real) (m0 Real) (m1 Real)) Bool
  (=> (and (= (+ e0 e1) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))))))
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The values.
(declare-const v47_input_servicer_replaced Bool)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v51_input_trust_terminated Bool)
(declare-const v62_state_successor_servicer_arrears Real)
(declare-const v74_state_a1 Real)
(declare-const v78_state_a2a Real)
(declare-const v82_state_a2b Real)
(declare-const v86_state_a3 Real)
(declare-const v90_state_a4 Real)
(declare-const v94_state_b Real)
(declare-const v98_state_c Real)
(declare-const v102_state_d Real)
(declare-const v107_state_accelerated Bool)
(declare-const v112 Real) ; available before the first step
(declare-const v113 Real) ; reserve before the first step
(define-fun v114 () Bool (not v49_input_acceleration_rescinded))
(define-fun v115 () Bool (and v48_input_acceleration_notice v114))
(define-fun v118 () Bool (and v107_state_accelerated v114))
(define-fun v119 () Bool (or v115 v118)) ; accelerated
(declare-const v131 Real) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(declare-const v227 Real) ; advances.due
(declare-const v231 Real) ; unrelated_amounts.due
(declare-const v234 Real) ; successor_servicer.accrued
(declare-const v236 Real) (assert (= v236 (+ v234 v62_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v239 Real) ; successor_other_costs.due
(declare-const v243 Real) ; successor_extra_fee.due
(declare-const v247 Real) ; asset_reviewer.due
(declare-const v249 Real)
(define-fun v250 () Bool (<= v249 v133))
(define-fun v251 () Bool (and v132 v250)) ; notes_can_be_retired
(declare-const v271 Real) ; trustees.due
(declare-const v274 Real) ; owner_trustee.due
(define-fun v275 () Bool (not v119))
(declare-const v277 Real) ; paid to servicer at clause 1
(declare-const v278 Real) ; servicer still owed after clause 1
(declare-const v279 Real)
(declare-const v280 Real) (assert (and (<= v280 v227) (<= v280 v279) (or (>= v280 v227) (>= v280 v279)))) ; paid to advances at clause 1
(declare-const v282 Real) (assert (= v282 (- v279 v280)))
(declare-const v283 Real) (assert (and (<= v283 v231) (<= v283 v282) (or (>= v283 v231) (>= v283 v282)))) ; paid to unrelated_amounts at clause 1
(declare-const v286 Real) (assert (= v286 (+ v277 v280)))
(declare-const v287 Real) (assert (= v287 (+ v286 v283))) ; paid at clause 1
(declare-const v288 Real) (assert (= v288 (- v112 v287))) ; available after clause 1
(declare-const v313 Real) (assert (= v313 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v314 Real) (assert (and (<= v314 v278) (<= v314 v313) (or (>= v314 v278) (>= v314 v313)))) ; paid to servicer at clause 1
(declare-const v317 Real) (assert (= v317 (- v113 v314))) ; reserve after clause 1
(declare-const v378 Real) ; successor_servicer still owed after clause 2
(declare-const v384 Real) ; asset_reviewer still owed after clause 2
(declare-const v581 Real) ; paid to a2a.interest at clause 3
(declare-const v582 Real) ; paid to a2b.interest at clause 3
(declare-const v583 Real) ; paid to a3.interest at clause 3
(declare-const v584 Real) ; paid to a4.interest at clause 3
(declare-const v688 Real) ; paid to b.interest at clause 5
(declare-const v745 Real) ; paid to c.interest at clause 7
(declare-const v803 Real) ; paid to d.interest at clause 9
(declare-const v838 Real) ; principal after clause 10
(declare-const v858 Real) ; reserve_target
(declare-const v866 Real) ; reserve after clause 11
(declare-const v868 Real) ; available after clause 11
(declare-const v889 Real) ; due at clause 12
(declare-const v893 Real) ; paid to principal at clause 12
(declare-const v894 Real) (assert (= v894 (+ v838 v893))) ; principal after clause 12
(declare-const v895 Real) (assert (= v895 (- v868 v893))) ; available after clause 12
(declare-const v899 Real) (assert (= v899 (- v889 v893)))
(declare-const v906 Real) (assert (= v906 (- v131 v894))) ; principal_unfunded
(declare-const v910 Real) (assert (= v910 (+ v895 v866)))
(declare-const v913 Real) (assert (and (<= v913 v906) (<= v913 v910) (or (>= v913 v906) (>= v913 v910))))
(declare-const v914 Real) (assert (= v914 (ite v251 v913 0.0))) ; paid to principal at clause paragraph 2
(declare-const v915 Real) (assert (= v915 (+ v894 v914))) ; principal after clause paragraph 2
(declare-const v916 Real) (assert (and (<= v916 v914) (<= v916 v895) (or (>= v916 v914) (>= v916 v895))))
(declare-const v917 Real) (assert (= v917 (- v914 v916)))
(declare-const v918 Real) (assert (= v918 (- v895 v916))) ; available after clause paragraph 2
(declare-const v922 Real) (assert (= v922 (- v866 v917))) ; reserve after clause paragraph 2
(declare-const v934 Real) (assert (= v934 (+ v918 v922)))
(declare-const v937 Real) (assert (= v937 (+ v378 v239)))
(declare-const v938 Real) (assert (= v938 (+ v937 v243)))
(declare-const v939 Real) (assert (= v939 (+ v938 v384)))
(declare-const v1054 Real) (assert (= v1054 (ite v251 v934 0.0)))
(declare-const v1055 Real) (assert (and (<= v1055 v939) (<= v1055 v1054) (or (>= v1055 v939) (>= v1055 v1054)))) ; paid at clause paragraph 2
(declare-const v1168 Real) (assert (and (<= v1168 v1055) (<= v1168 v918) (or (>= v1168 v1055) (>= v1168 v918))))
(declare-const v1169 Real) (assert (= v1169 (- v1055 v1168)))
(declare-const v1174 Real) (assert (= v1174 (- v922 v1169))) ; reserve after clause paragraph 2
(declare-const v1398 Real) (assert (= v1398 (- v1174 v858)))
(declare-const v1399 Real) (assert (and (>= v1399 v1398) (>= v1399 0.0) (or (<= v1399 v1398) (<= v1399 0.0)))) ; reserve_surplus
(declare-const v1400 Real) (assert (= v1400 (- v131 v915))) ; principal_unfunded
(declare-const v1401 Real) (assert (and (<= v1401 v1399) (<= v1401 v899) (or (>= v1401 v1399) (>= v1401 v899))))
(declare-const v1402 Real) (assert (and (<= v1402 v1401) (<= v1402 v1400) (or (>= v1402 v1401) (>= v1402 v1400)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v1406 Real) (assert (and (<= v1406 v1402) (<= v1406 v1174) (or (>= v1406 v1402) (>= v1406 v1174)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v1407 Real) (assert (= v1407 (+ v915 v1406))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v1746 Real)
(declare-const v1754 Real) ; reserve after clause Credit Enhancement > Reserve Account (second)
(declare-const v1783 Real) ; reserve_surplus
(declare-const v1786 Real) (assert (and (<= v1786 v1783) (<= v1786 v1754) (or (>= v1786 v1783) (>= v1786 v1754)))) ; paid to depositor at clause Credit Enhancement > Reserve Account (third)
(declare-const v1787 Real) (assert (= v1787 (- v1754 v1786))) ; reserve after clause Credit Enhancement > Reserve Account (third)
(declare-const v1800 Real) (assert (= v1800 (+ v78_state_a2a v82_state_a2b)))
(declare-const v1812 Real) (assert (and (<= v1812 v74_state_a1) (<= v1812 v1407) (or (>= v1812 v74_state_a1) (>= v1812 v1407)))) ; paid to a1.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1815 Real) (assert (= v1815 (- v1407 v1812)))
(declare-const v1816 Real) (assert (and (<= v1816 v1800) (<= v1816 v1815) (or (>= v1816 v1800) (>= v1816 v1815))))
(declare-const v1820 Real)
(declare-const v1821 Real)
(declare-const v1837 Real) ; paid to a2a.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1838 Real) ; paid to a2b.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1839 Real) (assert (= v1839 (+ v581 v1837)))
(declare-const v1841 Real) (assert (= v1841 (+ v582 v1838)))
(declare-const v1843 Real) (assert (= v1843 (- v1815 v1816)))
(declare-const v1844 Real) (assert (and (<= v1844 v86_state_a3) (<= v1844 v1843) (or (>= v1844 v86_state_a3) (>= v1844 v1843)))) ; paid to a3.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1845 Real) (assert (= v1845 (+ v583 v1844)))
(declare-const v1847 Real) (assert (= v1847 (- v1843 v1844)))
(declare-const v1848 Real) (assert (and (<= v1848 v90_state_a4) (<= v1848 v1847) (or (>= v1848 v90_state_a4) (>= v1848 v1847)))) ; paid to a4.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1849 Real) (assert (= v1849 (+ v584 v1848)))
(declare-const v1851 Real) (assert (= v1851 (- v1847 v1848)))
(declare-const v1852 Real) (assert (and (<= v1852 v94_state_b) (<= v1852 v1851) (or (>= v1852 v94_state_b) (>= v1852 v1851)))) ; paid to b.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1853 Real) (assert (= v1853 (+ v688 v1852)))
(declare-const v1855 Real) (assert (= v1855 (- v1851 v1852)))
(declare-const v1856 Real) (assert (and (<= v1856 v98_state_c) (<= v1856 v1855) (or (>= v1856 v98_state_c) (>= v1856 v1855)))) ; paid to c.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1857 Real) (assert (= v1857 (+ v745 v1856)))
(declare-const v1859 Real) (assert (= v1859 (- v1855 v1856)))
(declare-const v1860 Real) (assert (and (<= v1860 v102_state_d) (<= v1860 v1859) (or (>= v1860 v102_state_d) (>= v1860 v1859)))) ; paid to d.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1861 Real) (assert (= v1861 (+ v803 v1860)))
(declare-const v1864 Real) (assert (= v1864 (+ v1812 v1816)))
(declare-const v1865 Real) (assert (= v1865 (+ v1864 v1844)))
(declare-const v1866 Real) (assert (= v1866 (+ v1865 v1848)))
(declare-const v1867 Real) (assert (= v1867 (+ v1866 v1852)))
(declare-const v1868 Real) (assert (= v1868 (+ v1867 v1856)))
(declare-const v1869 Real) (assert (= v1869 (+ v1868 v1860))) ; paid at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1870 Real) (assert (= v1870 (- v1407 v1869))) ; principal after clause Priority and Amount of Principal Payments (1) to (7)
(define-fun v1909 () Bool (= v131 0.0))
(define-fun v1911 () Bool (or v1909 v251))
(define-fun v1912 () Bool (and v51_input_trust_terminated v1911))
(declare-const v1914 Real) (assert (= v1914 (ite v1912 v1787 0.0))) ; paid to depositor at clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v1915 Real) (assert (= v1915 (+ v1786 v1914)))
(declare-const v1916 Real) (assert (= v1916 (- v1787 v1914))) ; reserve after clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v1926 Real) (assert (= v1926 (ite v275 v1870 0.0)))
(declare-const v2005 Real) (assert (= v2005 (ite v275 v1746 0.0)))
(declare-const v2011 Real) (assert (= v2011 (ite v275 v1915 0.0)))
(declare-const v2033 Real) (assert (= v2033 (+ v288 v317)))
(declare-const v2034 Real) (assert (= v2034 (+ v236 v271)))
(declare-const v2035 Real) (assert (= v2035 (+ v2034 v274)))
(declare-const v2036 Real) (assert (= v2036 (+ v2035 v247))) ; due at clause (2)
(declare-const v2037 Real) (assert (and (<= v2037 v2036) (<= v2037 v2033) (or (>= v2037 v2036) (>= v2037 v2033)))) ; paid at clause (2)
(declare-const v2043 Real)
(declare-const v2044 Real)
(declare-const v2045 Real)
(declare-const v2046 Real)
; What is known of products, splits and rounding.
(assert (shares_sum_2 v1816 v1820 v1821 v78_state_a2a v82_state_a2b))
(assert (pro_rata_share v1820 v78_state_a2a v1816 (+ v78_state_a2a v82_state_a2b)))
(assert (pro_rata_share v1821 v82_state_a2b v1816 (+ v78_state_a2a v82_state_a2b)))
(assert (split_sum_2_largest_remainder_1_100 v1816 v1837 v1838))
(assert (split_2_largest_remainder_1_100 v1816 v1837 v1838 v1820 v1821 v78_state_a2a v82_state_a2b))
(assert (shares_sum_4 v2037 v2043 v2044 v2045 v2046 v236 v271 v274 v247))
(assert (pro_rata_share v2043 v236 v2037 (+ v236 v271 v274 v247)))
(assert (pro_rata_share v2044 v271 v2037 (+ v236 v271 v274 v247)))
(assert (pro_rata_share v2045 v274 v2037 (+ v236 v271 v274 v247)))
(assert (pro_rata_share v2046 v247 v2037 (+ v236 v271 v274 v247)))
; What is given.
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v112))
(assert (<= 0.0 v113))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v227))
(assert (<= 0.0 v231))
(assert (<= 0.0 v234))
(assert (<= 0.0 v236))
(assert (<= 0.0 v239))
(assert (<= 0.0 v243))
(assert (<= 0.0 v247))
(assert (<= 0.0 v249))
(assert (<= 0.0 v271))
(assert (<= 0.0 v274))
(assert (<= 0.0 v277))
(assert (<= 0.0 v278))
(assert (<= 0.0 v279))
(assert (<= 0.0 v280))
(assert (<= 0.0 v282))
(assert (<= 0.0 v283))
(assert (<= 0.0 v286))
(assert (<= 0.0 v287))
(assert (<= 0.0 v288))
(assert (<= 0.0 v313))
(assert (<= 0.0 v314))
(assert (<= 0.0 v317))
(assert (<= 0.0 v378))
(assert (<= 0.0 v384))
(assert (<= 0.0 v581))
(assert (<= 0.0 v582))
(assert (<= 0.0 v583))
(assert (<= 0.0 v584))
(assert (<= 0.0 v688))
(assert (<= 0.0 v745))
(assert (<= 0.0 v803))
(assert (<= 0.0 v838))
(assert (<= 0.0 v858))
(assert (<= 0.0 v866))
(assert (<= 0.0 v868))
(assert (<= 0.0 v889))
(assert (<= 0.0 v893))
(assert (<= 0.0 v894))
(assert (<= 0.0 v895))
(assert (<= 0.0 v899))
(assert (<= 0.0 v906))
(assert (<= 0.0 v910))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v915))
(assert (<= 0.0 v916))
(assert (<= 0.0 v917))
(assert (<= 0.0 v918))
(assert (<= 0.0 v922))
(assert (<= 0.0 v934))
(assert (<= 0.0 v937))
(assert (<= 0.0 v938))
(assert (<= 0.0 v939))
(assert (<= 0.0 v1054))
(assert (<= 0.0 v1055))
(assert (<= 0.0 v1168))
(assert (<= 0.0 v1169))
(assert (<= 0.0 v1174))
(assert (<= 0.0 v1399))
(assert (<= 0.0 v1400))
(assert (<= 0.0 v1401))
(assert (<= 0.0 v1402))
(assert (<= 0.0 v1406))
(assert (<= 0.0 v1407))
(assert (<= 0.0 v1746))
(assert (<= 0.0 v1754))
(assert (<= 0.0 v1783))
(assert (<= 0.0 v1786))
(assert (<= 0.0 v1787))
(assert (<= 0.0 v1800))
(assert (<= 0.0 v1812))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1815)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1816)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1820)))
(declare-const goal3 Bool) (assert (= goal3 (<= v1820 v78_state_a2a)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1821)))
(declare-const goal5 Bool) (assert (= goal5 (<= v1821 v82_state_a2b)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1837)))
(declare-const goal7 Bool) (assert (= goal7 (<= v1837 v78_state_a2a)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1838)))
(declare-const goal9 Bool) (assert (= goal9 (<= v1838 v82_state_a2b)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1839)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1841)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1843)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1844)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1845)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1847)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1848)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1849)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1851)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1852)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1853)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1855)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1856)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1857)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1859)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1860)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1861)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1864)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1865)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1866)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1867)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1868)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1869)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1870)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1914)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1915)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1916)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1926)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2005)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2011)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2033)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2034)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2035)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2036)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2037)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2043)))
(declare-const goal46 Bool) (assert (= goal46 (<= v2043 v236)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2044)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
