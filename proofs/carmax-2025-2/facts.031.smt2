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
(define-fun v260 () Bool (<= 741396.0 v252)) ; a4.matured
(define-fun v262 () Bool (<= 741457.0 v252)) ; c.matured
(declare-const v346 Real)
(declare-const v657 Real) ; class_a_matured
(define-fun v4705 () Bool (<= 0.0 v34_input_pool_end))
(declare-const v4726 Real) ; a1.interest.due
(declare-const v4729 Real) ; a2a.interest.due
(declare-const v4733 Real) ; a2b.interest.due
(declare-const v4737 Real) ; a3.interest.due
(declare-const v4741 Real) ; a4.interest.due
(declare-const v4742 Real) ; due at clause 3
(declare-const v4745 Real) ; b.interest.due
(declare-const v4749 Real) ; c.interest.due
(declare-const v4753 Real) ; d.interest.due
(declare-const v4763 Real) ; successor_servicer.due
(declare-const v4768 Real) ; asset_reviewer.due
(declare-const v4825 Real) ; available after clause definition of Reserve Account Draw Amount
(declare-const v4827 Real) ; reserve after clause definition of Reserve Account Draw Amount
(declare-const v4843 Real)
(declare-const v4847 Real)
(declare-const v4848 Real)
(declare-const v4849 Real)
(declare-const v4850 Real) (assert (and (<= v4850 v4763) (<= v4850 v4849) (or (>= v4850 v4763) (>= v4850 v4849)))) ; paid to successor_servicer at clause 2
(declare-const v4853 Real) (assert (= v4853 (- v4847 v4850)))
(declare-const v4854 Real) (assert (= v4854 (- v4843 v4853)))
(declare-const v4855 Real) (assert (and (<= v4855 v346) (<= v4855 v4848) (or (>= v4855 v346) (>= v4855 v4848))))
(declare-const v4856 Real) (assert (and (<= v4856 v4768) (<= v4856 v4855) (or (>= v4856 v4768) (>= v4856 v4855)))) ; paid to asset_reviewer at clause 2
(declare-const v4859 Real) (assert (= v4859 (- v4848 v4856)))
(declare-const v4860 Real) (assert (= v4860 (- v4854 v4859))) ; paid at clause 2
(declare-const v4861 Real) (assert (and (<= v4861 v4860) (<= v4861 v4825) (or (>= v4861 v4860) (>= v4861 v4825))))
(declare-const v4862 Real) (assert (= v4862 (- v4860 v4861)))
(declare-const v4863 Real) (assert (= v4863 (- v4825 v4861))) ; available after clause 2
(declare-const v4867 Real) (assert (= v4867 (- v4827 v4862))) ; reserve after clause 2
(declare-const v4885 Real) (assert (= v4885 (+ v4863 v4867)))
(declare-const v4906 Real) (assert (and (<= v4906 v4742) (<= v4906 v4885) (or (>= v4906 v4742) (>= v4906 v4885)))) ; paid at clause 3
(declare-const v4913 Real) ; paid to a1.interest at clause 3
(declare-const v4914 Real) ; paid to a2a.interest at clause 3
(declare-const v4915 Real) ; paid to a2b.interest at clause 3
(declare-const v4916 Real) ; paid to a3.interest at clause 3
(declare-const v4917 Real) ; paid to a4.interest at clause 3
(declare-const v4930 Real) (assert (= v4930 (- v4733 v4915))) ; a2b.interest still owed after clause 3
(declare-const v4935 Real) (assert (= v4935 (- v4737 v4916))) ; a3.interest still owed after clause 3
(declare-const v4940 Real) (assert (= v4940 (- v4741 v4917))) ; a4.interest still owed after clause 3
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
(declare-const v5011 Real) (assert (= v5011 (- v4745 v5008))) ; b.interest still owed after clause 5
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
(declare-const v5067 Real) (assert (= v5067 (- v4749 v5064))) ; c.interest still owed after clause 7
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
(declare-const v5124 Real) (assert (= v5124 (- v4753 v5121))) ; d.interest still owed after clause 9
(declare-const v5127 Real) (assert (and (<= v5127 v5121) (<= v5127 v5100) (or (>= v5127 v5121) (>= v5127 v5100))))
; What is known of products, splits and rounding.
(assert (shares_sum_5 v4906 v4913 v4914 v4915 v4916 v4917 v4726 v4729 v4733 v4737 v4741))
(assert (pro_rata_share v4913 v4726 v4906 (+ v4726 v4729 v4733 v4737 v4741)))
(assert (pro_rata_share v4914 v4729 v4906 (+ v4726 v4729 v4733 v4737 v4741)))
(assert (pro_rata_share v4915 v4733 v4906 (+ v4726 v4729 v4733 v4737 v4741)))
(assert (pro_rata_share v4916 v4737 v4906 (+ v4726 v4729 v4733 v4737 v4741)))
(assert (pro_rata_share v4917 v4741 v4906 (+ v4726 v4729 v4733 v4737 v4741)))
; What is given.
(assert v4705)
(assert (<= 0.0 v34_input_pool_end))
(assert (<= 0.0 v128))
(assert (<= 0.0 v129))
(assert (<= 0.0 v130))
(assert (<= 0.0 v252))
(assert (<= 0.0 v346))
(assert (<= 0.0 v657))
(assert (<= 0.0 v4726))
(assert (<= v4913 v4726))
(assert (<= 0.0 v4729))
(assert (<= v4914 v4729))
(assert (<= 0.0 v4733))
(assert (<= v4915 v4733))
(assert (<= 0.0 v4737))
(assert (<= v4916 v4737))
(assert (<= 0.0 v4741))
(assert (<= v4917 v4741))
(assert (<= 0.0 v4742))
(assert (<= 0.0 v4745))
(assert (<= 0.0 v4749))
(assert (<= 0.0 v4753))
(assert (<= 0.0 v4763))
(assert (<= 0.0 v4768))
(assert (<= 0.0 v4825))
(assert (<= 0.0 v4827))
(assert (<= 0.0 v4843))
(assert (<= 0.0 v4847))
(assert (<= 0.0 v4848))
(assert (<= 0.0 v4849))
(assert (<= 0.0 v4850))
(assert (<= 0.0 v4853))
(assert (<= v4853 0.0))
(assert (<= 0.0 v4854))
(assert (<= 0.0 v4855))
(assert (<= 0.0 v4856))
(assert (<= 0.0 v4859))
(assert (<= v4859 0.0))
(assert (<= 0.0 v4860))
(assert (<= 0.0 v4861))
(assert (<= 0.0 v4862))
(assert (<= 0.0 v4863))
(assert (<= 0.0 v4867))
(assert (<= 0.0 v4885))
(assert (<= 0.0 v4906))
(assert (<= 0.0 v4913))
(assert (<= 0.0 v4914))
(assert (<= 0.0 v4915))
(assert (<= 0.0 v4916))
(assert (<= 0.0 v4917))
; The goals, of which one must fail.
(declare-const goal0 Bool) (assert (= goal0 (<= 0.0 v4930)))
(declare-const goal1 Bool) (assert (= goal1 (<= 0.0 v4935)))
(declare-const goal2 Bool) (assert (= goal2 (<= 0.0 v4940)))
(declare-const goal3 Bool) (assert (= goal3 (<= 0.0 v4943)))
(declare-const goal4 Bool) (assert (= goal4 (<= 0.0 v4944)))
(declare-const goal5 Bool) (assert (= goal5 (<= 0.0 v4945)))
(declare-const goal6 Bool) (assert (= goal6 (<= 0.0 v4949)))
(declare-const goal7 Bool) (assert (= goal7 (<= 0.0 v4980)))
(declare-const goal8 Bool) (assert (= goal8 (<= 0.0 v4983)))
(declare-const goal9 Bool) (assert (= goal9 (<= 0.0 v4984)))
(declare-const goal10 Bool) (assert (= goal10 (<= 0.0 v4985)))
(declare-const goal11 Bool) (assert (= goal11 (<= 0.0 v4986)))
(declare-const goal12 Bool) (assert (= goal12 (<= 0.0 v4987)))
(declare-const goal13 Bool) (assert (= goal13 (<= 0.0 v4991)))
(declare-const goal14 Bool) (assert (= goal14 (<= 0.0 v5003)))
(declare-const goal15 Bool) (assert (= goal15 (<= 0.0 v5008)))
(declare-const goal16 Bool) (assert (= goal16 (<= 0.0 v5011)))
(declare-const goal17 Bool) (assert (= goal17 (<= 0.0 v5014)))
(declare-const goal18 Bool) (assert (= goal18 (<= 0.0 v5015)))
(declare-const goal19 Bool) (assert (= goal19 (<= 0.0 v5016)))
(declare-const goal20 Bool) (assert (= goal20 (<= 0.0 v5020)))
(declare-const goal21 Bool) (assert (= goal21 (<= 0.0 v5034)))
(declare-const goal22 Bool) (assert (= goal22 (<= 0.0 v5037)))
(declare-const goal23 Bool) (assert (= goal23 (<= 0.0 v5039)))
(declare-const goal24 Bool) (assert (= goal24 (<= 0.0 v5040)))
(declare-const goal25 Bool) (assert (= goal25 (<= 0.0 v5041)))
(declare-const goal26 Bool) (assert (= goal26 (<= 0.0 v5042)))
(declare-const goal27 Bool) (assert (= goal27 (<= 0.0 v5043)))
(declare-const goal28 Bool) (assert (= goal28 (<= 0.0 v5047)))
(declare-const goal29 Bool) (assert (= goal29 (<= 0.0 v5059)))
(declare-const goal30 Bool) (assert (= goal30 (<= 0.0 v5064)))
(declare-const goal31 Bool) (assert (= goal31 (<= 0.0 v5067)))
(declare-const goal32 Bool) (assert (= goal32 (<= 0.0 v5070)))
(declare-const goal33 Bool) (assert (= goal33 (<= 0.0 v5071)))
(declare-const goal34 Bool) (assert (= goal34 (<= 0.0 v5072)))
(declare-const goal35 Bool) (assert (= goal35 (<= 0.0 v5076)))
(declare-const goal36 Bool) (assert (= goal36 (<= 0.0 v5091)))
(declare-const goal37 Bool) (assert (= goal37 (<= 0.0 v5094)))
(declare-const goal38 Bool) (assert (= goal38 (<= 0.0 v5096)))
(declare-const goal39 Bool) (assert (= goal39 (<= 0.0 v5097)))
(declare-const goal40 Bool) (assert (= goal40 (<= 0.0 v5098)))
(declare-const goal41 Bool) (assert (= goal41 (<= 0.0 v5099)))
(declare-const goal42 Bool) (assert (= goal42 (<= 0.0 v5100)))
(declare-const goal43 Bool) (assert (= goal43 (<= 0.0 v5104)))
(declare-const goal44 Bool) (assert (= goal44 (<= 0.0 v5116)))
(declare-const goal45 Bool) (assert (= goal45 (<= 0.0 v5121)))
(declare-const goal46 Bool) (assert (= goal46 (<= 0.0 v5124)))
(declare-const goal47 Bool) (assert (= goal47 (<= 0.0 v5127)))
(assert (not (and goal0 goal1 goal2 goal3 goal4 goal5 goal6 goal7 goal8 goal9 goal10 goal11 goal12 goal13 goal14 goal15 goal16 goal17 goal18 goal19 goal20 goal21 goal22 goal23 goal24 goal25 goal26 goal27 goal28 goal29 goal30 goal31 goal32 goal33 goal34 goal35 goal36 goal37 goal38 goal39 goal40 goal41 goal42 goal43 goal44 goal45 goal46 goal47)))
(check-sat)
