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
; The pro rata shares s of an amount a, among 4 claims c, sum to it.
(define-fun shares_sum_4 ((a Real) (s0 Real) (s1 Real) (s2 Real) (s3 Real) (c0 Real) (c1 Real) (c2 Real) (c3 Real)) Bool
  (or (= (+ c0 c1 c2 c3) 0.0) (= (+ s0 s1 s2 s3) a)))
; The values.
(declare-const v18_calendar_new_year Bool)
(declare-const v19_calendar_date Real)
(define-fun v21 () Bool (<= 739373.0 v19_calendar_date))
(declare-const v22_last_date Real)
(define-fun v23 () Bool (<= v22_last_date v19_calendar_date))
(declare-const v24_calendar_scheduled_date Real)
(define-fun v25 () Bool (<= 739373.0 v24_calendar_scheduled_date))
(declare-const v26_last_scheduled_date Real)
(define-fun v27 () Bool (<= v26_last_scheduled_date v24_calendar_scheduled_date))
(declare-const v34_input_pool_end Real)
(declare-const v39_input_unrecoverable_advances_due Real)
(declare-const v40_input_unrelated_amounts_due Real)
(declare-const v41_input_successor_servicer_due Real)
(declare-const v42_input_successor_other_costs_due Real)
(declare-const v44_input_asset_reviewer_due Real)
(declare-const v47_input_servicer_replaced Bool)
(declare-const v53_state_transition_cap_used Real)
(declare-const v54_state_review_cap_used Real)
(declare-const v56_state_servicer_arrears Real)
(declare-const v58_state_advances_arrears Real)
(declare-const v60_state_unrelated_amounts_arrears Real)
(declare-const v62_state_successor_servicer_arrears Real)
(declare-const v64_state_successor_other_costs_arrears Real)
(declare-const v68_state_asset_reviewer_arrears Real)
(declare-const v74_state_a1 Real)
(declare-const v75_state_a1_interest_arrears Real)
(declare-const v78_state_a2a Real)
(declare-const v79_state_a2a_interest_arrears Real)
(declare-const v82_state_a2b Real)
(declare-const v83_state_a2b_interest_arrears Real)
(declare-const v86_state_a3 Real)
(declare-const v87_state_a3_interest_arrears Real)
(declare-const v90_state_a4 Real)
(declare-const v91_state_a4_interest_arrears Real)
(declare-const v94_state_b Real)
(declare-const v95_state_b_interest_arrears Real)
(declare-const v98_state_c Real)
(declare-const v99_state_c_interest_arrears Real)
(declare-const v102_state_d Real)
(declare-const v103_state_d_interest_arrears Real)
(declare-const v112 Real) ; available before the first step
(declare-const v113 Real) ; reserve before the first step
(declare-const v125 Real) (assert (= v125 (+ v74_state_a1 v78_state_a2a)))
(declare-const v126 Real) (assert (= v126 (+ v125 v82_state_a2b)))
(declare-const v127 Real) (assert (= v127 (+ v126 v86_state_a3)))
(declare-const v128 Real) (assert (= v128 (+ v127 v90_state_a4))) ; class_a
(declare-const v129 Real) (assert (= v129 (+ v128 v94_state_b))) ; through_b
(declare-const v130 Real) (assert (= v130 (+ v129 v98_state_c))) ; through_c
(declare-const v131 Real) (assert (= v131 (+ v130 v102_state_d))) ; notes
(define-fun v132 () Bool (< 0.0 v131))
(declare-const v133 Real)
(declare-const v137 Real)
(declare-const v139 Real)
(declare-const v146 Real)
(declare-const v148 Real)
(declare-const v160 Real)
(declare-const v162 Real)
(declare-const v170 Real)
(declare-const v172 Real)
(declare-const v180 Real)
(declare-const v182 Real)
(declare-const v190 Real)
(declare-const v192 Real)
(declare-const v200 Real)
(declare-const v202 Real)
(declare-const v210 Real)
(declare-const v212 Real)
(declare-const v221 Real) ; servicer.accrued
(declare-const v252 Real) (assert (and (>= v252 v19_calendar_date) (>= v252 v24_calendar_scheduled_date) (or (<= v252 v19_calendar_date) (<= v252 v24_calendar_scheduled_date))))
(define-fun v254 () Bool (<= 739751.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740545.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741151.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741396.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741457.0 v252)) ; c.matured
(define-fun v264 () Bool (<= 741730.0 v252)) ; d.matured
(declare-const v266 Real) (assert (= v266 (ite v18_calendar_new_year 0.0 v54_state_review_cap_used)))
(declare-const v311 Real) (assert (= v311 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v340 Real) (assert (= v340 (- 175000.0 v53_state_transition_cap_used)))
(declare-const v341 Real) (assert (and (>= v341 v340) (>= v341 0.0) (or (<= v341 v340) (<= v341 0.0))))
(declare-const v345 Real) (assert (= v345 (- 175000.0 v266)))
(declare-const v346 Real) (assert (and (>= v346 v345) (>= v346 0.0) (or (<= v346 v345) (<= v346 0.0))))
(declare-const v646 Real) (assert (= v646 (ite v254 v74_state_a1 0.0)))
(declare-const v648 Real) (assert (= v648 (ite v256 v78_state_a2a 0.0)))
(declare-const v649 Real) (assert (= v649 (+ v646 v648)))
(declare-const v650 Real) (assert (= v650 (ite v256 v82_state_a2b 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v649 v650)))
(declare-const v653 Real) (assert (= v653 (ite v258 v86_state_a3 0.0)))
(declare-const v654 Real) (assert (= v654 (+ v651 v653)))
(declare-const v656 Real) (assert (= v656 (ite v260 v90_state_a4 0.0)))
(declare-const v657 Real) (assert (= v657 (+ v654 v656))) ; class_a_matured
(define-fun v4705 () Bool (<= 0.0 v34_input_pool_end))
(define-fun v4716 () Bool (<= 0.0 v39_input_unrecoverable_advances_due))
(define-fun v4717 () Bool (<= 0.0 v40_input_unrelated_amounts_due))
(define-fun v4718 () Bool (<= 0.0 v41_input_successor_servicer_due))
(define-fun v4719 () Bool (<= 0.0 v42_input_successor_other_costs_due))
(define-fun v4721 () Bool (<= 0.0 v44_input_asset_reviewer_due))
(declare-const v4724 Real) (assert (= v4724 (+ v137 v139))) ; a1.interest.accrued
(declare-const v4726 Real) (assert (= v4726 (+ v4724 v75_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v4727 Real) (assert (= v4727 (+ v146 v148))) ; a2a.interest.accrued
(declare-const v4729 Real) (assert (= v4729 (+ v4727 v79_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v4730 Real) (assert (= v4730 (+ v4726 v4729)))
(declare-const v4731 Real) (assert (= v4731 (+ v160 v162))) ; a2b.interest.accrued
(declare-const v4733 Real) (assert (= v4733 (+ v4731 v83_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v4734 Real) (assert (= v4734 (+ v4730 v4733)))
(declare-const v4735 Real) (assert (= v4735 (+ v170 v172))) ; a3.interest.accrued
(declare-const v4737 Real) (assert (= v4737 (+ v4735 v87_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v4738 Real) (assert (= v4738 (+ v4734 v4737)))
(declare-const v4739 Real) (assert (= v4739 (+ v180 v182))) ; a4.interest.accrued
(declare-const v4741 Real) (assert (= v4741 (+ v4739 v91_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v4742 Real) (assert (= v4742 (+ v4738 v4741))) ; due at clause 3
(declare-const v4743 Real) (assert (= v4743 (+ v190 v192))) ; b.interest.accrued
(declare-const v4745 Real) (assert (= v4745 (+ v4743 v95_state_b_interest_arrears))) ; b.interest.due
(declare-const v4747 Real) (assert (= v4747 (+ v200 v202))) ; c.interest.accrued
(declare-const v4749 Real) (assert (= v4749 (+ v4747 v99_state_c_interest_arrears))) ; c.interest.due
(declare-const v4751 Real) (assert (= v4751 (+ v210 v212))) ; d.interest.accrued
(declare-const v4753 Real) (assert (= v4753 (+ v4751 v103_state_d_interest_arrears))) ; d.interest.due
(declare-const v4757 Real) (assert (= v4757 (+ v221 v56_state_servicer_arrears))) ; servicer.due
(declare-const v4758 Real) (assert (= v4758 (+ v39_input_unrecoverable_advances_due v58_state_advances_arrears))) ; advances.due
(declare-const v4760 Real) (assert (= v4760 (+ v40_input_unrelated_amounts_due v60_state_unrelated_amounts_arrears))) ; unrelated_amounts.due
(declare-const v4763 Real) (assert (= v4763 (+ v41_input_successor_servicer_due v62_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v4764 Real) (assert (= v4764 (+ v42_input_successor_other_costs_due v64_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v4766 Real) ; successor_extra_fee.due
(declare-const v4768 Real) (assert (= v4768 (+ v44_input_asset_reviewer_due v68_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v4770 Real)
(define-fun v4771 () Bool (<= v4770 v133))
(define-fun v4772 () Bool (and v132 v4771)) ; notes_can_be_retired
(declare-const v4775 Real) (assert (and (<= v4775 v4757) (<= v4775 v112) (or (>= v4775 v4757) (>= v4775 v112)))) ; paid to servicer at clause 1
(declare-const v4776 Real) (assert (= v4776 (- v4757 v4775))) ; servicer still owed after clause 1
(declare-const v4777 Real) (assert (= v4777 (- v112 v4775)))
(declare-const v4778 Real) (assert (and (<= v4778 v4758) (<= v4778 v4777) (or (>= v4778 v4758) (>= v4778 v4777)))) ; paid to advances at clause 1
(declare-const v4780 Real) (assert (= v4780 (- v4777 v4778)))
(declare-const v4781 Real) (assert (and (<= v4781 v4760) (<= v4781 v4780) (or (>= v4781 v4760) (>= v4781 v4780)))) ; paid to unrelated_amounts at clause 1
(declare-const v4784 Real) (assert (= v4784 (+ v4775 v4778)))
(declare-const v4785 Real) (assert (= v4785 (+ v4784 v4781))) ; paid at clause 1
(declare-const v4786 Real) (assert (= v4786 (- v112 v4785))) ; available after clause 1
(declare-const v4810 Real) (assert (and (<= v4810 v4776) (<= v4810 v311) (or (>= v4810 v4776) (>= v4810 v311)))) ; paid to servicer at clause 1
(declare-const v4813 Real) (assert (= v4813 (- v113 v4810))) ; reserve after clause 1
(define-fun v4822 () Bool (= v34_input_pool_end 0.0))
(declare-const v4824 Real) (assert (= v4824 (ite v4822 v4813 0.0))) ; paid to available at clause definition of Reserve Account Draw Amount
(declare-const v4825 Real) (assert (= v4825 (+ v4786 v4824))) ; available after clause definition of Reserve Account Draw Amount
(declare-const v4827 Real) (assert (= v4827 (- v4813 v4824))) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v4835 Real) (assert (= v4835 (+ v4825 v4827)))
(declare-const v4836 Real) (assert (and (<= v4836 v4763) (<= v4836 v341) (or (>= v4836 v4763) (>= v4836 v341))))
(declare-const v4839 Real) (assert (and (<= v4839 v4768) (<= v4839 v346) (or (>= v4839 v4768) (>= v4839 v346))))
(declare-const v4842 Real) (assert (= v4842 (+ v4836 v4839))) ; due at clause 2
(declare-const v4843 Real) (assert (and (<= v4843 v4842) (<= v4843 v4835) (or (>= v4843 v4842) (>= v4843 v4835))))
(declare-const v4847 Real)
(declare-const v4848 Real)
(declare-const v4849 Real) (assert (and (<= v4849 v341) (<= v4849 v4847) (or (>= v4849 v341) (>= v4849 v4847))))
(declare-const v4850 Real) (assert (and (<= v4850 v4763) (<= v4850 v4849) (or (>= v4850 v4763) (>= v4850 v4849)))) ; paid to successor_servicer at clause 2
(declare-const v4851 Real) (assert (= v4851 (- v4763 v4850))) ; successor_servicer still owed after clause 2
(declare-const v4853 Real) (assert (= v4853 (- v4847 v4850)))
(declare-const v4854 Real) (assert (= v4854 (- v4843 v4853)))
(declare-const v4855 Real) (assert (and (<= v4855 v346) (<= v4855 v4848) (or (>= v4855 v346) (>= v4855 v4848))))
(declare-const v4856 Real) (assert (and (<= v4856 v4768) (<= v4856 v4855) (or (>= v4856 v4768) (>= v4856 v4855)))) ; paid to asset_reviewer at clause 2
(declare-const v4857 Real) ; asset_reviewer still owed after clause 2
(declare-const v4859 Real) (assert (= v4859 (- v4848 v4856)))
(declare-const v4860 Real) (assert (= v4860 (- v4854 v4859))) ; paid at clause 2
(declare-const v4861 Real) (assert (and (<= v4861 v4860) (<= v4861 v4825) (or (>= v4861 v4860) (>= v4861 v4825))))
(declare-const v4862 Real) (assert (= v4862 (- v4860 v4861)))
(declare-const v4863 Real) (assert (= v4863 (- v4825 v4861))) ; available after clause 2
(declare-const v4867 Real) (assert (= v4867 (- v4827 v4862))) ; reserve after clause 2
(declare-const v4885 Real) (assert (= v4885 (+ v4863 v4867)))
(declare-const v4906 Real) (assert (and (<= v4906 v4742) (<= v4906 v4885) (or (>= v4906 v4742) (>= v4906 v4885)))) ; paid at clause 3
(declare-const v4943 Real) (assert (and (<= v4943 v4906) (<= v4943 v4863) (or (>= v4943 v4906) (>= v4943 v4863))))
(declare-const v4944 Real) (assert (= v4944 (- v4906 v4943)))
(declare-const v4945 Real) (assert (= v4945 (- v4863 v4943))) ; available after clause 3
(declare-const v4949 Real) (assert (= v4949 (- v4867 v4944))) ; reserve after clause 3
(declare-const v4979 Real) (assert (= v4979 (- v128 v34_input_pool_end)))
(declare-const v4980 Real) (assert (and (>= v4980 v4979) (>= v4980 v657) (or (<= v4980 v4979) (<= v4980 v657)))) ; priority_amount
(declare-const v4983 Real) (assert (= v4983 (+ v4945 v4949)))
(declare-const v4984 Real) (assert (and (<= v4984 v4980) (<= v4984 v4983) (or (>= v4984 v4980) (>= v4984 v4983)))) ; paid to principal at clause 4
(declare-const v4985 Real) (assert (and (<= v4985 v4984) (<= v4985 v4945) (or (>= v4985 v4984) (>= v4985 v4945))))
(declare-const v4986 Real) (assert (= v4986 (- v4984 v4985)))
(declare-const v4987 Real) (assert (= v4987 (- v4945 v4985))) ; available after clause 4
(declare-const v4991 Real) (assert (= v4991 (- v4949 v4986))) ; reserve after clause 4
(declare-const v5003 Real) (assert (= v5003 (+ v4987 v4991)))
(declare-const v5008 Real) (assert (and (<= v5008 v4745) (<= v5008 v5003) (or (>= v5008 v4745) (>= v5008 v5003)))) ; paid to b.interest at clause 5
(declare-const v5014 Real) (assert (and (<= v5014 v5008) (<= v5014 v4987) (or (>= v5014 v5008) (>= v5014 v4987))))
(declare-const v5015 Real) (assert (= v5015 (- v5008 v5014)))
(declare-const v5016 Real) (assert (= v5016 (- v4987 v5014))) ; available after clause 5
(declare-const v5020 Real) (assert (= v5020 (- v4991 v5015))) ; reserve after clause 5
(declare-const v5031 Real) (assert (= v5031 (- v129 v34_input_pool_end)))
(declare-const v5032 Real) (assert (= v5032 (ite v260 v129 v5031)))
(declare-const v5033 Real) (assert (= v5033 (- v5032 v4980)))
(declare-const v5034 Real) (assert (and (>= v5034 v5033) (>= v5034 0.0) (or (<= v5034 v5033) (<= v5034 0.0)))) ; secondary_amount
(declare-const v5037 Real) (assert (= v5037 (+ v5016 v5020)))
(declare-const v5039 Real) (assert (and (<= v5039 v5034) (<= v5039 v5037) (or (>= v5039 v5034) (>= v5039 v5037)))) ; paid to principal at clause 6
(declare-const v5040 Real) (assert (= v5040 (+ v4984 v5039))) ; principal after clause 6
(declare-const v5041 Real) (assert (and (<= v5041 v5039) (<= v5041 v5016) (or (>= v5041 v5039) (>= v5041 v5016))))
(declare-const v5042 Real) (assert (= v5042 (- v5039 v5041)))
(declare-const v5043 Real) (assert (= v5043 (- v5016 v5041))) ; available after clause 6
(declare-const v5047 Real) (assert (= v5047 (- v5020 v5042))) ; reserve after clause 6
(declare-const v5059 Real) (assert (= v5059 (+ v5043 v5047)))
(declare-const v5064 Real) (assert (and (<= v5064 v4749) (<= v5064 v5059) (or (>= v5064 v4749) (>= v5064 v5059)))) ; paid to c.interest at clause 7
(declare-const v5070 Real) (assert (and (<= v5070 v5064) (<= v5070 v5043) (or (>= v5070 v5064) (>= v5070 v5043))))
(declare-const v5071 Real) (assert (= v5071 (- v5064 v5070)))
(declare-const v5072 Real) (assert (= v5072 (- v5043 v5070))) ; available after clause 7
(declare-const v5076 Real) (assert (= v5076 (- v5047 v5071))) ; reserve after clause 7
(declare-const v5087 Real) (assert (= v5087 (- v130 v34_input_pool_end)))
(declare-const v5088 Real) (assert (= v5088 (ite v262 v130 v5087)))
(declare-const v5089 Real) (assert (= v5089 (- v5088 v4980)))
(declare-const v5090 Real) (assert (= v5090 (- v5089 v5034)))
(declare-const v5091 Real) (assert (and (>= v5091 v5090) (>= v5091 0.0) (or (<= v5091 v5090) (<= v5091 0.0)))) ; tertiary_amount
(declare-const v5094 Real) (assert (= v5094 (+ v5072 v5076)))
(declare-const v5096 Real) (assert (and (<= v5096 v5091) (<= v5096 v5094) (or (>= v5096 v5091) (>= v5096 v5094)))) ; paid to principal at clause 8
(declare-const v5097 Real) (assert (= v5097 (+ v5040 v5096))) ; principal after clause 8
(declare-const v5098 Real) (assert (and (<= v5098 v5096) (<= v5098 v5072) (or (>= v5098 v5096) (>= v5098 v5072))))
(declare-const v5099 Real) (assert (= v5099 (- v5096 v5098)))
(declare-const v5100 Real) (assert (= v5100 (- v5072 v5098))) ; available after clause 8
(declare-const v5104 Real) (assert (= v5104 (- v5076 v5099))) ; reserve after clause 8
(declare-const v5116 Real) (assert (= v5116 (+ v5100 v5104)))
(declare-const v5121 Real) (assert (and (<= v5121 v4753) (<= v5121 v5116) (or (>= v5121 v4753) (>= v5121 v5116)))) ; paid to d.interest at clause 9
(declare-const v5127 Real) (assert (and (<= v5127 v5121) (<= v5127 v5100) (or (>= v5127 v5121) (>= v5127 v5100))))
(declare-const v5128 Real) (assert (= v5128 (- v5121 v5127)))
(declare-const v5129 Real) (assert (= v5129 (- v5100 v5127))) ; available after clause 9
(declare-const v5133 Real) (assert (= v5133 (- v5104 v5128))) ; reserve after clause 9
(declare-const v5144 Real) (assert (= v5144 (- v131 v34_input_pool_end)))
(declare-const v5145 Real) (assert (= v5145 (ite v264 v131 v5144)))
(declare-const v5146 Real) (assert (= v5146 (- v5145 v4980)))
(declare-const v5147 Real) (assert (= v5147 (- v5146 v5034)))
(declare-const v5148 Real) (assert (= v5148 (- v5147 v5091)))
(declare-const v5149 Real) (assert (and (>= v5149 v5148) (>= v5149 0.0) (or (<= v5149 v5148) (<= v5149 0.0)))) ; quaternary_amount
(declare-const v5152 Real) (assert (= v5152 (+ v5129 v5133)))
(declare-const v5154 Real) (assert (and (<= v5154 v5149) (<= v5154 v5152) (or (>= v5154 v5149) (>= v5154 v5152)))) ; paid to principal at clause 10
(declare-const v5155 Real) (assert (= v5155 (+ v5097 v5154))) ; principal after clause 10
(declare-const v5156 Real) (assert (and (<= v5156 v5154) (<= v5156 v5129) (or (>= v5156 v5154) (>= v5156 v5129))))
(declare-const v5157 Real) (assert (= v5157 (- v5154 v5156)))
(declare-const v5158 Real) (assert (= v5158 (- v5129 v5156))) ; available after clause 10
(declare-const v5162 Real) (assert (= v5162 (- v5133 v5157))) ; reserve after clause 10
(declare-const v5175 Real) (assert (= v5175 (ite v4822 0.0 (/ 70528971.0 20.0)))) ; reserve_target
(declare-const v5178 Real) (assert (= v5178 (- v5175 v5162)))
(declare-const v5179 Real) (assert (and (>= v5179 v5178) (>= v5179 0.0) (or (<= v5179 v5178) (<= v5179 0.0)))) ; due at clause 11
(declare-const v5182 Real) (assert (and (<= v5182 v5179) (<= v5182 v5158) (or (>= v5182 v5179) (>= v5182 v5158)))) ; paid to reserve at clause 11
(declare-const v5183 Real) (assert (= v5183 (+ v5162 v5182))) ; reserve after clause 11
(declare-const v5185 Real) (assert (= v5185 (- v5158 v5182))) ; available after clause 11
(declare-const v5195 Real) (assert (= v5195 (+ v131 (/ 211586913261.0 20000.0))))
(declare-const v5196 Real) (assert (= v5196 (- v5195 v34_input_pool_end)))
(declare-const v5197 Real) (assert (= v5197 (+ v4980 v5034)))
(declare-const v5198 Real) (assert (= v5198 (+ v5197 v5091)))
(declare-const v5199 Real) (assert (= v5199 (+ v5198 v5149))) ; parity_principal
(declare-const v5200 Real) (assert (= v5200 (- v5196 v5199)))
(declare-const v5201 Real) (assert (and (>= v5201 v5200) (>= v5201 0.0) (or (<= v5201 v5200) (<= v5201 0.0))))
(declare-const v5202 Real) (assert (and (<= v5202 v131) (<= v5202 v5201) (or (>= v5202 v131) (>= v5202 v5201)))) ; regular_amount
(declare-const v5203 Real) (assert (= v5203 (- v131 v5199)))
(declare-const v5204 Real) (assert (and (<= v5204 v5202) (<= v5204 v5203) (or (>= v5204 v5202) (>= v5204 v5203)))) ; due at clause 12
(declare-const v5208 Real) (assert (and (<= v5208 v5204) (<= v5208 v5185) (or (>= v5208 v5204) (>= v5208 v5185)))) ; paid to principal at clause 12
(declare-const v5209 Real) (assert (= v5209 (+ v5155 v5208))) ; principal after clause 12
(declare-const v5210 Real) (assert (= v5210 (- v5185 v5208))) ; available after clause 12
(declare-const v5214 Real) (assert (= v5214 (- v5204 v5208)))
(declare-const v5221 Real) (assert (= v5221 (- v131 v5209))) ; principal_unfunded
(declare-const v5225 Real) (assert (= v5225 (+ v5210 v5183)))
(declare-const v5228 Real) (assert (and (<= v5228 v5221) (<= v5228 v5225) (or (>= v5228 v5221) (>= v5228 v5225))))
(declare-const v5229 Real) (assert (= v5229 (ite v4772 v5228 0.0))) ; paid to principal at clause paragraph 2
(declare-const v5230 Real) (assert (= v5230 (+ v5209 v5229))) ; principal after clause paragraph 2
(declare-const v5231 Real) (assert (and (<= v5231 v5229) (<= v5231 v5210) (or (>= v5231 v5229) (>= v5231 v5210))))
(declare-const v5232 Real) (assert (= v5232 (- v5229 v5231)))
(declare-const v5233 Real) (assert (= v5233 (- v5210 v5231))) ; available after clause paragraph 2
(declare-const v5237 Real) (assert (= v5237 (- v5183 v5232))) ; reserve after clause paragraph 2
(declare-const v5249 Real) (assert (= v5249 (+ v5233 v5237)))
(declare-const v5252 Real) (assert (= v5252 (+ v4851 v4764)))
(declare-const v5253 Real) (assert (= v5253 (+ v5252 v4766)))
(declare-const v5254 Real) (assert (= v5254 (+ v5253 v4857)))
(declare-const v5272 Real) (assert (= v5272 (ite v4772 v5249 0.0)))
(declare-const v5273 Real) (assert (and (<= v5273 v5254) (<= v5273 v5272) (or (>= v5273 v5254) (>= v5273 v5272)))) ; paid at clause paragraph 2
(declare-const v5279 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v5280 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v5281 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v5282 Real) ; paid to asset_reviewer at clause paragraph 2
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4843 v4847 v4848 v4836 v4839))
(assert (pro_rata_share v4847 v4836 v4843 (+ v4836 v4839)))
(assert (pro_rata_share v4848 v4839 v4843 (+ v4836 v4839)))
(assert (shares_sum_4 v5273 v5279 v5280 v5281 v5282 v4851 v4764 v4766 v4857))
(assert (pro_rata_share v5279 v4851 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5280 v4764 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5281 v4766 v5273 (+ v4851 v4764 v4766 v4857)))
(assert (pro_rata_share v5282 v4857 v5273 (+ v4851 v4764 v4766 v4857)))
; What is given.
(assert v21)
(assert v23)
(assert v25)
(assert v27)
(assert v4705)
(assert v4716)
(assert v4717)
(assert v4718)
(assert v4719)
(assert v4721)
(assert (<= 0.0 v53_state_transition_cap_used))
(assert (<= 0.0 v54_state_review_cap_used))
(assert (<= 0.0 v56_state_servicer_arrears))
(assert (<= 0.0 v58_state_advances_arrears))
(assert (<= 0.0 v60_state_unrelated_amounts_arrears))
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v68_state_asset_reviewer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v75_state_a1_interest_arrears))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v79_state_a2a_interest_arrears))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v83_state_a2b_interest_arrears))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v87_state_a3_interest_arrears))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v91_state_a4_interest_arrears))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v95_state_b_interest_arrears))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v99_state_c_interest_arrears))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v103_state_d_interest_arrears))
(assert (<= 0.0 v19_calendar_date))
(assert (<= 0.0 v24_calendar_scheduled_date))
(assert (<= 0.0 v34_input_pool_end))
(assert (<= 0.0 v39_input_unrecoverable_advances_due))
(assert (<= 0.0 v40_input_unrelated_amounts_due))
(assert (<= 0.0 v41_input_successor_servicer_due))
(assert (<= 0.0 v42_input_successor_other_costs_due))
(assert (<= 0.0 v44_input_asset_reviewer_due))
(assert (<= 0.0 v53_state_transition_cap_used))
(assert (<= 0.0 v54_state_review_cap_used))
(assert (<= 0.0 v56_state_servicer_arrears))
(assert (<= 0.0 v58_state_advances_arrears))
(assert (<= 0.0 v60_state_unrelated_amounts_arrears))
(assert (<= 0.0 v62_state_successor_servicer_arrears))
(assert (<= 0.0 v64_state_successor_other_costs_arrears))
(assert (<= 0.0 v68_state_asset_reviewer_arrears))
(assert (<= 0.0 v74_state_a1))
(assert (<= 0.0 v75_state_a1_interest_arrears))
(assert (<= 0.0 v78_state_a2a))
(assert (<= 0.0 v79_state_a2a_interest_arrears))
(assert (<= 0.0 v82_state_a2b))
(assert (<= 0.0 v83_state_a2b_interest_arrears))
(assert (<= 0.0 v86_state_a3))
(assert (<= 0.0 v87_state_a3_interest_arrears))
(assert (<= 0.0 v90_state_a4))
(assert (<= 0.0 v91_state_a4_interest_arrears))
(assert (<= 0.0 v94_state_b))
(assert (<= 0.0 v95_state_b_interest_arrears))
(assert (<= 0.0 v98_state_c))
(assert (<= 0.0 v99_state_c_interest_arrears))
(assert (<= 0.0 v102_state_d))
(assert (<= 0.0 v103_state_d_interest_arrears))
(assert (<= 0.0 v112))
(assert (<= 0.0 v113))
(assert (<= 0.0 v125))
(assert (<= 0.0 v126))
(assert (<= 0.0 v127))
(assert (<= 0.0 v128))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v131))
(assert (<= 0.0 v133))
(assert (<= 0.0 v137))
(assert (<= 0.0 v139))
(assert (<= 0.0 v146))
(assert (<= 0.0 v148))
(assert (<= 0.0 v160))
(assert (<= 0.0 v162))
(assert (<= 0.0 v170))
(assert (<= 0.0 v172))
(assert (<= 0.0 v180))
(assert (<= 0.0 v182))
(assert (<= 0.0 v190))
(assert (<= 0.0 v192))
(assert (<= 0.0 v200))
(assert (<= 0.0 v202))
(assert (<= 0.0 v210))
(assert (<= 0.0 v212))
(assert (<= 0.0 v221))
(assert (<= 0.0 v252))
(assert (<= 0.0 v266))
(assert (<= 0.0 v311))
(assert (<= 0.0 v341))
(assert (<= 0.0 v346))
(assert (<= 0.0 v646))
(assert (<= 0.0 v648))
(assert (<= 0.0 v649))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v653))
(assert (<= 0.0 v654))
(assert (<= 0.0 v656))
(assert (<= 0.0 v657))
(assert (<= 0.0 v4724))
(assert (<= 0.0 v4726))
(assert (<= 0.0 v4727))
(assert (<= 0.0 v4729))
(assert (<= 0.0 v4730))
(assert (<= 0.0 v4731))
(assert (<= 0.0 v4733))
(assert (<= 0.0 v4734))
(assert (<= 0.0 v4735))
(assert (<= 0.0 v4737))
(assert (<= 0.0 v4738))
(assert (<= 0.0 v4739))
(assert (<= 0.0 v4741))
(assert (<= 0.0 v4742))
(assert (<= 0.0 v4743))
(assert (<= 0.0 v4745))
(assert (<= 0.0 v4747))
(assert (<= 0.0 v4749))
(assert (<= 0.0 v4751))
(assert (<= 0.0 v4753))
(assert (<= 0.0 v4757))
(assert (<= 0.0 v4758))
(assert (<= 0.0 v4760))
(assert (<= 0.0 v4763))
(assert (<= 0.0 v4764))
(assert (<= 0.0 v4766))
(assert (<= 0.0 v4768))
(assert (<= 0.0 v4770))
(assert (<= 0.0 v4775))
(assert (<= 0.0 v4776))
(assert (<= 0.0 v4777))
(assert (<= 0.0 v4778))
(assert (<= 0.0 v4780))
(assert (<= 0.0 v4781))
(assert (<= 0.0 v4784))
(assert (<= 0.0 v4785))
(assert (<= 0.0 v4786))
(assert (<= 0.0 v4810))
(assert (<= 0.0 v4813))
(assert (<= 0.0 v4824))
(assert (<= 0.0 v4825))
(assert (<= 0.0 v4827))
(assert (<= 0.0 v4835))
(assert (<= 0.0 v4836))
(assert (<= v4847 v4836))
(assert (<= 0.0 v4839))
(assert (<= v4848 v4839))
(assert (<= 0.0 v4842))
(assert (<= 0.0 v4843))
(assert (<= 0.0 v4847))
(assert (<= 0.0 v4848))
(assert (<= 0.0 v4849))
(assert (<= 0.0 v4850))
(assert (<= 0.0 v4851))
(assert (<= 0.0 v4853))
(assert (<= v4853 0.0))
(assert (<= 0.0 v4854))
(assert (<= 0.0 v4855))
(assert (<= 0.0 v4856))
(assert (<= 0.0 v4857))
(assert (<= 0.0 v4859))
(assert (<= v4859 0.0))
(assert (<= 0.0 v4860))
(assert (<= 0.0 v4861))
(assert (<= 0.0 v4862))
(assert (<= 0.0 v4863))
(assert (<= 0.0 v4867))
(assert (<= 0.0 v4885))
(assert (<= 0.0 v4906))
(assert (<= 0.0 v4943))
(assert (<= 0.0 v4944))
(assert (<= 0.0 v4945))
(assert (<= 0.0 v4949))
(assert (<= 0.0 v4980))
(assert (<= 0.0 v4983))
(assert (<= 0.0 v4984))
(assert (<= 0.0 v4985))
(assert (<= 0.0 v4986))
(assert (<= 0.0 v4987))
(assert (<= 0.0 v4991))
(assert (<= 0.0 v5003))
(assert (<= 0.0 v5008))
(assert (<= 0.0 v5014))
(assert (<= 0.0 v5015))
(assert (<= 0.0 v5016))
(assert (<= 0.0 v5020))
(assert (<= 0.0 v5034))
(assert (<= 0.0 v5037))
(assert (<= 0.0 v5039))
(assert (<= 0.0 v5040))
(assert (<= 0.0 v5041))
(assert (<= 0.0 v5042))
(assert (<= 0.0 v5043))
(assert (<= 0.0 v5047))
(assert (<= 0.0 v5059))
(assert (<= 0.0 v5064))
(assert (<= 0.0 v5070))
(assert (<= 0.0 v5071))
(assert (<= 0.0 v5072))
(assert (<= 0.0 v5076))
(assert (<= 0.0 v5091))
(assert (<= 0.0 v5094))
(assert (<= 0.0 v5096))
(assert (<= 0.0 v5097))
(assert (<= 0.0 v5098))
(assert (<= 0.0 v5099))
(assert (<= 0.0 v5100))
(assert (<= 0.0 v5104))
(assert (<= 0.0 v5116))
(assert (<= 0.0 v5121))
(assert (<= 0.0 v5127))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5128)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5129)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5133)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5149)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5152)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5154)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5155)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5156)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5157)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5158)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5162)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5175)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5179)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5182)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5183)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5185)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5195)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5197)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5198)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5199)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5201)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5202)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5203)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5204)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5208)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5209)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5210)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5214)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5221)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5225)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5228)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5229)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5230)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5231)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5232)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5233)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5237)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5249)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5252)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5253)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5254)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5272)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5273)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5279)))
(declare-const goal44 Bool) (assert (= goal44 (<= v5279 v4851)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5280)))
(declare-const goal46 Bool) (assert (= goal46 (<= v5280 v4764)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5281)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
