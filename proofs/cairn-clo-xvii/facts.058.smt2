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
(declare-const v120 Real) ; par_numerator
(declare-const v141 Real)
(declare-const v142 Real)
(define-fun v143 () Bool (< v120 v142))
(define-fun v144 () Bool (< 0.0 v141))
(define-fun v145 () Bool (and v144 v143)) ; par_e
(declare-const v4857 Real) ; e.current_interest still owed after clause Interest P
(declare-const v4867 Real) ; e.deferred_interest still owed after clause Interest Q
(declare-const v4990 Real) ; f.current_interest still owed after clause Interest S
(declare-const v5000 Real) ; f.deferred_interest still owed after clause Interest T
(declare-const v5222 Real) ; b1.principal still owed after clause Interest V
(declare-const v5225 Real) ; b2.principal still owed after clause Interest V
(declare-const v5246 Real) ; e.principal still owed after clause Interest V
(declare-const v5253 Real) ; f.principal still owed after clause Interest V
(declare-const v5578 Real) ; paid to b1.principal at clause Principal A
(declare-const v5579 Real) ; paid to b2.principal at clause Principal A
(declare-const v5582 Real) (assert (= v5582 (- v5222 v5578))) ; b1.principal still owed after clause Principal A
(declare-const v5585 Real) (assert (= v5585 (- v5225 v5579))) ; b2.principal still owed after clause Principal A
(declare-const v5747 Real)
(declare-const v5751 Real) ; paid to b1.principal at clause Principal D
(declare-const v5752 Real) ; paid to b2.principal at clause Principal D
(declare-const v5755 Real) (assert (= v5755 (- v5582 v5751))) ; b1.principal still owed after clause Principal D
(declare-const v5758 Real) (assert (= v5758 (- v5585 v5752))) ; b2.principal still owed after clause Principal D
(declare-const v5874 Real)
(declare-const v5949 Real) ; a.principal still owed after clause Principal G
(declare-const v5950 Real)
(declare-const v5951 Real) (assert (and (<= v5951 v5874) (<= v5951 v5950) (or (>= v5951 v5874) (>= v5951 v5950))))
(declare-const v5955 Real) ; paid to b1.principal at clause Principal G
(declare-const v5956 Real) ; paid to b2.principal at clause Principal G
(declare-const v5959 Real) (assert (= v5959 (- v5755 v5955))) ; b1.principal still owed after clause Principal G
(declare-const v5962 Real) (assert (= v5962 (- v5758 v5956))) ; b2.principal still owed after clause Principal G
(declare-const v5969 Real) ; c.principal still owed after clause Principal G
(declare-const v5976 Real) ; d.principal still owed after clause Principal G
(declare-const v5980 Real) ; principal after clause Principal G
(declare-const v5991 Real)
(declare-const v5992 Real) (assert (= v5992 (+ v5991 v5976)))
(define-fun v5993 () Bool (= v5992 0.0))
(declare-const v6005 Real) (assert (= v6005 (ite v5993 v5980 0.0)))
(declare-const v6006 Real) (assert (and (<= v6006 v4857) (<= v6006 v6005) (or (>= v6006 v4857) (>= v6006 v6005)))) ; paid to e.current_interest at clause Principal H
(declare-const v6012 Real) (assert (= v6012 (- v5980 v6006))) ; principal after clause Principal H
(declare-const v6034 Real) (assert (= v6034 (ite v5993 v6012 0.0)))
(declare-const v6035 Real) (assert (and (<= v6035 v4867) (<= v6035 v6034) (or (>= v6035 v4867) (>= v6035 v6034)))) ; paid to e.deferred_interest at clause Principal I
(declare-const v6041 Real) (assert (= v6041 (- v6012 v6035))) ; principal after clause Principal I
(declare-const v6051 Real) (assert (= v6051 (+ v5992 v5246)))
(declare-const v6052 Real)
(declare-const v6053 Real) (assert (and (>= v6053 v6052) (>= v6053 0.0) (or (<= v6053 v6052) (<= v6053 0.0))))
(declare-const v6054 Real) (assert (= v6054 (ite v145 v6053 0.0))) ; par_e.cure
(declare-const v6065 Real) (assert (= v6065 (+ v5959 v5962)))
(declare-const v6113 Real) (assert (and (<= v6113 v6054) (<= v6113 v6041) (or (>= v6113 v6054) (>= v6113 v6041))))
(declare-const v6114 Real) (assert (and (<= v6114 v5949) (<= v6114 v6113) (or (>= v6114 v5949) (>= v6114 v6113)))) ; paid to a.principal at clause Principal J
(declare-const v6117 Real) (assert (= v6117 (- v5949 v6114))) ; a.principal still owed after clause Principal J
(declare-const v6118 Real) (assert (= v6118 (- v6113 v6114)))
(declare-const v6119 Real) (assert (and (<= v6119 v6065) (<= v6119 v6118) (or (>= v6119 v6065) (>= v6119 v6118))))
(declare-const v6123 Real) ; paid to b1.principal at clause Principal J
(declare-const v6124 Real) ; paid to b2.principal at clause Principal J
(declare-const v6127 Real) (assert (= v6127 (- v5959 v6123))) ; b1.principal still owed after clause Principal J
(declare-const v6130 Real) (assert (= v6130 (- v5962 v6124))) ; b2.principal still owed after clause Principal J
(declare-const v6132 Real) (assert (= v6132 (+ v6114 v6119)))
(declare-const v6133 Real) (assert (= v6133 (- v6113 v6132)))
(declare-const v6134 Real) (assert (and (<= v6134 v5969) (<= v6134 v6133) (or (>= v6134 v5969) (>= v6134 v6133)))) ; paid to c.principal at clause Principal J
(declare-const v6137 Real) (assert (= v6137 (- v5969 v6134))) ; c.principal still owed after clause Principal J
(declare-const v6139 Real) (assert (= v6139 (+ v6132 v6134)))
(declare-const v6140 Real) (assert (= v6140 (- v6113 v6139)))
(declare-const v6141 Real) (assert (and (<= v6141 v5976) (<= v6141 v6140) (or (>= v6141 v5976) (>= v6141 v6140)))) ; paid to d.principal at clause Principal J
(declare-const v6144 Real) (assert (= v6144 (- v5976 v6141))) ; d.principal still owed after clause Principal J
(declare-const v6146 Real) (assert (= v6146 (+ v6139 v6141)))
(declare-const v6147 Real) (assert (= v6147 (- v6113 v6146)))
(declare-const v6148 Real) (assert (and (<= v6148 v5246) (<= v6148 v6147) (or (>= v6148 v5246) (>= v6148 v6147)))) ; paid to e.principal at clause Principal J
(declare-const v6151 Real) (assert (= v6151 (- v5246 v6148))) ; e.principal still owed after clause Principal J
(declare-const v6153 Real) (assert (= v6153 (+ v6146 v6148))) ; paid at clause Principal J
(declare-const v6155 Real) (assert (= v6155 (- v6041 v6153))) ; principal after clause Principal J
(declare-const v6165 Real) (assert (= v6165 (+ v6117 v6127)))
(declare-const v6166 Real) (assert (= v6166 (+ v6165 v6130)))
(declare-const v6167 Real) (assert (= v6167 (+ v6166 v6137)))
(declare-const v6168 Real) (assert (= v6168 (+ v6167 v6144)))
(declare-const v6169 Real) (assert (= v6169 (+ v6168 v6151)))
(define-fun v6170 () Bool (= v6169 0.0))
(declare-const v6182 Real) (assert (= v6182 (ite v6170 v6155 0.0)))
(declare-const v6183 Real) (assert (and (<= v6183 v4990) (<= v6183 v6182) (or (>= v6183 v4990) (>= v6183 v6182)))) ; paid to f.current_interest at clause Principal K
(declare-const v6189 Real) (assert (= v6189 (- v6155 v6183))) ; principal after clause Principal K
(declare-const v6211 Real) (assert (= v6211 (ite v6170 v6189 0.0)))
(declare-const v6212 Real) (assert (and (<= v6212 v5000) (<= v6212 v6211) (or (>= v6212 v5000) (>= v6212 v6211)))) ; paid to f.deferred_interest at clause Principal L
(declare-const v6218 Real) (assert (= v6218 (- v6189 v6212))) ; principal after clause Principal L
(declare-const v6228 Real) (assert (= v6228 (+ v6169 v5253)))
(declare-const v6229 Real)
(declare-const v6230 Real) (assert (and (>= v6230 v6229) (>= v6230 0.0) (or (<= v6230 v6229) (<= v6230 0.0))))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v5747 v5751 v5752 v5582 v5585))
(assert (pro_rata_share v5751 v5582 v5747 (+ v5582 v5585)))
(assert (pro_rata_share v5752 v5585 v5747 (+ v5582 v5585)))
(assert (shares_sum_2 v5951 v5955 v5956 v5755 v5758))
(assert (pro_rata_share v5955 v5755 v5951 (+ v5755 v5758)))
(assert (pro_rata_share v5956 v5758 v5951 (+ v5755 v5758)))
(assert (shares_sum_2 v6119 v6123 v6124 v5959 v5962))
(assert (pro_rata_share v6123 v5959 v6119 (+ v5959 v5962)))
(assert (pro_rata_share v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v5751 v5582 v5747 (+ v5582 v5585) v5955 v5755 v5951 (+ v5755 v5758)))
(assert (larger_share v5955 v5755 v5951 (+ v5755 v5758) v5751 v5582 v5747 (+ v5582 v5585)))
(assert (larger_share v5752 v5585 v5747 (+ v5582 v5585) v5956 v5758 v5951 (+ v5755 v5758)))
(assert (larger_share v5956 v5758 v5951 (+ v5755 v5758) v5752 v5585 v5747 (+ v5582 v5585)))
(assert (larger_share v5751 v5582 v5747 (+ v5582 v5585) v6123 v5959 v6119 (+ v5959 v5962)))
(assert (larger_share v6123 v5959 v6119 (+ v5959 v5962) v5751 v5582 v5747 (+ v5582 v5585)))
(assert (larger_share v5752 v5585 v5747 (+ v5582 v5585) v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v6124 v5962 v6119 (+ v5959 v5962) v5752 v5585 v5747 (+ v5582 v5585)))
(assert (larger_share v5955 v5755 v5951 (+ v5755 v5758) v6123 v5959 v6119 (+ v5959 v5962)))
(assert (larger_share v6123 v5959 v6119 (+ v5959 v5962) v5955 v5755 v5951 (+ v5755 v5758)))
(assert (larger_share v5956 v5758 v5951 (+ v5755 v5758) v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v6124 v5962 v6119 (+ v5959 v5962) v5956 v5758 v5951 (+ v5755 v5758)))
; What is given.
(assert (<= 0.0 v141))
(assert (<= 0.0 v142))
(assert (<= 0.0 v4857))
(assert (<= 0.0 v4867))
(assert (<= 0.0 v4990))
(assert (<= 0.0 v5000))
(assert (<= 0.0 v5222))
(assert (<= v5578 v5222))
(assert (<= 0.0 v5225))
(assert (<= v5579 v5225))
(assert (<= 0.0 v5246))
(assert (<= 0.0 v5253))
(assert (<= 0.0 v5578))
(assert (<= 0.0 v5579))
(assert (<= 0.0 v5582))
(assert (<= v5751 v5582))
(assert (<= 0.0 v5585))
(assert (<= v5752 v5585))
(assert (<= 0.0 v5747))
(assert (<= 0.0 v5751))
(assert (<= 0.0 v5752))
(assert (<= 0.0 v5755))
(assert (<= v5955 v5755))
(assert (<= 0.0 v5758))
(assert (<= v5956 v5758))
(assert (<= 0.0 v5874))
(assert (<= 0.0 v5949))
(assert (<= 0.0 v5950))
(assert (<= 0.0 v5951))
(assert (<= 0.0 v5955))
(assert (<= 0.0 v5956))
(assert (<= 0.0 v5959))
(assert (<= 0.0 v5962))
(assert (<= 0.0 v5969))
(assert (<= 0.0 v5976))
(assert (<= 0.0 v5980))
(assert (<= 0.0 v5991))
(assert (<= 0.0 v5992))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v6005)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v6006)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v6012)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v6034)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v6035)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v6041)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v6051)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v6053)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v6054)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v6065)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v6113)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v6114)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v6117)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v6118)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v6119)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v6123)))
(declare-const goal16 Bool) (assert (= goal16 (<= v6123 v5959)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v6124)))
(declare-const goal18 Bool) (assert (= goal18 (<= v6124 v5962)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v6127)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v6130)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v6132)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v6133)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v6134)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v6137)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v6139)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v6140)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v6141)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v6144)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v6146)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v6147)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v6148)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v6151)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v6153)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v6155)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v6165)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v6166)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v6167)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v6168)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v6169)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v6182)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v6183)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v6189)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v6211)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v6212)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v6218)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v6228)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v6230)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
