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
(define-fun v21 () Bool (<= 739455.0 v19_calendar_date))
(declare-const v22_last_date Real)
(define-fun v23 () Bool (<= v22_last_date v19_calendar_date))
(declare-const v24_calendar_scheduled_date Real)
(define-fun v25 () Bool (<= 739455.0 v24_calendar_scheduled_date))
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
(define-fun v254 () Bool (<= 739812.0 v252)) ; a1.matured
(define-fun v256 () Bool (<= 740574.0 v252)) ; a2a.matured
(define-fun v258 () Bool (<= 741273.0 v252)) ; a3.matured
(define-fun v260 () Bool (<= 741457.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741518.0 v252)) ; b.matured
(define-fun v264 () Bool (<= 741547.0 v252)) ; c.matured
(define-fun v266 () Bool (<= 741945.0 v252)) ; d.matured
(declare-const v268 Real) (assert (= v268 (ite v18_calendar_new_year 0.0 v54_state_review_cap_used)))
(declare-const v313 Real) (assert (= v313 (ite v47_input_servicer_replaced v113 0.0)))
(declare-const v342 Real) (assert (= v342 (- 175000.0 v53_state_transition_cap_used)))
(declare-const v343 Real) (assert (and (>= v343 v342) (>= v343 0.0) (or (<= v343 v342) (<= v343 0.0))))
(declare-const v347 Real) (assert (= v347 (- 175000.0 v268)))
(declare-const v348 Real) (assert (and (>= v348 v347) (>= v348 0.0) (or (<= v348 v347) (<= v348 0.0))))
(declare-const v648 Real) (assert (= v648 (ite v254 v74_state_a1 0.0)))
(declare-const v650 Real) (assert (= v650 (ite v256 v78_state_a2a 0.0)))
(declare-const v651 Real) (assert (= v651 (+ v648 v650)))
(declare-const v652 Real) (assert (= v652 (ite v256 v82_state_a2b 0.0)))
(declare-const v653 Real) (assert (= v653 (+ v651 v652)))
(declare-const v655 Real) (assert (= v655 (ite v258 v86_state_a3 0.0)))
(declare-const v656 Real) (assert (= v656 (+ v653 v655)))
(declare-const v658 Real) (assert (= v658 (ite v260 v90_state_a4 0.0)))
(declare-const v659 Real) (assert (= v659 (+ v656 v658))) ; class_a_matured
(define-fun v4707 () Bool (<= 0.0 v34_input_pool_end))
(define-fun v4718 () Bool (<= 0.0 v39_input_unrecoverable_advances_due))
(define-fun v4719 () Bool (<= 0.0 v40_input_unrelated_amounts_due))
(define-fun v4720 () Bool (<= 0.0 v41_input_successor_servicer_due))
(define-fun v4721 () Bool (<= 0.0 v42_input_successor_other_costs_due))
(define-fun v4723 () Bool (<= 0.0 v44_input_asset_reviewer_due))
(declare-const v4726 Real) (assert (= v4726 (+ v137 v139))) ; a1.interest.accrued
(declare-const v4728 Real) (assert (= v4728 (+ v4726 v75_state_a1_interest_arrears))) ; a1.interest.due
(declare-const v4729 Real) (assert (= v4729 (+ v146 v148))) ; a2a.interest.accrued
(declare-const v4731 Real) (assert (= v4731 (+ v4729 v79_state_a2a_interest_arrears))) ; a2a.interest.due
(declare-const v4732 Real) (assert (= v4732 (+ v4728 v4731)))
(declare-const v4733 Real) (assert (= v4733 (+ v160 v162))) ; a2b.interest.accrued
(declare-const v4735 Real) (assert (= v4735 (+ v4733 v83_state_a2b_interest_arrears))) ; a2b.interest.due
(declare-const v4736 Real) (assert (= v4736 (+ v4732 v4735)))
(declare-const v4737 Real) (assert (= v4737 (+ v170 v172))) ; a3.interest.accrued
(declare-const v4739 Real) (assert (= v4739 (+ v4737 v87_state_a3_interest_arrears))) ; a3.interest.due
(declare-const v4740 Real) (assert (= v4740 (+ v4736 v4739)))
(declare-const v4741 Real) (assert (= v4741 (+ v180 v182))) ; a4.interest.accrued
(declare-const v4743 Real) (assert (= v4743 (+ v4741 v91_state_a4_interest_arrears))) ; a4.interest.due
(declare-const v4744 Real) (assert (= v4744 (+ v4740 v4743))) ; due at clause 3
(declare-const v4745 Real) (assert (= v4745 (+ v190 v192))) ; b.interest.accrued
(declare-const v4747 Real) (assert (= v4747 (+ v4745 v95_state_b_interest_arrears))) ; b.interest.due
(declare-const v4749 Real) (assert (= v4749 (+ v200 v202))) ; c.interest.accrued
(declare-const v4751 Real) (assert (= v4751 (+ v4749 v99_state_c_interest_arrears))) ; c.interest.due
(declare-const v4753 Real) (assert (= v4753 (+ v210 v212))) ; d.interest.accrued
(declare-const v4755 Real) (assert (= v4755 (+ v4753 v103_state_d_interest_arrears))) ; d.interest.due
(declare-const v4759 Real) (assert (= v4759 (+ v221 v56_state_servicer_arrears))) ; servicer.due
(declare-const v4760 Real) (assert (= v4760 (+ v39_input_unrecoverable_advances_due v58_state_advances_arrears))) ; advances.due
(declare-const v4762 Real) (assert (= v4762 (+ v40_input_unrelated_amounts_due v60_state_unrelated_amounts_arrears))) ; unrelated_amounts.due
(declare-const v4765 Real) (assert (= v4765 (+ v41_input_successor_servicer_due v62_state_successor_servicer_arrears))) ; successor_servicer.due
(declare-const v4766 Real) (assert (= v4766 (+ v42_input_successor_other_costs_due v64_state_successor_other_costs_arrears))) ; successor_other_costs.due
(declare-const v4768 Real) ; successor_extra_fee.due
(declare-const v4770 Real) (assert (= v4770 (+ v44_input_asset_reviewer_due v68_state_asset_reviewer_arrears))) ; asset_reviewer.due
(declare-const v4772 Real)
(define-fun v4773 () Bool (<= v4772 v133))
(define-fun v4774 () Bool (and v132 v4773)) ; notes_can_be_retired
(declare-const v4777 Real) (assert (and (<= v4777 v4759) (<= v4777 v112) (or (>= v4777 v4759) (>= v4777 v112)))) ; paid to servicer at clause 1
(declare-const v4778 Real) (assert (= v4778 (- v4759 v4777))) ; servicer still owed after clause 1
(declare-const v4779 Real) (assert (= v4779 (- v112 v4777)))
(declare-const v4780 Real) (assert (and (<= v4780 v4760) (<= v4780 v4779) (or (>= v4780 v4760) (>= v4780 v4779)))) ; paid to advances at clause 1
(declare-const v4782 Real) (assert (= v4782 (- v4779 v4780)))
(declare-const v4783 Real) (assert (and (<= v4783 v4762) (<= v4783 v4782) (or (>= v4783 v4762) (>= v4783 v4782)))) ; paid to unrelated_amounts at clause 1
(declare-const v4786 Real) (assert (= v4786 (+ v4777 v4780)))
(declare-const v4787 Real) (assert (= v4787 (+ v4786 v4783))) ; paid at clause 1
(declare-const v4788 Real) (assert (= v4788 (- v112 v4787))) ; available after clause 1
(declare-const v4812 Real) (assert (and (<= v4812 v4778) (<= v4812 v313) (or (>= v4812 v4778) (>= v4812 v313)))) ; paid to servicer at clause 1
(declare-const v4815 Real) (assert (= v4815 (- v113 v4812))) ; reserve after clause 1
(define-fun v4824 () Bool (= v34_input_pool_end 0.0))
(declare-const v4826 Real) (assert (= v4826 (ite v4824 v4815 0.0))) ; paid to available at clause definition of Reserve Account Draw Amount
(declare-const v4827 Real) (assert (= v4827 (+ v4788 v4826))) ; available after clause definition of Reserve Account Draw Amount
(declare-const v4829 Real) (assert (= v4829 (- v4815 v4826))) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v4837 Real) (assert (= v4837 (+ v4827 v4829)))
(declare-const v4838 Real) (assert (and (<= v4838 v4765) (<= v4838 v343) (or (>= v4838 v4765) (>= v4838 v343))))
(declare-const v4841 Real) (assert (and (<= v4841 v4770) (<= v4841 v348) (or (>= v4841 v4770) (>= v4841 v348))))
(declare-const v4844 Real) (assert (= v4844 (+ v4838 v4841))) ; due at clause 2
(declare-const v4845 Real) (assert (and (<= v4845 v4844) (<= v4845 v4837) (or (>= v4845 v4844) (>= v4845 v4837))))
(declare-const v4849 Real)
(declare-const v4850 Real)
(declare-const v4851 Real) (assert (and (<= v4851 v343) (<= v4851 v4849) (or (>= v4851 v343) (>= v4851 v4849))))
(declare-const v4852 Real) (assert (and (<= v4852 v4765) (<= v4852 v4851) (or (>= v4852 v4765) (>= v4852 v4851)))) ; paid to successor_servicer at clause 2
(declare-const v4853 Real) (assert (= v4853 (- v4765 v4852))) ; successor_servicer still owed after clause 2
(declare-const v4855 Real) (assert (= v4855 (- v4849 v4852)))
(declare-const v4856 Real) (assert (= v4856 (- v4845 v4855)))
(declare-const v4857 Real) (assert (and (<= v4857 v348) (<= v4857 v4850) (or (>= v4857 v348) (>= v4857 v4850))))
(declare-const v4858 Real) (assert (and (<= v4858 v4770) (<= v4858 v4857) (or (>= v4858 v4770) (>= v4858 v4857)))) ; paid to asset_reviewer at clause 2
(declare-const v4859 Real) ; asset_reviewer still owed after clause 2
(declare-const v4861 Real) (assert (= v4861 (- v4850 v4858)))
(declare-const v4862 Real) (assert (= v4862 (- v4856 v4861))) ; paid at clause 2
(declare-const v4863 Real) (assert (and (<= v4863 v4862) (<= v4863 v4827) (or (>= v4863 v4862) (>= v4863 v4827))))
(declare-const v4864 Real) (assert (= v4864 (- v4862 v4863)))
(declare-const v4865 Real) (assert (= v4865 (- v4827 v4863))) ; available after clause 2
(declare-const v4869 Real) (assert (= v4869 (- v4829 v4864))) ; reserve after clause 2
(declare-const v4887 Real) (assert (= v4887 (+ v4865 v4869)))
(declare-const v4908 Real) (assert (and (<= v4908 v4744) (<= v4908 v4887) (or (>= v4908 v4744) (>= v4908 v4887)))) ; paid at clause 3
(declare-const v4945 Real) (assert (and (<= v4945 v4908) (<= v4945 v4865) (or (>= v4945 v4908) (>= v4945 v4865))))
(declare-const v4946 Real) (assert (= v4946 (- v4908 v4945)))
(declare-const v4947 Real) (assert (= v4947 (- v4865 v4945))) ; available after clause 3
(declare-const v4951 Real) (assert (= v4951 (- v4869 v4946))) ; reserve after clause 3
(declare-const v4981 Real) (assert (= v4981 (- v128 v34_input_pool_end)))
(declare-const v4982 Real) (assert (and (>= v4982 v4981) (>= v4982 v659) (or (<= v4982 v4981) (<= v4982 v659)))) ; priority_amount
(declare-const v4985 Real) (assert (= v4985 (+ v4947 v4951)))
(declare-const v4986 Real) (assert (and (<= v4986 v4982) (<= v4986 v4985) (or (>= v4986 v4982) (>= v4986 v4985)))) ; paid to principal at clause 4
(declare-const v4987 Real) (assert (and (<= v4987 v4986) (<= v4987 v4947) (or (>= v4987 v4986) (>= v4987 v4947))))
(declare-const v4988 Real) (assert (= v4988 (- v4986 v4987)))
(declare-const v4989 Real) (assert (= v4989 (- v4947 v4987))) ; available after clause 4
(declare-const v4993 Real) (assert (= v4993 (- v4951 v4988))) ; reserve after clause 4
(declare-const v5005 Real) (assert (= v5005 (+ v4989 v4993)))
(declare-const v5010 Real) (assert (and (<= v5010 v4747) (<= v5010 v5005) (or (>= v5010 v4747) (>= v5010 v5005)))) ; paid to b.interest at clause 5
(declare-const v5016 Real) (assert (and (<= v5016 v5010) (<= v5016 v4989) (or (>= v5016 v5010) (>= v5016 v4989))))
(declare-const v5017 Real) (assert (= v5017 (- v5010 v5016)))
(declare-const v5018 Real) (assert (= v5018 (- v4989 v5016))) ; available after clause 5
(declare-const v5022 Real) (assert (= v5022 (- v4993 v5017))) ; reserve after clause 5
(declare-const v5033 Real) (assert (= v5033 (- v129 v34_input_pool_end)))
(declare-const v5034 Real) (assert (= v5034 (ite v262 v129 v5033)))
(declare-const v5035 Real) (assert (= v5035 (- v5034 v4982)))
(declare-const v5036 Real) (assert (and (>= v5036 v5035) (>= v5036 0.0) (or (<= v5036 v5035) (<= v5036 0.0)))) ; secondary_amount
(declare-const v5039 Real) (assert (= v5039 (+ v5018 v5022)))
(declare-const v5041 Real) (assert (and (<= v5041 v5036) (<= v5041 v5039) (or (>= v5041 v5036) (>= v5041 v5039)))) ; paid to principal at clause 6
(declare-const v5042 Real) (assert (= v5042 (+ v4986 v5041))) ; principal after clause 6
(declare-const v5043 Real) (assert (and (<= v5043 v5041) (<= v5043 v5018) (or (>= v5043 v5041) (>= v5043 v5018))))
(declare-const v5044 Real) (assert (= v5044 (- v5041 v5043)))
(declare-const v5045 Real) (assert (= v5045 (- v5018 v5043))) ; available after clause 6
(declare-const v5049 Real) (assert (= v5049 (- v5022 v5044))) ; reserve after clause 6
(declare-const v5061 Real) (assert (= v5061 (+ v5045 v5049)))
(declare-const v5066 Real) (assert (and (<= v5066 v4751) (<= v5066 v5061) (or (>= v5066 v4751) (>= v5066 v5061)))) ; paid to c.interest at clause 7
(declare-const v5072 Real) (assert (and (<= v5072 v5066) (<= v5072 v5045) (or (>= v5072 v5066) (>= v5072 v5045))))
(declare-const v5073 Real) (assert (= v5073 (- v5066 v5072)))
(declare-const v5074 Real) (assert (= v5074 (- v5045 v5072))) ; available after clause 7
(declare-const v5078 Real) (assert (= v5078 (- v5049 v5073))) ; reserve after clause 7
(declare-const v5089 Real) (assert (= v5089 (- v130 v34_input_pool_end)))
(declare-const v5090 Real) (assert (= v5090 (ite v264 v130 v5089)))
(declare-const v5091 Real) (assert (= v5091 (- v5090 v4982)))
(declare-const v5092 Real) (assert (= v5092 (- v5091 v5036)))
(declare-const v5093 Real) (assert (and (>= v5093 v5092) (>= v5093 0.0) (or (<= v5093 v5092) (<= v5093 0.0)))) ; tertiary_amount
(declare-const v5096 Real) (assert (= v5096 (+ v5074 v5078)))
(declare-const v5098 Real) (assert (and (<= v5098 v5093) (<= v5098 v5096) (or (>= v5098 v5093) (>= v5098 v5096)))) ; paid to principal at clause 8
(declare-const v5099 Real) (assert (= v5099 (+ v5042 v5098))) ; principal after clause 8
(declare-const v5100 Real) (assert (and (<= v5100 v5098) (<= v5100 v5074) (or (>= v5100 v5098) (>= v5100 v5074))))
(declare-const v5101 Real) (assert (= v5101 (- v5098 v5100)))
(declare-const v5102 Real) (assert (= v5102 (- v5074 v5100))) ; available after clause 8
(declare-const v5106 Real) (assert (= v5106 (- v5078 v5101))) ; reserve after clause 8
(declare-const v5118 Real) (assert (= v5118 (+ v5102 v5106)))
(declare-const v5123 Real) (assert (and (<= v5123 v4755) (<= v5123 v5118) (or (>= v5123 v4755) (>= v5123 v5118)))) ; paid to d.interest at clause 9
(declare-const v5129 Real) (assert (and (<= v5129 v5123) (<= v5129 v5102) (or (>= v5129 v5123) (>= v5129 v5102))))
(declare-const v5130 Real) (assert (= v5130 (- v5123 v5129)))
(declare-const v5131 Real) (assert (= v5131 (- v5102 v5129))) ; available after clause 9
(declare-const v5135 Real) (assert (= v5135 (- v5106 v5130))) ; reserve after clause 9
(declare-const v5146 Real) (assert (= v5146 (- v131 v34_input_pool_end)))
(declare-const v5147 Real) (assert (= v5147 (ite v266 v131 v5146)))
(declare-const v5148 Real) (assert (= v5148 (- v5147 v4982)))
(declare-const v5149 Real) (assert (= v5149 (- v5148 v5036)))
(declare-const v5150 Real) (assert (= v5150 (- v5149 v5093)))
(declare-const v5151 Real) (assert (and (>= v5151 v5150) (>= v5151 0.0) (or (<= v5151 v5150) (<= v5151 0.0)))) ; quaternary_amount
(declare-const v5154 Real) (assert (= v5154 (+ v5131 v5135)))
(declare-const v5156 Real) (assert (and (<= v5156 v5151) (<= v5156 v5154) (or (>= v5156 v5151) (>= v5156 v5154)))) ; paid to principal at clause 10
(declare-const v5157 Real) (assert (= v5157 (+ v5099 v5156))) ; principal after clause 10
(declare-const v5158 Real) (assert (and (<= v5158 v5156) (<= v5158 v5131) (or (>= v5158 v5156) (>= v5158 v5131))))
(declare-const v5159 Real) (assert (= v5159 (- v5156 v5158)))
(declare-const v5160 Real) (assert (= v5160 (- v5131 v5158))) ; available after clause 10
(declare-const v5164 Real) (assert (= v5164 (- v5135 v5159))) ; reserve after clause 10
(declare-const v5177 Real) (assert (= v5177 (ite v4824 0.0 (/ 364324733.0 100.0)))) ; reserve_target
(declare-const v5180 Real) (assert (= v5180 (- v5177 v5164)))
(declare-const v5181 Real) (assert (and (>= v5181 v5180) (>= v5181 0.0) (or (<= v5181 v5180) (<= v5181 0.0)))) ; due at clause 11
(declare-const v5184 Real) (assert (and (<= v5184 v5181) (<= v5184 v5160) (or (>= v5184 v5181) (>= v5184 v5160)))) ; paid to reserve at clause 11
(declare-const v5185 Real) (assert (= v5185 (+ v5164 v5184))) ; reserve after clause 11
(declare-const v5187 Real) (assert (= v5187 (- v5160 v5184))) ; available after clause 11
(declare-const v5197 Real) (assert (= v5197 (+ v131 (/ 72864946627.0 10000.0))))
(declare-const v5198 Real) (assert (= v5198 (- v5197 v34_input_pool_end)))
(declare-const v5199 Real) (assert (= v5199 (+ v4982 v5036)))
(declare-const v5200 Real) (assert (= v5200 (+ v5199 v5093)))
(declare-const v5201 Real) (assert (= v5201 (+ v5200 v5151))) ; parity_principal
(declare-const v5202 Real) (assert (= v5202 (- v5198 v5201)))
(declare-const v5203 Real) (assert (and (>= v5203 v5202) (>= v5203 0.0) (or (<= v5203 v5202) (<= v5203 0.0))))
(declare-const v5204 Real) (assert (and (<= v5204 v131) (<= v5204 v5203) (or (>= v5204 v131) (>= v5204 v5203)))) ; regular_amount
(declare-const v5205 Real) (assert (= v5205 (- v131 v5201)))
(declare-const v5206 Real) (assert (and (<= v5206 v5204) (<= v5206 v5205) (or (>= v5206 v5204) (>= v5206 v5205)))) ; due at clause 12
(declare-const v5210 Real) (assert (and (<= v5210 v5206) (<= v5210 v5187) (or (>= v5210 v5206) (>= v5210 v5187)))) ; paid to principal at clause 12
(declare-const v5211 Real) (assert (= v5211 (+ v5157 v5210))) ; principal after clause 12
(declare-const v5212 Real) (assert (= v5212 (- v5187 v5210))) ; available after clause 12
(declare-const v5216 Real) (assert (= v5216 (- v5206 v5210)))
(declare-const v5223 Real) (assert (= v5223 (- v131 v5211))) ; principal_unfunded
(declare-const v5227 Real) (assert (= v5227 (+ v5212 v5185)))
(declare-const v5230 Real) (assert (and (<= v5230 v5223) (<= v5230 v5227) (or (>= v5230 v5223) (>= v5230 v5227))))
(declare-const v5231 Real) (assert (= v5231 (ite v4774 v5230 0.0))) ; paid to principal at clause paragraph 2
(declare-const v5232 Real) (assert (= v5232 (+ v5211 v5231))) ; principal after clause paragraph 2
(declare-const v5233 Real) (assert (and (<= v5233 v5231) (<= v5233 v5212) (or (>= v5233 v5231) (>= v5233 v5212))))
(declare-const v5234 Real) (assert (= v5234 (- v5231 v5233)))
(declare-const v5235 Real) (assert (= v5235 (- v5212 v5233))) ; available after clause paragraph 2
(declare-const v5239 Real) (assert (= v5239 (- v5185 v5234))) ; reserve after clause paragraph 2
(declare-const v5251 Real) (assert (= v5251 (+ v5235 v5239)))
(declare-const v5254 Real) (assert (= v5254 (+ v4853 v4766)))
(declare-const v5255 Real) (assert (= v5255 (+ v5254 v4768)))
(declare-const v5256 Real) (assert (= v5256 (+ v5255 v4859)))
(declare-const v5274 Real) (assert (= v5274 (ite v4774 v5251 0.0)))
(declare-const v5275 Real) (assert (and (<= v5275 v5256) (<= v5275 v5274) (or (>= v5275 v5256) (>= v5275 v5274)))) ; paid at clause paragraph 2
(declare-const v5281 Real) ; paid to successor_servicer at clause paragraph 2
(declare-const v5282 Real) ; paid to successor_other_costs at clause paragraph 2
(declare-const v5283 Real) ; paid to successor_extra_fee at clause paragraph 2
(declare-const v5284 Real) ; paid to asset_reviewer at clause paragraph 2
; What is known of products, splits and rounding.
(assert (shares_sum_2 v4845 v4849 v4850 v4838 v4841))
(assert (pro_rata_share v4849 v4838 v4845 (+ v4838 v4841)))
(assert (pro_rata_share v4850 v4841 v4845 (+ v4838 v4841)))
(assert (shares_sum_4 v5275 v5281 v5282 v5283 v5284 v4853 v4766 v4768 v4859))
(assert (pro_rata_share v5281 v4853 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5282 v4766 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5283 v4768 v5275 (+ v4853 v4766 v4768 v4859)))
(assert (pro_rata_share v5284 v4859 v5275 (+ v4853 v4766 v4768 v4859)))
; What is given.
(assert v21)
(assert v23)
(assert v25)
(assert v27)
(assert v4707)
(assert v4718)
(assert v4719)
(assert v4720)
(assert v4721)
(assert v4723)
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
(assert (<= 0.0 v268))
(assert (<= 0.0 v313))
(assert (<= 0.0 v343))
(assert (<= 0.0 v348))
(assert (<= 0.0 v648))
(assert (<= 0.0 v650))
(assert (<= 0.0 v651))
(assert (<= 0.0 v652))
(assert (<= 0.0 v653))
(assert (<= 0.0 v655))
(assert (<= 0.0 v656))
(assert (<= 0.0 v658))
(assert (<= 0.0 v659))
(assert (<= 0.0 v4726))
(assert (<= 0.0 v4728))
(assert (<= 0.0 v4729))
(assert (<= 0.0 v4731))
(assert (<= 0.0 v4732))
(assert (<= 0.0 v4733))
(assert (<= 0.0 v4735))
(assert (<= 0.0 v4736))
(assert (<= 0.0 v4737))
(assert (<= 0.0 v4739))
(assert (<= 0.0 v4740))
(assert (<= 0.0 v4741))
(assert (<= 0.0 v4743))
(assert (<= 0.0 v4744))
(assert (<= 0.0 v4745))
(assert (<= 0.0 v4747))
(assert (<= 0.0 v4749))
(assert (<= 0.0 v4751))
(assert (<= 0.0 v4753))
(assert (<= 0.0 v4755))
(assert (<= 0.0 v4759))
(assert (<= 0.0 v4760))
(assert (<= 0.0 v4762))
(assert (<= 0.0 v4765))
(assert (<= 0.0 v4766))
(assert (<= 0.0 v4768))
(assert (<= 0.0 v4770))
(assert (<= 0.0 v4772))
(assert (<= 0.0 v4777))
(assert (<= 0.0 v4778))
(assert (<= 0.0 v4779))
(assert (<= 0.0 v4780))
(assert (<= 0.0 v4782))
(assert (<= 0.0 v4783))
(assert (<= 0.0 v4786))
(assert (<= 0.0 v4787))
(assert (<= 0.0 v4788))
(assert (<= 0.0 v4812))
(assert (<= 0.0 v4815))
(assert (<= 0.0 v4826))
(assert (<= 0.0 v4827))
(assert (<= 0.0 v4829))
(assert (<= 0.0 v4837))
(assert (<= 0.0 v4838))
(assert (<= v4849 v4838))
(assert (<= 0.0 v4841))
(assert (<= v4850 v4841))
(assert (<= 0.0 v4844))
(assert (<= 0.0 v4845))
(assert (<= 0.0 v4849))
(assert (<= 0.0 v4850))
(assert (<= 0.0 v4851))
(assert (<= 0.0 v4852))
(assert (<= 0.0 v4853))
(assert (<= 0.0 v4855))
(assert (<= v4855 0.0))
(assert (<= 0.0 v4856))
(assert (<= 0.0 v4857))
(assert (<= 0.0 v4858))
(assert (<= 0.0 v4859))
(assert (<= 0.0 v4861))
(assert (<= v4861 0.0))
(assert (<= 0.0 v4862))
(assert (<= 0.0 v4863))
(assert (<= 0.0 v4864))
(assert (<= 0.0 v4865))
(assert (<= 0.0 v4869))
(assert (<= 0.0 v4887))
(assert (<= 0.0 v4908))
(assert (<= 0.0 v4945))
(assert (<= 0.0 v4946))
(assert (<= 0.0 v4947))
(assert (<= 0.0 v4951))
(assert (<= 0.0 v4982))
(assert (<= 0.0 v4985))
(assert (<= 0.0 v4986))
(assert (<= 0.0 v4987))
(assert (<= 0.0 v4988))
(assert (<= 0.0 v4989))
(assert (<= 0.0 v4993))
(assert (<= 0.0 v5005))
(assert (<= 0.0 v5010))
(assert (<= 0.0 v5016))
(assert (<= 0.0 v5017))
(assert (<= 0.0 v5018))
(assert (<= 0.0 v5022))
(assert (<= 0.0 v5036))
(assert (<= 0.0 v5039))
(assert (<= 0.0 v5041))
(assert (<= 0.0 v5042))
(assert (<= 0.0 v5043))
(assert (<= 0.0 v5044))
(assert (<= 0.0 v5045))
(assert (<= 0.0 v5049))
(assert (<= 0.0 v5061))
(assert (<= 0.0 v5066))
(assert (<= 0.0 v5072))
(assert (<= 0.0 v5073))
(assert (<= 0.0 v5074))
(assert (<= 0.0 v5078))
(assert (<= 0.0 v5093))
(assert (<= 0.0 v5096))
(assert (<= 0.0 v5098))
(assert (<= 0.0 v5099))
(assert (<= 0.0 v5100))
(assert (<= 0.0 v5101))
(assert (<= 0.0 v5102))
(assert (<= 0.0 v5106))
(assert (<= 0.0 v5118))
(assert (<= 0.0 v5123))
(assert (<= 0.0 v5129))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v5130)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v5131)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v5135)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v5151)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v5154)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v5156)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v5157)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v5158)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v5159)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v5160)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v5164)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v5177)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v5181)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v5184)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5185)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5187)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5197)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5199)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5200)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5201)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5203)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5204)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5205)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5206)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5210)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5211)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5212)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5216)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5223)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5227)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5230)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5231)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5232)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5233)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5234)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5235)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5239)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5251)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5254)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5255)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5256)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5274)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5275)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5281)))
(declare-const goal44 Bool) (assert (= goal44 (<= v5281 v4853)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5282)))
(declare-const goal46 Bool) (assert (= goal46 (<= v5282 v4766)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5283)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
