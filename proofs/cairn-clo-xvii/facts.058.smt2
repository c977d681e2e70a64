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
(declare-const v5165 Real) ; f.current_interest still owed after clause Interest S
(declare-const v5175 Real) ; f.deferred_interest still owed after clause Interest T
(declare-const v5421 Real) ; e.principal still owed after clause Interest V
(declare-const v5428 Real) ; f.principal still owed after clause Interest V
(declare-const v5757 Real) ; b1.principal still owed after clause Principal A
(declare-const v5760 Real) ; b2.principal still owed after clause Principal A
(declare-const v5926 Real) ; paid to b1.principal at clause Principal D
(declare-const v5927 Real) ; paid to b2.principal at clause Principal D
(declare-const v5930 Real) (assert (= v5930 (- v5757 v5926))) ; b1.principal still owed after clause Principal D
(declare-const v5933 Real) (assert (= v5933 (- v5760 v5927))) ; b2.principal still owed after clause Principal D
(declare-const v6126 Real)
(declare-const v6130 Real) ; paid to b1.principal at clause Principal G
(declare-const v6131 Real) ; paid to b2.principal at clause Principal G
(declare-const v6134 Real) (assert (= v6134 (- v5930 v6130))) ; b1.principal still owed after clause Principal G
(declare-const v6137 Real) (assert (= v6137 (- v5933 v6131))) ; b2.principal still owed after clause Principal G
(declare-const v6144 Real) ; c.principal still owed after clause Principal G
(declare-const v6151 Real) ; d.principal still owed after clause Principal G
(declare-const v6216 Real) ; principal after clause Principal I
(declare-const v6240 Real)
(declare-const v6288 Real)
(declare-const v6289 Real) ; paid to a.principal at clause Principal J
(declare-const v6292 Real) ; a.principal still owed after clause Principal J
(declare-const v6293 Real)
(declare-const v6294 Real) (assert (and (<= v6294 v6240) (<= v6294 v6293) (or (>= v6294 v6240) (>= v6294 v6293))))
(declare-const v6298 Real) ; paid to b1.principal at clause Principal J
(declare-const v6299 Real) ; paid to b2.principal at clause Principal J
(declare-const v6302 Real) (assert (= v6302 (- v6134 v6298))) ; b1.principal still owed after clause Principal J
(declare-const v6305 Real) (assert (= v6305 (- v6137 v6299))) ; b2.principal still owed after clause Principal J
(declare-const v6307 Real) (assert (= v6307 (+ v6289 v6294)))
(declare-const v6308 Real) (assert (= v6308 (- v6288 v6307)))
(declare-const v6309 Real) (assert (and (<= v6309 v6144) (<= v6309 v6308) (or (>= v6309 v6144) (>= v6309 v6308)))) ; paid to c.principal at clause Principal J
(declare-const v6312 Real) (assert (= v6312 (- v6144 v6309))) ; c.principal still owed after clause Principal J
(declare-const v6314 Real) (assert (= v6314 (+ v6307 v6309)))
(declare-const v6315 Real) (assert (= v6315 (- v6288 v6314)))
(declare-const v6316 Real) (assert (and (<= v6316 v6151) (<= v6316 v6315) (or (>= v6316 v6151) (>= v6316 v6315)))) ; paid to d.principal at clause Principal J
(declare-const v6319 Real) (assert (= v6319 (- v6151 v6316))) ; d.principal still owed after clause Principal J
(declare-const v6321 Real) (assert (= v6321 (+ v6314 v6316)))
(declare-const v6322 Real) (assert (= v6322 (- v6288 v6321)))
(declare-const v6323 Real) (assert (and (<= v6323 v5421) (<= v6323 v6322) (or (>= v6323 v5421) (>= v6323 v6322)))) ; paid to e.principal at clause Principal J
(declare-const v6326 Real) (assert (= v6326 (- v5421 v6323))) ; e.principal still owed after clause Principal J
(declare-const v6328 Real) (assert (= v6328 (+ v6321 v6323))) ; paid at clause Principal J
(declare-const v6330 Real) (assert (= v6330 (- v6216 v6328))) ; principal after clause Principal J
(declare-const v6340 Real) (assert (= v6340 (+ v6292 v6302)))
(declare-const v6341 Real) (assert (= v6341 (+ v6340 v6305)))
(declare-const v6342 Real) (assert (= v6342 (+ v6341 v6312)))
(declare-const v6343 Real) (assert (= v6343 (+ v6342 v6319)))
(declare-const v6344 Real) (assert (= v6344 (+ v6343 v6326)))
(define-fun v6345 () Bool (= v6344 0.0))
(declare-const v6357 Real) (assert (= v6357 (ite v6345 v6330 0.0)))
(declare-const v6358 Real) (assert (and (<= v6358 v5165) (<= v6358 v6357) (or (>= v6358 v5165) (>= v6358 v6357)))) ; paid to f.current_interest at clause Principal K
(declare-const v6364 Real) (assert (= v6364 (- v6330 v6358))) ; principal after clause Principal K
(declare-const v6386 Real) (assert (= v6386 (ite v6345 v6364 0.0)))
(declare-const v6387 Real) (assert (and (<= v6387 v5175) (<= v6387 v6386) (or (>= v6387 v5175) (>= v6387 v6386)))) ; paid to f.deferred_interest at clause Principal L
(declare-const v6393 Real) (assert (= v6393 (- v6364 v6387))) ; principal after clause Principal L
(declare-const v6403 Real) (assert (= v6403 (+ v6344 v5428)))
(declare-const v6404 Real) (assert (= v6404 (- v6403 v1097)))
(declare-const v6405 Real) (assert (and (>= v6405 v6404) (>= v6405 0.0) (or (<= v6405 v6404) (<= v6405 0.0))))
(declare-const v6406 Real) (assert (= v6406 (ite v155 v6405 0.0))) ; par_f.cure
(declare-const v6417 Real) (assert (= v6417 (+ v6302 v6305)))
(declare-const v6475 Real) (assert (and (<= v6475 v6406) (<= v6475 v6393) (or (>= v6475 v6406) (>= v6475 v6393))))
(declare-const v6476 Real) (assert (and (<= v6476 v6292) (<= v6476 v6475) (or (>= v6476 v6292) (>= v6476 v6475)))) ; paid to a.principal at clause Principal M
(declare-const v6479 Real) (assert (= v6479 (- v6292 v6476))) ; a.principal still owed after clause Principal M
(declare-const v6480 Real) (assert (= v6480 (- v6475 v6476)))
(declare-const v6481 Real) (assert (and (<= v6481 v6417) (<= v6481 v6480) (or (>= v6481 v6417) (>= v6481 v6480))))
(declare-const v6485 Real) ; paid to b1.principal at clause Principal M
(declare-const v6486 Real) ; paid to b2.principal at clause Principal M
(declare-const v6489 Real) (assert (= v6489 (- v6302 v6485))) ; b1.principal still owed after clause Principal M
(declare-const v6492 Real) (assert (= v6492 (- v6305 v6486))) ; b2.principal still owed after clause Principal M
(declare-const v6494 Real) (assert (= v6494 (+ v6476 v6481)))
(declare-const v6495 Real) (assert (= v6495 (- v6475 v6494)))
(declare-const v6496 Real) (assert (and (<= v6496 v6312) (<= v6496 v6495) (or (>= v6496 v6312) (>= v6496 v6495)))) ; paid to c.principal at clause Principal M
(declare-const v6499 Real) (assert (= v6499 (- v6312 v6496))) ; c.principal still owed after clause Principal M
(declare-const v6501 Real) (assert (= v6501 (+ v6494 v6496)))
(declare-const v6502 Real) (assert (= v6502 (- v6475 v6501)))
(declare-const v6503 Real) (assert (and (<= v6503 v6319) (<= v6503 v6502) (or (>= v6503 v6319) (>= v6503 v6502)))) ; paid to d.principal at clause Principal M
(declare-const v6506 Real) (assert (= v6506 (- v6319 v6503))) ; d.principal still owed after clause Principal M
(declare-const v6508 Real) (assert (= v6508 (+ v6501 v6503)))
(declare-const v6509 Real) (assert (= v6509 (- v6475 v6508)))
(declare-const v6510 Real) (assert (and (<= v6510 v6326) (<= v6510 v6509) (or (>= v6510 v6326) (>= v6510 v6509)))) ; paid to e.principal at clause Principal M
(declare-const v6513 Real) (assert (= v6513 (- v6326 v6510))) ; e.principal still owed after clause Principal M
(declare-const v6515 Real) (assert (= v6515 (+ v6508 v6510)))
(declare-const v6516 Real) (assert (= v6516 (- v6475 v6515)))
(declare-const v6517 Real) (assert (and (<= v6517 v5428) (<= v6517 v6516) (or (>= v6517 v5428) (>= v6517 v6516)))) ; paid to f.principal at clause Principal M
(declare-const v6520 Real) (assert (= v6520 (- v5428 v6517))) ; f.principal still owed after clause Principal M
(declare-const v6522 Real) (assert (= v6522 (+ v6515 v6517))) ; paid at clause Principal M
(declare-const v6524 Real) (assert (= v6524 (- v6393 v6522))) ; principal after clause Principal M
(declare-const v6541 Real) (assert (= v6541 (+ v6489 v6492)))
(declare-const v6603 Real) (assert (= v6603 (ite v53_input_ratings_unconfirmed v6524 0.0)))
(declare-const v6604 Real) (assert (and (<= v6604 v6479) (<= v6604 v6603) (or (>= v6604 v6479) (>= v6604 v6603)))) ; paid to a.principal at clause Principal N
(declare-const v6607 Real) (assert (= v6607 (- v6479 v6604))) ; a.principal still owed after clause Principal N
(declare-const v6608 Real) (assert (= v6608 (- v6603 v6604)))
(declare-const v6609 Real) (assert (and (<= v6609 v6541) (<= v6609 v6608) (or (>= v6609 v6541) (>= v6609 v6608))))
(declare-const v6613 Real) ; paid to b1.principal at clause Principal N
(declare-const v6614 Real) ; paid to b2.principal at clause Principal N
(declare-const v6617 Real) (assert (= v6617 (- v6489 v6613))) ; b1.principal still owed after clause Principal N
(declare-const v6620 Real) (assert (= v6620 (- v6492 v6614))) ; b2.principal still owed after clause Principal N
(declare-const v6622 Real) (assert (= v6622 (+ v6604 v6609)))
(declare-const v6623 Real) (assert (= v6623 (- v6603 v6622)))
(declare-const v6624 Real) (assert (and (<= v6624 v6499) (<= v6624 v6623) (or (>= v6624 v6499) (>= v6624 v6623)))) ; paid to c.principal at clause Principal N
(declare-const v6627 Real) (assert (= v6627 (- v6499 v6624))) ; c.principal still owed after clause Principal N
(declare-const v6629 Real) (assert (= v6629 (+ v6622 v6624)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v6126 v6130 v6131 v5930 v5933))
(assert (pro_rata_share v6130 v5930 v6126 (+ v5930 v5933)))
(assert (pro_rata_share v6131 v5933 v6126 (+ v5930 v5933)))
(assert (shares_sum_2 v6294 v6298 v6299 v6134 v6137))
(assert (pro_rata_share v6298 v6134 v6294 (+ v6134 v6137)))
(assert (pro_rata_share v6299 v6137 v6294 (+ v6134 v6137)))
(assert (shares_sum_2 v6481 v6485 v6486 v6302 v6305))
(assert (pro_rata_share v6485 v6302 v6481 (+ v6302 v6305)))
(assert (pro_rata_share v6486 v6305 v6481 (+ v6302 v6305)))
(assert (shares_sum_2 v6609 v6613 v6614 v6489 v6492))
(assert (pro_rata_share v6613 v6489 v6609 (+ v6489 v6492)))
(assert (pro_rata_share v6614 v6492 v6609 (+ v6489 v6492)))
(assert (larger_share v6130 v5930 v6126 (+ v5930 v5933) v6298 v6134 v6294 (+ v6134 v6137)))
(assert (larger_share v6298 v6134 v6294 (+ v6134 v6137) v6130 v5930 v6126 (+ v5930 v5933)))
(assert (larger_share v6131 v5933 v6126 (+ v5930 v5933) v6299 v6137 v6294 (+ v6134 v6137)))
(assert (larger_share v6299 v6137 v6294 (+ v6134 v6137) v6131 v5933 v6126 (+ v5930 v5933)))
(assert (larger_share v6130 v5930 v6126 (+ v5930 v5933) v6485 v6302 v6481 (+ v6302 v6305)))
(assert (larger_share v6485 v6302 v6481 (+ v6302 v6305) v6130 v5930 v6126 (+ v5930 v5933)))
(assert (larger_share v6131 v5933 v6126 (+ v5930 v5933) v6486 v6305 v6481 (+ v6302 v6305)))
(assert (larger_share v6486 v6305 v6481 (+ v6302 v6305) v6131 v5933 v6126 (+ v5930 v5933)))
(assert (larger_share v6130 v5930 v6126 (+ v5930 v5933) v6613 v6489 v6609 (+ v6489 v6492)))
(assert (larger_share v6613 v6489 v6609 (+ v6489 v6492) v6130 v5930 v6126 (+ v5930 v5933)))
(assert (larger_share v6131 v5933 v6126 (+ v5930 v5933) v6614 v6492 v6609 (+ v6489 v6492)))
(assert (larger_share v6614 v6492 v6609 (+ v6489 v6492) v6131 v5933 v6126 (+ v5930 v5933)))
(assert (larger_share v6298 v6134 v6294 (+ v6134 v6137) v6485 v6302 v6481 (+ v6302 v6305)))
(assert (larger_share v6485 v6302 v6481 (+ v6302 v6305) v6298 v6134 v6294 (+ v6134 v6137)))
(assert (larger_share v6299 v6137 v6294 (+ v6134 v6137) v6486 v6305 v6481 (+ v6302 v6305)))
(assert (larger_share v6486 v6305 v6481 (+ v6302 v6305) v6299 v6137 v6294 (+ v6134 v6137)))
(assert (larger_share v6298 v6134 v6294 (+ v6134 v6137) v6613 v6489 v6609 (+ v6489 v6492)))
(assert (larger_share v6613 v6489 v6609 (+ v6489 v6492) v6298 v6134 v6294 (+ v6134 v6137)))
(assert (larger_share v6299 v6137 v6294 (+ v6134 v6137) v6614 v6492 v6609 (+ v6489 v6492)))
(assert (larger_share v6614 v6492 v6609 (+ v6489 v6492) v6299 v6137 v6294 (+ v6134 v6137)))
(assert (larger_share v6485 v6302 v6481 (+ v6302 v6305) v6613 v6489 v6609 (+ v6489 v6492)))
(assert (larger_share v6613 v6489 v6609 (+ v6489 v6492) v6485 v6302 v6481 (+ v6302 v6305)))
(assert (larger_share v6486 v6305 v6481 (+ v6302 v6305) v6614 v6492 v6609 (+ v6489 v6492)))
(assert (larger_share v6614 v6492 v6609 (+ v6489 v6492) v6486 v6305 v6481 (+ v6302 v6305)))
; What is given.
(assert v12)
(assert v14)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v5165))
(assert (<= 0.0 v5175))
(assert (<= 0.0 v5421))
(assert (<= 0.0 v5428))
(assert (<= 0.0 v5757))
(assert (<= v5926 v5757))
(assert (<= 0.0 v5760))
(assert (<= v5927 v5760))
(assert (<= 0.0 v5926))
(assert (<= 0.0 v5927))
(assert (<= 0.0 v5930))
(assert (<= v6130 v5930))
(assert (<= 0.0 v5933))
(assert (<= v6131 v5933))
(assert (<= 0.0 v6126))
(assert (<= 0.0 v6130))
(assert (<= 0.0 v6131))
(assert (<= 0.0 v6134))
(assert (<= v6298 v6134))
(assert (<= 0.0 v6137))
(assert (<= v6299 v6137))
(assert (<= 0.0 v6144))
(assert (<= 0.0 v6151))
(assert (<= 0.0 v6216))
(assert (<= 0.0 v6240))
(assert (<= 0.0 v6288))
(assert (<= 0.0 v6289))
(assert (<= 0.0 v6292))
(assert (<= 0.0 v6293))
(assert (<= 0.0 v6294))
(assert (<= 0.0 v6298))
(assert (<= 0.0 v6299))
(assert (<= 0.0 v6302))
(assert (<= 0.0 v6305))
(assert (<= 0.0 v6307))
(assert (<= 0.0 v6308))
(assert (<= 0.0 v6309))
(assert (<= 0.0 v6312))
(assert (<= 0.0 v6314))
(assert (<= 0.0 v6315))
(assert (<= 0.0 v6316))
(assert (<= 0.0 v6319))
(assert (<= 0.0 v6321))
(assert (<= 0.0 v6322))
(assert (<= 0.0 v6323))
(assert (<= 0.0 v6326))
(assert (<= 0.0 v6328))
(assert (<= 0.0 v6330))
(assert (<= 0.0 v6340))
(assert (<= 0.0 v6341))
(assert (<= 0.0 v6342))
(assert (<= 0.0 v6343))
(assert (<= 0.0 v6344))
(assert (<= 0.0 v6357))
(assert (<= 0.0 v6358))
(assert (<= 0.0 v6364))
(assert (<= 0.0 v6386))
(assert (<= 0.0 v6387))
(assert (<= 0.0 v6393))
(assert (<= 0.0 v6403))
(assert (<= 0.0 v6405))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v6406)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v6417)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v6475)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v6476)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v6479)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v6480)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v6481)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v6485)))
(declare-const goal8 Bool) (assert (= goal8 (<= v6485 v6302)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v6486)))
(declare-const goal10 Bool) (assert (= goal10 (<= v6486 v6305)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v6489)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v6492)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v6494)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v6495)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v6496)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v6499)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v6501)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v6502)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v6503)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v6506)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v6508)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v6509)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v6510)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v6513)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v6515)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v6516)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v6517)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v6520)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v6522)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v6524)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v6541)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v6603)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v6604)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v6607)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v6608)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v6609)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v6613)))
(declare-const goal38 Bool) (assert (= goal38 (<= v6613 v6489)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v6614)))
(declare-const goal40 Bool) (assert (= goal40 (<= v6614 v6492)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v6617)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v6620)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v6622)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v6623)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v6624)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v6627)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v6629)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
