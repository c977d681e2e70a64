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
(define-fun v4501 () Bool (<= 0.0 v43_input_special_redemption_amount))
(define-fun v4502 () Bool (<= 0.0 v44_input_late_reinvestment_amount))
(declare-const v5428 Real) ; f.principal still owed after clause Interest V
(declare-const v6134 Real) ; b1.principal still owed after clause Principal G
(declare-const v6137 Real) ; b2.principal still owed after clause Principal G
(declare-const v6292 Real) ; a.principal still owed after clause Principal J
(declare-const v6298 Real) ; paid to b1.principal at clause Principal J
(declare-const v6299 Real) ; paid to b2.principal at clause Principal J
(declare-const v6302 Real) (assert (= v6302 (- v6134 v6298))) ; b1.principal still owed after clause Principal J
(declare-const v6305 Real) (assert (= v6305 (- v6137 v6299))) ; b2.principal still owed after clause Principal J
(declare-const v6312 Real) ; c.principal still owed after clause Principal J
(declare-const v6319 Real) ; d.principal still owed after clause Principal J
(declare-const v6326 Real) ; e.principal still owed after clause Principal J
(declare-const v6393 Real) ; principal after clause Principal L
(declare-const v6405 Real)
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
(declare-const v6630 Real) (assert (= v6630 (- v6603 v6629)))
(declare-const v6631 Real) (assert (and (<= v6631 v6506) (<= v6631 v6630) (or (>= v6631 v6506) (>= v6631 v6630)))) ; paid to d.principal at clause Principal N
(declare-const v6634 Real) (assert (= v6634 (- v6506 v6631))) ; d.principal still owed after clause Principal N
(declare-const v6636 Real) (assert (= v6636 (+ v6629 v6631)))
(declare-const v6637 Real) (assert (= v6637 (- v6603 v6636)))
(declare-const v6638 Real) (assert (and (<= v6638 v6513) (<= v6638 v6637) (or (>= v6638 v6513) (>= v6638 v6637)))) ; paid to e.principal at clause Principal N
(declare-const v6641 Real) (assert (= v6641 (- v6513 v6638))) ; e.principal still owed after clause Principal N
(declare-const v6643 Real) (assert (= v6643 (+ v6636 v6638)))
(declare-const v6644 Real) (assert (= v6644 (- v6603 v6643)))
(declare-const v6645 Real) (assert (and (<= v6645 v6520) (<= v6645 v6644) (or (>= v6645 v6520) (>= v6645 v6644)))) ; paid to f.principal at clause Principal N
(declare-const v6648 Real) (assert (= v6648 (- v6520 v6645))) ; f.principal still owed after clause Principal N
(declare-const v6650 Real) (assert (= v6650 (+ v6643 v6645))) ; paid at clause Principal N
(declare-const v6651 Real) (assert (= v6651 (- v6524 v6650))) ; principal after clause Principal N
(declare-const v6676 Real) (assert (= v6676 (ite v53_input_ratings_unconfirmed v6613 0.0)))
(declare-const v6678 Real) (assert (= v6678 (ite v53_input_ratings_unconfirmed v6614 0.0)))
(declare-const v6696 Real) (assert (= v6696 (+ v6617 v6620)))
(declare-const v6754 Real) (assert (and (<= v6754 v43_input_special_redemption_amount) (<= v6754 v6651) (or (>= v6754 v43_input_special_redemption_amount) (>= v6754 v6651))))
(declare-const v6755 Real) (assert (and (<= v6755 v6607) (<= v6755 v6754) (or (>= v6755 v6607) (>= v6755 v6754)))) ; paid to a.principal at clause Principal O
(declare-const v6758 Real) (assert (= v6758 (- v6607 v6755))) ; a.principal still owed after clause Principal O
(declare-const v6759 Real) (assert (= v6759 (- v6754 v6755)))
(declare-const v6760 Real) (assert (and (<= v6760 v6696) (<= v6760 v6759) (or (>= v6760 v6696) (>= v6760 v6759))))
(declare-const v6764 Real) ; paid to b1.principal at clause Principal O
(declare-const v6765 Real) ; paid to b2.principal at clause Principal O
(declare-const v6768 Real) (assert (= v6768 (- v6617 v6764))) ; b1.principal still owed after clause Principal O
(declare-const v6771 Real) (assert (= v6771 (- v6620 v6765))) ; b2.principal still owed after clause Principal O
(declare-const v6773 Real) (assert (= v6773 (+ v6755 v6760)))
(declare-const v6774 Real) (assert (= v6774 (- v6754 v6773)))
(declare-const v6775 Real) (assert (and (<= v6775 v6627) (<= v6775 v6774) (or (>= v6775 v6627) (>= v6775 v6774)))) ; paid to c.principal at clause Principal O
(declare-const v6780 Real) (assert (= v6780 (+ v6773 v6775)))
(declare-const v6781 Real) (assert (= v6781 (- v6754 v6780)))
(declare-const v6782 Real) (assert (and (<= v6782 v6634) (<= v6782 v6781) (or (>= v6782 v6634) (>= v6782 v6781)))) ; paid to d.principal at clause Principal O
(declare-const v6787 Real) (assert (= v6787 (+ v6780 v6782)))
(declare-const v6788 Real) (assert (= v6788 (- v6754 v6787)))
(declare-const v6789 Real) (assert (and (<= v6789 v6641) (<= v6789 v6788) (or (>= v6789 v6641) (>= v6789 v6788)))) ; paid to e.principal at clause Principal O
(declare-const v6794 Real) (assert (= v6794 (+ v6787 v6789)))
(declare-const v6795 Real) (assert (= v6795 (- v6754 v6794)))
(declare-const v6796 Real) (assert (and (<= v6796 v6648) (<= v6796 v6795) (or (>= v6796 v6648) (>= v6796 v6795)))) ; paid to f.principal at clause Principal O
(declare-const v6801 Real) (assert (= v6801 (+ v6794 v6796))) ; paid at clause Principal O
(declare-const v6803 Real) (assert (= v6803 (- v6651 v6801))) ; principal after clause Principal O
(declare-const v6814 Real) (assert (= v6814 (ite v147 v6803 v44_input_late_reinvestment_amount))) ; due at clause Principal P
(declare-const v6816 Real) (assert (and (<= v6816 v6814) (<= v6816 v6803) (or (>= v6816 v6814) (>= v6816 v6803)))) ; paid to reinvestment at clause Principal P
(declare-const v6817 Real) (assert (= v6817 (- v6803 v6816))) ; principal after clause Principal P
(declare-const v6828 Real) (assert (= v6828 (+ v6768 v6771)))
(declare-const v6971 Real) (assert (= v6971 (ite v148 v6817 0.0)))
(declare-const v6972 Real) (assert (and (<= v6972 v6758) (<= v6972 v6971) (or (>= v6972 v6758) (>= v6972 v6971)))) ; paid to a.principal at clause Principal Q
(declare-const v6976 Real) (assert (= v6976 (- v6971 v6972)))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v6481 v6485 v6486 v6302 v6305))
(assert (pro_rata_share v6485 v6302 v6481 (+ v6302 v6305)))
(assert (pro_rata_share v6486 v6305 v6481 (+ v6302 v6305)))
(assert (shares_sum_2 v6609 v6613 v6614 v6489 v6492))
(assert (pro_rata_share v6613 v6489 v6609 (+ v6489 v6492)))
(assert (pro_rata_share v6614 v6492 v6609 (+ v6489 v6492)))
(assert (shares_sum_2 v6760 v6764 v6765 v6617 v6620))
(assert (pro_rata_share v6764 v6617 v6760 (+ v6617 v6620)))
(assert (pro_rata_share v6765 v6620 v6760 (+ v6617 v6620)))
(assert (larger_share v6485 v6302 v6481 (+ v6302 v6305) v6613 v6489 v6609 (+ v6489 v6492)))
(assert (larger_share v6613 v6489 v6609 (+ v6489 v6492) v6485 v6302 v6481 (+ v6302 v6305)))
(assert (larger_share v6486 v6305 v6481 (+ v6302 v6305) v6614 v6492 v6609 (+ v6489 v6492)))
(assert (larger_share v6614 v6492 v6609 (+ v6489 v6492) v6486 v6305 v6481 (+ v6302 v6305)))
(assert (larger_share v6485 v6302 v6481 (+ v6302 v6305) v6764 v6617 v6760 (+ v6617 v6620)))
(assert (larger_share v6764 v6617 v6760 (+ v6617 v6620) v6485 v6302 v6481 (+ v6302 v6305)))
(assert (larger_share v6486 v6305 v6481 (+ v6302 v6305) v6765 v6620 v6760 (+ v6617 v6620)))
(assert (larger_share v6765 v6620 v6760 (+ v6617 v6620) v6486 v6305 v6481 (+ v6302 v6305)))
(assert (larger_share v6613 v6489 v6609 (+ v6489 v6492) v6764 v6617 v6760 (+ v6617 v6620)))
(assert (larger_share v6764 v6617 v6760 (+ v6617 v6620) v6613 v6489 v6609 (+ v6489 v6492)))
(assert (larger_share v6614 v6492 v6609 (+ v6489 v6492) v6765 v6620 v6760 (+ v6617 v6620)))
(assert (larger_share v6765 v6620 v6760 (+ v6617 v6620) v6614 v6492 v6609 (+ v6489 v6492)))
; What is given.
(assert v12)
(assert v14)
(assert v4501)
(assert v4502)
(assert (<= 0.0 v10_calendar_scheduled_date))
(assert (<= 0.0 v43_input_special_redemption_amount))
(assert (<= 0.0 v44_input_late_reinvestment_amount))
(assert (<= 0.0 v150))
(assert (<= 0.0 v151))
(assert (<= 0.0 v5428))
(assert (<= 0.0 v6134))
(assert (<= v6298 v6134))
(assert (<= 0.0 v6137))
(assert (<= v6299 v6137))
(assert (<= 0.0 v6292))
(assert (<= 0.0 v6298))
(assert (<= 0.0 v6299))
(assert (<= 0.0 v6302))
(assert (<= v6485 v6302))
(assert (<= 0.0 v6305))
(assert (<= v6486 v6305))
(assert (<= 0.0 v6312))
(assert (<= 0.0 v6319))
(assert (<= 0.0 v6326))
(assert (<= 0.0 v6393))
(assert (<= 0.0 v6405))
(assert (<= 0.0 v6406))
(assert (<= 0.0 v6417))
(assert (<= 0.0 v6475))
(assert (<= 0.0 v6476))
(assert (<= 0.0 v6479))
(assert (<= 0.0 v6480))
(assert (<= 0.0 v6481))
(assert (<= 0.0 v6485))
(assert (<= 0.0 v6486))
(assert (<= 0.0 v6489))
(assert (<= v6613 v6489))
(assert (<= 0.0 v6492))
(assert (<= v6614 v6492))
(assert (<= 0.0 v6494))
(assert (<= 0.0 v6495))
(assert (<= 0.0 v6496))
(assert (<= 0.0 v6499))
(assert (<= 0.0 v6501))
(assert (<= 0.0 v6502))
(assert (<= 0.0 v6503))
(assert (<= 0.0 v6506))
(assert (<= 0.0 v6508))
(assert (<= 0.0 v6509))
(assert (<= 0.0 v6510))
(assert (<= 0.0 v6513))
(assert (<= 0.0 v6515))
(assert (<= 0.0 v6516))
(assert (<= 0.0 v6517))
(assert (<= 0.0 v6520))
(assert (<= 0.0 v6522))
(assert (<= 0.0 v6524))
(assert (<= 0.0 v6541))
(assert (<= 0.0 v6603))
(assert (<= 0.0 v6604))
(assert (<= 0.0 v6607))
(assert (<= 0.0 v6608))
(assert (<= 0.0 v6609))
(assert (<= 0.0 v6613))
(assert (<= 0.0 v6614))
(assert (<= 0.0 v6617))
(assert (<= 0.0 v6620))
(assert (<= 0.0 v6622))
(assert (<= 0.0 v6623))
(assert (<= 0.0 v6624))
(assert (<= 0.0 v6627))
(assert (<= 0.0 v6629))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v6630)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v6631)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v6634)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v6636)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v6637)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v6638)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v6641)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v6643)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v6644)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v6645)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v6648)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v6650)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v6651)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v6676)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v6678)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v6696)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v6754)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v6755)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v6758)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v6759)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v6760)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v6764)))
(declare-const goal22 Bool) (assert (= goal22 (<= v6764 v6617)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v6765)))
(declare-const goal24 Bool) (assert (= goal24 (<= v6765 v6620)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v6768)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v6771)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v6773)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v6774)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v6775)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v6780)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v6781)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v6782)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v6787)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v6788)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v6789)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v6794)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v6795)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v6796)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v6801)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v6803)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v6814)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v6816)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v6817)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v6828)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v6971)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v6972)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v6976)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
