(* Chapter 6: Lemma 5. The congruence fixes the asymmetry, peeling changes
   only its sign, and few middles have a small asymmetry. *)

Require Export Euclid.lemmas.Continuants.

Lemma asymmetry_matrix L : asymmetry L = Kb L - Kf L.
Proof.
  unfold asymmetry. destruct (last_entry L) as [-> | (H & z & ->)]; [easy |].
  rewrite removelast_last, <- Kf_tl by now destruct H. expand. ring.
Qed.

(* Kb L and v + k are both inverses of v, up to the same sign. *)
Lemma congruence_asymmetry u v k δ : 0 < v < u -> 0 < v + k < u -> δ = 0 \/ δ = 1 ->
  let L := quotients EA(u, v, δ) in
  v^2 + k * v + sign (len L) ≡ 0 (mod u) -> coprime u v /\ asymmetry L = k.
Proof.
  intros UV Range Δ L Root. assert (C : coprime u v).
  { apply coprime_of_inverse with (- sign (len L) * (v + k)).
    parity (len L); [combine Root (-1) 0 | combine Root 1 0]. }
  destruct (coprime_run u v δ UV C Δ) as (P%back_bounds & S & _ & A & B).
  fold L in P, S, A, B. split; trivial. rewrite asymmetry_matrix.
  enough (Kb L = v + k) by lia. apply (cancel u v); [easy | | lia].
  apply (combine1 Root (-1) (Kfb L)). rewrite <- det, <- A, <- B. ring.
Qed.

Lemma peeling : forall a I z,
  asymmetry ([a] ++ I ++ [z]) = (a - z) * K I - asymmetry I.
Proof. intros. rewrite !asymmetry_matrix. expand. ring. Qed.

Lemma asymmetry_rev L : asymmetry (rev L) = - asymmetry L.
Proof. rewrite !asymmetry_matrix. expand. ring. Qed.

(* The middles of asymmetry k, for k from 1 to 3, by the parity δ of their
   length. For k = 0 it is a pair of equal entries. *)
Definition shape (δ k h : Z) (M : list Z) : Prop :=
  δ = 1 /\ M = [h + 1; 1; h] \/ δ = 0 /\ M = [h + k; h] \/
  k = 2 /\ exists x, 0 < x /\ M = [h + 1; x; 1; h].

Definition small (δ k : Z) : Prop := δ = 1 /\ k = 1 \/ δ = 0 /\ 0 <= k <= 3.

(* The asymmetry is a sum of terms that are not negative, and one of them
   grows with the list. *)
Lemma long_middle a I h : all_positive I -> a > h ->
  Z.max 1 (len I) <= asymmetry ([a] ++ I ++ [h]).
Proof.
  intros P ?. rewrite peeling, asymmetry_matrix. pose proof (back_bounds I P) as B.
  assert (K I <= (a - h) * K I) by (destruct B as (_ & ? & _); nia).
  destruct P as [| y J _ ?%front_bounds];
    [lengths; expand | rewrite Kf_cons, len_cons in *]; lia.
Qed.

Lemma larger_first δ k a I h : let M := [a] ++ I ++ [h] in
  all_positive M -> a > h -> len M mod 2 = δ -> asymmetry M = k ->
  k > 0 /\ (small δ k -> shape δ k h M).
Proof.
  intros M [_ [P _]%positive_snoc]%positive_cons Gap Δ D. subst M.
  pose proof (long_middle a I h P Gap) as Long. rewrite D in Long. split; [lia |].
  rewrite peeling, asymmetry_matrix in D. revert D Δ Long. unfold small, shape.
  destruct P as [| x ? X [| y J Y [| z J' _ _]]]; cbn [app]; lengths; expand;
    intros D Δ Long Small.
  - right. left. split; [easy | f_equal; lia].
  - left. assert (a = h + 1 /\ x = 1) as [-> ->] by (cbn in Δ; nia). easy.
  - do 2 right. assert (0 <= (x - 1) * (y - 1)) by (apply Z.mul_nonneg_nonneg; lia).
    assert (a = h + 1) as ->.
    { enough (~ 0 <= a - h - 2) by lia. intros ?%(Z.mul_nonneg_nonneg (x * y + 1)); lia. }
    assert (y = 1) as -> by (cbn in Δ; nia). split; [lia | now exists x].
  - exfalso. div_lia.
Qed.

Lemma both_ends (P : list Z -> Prop) :
  P [] -> (forall a, P [a]) -> (forall a I z, P I -> P ([a] ++ I ++ [z])) ->
  forall L, P L.
Proof.
  intros Nil One More.
  enough (forall n L, (length L <= n)%nat -> P L) by eauto.
  induction n as [| n Less]; intros [| a T]; cbn; trivial; [lia |].
  destruct (last_entry T) as [-> | (I & y & ->)]; trivial.
  rewrite app_length. intro. apply More, Less. lia.
Qed.

Lemma around_nil M : around [] M = M.
Proof. apply app_nil_r. Qed.

(* Peel until the ends differ, or only two entries are left. *)
Lemma peel δ k L : small δ k -> all_positive L -> L <> [] ->
  len L mod 2 = δ -> forall e, e = 1 \/ e = -1 -> asymmetry L = e * k ->
  exists head h M, 0 < h /\ shape δ k h M /\
    L = around head (if sign (len head) * e =? 1 then M else rev M).
Proof.
  intro Small. induction L as [| a | a I z IH] using both_ends;
    intros P N Δ e E D; [easy | cbn in Δ, D; destruct Small; lia |].
  assert (0 <= k) by (destruct Small; lia).
  pose proof P as [A [PI Z]%positive_snoc]%positive_cons.
  destruct (Z.lt_trichotomy a z) as [| [<- |]].
  - assert (Rev : rev ([a] ++ I ++ [z]) = [z] ++ rev I ++ [a])
      by (cbn; now rewrite rev_unit).
    destruct (larger_first δ (- e * k) z (rev I) a) as [Pos Shape];
      rewrite <- ?Rev, ?len_rev, ?asymmetry_rev in *; auto using positive_rev; try lia.
    assert (e = -1) as -> by lia. rewrite Z.mul_1_l in Shape.
    exists [], a, (rev ([a] ++ I ++ [z])). rewrite rev_involutive, around_nil. auto.
  - rewrite peeling in D. destruct (list_eq_dec Z.eq_dec I []) as [-> | NI].
    + assert (k = 0) as -> by (change (asymmetry []) with 0 in D; lia).
      exists [], a, [a; a]. unfold shape. rewrite Z.add_0_r. destruct (_ =? _); auto 6.
    + destruct (IH PI NI) with (e := - e) as (head & h & M & ? & ? & ->);
        [revert Δ; lengths; div_lia | lia | lia |].
      exists (a :: head), h, M. rewrite len_cons, sign_succ, Z.mul_opp_comm.
      unfold around. now rewrite <- !app_assoc.
  - destruct (larger_first δ (e * k) a I z) as [Pos Shape]; trivial; try lia.
    assert (e = 1) as -> by lia. rewrite Z.mul_1_l in Shape.
    exists [], z, ([a] ++ I ++ [z]). rewrite around_nil. auto.
Qed.

(* The three stages together. *)
Lemma pattern u v δ k e : small δ k -> e = 1 \/ e = -1 ->
  0 < v < u -> 0 < v + e * k < u -> v^2 + e * k * v + sign δ ≡ 0 (mod u) ->
  exists head h M, 0 < h /\ shape δ k h M /\ quotients EA(u, v, δ) =
    around head (if sign (len head) * e =? 1 then M else rev M).
Proof.
  intros Small E UV Range Root. assert (Δ : δ = 0 \/ δ = 1) by (destruct Small; lia).
  destruct (either_parity u v) with δ as [_ _ _ S P]; try lia.
  assert (Par : steps EA(u, v, δ) mod 2 = δ) by (apply steps_parity; lia).
  unfold steps in *. apply peel; trivial; [apply P; lia | intro N; now rewrite N in S |].
  apply congruence_asymmetry; trivial. unfold sign. rewrite Zeven_mod, Par.
  now destruct Δ as [-> | ->].
Qed.

Lemma root_range u v : root u v -> 1 < v < u - 1.
Proof.
  intros [UV Root]. pose proof (not_unit u ltac:(lia)) as N.
  enough (v <> 1 /\ v <> u - 1) by lia. split; intros ->; apply N.
  - exact Root.
  - combine Root (-1) (u - 1).
Qed.

Lemma root_pattern u v : root u v ->
  exists head h, 0 < h /\ quotients EA(u, v, 1) =
    around head (if Z.odd (len head + 1) then [h + 1; 1; h] else [h; 1; h + 1]).
Proof.
  intro Root. pose proof (root_range u v Root). destruct Root as [UV Root].
  destruct (pattern u v 1 1 1) as (head & h & M & ? & [[_ ->] | [[] | []]] & ->);
    unfold small; try lia; [now rewrite Z.mul_1_l |].
  exists head, h. rewrite odd_succ. now parity (len head).
Qed.

Lemma k_root_range k u w : k = 0 \/ k = 1 \/ k = 3 ->
  k_root k u w -> w + k < u.
Proof.
  intros Good [UW Root]. pose proof (not_unit u ltac:(lia)) as N.
  apply Z.nle_gt. intro. apply N.
  assert (w = u - k \/ k = 3 /\ (w = u - 1 \/ w = u - 2))
    as [-> | [-> [-> | ->]]] by lia.
  - combine Root 1 (k - u).
  - combine Root (-1) (u + 1).
  - combine Root (-1) (u - 1).
Qed.

Lemma k_root_pattern k u w : k = 0 \/ k = 1 \/ k = 3 -> k_root k u w ->
  exists head h, 0 < h /\ quotients EA(u, w, 0) =
    around head (if Z.odd (len head + 1) then [h + k; h] else [h; h + k]).
Proof.
  intros Good Root. pose proof (k_root_range k u w Good Root). destruct Root as [UW Root].
  destruct (pattern u w 0 k 1) as (head & h & M & ? & [[] | [[_ ->] | []]] & ->);
    unfold small; try lia; [now rewrite Z.mul_1_l |].
  exists head, h. rewrite odd_succ. now parity (len head).
Qed.

Lemma square_pattern u v σ :
  σ = 1 \/ σ = -1 -> 1 < v < u - 1 -> (u | (v - σ)^2) ->
  exists head M h x, 0 < h /\ 0 < x /\ quotients EA(u, v, 0) = around head M /\
    if sign (len head + 1) * σ =? 1
    then M = [h + 2; h] \/ M = [h + 1; x; 1; h]
    else M = [h; h + 2] \/ M = [h; 1; x; h + 1].
Proof.
  intros Σ Range Root. assert (One : v^2 + - σ * 2 * v + 1 ≡ 0 (mod u))
    by (destruct Σ as [-> | ->]; combine Root 1 0).
  assert (v - 2 * σ <> 0 /\ v - 2 * σ <> u).
  { split; intro E; apply (not_unit u); try lia;
      [apply (combine1 One 1 0) | apply (combine1 One 1 (- v))]; times E v; lia. }
  destruct (pattern u v 0 2 (- σ)) as (head & h & M & ? & Shape & ->); unfold small;
    trivial; try lia.
  exists head. rewrite sign_succ, Z.mul_opp_comm. eexists. exists h.
  destruct Shape as [[] | [[_ ->] | (_ & x & ? & ->)]];
    [easy | exists 1 | exists x]; repeat split; trivial; destruct (_ =? _); auto.
Qed.
