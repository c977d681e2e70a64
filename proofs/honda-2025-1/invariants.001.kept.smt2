; The invariants hold after any period that they hold before.
(set-logic QF_LRA)
(set-info :status unsat)
; The values.
(declare-const v9_calendar_date Real)
(define-fun v11 () Bool (<= 739293.0 v9_calendar_date))
(declare-const v12_last_date Real)
(define-fun v13 () Bool (<= v12_last_date v9_calendar_date))
(declare-const v14_calendar_scheduled_date Real)
(define-fun v15 () Bool (<= 739293.0 v14_calendar_scheduled_date))
(declare-const v16_last_scheduled_date Real)
(define-fun v17 () Bool (<= v16_last_scheduled_date v14_calendar_scheduled_date))
(declare-const v18_calendar_period Real)
(define-fun v19 () Bool (<= 1.0 v18_calendar_period))
(declare-const v20 Real) (assert (= v20 (+ v18_calendar_period 1.0)))
(declare-const v21_calendar_days Real)
(define-fun v22 () Bool (<= 0.0 v21_calendar_days))
(define-fun v24 () Bool (<= v21_calendar_days 67.0))
(declare-const v25_calendar_days_30_360 Real)
(define-fun v27 () Bool (<= 30.0 v25_calendar_days_30_360))
(define-fun v29 () Bool (<= v25_calendar_days_30_360 40.0))
(declare-const v30_input_collections Real)
(declare-const v31_input_liquidation_proceeds Real)
(declare-const v32_input_advances_made Real)
(declare-const v33_input_warranty_payments Real)
(declare-const v34_input_administrative_payments Real)
(declare-const v35_input_reserve_earnings Real)
(declare-const v36_input_pool_begin Real)
(declare-const v37_input_scheduled_principal Real)
(declare-const v38_input_prepaid_principal Real)
(declare-const v39_input_repurchased_balance Real)
(declare-const v40_input_defaulted_balance Real)
(declare-const v41_input_yield_supplement_amount Real)
(declare-const v42_input_yield_supplement_required Real)
(declare-const v43_input_advances_due Real)
(declare-const v44_input_indenture_trustee_due Real)
(declare-const v45_input_owner_trustee_due Real)
(declare-const v46_input_asset_reviewer_due Real)
(declare-const v48_input_acceleration_notice Bool)
(declare-const v49_input_acceleration_rescinded Bool)
(declare-const v50_input_call_exercised Bool)
(declare-const v51_input_trust_liquidated Bool)
(declare-const v52_state_reserve Real)
(declare-const v53_state_yield_supplement Real)
(declare-const v57_state_advances_arrears Real)
(declare-const v59_state_servicer_arrears Real)
(declare-const v61_state_indenture_trustee_arrears Real)
(declare-const v63_state_owner_trustee_arrears Real)
(declare-const v65_state_asset_reviewer_arrears Real)
(declare-const v67_state_a1 Real)
(declare-const v68_state_a1_interest_arrears Real)
(declare-const v71_state_a2 Real)
(declare-const v72_state_a2_interest_arrears Real)
(declare-const v75_state_a3 Real)
(declare-const v76_state_a3_interest_arrears Real)
(declare-const v79_state_a4 Real)
(declare-const v80_state_a4_interest_arrears Real)
(declare-const v83_state_certificates Real)
(declare-const v84_state_certificates_interest_arrears Real) ; certificates.interest.due
(declare-const v88_state_accelerated Bool)
(declare-const v92 Real) (assert (= v92 (+ v30_input_collections v31_input_liquidation_proceeds)))
(declare-const v93 Real) (assert (= v93 (+ v92 v32_input_advances_made)))
(declare-const v94 Real) (assert (= v94 (+ v93 v33_input_warranty_payments)))
(declare-const v95 Real) (assert (= v95 (+ v94 v34_input_administrative_payments))) ; available before the first step
(declare-const v96 Real) (assert (= v96 (+ v52_state_reserve v35_input_reserve_earnings))) ; reserve before the first step
(define-fun v100 () Bool (not v49_input_acceleration_rescinded))
(define-fun v101 () Bool (and v48_input_acceleration_notice v100))
(define-fun v104 () Bool (and v88_state_accelerated v100))
(define-fun v105 () Bool (or v101 v104)) ; accelerated
(declare-const v109 Real) ; principal_amount
(declare-const v110 Real) (assert (= v110 (- v36_input_pool_begin v109)))
(define-fun v113 () Bool (<= v110 (/ 86369820587.0 500.0)))
(define-fun v114 () Bool (and v50_input_call_exercised v113)) ; clean_up_call
(declare-const v128 Real) ; advances.accrued
(define-fun v129 () Bool (<= 0.0 v128))
(declare-const v130 Real) (assert (= v130 (+ v128 v57_state_advances_arrears))) ; advances.due
(declare-const v141 Real) ; servicer.accrued
(define-fun v142 () Bool (<= 0.0 v141))
(declare-const v143 Real) (assert (= v143 (+ v141 v59_state_servicer_arrears))) ; servicer.due
(declare-const v144 Real) ; indenture_trustee.accrued
(define-fun v145 () Bool (<= 0.0 v144))
(declare-const v146 Real) (assert (= v146 (+ v144 v61_state_indenture_trustee_arrears))) ; indenture_trustee.due
(declare-const v147 Real) ; owner_trustee.accrued
(define-fun v148 () Bool (<= 0.0 v147))
(declare-const v149 Real) (assert (= v149 (+ v147 v63_state_owner_trustee_arrears))) ; owner_trustee.due
(declare-const v150 Real) ; asset_reviewer.accrued
(define-fun v151 () Bool (<= 0.0 v150))
(declare-const v152 Real) (assert (= v152 (+ v150 v65_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v157 Real)
(declare-const v159 Real)
(declare-const v160 Real) (assert (= v160 (+ v157 v159))) ; a1.interest.accrued
(define-fun v161 () Bool (<= 0.0 v160))
(declare-const v162 Real) (assert (= v162 (+ v160 v68_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v166 Real)
(declare-const v168 Real)
(declare-const v169 Real) (assert (= v169 (+ v166 v168))) ; a2.interest.accrued
(define-fun v170 () Bool (<= 0.0 v169))
(declare-const v171 Real) (assert (= v171 (+ v169 v72_state_a2_interest_arrears))) ; a2.interest.due
(declare-const v173 Real)
(declare-const v175 Real)
(declare-const v176 Real) (assert (= v176 (+ v173 v175))) ; a3.interest.accrued
(define-fun v177 () Bool (<= 0.0 v176))
(declare-const v178 Real) (assert (= v178 (+ v176 v76_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v180 Real)
(declare-const v182 Real)
(declare-const v183 Real) (assert (= v183 (+ v180 v182))) ; a4.interest.accrued
(define-fun v184 () Bool (<= 0.0 v183))
(declare-const v185 Real) (assert (= v185 (+ v183 v80_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v191 Real) ; due at clause Yield Supplement Account, paragraph 2
(define-fun v192 () Bool (<= 0.0 v191))
(declare-const v194 Real) ; paid to available at clause Yield Supplement Account, paragraph 2
(declare-const v195 Real) (assert (= v195 (+ v95 v194))) ; available after clause Yield Supplement Account, paragraph 2
(declare-const v196 Real) (assert (= v196 (- v53_state_yield_supplement v194))) ; yield_supplement after clause Yield Supplement Account, paragraph 2
(define-fun v197 () Bool (<= 0.0 v196))
(define-fun v199 () Bool (<= 0.0 v194))
(define-fun v201 () Bool (or v114 v51_input_trust_liquidated)) ; winding_up
(declare-const v202 Real) (assert (= v202 (ite v201 v196 0.0))) ; paid to available at clause Termination; Optional Redemption, paragraph 4
(declare-const v203 Real) (assert (= v203 (+ v195 v202))) ; available after clause Termination; Optional Redemption, paragraph 4
(declare-const v204 Real) (assert (= v204 (- v196 v202))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 4
(define-fun v206 () Bool (<= 0.0 v204))
(define-fun v207 () Bool (not v201))
(define-fun v208 () Bool (or v207 v206))
(define-fun v209 () Bool (<= 0.0 v202))
(define-fun v210 () Bool (or v207 v209))
(declare-const v212 Real) ; paid to advances at clause first
(declare-const v213 Real) (assert (= v213 (- v130 v212))) ; advances still owed after clause first
(declare-const v214 Real) (assert (= v214 (- v203 v212))) ; available after clause first
(define-fun v215 () Bool (<= 0.0 v214))
(define-fun v216 () Bool (<= 0.0 v212))
(declare-const v217 Real) ; paid to servicer at clause second
(declare-const v218 Real) (assert (= v218 (- v143 v217))) ; servicer still owed after clause second
(declare-const v219 Real) (assert (= v219 (- v214 v217))) ; available after clause second
(declare-const v220 Real) (assert (= v220 (+ v212 v217)))
(define-fun v221 () Bool (<= 0.0 v219))
(define-fun v222 () Bool (<= 0.0 v217))
(declare-const v296 Real)
(declare-const v317 Real)
(declare-const v318 Real)
(declare-const v319 Real) (assert (= v319 (- v146 v317)))
(declare-const v320 Real) (assert (= v320 (- v149 v318)))
(declare-const v327 Real)
(declare-const v348 Real)
(declare-const v349 Real)
(declare-const v350 Real) (assert (= v350 (+ v317 v348))) ; paid to indenture_trustee at clause third
(declare-const v351 Real) (assert (= v351 (- v319 v348))) ; indenture_trustee still owed after clause third
(declare-const v352 Real) (assert (= v352 (+ v318 v349))) ; paid to owner_trustee at clause third
(declare-const v353 Real) (assert (= v353 (- v320 v349))) ; owner_trustee still owed after clause third
(declare-const v355 Real) (assert (= v355 (+ v296 v327))) ; paid at clause third
(declare-const v356 Real) (assert (= v356 (- v219 v355))) ; available after clause third
(define-fun v358 () Bool (<= 0.0 v356))
(define-fun v360 () Bool (<= 0.0 v350))
(define-fun v361 () Bool (<= 0.0 v352))
(declare-const v375 Real)
(declare-const v376 Real) (assert (= v376 (- v152 v375)))
(declare-const v380 Real)
(declare-const v381 Real) (assert (= v381 (+ v375 v380))) ; paid to asset_reviewer at clause fourth
(declare-const v382 Real) (assert (= v382 (- v376 v380))) ; asset_reviewer still owed after clause fourth
(declare-const v384 Real) (assert (= v384 (- v356 v381))) ; available after clause fourth
(define-fun v386 () Bool (<= 0.0 v384))
(define-fun v388 () Bool (<= 0.0 v381))
(declare-const v409 Real) ; paid at clause fifth
(declare-const v513 Real) ; paid to a1.interest at clause fifth
(declare-const v514 Real) ; paid to a2.interest at clause fifth
(declare-const v515 Real) ; paid to a3.interest at clause fifth
(declare-const v516 Real) ; paid to a4.interest at clause fifth
(declare-const v519 Real) (assert (= v519 (- v162 v513))) ; a1.interest still owed after clause fifth
(declare-const v524 Real) (assert (= v524 (- v171 v514))) ; a2.interest still owed after clause fifth
(declare-const v529 Real) (assert (= v529 (- v178 v515))) ; a3.interest still owed after clause fifth
(declare-const v534 Real) (assert (= v534 (- v185 v516))) ; a4.interest still owed after clause fifth
(declare-const v537 Real)
(declare-const v538 Real) (assert (= v538 (- v409 v537)))
(declare-const v539 Real) (assert (= v539 (- v384 v537))) ; available after clause fifth
(define-fun v541 () Bool (<= 0.0 v539))
(declare-const v542 Real) (assert (= v542 (- v96 v538))) ; reserve after clause fifth
(define-fun v543 () Bool (<= 0.0 v542))
(define-fun v545 () Bool (<= 0.0 v513))
(define-fun v546 () Bool (<= 0.0 v514))
(define-fun v547 () Bool (<= 0.0 v515))
(define-fun v548 () Bool (<= 0.0 v516))
(declare-const v567 Real) ; due at clause sixth
(define-fun v568 () Bool (<= 0.0 v567))
(declare-const v570 Real) ; paid to principal at clause sixth
(declare-const v571 Real)
(declare-const v572 Real) (assert (= v572 (- v570 v571)))
(declare-const v573 Real) (assert (= v573 (- v539 v571))) ; available after clause sixth
(define-fun v575 () Bool (<= 0.0 v573))
(declare-const v576 Real) (assert (= v576 (- v542 v572))) ; reserve after clause sixth
(define-fun v578 () Bool (<= 0.0 v576))
(define-fun v580 () Bool (<= 0.0 v570))
(define-fun v581 () Bool (not v105))
(declare-const v607 Real) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v608 Real) (assert (= v608 (+ v513 v607)))
(declare-const v609 Real) (assert (= v609 (- v67_state_a1 v607))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v611 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v612 Real) (assert (= v612 (+ v514 v611)))
(declare-const v613 Real) (assert (= v613 (- v71_state_a2 v611))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v615 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v616 Real) (assert (= v616 (+ v515 v615)))
(declare-const v617 Real) (assert (= v617 (- v75_state_a3 v615))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v619 Real) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v620 Real) (assert (= v620 (+ v516 v619)))
(declare-const v621 Real) (assert (= v621 (- v79_state_a4 v619))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v623 Real) (assert (= v623 (+ v607 v611)))
(declare-const v624 Real) (assert (= v624 (+ v623 v615)))
(declare-const v625 Real) (assert (= v625 (+ v624 v619))) ; paid at clause THE NOTES > Payments of Principal, paragraph 2
(declare-const v626 Real) (assert (= v626 (- v570 v625))) ; principal after clause THE NOTES > Payments of Principal, paragraph 2
(define-fun v627 () Bool (<= 0.0 v626))
(define-fun v628 () Bool (not v581))
(define-fun v629 () Bool (or v628 v627))
(define-fun v631 () Bool (<= 0.0 v607))
(define-fun v632 () Bool (or v628 v631))
(define-fun v633 () Bool (<= 0.0 v611))
(define-fun v634 () Bool (or v628 v633))
(define-fun v635 () Bool (<= 0.0 v615))
(define-fun v636 () Bool (or v628 v635))
(define-fun v637 () Bool (<= 0.0 v619))
(define-fun v638 () Bool (or v628 v637))
(declare-const v748 Real) ; paid to a1.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v749 Real) (assert (= v749 (+ v608 v748)))
(declare-const v751 Real) (assert (= v751 (- v609 v748))) ; a1.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v753 Real)
(declare-const v819 Real) ; paid to a2.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v820 Real) ; paid to a3.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v821 Real) ; paid to a4.principal at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v822 Real) (assert (= v822 (+ v612 v819)))
(declare-const v824 Real) (assert (= v824 (- v613 v819))) ; a2.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v825 Real) (assert (= v825 (+ v616 v820)))
(declare-const v827 Real) (assert (= v827 (- v617 v820))) ; a3.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v828 Real) (assert (= v828 (+ v620 v821)))
(declare-const v830 Real) (assert (= v830 (- v621 v821))) ; a4.principal still owed after clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v832 Real) (assert (= v832 (+ v748 v753))) ; paid at clause THE NOTES > Payments of Principal, paragraph 3
(declare-const v833 Real) (assert (= v833 (- v626 v832))) ; principal after clause THE NOTES > Payments of Principal, paragraph 3
(define-fun v835 () Bool (<= 0.0 v833))
(define-fun v836 () Bool (or v581 v835))
(define-fun v838 () Bool (<= 0.0 v748))
(define-fun v839 () Bool (or v581 v838))
(define-fun v840 () Bool (<= 0.0 v819))
(define-fun v841 () Bool (or v581 v840))
(define-fun v842 () Bool (<= 0.0 v820))
(define-fun v843 () Bool (or v581 v842))
(define-fun v844 () Bool (<= 0.0 v821))
(define-fun v845 () Bool (or v581 v844))
(declare-const v858 Real) ; paid to certificates.interest at clause seventh
(declare-const v861 Real) (assert (= v861 (- v84_state_certificates_interest_arrears v858))) ; certificates.interest still owed after clause seventh
(declare-const v864 Real)
(declare-const v865 Real) (assert (= v865 (- v858 v864)))
(declare-const v866 Real) (assert (= v866 (- v573 v864))) ; available after clause seventh
(define-fun v868 () Bool (<= 0.0 v866))
(declare-const v869 Real) (assert (= v869 (- v576 v865))) ; reserve after clause seventh
(define-fun v871 () Bool (<= 0.0 v869))
(define-fun v872 () Bool (<= 0.0 v858))
(declare-const v873 Real) (assert (= v873 (+ v751 v824)))
(declare-const v874 Real) (assert (= v874 (+ v873 v827)))
(declare-const v875 Real) (assert (= v875 (+ v874 v830))) ; notes_left
(define-fun v876 () Bool (= v875 0.0))
(declare-const v883 Real)
(define-fun v884 () Bool (<= 0.0 v883))
(declare-const v891 Real) ; paid to certificates.principal at clause eighth
(declare-const v892 Real) (assert (= v892 (+ v858 v891)))
(declare-const v893 Real) (assert (= v893 (- v83_state_certificates v891))) ; certificates.principal still owed after clause eighth
(declare-const v894 Real)
(declare-const v895 Real) (assert (= v895 (- v891 v894)))
(declare-const v896 Real) (assert (= v896 (- v866 v894))) ; available after clause eighth
(define-fun v898 () Bool (<= 0.0 v896))
(declare-const v899 Real) (assert (= v899 (- v869 v895))) ; reserve after clause eighth
(define-fun v901 () Bool (<= 0.0 v899))
(define-fun v903 () Bool (<= 0.0 v891))
(declare-const v908 Real) ; paid to reserve at clause ninth
(declare-const v909 Real) (assert (= v909 (+ v899 v908))) ; reserve after clause ninth
(declare-const v911 Real) (assert (= v911 (- v896 v908))) ; available after clause ninth
(define-fun v913 () Bool (<= 0.0 v911))
(define-fun v915 () Bool (<= 0.0 v908))
(declare-const v919 Real) ; paid at clause tenth
(declare-const v940 Real) ; paid to indenture_trustee at clause tenth
(declare-const v941 Real) ; paid to owner_trustee at clause tenth
(declare-const v942 Real) (assert (= v942 (+ v350 v940)))
(declare-const v943 Real) (assert (= v943 (- v351 v940))) ; indenture_trustee still owed after clause tenth
(declare-const v944 Real) (assert (= v944 (+ v352 v941)))
(declare-const v945 Real) (assert (= v945 (- v353 v941))) ; owner_trustee still owed after clause tenth
(declare-const v946 Real) (assert (= v946 (- v911 v919))) ; available after clause tenth
(define-fun v948 () Bool (<= 0.0 v946))
(define-fun v950 () Bool (<= 0.0 v940))
(define-fun v951 () Bool (<= 0.0 v941))
(declare-const v953 Real) ; paid to asset_reviewer at clause eleventh
(declare-const v954 Real) (assert (= v954 (+ v381 v953)))
(declare-const v955 Real) (assert (= v955 (- v382 v953))) ; asset_reviewer still owed after clause eleventh
(declare-const v956 Real) (assert (= v956 (- v946 v953))) ; available after clause eleventh
(define-fun v958 () Bool (<= 0.0 v956))
(define-fun v959 () Bool (<= 0.0 v953))
(declare-const v962 Real) ; due at clause Reserve Fund, paragraph 2
(define-fun v963 () Bool (<= 0.0 v962))
(declare-const v965 Real) ; paid to depositor at clause Reserve Fund, paragraph 2
(declare-const v966 Real) (assert (= v966 (+ v956 v965)))
(declare-const v967 Real) (assert (= v967 (- v909 v965))) ; reserve after clause Reserve Fund, paragraph 2
(define-fun v969 () Bool (<= 0.0 v967))
(define-fun v971 () Bool (<= 0.0 v965))
(define-fun v972 () Bool (= v893 0.0))
(define-fun v973 () Bool (and v876 v972))
(declare-const v974 Real) (assert (= v974 (+ v967 v204)))
(declare-const v975 Real) (assert (= v975 (ite v973 v974 0.0))) ; paid to depositor at clause Termination; Optional Redemption, paragraph 2
(declare-const v976 Real) (assert (= v976 (+ v966 v975)))
(declare-const v977 Real)
(declare-const v978 Real) (assert (= v978 (- v975 v977)))
(declare-const v979 Real) (assert (= v979 (- v967 v977))) ; reserve after clause Termination; Optional Redemption, paragraph 2
(define-fun v981 () Bool (<= 0.0 v979))
(define-fun v982 () Bool (not v973))
(define-fun v983 () Bool (or v982 v981))
(declare-const v984 Real) (assert (= v984 (- v204 v978))) ; yield_supplement after clause Termination; Optional Redemption, paragraph 2
(define-fun v986 () Bool (<= 0.0 v984))
(define-fun v987 () Bool (or v982 v986))
(define-fun v988 () Bool (<= 0.0 v975))
(define-fun v989 () Bool (or v982 v988))
(define-fun v993 () Bool (<= 0.0 v213))
(define-fun v994 () Bool (<= 0.0 v218))
(define-fun v995 () Bool (<= 0.0 v943))
(define-fun v996 () Bool (<= 0.0 v945))
(define-fun v997 () Bool (<= 0.0 v955))
(define-fun v998 () Bool (<= 0.0 v519))
(define-fun v999 () Bool (<= 0.0 v751))
(define-fun v1000 () Bool (<= 0.0 v524))
(define-fun v1001 () Bool (<= 0.0 v824))
(define-fun v1002 () Bool (<= 0.0 v529))
(define-fun v1003 () Bool (<= 0.0 v827))
(define-fun v1004 () Bool (<= 0.0 v534))
(define-fun v1005 () Bool (<= 0.0 v830))
(define-fun v1006 () Bool (<= 0.0 v861))
(define-fun v1007 () Bool (<= 0.0 v893))
(define-fun v1008 () Bool (= v833 0.0))
(declare-const v1009 Real) (assert (= v1009 (+ v220 v942)))
(declare-const v1010 Real) (assert (= v1010 (+ v1009 v944)))
(declare-const v1011 Real) (assert (= v1011 (+ v1010 v954)))
(declare-const v1012 Real) (assert (= v1012 (+ v1011 v749)))
(declare-const v1013 Real) (assert (= v1013 (+ v1012 v822)))
(declare-const v1014 Real) (assert (= v1014 (+ v1013 v825)))
(declare-const v1015 Real) (assert (= v1015 (+ v1014 v828)))
(declare-const v1016 Real) (assert (= v1016 (+ v1015 v892)))
(declare-const v1017 Real) (assert (= v1017 (+ v1016 v976)))
(declare-const v1018 Real) (assert (= v1018 (+ v1017 v833)))
(declare-const v1019 Real) (assert (= v1019 (+ v1018 v979)))
(declare-const v1020 Real) (assert (= v1020 (+ v1019 v984)))
(declare-const v1021 Real) (assert (= v1021 (+ v95 v35_input_reserve_earnings)))
(declare-const v1022 Real) (assert (= v1022 (+ v1021 v52_state_reserve)))
(declare-const v1023 Real) (assert (= v1023 (+ v1022 v53_state_yield_supplement)))
(declare-const v1024 Real) (assert (= v1024 (- v1020 v1023)))
(define-fun v1025 () Bool (= v1024 0.0))
(define-fun v1401 () Bool (<= 0.0 v30_input_collections))
(define-fun v1402 () Bool (<= 0.0 v31_input_liquidation_proceeds))
(define-fun v1403 () Bool (<= 0.0 v32_input_advances_made))
(define-fun v1404 () Bool (<= 0.0 v33_input_warranty_payments))
(define-fun v1405 () Bool (<= 0.0 v34_input_administrative_payments))
(define-fun v1406 () Bool (<= 0.0 v35_input_reserve_earnings))
(define-fun v1407 () Bool (<= 0.0 v36_input_pool_begin))
(define-fun v1408 () Bool (<= 0.0 v37_input_scheduled_principal))
(define-fun v1409 () Bool (<= 0.0 v38_input_prepaid_principal))
(define-fun v1410 () Bool (<= 0.0 v39_input_repurchased_balance))
(define-fun v1411 () Bool (<= 0.0 v40_input_defaulted_balance))
(define-fun v1412 () Bool (<= 0.0 v41_input_yield_supplement_amount))
(define-fun v1413 () Bool (<= 0.0 v42_input_yield_supplement_required))
(define-fun v1414 () Bool (<= 0.0 v43_input_advances_due))
(define-fun v1415 () Bool (<= 0.0 v44_input_indenture_trustee_due))
(define-fun v1416 () Bool (<= 0.0 v45_input_owner_trustee_due))
(define-fun v1417 () Bool (<= 0.0 v46_input_asset_reviewer_due))
; What is given.
(assert v11)
(assert v13)
(assert v15)
(assert v17)
(assert v19)
(assert v22)
(assert v24)
(assert v27)
(assert v29)
(assert v1401)
(assert v1402)
(assert v1403)
(assert v1404)
(assert v1405)
(assert v1406)
(assert v1407)
(assert v1408)
(assert v1409)
(assert v1410)
(assert v1411)
(assert v1412)
(assert v1413)
(assert v1414)
(assert v1415)
(assert v1416)
(assert v1417)
(assert (<= 0.0 v12_last_date))
(assert (<= 0.0 v16_last_scheduled_date))
(assert (<= 0.0 v18_calendar_period))
(assert (<= 0.0 v57_state_advances_arrears))
(assert (<= 0.0 v59_state_servicer_arrears))
(assert (<= 0.0 v61_state_indenture_trustee_arrears))
(assert (<= 0.0 v63_state_owner_trustee_arrears))
(assert (<= 0.0 v65_state_asset_reviewer_arrears))
(assert (<= 0.0 v67_state_a1))
(assert (<= 0.0 v68_state_a1_interest_arrears))
(assert (<= 0.0 v71_state_a2))
(assert (<= 0.0 v72_state_a2_interest_arrears))
(assert (<= 0.0 v75_state_a3))
(assert (<= 0.0 v76_state_a3_interest_arrears))
(assert (<= 0.0 v79_state_a4))
(assert (<= 0.0 v80_state_a4_interest_arrears))
(assert (<= 0.0 v83_state_certificates))
(assert (<= 0.0 v84_state_certificates_interest_arrears))
(assert v129)
(assert v142)
(assert v145)
(assert v148)
(assert v151)
(assert v161)
(assert v170)
(assert v177)
(assert v184)
(assert v192)
(assert v197)
(assert v199)
(assert v208)
(assert v210)
(assert v215)
(assert v216)
(assert v221)
(assert v222)
(assert v358)
(assert v360)
(assert v361)
(assert v386)
(assert v388)
(assert v541)
(assert v543)
(assert v545)
(assert v546)
(assert v547)
(assert v548)
(assert v568)
(assert v575)
(assert v578)
(assert v580)
(assert v629)
(assert v632)
(assert v634)
(assert v636)
(assert v638)
(assert v836)
(assert v839)
(assert v841)
(assert v843)
(assert v845)
(assert v868)
(assert v871)
(assert v872)
(assert v884)
(assert v898)
(assert v901)
(assert v903)
(assert v913)
(assert v915)
(assert v948)
(assert v950)
(assert v951)
(assert v958)
(assert v959)
(assert v963)
(assert v969)
(assert v971)
(assert v983)
(assert v987)
(assert v989)
(assert v993)
(assert v994)
(assert v995)
(assert v996)
(assert v997)
(assert v998)
(assert v999)
(assert v1000)
(assert v1001)
(assert v1002)
(assert v1003)
(assert v1004)
(assert v1005)
(assert v1006)
(assert v1007)
(assert v1008)
(assert v1025)
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v9_calendar_date)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v14_calendar_scheduled_date)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v20)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v213)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v218)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v943)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v945)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v955)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v751)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v519)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v824)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v524)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v827)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v529)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v830)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v534)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v893)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v861)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17)))
(check-sat)
