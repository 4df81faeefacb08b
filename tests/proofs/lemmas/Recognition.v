(* Chapter 3: true equations with positive quotients are a run. *)

Require Export Euclid.lemmas.Runs.

(* A division that is not the last is the first step of both runs. *)
Lemma parity_step a v w n : 0 < w < v ->
  quotients EA(a * v + w, v, (n + 1) mod 2) = a :: quotients EA(v, w, n mod 2).
Proof.
  intro W. destruct (either_standard v w) as [_ _ _ S _]; try lia.
  unfold with_parity, EA_modified, steps in *. rewrite standard_step, len_cons by lia.
  replace (_ =? _) with (len (quotients EA(v, w)) mod 2 =? n mod 2) by div_lia.
  destruct (_ =? _); [apply standard_step; lia | now destruct (quotients EA(v, w))].
Qed.

(* Each step is such a division, until the list left is [a] or [a; 1]. *)
Lemma run_of_list d L : 0 < d -> all_positive L -> 1 <= len L ->
  quotients EA(d * K L, d * Kf L, len L mod 2) = L.
Proof.
  intro D. induction 1 as [| a L A P IH]; [easy |]. intros _.
  rewrite K_cons, Kf_cons, len_cons.
  assert (L = [] \/ L = [1] \/ 1 <= len L /\ 0 < Kf L < K L) as [-> | [-> | []]].
  { pose proof (front_bounds L P).
    destruct P as [| b [|] ?]; [auto | | rewrite !len_cons in *; lia].
    destruct (Z.eq_dec b 1) as [-> |]; [auto | cbn; lia]. }
  1: replace (d * (_ + _)) with (a * d + 0) by (expand; ring).
  2: replace (d * (_ + _)) with ((a + 1) * d + 0) by (expand; ring).
  1, 2: unfold with_parity, EA_modified, steps; rewrite Z.mul_1_r, standard_step by lia.
  - now apply (standard_step a d 0).
  - change (quotients EA(d, 0)) with (@nil Z). cbn. now rewrite Z.add_simpl_r.
  - rewrite Z.mul_add_distr_l, Z.mul_shuffle3, parity_step, IH; trivial. clear IH. nia.
Qed.

Lemma run_of_coprime L : all_positive L -> 1 <= len L ->
  quotients EA(K L, Kf L, len L mod 2) = L.
Proof. rewrite <- (Z.mul_1_l (K L)), <- (Z.mul_1_l (Kf L)). now apply run_of_list. Qed.

(* Quotients and remainders whose equations are true, and end in 0. *)
Inductive chain : list Z -> list Z -> Prop :=
| chain_end x : 0 < x -> chain [] [x; 0]
| chain_step a x y z L X : 0 < a -> x = a * y + z ->
    chain L (y :: z :: X) -> chain (a :: L) (x :: y :: z :: X).

Lemma chain_shape L X : chain L X -> exists d,
  0 < d /\ all_positive L /\ X = subtract (d * K L) (d * Kf L) L.
Proof.
  induction 1 as [x | a x y z L X A -> _ (d & D & P & E)]; [exists x | exists d];
    (repeat split; [easy | positive | expand; cbn [subtract]]); [repeat f_equal; ring |].
  assert (y = d * K L /\ z = d * Kf L) as [-> ->]
    by (destruct L as [| ? []]; now injection E).
  rewrite E. f_equal; [| f_equal]; ring.
Qed.

(* Equations 1 to n may be put in front of a chain. *)
Lemma chain_outward (a t : Z -> Z) : forall n, 0 <= n ->
  (forall i, 1 <= i <= n -> 0 < a i /\ t (i - 2) = a i * t (i - 1) + t i) ->
  forall L X, chain L (t (n - 1) :: t n :: X) ->
  chain (terms a 1 n ++ L) (terms t (-1) n ++ X).
Proof.
  refine (count_up 0 _ _ _); [easy |]. intros n ? IH E L X C.
  rewrite (terms_snoc a), (terms_snoc t), <- !app_assoc by lia.
  apply IH; [intros; apply E; lia |]. replace (n - 1 - 1) with (n - 2) by lia.
  constructor; trivial; apply E; lia.
Qed.

Lemma chain_run L (t : Z -> Z) n X :
  chain L (terms t (-1) n ++ X) -> 0 <= n -> 1 <= len L ->
  let R := EA(t (-1), t 0, len L mod 2) in
  quotients R = L /\ remainders R = terms t (-1) n ++ X.
Proof.
  intros (d & D & P & E)%chain_shape N Long. cbv zeta. rewrite E.
  rewrite 2 terms_cons in E by lia.
  assert (t (-1) = d * K L /\ t 0 = d * Kf L) as [-> ->]
    by (destruct L as [| ? []]; now injection E).
  unfold remainders. rewrite run_of_list by easy. unfold with_parity.
  now destruct (_ =? _).
Qed.
