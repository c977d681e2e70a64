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
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (e4 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real) (m4 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3 e4) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3) (<= 0.0 e4 m4))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))) (<= 0.0 r4 m4) (<= (- e4 (/ 1.0 100.0)) r4 (+ e4 (/ 1.0 100.0))))))
; With more cash, a share rises; with more cash or smaller claims, what is left unpaid falls.
(define-fun larger_share ((s Real) (c Real) (a Real) (t Real) (s2 Real) (c2 Real) (a2 Real) (t2 Real)) Bool (and
  (=> (and (= c c2) (= t t2) (= a a2)) (= s s2))
  (=> (and (= c c2) (= t t2) (<= 0.0 c) (<= 0.0 t) (<= a a2)) (<= s s2))
  (=> (and (<= 0.0 c2 c t) (<= c2 t2 t) (<= 0.0 a t) (<= 0.0 a2 t2) (or (<= a a2) (= a2 t2))) (<= (- c2 s2) (- c s)))))
; The values.
(declare-const v38_input_enforcement_proceeds Real)
(declare-const v47_input_acceleration_notice Bool)
(declare-const v48_input_defaults_cured Bool)
(declare-const v94_state_accelerated Bool)
(define-fun v96 () Bool (not v48_input_defaults_cured))
(define-fun v97 () Bool (and v47_input_acceleration_notice v96))
(define-fun v100 () Bool (and v94_state_accelerated v96))
(define-fun v101 () Bool (or v97 v100)) ; accelerated
(declare-const v129 Real) ; servicer.due
(declare-const v154 Real) ; a1.interest.due
(declare-const v160 Real) ; a2.interest.due
(declare-const v166 Real) ; a3.interest.due
(declare-const v172 Real) ; a4.interest.due
(declare-const v178 Real) ; b.interest.due
(declare-const v184 Real) ; c.interest.due
(declare-const v190 Real) ; d.interest.due
(declare-const v192 Real) ; due at clause (1)
(declare-const v193 Real) (assert (and (<= v193 v192) (<= v193 v38_input_enforcement_proceeds) (or (>= v193 v192) (>= v193 v38_input_enforcement_proceeds)))) ; paid at clause (1)
(declare-const v268 Real) (assert (= v268 (- v192 v193)))
(declare-const v292 Real) ; available after clause paragraph 1
(declare-const v294 Real) (assert (and (<= v294 v129) (<= v294 v292) (or (>= v294 v129) (>= v294 v292)))) ; paid to servicer at clause 1
(declare-const v295 Real) (assert (= v295 (- v129 v294))) ; servicer still owed after clause 1
(declare-const v296 Real) ; available after clause 1
(define-fun v297 () Bool (<= 0.0 v296))
(define-fun v298 () Bool (<= 0.0 v294))
(declare-const v300 Real)
(declare-const v303 Real)
(declare-const v304 Real) (assert (and (<= v304 v303) (<= v304 v300) (or (>= v304 v303) (>= v304 v300)))) ; due at clause 2
(declare-const v332 Real) (assert (and (<= v332 v300) (<= v332 v296) (or (>= v332 v300) (>= v332 v296))))
(declare-const v333 Real) (assert (and (<= v333 v303) (<= v333 v332) (or (>= v333 v303) (>= v333 v332)))) ; paid at clause 2
(declare-const v361 Real) ; available after clause 2
(define-fun v363 () Bool (<= 0.0 v361))
(declare-const v364 Real) (assert (= v364 (- v304 v333)))
(declare-const v369 Real) ; class_a_interest_amount
(define-fun v370 () Bool (<= 0.0 v369))
(declare-const v371 Real) (assert (and (<= v371 v369) (<= v371 v361) (or (>= v371 v369) (>= v371 v361)))) ; paid to note_account at clause 3
(declare-const v372 Real) ; available after clause 3
(define-fun v374 () Bool (<= 0.0 v372))
(declare-const v375 Real) (assert (= v375 (- v369 v371)))
(define-fun v376 () Bool (<= 0.0 v371))
(declare-const v382 Real) ; first_amount
(define-fun v383 () Bool (<= 0.0 v382))
(declare-const v385 Real) (assert (and (<= v385 v382) (<= v385 v372) (or (>= v385 v382) (>= v385 v372)))) ; paid to note_account at clause 4
(declare-const v387 Real) ; available after clause 4
(define-fun v389 () Bool (<= 0.0 v387))
(declare-const v390 Real) (assert (= v390 (- v382 v385)))
(define-fun v391 () Bool (<= 0.0 v385))
(define-fun v392 () Bool (<= 0.0 v178))
(declare-const v394 Real) (assert (and (<= v394 v178) (<= v394 v387) (or (>= v394 v178) (>= v394 v387)))) ; paid to note_account at clause 5
(declare-const v396 Real) ; available after clause 5
(define-fun v398 () Bool (<= 0.0 v396))
(declare-const v399 Real) (assert (= v399 (- v178 v394)))
(define-fun v400 () Bool (<= 0.0 v394))
(declare-const v405 Real) ; second_amount
(define-fun v406 () Bool (<= 0.0 v405))
(declare-const v408 Real) (assert (and (<= v408 v405) (<= v408 v396) (or (>= v408 v405) (>= v408 v396)))) ; paid to note_account at clause 6
(declare-const v410 Real) ; available after clause 6
(define-fun v412 () Bool (<= 0.0 v410))
(declare-const v413 Real) (assert (= v413 (- v405 v408)))
(define-fun v414 () Bool (<= 0.0 v408))
(define-fun v415 () Bool (<= 0.0 v184))
(declare-const v417 Real) (assert (and (<= v417 v184) (<= v417 v410) (or (>= v417 v184) (>= v417 v410)))) ; paid to note_account at clause 7
(declare-const v419 Real) ; available after clause 7
(define-fun v421 () Bool (<= 0.0 v419))
(declare-const v422 Real) (assert (= v422 (- v184 v417)))
(define-fun v423 () Bool (<= 0.0 v417))
(declare-const v429 Real) ; third_amount
(define-fun v430 () Bool (<= 0.0 v429))
(declare-const v432 Real) (assert (and (<= v432 v429) (<= v432 v419) (or (>= v432 v429) (>= v432 v419)))) ; paid to note_account at clause 8
(declare-const v434 Real) ; available after clause 8
(define-fun v436 () Bool (<= 0.0 v434))
(declare-const v437 Real) (assert (= v437 (- v429 v432)))
(define-fun v438 () Bool (<= 0.0 v432))
(define-fun v439 () Bool (<= 0.0 v190))
(declare-const v441 Real) (assert (and (<= v441 v190) (<= v441 v434) (or (>= v441 v190) (>= v441 v434)))) ; paid to note_account at clause 9
(declare-const v443 Real) ; available after clause 9
(define-fun v445 () Bool (<= 0.0 v443))
(declare-const v446 Real) (assert (= v446 (- v190 v441)))
(define-fun v447 () Bool (<= 0.0 v441))
(declare-const v453 Real) ; fourth_amount
(define-fun v454 () Bool (<= 0.0 v453))
(declare-const v456 Real) (assert (and (<= v456 v453) (<= v456 v443) (or (>= v456 v453) (>= v456 v443)))) ; paid to note_account at clause 10
(declare-const v458 Real) ; available after clause 10
(define-fun v460 () Bool (<= 0.0 v458))
(declare-const v461 Real) (assert (= v461 (- v453 v456)))
(define-fun v462 () Bool (<= 0.0 v456))
(declare-const v467 Real) ; due at clause 11
(declare-const v468 Real) (assert (and (<= v468 v467) (<= v468 v458) (or (>= v468 v467) (>= v468 v458)))) ; paid to reserve at clause 11
(declare-const v469 Real) ; available after clause 11
(define-fun v471 () Bool (<= 0.0 v469))
(declare-const v472 Real) (assert (= v472 (- v467 v468)))
(define-fun v473 () Bool (<= 0.0 v468))
(declare-const v486 Real) ; regular_amount
(define-fun v487 () Bool (<= 0.0 v486))
(declare-const v489 Real) (assert (and (<= v489 v486) (<= v489 v469) (or (>= v489 v486) (>= v489 v469)))) ; paid to note_account at clause 12
(declare-const v494 Real) (assert (= v494 (- v486 v489)))
(define-fun v495 () Bool (<= 0.0 v489))
(declare-const v499 Real) ; transition_costs still owed after clause 13
(declare-const v500 Real) ; available after clause 13
(define-fun v502 () Bool (<= 0.0 v500))
(declare-const v512 Real) ; due at clause 14
(declare-const v513 Real) (assert (and (<= v513 v512) (<= v513 v500) (or (>= v513 v512) (>= v513 v500)))) ; paid at clause 14
(declare-const v665 Real) ; owner_trustee still owed after clause 14
(declare-const v667 Real) ; indenture_trustee still owed after clause 14
(declare-const v669 Real) ; review_costs still owed after clause 14
(declare-const v671 Real) ; administrator still owed after clause 14
(declare-const v673 Real) ; asset_reviewer still owed after clause 14
(declare-const v674 Real) ; available after clause 14
(define-fun v676 () Bool (<= 0.0 v674))
(declare-const v677 Real) (assert (= v677 (- v512 v513)))
(define-fun v684 () Bool (not v101))
(declare-const v685 Real) ; due at clause Rights Upon Event of Default, paragraph 8
(define-fun v686 () Bool (<= 0.0 v685))
(declare-const v688 Real) (assert (and (<= v688 v685) (<= v688 v674) (or (>= v688 v685) (>= v688 v674)))) ; paid to note_account at clause Rights Upon Event of Default, paragraph 8
(declare-const v689 Real) ; note_account after clause Rights Upon Event of Default, paragraph 8
(declare-const v693 Real) (assert (= v693 (- v685 v688)))
(define-fun v694 () Bool (<= 0.0 v688))
(define-fun v696 () Bool (not v684))
(define-fun v697 () Bool (or v696 v376))
(declare-const v842 Real) ; paid at clause Payments of Interest, paragraph 3
(declare-const v848 Real)
(declare-const v849 Real)
(declare-const v850 Real)
(declare-const v851 Real)
(declare-const v945 Real) ; paid to a1.interest at clause Payments of Interest, paragraph 3
(declare-const v946 Real) ; paid to a2.interest at clause Payments of Interest, paragraph 3
(declare-const v947 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 3
(declare-const v948 Real) ; paid to a4.interest at clause Payments of Interest, paragraph 3
(declare-const v951 Real) (assert (= v951 (- v154 v945))) ; a1.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v956 Real) (assert (= v956 (- v160 v946))) ; a2.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v961 Real) (assert (= v961 (- v166 v947))) ; a3.interest still owed after clause Payments of Interest, paragraph 3
(declare-const v966 Real) (assert (= v966 (- v172 v948))) ; a4.interest still owed after clause Payments of Interest, paragraph 3
(define-fun v973 () Bool (<= 0.0 v945))
(define-fun v974 () Bool (or v696 v973))
(define-fun v975 () Bool (<= 0.0 v946))
(define-fun v976 () Bool (or v696 v975))
(define-fun v977 () Bool (<= 0.0 v947))
(define-fun v978 () Bool (or v696 v977))
(define-fun v979 () Bool (<= 0.0 v948))
(define-fun v980 () Bool (or v696 v979))
(define-fun v992 () Bool (or v696 v400))
(declare-const v1003 Real)
(declare-const v1004 Real) (assert (and (<= v1004 v178) (<= v1004 v1003) (or (>= v1004 v178) (>= v1004 v1003)))) ; paid to b.interest at clause Payments of Interest, paragraph 3
(declare-const v1007 Real) (assert (= v1007 (- v178 v1004))) ; b.interest still owed after clause Payments of Interest, paragraph 3
(define-fun v1015 () Bool (<= 0.0 v1004))
(define-fun v1016 () Bool (or v696 v1015))
(define-fun v1020 () Bool (or v696 v423))
(declare-const v1031 Real)
(declare-const v1032 Real) (assert (and (<= v1032 v184) (<= v1032 v1031) (or (>= v1032 v184) (>= v1032 v1031)))) ; paid to c.interest at clause Payments of Interest, paragraph 3
(declare-const v1035 Real) (assert (= v1035 (- v184 v1032))) ; c.interest still owed after clause Payments of Interest, paragraph 3
(define-fun v1043 () Bool (<= 0.0 v1032))
(define-fun v1044 () Bool (or v696 v1043))
(define-fun v1048 () Bool (or v696 v447))
(declare-const v1059 Real)
(declare-const v1060 Real) (assert (and (<= v1060 v190) (<= v1060 v1059) (or (>= v1060 v190) (>= v1060 v1059)))) ; paid to d.interest at clause Payments of Interest, paragraph 3
(declare-const v1063 Real) (assert (= v1063 (- v190 v1060))) ; d.interest still owed after clause Payments of Interest, paragraph 3
(define-fun v1071 () Bool (<= 0.0 v1060))
(define-fun v1072 () Bool (or v696 v1071))
(declare-const v1077 Real) ; paid to a1.principal at clause Payments of Principal (first)
(define-fun v1084 () Bool (<= 0.0 v1077))
(define-fun v1085 () Bool (or v696 v1084))
(declare-const v1090 Real) ; paid to a2.principal at clause Payments of Principal (second)
(define-fun v1097 () Bool (<= 0.0 v1090))
(define-fun v1098 () Bool (or v696 v1097))
(declare-const v1103 Real) ; paid to a3.principal at clause Payments of Principal (third)
(define-fun v1110 () Bool (<= 0.0 v1103))
(define-fun v1111 () Bool (or v696 v1110))
(declare-const v1116 Real) ; paid to a4.principal at clause Payments of Principal (fourth)
(define-fun v1123 () Bool (<= 0.0 v1116))
(define-fun v1124 () Bool (or v696 v1123))
(declare-const v1129 Real) ; paid to b.principal at clause Payments of Principal (fifth)
(define-fun v1136 () Bool (<= 0.0 v1129))
(define-fun v1137 () Bool (or v696 v1136))
(declare-const v1142 Real) ; paid to c.principal at clause Payments of Principal (sixth)
(define-fun v1149 () Bool (<= 0.0 v1142))
(define-fun v1150 () Bool (or v696 v1149))
(declare-const v1155 Real) ; paid to d.principal at clause Payments of Principal (seventh)
(define-fun v1162 () Bool (<= 0.0 v1155))
(define-fun v1163 () Bool (or v696 v1162))
(declare-const v1416 Real)
(declare-const v1420 Real) ; a1.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1426 Real) ; a2.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1429 Real)
(declare-const v1430 Real) ; paid to a3.interest at clause Payments of Interest, paragraph 5
(declare-const v1433 Real) ; a3.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1436 Real) (assert (= v1436 (+ v1429 v1430)))
(declare-const v1437 Real) (assert (and (<= v1437 v172) (<= v1437 v1416) (or (>= v1437 v172) (>= v1437 v1416)))) ; paid to a4.interest at clause Payments of Interest, paragraph 5
(declare-const v1440 Real) (assert (= v1440 (- v172 v1437))) ; a4.interest still owed after clause Payments of Interest, paragraph 5
(declare-const v1443 Real) (assert (= v1443 (+ v1436 v1437))) ; paid at clause Payments of Interest, paragraph 5
(declare-const v1444 Real) (assert (= v1444 (- v689 v1443))) ; note_account after clause Payments of Interest, paragraph 5
(declare-const v1495 Real) (assert (= v1495 (+ v1420 v1426)))
(declare-const v1496 Real) (assert (= v1496 (+ v1495 v1433)))
(declare-const v1497 Real) (assert (= v1497 (+ v1496 v1440)))
(declare-const v1512 Real) (assert (and (<= v1512 v1497) (<= v1512 v1444) (or (>= v1512 v1497) (>= v1512 v1444))))
(declare-const v1518 Real)
(declare-const v1519 Real)
(declare-const v1520 Real)
(declare-const v1521 Real)
(declare-const v1615 Real) ; paid to a1.interest at clause Priorities for Applications, paragraph 2
(declare-const v1616 Real) ; paid to a2.interest at clause Priorities for Applications, paragraph 2
(declare-const v1617 Real) ; paid to a3.interest at clause Priorities for Applications, paragraph 2
(declare-const v1618 Real) ; paid to a4.interest at clause Priorities for Applications, paragraph 2
(declare-const v1622 Real) (assert (= v1622 (- v1420 v1615))) ; a1.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1630 Real) (assert (= v1630 (- v1426 v1616))) ; a2.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1638 Real) (assert (= v1638 (- v1433 v1617))) ; a3.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1646 Real) (assert (= v1646 (- v1440 v1618))) ; a4.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1652 Real) ; paid to a1.principal at clause Priorities for Applications, paragraph 2
(declare-const v1656 Real) ; paid to a2.principal at clause Priorities for Applications, paragraph 2
(declare-const v1660 Real) ; paid to a3.principal at clause Priorities for Applications, paragraph 2
(declare-const v1664 Real) ; paid to a4.principal at clause Priorities for Applications, paragraph 2
(declare-const v1671 Real)
(declare-const v1672 Real) (assert (and (<= v1672 v178) (<= v1672 v1671) (or (>= v1672 v178) (>= v1672 v1671)))) ; paid to b.interest at clause Priorities for Applications, paragraph 2
(declare-const v1675 Real) (assert (= v1675 (- v178 v1672))) ; b.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1679 Real) ; paid to b.principal at clause Priorities for Applications, paragraph 2
(declare-const v1682 Real)
(declare-const v1683 Real) (assert (and (<= v1683 v184) (<= v1683 v1682) (or (>= v1683 v184) (>= v1683 v1682)))) ; paid to c.interest at clause Priorities for Applications, paragraph 2
(declare-const v1686 Real) (assert (= v1686 (- v184 v1683))) ; c.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1690 Real) ; paid to c.principal at clause Priorities for Applications, paragraph 2
(declare-const v1693 Real)
(declare-const v1694 Real) (assert (and (<= v1694 v190) (<= v1694 v1693) (or (>= v1694 v190) (>= v1694 v1693)))) ; paid to d.interest at clause Priorities for Applications, paragraph 2
(declare-const v1697 Real) (assert (= v1697 (- v190 v1694))) ; d.interest still owed after clause Priorities for Applications, paragraph 2
(declare-const v1701 Real) ; paid to d.principal at clause Priorities for Applications, paragraph 2
(define-fun v1717 () Bool (<= 0.0 v1615))
(define-fun v1718 () Bool (or v684 v1717))
(define-fun v1719 () Bool (<= 0.0 v1616))
(define-fun v1720 () Bool (or v684 v1719))
(define-fun v1721 () Bool (<= 0.0 v1617))
(define-fun v1722 () Bool (or v684 v1721))
(define-fun v1723 () Bool (<= 0.0 v1618))
(define-fun v1724 () Bool (or v684 v1723))
(define-fun v1725 () Bool (<= 0.0 v1652))
(define-fun v1726 () Bool (or v684 v1725))
(define-fun v1727 () Bool (<= 0.0 v1656))
(define-fun v1728 () Bool (or v684 v1727))
(define-fun v1729 () Bool (<= 0.0 v1660))
(define-fun v1730 () Bool (or v684 v1729))
(define-fun v1731 () Bool (<= 0.0 v1664))
(define-fun v1732 () Bool (or v684 v1731))
(define-fun v1733 () Bool (<= 0.0 v1672))
(define-fun v1734 () Bool (or v684 v1733))
(define-fun v1735 () Bool (<= 0.0 v1679))
(define-fun v1736 () Bool (or v684 v1735))
(define-fun v1737 () Bool (<= 0.0 v1683))
(define-fun v1738 () Bool (or v684 v1737))
(define-fun v1739 () Bool (<= 0.0 v1690))
(define-fun v1740 () Bool (or v684 v1739))
(define-fun v1741 () Bool (<= 0.0 v1694))
(define-fun v1742 () Bool (or v684 v1741))
(define-fun v1743 () Bool (<= 0.0 v1701))
(define-fun v1744 () Bool (or v684 v1743))
(declare-const v1778 Real) (assert (= v1778 (ite v101 v1622 v951)))
(declare-const v1782 Real) (assert (= v1782 (ite v101 v1630 v956)))
(declare-const v1786 Real) (assert (= v1786 (ite v101 v1638 v961)))
(declare-const v1790 Real) (assert (= v1790 (ite v101 v1646 v966)))
(declare-const v1794 Real) (assert (= v1794 (ite v101 v1675 v1007)))
(declare-const v1798 Real) (assert (= v1798 (ite v101 v1686 v1035)))
(declare-const v1802 Real) (assert (= v1802 (ite v101 v1697 v1063)))
(declare-const v1823 Real) (assert (= v1823 (ite v101 v1672 v1004)))
(declare-const v1827 Real) (assert (= v1827 (ite v101 v1683 v1032)))
(declare-const v1831 Real) (assert (= v1831 (ite v101 v1694 v1060)))
(declare-const v1834 Real) (assert (= v1834 (ite v101 v1652 v1077)))
(declare-const v1835 Real) (assert (= v1835 (ite v101 v1656 v1090)))
(declare-const v1836 Real) (assert (= v1836 (ite v101 v1660 v1103)))
(declare-const v1837 Real) (assert (= v1837 (ite v101 v1664 v1116)))
(declare-const v1838 Real) (assert (= v1838 (ite v101 v1679 v1129)))
(declare-const v1839 Real) (assert (= v1839 (ite v101 v1690 v1142)))
(declare-const v1840 Real) (assert (= v1840 (ite v101 v1701 v1155)))
(declare-const v1859 Real)
(declare-const v1860 Real) (assert (and (<= v1860 v499) (<= v1860 v1859) (or (>= v1860 v499) (>= v1860 v1859)))) ; paid to transition_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v1862 Real) (assert (= v1862 (- v499 v1860))) ; transition_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v1864 Real)
(declare-const v1871 Real)
(declare-const v1872 Real)
(declare-const v1873 Real)
(declare-const v1874 Real)
(declare-const v1875 Real)
(declare-const v2010 Real) ; paid to owner_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2011 Real) ; paid to indenture_trustee at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2012 Real) ; paid to review_costs at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2013 Real) ; paid to administrator at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2014 Real) ; paid to asset_reviewer at clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2016 Real) (assert (= v2016 (- v665 v2010))) ; owner_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2018 Real) (assert (= v2018 (- v667 v2011))) ; indenture_trustee still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2020 Real) (assert (= v2020 (- v669 v2012))) ; review_costs still owed after clause Distribution of Assets Following Payment in Full of the Notes
(declare-const v2022 Real) (assert (= v2022 (- v671 v2013))) ; administrator still owed after clause Distribution of Assets Following Payment in Full of the Notes
(define-fun v2879 () Bool (<= 0.0 v38_input_enforcement_proceeds))
; What is known of products, splits and rounding.
(assert (shares_sum_4 v842 v848 v849 v850 v851 v154 v160 v166 v172))
(assert (pro_rata_share v848 v154 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v849 v160 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v850 v166 v842 (+ v154 v160 v166 v172)))
(assert (pro_rata_share v851 v172 v842 (+ v154 v160 v166 v172)))
(assert (split_sum_4_largest_remainder_1_100 v842 v945 v946 v947 v948))
(assert (split_4_largest_remainder_1_100 v842 v945 v946 v947 v948 v848 v849 v850 v851 v154 v160 v166 v172))
(assert (shares_sum_4 v1512 v1518 v1519 v1520 v1521 v1420 v1426 v1433 v1440))
(assert (pro_rata_share v1518 v1420 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (pro_rata_share v1519 v1426 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (pro_rata_share v1520 v1433 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (pro_rata_share v1521 v1440 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (split_sum_4_largest_remainder_1_100 v1512 v1615 v1616 v1617 v1618))
(assert (split_4_largest_remainder_1_100 v1512 v1615 v1616 v1617 v1618 v1518 v1519 v1520 v1521 v1420 v1426 v1433 v1440))
(assert (shares_sum_5 v1864 v1871 v1872 v1873 v1874 v1875 v665 v667 v669 v671 v673))
(assert (pro_rata_share v1871 v665 v1864 (+ v665 v667 v669 v671 v673)))
(assert (pro_rata_share v1872 v667 v1864 (+ v665 v667 v669 v671 v673)))
(assert (pro_rata_share v1873 v669 v1864 (+ v665 v667 v669 v671 v673)))
(assert (pro_rata_share v1874 v671 v1864 (+ v665 v667 v669 v671 v673)))
(assert (pro_rata_share v1875 v673 v1864 (+ v665 v667 v669 v671 v673)))
(assert (split_sum_5_largest_remainder_1_100 v1864 v2010 v2011 v2012 v2013 v2014))
(assert (split_5_largest_remainder_1_100 v1864 v2010 v2011 v2012 v2013 v2014 v1871 v1872 v1873 v1874 v1875 v665 v667 v669 v671 v673))
(assert (larger_share v848 v154 v842 (+ v154 v160 v166 v172) v1518 v1420 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (larger_share v1518 v1420 v1512 (+ v1420 v1426 v1433 v1440) v848 v154 v842 (+ v154 v160 v166 v172)))
(assert (larger_share v849 v160 v842 (+ v154 v160 v166 v172) v1519 v1426 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (larger_share v1519 v1426 v1512 (+ v1420 v1426 v1433 v1440) v849 v160 v842 (+ v154 v160 v166 v172)))
(assert (larger_share v850 v166 v842 (+ v154 v160 v166 v172) v1520 v1433 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (larger_share v1520 v1433 v1512 (+ v1420 v1426 v1433 v1440) v850 v166 v842 (+ v154 v160 v166 v172)))
(assert (larger_share v851 v172 v842 (+ v154 v160 v166 v172) v1521 v1440 v1512 (+ v1420 v1426 v1433 v1440)))
(assert (larger_share v1521 v1440 v1512 (+ v1420 v1426 v1433 v1440) v851 v172 v842 (+ v154 v160 v166 v172)))
(assert (=> (and (= v842 v1512) (= v848 v1518) (= v849 v1519) (= v850 v1520) (= v851 v1521) (= v154 v1420) (= v160 v1426) (= v166 v1433) (= v172 v1440)) (and (= v945 v1615) (= v946 v1616) (= v947 v1617) (= v948 v1618))))
; What is given.
(assert v2879)
(assert (or v94_state_accelerated (not v94_state_accelerated)))
(assert (<= 0.0 v38_input_enforcement_proceeds))
(assert v1718)
(assert v1720)
(assert v1724)
(assert v697)
(assert v974)
(assert v976)
(assert v978)
(assert v980)
(assert v992)
(assert v1016)
(assert v1020)
(assert v1044)
(assert v1048)
(assert v1072)
(assert v1085)
(assert v1098)
(assert v1111)
(assert v1124)
(assert v1137)
(assert v1150)
(assert v1163)
(assert v1722)
(assert v1726)
(assert v1728)
(assert v1730)
(assert v1732)
(assert v1734)
(assert v1736)
(assert v1738)
(assert v1740)
(assert v1742)
(assert v1744)
(assert (<= 0.0 v129))
(assert (<= 0.0 v154))
(assert (<= v848 v154))
(assert (<= v945 v154))
(assert (<= 0.0 v160))
(assert (<= v849 v160))
(assert (<= v946 v160))
(assert (<= 0.0 v166))
(assert (<= v850 v166))
(assert (<= v947 v166))
(assert (<= 0.0 v172))
(assert (<= v851 v172))
(assert (<= v948 v172))
(assert (<= 0.0 v178))
(assert v392)
(assert (<= 0.0 v184))
(assert v415)
(assert (<= 0.0 v190))
(assert v439)
(assert (<= 0.0 v192))
(assert (<= 0.0 v193))
(assert (<= 0.0 v292))
(assert (<= 0.0 v294))
(assert v298)
(assert (<= 0.0 v296))
(assert v297)
(assert (<= 0.0 v300))
(assert (<= 0.0 v303))
(assert (<= 0.0 v332))
(assert (<= 0.0 v333))
(assert (<= 0.0 v361))
(assert v363)
(assert (<= 0.0 v369))
(assert v370)
(assert (<= 0.0 v371))
(assert v376)
(assert (<= 0.0 v372))
(assert v374)
(assert (<= 0.0 v382))
(assert v383)
(assert (<= 0.0 v385))
(assert v391)
(assert (<= 0.0 v387))
(assert v389)
(assert (<= 0.0 v394))
(assert v400)
(assert (<= 0.0 v396))
(assert v398)
(assert (<= 0.0 v405))
(assert v406)
(assert (<= 0.0 v408))
(assert v414)
(assert (<= 0.0 v410))
(assert v412)
(assert (<= 0.0 v417))
(assert v423)
(assert (<= 0.0 v419))
(assert v421)
(assert (<= 0.0 v429))
(assert v430)
(assert (<= 0.0 v432))
(assert v438)
(assert (<= 0.0 v434))
(assert v436)
(assert (<= 0.0 v441))
(assert v447)
(assert (<= 0.0 v443))
(assert v445)
(assert (<= 0.0 v453))
(assert v454)
(assert (<= 0.0 v456))
(assert v462)
(assert (<= 0.0 v458))
(assert v460)
(assert (<= 0.0 v467))
(assert (<= 0.0 v468))
(assert v473)
(assert (<= 0.0 v469))
(assert v471)
(assert (<= 0.0 v486))
(assert v487)
(assert (<= 0.0 v489))
(assert v495)
(assert (<= 0.0 v499))
(assert (<= 0.0 v500))
(assert v502)
(assert (<= 0.0 v512))
(assert (<= 0.0 v513))
(assert (<= 0.0 v665))
(assert (<= v1871 v665))
(assert (<= v2010 v665))
(assert (<= 0.0 v667))
(assert (<= v1872 v667))
(assert (<= v2011 v667))
(assert (<= 0.0 v669))
(assert (<= v1873 v669))
(assert (<= v2012 v669))
(assert (<= 0.0 v671))
(assert (<= v1874 v671))
(assert (<= v2013 v671))
(assert (<= 0.0 v673))
(assert (<= v1875 v673))
(assert (<= v2014 v673))
(assert (<= 0.0 v674))
(assert v676)
(assert (<= 0.0 v685))
(assert v686)
(assert (<= 0.0 v688))
(assert v694)
(assert (<= 0.0 v689))
(assert (<= 0.0 v842))
(assert (<= 0.0 v848))
(assert (<= 0.0 v849))
(assert (<= 0.0 v850))
(assert (<= 0.0 v851))
(assert (<= 0.0 v945))
(assert (<= 0.0 v946))
(assert (<= 0.0 v947))
(assert (<= 0.0 v948))
(assert (<= 0.0 v1003))
(assert (<= 0.0 v1004))
(assert (<= 0.0 v1031))
(assert (<= 0.0 v1032))
(assert (<= 0.0 v1059))
(assert (<= 0.0 v1060))
(assert (<= 0.0 v1077))
(assert (<= 0.0 v1090))
(assert (<= 0.0 v1103))
(assert (<= 0.0 v1116))
(assert (<= 0.0 v1129))
(assert (<= 0.0 v1142))
(assert (<= 0.0 v1155))
(assert (<= 0.0 v1420))
(assert (<= v1518 v1420))
(assert (<= 0.0 v1426))
(assert (<= v1519 v1426))
(assert (<= 0.0 v1433))
(assert (<= v1520 v1433))
(assert (<= 0.0 v1440))
(assert (<= v1521 v1440))
(assert (<= 0.0 v1495))
(assert (<= 0.0 v1496))
(assert (<= 0.0 v1497))
(assert (<= 0.0 v1652))
(assert (<= 0.0 v1656))
(assert (<= 0.0 v1660))
(assert (<= 0.0 v1664))
(assert (<= 0.0 v1671))
(assert (<= 0.0 v1672))
(assert (<= 0.0 v1679))
(assert (<= 0.0 v1682))
(assert (<= 0.0 v1683))
(assert (<= 0.0 v1690))
(assert (<= 0.0 v1693))
(assert (<= 0.0 v1694))
(assert (<= 0.0 v1701))
(assert (<= 0.0 v1859))
(assert (<= 0.0 v1860))
(assert (<= 0.0 v1864))
(assert (<= 0.0 v1871))
(assert (<= 0.0 v1872))
(assert (<= 0.0 v1873))
(assert (<= 0.0 v1874))
(assert (<= 0.0 v1875))
(assert (<= 0.0 v2010))
(assert (<= 0.0 v2011))
(assert (<= 0.0 v2012))
(assert (<= 0.0 v2013))
(assert (<= 0.0 v2014))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v268)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v295)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v304)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v364)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v375)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v390)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v399)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v413)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v422)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v437)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v446)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v461)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v472)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v494)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v677)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v693)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v951)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v956)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v961)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v966)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1007)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1035)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1063)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1675)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1686)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1697)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1778)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1782)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1786)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1790)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v1794)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1798)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v1802)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1823)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1827)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1831)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1834)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1835)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1836)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1837)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v1838)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1839)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v1840)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1862)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v2016)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v2018)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v2020)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v2022)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
