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
(declare-const v43_input_special_redemption_amount Real)
(declare-const v44_input_late_reinvestment_amount Real)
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
(define-fun v4326 () Bool (<= 0.0 v43_input_special_redemption_amount))
(define-fun v4327 () Bool (<= 0.0 v44_input_late_reinvestment_amount))
(declare-const v5253 Real) ; f.principal still owed after clause Interest V
(declare-const v5959 Real) ; b1.principal still owed after clause Principal G
(declare-const v5962 Real) ; b2.principal still owed after clause Principal G
(declare-const v6117 Real) ; a.principal still owed after clause Principal J
(declare-const v6123 Real) ; paid to b1.principal at clause Principal J
(declare-const v6124 Real) ; paid to b2.principal at clause Principal J
(declare-const v6127 Real) (assert (= v6127 (- v5959 v6123))) ; b1.principal still owed after clause Principal J
(declare-const v6130 Real) (assert (= v6130 (- v5962 v6124))) ; b2.principal still owed after clause Principal J
(declare-const v6137 Real) ; c.principal still owed after clause Principal J
(declare-const v6144 Real) ; d.principal still owed after clause Principal J
(declare-const v6151 Real) ; e.principal still owed after clause Principal J
(declare-const v6218 Real) ; principal after clause Principal L
(declare-const v6230 Real)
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
(declare-const v6455 Real) (assert (= v6455 (- v6428 v6454)))
(declare-const v6456 Real) (assert (and (<= v6456 v6331) (<= v6456 v6455) (or (>= v6456 v6331) (>= v6456 v6455)))) ; paid to d.principal at clause Principal N
(declare-const v6459 Real) (assert (= v6459 (- v6331 v6456))) ; d.principal still owed after clause Principal N
(declare-const v6461 Real) (assert (= v6461 (+ v6454 v6456)))
(declare-const v6462 Real) (assert (= v6462 (- v6428 v6461)))
(declare-const v6463 Real) (assert (and (<= v6463 v6338) (<= v6463 v6462) (or (>= v6463 v6338) (>= v6463 v6462)))) ; paid to e.principal at clause Principal N
(declare-const v6466 Real) (assert (= v6466 (- v6338 v6463))) ; e.principal still owed after clause Principal N
(declare-const v6468 Real) (assert (= v6468 (+ v6461 v6463)))
(declare-const v6469 Real) (assert (= v6469 (- v6428 v6468)))
(declare-const v6470 Real) (assert (and (<= v6470 v6345) (<= v6470 v6469) (or (>= v6470 v6345) (>= v6470 v6469)))) ; paid to f.principal at clause Principal N
(declare-const v6473 Real) (assert (= v6473 (- v6345 v6470))) ; f.principal still owed after clause Principal N
(declare-const v6475 Real) (assert (= v6475 (+ v6468 v6470))) ; paid at clause Principal N
(declare-const v6476 Real) (assert (= v6476 (- v6349 v6475))) ; principal after clause Principal N
(declare-const v6501 Real) (assert (= v6501 (ite v53_input_ratings_unconfirmed v6438 0.0)))
(declare-const v6503 Real) (assert (= v6503 (ite v53_input_ratings_unconfirmed v6439 0.0)))
(declare-const v6521 Real) (assert (= v6521 (+ v6442 v6445)))
(declare-const v6579 Real) (assert (and (<= v6579 v43_input_special_redemption_amount) (<= v6579 v6476) (or (>= v6579 v43_input_special_redemption_amount) (>= v6579 v6476))))
(declare-const v6580 Real) (assert (and (<= v6580 v6432) (<= v6580 v6579) (or (>= v6580 v6432) (>= v6580 v6579)))) ; paid to a.principal at clause Principal O
(declare-const v6583 Real) (assert (= v6583 (- v6432 v6580))) ; a.principal still owed after clause Principal O
(declare-const v6584 Real) (assert (= v6584 (- v6579 v6580)))
(declare-const v6585 Real) (assert (and (<= v6585 v6521) (<= v6585 v6584) (or (>= v6585 v6521) (>= v6585 v6584))))
(declare-const v6589 Real) ; paid to b1.principal at clause Principal O
(declare-const v6590 Real) ; paid to b2.principal at clause Principal O
(declare-const v6593 Real) (assert (= v6593 (- v6442 v6589))) ; b1.principal still owed after clause Principal O
(declare-const v6596 Real) (assert (= v6596 (- v6445 v6590))) ; b2.principal still owed after clause Principal O
(declare-const v6598 Real) (assert (= v6598 (+ v6580 v6585)))
(declare-const v6599 Real) (assert (= v6599 (- v6579 v6598)))
(declare-const v6600 Real) (assert (and (<= v6600 v6452) (<= v6600 v6599) (or (>= v6600 v6452) (>= v6600 v6599)))) ; paid to c.principal at clause Principal O
(declare-const v6605 Real) (assert (= v6605 (+ v6598 v6600)))
(declare-const v6606 Real) (assert (= v6606 (- v6579 v6605)))
(declare-const v6607 Real) (assert (and (<= v6607 v6459) (<= v6607 v6606) (or (>= v6607 v6459) (>= v6607 v6606)))) ; paid to d.principal at clause Principal O
(declare-const v6612 Real) (assert (= v6612 (+ v6605 v6607)))
(declare-const v6613 Real) (assert (= v6613 (- v6579 v6612)))
(declare-const v6614 Real) (assert (and (<= v6614 v6466) (<= v6614 v6613) (or (>= v6614 v6466) (>= v6614 v6613)))) ; paid to e.principal at clause Principal O
(declare-const v6619 Real) (assert (= v6619 (+ v6612 v6614)))
(declare-const v6620 Real) (assert (= v6620 (- v6579 v6619)))
(declare-const v6621 Real) (assert (and (<= v6621 v6473) (<= v6621 v6620) (or (>= v6621 v6473) (>= v6621 v6620)))) ; paid to f.principal at clause Principal O
(declare-const v6626 Real) (assert (= v6626 (+ v6619 v6621))) ; paid at clause Principal O
(declare-const v6628 Real) (assert (= v6628 (- v6476 v6626))) ; principal after clause Principal O
(declare-const v6639 Real) (assert (= v6639 (ite v147 v6628 v44_input_late_reinvestment_amount))) ; due at clause Principal P
(declare-const v6641 Real) (assert (and (<= v6641 v6639) (<= v6641 v6628) (or (>= v6641 v6639) (>= v6641 v6628)))) ; paid to reinvestment at clause Principal P
(declare-const v6642 Real) (assert (= v6642 (- v6628 v6641))) ; principal after clause Principal P
(declare-const v6653 Real) (assert (= v6653 (+ v6593 v6596)))
(declare-const v6796 Real) (assert (= v6796 (ite v148 v6642 0.0)))
(declare-const v6797 Real) (assert (and (<= v6797 v6583) (<= v6797 v6796) (or (>= v6797 v6583) (>= v6797 v6796)))) ; paid to a.principal at clause Principal Q
(declare-const v6801 Real) (assert (= v6801 (- v6796 v6797)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v6306 v6310 v6311 v6127 v6130))
(assert (pro_rata_share v6310 v6127 v6306 (+ v6127 v6130)))
(assert (pro_rata_share v6311 v6130 v6306 (+ v6127 v6130)))
(assert (shares_sum_2 v6434 v6438 v6439 v6314 v6317))
(assert (pro_rata_share v6438 v6314 v6434 (+ v6314 v6317)))
(assert (pro_rata_share v6439 v6317 v6434 (+ v6314 v6317)))
(assert (shares_sum_2 v6585 v6589 v6590 v6442 v6445))
(assert (pro_rata_share v6589 v6442 v6585 (+ v6442 v6445)))
(assert (pro_rata_share v6590 v6445 v6585 (+ v6442 v6445)))
(assert (larger_share v6310 v6127 v6306 (+ v6127 v6130) v6438 v6314 v6434 (+ v6314 v6317)))
(assert (larger_share v6438 v6314 v6434 (+ v6314 v6317) v6310 v6127 v6306 (+ v6127 v6130)))
(assert (larger_share v6311 v6130 v6306 (+ v6127 v6130) v6439 v6317 v6434 (+ v6314 v6317)))
(assert (larger_share v6439 v6317 v6434 (+ v6314 v6317) v6311 v6130 v6306 (+ v6127 v6130)))
(assert (larger_share v6310 v6127 v6306 (+ v6127 v6130) v6589 v6442 v6585 (+ v6442 v6445)))
(assert (larger_share v6589 v6442 v6585 (+ v6442 v6445) v6310 v6127 v6306 (+ v6127 v6130)))
(assert (larger_share v6311 v6130 v6306 (+ v6127 v6130) v6590 v6445 v6585 (+ v6442 v6445)))
(assert (larger_share v6590 v6445 v6585 (+ v6442 v6445) v6311 v6130 v6306 (+ v6127 v6130)))
(assert (larger_share v6438 v6314 v6434 (+ v6314 v6317) v6589 v6442 v6585 (+ v6442 v6445)))
(assert (larger_share v6589 v6442 v6585 (+ v6442 v6445) v6438 v6314 v6434 (+ v6314 v6317)))
(assert (larger_share v6439 v6317 v6434 (+ v6314 v6317) v6590 v6445 v6585 (+ v6442 v6445)))
(assert (larger_share v6590 v6445 v6585 (+ v6442 v6445) v6439 v6317 v6434 (+ v6314 v6317)))
; What is given.
(assert v12)
(assert v14)
(assert v4326)
(assert v4327)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v43_input_special_redemption_amount))
(assert (<= 0.0 v44_input_late_reinvestment_amount))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v5253))
(assert (<= 0.0 v5959))
(assert (<= v6123 v5959))
(assert (<= 0.0 v5962))
(assert (<= v6124 v5962))
(assert (<= 0.0 v6117))
(assert (<= 0.0 v6123))
(assert (<= 0.0 v6124))
(assert (<= 0.0 v6127))
(assert (<= v6310 v6127))
(assert (<= 0.0 v6130))
(assert (<= v6311 v6130))
(assert (<= 0.0 v6137))
(assert (<= 0.0 v6144))
(assert (<= 0.0 v6151))
(assert (<= 0.0 v6218))
(assert (<= 0.0 v6230))
(assert (<= 0.0 v6231))
(assert (<= 0.0 v6242))
(assert (<= 0.0 v6300))
(assert (<= 0.0 v6301))
(assert (<= 0.0 v6304))
(assert (<= 0.0 v6305))
(assert (<= 0.0 v6306))
(assert (<= 0.0 v6310))
(assert (<= 0.0 v6311))
(assert (<= 0.0 v6314))
(assert (<= v6438 v6314))
(assert (<= 0.0 v6317))
(assert (<= v6439 v6317))
(assert (<= 0.0 v6319))
(assert (<= 0.0 v6320))
(assert (<= 0.0 v6321))
(assert (<= 0.0 v6324))
(assert (<= 0.0 v6326))
(assert (<= 0.0 v6327))
(assert (<= 0.0 v6328))
(assert (<= 0.0 v6331))
(assert (<= 0.0 v6333))
(assert (<= 0.0 v6334))
(assert (<= 0.0 v6335))
(assert (<= 0.0 v6338))
(assert (<= 0.0 v6340))
(assert (<= 0.0 v6341))
(assert (<= 0.0 v6342))
(assert (<= 0.0 v6345))
(assert (<= 0.0 v6347))
(assert (<= 0.0 v6349))
(assert (<= 0.0 v6366))
(assert (<= 0.0 v6428))
(assert (<= 0.0 v6429))
(assert (<= 0.0 v6432))
(assert (<= 0.0 v6433))
(assert (<= 0.0 v6434))
(assert (<= 0.0 v6438))
(assert (<= 0.0 v6439))
(assert (<= 0.0 v6442))
(assert (<= 0.0 v6445))
(assert (<= 0.0 v6447))
(assert (<= 0.0 v6448))
(assert (<= 0.0 v6449))
(assert (<= 0.0 v6452))
(assert (<= 0.0 v6454))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v6455)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v6456)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v6459)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v6461)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v6462)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v6463)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v6466)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v6468)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v6469)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v6470)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v6473)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v6475)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v6476)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v6501)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v6503)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v6521)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v6579)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v6580)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v6583)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v6584)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v6585)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v6589)))
(declare-const goal22 Bool) (assert (= goal22 (<= v6589 v6442)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v6590)))
(declare-const goal24 Bool) (assert (= goal24 (<= v6590 v6445)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v6593)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v6596)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v6598)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v6599)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v6600)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v6605)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v6606)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v6607)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v6612)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v6613)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v6614)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v6619)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v6620)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v6621)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v6626)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v6628)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v6639)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v6641)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v6642)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v6653)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v6796)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v6797)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v6801)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
