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
; The values.
(declare-const v34_input_pool_end Real)
(declare-const v128 Real) ; class_a
(declare-const v129 Real) ; through_b
(declare-const v130 Real) ; through_c
(declare-const v252 Real)
(define-fun v262 () Bool (<= 741518.0 v252)) ; b.matured
(define-fun v264 () Bool (<= 741547.0 v252)) ; c.matured
(declare-const v348 Real)
(declare-const v659 Real) ; class_a_matured
(define-fun v4707 () Bool (<= 0.0 v34_input_pool_end))
(declare-const v4728 Real) ; a1.interest.due
(declare-const v4731 Real) ; a2a.interest.due
(declare-const v4735 Real) ; a2b.interest.due
(declare-const v4739 Real) ; a3.interest.due
(declare-const v4743 Real) ; a4.interest.due
(declare-const v4744 Real) ; due at clause 3
(declare-const v4747 Real) ; b.interest.due
(declare-const v4751 Real) ; c.interest.due
(declare-const v4755 Real) ; d.interest.due
(declare-const v4765 Real) ; successor_servicer.due
(declare-const v4770 Real) ; asset_reviewer.due
(declare-const v4827 Real) ; available after clause definition of Reserve Account Draw Amount
(declare-const v4829 Real) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v4845 Real)
(declare-const v4849 Real)
(declare-const v4850 Real)
(declare-const v4851 Real)
(declare-const v4852 Real) (assert (and (<= v4852 v4765) (<= v4852 v4851) (or (>= v4852 v4765) (>= v4852 v4851)))) ; paid to successor_servicer at clause 2
(declare-const v4855 Real) (assert (= v4855 (- v4849 v4852)))
(declare-const v4856 Real) (assert (= v4856 (- v4845 v4855)))
(declare-const v4857 Real) (assert (and (<= v4857 v348) (<= v4857 v4850) (or (>= v4857 v348) (>= v4857 v4850))))
(declare-const v4858 Real) (assert (and (<= v4858 v4770) (<= v4858 v4857) (or (>= v4858 v4770) (>= v4858 v4857)))) ; paid to asset_reviewer at clause 2
(declare-const v4861 Real) (assert (= v4861 (- v4850 v4858)))
(declare-const v4862 Real) (assert (= v4862 (- v4856 v4861))) ; paid at clause 2
(declare-const v4863 Real) (assert (and (<= v4863 v4862) (<= v4863 v4827) (or (>= v4863 v4862) (>= v4863 v4827))))
(declare-const v4864 Real) (assert (= v4864 (- v4862 v4863)))
(declare-const v4865 Real) (assert (= v4865 (- v4827 v4863))) ; available after clause 2
(declare-const v4869 Real) (assert (= v4869 (- v4829 v4864))) ; reserve after clause 2
(declare-const v4887 Real) (assert (= v4887 (+ v4865 v4869)))
(declare-const v4908 Real) (assert (and (<= v4908 v4744) (<= v4908 v4887) (or (>= v4908 v4744) (>= v4908 v4887)))) ; paid at clause 3
(declare-const v4915 Real) ; paid to a1.interest at clause 3
(declare-const v4916 Real) ; paid to a2a.interest at clause 3
(declare-const v4917 Real) ; paid to a2b.interest at clause 3
(declare-const v4918 Real) ; paid to a3.interest at clause 3
(declare-const v4919 Real) ; paid to a4.interest at clause 3
(declare-const v4932 Real) (assert (= v4932 (- v4735 v4917))) ; a2b.interest still owed after clause 3
(declare-const v4937 Real) (assert (= v4937 (- v4739 v4918))) ; a3.interest still owed after clause 3
(declare-const v4942 Real) (assert (= v4942 (- v4743 v4919))) ; a4.interest still owed after clause 3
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
(declare-const v5013 Real) (assert (= v5013 (- v4747 v5010))) ; b.interest still owed after clause 5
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
(declare-const v5069 Real) (assert (= v5069 (- v4751 v5066))) ; c.interest still owed after clause 7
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
(declare-const v5126 Real) (assert (= v5126 (- v4755 v5123))) ; d.interest still owed after clause 9
(declare-const v5129 Real) (assert (and (<= v5129 v5123) (<= v5129 v5102) (or (>= v5129 v5123) (>= v5129 v5102))))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v4908 v4915 v4916 v4917 v4918 v4919 v4728 v4731 v4735 v4739 v4743))
(assert (pro_rata_share v4915 v4728 v4908 (+ v4728 v4731 v4735 v4739 v4743)))
(assert (pro_rata_share v4916 v4731 v4908 (+ v4728 v4731 v4735 v4739 v4743)))
(assert (pro_rata_share v4917 v4735 v4908 (+ v4728 v4731 v4735 v4739 v4743)))
(assert (pro_rata_share v4918 v4739 v4908 (+ v4728 v4731 v4735 v4739 v4743)))
(assert (pro_rata_share v4919 v4743 v4908 (+ v4728 v4731 v4735 v4739 v4743)))
; What is given.
(assert v4707)
(assert (<= 0.0 v34_input_pool_end))
(assert (<= 0.0 v128))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v252))
(assert (<= 0.0 v348))
(assert (<= 0.0 v659))
(assert (<= 0.0 v4728))
(assert (<= v4915 v4728))
(assert (<= 0.0 v4731))
(assert (<= v4916 v4731))
(assert (<= 0.0 v4735))
(assert (<= v4917 v4735))
(assert (<= 0.0 v4739))
(assert (<= v4918 v4739))
(assert (<= 0.0 v4743))
(assert (<= v4919 v4743))
(assert (<= 0.0 v4744))
(assert (<= 0.0 v4747))
(assert (<= 0.0 v4751))
(assert (<= 0.0 v4755))
(assert (<= 0.0 v4765))
(assert (<= 0.0 v4770))
(assert (<= 0.0 v4827))
(assert (<= 0.0 v4829))
(assert (<= 0.0 v4845))
(assert (<= 0.0 v4849))
(assert (<= 0.0 v4850))
(assert (<= 0.0 v4851))
(assert (<= 0.0 v4852))
(assert (<= 0.0 v4855))
(assert (<= v4855 0.0))
(assert (<= 0.0 v4856))
(assert (<= 0.0 v4857))
(assert (<= 0.0 v4858))
(assert (<= 0.0 v4861))
(assert (<= v4861 0.0))
(assert (<= 0.0 v4862))
(assert (<= 0.0 v4863))
(assert (<= 0.0 v4864))
(assert (<= 0.0 v4865))
(assert (<= 0.0 v4869))
(assert (<= 0.0 v4887))
(assert (<= 0.0 v4908))
(assert (<= 0.0 v4915))
(assert (<= 0.0 v4916))
(assert (<= 0.0 v4917))
(assert (<= 0.0 v4918))
(assert (<= 0.0 v4919))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4932)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4937)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4942)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4945)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4946)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4947)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4951)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4982)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4985)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4986)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4987)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4988)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4989)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4993)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5005)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5010)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5013)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5016)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5017)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5018)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5022)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5036)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5039)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5041)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5042)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5043)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5044)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5045)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5049)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5061)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5066)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5069)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5072)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5073)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5074)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5078)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5093)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5096)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5098)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5099)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5100)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5101)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5102)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5106)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5118)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5123)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5126)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5129)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
