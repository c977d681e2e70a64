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
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v47_state_successor_other_costs_arrears Real)
(declare-const v53_state_trustees_arrears Real)
(declare-const v122 Real) ; successor_servicer.due
(declare-const v123 Real) ; successor_other_costs.accrued
(declare-const v125 Real) (assert (= v125 (+ v123 v47_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v131 Real) ; asset_reviewer.due
(declare-const v132 Real) ; trustees.accrued
(declare-const v134 Real) (assert (= v134 (+ v132 v53_state_trustees_arrears))) ; trustees.due
(declare-const v299 Real) ; paid to successor_servicer at clause 2
(declare-const v300 Real) (assert (= v300 (- v122 v299))) ; successor_servicer still owed after clause 2
(declare-const v305 Real) ; paid to asset_reviewer at clause 2
(declare-const v306 Real) (assert (= v306 (- v131 v305))) ; asset_reviewer still owed after clause 2
(declare-const v576 Real) ; pool
(declare-const v591 Real) ; due at clause 4
(declare-const v647 Real) ; due at clause 6
(declare-const v706 Real) ; due at clause 8
(declare-const v759 Real) ; notes
(declare-const v766 Real) ; due at clause 10
(declare-const v796 Real) ; reserve after clause 11
(declare-const v798 Real) ; available after clause 11
(declare-const v810 Real) (assert (= v810 (+ v759 (/ 364324733.0 50.0))))
(declare-const v811 Real) (assert (= v811 (- v810 v576)))
(declare-const v812 Real) (assert (and (<= v812 v759) (<= v812 v811) (or (>= v812 v759) (>= v812 v811))))
(declare-const v813 Real) (assert (= v813 (+ v591 v647)))
(declare-const v814 Real) (assert (= v814 (+ v813 v706)))
(declare-const v815 Real) (assert (= v815 (+ v814 v766))) ; parity_principal
(declare-const v816 Real) (assert (= v816 (- v812 v815)))
(declare-const v817 Real) (assert (and (>= v817 v816) (>= v817 0.0) (or (<= v817 v816) (<= v817 0.0)))) ; due at clause 12
(declare-const v821 Real) (assert (and (<= v821 v817) (<= v821 v798) (or (>= v821 v817) (>= v821 v798)))) ; paid to principal at clause 12
(declare-const v822 Real) ; principal after clause 12
(declare-const v823 Real) (assert (= v823 (- v798 v821))) ; available after clause 12
(declare-const v827 Real)
(declare-const v835 Real) (assert (= v835 (+ v300 v306)))
(declare-const v836 Real) (assert (= v836 (+ v835 v125)))
(declare-const v837 Real) (assert (= v837 (+ v836 v134))) ; due at clause 13
(declare-const v838 Real) (assert (and (<= v838 v837) (<= v838 v823) (or (>= v838 v837) (>= v838 v823)))) ; paid at clause 13
(declare-const v844 Real)
(declare-const v845 Real)
(declare-const v846 Real)
(declare-const v847 Real)
(declare-const v941 Real) ; paid to successor_servicer at clause 13
(declare-const v942 Real) ; paid to asset_reviewer at clause 13
(declare-const v943 Real) ; paid to successor_other_costs at clause 13
(declare-const v944 Real) ; paid to trustees at clause 13
(declare-const v945 Real) (assert (= v945 (+ v299 v941)))
(declare-const v946 Real) (assert (= v946 (- v300 v941))) ; successor_servicer still owed after clause 13
(declare-const v947 Real) (assert (= v947 (+ v305 v942)))
(declare-const v948 Real) (assert (= v948 (- v306 v942))) ; asset_reviewer still owed after clause 13
(declare-const v949 Real) (assert (= v949 (- v125 v943))) ; successor_other_costs still owed after clause 13
(declare-const v950 Real) (assert (= v950 (- v134 v944))) ; trustees still owed after clause 13
(declare-const v951 Real) (assert (= v951 (- v823 v838))) ; available after clause 13
(declare-const v977 Real) (assert (= v977 (- v796 (/ 364324733.0 100.0))))
(declare-const v978 Real) (assert (and (>= v978 v977) (>= v978 0.0) (or (<= v978 v977) (<= v978 0.0)))) ; reserve_surplus
(declare-const v979 Real) (assert (and (<= v979 v978) (<= v979 v827) (or (>= v979 v978) (>= v979 v827)))) ; due at clause D7(a)
(declare-const v983 Real) (assert (and (<= v983 v979) (<= v983 v796) (or (>= v983 v979) (>= v983 v796)))) ; paid to principal at clause D7(a)
(declare-const v984 Real) (assert (= v984 (+ v822 v983))) ; principal after clause D7(a)
(declare-const v985 Real) (assert (= v985 (- v796 v983))) ; reserve after clause D7(a)
(declare-const v995 Real) (assert (= v995 (- v985 (/ 364324733.0 100.0))))
(declare-const v996 Real) (assert (and (>= v996 v995) (>= v996 0.0) (or (<= v996 v995) (<= v996 0.0)))) ; reserve_surplus
(declare-const v1003 Real) (assert (= v1003 (+ v946 v948)))
(declare-const v1004 Real) (assert (= v1004 (+ v1003 v949)))
(declare-const v1005 Real) (assert (= v1005 (+ v1004 v950)))
(declare-const v1121 Real) (assert (and (<= v1121 v996) (<= v1121 v985) (or (>= v1121 v996) (>= v1121 v985))))
(declare-const v1122 Real) (assert (and (<= v1122 v1005) (<= v1122 v1121) (or (>= v1122 v1005) (>= v1122 v1121)))) ; paid at clause D7(b)
(declare-const v1128 Real)
(declare-const v1129 Real)
(declare-const v1130 Real)
(declare-const v1131 Real)
(declare-const v1225 Real) ; paid to successor_servicer at clause D7(b)
(declare-const v1226 Real) ; paid to asset_reviewer at clause D7(b)
(declare-const v1227 Real) ; paid to successor_other_costs at clause D7(b)
(declare-const v1228 Real) ; paid to trustees at clause D7(b)
(declare-const v1229 Real) (assert (= v1229 (+ v945 v1225)))
(declare-const v1231 Real) (assert (= v1231 (+ v947 v1226)))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v838 v844 v845 v846 v847 v300 v306 v125 v134))
(assert (pro_rata_share v844 v300 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v845 v306 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v846 v125 v838 (+ v300 v306 v125 v134)))
(assert (pro_rata_share v847 v134 v838 (+ v300 v306 v125 v134)))
(assert (split_sum_4_largest_remainder_1_100 v838 v941 v942 v943 v944))
(assert (split_4_largest_remainder_1_100 v838 v941 v942 v943 v944 v844 v845 v846 v847 v300 v306 v125 v134))
(assert (shares_sum_4 v1122 v1128 v1129 v1130 v1131 v946 v948 v949 v950))
(assert (pro_rata_share v1128 v946 v1122 (+ v946 v948 v949 v950)))
(assert (pro_rata_share v1129 v948 v1122 (+ v946 v948 v949 v950)))
(assert (pro_rata_share v1130 v949 v1122 (+ v946 v948 v949 v950)))
(assert (pro_rata_share v1131 v950 v1122 (+ v946 v948 v949 v950)))
(assert (split_sum_4_largest_remainder_1_100 v1122 v1225 v1226 v1227 v1228))
(assert (split_4_largest_remainder_1_100 v1122 v1225 v1226 v1227 v1228 v1128 v1129 v1130 v1131 v946 v948 v949 v950))
(assert (larger_share v844 v300 v838 (+ v300 v306 v125 v134) v1128 v946 v1122 (+ v946 v948 v949 v950)))
(assert (larger_share v1128 v946 v1122 (+ v946 v948 v949 v950) v844 v300 v838 (+ v300 v306 v125 v134)))
(assert (larger_share v845 v306 v838 (+ v300 v306 v125 v134) v1129 v948 v1122 (+ v946 v948 v949 v950)))
(assert (larger_share v1129 v948 v1122 (+ v946 v948 v949 v950) v845 v306 v838 (+ v300 v306 v125 v134)))
(assert (larger_share v846 v125 v838 (+ v300 v306 v125 v134) v1130 v949 v1122 (+ v946 v948 v949 v950)))
(assert (larger_share v1130 v949 v1122 (+ v946 v948 v949 v950) v846 v125 v838 (+ v300 v306 v125 v134)))
(assert (larger_share v847 v134 v838 (+ v300 v306 v125 v134) v1131 v950 v1122 (+ v946 v948 v949 v950)))
(assert (larger_share v1131 v950 v1122 (+ v946 v948 v949 v950) v847 v134 v838 (+ v300 v306 v125 v134)))
(assert (=> (and (= v838 v1122) (= v844 v1128) (= v845 v1129) (= v846 v1130) (= v847 v1131) (= v300 v946) (= v306 v948) (= v125 v949) (= v134 v950)) (and (= v941 v1225) (= v942 v1226) (= v943 v1227) (= v944 v1228))))
; What is given.
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v47_state_successor_other_costs_arrears))
(assert (<= 0.0 v53_state_trustees_arrears))
(assert (<= 0.0 v122))
(assert (<= 0.0 v123))
(assert (<= 0.0 v125))
(assert (<= 0.0 v131))
(assert (<= 0.0 v132))
(assert (<= 0.0 v134))
(assert (<= 0.0 v299))
(assert (<= 0.0 v300))
(assert (<= v844 v300))
(assert (<= 0.0 v305))
(assert (<= 0.0 v306))
(assert (<= v845 v306))
(assert (<= 0.0 v576))
(assert (<= 0.0 v591))
(assert (<= 0.0 v647))
(assert (<= 0.0 v706))
(assert (<= 0.0 v759))
(assert (<= 0.0 v766))
(assert (<= 0.0 v796))
(assert (<= 0.0 v798))
(assert (<= 0.0 v810))
(assert (<= 0.0 v813))
(assert (<= 0.0 v814))
(assert (<= 0.0 v815))
(assert (<= 0.0 v817))
(assert (<= 0.0 v821))
(assert (<= 0.0 v822))
(assert (<= 0.0 v823))
(assert (<= 0.0 v827))
(assert (<= 0.0 v835))
(assert (<= 0.0 v836))
(assert (<= 0.0 v837))
(assert (<= 0.0 v838))
(assert (<= 0.0 v844))
(assert (<= 0.0 v845))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v846)))
(declare-const goal1 Bool) (assert (= goal1 (<= v846 v125)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v847)))
(declare-const goal3 Bool) (assert (= goal3 (<= v847 v134)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v941)))
(declare-const goal5 Bool) (assert (= goal5 (<= v941 v300)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v942)))
(declare-const goal7 Bool) (assert (= goal7 (<= v942 v306)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v943)))
(declare-const goal9 Bool) (assert (= goal9 (<= v943 v125)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v944)))
(declare-const goal11 Bool) (assert (= goal11 (<= v944 v134)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v945)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v946)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v947)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v948)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v949)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v950)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v951)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v978)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v979)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v983)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v984)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v985)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v996)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1003)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1004)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1005)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1121)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1122)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1128)))
(declare-const goal31 Bool) (assert (= goal31 (<= v1128 v946)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1129)))
(declare-const goal33 Bool) (assert (= goal33 (<= v1129 v948)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1130)))
(declare-const goal35 Bool) (assert (= goal35 (<= v1130 v949)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1131)))
(declare-const goal37 Bool) (assert (= goal37 (<= v1131 v950)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1225)))
(declare-const goal39 Bool) (assert (= goal39 (<= v1225 v946)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1226)))
(declare-const goal41 Bool) (assert (= goal41 (<= v1226 v948)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1227)))
(declare-const goal43 Bool) (assert (= goal43 (<= v1227 v949)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1228)))
(declare-const goal45 Bool) (assert (= goal45 (<= v1228 v950)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1229)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1231)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
