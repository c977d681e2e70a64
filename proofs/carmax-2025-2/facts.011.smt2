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
(declare-const v269 Real) ; trustees.due
(declare-const v272 Real) ; owner_trustee.due
(define-fun v273 () Bool (not v119))
(declare-const v275 Real) ; paid to servicer at clause 1
(declare-const v276 Real) ; servicer still owed after clause 1
(declare-const v277 Real)
(declare-const v278 Real) (assert (and (<= v278 v227) (<= v278 v277) (or (>= v278 v227) (>= v278 v277)))) ; paid to advances at clause 1
(declare-const v280 Real) (assert (= v280 (- v277 v278)))
(declare-const v281 Real) (assert (and (<= v281 v231) (<= v281 v280) (or (>= v281 v231) (>= v281 v280)))) ; paid to unrelated_amounts at clause 1
(declare-const v284 Real) (assert (= v284 (+ v275 v278)))
(declare-const v285 Real) (assert (= v285 (+ v284 v281))) ; paid at clause 1
(declare-const v286 Real) (assert (= v286 (- v112 v285))) ; available after clause 1
(declare-const v311 Real) (assert (= v311 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v312 Real) (assert (and (<= v312 v276) (<= v312 v311) (or (>= v312 v276) (>= v312 v311)))) ; paid to servicer at clause 1
(declare-const v315 Real) (assert (= v315 (- v113 v312))) ; reserve after clause 1
(declare-const v376 Real) ; successor_servicer still owed after clause 2
(declare-const v382 Real) ; asset_reviewer still owed after clause 2
(declare-const v579 Real) ; paid to a2a.interest at clause 3
(declare-const v580 Real) ; paid to a2b.interest at clause 3
(declare-const v581 Real) ; paid to a3.interest at clause 3
(declare-const v582 Real) ; paid to a4.interest at clause 3
(declare-const v686 Real) ; paid to b.interest at clause 5
(declare-const v742 Real) ; paid to c.interest at clause 7
(declare-const v800 Real) ; paid to d.interest at clause 9
(declare-const v835 Real) ; principal after clause 10
(declare-const v855 Real) ; reserve_target
(declare-const v863 Real) ; reserve after clause 11
(declare-const v865 Real) ; available after clause 11
(declare-const v886 Real) ; due at clause 12
(declare-const v890 Real) ; paid to principal at clause 12
(declare-const v891 Real) (assert (= v891 (+ v835 v890))) ; principal after clause 12
(declare-const v892 Real) (assert (= v892 (- v865 v890))) ; available after clause 12
(declare-const v896 Real) (assert (= v896 (- v886 v890)))
(declare-const v903 Real) (assert (= v903 (- v131 v891))) ; principal_unfunded
(declare-const v907 Real) (assert (= v907 (+ v892 v863)))
(declare-const v910 Real) (assert (and (<= v910 v903) (<= v910 v907) (or (>= v910 v903) (>= v910 v907))))
(declare-const v911 Real) (assert (= v911 (ite v251 v910 0.0))) ; paid to principal at clause paragraph 2
(declare-const v912 Real) (assert (= v912 (+ v891 v911))) ; principal after clause paragraph 2
(declare-const v913 Real) (assert (and (<= v913 v911) (<= v913 v892) (or (>= v913 v911) (>= v913 v892))))
(declare-const v914 Real) (assert (= v914 (- v911 v913)))
(declare-const v915 Real) (assert (= v915 (- v892 v913))) ; available after clause paragraph 2
(declare-const v919 Real) (assert (= v919 (- v863 v914))) ; reserve after clause paragraph 2
(declare-const v931 Real) (assert (= v931 (+ v915 v919)))
(declare-const v934 Real) (assert (= v934 (+ v376 v239)))
(declare-const v935 Real) (assert (= v935 (+ v934 v243)))
(declare-const v936 Real) (assert (= v936 (+ v935 v382)))
(declare-const v1051 Real) (assert (= v1051 (ite v251 v931 0.0)))
(declare-const v1052 Real) (assert (and (<= v1052 v936) (<= v1052 v1051) (or (>= v1052 v936) (>= v1052 v1051)))) ; paid at clause paragraph 2
(declare-const v1165 Real) (assert (and (<= v1165 v1052) (<= v1165 v915) (or (>= v1165 v1052) (>= v1165 v915))))
(declare-const v1166 Real) (assert (= v1166 (- v1052 v1165)))
(declare-const v1171 Real) (assert (= v1171 (- v919 v1166))) ; reserve after clause paragraph 2
(declare-const v1395 Real) (assert (= v1395 (- v1171 v855)))
(declare-const v1396 Real) (assert (and (>= v1396 v1395) (>= v1396 0.0) (or (<= v1396 v1395) (<= v1396 0.0)))) ; reserve_surplus
(declare-const v1397 Real) (assert (= v1397 (- v131 v912))) ; principal_unfunded
(declare-const v1398 Real) (assert (and (<= v1398 v1396) (<= v1398 v896) (or (>= v1398 v1396) (>= v1398 v896))))
(declare-const v1399 Real) (assert (and (<= v1399 v1398) (<= v1399 v1397) (or (>= v1399 v1398) (>= v1399 v1397)))) ; due at clause Credit Enhancement > Reserve Account (first)
(declare-const v1403 Real) (assert (and (<= v1403 v1399) (<= v1403 v1171) (or (>= v1403 v1399) (>= v1403 v1171)))) ; paid to principal at clause Credit Enhancement > Reserve Account (first)
(declare-const v1404 Real) (assert (= v1404 (+ v912 v1403))) ; principal after clause Credit Enhancement > Reserve Account (first)
(declare-const v1743 Real)
(declare-const v1751 Real) ; reserve after clause Credit Enhancement > Reserve Account (second)
(declare-const v1780 Real) ; reserve_surplus
(declare-const v1783 Real) (assert (and (<= v1783 v1780) (<= v1783 v1751) (or (>= v1783 v1780) (>= v1783 v1751)))) ; paid to depositor at clause Credit Enhancement > Reserve Account (third)
(declare-const v1784 Real) (assert (= v1784 (- v1751 v1783))) ; reserve after clause Credit Enhancement > Reserve Account (third)
(declare-const v1797 Real) (assert (= v1797 (+ v78_state_a2a v82_state_a2b)))
(declare-const v1809 Real) (assert (and (<= v1809 v74_state_a1) (<= v1809 v1404) (or (>= v1809 v74_state_a1) (>= v1809 v1404)))) ; paid to a1.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1812 Real) (assert (= v1812 (- v1404 v1809)))
(declare-const v1813 Real) (assert (and (<= v1813 v1797) (<= v1813 v1812) (or (>= v1813 v1797) (>= v1813 v1812))))
(declare-const v1817 Real)
(declare-const v1818 Real)
(declare-const v1834 Real) ; paid to a2a.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1835 Real) ; paid to a2b.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1836 Real) (assert (= v1836 (+ v579 v1834)))
(declare-const v1838 Real) (assert (= v1838 (+ v580 v1835)))
(declare-const v1840 Real) (assert (= v1840 (- v1812 v1813)))
(declare-const v1841 Real) (assert (and (<= v1841 v86_state_a3) (<= v1841 v1840) (or (>= v1841 v86_state_a3) (>= v1841 v1840)))) ; paid to a3.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1842 Real) (assert (= v1842 (+ v581 v1841)))
(declare-const v1844 Real) (assert (= v1844 (- v1840 v1841)))
(declare-const v1845 Real) (assert (and (<= v1845 v90_state_a4) (<= v1845 v1844) (or (>= v1845 v90_state_a4) (>= v1845 v1844)))) ; paid to a4.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1846 Real) (assert (= v1846 (+ v582 v1845)))
(declare-const v1848 Real) (assert (= v1848 (- v1844 v1845)))
(declare-const v1849 Real) (assert (and (<= v1849 v94_state_b) (<= v1849 v1848) (or (>= v1849 v94_state_b) (>= v1849 v1848)))) ; paid to b.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1850 Real) (assert (= v1850 (+ v686 v1849)))
(declare-const v1852 Real) (assert (= v1852 (- v1848 v1849)))
(declare-const v1853 Real) (assert (and (<= v1853 v98_state_c) (<= v1853 v1852) (or (>= v1853 v98_state_c) (>= v1853 v1852)))) ; paid to c.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1854 Real) (assert (= v1854 (+ v742 v1853)))
(declare-const v1856 Real) (assert (= v1856 (- v1852 v1853)))
(declare-const v1857 Real) (assert (and (<= v1857 v102_state_d) (<= v1857 v1856) (or (>= v1857 v102_state_d) (>= v1857 v1856)))) ; paid to d.principal at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1858 Real) (assert (= v1858 (+ v800 v1857)))
(declare-const v1861 Real) (assert (= v1861 (+ v1809 v1813)))
(declare-const v1862 Real) (assert (= v1862 (+ v1861 v1841)))
(declare-const v1863 Real) (assert (= v1863 (+ v1862 v1845)))
(declare-const v1864 Real) (assert (= v1864 (+ v1863 v1849)))
(declare-const v1865 Real) (assert (= v1865 (+ v1864 v1853)))
(declare-const v1866 Real) (assert (= v1866 (+ v1865 v1857))) ; paid at clause Priority and Amount of Principal Payments (1) to (7)
(declare-const v1867 Real) (assert (= v1867 (- v1404 v1866))) ; principal after clause Priority and Amount of Principal Payments (1) to (7)
(define-fun v1906 () Bool (= v131 0.0))
(define-fun v1908 () Bool (or v1906 v251))
(define-fun v1909 () Bool (and v51_input_trust_terminated v1908))
(declare-const v1911 Real) (assert (= v1911 (ite v1909 v1784 0.0))) ; paid to depositor at clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v1912 Real) (assert (= v1912 (+ v1783 v1911)))
(declare-const v1913 Real) (assert (= v1913 (- v1784 v1911))) ; reserve after clause Credit Enhancement > Reserve Account, paragraph 4
(declare-const v1923 Real) (assert (= v1923 (ite v273 v1867 0.0)))
(declare-const v2002 Real) (assert (= v2002 (ite v273 v1743 0.0)))
(declare-const v2008 Real) (assert (= v2008 (ite v273 v1912 0.0)))
(declare-const v2030 Real) (assert (= v2030 (+ v286 v315)))
(declare-const v2031 Real) (assert (= v2031 (+ v236 v269)))
(declare-const v2032 Real) (assert (= v2032 (+ v2031 v272)))
(declare-const v2033 Real) (assert (= v2033 (+ v2032 v247))) ; due at clause (2)
(declare-const v2034 Real) (assert (and (<= v2034 v2033) (<= v2034 v2030) (or (>= v2034 v2033) (>= v2034 v2030)))) ; paid at clause (2)
(declare-const v2040 Real)
(declare-const v2041 Real)
(declare-const v2042 Real)
(declare-const v2043 Real)
; What is known of products, splits and rounding.
(assert (shares_sum_2 v1813 v1817 v1818 v78_state_a2a v82_state_a2b))
(assert (pro_rata_share v1817 v78_state_a2a v1813 (+ v78_state_a2a v82_state_a2b)))
(assert (pro_rata_share v1818 v82_state_a2b v1813 (+ v78_state_a2a v82_state_a2b)))
(assert (split_sum_2_largest_remainder_1_100 v1813 v1834 v1835))
(assert (split_2_largest_remainder_1_100 v1813 v1834 v1835 v1817 v1818 v78_state_a2a v82_state_a2b))
(assert (shares_sum_4 v2034 v2040 v2041 v2042 v2043 v236 v269 v272 v247))
(assert (pro_rata_share v2040 v236 v2034 (+ v236 v269 v272 v247)))
(assert (pro_rata_share v2041 v269 v2034 (+ v236 v269 v272 v247)))
(assert (pro_rata_share v2042 v272 v2034 (+ v236 v269 v272 v247)))
(assert (pro_rata_share v2043 v247 v2034 (+ v236 v269 v272 v247)))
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
(assert (<= 0.0 v269))
(assert (<= 0.0 v272))
(assert (<= 0.0 v275))
(assert (<= 0.0 v276))
(assert (<= 0.0 v277))
(assert (<= 0.0 v278))
(assert (<= 0.0 v280))
(assert (<= 0.0 v281))
(assert (<= 0.0 v284))
(assert (<= 0.0 v285))
(assert (<= 0.0 v286))
(assert (<= 0.0 v311))
(assert (<= 0.0 v312))
(assert (<= 0.0 v315))
(assert (<= 0.0 v376))
(assert (<= 0.0 v382))
(assert (<= 0.0 v579))
(assert (<= 0.0 v580))
(assert (<= 0.0 v581))
(assert (<= 0.0 v582))
(assert (<= 0.0 v686))
(assert (<= 0.0 v742))
(assert (<= 0.0 v800))
(assert (<= 0.0 v835))
(assert (<= 0.0 v855))
(assert (<= 0.0 v863))
(assert (<= 0.0 v865))
(assert (<= 0.0 v886))
(assert (<= 0.0 v890))
(assert (<= 0.0 v891))
(assert (<= 0.0 v892))
(assert (<= 0.0 v896))
(assert (<= 0.0 v903))
(assert (<= 0.0 v907))
(assert (<= 0.0 v910))
(assert (<= 0.0 v911))
(assert (<= 0.0 v912))
(assert (<= 0.0 v913))
(assert (<= 0.0 v914))
(assert (<= 0.0 v915))
(assert (<= 0.0 v919))
(assert (<= 0.0 v931))
(assert (<= 0.0 v934))
(assert (<= 0.0 v935))
(assert (<= 0.0 v936))
(assert (<= 0.0 v1051))
(assert (<= 0.0 v1052))
(assert (<= 0.0 v1165))
(assert (<= 0.0 v1166))
(assert (<= 0.0 v1171))
(assert (<= 0.0 v1396))
(assert (<= 0.0 v1397))
(assert (<= 0.0 v1398))
(assert (<= 0.0 v1399))
(assert (<= 0.0 v1403))
(assert (<= 0.0 v1404))
(assert (<= 0.0 v1743))
(assert (<= 0.0 v1751))
(assert (<= 0.0 v1780))
(assert (<= 0.0 v1783))
(assert (<= 0.0 v1784))
(assert (<= 0.0 v1797))
(assert (<= 0.0 v1809))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1812)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1813)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1817)))
(declare-const goal3 Bool) (assert (= goal3 (<= v1817 v78_state_a2a)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1818)))
(declare-const goal5 Bool) (assert (= goal5 (<= v1818 v82_state_a2b)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1834)))
(declare-const goal7 Bool) (assert (= goal7 (<= v1834 v78_state_a2a)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1835)))
(declare-const goal9 Bool) (assert (= goal9 (<= v1835 v82_state_a2b)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1836)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1838)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1840)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1841)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1842)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1844)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1845)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1846)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1848)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1849)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1850)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1852)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1853)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1854)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1856)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1857)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1858)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1861)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1862)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1863)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1864)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1865)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1866)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1867)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1911)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1912)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1913)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1923)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v2002)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v2008)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v2030)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v2031)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v2032)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v2033)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2034)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2040)))
(declare-const goal46 Bool) (assert (= goal46 (<= v2040 v236)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2041)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
