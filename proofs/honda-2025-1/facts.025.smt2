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
(declare-const v43_input_advances_due Real)
(declare-const v44_input_indenture_trustee_due Real)
(declare-const v45_input_owner_trustee_due Real)
(declare-const v46_input_asset_reviewer_due Real)
(declare-const v47_input_event_of_default Bool)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v53_state_yield_supplement Real)
(declare-const v57_state_advances_arrears Real)
(declare-const v59_state_servicer_arrears Real)
(declare-const v61_state_indenture_trustee_arrears Real)
(declare-const v63_state_owner_trustee_arrears Real)
(declare-const v65_state_asset_reviewer_arrears Real)
(declare-const v68_state_a1_interest_arrears Real)
(declare-const v72_state_a2_interest_arrears Real)
(declare-const v76_state_a3_interest_arrears Real)
(declare-const v79_state_a4 Real)
(declare-const v80_state_a4_interest_arrears Real)
(declare-const v87_state_defaulted Bool)
(declare-const v95 Real) ; available before the first step
(define-fun v98 () Bool (or v47_input_event_of_default v48_input_acceleration_notice))
(define-fun v99 () Bool (or v98 v87_state_defaulted)) ; defaulted
(declare-const v125 Real)
(declare-const v140 Real) ; servicer.accrued
(declare-const v156 Real)
(declare-const v158 Real)
(declare-const v165 Real)
(declare-const v167 Real)
(declare-const v172 Real)
(declare-const v174 Real)
(declare-const v179 Real)
(declare-const v181 Real)
(declare-const v190 Real) ; yield_supplement_withdrawal
(declare-const v224 Real)
(declare-const v225 Real) (assert (= v225 (+ v224 v79_state_a4))) ; notes
(define-fun v226 () Bool (< 0.0 v225))
(define-fun v227 () Bool (not v99))
(define-fun v228 () Bool (and v226 v227))
(define-fun v229 () Bool (= v225 0.0))
(define-fun v231 () Bool (or v229 v99))
(declare-const v232 Real) (assert (= v232 (- 100000.0 v125)))
(declare-const v233 Real) (assert (and (>= v233 v232) (>= v233 0.0) (or (<= v233 v232) (<= v233 0.0))))
(declare-const v363 Real)
(define-fun v1414 () Bool (<= 0.0 v43_input_advances_due))
(define-fun v1415 () Bool (<= 0.0 v44_input_indenture_trustee_due))
(define-fun v1416 () Bool (<= 0.0 v45_input_owner_trustee_due))
(define-fun v1417 () Bool (<= 0.0 v46_input_asset_reviewer_due))
(declare-const v1418 Real)
(define-fun v1419 () Bool (<= v1418 (/ 86369820587.0 500.0)))
(define-fun v1420 () Bool (and v50_input_call_exercised v1419)) ; clean_up_call
(declare-const v1421 Real) (assert (= v1421 (+ v43_input_advances_due v57_state_advances_arrears))) ; advances.due
(declare-const v1423 Real) (assert (= v1423 (+ v140 v59_state_servicer_arrears))) ; servicer.due
(declare-const v1424 Real) (assert (= v1424 (+ v44_input_indenture_trustee_due v61_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v1425 Real) (assert (= v1425 (+ v45_input_owner_trustee_due v63_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v1426 Real) (assert (= v1426 (+ v46_input_asset_reviewer_due v65_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v1427 Real) (assert (= v1427 (+ v156 v158))) ; a1.interest.accrued
(declare-const v1429 Real) (assert (= v1429 (+ v1427 v68_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v1430 Real) (assert (= v1430 (+ v165 v167))) ; a2.interest.accrued
(declare-const v1432 Real) (assert (= v1432 (+ v1430 v72_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v1433 Real) (assert (= v1433 (+ v172 v174))) ; a3.interest.accrued
(declare-const v1435 Real) (assert (= v1435 (+ v1433 v76_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v1436 Real) (assert (= v1436 (+ v179 v181))) ; a4.interest.accrued
(declare-const v1438 Real) (assert (= v1438 (+ v1436 v80_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v1441 Real) (assert (and (<= v1441 v190) (<= v1441 v53_state_yield_supplement) (or (>= v1441 v190) (>= v1441 v53_state_yield_supplement)))) ; paid to available at clause Yield Supplement Account, paragraph 2
(declare-const v1442 Real) (assert (= v1442 (+ v95 v1441))) ; available after clause Yield Supplement Account, paragraph 2
(declare-const v1443 Real) (assert (= v1443 (- v53_state_yield_supplement v1441))) ; yield_supplement after clause Yield Supplement Account, paragraph 2
(define-fun v1448 () Bool (or v1420 v51_input_trust_liquidated)) ; winding_up
(declare-const v1449 Real) (assert (= v1449 (ite v1448 v1443 0.0))) ; paid to available at clause Termination; Optional Redemption, paragraph 4
(declare-const v1450 Real) (assert (= v1450 (+ v1442 v1449))) ; available after clause Termination; Optional Redemption, paragraph 4
(declare-const v1451 Real) (assert (= v1451 (- v1443 v1449))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(declare-const v1459 Real) (assert (and (<= v1459 v1421) (<= v1459 v1450) (or (>= v1459 v1421) (>= v1459 v1450)))) ; paid to advances at clause first
(declare-const v1460 Real) (assert (= v1460 (- v1421 v1459))) ; advances still owed after clause first
(declare-const v1461 Real) (assert (= v1461 (- v1450 v1459))) ; available after clause first
(declare-const v1464 Real) (assert (and (<= v1464 v1423) (<= v1464 v1461) (or (>= v1464 v1423) (>= v1464 v1461)))) ; paid to servicer at clause second
(declare-const v1465 Real) (assert (= v1465 (- v1423 v1464))) ; servicer still owed after clause second
(declare-const v1466 Real) (assert (= v1466 (- v1461 v1464))) ; available after clause second
(declare-const v1470 Real) (assert (= v1470 (+ v1424 v1425)))
(declare-const v1495 Real) (assert (and (<= v1495 v233) (<= v1495 v1466) (or (>= v1495 v233) (>= v1495 v1466))))
(declare-const v1496 Real) (assert (= v1496 (ite v228 v1495 0.0)))
(declare-const v1497 Real) (assert (and (<= v1497 v1470) (<= v1497 v1496) (or (>= v1497 v1470) (>= v1497 v1496))))
(declare-const v1501 Real)
(declare-const v1502 Real)
(declare-const v1503 Real) (assert (= v1503 (- v1424 v1501)))
(declare-const v1504 Real) (assert (= v1504 (- v1425 v1502)))
(declare-const v1506 Real) (assert (= v1506 (- v1466 v1497)))
(declare-const v1507 Real) (assert (= v1507 (ite v231 v1506 0.0)))
(declare-const v1510 Real) (assert (= v1510 (+ v1503 v1504)))
(declare-const v1511 Real) (assert (and (<= v1511 v1510) (<= v1511 v1507) (or (>= v1511 v1510) (>= v1511 v1507))))
(declare-const v1515 Real)
(declare-const v1516 Real)
(declare-const v1518 Real) (assert (= v1518 (- v1503 v1515))) ; indenture_trustee still owed after clause third
(declare-const v1520 Real) (assert (= v1520 (- v1504 v1516))) ; owner_trustee still owed after clause third
(declare-const v1522 Real) (assert (= v1522 (+ v1497 v1511))) ; paid at clause third
(declare-const v1523 Real) (assert (= v1523 (- v1466 v1522))) ; available after clause third
(declare-const v1537 Real) (assert (and (<= v1537 v363) (<= v1537 v1523) (or (>= v1537 v363) (>= v1537 v1523))))
; What is known of products, splits and rounding.
(assert (shares_sum_2 v1497 v1501 v1502 v1424 v1425))
(assert (pro_rata_share v1501 v1424 v1497 (+ v1424 v1425)))
(assert (pro_rata_share v1502 v1425 v1497 (+ v1424 v1425)))
(assert (shares_sum_2 v1511 v1515 v1516 v1503 v1504))
(assert (pro_rata_share v1515 v1503 v1511 (+ v1503 v1504)))
(assert (pro_rata_share v1516 v1504 v1511 (+ v1503 v1504)))
(assert (larger_share v1501 v1424 v1497 (+ v1424 v1425) v1515 v1503 v1511 (+ v1503 v1504)))
(assert (larger_share v1515 v1503 v1511 (+ v1503 v1504) v1501 v1424 v1497 (+ v1424 v1425)))
(assert (larger_share v1502 v1425 v1497 (+ v1424 v1425) v1516 v1504 v1511 (+ v1503 v1504)))
(assert (larger_share v1516 v1504 v1511 (+ v1503 v1504) v1502 v1425 v1497 (+ v1424 v1425)))
; What is given.
(assert v1414)
(assert v1415)
(assert v1416)
(assert v1417)
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= v53_state_yield_supplement (/ 10061132979.0 100.0)))
(assert (<= 0.0 v57_state_advances_arrears))
(assert (<= 0.0 v59_state_servicer_arrears))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v65_state_asset_reviewer_arrears))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v79_state_a4))
(assert (<= v79_state_a4 93711000.0))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v43_input_advances_due))
(assert (<= 0.0 v44_input_indenture_trustee_due))
(assert (<= 0.0 v45_input_owner_trustee_due))
(assert (<= 0.0 v46_input_asset_reviewer_due))
(assert (<= 0.0 v53_state_yield_supplement))
(assert (<= 0.0 v57_state_advances_arrears))
(assert (<= 0.0 v59_state_servicer_arrears))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v65_state_asset_reviewer_arrears))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v95))
(assert (<= 0.0 v125))
(assert (<= 0.0 v140))
(assert (<= 0.0 v156))
(assert (<= 0.0 v158))
(assert (<= 0.0 v165))
(assert (<= 0.0 v167))
(assert (<= 0.0 v172))
(assert (<= 0.0 v174))
(assert (<= 0.0 v179))
(assert (<= 0.0 v181))
(assert (<= 0.0 v190))
(assert (<= 0.0 v224))
(assert (<= 0.0 v225))
(assert (<= 0.0 v233))
(assert (<= 0.0 v363))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v1421)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v1423)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v1424)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v1425)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v1426)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v1427)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v1429)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v1430)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v1432)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v1433)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v1435)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v1436)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v1438)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v1441)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v1442)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v1443)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v1449)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v1450)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v1451)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v1459)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v1460)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v1461)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v1464)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v1465)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v1466)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v1470)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v1495)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v1496)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v1497)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v1501)))
(declare-const goal30 Bool) (assert (= goal30 (<= v1501 v1424)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v1502)))
(declare-const goal32 Bool) (assert (= goal32 (<= v1502 v1425)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v1503)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v1504)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v1506)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v1507)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v1510)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v1511)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v1515)))
(declare-const goal40 Bool) (assert (= goal40 (<= v1515 v1503)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v1516)))
(declare-const goal42 Bool) (assert (= goal42 (<= v1516 v1504)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v1518)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v1520)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v1522)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v1523)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v1537)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
