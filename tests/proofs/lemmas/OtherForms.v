(* Chapter 14: the forms x^2 + kxy + y^2, and composite moduli. *)

Require Export Euclid.lemmas.Representing Euclid.lemmas.RootExists.

Lemma primitive_coprime {k u b c} : primitive k u b c -> coprime u b /\ coprime u c.
Proof.
  intros (_ & C & ->). split; apply coprime_sym; unfold coprime;
    [replace (_ + c^2) with (c * c + (b + k * c) * b) by ring |
     replace (_ + c^2) with (b * b + (k * b + c) * c) by ring];
    rewrite Z.gcd_add_mult_diag_r; apply coprime_product; auto using coprime_sym.
Qed.

(* b/c has an expansion of each parity. *)
Lemma expansion b c (even : bool) : 0 < c < b -> coprime b c ->
  exists head h, all_positive head /\ 0 < h /\ Z.even (len head) = even /\
    b = h * K head + Kb head /\ c = K head.
Proof.
  intros BC C.
  destruct (coprime_run b c (Z.b2z even) BC C) as (P & S & Par & B' & C');
    [destruct even; auto |].
  destruct P as [| h T ? P]; [easy |]. exists (rev T), h. rewrite K_cons, len_cons in *.
  lengths. expand.
  repeat split; auto using positive_rev. clear - Par.
  parity (len T); destruct even; cbn in Par; div_lia.
Qed.

(* The root determines which expansion of b/c lies in its run. *)
Lemma list_of_root k u b c w : 0 <= k ->
  primitive k u b c -> 0 < w < u -> comes_from u w b c ->
  exists head h, all_positive head /\ 0 < h /\
    b = h * K head + Kb head /\ c = K head /\
    u = K (form_list k head h) /\ w = Kf (form_list k head h).
Proof.
  intros Hk Prim W From.
  destruct (primitive_coprime Prim) as [UB UC], Prim as (BC & C & U).
  assert (exists even : bool, if even then (u | w * c - b) else (u | w * b - c))
    as [even E] by (destruct From; [now exists true | now exists false]).
  destruct (expansion b c even BC C) as (head & h & P & H & <- & B' & C'). exists head, h.
  destruct (form_list_pair k head h _ _ b c P H eq_refl eq_refl B' C')
    as (KL & _ & _ & E').
  assert (all_positive (form_list k head h) /\ 2 <= len (form_list k head h))
    as [Bound%front_bounds Two]
    by (clear - Hk P H; unfold form_list; destruct (Z.even _); lengths; split; positive).
  rewrite <- U in KL. rewrite KL in *. do 5 (split; [easy |]). clear U B' C'.
  destruct (Z.even _); [apply (cancel u c) | apply (cancel u b)];
    trivial; try lia; combine E E' 1 (-1) 0.
Qed.

Lemma other_forms k u b c w :
  k >= 0 -> primitive k u b c -> 0 < w < u -> comes_from u w b c ->
  let j := stop (fun x => (k + 2) * x^2 <? u) EA(u, w) in
  r EA(u, w) j = c /\ r EA(u, w) (j - 1) = if Z.odd j then b else b + k * c.
Proof.
  intros Hk%Z.ge_le Prim W From. pose proof Prim as (BC & _ & Form).
  destruct (list_of_root k u b c w) as (head & h & P & H & B & C & U & V); trivial.
  destruct (stop_at_c k b c (head ++ [if Z.even (len head) then h + k else h])
              (if Z.even (len head) then b else b + k * c) u w)
    as (J & Last & Before); trivial.
  1, 2: destruct (Z.even _); positive.
  1, 2: rewrite ?V, ?U, B, C; unfold form_list; destruct (Z.even _); expand; ring.
  cbv zeta. rewrite J, Last, Before, len_app. now rewrite <- odd_succ.
Qed.

(* Peeling shows that the run has one of those lists. *)
Lemma every_root k u w : k = 0 \/ k = 1 \/ k = 3 -> u > k + 2 -> k_root k u w ->
  exists b c, primitive k u b c /\ comes_from u w b c.
Proof.
  intros Good Large Root.
  destruct (k_root_pattern k u w Good Root) as (head & h & H & Q), Root as [W Root].
  destruct (coprime_run u w 0 W) as (P & _ & _ & U & V);
    [apply coprime_of_inverse with (- w - k); combine Root (-1) 0 | auto |].
  rewrite Q, odd_succ in *. apply positive_app, proj1 in P.
  exists (h * K head + Kb head), (K head).
  destruct (form_list_pair k head h u w _ _ P H U V eq_refl eq_refl)
    as (? & ? & Order & From).
  split; [split; [apply Order; lia | easy] | destruct (Z.even _); [now left | now right]].
Qed.

(* The two least values of the form are those at (2, 1) and (3, 1). *)
Lemma small_values k u b c : primitive k u b c -> 0 <= k ->
  u = 2 * k + 5 \/ u >= 3 * k + 10.
Proof.
  intros (BC & _ & ->) ?. assert (b = 2 /\ c = 1 \/ b >= 3) as [[-> ->] |] by lia; [lia |].
  assert (3 <= b * c) by nia. right. nia.
Qed.

(* Each of these moduli has a root, and is no value of the form. *)
Lemma bad_forms k : k = 2 \/ k >= 4 ->
  exists u w, u > k + 2 /\ k_root k u w /\
    forall b c, primitive k u b c -> ~ comes_from u w b c.
Proof.
  intro. assert (k = 2 \/ 4 <= k <= 7 \/ k >= 8) as [-> | [|]] by lia;
    [exists 8, 3 | exists (6 * k - 13), (3 * k - 8) | exists (2 * k - 5), (2 * k - 7)];
    repeat split; try lia; try (intros b c ?%small_values; lia);
    [exists 2 | exists (2 * k - 5) | exists (3 * k - 10)]; ring.
Qed.

(** * Two roots for each pair *)

Lemma steps_give_pair u v b c : root u v -> u <> 5 ->
  steps_2_and_3 u v = (b, c) -> primitive 3 u b c /\ comes_from u (v - 1) b c.
Proof.
  intros Root Five. rewrite steps_find_centre by easy. intros [= <- <-].
  destruct (form_appears u v Root) as (? & ? & ? & From).
  split; [unfold primitive; tauto |]. destruct (Z.odd _); [now left | now right].
Qed.

(* The run on v - 1 recovers the pair, so it comes from no other. *)
Lemma steps_find_pair u v b c : root u v -> u <> 5 ->
  primitive 3 u b c -> comes_from u (v - 1) b c -> steps_2_and_3 u v = (b, c).
Proof.
  intros Root Five Prim From. destruct (steps_2_and_3 u v) as [b' c'] eqn:E.
  apply steps_give_pair in E as [Prim' From']; trivial.
  assert (W : 0 < v - 1 < u) by (apply root_range in Root; lia).
  destruct (other_forms 3 u b c (v - 1)) as [C B]; try easy.
  destruct (other_forms 3 u b' c' (v - 1)) as [C' B']; try easy.
  rewrite C in C'. rewrite B in B'.
  destruct (Z.odd _); f_equal; lia.
Qed.

(* The two roots are 1 + b/c and 1 + c/b, modulo u. *)
Lemma roots_of_pair u b c : u > 5 -> primitive 3 u b c -> exists v, root u v /\
  forall v', root u v' -> steps_2_and_3 u v' = (b, c) <-> v' = v \/ v' = u - 1 - v.
Proof.
  intros Large Prim. assert (Five : u <> 5) by lia.
  destruct (primitive_coprime Prim) as [UB UC].
  assert (Form : (u | b^2 + 3 * b * c + c^2)) by now destruct Prim as (_ & _ & <-).
  destruct (inverse_exists u c) with (b := b + c) as (v & V & E); [lia | easy |].
  assert (Other : (u | (u - 1 - v - 1) * b - c))
    by (apply (Z.gauss u c); trivial; combine E Form (- b) (-1) (b * c)).
  exists v. split.
  { apply solution_root; [lia |]. split; trivial. unfold F.
    do 2 (apply (Z.gauss u c); trivial). combine E Form (v * c + b + 2 * c) 1 0. }
  intros v' Root. split.
  - intros [_ [From | From]]%steps_give_pair; trivial; destruct Root as [V' _].
    + left. apply (cancel u c); [easy | combine From E 1 (-1) 0 | lia].
    + right. apply (cancel u b); [easy | combine From Other 1 (-1) 0 | lia].
  - intros [-> | ->]; apply steps_find_pair; trivial; [left; combine E 1 0 | now right].
Qed.
