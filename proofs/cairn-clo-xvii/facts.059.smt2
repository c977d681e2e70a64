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
(declare-const v10_calendar_scheduled_date Real)
(define-fun v12 () Bool (<= 738783.0 v10_calendar_scheduled_date))
(declare-const v13_last_scheduled_date Real)
(define-fun v14 () Bool (<= v13_last_scheduled_date v10_calendar_scheduled_date))
(declare-const v53_input_ratings_unconfirmed Bool)
(declare-const v120 Real) ; par_numerator
(define-fun v147 () Bool (<= v10_calendar_scheduled_date 740455.0)) ; reinvesting
(define-fun v148 () Bool (not v147))
(declare-const v150 Real)
(declare-const v151 Real)
(define-fun v152 () Bool (< v120 v151))
(define-fun v153 () Bool (< 0.0 v150))
(define-fun v154 () Bool (and v148 v153))
(define-fun v155 () Bool (and v154 v152)) ; par_f
(declare-const v1097 Real)
(declare-const v4990 Real) ; f.current_interest still owed after clause Interest S
(declare-const v5000 Real) ; f.deferred_interest still owed after clause Interest T
(declare-const v5246 Real) ; e.principal still owed after clause Interest V
(declare-const v5253 Real) ; f.principal still owed after clause Interest V
(declare-const v5582 Real) ; b1.principal still owed after clause Principal A
(declare-const v5585 Real) ; b2.principal still owed after clause Principal A
(declare-const v5751 Real) ; paid to b1.principal at clause Principal D
(declare-const v5752 Real) ; paid to b2.principal at clause Principal D
(declare-const v5755 Real) (assert (= v5755 (- v5582 v5751))) ; b1.principal still owed after clause Principal D
(declare-const v5758 Real) (assert (= v5758 (- v5585 v5752))) ; b2.principal still owed after clause Principal D
(declare-const v5951 Real)
(declare-const v5955 Real) ; paid to b1.principal at clause Principal G
(declare-const v5956 Real) ; paid to b2.principal at clause Principal G
(declare-const v5959 Real) (assert (= v5959 (- v5755 v5955))) ; b1.principal still owed after clause Principal G
(declare-const v5962 Real) (assert (= v5962 (- v5758 v5956))) ; b2.principal still owed after clause Principal G
(declare-const v5969 Real) ; c.principal still owed after clause Principal G
(declare-const v5976 Real) ; d.principal still owed after clause Principal G
(declare-const v6041 Real) ; principal after clause Principal I
(declare-const v6065 Real)
(declare-const v6113 Real)
(declare-const v6114 Real) ; paid to a.principal at clause Principal J
(declare-const v6117 Real) ; a.principal still owed after clause Principal J
(declare-const v6118 Real)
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
(declare-const v6229 Real) (assert (= v6229 (- v6228 v1097)))
(declare-const v6230 Real) (assert (and (>= v6230 v6229) (>= v6230 0.0) (or (<= v6230 v6229) (<= v6230 0.0))))
(declare-const v6231 Real) (assert (= v6231 (ite v155 v6230 0.0))) ; par_f.cure
(declare-const v6242 Real) (assert (= v6242 (+ v6127 v6130)))
(declare-const v6300 Real) (assert (and (<= v6300 v6231) (<= v6300 v6218) (or (>= v6300 v6231) (>= v6300 v6218))))
(declare-const v6301 Real) (assert (and (<= v6301 v6117) (<= v6301 v6300) (or (>= v6301 v6117) (>= v6301 v6300)))) ; paid to a.principal at clause Principal M
(declare-const v6304 Real) (assert (= v6304 (- v6117 v6301))) ; a.principal still owed after clause Principal M
(declare-const v6305 Real) (assert (= v6305 (- v6300 v6301)))
(declare-const v6306 Real) (assert (and (<= v6306 v6242) (<= v6306 v6305) (or (>= v6306 v6242) (>= v6306 v6305))))
(declare-const v6310 Real) ; paid to b1.principal at clause Principal M
(declare-const v6311 Real) ; paid to b2.principal at clause Principal M
(declare-const v6314 Real) (assert (= v6314 (- v6127 v6310))) ; b1.principal still owed after clause Principal M
(declare-const v6317 Real) (assert (= v6317 (- v6130 v6311))) ; b2.principal still owed after clause Principal M
(declare-const v6319 Real) (assert (= v6319 (+ v6301 v6306)))
(declare-const v6320 Real) (assert (= v6320 (- v6300 v6319)))
(declare-const v6321 Real) (assert (and (<= v6321 v6137) (<= v6321 v6320) (or (>= v6321 v6137) (>= v6321 v6320)))) ; paid to c.principal at clause Principal M
(declare-const v6324 Real) (assert (= v6324 (- v6137 v6321))) ; c.principal still owed after clause Principal M
(declare-const v6326 Real) (assert (= v6326 (+ v6319 v6321)))
(declare-const v6327 Real) (assert (= v6327 (- v6300 v6326)))
(declare-const v6328 Real) (assert (and (<= v6328 v6144) (<= v6328 v6327) (or (>= v6328 v6144) (>= v6328 v6327)))) ; paid to d.principal at clause Principal M
(declare-const v6331 Real) (assert (= v6331 (- v6144 v6328))) ; d.principal still owed after clause Principal M
(declare-const v6333 Real) (assert (= v6333 (+ v6326 v6328)))
(declare-const v6334 Real) (assert (= v6334 (- v6300 v6333)))
(declare-const v6335 Real) (assert (and (<= v6335 v6151) (<= v6335 v6334) (or (>= v6335 v6151) (>= v6335 v6334)))) ; paid to e.principal at clause Principal M
(declare-const v6338 Real) (assert (= v6338 (- v6151 v6335))) ; e.principal still owed after clause Principal M
(declare-const v6340 Real) (assert (= v6340 (+ v6333 v6335)))
(declare-const v6341 Real) (assert (= v6341 (- v6300 v6340)))
(declare-const v6342 Real) (assert (and (<= v6342 v5253) (<= v6342 v6341) (or (>= v6342 v5253) (>= v6342 v6341)))) ; paid to f.principal at clause Principal M
(declare-const v6345 Real) (assert (= v6345 (- v5253 v6342))) ; f.principal still owed after clause Principal M
(declare-const v6347 Real) (assert (= v6347 (+ v6340 v6342))) ; paid at clause Principal M
(declare-const v6349 Real) (assert (= v6349 (- v6218 v6347))) ; principal after clause Principal M
(declare-const v6366 Real) (assert (= v6366 (+ v6314 v6317)))
(declare-const v6428 Real) (assert (= v6428 (ite v53_input_ratings_unconfirmed v6349 0.0)))
(declare-const v6429 Real) (assert (and (<= v6429 v6304) (<= v6429 v6428) (or (>= v6429 v6304) (>= v6429 v6428)))) ; paid to a.principal at clause Principal N
(declare-const v6432 Real) (assert (= v6432 (- v6304 v6429))) ; a.principal still owed after clause Principal N
(declare-const v6433 Real) (assert (= v6433 (- v6428 v6429)))
(declare-const v6434 Real) (assert (and (<= v6434 v6366) (<= v6434 v6433) (or (>= v6434 v6366) (>= v6434 v6433))))
(declare-const v6438 Real) ; paid to b1.principal at clause Principal N
(declare-const v6439 Real) ; paid to b2.principal at clause Principal N
(declare-const v6442 Real) (assert (= v6442 (- v6314 v6438))) ; b1.principal still owed after clause Principal N
(declare-const v6445 Real) (assert (= v6445 (- v6317 v6439))) ; b2.principal still owed after clause Principal N
(declare-const v6447 Real) (assert (= v6447 (+ v6429 v6434)))
(declare-const v6448 Real) (assert (= v6448 (- v6428 v6447)))
(declare-const v6449 Real) (assert (and (<= v6449 v6324) (<= v6449 v6448) (or (>= v6449 v6324) (>= v6449 v6448)))) ; paid to c.principal at clause Principal N
(declare-const v6452 Real) (assert (= v6452 (- v6324 v6449))) ; c.principal still owed after clause Principal N
(declare-const v6454 Real) (assert (= v6454 (+ v6447 v6449)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v5951 v5955 v5956 v5755 v5758))
(assert (pro_rata_share v5955 v5755 v5951 (+ v5755 v5758)))
(assert (pro_rata_share v5956 v5758 v5951 (+ v5755 v5758)))
(assert (shares_sum_2 v6119 v6123 v6124 v5959 v5962))
(assert (pro_rata_share v6123 v5959 v6119 (+ v5959 v5962)))
(assert (pro_rata_share v6124 v5962 v6119 (+ v5959 v5962)))
(assert (shares_sum_2 v6306 v6310 v6311 v6127 v6130))
(assert (pro_rata_share v6310 v6127 v6306 (+ v6127 v6130)))
(assert (pro_rata_share v6311 v6130 v6306 (+ v6127 v6130)))
(assert (shares_sum_2 v6434 v6438 v6439 v6314 v6317))
(assert (pro_rata_share v6438 v6314 v6434 (+ v6314 v6317)))
(assert (pro_rata_share v6439 v6317 v6434 (+ v6314 v6317)))
(assert (larger_share v5955 v5755 v5951 (+ v5755 v5758) v6123 v5959 v6119 (+ v5959 v5962)))
(assert (larger_share v6123 v5959 v6119 (+ v5959 v5962) v5955 v5755 v5951 (+ v5755 v5758)))
(assert (larger_share v5956 v5758 v5951 (+ v5755 v5758) v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v6124 v5962 v6119 (+ v5959 v5962) v5956 v5758 v5951 (+ v5755 v5758)))
(assert (larger_share v5955 v5755 v5951 (+ v5755 v5758) v6310 v6127 v6306 (+ v6127 v6130)))
(assert (larger_share v6310 v6127 v6306 (+ v6127 v6130) v5955 v5755 v5951 (+ v5755 v5758)))
(assert (larger_share v5956 v5758 v5951 (+ v5755 v5758) v6311 v6130 v6306 (+ v6127 v6130)))
(assert (larger_share v6311 v6130 v6306 (+ v6127 v6130) v5956 v5758 v5951 (+ v5755 v5758)))
(assert (larger_share v5955 v5755 v5951 (+ v5755 v5758) v6438 v6314 v6434 (+ v6314 v6317)))
(assert (larger_share v6438 v6314 v6434 (+ v6314 v6317) v5955 v5755 v5951 (+ v5755 v5758)))
(assert (larger_share v5956 v5758 v5951 (+ v5755 v5758) v6439 v6317 v6434 (+ v6314 v6317)))
(assert (larger_share v6439 v6317 v6434 (+ v6314 v6317) v5956 v5758 v5951 (+ v5755 v5758)))
(assert (larger_share v6123 v5959 v6119 (+ v5959 v5962) v6310 v6127 v6306 (+ v6127 v6130)))
(assert (larger_share v6310 v6127 v6306 (+ v6127 v6130) v6123 v5959 v6119 (+ v5959 v5962)))
(assert (larger_share v6124 v5962 v6119 (+ v5959 v5962) v6311 v6130 v6306 (+ v6127 v6130)))
(assert (larger_share v6311 v6130 v6306 (+ v6127 v6130) v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v6123 v5959 v6119 (+ v5959 v5962) v6438 v6314 v6434 (+ v6314 v6317)))
(assert (larger_share v6438 v6314 v6434 (+ v6314 v6317) v6123 v5959 v6119 (+ v5959 v5962)))
(assert (larger_share v6124 v5962 v6119 (+ v5959 v5962) v6439 v6317 v6434 (+ v6314 v6317)))
(assert (larger_share v6439 v6317 v6434 (+ v6314 v6317) v6124 v5962 v6119 (+ v5959 v5962)))
(assert (larger_share v6310 v6127 v6306 (+ v6127 v6130) v6438 v6314 v6434 (+ v6314 v6317)))
(assert (larger_share v6438 v6314 v6434 (+ v6314 v6317) v6310 v6127 v6306 (+ v6127 v6130)))
(assert (larger_share v6311 v6130 v6306 (+ v6127 v6130) v6439 v6317 v6434 (+ v6314 v6317)))
(assert (larger_share v6439 v6317 v6434 (+ v6314 v6317) v6311 v6130 v6306 (+ v6127 v6130)))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v4990))
(assert (<= 0.0 v5000))
(assert (<= 0.0 v5246))
(assert (<= 0.0 v5253))
(assert (<= 0.0 v5582))
(assert (<= v5751 v5582))
(assert (<= 0.0 v5585))
(assert (<= v5752 v5585))
(assert (<= 0.0 v5751))
(assert (<= 0.0 v5752))
(assert (<= 0.0 v5755))
(assert (<= v5955 v5755))
(assert (<= 0.0 v5758))
(assert (<= v5956 v5758))
(assert (<= 0.0 v5951))
(assert (<= 0.0 v5955))
(assert (<= 0.0 v5956))
(assert (<= 0.0 v5959))
(assert (<= v6123 v5959))
(assert (<= 0.0 v5962))
(assert (<= v6124 v5962))
(assert (<= 0.0 v5969))
(assert (<= 0.0 v5976))
(assert (<= 0.0 v6041))
(assert (<= 0.0 v6065))
(assert (<= 0.0 v6113))
(assert (<= 0.0 v6114))
(assert (<= 0.0 v6117))
(assert (<= 0.0 v6118))
(assert (<= 0.0 v6119))
(assert (<= 0.0 v6123))
(assert (<= 0.0 v6124))
(assert (<= 0.0 v6127))
(assert (<= 0.0 v6130))
(assert (<= 0.0 v6132))
(assert (<= 0.0 v6133))
(assert (<= 0.0 v6134))
(assert (<= 0.0 v6137))
(assert (<= 0.0 v6139))
(assert (<= 0.0 v6140))
(assert (<= 0.0 v6141))
(assert (<= 0.0 v6144))
(assert (<= 0.0 v6146))
(assert (<= 0.0 v6147))
(assert (<= 0.0 v6148))
(assert (<= 0.0 v6151))
(assert (<= 0.0 v6153))
(assert (<= 0.0 v6155))
(assert (<= 0.0 v6165))
(assert (<= 0.0 v6166))
(assert (<= 0.0 v6167))
(assert (<= 0.0 v6168))
(assert (<= 0.0 v6169))
(assert (<= 0.0 v6182))
(assert (<= 0.0 v6183))
(assert (<= 0.0 v6189))
(assert (<= 0.0 v6211))
(assert (<= 0.0 v6212))
(assert (<= 0.0 v6218))
(assert (<= 0.0 v6228))
(assert (<= 0.0 v6230))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v6231)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v6242)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v6300)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v6301)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v6304)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v6305)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v6306)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v6310)))
(declare-const goal8 Bool) (assert (= goal8 (<= v6310 v6127)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v6311)))
(declare-const goal10 Bool) (assert (= goal10 (<= v6311 v6130)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v6314)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v6317)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v6319)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v6320)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v6321)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v6324)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v6326)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v6327)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v6328)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v6331)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v6333)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v6334)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v6335)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v6338)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v6340)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v6341)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v6342)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v6345)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v6347)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v6349)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v6366)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v6428)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v6429)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v6432)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v6433)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v6434)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v6438)))
(declare-const goal38 Bool) (assert (= goal38 (<= v6438 v6314)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v6439)))
(declare-const goal40 Bool) (assert (= goal40 (<= v6439 v6317)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v6442)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v6445)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v6447)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v6448)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v6449)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v6452)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v6454)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
