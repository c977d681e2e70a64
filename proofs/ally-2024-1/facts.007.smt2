; Facts that hold in any period.
(set-logic QF_LRA)
(set-info :status unsat)
; The pro rata shares s of an amount a, among 5 claims c, sum to it.
(define-fun shares_sum_5 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (s4 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real) (c4 Real)) Bool
  (or (= (+ c0 c1 c2 c3 c4) 0.0) (= (+ s0 s1 s2 s3 s4) a)))
; s is the share of an amount a that goes to a claim c, among claims that total t.
(define-fun pro_rata_share ((s Real) (c Real) (a Real) (t Real)) Bool (and
  (=> (or (= t 0.0) (= a 0.0) (= c 0.0)) (= s 0.0))
  (=> (and (<= 0.0 c t) (<= 0.0 a t)) (and (<= 0.0 s) (<= s c) (<= s a)))
  (=> (and (< 0.0 c) (< 0.0 t)) (and (= (<= a 0.0) (<= s 0.0)) (= (>= a t) (>= s c))))))
; The rounded shares r of an amount a sum to it.
(define-fun split_sum_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real)) Bool
  (= (+ r0 r1 r2 r3 r4) a))
; Each rounded share r of an amount a is near its exact share e, and within its limit m.
(define-fun split_5_largest_remainder_1_100 ((a Real) (r0 Real) (r1 Real) (r2 Real) (r3 Real) (r4 Real) (e0 Real) (e1 Real) (e2 Real) (e3 Real) (e4 Real) (m0 Real) (m1 Real) (m2 Real) (m3 Real) (m4 Real)) Bool
  (=> (and (= (+ e0 e1 e2 e3 e4) a) (<= 0.0 e0 m0) (<= 0.0 e1 m1) (<= 0.0 e2 m2) (<= 0.0 e3 m3) (<= 0.0 e4 m4))
    (and (<= 0.0 r0 m0) (<= (- e0 (/ 1.0 100.0)) r0 (+ e0 (/ 1.0 100.0))) (<= 0.0 r1 m1) (<= (- e1 (/ 1.0 100.0)) r1 (+ e1 (/ 1.0 100.0))) (<= 0.0 r2 m2) (<= (- e2 (/ 1.0 100.0)) r2 (+ e2 (/ 1.0 100.0))) (<= 0.0 r3 m3) (<= (- e3 (/ 1.0 100.0)) r3 (+ e3 (/ 1.0 100.0))) (<= 0.0 r4 m4) (<= (- e4 (/ 1.0 100.0)) r4 (+ e4 (/ 1.0 100.0))))))
; The values.
(declare-const v86_state_c Real)
(declare-const v90_state_d Real)
(declare-const v102 Real)
(define-fun v114 () Bool (<= 741855.0 v102)) ; d.matured
(declare-const v141 Real) ; owner_trustee.due
(declare-const v144 Real) ; indenture_trustee.due
(declare-const v147 Real) ; administrator.due
(declare-const v260 Real) ; paid to indenture_trustee at clause (1)
(declare-const v261 Real) ; paid to transition_costs at clause (1)
(declare-const v263 Real) (assert (= v263 (- v144 v260))) ; indenture_trustee still owed after clause (1)
(declare-const v264 Real) ; transition_costs still owed after clause (1)
(declare-const v265 Real) ; review_costs still owed after clause (1)
(declare-const v272 Real) ; paid to owner_trustee at clause (2)
(declare-const v273 Real) (assert (= v273 (- v141 v272))) ; owner_trustee still owed after clause (2)
(declare-const v279 Real) ; asset_reviewer still owed after clause (3)
(declare-const v284 Real) ; paid to administrator at clause (4)
(declare-const v285 Real) (assert (= v285 (- v147 v284))) ; administrator still owed after clause (4)
(declare-const v354 Real) ; paid to asset_reviewer at clause 2
(declare-const v355 Real) ; paid to review_costs at clause 2
(declare-const v356 Real)
(declare-const v357 Real) (assert (= v357 (- v279 v354))) ; asset_reviewer still owed after clause 2
(declare-const v358 Real)
(declare-const v359 Real) (assert (= v359 (- v265 v355))) ; review_costs still owed after clause 2
(declare-const v380 Real) ; pool
(declare-const v382 Real) ; first_amount
(declare-const v401 Real)
(declare-const v403 Real)
(declare-const v404 Real) (assert (= v404 (- v403 v382)))
(declare-const v405 Real) (assert (and (>= v405 v404) (>= v405 0.0) (or (<= v405 v404) (<= v405 0.0)))) ; second_amount
(declare-const v424 Real) (assert (= v424 (+ v401 v86_state_c)))
(declare-const v425 Real) (assert (= v425 (- v424 v380)))
(declare-const v426 Real) (assert (and (>= v426 v425) (>= v426 0.0) (or (<= v426 v425) (<= v426 0.0))))
(declare-const v427 Real) (assert (= v427 (+ v382 v405)))
(declare-const v428 Real) (assert (= v428 (- v426 v427)))
(declare-const v429 Real) (assert (and (>= v429 v428) (>= v429 0.0) (or (<= v429 v428) (<= v429 0.0)))) ; third_amount
(declare-const v448 Real) (assert (= v448 (+ v424 v90_state_d))) ; notes
(declare-const v449 Real) (assert (= v449 (- v448 v380)))
(declare-const v450 Real) (assert (and (>= v450 v449) (>= v450 0.0) (or (<= v450 v449) (<= v450 0.0))))
(declare-const v451 Real) (assert (= v451 (+ v427 v429)))
(declare-const v452 Real) (assert (= v452 (- v450 v451)))
(declare-const v453 Real) (assert (and (>= v453 v452) (>= v453 0.0) (or (<= v453 v452) (<= v453 0.0)))) ; fourth_amount
(declare-const v457 Real) ; note_account after clause 10
(declare-const v469 Real) ; available after clause 11
(declare-const v474 Real) (assert (= v474 (+ v451 v453))) ; priority_amount
(declare-const v475 Real) (assert (= v475 (- v448 v474)))
(declare-const v479 Real) (assert (= v479 (- v380 (/ 364649979.0 25.0))))
(declare-const v480 Real) (assert (= v480 (- v448 v479)))
(declare-const v481 Real) (assert (and (>= v481 v480) (>= v481 0.0) (or (<= v481 v480) (<= v481 0.0)))) ; principal_amount
(declare-const v482 Real) (assert (= v482 (- v481 v474)))
(declare-const v483 Real) (assert (and (>= v483 v482) (>= v483 0.0) (or (<= v483 v482) (<= v483 0.0))))
(declare-const v484 Real) (assert (and (<= v484 v475) (<= v484 v483) (or (>= v484 v475) (>= v484 v483))))
(declare-const v486 Real) (assert (= v486 (ite v114 v475 v484))) ; regular_amount
(declare-const v489 Real) (assert (and (<= v489 v486) (<= v489 v469) (or (>= v489 v486) (>= v489 v469)))) ; paid to note_account at clause 12
(declare-const v490 Real) (assert (= v490 (+ v457 v489))) ; note_account after clause 12
(declare-const v491 Real) (assert (= v491 (- v469 v489))) ; available after clause 12
(declare-const v497 Real) (assert (and (<= v497 v264) (<= v497 v491) (or (>= v497 v264) (>= v497 v491)))) ; paid to transition_costs at clause 13
(declare-const v498 Real) (assert (= v498 (+ v261 v497)))
(declare-const v499 Real) (assert (= v499 (- v264 v497))) ; transition_costs still owed after clause 13
(declare-const v500 Real) (assert (= v500 (- v491 v497))) ; available after clause 13
(declare-const v509 Real) (assert (= v509 (+ v273 v263)))
(declare-const v510 Real) (assert (= v510 (+ v509 v359)))
(declare-const v511 Real) (assert (= v511 (+ v510 v285)))
(declare-const v512 Real) (assert (= v512 (+ v511 v357))) ; due at clause 14
(declare-const v513 Real) (assert (and (<= v513 v512) (<= v513 v500) (or (>= v513 v512) (>= v513 v500)))) ; paid at clause 14
(declare-const v520 Real)
(declare-const v521 Real)
(declare-const v522 Real)
(declare-const v523 Real)
(declare-const v524 Real)
(declare-const v659 Real) ; paid to owner_trustee at clause 14
(declare-const v660 Real) ; paid to indenture_trustee at clause 14
(declare-const v661 Real) ; paid to review_costs at clause 14
(declare-const v662 Real) ; paid to administrator at clause 14
(declare-const v663 Real) ; paid to asset_reviewer at clause 14
(declare-const v664 Real) (assert (= v664 (+ v272 v659)))
(declare-const v665 Real) (assert (= v665 (- v273 v659))) ; owner_trustee still owed after clause 14
(declare-const v666 Real) (assert (= v666 (+ v260 v660)))
(declare-const v667 Real) (assert (= v667 (- v263 v660))) ; indenture_trustee still owed after clause 14
(declare-const v668 Real) (assert (= v668 (+ v358 v661)))
(declare-const v669 Real) (assert (= v669 (- v359 v661))) ; review_costs still owed after clause 14
(declare-const v670 Real) (assert (= v670 (+ v284 v662)))
(declare-const v671 Real) (assert (= v671 (- v285 v662))) ; administrator still owed after clause 14
(declare-const v672 Real) (assert (= v672 (+ v356 v663)))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v513 v520 v521 v522 v523 v524 v273 v263 v359 v285 v357))
(assert (pro_rata_share v520 v273 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v521 v263 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v522 v359 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v523 v285 v513 (+ v273 v263 v359 v285 v357)))
(assert (pro_rata_share v524 v357 v513 (+ v273 v263 v359 v285 v357)))
(assert (split_sum_5_largest_remainder_1_100 v513 v659 v660 v661 v662 v663))
(assert (split_5_largest_remainder_1_100 v513 v659 v660 v661 v662 v663 v520 v521 v522 v523 v524 v273 v263 v359 v285 v357))
; What is given.
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v86_state_c))
(assert (<= 0.0 v90_state_d))
(assert (<= 0.0 v102))
(assert (<= 0.0 v141))
(assert (<= 0.0 v144))
(assert (<= v260 v144))
(assert (<= 0.0 v147))
(assert (<= 0.0 v260))
(assert (<= 0.0 v261))
(assert (<= 0.0 v263))
(assert (<= 0.0 v264))
(assert (<= 0.0 v265))
(assert (<= v355 v265))
(assert (<= 0.0 v272))
(assert (<= 0.0 v273))
(assert (<= 0.0 v279))
(assert (<= v354 v279))
(assert (<= 0.0 v284))
(assert (<= 0.0 v285))
(assert (<= 0.0 v354))
(assert (<= 0.0 v355))
(assert (<= 0.0 v356))
(assert (<= 0.0 v357))
(assert (<= 0.0 v358))
(assert (<= 0.0 v359))
(assert (<= 0.0 v380))
(assert (<= 0.0 v382))
(assert (<= 0.0 v401))
(assert (<= 0.0 v403))
(assert (<= 0.0 v404))
(assert (<= 0.0 v405))
(assert (<= 0.0 v424))
(assert (<= 0.0 v426))
(assert (<= 0.0 v427))
(assert (<= 0.0 v428))
(assert (<= 0.0 v429))
(assert (<= 0.0 v448))
(assert (<= 0.0 v450))
(assert (<= 0.0 v451))
(assert (<= 0.0 v452))
(assert (<= 0.0 v453))
(assert (<= 0.0 v457))
(assert (<= 0.0 v469))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v474)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v475)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v481)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v482)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v483)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v484)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v486)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v489)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v490)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v491)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v497)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v498)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v499)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v500)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v509)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v510)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v511)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v512)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v513)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v520)))
(declare-const goal20 Bool) (assert (= goal20 (<= v520 v273)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v521)))
(declare-const goal22 Bool) (assert (= goal22 (<= v521 v263)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v522)))
(declare-const goal24 Bool) (assert (= goal24 (<= v522 v359)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v523)))
(declare-const goal26 Bool) (assert (= goal26 (<= v523 v285)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v524)))
(declare-const goal28 Bool) (assert (= goal28 (<= v524 v357)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v659)))
(declare-const goal30 Bool) (assert (= goal30 (<= v659 v273)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v660)))
(declare-const goal32 Bool) (assert (= goal32 (<= v660 v263)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v661)))
(declare-const goal34 Bool) (assert (= goal34 (<= v661 v359)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v662)))
(declare-const goal36 Bool) (assert (= goal36 (<= v662 v285)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v663)))
(declare-const goal38 Bool) (assert (= goal38 (<= v663 v357)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v664)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v665)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v666)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v667)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v668)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v669)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v670)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v671)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v672)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
