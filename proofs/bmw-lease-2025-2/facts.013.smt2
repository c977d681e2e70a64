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
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real)) Bool
  (= (+ r0 r1 r2 r3) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_4_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))))))
; The values.
(declare-const v45_input_acceleration_notice Bool)
(declare-const v46_input_acceleration_rescinded Bool)
(declare-const v61_state_a1 Real)
(declare-const v65_state_a2a Real)
(declare-const v69_state_a2b Real)
(declare-const v73_state_a3 Real)
(declare-const v77_state_a4 Real)
(declare-const v81_state_accelerated Bool)
(define-fun v87 () Bool (not v46_input_acceleration_rescinded))
(define-fun v88 () Bool (and v45_input_acceleration_notice v87))
(define-fun v91 () Bool (and v81_state_accelerated v87))
(define-fun v92 () Bool (or v88 v91)) ; accelerated
(declare-const v863 Real) ; a1.principal still owed after clause Principal (1)
(declare-const v899 Real) ; a2a.principal still owed after clause Principal (2)
(declare-const v901 Real) ; a2b.principal still owed after clause Principal (2)
(declare-const v921 Real) ; a3.principal still owed after clause Principal (3)
(declare-const v934 Real) ; a4.principal still owed after clause Principal (4)
(declare-const v1557 Real)
(declare-const v1559 Real) (assert (and (<= v1559 v61_state_a1) (<= v1559 v1557) (or (>= v1559 v61_state_a1) (>= v1559 v1557)))) ; paid to a1.principal at clause fifth
(declare-const v1561 Real) (assert (= v1561 (- v61_state_a1 v1559))) ; a1.principal still owed after clause fifth
(declare-const v1586 Real) ; paid at clause sixth
(declare-const v1592 Real)
(declare-const v1593 Real)
(declare-const v1594 Real)
(declare-const v1595 Real)
(declare-const v1689 Real) ; paid to a2a.principal at clause sixth
(declare-const v1690 Real) ; paid to a2b.principal at clause sixth
(declare-const v1691 Real) ; paid to a3.principal at clause sixth
(declare-const v1692 Real) ; paid to a4.principal at clause sixth
(declare-const v1694 Real) (assert (= v1694 (- v65_state_a2a v1689))) ; a2a.principal still owed after clause sixth
(declare-const v1696 Real) (assert (= v1696 (- v69_state_a2b v1690))) ; a2b.principal still owed after clause sixth
(declare-const v1698 Real) (assert (= v1698 (- v73_state_a3 v1691))) ; a3.principal still owed after clause sixth
(declare-const v1700 Real) (assert (= v1700 (- v77_state_a4 v1692))) ; a4.principal still owed after clause sixth
(declare-const v1756 Real) (assert (= v1756 (ite v92 v1561 v863)))
(declare-const v1760 Real) (assert (= v1760 (ite v92 v1694 v899)))
(declare-const v1764 Real) (assert (= v1764 (ite v92 v1696 v901)))
(declare-const v1768 Real) (assert (= v1768 (ite v92 v1698 v921)))
(declare-const v1772 Real) (assert (= v1772 (ite v92 v1700 v934)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v1586 v1592 v1593 v1594 v1595 v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4))
(assert (pro_rata_share v1592 v65_state_a2a v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1593 v69_state_a2b v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1594 v73_state_a3 v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (pro_rata_share v1595 v77_state_a4 v1586 (+ v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4)))
(assert (split_sum_4_largest_remainder_1_100 v1586 v1689 v1690 v1691 v1692))
(assert (split_4_largest_remainder_1_100 v1586 v1689 v1690 v1691 v1692 v1592 v1593 v1594 v1595 v65_state_a2a v69_state_a2b v73_state_a3 v77_state_a4))
; What is given.
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= 0.0 v61_state_a1))
(assert (<= 0.0 v65_state_a2a))
(assert (<= v1592 v65_state_a2a))
(assert (<= v1689 v65_state_a2a))
(assert (<= 0.0 v69_state_a2b))
(assert (<= v1593 v69_state_a2b))
(assert (<= v1690 v69_state_a2b))
(assert (<= 0.0 v73_state_a3))
(assert (<= v1594 v73_state_a3))
(assert (<= v1691 v73_state_a3))
(assert (<= 0.0 v77_state_a4))
(assert (<= v1595 v77_state_a4))
(assert (<= v1692 v77_state_a4))
(assert (<= 0.0 v863))
(assert (<= 0.0 v899))
(assert (<= 0.0 v901))
(assert (<= 0.0 v921))
(assert (<= 0.0 v934))
(assert (<= 0.0 v1557))
(assert (<= 0.0 v1559))
(assert (<= 0.0 v1586))
(assert (<= 0.0 v1592))
(assert (<= 0.0 v1593))
(assert (<= 0.0 v1594))
(assert (<= 0.0 v1595))
(assert (<= 0.0 v1689))
(assert (<= 0.0 v1690))
(assert (<= 0.0 v1691))
(assert (<= 0.0 v1692))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1561)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1694)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1696)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1698)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1700)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1756)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1760)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1764)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1768)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1772)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9)))
(check-sat)
